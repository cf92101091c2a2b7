import type { ReverseGrammar } from '../../engine/reverse/grammar';
import type { Vocabulary } from '../../engine/reverse/words/vocabulary';
import { WordFinder } from '../../engine/reverse/words/word-finder';
import type { WordNet, WordClass as WordNetClass } from '../dictionary/wordnet';

/** One way to read some tokens. */
export interface Candidate {
  readonly wordClass: string;
  readonly lemma: string;
  readonly start: number;
  readonly end: number;
  /** The spellings of the entries that translate as it. */
  readonly listed: ReadonlySet<string>;
  /** How often WordNet's tagged texts use it. */
  readonly uses: number;
}

export interface EnglishSentence {
  readonly tokens: readonly string[];
  readonly candidates: readonly Candidate[];
}

const WORDNET_CLASSES = new Map<string, WordNetClass>([
  ['noun', 'noun'],
  ['verb', 'verb'],
  ['adjective', 'adj'],
  ['adverb', 'adv'],
]);
const CLASSES = [...WORDNET_CLASSES.keys(), 'determiner'];
const NONE: ReadonlySet<string> = new Set();

/** Reads English as the parser does, and adds the words that only WordNet knows. */
export class EnglishReader {
  readonly #listed = new WeakMap<object, ReadonlySet<string>>();

  constructor(
    private readonly grammar: ReverseGrammar,
    private readonly vocabulary: Vocabulary,
    private readonly wordnet: WordNet,
  ) {}

  read(line: string): EnglishSentence {
    const tokens = this.grammar.scanner.tokens(line);
    const finder = new WordFinder(tokens, this.vocabulary);
    const candidates: Candidate[] = [];
    for (const [start, { text, spellings }] of tokens.entries()) {
      if (!/^\p{L}/u.test(text)) continue;
      const isName = /^\p{Lu}\p{Ll}/u.test(text) && (start > 0 || !this.vocabulary.knows(spellings[0]));
      for (const name of CLASSES) {
        const wordnetClass = WORDNET_CLASSES.get(name);
        const usesOf = (lemma: string): number =>
          wordnetClass ? this.wordnet.uses(wordnetClass, lemma.toLowerCase()) : 0;
        const wordClass = this.grammar.schema.wordClasses.get(name);
        const found = finder
          .onShelf({ key: name, wordClass }, start)
          .filter(({ lexeme }) => !lexeme.echo && (!isName || start === 0 || /^\p{Lu}/u.test(lexeme.text)));
        for (const { lexeme, end } of found) {
          const listed =
            this.#listed.get(lexeme) ??
            new Set(lexeme.equivalents.flatMap(({ entry }) => entry?.entry.headword ?? []));
          this.#listed.set(lexeme, listed);
          candidates.push({
            wordClass: name,
            lemma: lexeme.text,
            start,
            end,
            listed,
            uses: usesOf(lexeme.text),
          });
        }
        if (!wordnetClass || found.some(({ end }) => end === start + 1)) continue;
        const lemma = isName ? text : this.wordnet.lemma(wordnetClass, spellings[0]);
        if (isName ? name === 'noun' : this.wordnet.has(wordnetClass, lemma))
          candidates.push({
            wordClass: name,
            lemma,
            start,
            end: start + 1,
            listed: NONE,
            uses: usesOf(lemma),
          });
      }
    }
    return { tokens: tokens.map(({ spellings }) => spellings[0]), candidates };
  }
}
