import type { Lexicon } from '../../lexicon/lexicon';
import type { Token, Tokenizer } from '../tokenizer';

/**
 * IPADIC lists many rare words and names that swallow everyday ones: 山の上 is a place, and 昨日本 holds 日本.
 * Where the dictionary lacks the analyser's word and has the everyday ones, the text is cut between those.
 */

const POSITION = /^(.+)の[上下中前]$/;
const HONORIFIC = /^[おご]/;
const FREE_WORD = /^名詞-(副詞可能|代名詞)/;

/** The tokens of the stretches between `cuts`, which are in order, each stretch tokenised by itself. */
export function tokenizeApart(tokenize: Tokenizer, text: string, cuts: readonly number[]): Token[] {
  return [0, ...cuts].flatMap((from, index) =>
    tokenize(text.slice(from, cuts[index])).map((token) => ({
      ...token,
      start: token.start + from,
      end: token.end + from,
    })),
  );
}

function particle(text: string, start: number, tag: string): Token {
  const lemma = text.charAt(start);
  return { start, end: start + 1, tag, lemma, reading: lemma, conjugation: '' };
}

class Miscuts {
  constructor(
    private readonly tokenize: Tokenizer,
    private readonly lexicon: Lexicon,
    private readonly text: string,
  ) {}

  /** The everyday word that this token hides, or that it is the beginning of. */
  hiddenIn({ start, end, tag, lemma }: Token, next: Token | undefined): Token | undefined {
    // 昨|日本. Only 今 can stand by itself before a name.
    if (tag.startsWith('接頭詞') && lemma !== '今' && next?.tag.includes('固有名詞') && next.end > end + 1)
      return this.#freeWord(start, end + 1);
    if (!tag.startsWith('名詞') || end - start < 3 || this.#isKnown(lemma)) return undefined;
    // 山の上
    if (this.#isKnown(POSITION.exec(lemma)?.[1])) return particle(this.text, end - 2, '助詞-連体化');
    // お送り
    if (HONORIFIC.test(lemma) && this.#isVerbStem(lemma.slice(1)))
      return particle(this.text, start, '接頭詞-名詞接続');
    // 毎日新聞, いつお
    const rest = lemma.slice(2);
    return rest === 'お' || this.#isKnown(rest) ? this.#freeWord(start, start + 2) : undefined;
  }

  #isKnown(spelling: string | undefined): boolean {
    return spelling !== undefined && this.lexicon.lookup(spelling).length > 0;
  }

  /** A word of time or a pronoun, which stands before a noun without being part of it. */
  #freeWord(start: number, end: number): Token | undefined {
    const word = this.text.slice(start, end);
    const [token] = this.#isKnown(word) ? this.tokenize(`${word}走る`) : [];
    return token?.end === word.length && FREE_WORD.test(token.tag) ? { ...token, start, end } : undefined;
  }

  #isVerbStem(stem: string): boolean {
    const [token] = this.tokenize(`${stem}ます`);
    return token?.end === stem.length && token.tag.startsWith('動詞') && this.#isKnown(token.lemma);
  }
}

export function withoutMiscuts(tokenize: Tokenizer, lexicon: Lexicon): Tokenizer {
  return (text) => {
    const tokens = tokenize(text);
    const miscuts = new Miscuts(tokenize, lexicon, text);
    const found: Token[] = [];
    tokens.forEach((token, index) => {
      const word = miscuts.hiddenIn(token, tokens[index + 1]);
      if (word && word.start >= (found.at(-1)?.end ?? 0)) found.push(word);
    });
    if (found.length === 0) return tokens;
    const cuts = found.flatMap(({ start, end }) => [start, end]);
    const others = tokenizeApart(tokenize, text, cuts).filter(
      ({ start }) => !found.some((word) => word.start <= start && start < word.end),
    );
    return [...others, ...found].sort((a, b) => a.start - b.start);
  };
}
