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
  /** How often WordNet's tagged texts use it, and more where the token before it calls for its class. */
  readonly weight: number;
  /** The dictionary or a rule has it. */
  readonly isKnown?: boolean;
}

export interface EnglishSentence {
  /** In lower case. */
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

/** By word class, what mostly comes before it. */
const CUES = new Map([
  ['verb', /^(?:i|you|we|they|he|she|to|not|n't|will|would|can|could|should|must|may|please|us|never)$/],
  [
    'adjective',
    /^(?:is|are|am|was|were|be|been|very|so|too|more|most|as|how|become|became|get|got|feel|felt|look|looks)$/,
  ],
  ['noun', /^(?:an?|the|my|your|his|our|their|its|of|in|no)$/],
]);
const CUED = 12;

/** Reads English as the parser does, and adds the words that only WordNet knows. */
export class EnglishReader {
  constructor(
    private readonly grammar: ReverseGrammar,
    private readonly vocabulary: Vocabulary,
    private readonly wordnet: WordNet,
  ) {}

  read(line: string): EnglishSentence {
    const tokens = this.grammar.scanner.tokens(line);
    const finder = new WordFinder(tokens, this.vocabulary);
    const candidates = tokens.flatMap(({ text, spellings: [spelling] }, start) => {
      if (!/^\p{L}/u.test(text)) return [];
      const isName = /^\p{Lu}\p{Ll}/u.test(text) && (start > 0 || !this.#isCommon(spelling));
      const found = CLASSES.flatMap((name) => this.#inClass(finder, name, start, isName));
      const isStrange = found.length === 0 && !this.vocabulary.knows(spelling);
      if (isStrange) return [this.#candidate('noun', spelling, start, start + 1)];
      const before = tokens[start - 1]?.spellings[0] ?? '';
      const isLast = !/^\p{L}/u.test(tokens[start + 1]?.text ?? '');
      return found.map((each) => {
        // An adjective follows an article as well as a noun does.
        const cue = each.wordClass === 'adjective' && !isLast && CUES.get('noun')?.test(before);
        return cue || CUES.get(each.wordClass)?.test(before) ? { ...each, weight: CUED * each.weight } : each;
      });
    });
    return { tokens: tokens.map(({ spellings }) => spellings[0]), candidates };
  }

  #isCommon(spelling: string): boolean {
    return (
      this.vocabulary.knows(spelling) ||
      [...WORDNET_CLASSES.values()].some(
        (each) => this.wordnet.uses(each, this.wordnet.lemma(each, spelling)) > 0,
      )
    );
  }

  #candidate(wordClass: string, lemma: string, start: number, end: number): Candidate {
    const known = WORDNET_CLASSES.get(wordClass);
    return {
      wordClass,
      lemma,
      start,
      end,
      weight: 1 + (known ? this.wordnet.uses(known, lemma.toLowerCase()) : 0),
    };
  }

  #inClass(finder: WordFinder, name: string, start: number, isName: boolean): Candidate[] {
    const found = finder
      .onShelf({ key: name, wordClass: this.grammar.schema.wordClasses.get(name) }, start)
      .filter(({ lexeme }) => !lexeme.echo && (!isName || start === 0 || /^\p{Lu}/u.test(lexeme.text)))
      .map(({ lexeme, end }) => ({ ...this.#candidate(name, lexeme.text, start, end), isKnown: true }));
    const known = WORDNET_CLASSES.get(name);
    const token = finder.tokens[start];
    if (!known || !token) return found;
    const [spelling] = token.spellings;
    // "well" is a word of its own, and not only the adverb of "good".
    const isOwn = known !== 'noun' && !isName && this.wordnet.uses(known, spelling) > 0;
    if (found.some(({ lemma, end }) => end === start + 1 && (!isOwn || lemma === spelling))) return found;
    const lemma = isName ? token.text : isOwn ? spelling : this.wordnet.lemma(known, spelling);
    const isWord = isName ? known === 'noun' : this.wordnet.has(known, lemma);
    return isWord ? [...found, this.#candidate(name, lemma, start, start + 1)] : found;
  }
}
