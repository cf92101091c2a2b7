import type { Lexicon } from '../../lexicon/lexicon';
import type { WordClass } from '../../ruleset/morphology';
import type { ReverseGrammar } from '../grammar';
import type { Shelf } from '../parsing/automaton/expectation';
import type { Lexeme } from '../parsing/constituent';
import { DictionaryIndex } from './dictionary-index';
import { type Equivalent, featureOf } from './equivalents';
import { possibleLemmas, spellingsOf } from './lemmas';
import { LongWords } from './long-words';
import { isWord, type Scanner, type Token } from './scanner';
import { Senses } from './senses';
import { addLiteral, type Supplies, suppliesOf, tableOf } from './supplies';

export interface Spelt {
  readonly lexeme: Lexeme;
  /** As in a `ReadWord`. */
  readonly forms: number;
}

/** What a word costs that a rule names, and that the dictionary lacks or makes dearer. */
const RULE_WORD = 2;
/** A word has the features of its equivalents that cost at most this much more than the likeliest. */
const LIKELY = 2;
/** Caches are emptied at this size, so that memory stays flat over any input. */
const MOST_CACHED = 50_000;
const NONE: readonly never[] = [];
const NUMBER = /^\p{N}+(?:[.,:]\p{N}+)*$/u;

function remembered<T>(cache: Map<string, T>, key: string, work: () => T): T {
  let value = cache.get(key);
  if (value === undefined) {
    if (cache.size >= MOST_CACHED) cache.clear();
    value = work();
    cache.set(key, value);
  }
  return value;
}

/** By the key of a word and then by its shelf, since each word is sought on many shelves in a row. */
type ByShelf<T> = Map<string, Map<string, T>>;

function shelvesOf<T>(cache: ByShelf<T>, key: string): Map<string, T> {
  return remembered(cache, key, () => new Map());
}

/** Costs are twice the negative logarithm of a share, so this is the cost of all the words together. */
function costOfAny(equivalents: readonly Equivalent[]): number {
  const shares = new Map(
    equivalents.map(({ spelling, cost }) => [spelling, Math.exp(-cost / 2)] as const).reverse(),
  );
  return Math.max(0, -2 * Math.log([...shares.values()].reduce((sum, share) => sum + share, 0)));
}

/** The words of the target language: those of the dictionary, the pack's tables and the reversible rules. */
export class Vocabulary {
  readonly senses: Senses;
  readonly longWords: LongWords;
  /** One for each word class. */
  readonly shelves: readonly Shelf[];
  readonly #literals: ReadonlySet<string>;
  /** By the key of a shelf: the feature of the head word that its word must be. */
  readonly ties: Supplies['ties'];
  readonly #supplies: Supplies;
  readonly #lexemes: ByShelf<readonly Lexeme[]> = new Map();
  readonly #spelt: ByShelf<readonly Spelt[]> = new Map();
  readonly #words = new Map<string, readonly string[]>();
  readonly #named = new Map<string, readonly Equivalent[]>();
  readonly #known = new Map<string, boolean>();

  constructor(
    private readonly grammar: ReverseGrammar,
    lexicon: Lexicon,
    private readonly index: DictionaryIndex,
  ) {
    this.senses = new Senses(grammar, lexicon, index);
    this.#supplies = suppliesOf(grammar);
    this.ties = this.#supplies.ties;
    const { senses, literals, features } = this.#supplies;
    for (const [shelf, names] of features) {
      for (const [key, [place]] of [...names].flatMap((name) => [...index.by(name)]))
        if (place) addLiteral(this.#supplies, shelf, key, place.text);
    }
    const classes = [...grammar.schema.wordClasses.values()];
    this.shelves = classes.map((wordClass) => ({ key: wordClass.name, wordClass }));
    const lines = [...grammar.schema.classes.values()].flatMap((owner) => [...owner.lines.values()].flat());
    const written = lines.flatMap(({ items }) =>
      items.flatMap((item) => (item.kind === 'text' ? this.wordsOf(item.text.text) : [])),
    );
    this.#literals = new Set([...written, ...[...literals.values()].flatMap((words) => [...words.keys()])]);
    const forms = classes.flatMap((wordClass) => wordClass.forms.map(({ name }) => name));
    const supplied = new Set([...[...senses.values()].flat().map(({ feature }) => feature), ...forms]);
    const listed = classes.flatMap((wordClass) =>
      [...wordClass.listed].flatMap(([word, values]) => [word, ...values.values()]),
    );
    this.longWords = new LongWords([
      ...[...supplied].map((feature) => index.by(feature).keys()),
      ...[...this.senses.preferences.values(), ...literals.values()].map((table) => table.keys()),
      listed.filter((text) => text.includes(' ')).map((text) => grammar.scanner.key(text)),
    ]);
  }

  /** The senses of a word that a pattern names. With no spelling, it is the copula. */
  named(spelling: string | undefined): readonly Equivalent[] {
    return remembered(this.#named, spelling ?? '\n', () => {
      if (spelling === undefined)
        return [this.senses.bare(this.grammar.analysis.conjugations.copula, 'copula')];
      return [...this.senses.named(spelling), this.senses.bare(spelling, 'noun')];
    });
  }

  wordsOf(text: string): readonly string[] {
    return remembered(this.#words, text, () => this.grammar.scanner.key(text).split(' ').filter(Boolean));
  }

  /** A rule, a table or a reading spells it out. */
  isLiteral(spelling: string): boolean {
    return this.#literals.has(spelling);
  }

  knows(spelling: string): boolean {
    return remembered(
      this.#known,
      spelling,
      () => this.isLiteral(spelling) || this.shelves.some((shelf) => this.spelt(shelf, spelling).length > 0),
    );
  }

  /** The word that is written just so. */
  lexeme(shelf: string, text: string): Lexeme | undefined {
    return this.#lexemesOf(shelf, this.grammar.scanner.key(text)).find((lexeme) => lexeme.text === text);
  }

  /** The words with this key in a word class, or in a field of plain text. */
  #lexemesOf(shelf: string, key: string): readonly Lexeme[] {
    const table = tableOf(shelf);
    const supplies = this.#supplies.senses.get(shelf) ?? NONE;
    const literals: readonly string[] = this.#supplies.literals.get(shelf)?.get(key) ?? NONE;
    if (literals.length === 0 && !this.senses.mayHave(table, key, supplies)) return NONE;
    return remembered(shelvesOf(this.#lexemes, key), shelf, () => {
      const wordClass = this.grammar.schema.wordClasses.get(shelf);
      const found = this.senses.of(table, key, supplies);
      for (const text of literals) found.set(text, found.get(text) ?? []);
      return [...found].map(([text, equivalents]) => {
        const cost = Math.min(
          costOfAny(equivalents),
          literals.includes(text) || !wordClass ? RULE_WORD : Number.POSITIVE_INFINITY,
        );
        return { text, wordClass, equivalents, cost, features: featuresOf(text, equivalents, wordClass) };
      });
    });
  }

  /** The words of a shelf that have a form, or a value of the shelf's feature, with this key. */
  spelt({ key: name, wordClass, field = '', member }: Shelf, key: string): readonly Spelt[] {
    return remembered(shelvesOf(this.#spelt, key), name, () => {
      const found = !wordClass
        ? this.#lexemesOf(field, key).map((lexeme) => ({ lexeme, forms: 1 }))
        : member
          ? this.#byFeature(wordClass, member, key)
          : this.#inflected(wordClass, key);
      return found.length > 0 ? found : NONE;
    });
  }

  #translationsWith(feature: string, key: string): string[] {
    const places = this.index.by(feature).get(key) ?? [];
    return places.map(({ entry, index }) =>
      this.grammar.scanner.key(entry.entry.senses[index]?.translation ?? ''),
    );
  }

  #inflected(wordClass: WordClass, key: string): Spelt[] {
    const words = key.split(' ');
    const at = wordClass.inflect === 'first' ? 0 : words.length - 1;
    const lemmas = new Set(words.length > 1 ? possibleLemmas(wordClass, key) : []);
    for (const lemma of possibleLemmas(wordClass, words[at] ?? ''))
      lemmas.add([...words.slice(0, at), lemma, ...words.slice(at + 1)].join(' '));
    for (const { name } of wordClass.forms)
      for (const lemma of this.#translationsWith(name, key)) lemmas.add(lemma);
    const found = [...lemmas]
      .flatMap((lemma) => this.#lexemesOf(wordClass.name, lemma))
      .flatMap((lexeme) => this.#inForms(lexeme, key));
    // "they" is a word, and is not read as the plural of "he" as well.
    const isListed = found.some(
      ({ lexeme }) =>
        wordClass.listed.has(lexeme.text) && lexeme.text.toLowerCase() === key && lexeme.features.number,
    );
    return isListed ? found.filter(({ forms }) => forms & 1) : found;
  }

  #inForms(lexeme: Lexeme, key: string): Spelt[] {
    const { scanner } = this.grammar;
    const forms = spellingsOf(lexeme).reduce(
      (bits, text, at) => (scanner.key(text) === key ? bits | (1 << at) : bits),
      0,
    );
    return forms ? [{ lexeme, forms }] : [];
  }

  #byFeature(wordClass: WordClass, feature: string, key: string): Spelt[] {
    const { scanner } = this.grammar;
    const lemmas = new Set([
      ...this.#translationsWith(feature, key),
      ...(listedBy(wordClass, feature, scanner).get(key) ?? []),
    ]);
    return [...lemmas]
      .flatMap((lemma) => {
        const found = this.#lexemesOf(wordClass.name, lemma);
        return found.length > 0
          ? found
          : this.guessed(wordClass, { text: lemma, spellings: [lemma] }, false).map(({ lexeme }) => lexeme);
      })
      .flatMap((lexeme) => {
        const has = (value: string | undefined): boolean => value !== undefined && scanner.key(value) === key;
        if (
          !has(lexeme.features[feature]) &&
          !lexeme.equivalents.some((equivalent) => has(featureOf(equivalent, feature)))
        )
          return [];
        const features: Record<string, string> = Object.assign(Object.create(null), lexeme.features);
        features[feature] ??= key;
        return { lexeme: { ...lexeme, features }, forms: 1 };
      });
  }

  /** A token as a number, a name or an unknown word of a class, where `scanning` allows it. */
  guessed(
    wordClass: WordClass,
    { text, spellings: [spelling] }: Pick<Token, 'text' | 'spellings'>,
    isName: boolean,
  ): Spelt[] {
    const isNumber = NUMBER.test(text);
    if (!isNumber && !isName && this.knows(spelling)) return [];
    const kind = isNumber ? 'numbers' : isName ? 'names' : 'unknown';
    const line = this.grammar.reading.scanning.findLast(
      (each) => each.kind === kind && each.wordClass.text === wordClass.name,
    );
    if (!line || !('cost' in line) || !isWord(text)) return [];
    const supplied = this.#supplies.senses.get(wordClass.name)?.flatMap(({ pos }) => pos ?? [])[0];
    const pos = isNumber ? 'number' : isName ? 'name' : (supplied ?? 'noun');
    const echo = kind === 'unknown' && /\p{L}/u.test(text) ? 'unknown' : 'verbatim';
    const shortest = [...possibleLemmas(wordClass, spelling)]
      .filter((lemma) => lemma.length > 2)
      .sort((a, b) => a.length - b.length);
    return (echo === 'unknown' ? [...new Set([...shortest, spelling])] : [text]).flatMap((lemma) => {
      const equivalents = [this.senses.bare(lemma, pos, 0, echo)];
      const lexeme = {
        text: lemma,
        wordClass,
        equivalents,
        features: featuresOf(lemma, [], wordClass),
        cost: line.cost,
        echo,
      } as const;
      return this.#inForms(lexeme, spelling);
    });
  }
}

function featuresOf(
  text: string,
  equivalents: readonly Equivalent[],
  wordClass?: WordClass,
): Record<string, string> {
  const features: Record<string, string> = Object.create(null);
  for (const [name, value] of wordClass?.listed.get(text) ?? []) features[name] = value;
  const own = equivalents.filter(({ sense }) => sense.translation === text);
  const likely = own.filter(({ cost }) => cost <= (own[0]?.cost ?? 0) + LIKELY);
  return Object.assign(features, ...likely.map(({ sense }) => sense.features).reverse());
}

const LISTED = new WeakMap<WordClass, Map<string, Map<string, string[]>>>();

function listedBy(wordClass: WordClass, feature: string, scanner: Scanner): Map<string, string[]> {
  const indexes = LISTED.get(wordClass) ?? new Map<string, Map<string, string[]>>();
  LISTED.set(wordClass, indexes);
  return remembered(indexes, feature, () => {
    const index = new Map<string, string[]>();
    for (const [word, features] of wordClass.listed) {
      const key = scanner.key(features.get(feature) ?? '');
      if (key) index.set(key, [...(index.get(key) ?? []), scanner.key(word)]);
    }
    return index;
  });
}

const KEPT = new WeakMap<
  Lexicon,
  {
    revision: number;
    scanner: Scanner;
    index: DictionaryIndex;
    grammar: ReverseGrammar;
    vocabulary: Vocabulary;
  }
>();

/** The index of the dictionary is kept until an entry changes, and the rest until a rule does. */
export function vocabularyOf(grammar: ReverseGrammar, lexicon: Lexicon): Vocabulary {
  const { scanner } = grammar;
  const kept = KEPT.get(lexicon);
  const isFresh = kept?.revision === lexicon.revision && kept.scanner === scanner;
  if (isFresh && kept.grammar === grammar) return kept.vocabulary;
  const index = isFresh ? kept.index : new DictionaryIndex(lexicon, (text) => scanner.key(text));
  const vocabulary = new Vocabulary(grammar, lexicon, index);
  KEPT.set(lexicon, { revision: lexicon.revision, scanner, index, grammar, vocabulary });
  return vocabulary;
}
