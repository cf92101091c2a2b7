import type { Expectation, Shelf } from '../parsing/automaton/expectation';
import { memberOfLexeme } from '../parsing/conditions';
import type { Constituent, Fields, Lexeme, ReadWord } from '../parsing/constituent';
import { featureOf, fits } from './equivalents';
import type { Token } from './scanner';
import type { Vocabulary } from './vocabulary';

const NONE: readonly ReadWord[] = [];
/** How far the rest of a word may stand from its head: "pick the old book up". */
const WIDEST_SPLIT = 5;
const COSTS = { otherCase: 5, nameAtStart: 5, literal: 2 };
const CAPITAL = /^\p{Lu}/u;
const PUNCTUATION: Lexeme = { text: '', equivalents: [], features: {}, cost: 0 };

/** Finds the words of one sentence that the items of order lines expect. */
export class WordFinder {
  readonly length: number;
  readonly #shelves: Map<string, readonly ReadWord[]>[];
  readonly #expected: Map<Expectation, readonly ReadWord[]>[];
  /** The case of its letters says something: it is neither all capitals nor all small. */
  readonly #isCased: boolean;
  readonly #sums = [0];

  constructor(
    readonly tokens: readonly Token[],
    private readonly vocabulary: Vocabulary,
  ) {
    this.length = tokens.length;
    this.#shelves = tokens.map(() => new Map());
    this.#expected = tokens.map(() => new Map());
    this.#isCased =
      tokens.some(({ text }) => CAPITAL.test(text)) &&
      tokens.some(({ text, span }) => span.end - span.start === text.length && /^\p{Ll}/u.test(text));
    for (const [at, { spellings }] of tokens.entries()) {
      const words = vocabulary.shelves
        .flatMap((shelf) => this.onShelf(shelf, at))
        .filter(({ end }) => end === at + 1);
      const isLiteral = words.length === 0 || spellings.some((spelling) => vocabulary.isLiteral(spelling));
      this.#sums.push(
        (this.#sums[at] ?? 0) +
          Math.min(isLiteral ? COSTS.literal : Number.POSITIVE_INFINITY, ...words.map(({ cost }) => cost)),
      );
    }
  }

  /** The sum, over some tokens, of the cheapest word that each may be by itself. */
  cheapest(start: number, end: number): number {
    return (this.#sums[end] ?? 0) - (this.#sums[start] ?? 0);
  }

  find(expectation: Expectation, at: number): readonly ReadWord[] {
    let found = this.#expected[at]?.get(expectation);
    if (!found) {
      found = this.#lookFor(expectation, at);
      this.#expected[at]?.set(expectation, found);
    }
    return found;
  }

  /** Of what was found, that which suits the words that the phrase has already. */
  suiting(
    expectation: Expectation,
    found: readonly (ReadWord | Constituent)[],
    at: number,
    phrase: Fields,
  ): readonly (ReadWord | Constituent)[] {
    if (expectation.kind === 'rest') {
      const word = phrase.values[expectation.slot.index] as ReadWord | undefined;
      const rest = word?.split && memberOfLexeme(word.lexeme, 'rest');
      return rest ? this.#literal(rest, at) : NONE;
    }
    const tie =
      expectation.kind === 'word' &&
      expectation.shelf.field &&
      this.vocabulary.ties.get(expectation.shelf.key);
    if (!tie) return found;
    const head = phrase.layout.headWord(phrase)?.lexeme;
    return this.find(expectation, at).flatMap((word) => {
      const sense = head?.equivalents.find((each) =>
        tie.some(
          ({ feature = '', conditions }) =>
            featureOf(each, feature) === word.lexeme.text && fits(conditions, each),
        ),
      );
      return sense ? [{ ...word, cost: Math.max(0, sense.cost - (head?.cost ?? 0)) }] : [];
    });
  }

  #lookFor(expectation: Expectation, at: number): readonly ReadWord[] {
    if (expectation.kind === 'text') return this.#literal(expectation.text, at);
    if (expectation.kind !== 'word') return NONE;
    const { shelf, forms, lemma } = expectation;
    const words = this.onShelf(shelf, at);
    if (words.length === 0) return NONE;
    return words.filter((word) => word.forms & forms && (lemma === undefined || word.lexeme.text === lemma));
  }

  #literal(text: string, start: number): readonly ReadWord[] {
    const words = this.vocabulary.wordsOf(text);
    if (words.length === 0 || !words.every((word, at) => this.tokens[start + at]?.spellings.includes(word)))
      return NONE;
    return [
      {
        kind: 'word',
        lexeme: PUNCTUATION,
        start,
        end: start + words.length,
        forms: 1,
        cost: 0,
        split: false,
      },
    ];
  }

  onShelf(shelf: Shelf, start: number): readonly ReadWord[] {
    const known = this.#shelves[start]?.get(shelf.key);
    if (known) return known;
    const found = shelf.member === 'head' ? this.#heads(shelf, start) : this.#words(shelf, start);
    this.#shelves[start]?.set(shelf.key, found);
    return found;
  }

  #words(shelf: Shelf, start: number): ReadWord[] {
    const found: ReadWord[] = [];
    const token = this.tokens[start];
    const add = (text: string, end: number): void => {
      for (const { lexeme, forms } of this.vocabulary.spelt(shelf, text))
        found.push({
          kind: 'word',
          lexeme,
          start,
          end,
          forms,
          cost: lexeme.cost + this.#caseCost(lexeme, start),
          split: false,
        });
    };
    for (const first of token?.spellings ?? []) {
      add(first, start + 1);
      if (shelf.wordClass?.inflect === 'first')
        for (const [tail, end] of this.#tails(start + 1)) add(`${first} ${tail}`, end);
      else {
        for (
          let end = start + 1, text = first;
          end < this.length && this.vocabulary.longWords.mayStart(text);
          end++
        ) {
          text += ` ${this.tokens[end]?.spellings[0]}`;
          add(text, end + 1);
        }
      }
    }
    if (!token || shelf.member || !shelf.wordClass) return found;
    const isName = CAPITAL.test(token.text) && (this.#isCased || !this.vocabulary.knows(token.spellings[0]));
    for (const { lexeme, forms } of this.vocabulary.guessed(shelf.wordClass, token, isName)) {
      const cost =
        lexeme.cost + (start === 0 && this.vocabulary.knows(token.spellings[0]) ? COSTS.nameAtStart : 0);
      found.push({ kind: 'word', lexeme, start, end: start + 1, forms, cost, split: false });
    }
    return found;
  }

  /** The words whose inflecting part is here, and whose rest comes soon after. */
  #heads(shelf: Shelf, start: number): ReadWord[] {
    const whole = { ...shelf, key: shelf.wordClass?.name ?? shelf.key, member: undefined };
    const found = this.onShelf(whole, start).filter(({ end }) => end === start + 1);
    for (const first of this.tokens[start]?.spellings ?? []) {
      for (let from = start + 1; from < this.length && from <= start + WIDEST_SPLIT; from++) {
        for (const [tail] of this.#tails(from)) {
          for (const { lexeme, forms } of this.vocabulary.spelt(whole, `${first} ${tail}`))
            found.push({
              kind: 'word',
              lexeme,
              start,
              end: start + 1,
              forms,
              cost: lexeme.cost,
              split: true,
            });
        }
      }
    }
    return found;
  }

  /** The texts from here that follow the first token of some word, each with its end. */
  #tails(start: number): [string, number][] {
    const found: [string, number][] = [];
    for (let end = start + 1, text = this.tokens[start]?.spellings[0] ?? ''; end <= this.length; end++) {
      const isWhole = this.vocabulary.longWords.tail(text);
      if (isWhole === undefined) break;
      if (isWhole) found.push([text, end]);
      text += ` ${this.tokens[end]?.spellings[0]}`;
    }
    return found;
  }

  #caseCost({ text }: Lexeme, at: number): number {
    const isCapital = CAPITAL.test(this.tokens[at]?.text ?? '');
    return !this.#isCased || isCapital === CAPITAL.test(text) || (at === 0 && isCapital)
      ? 0
      : COSTS.otherCase;
  }
}
