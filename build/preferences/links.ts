import type { PartOfSpeech } from '../../engine/lexicon/entry';
import { align, numbering } from '../../engine/suggestion/alignment';
import type { Candidate, EnglishSentence } from './english-words';
import type { JapaneseWord } from './japanese-words';

export interface Pair {
  readonly english: EnglishSentence;
  readonly japanese: readonly JapaneseWord[];
}

export interface Link {
  readonly english: Candidate;
  readonly japanese: JapaneseWord;
  /** Some dictionary has this translation. */
  readonly listed: boolean;
  /** Of the alignment, from 0 to 1. */
  readonly strength: number;
}

/** From 0 to 1, how well it is known beforehand that the one translates the other. */
export type Support = (japanese: JapaneseWord, english: Candidate) => number;

/** The word class that each part of speech usually gives, and the others that en-ja has rules for. */
const CLASSES: Partial<Record<PartOfSpeech, readonly string[]>> = {
  noun: ['noun', 'adjective', 'adverb', 'determiner'],
  pronoun: ['noun', 'adverb', 'determiner'],
  name: ['noun', 'adjective'],
  verb: ['verb', 'adjective'],
  adjective: ['adjective', 'adverb'],
  adverb: ['adverb', 'adjective'],
  conjunction: ['adverb'],
  interjection: ['adverb'],
  determiner: ['determiner', 'adjective'],
};
/** These make a noun of a clause, and line up with whatever English word is left. */
const FORMAL_NOUNS = ['の', 'こと', '事'];
const WEAKEST_LINK = 0.22;
const USUAL_CLASS = 4;

function likeliest<T>(items: readonly T[], weight: (item: T) => number): T | undefined {
  return items.reduce<T | undefined>(
    (best, each) => (!best || weight(each) > weight(best) ? each : best),
    undefined,
  );
}

/** For each pair, the strength of the link between each Japanese word and each English token. */
export function strengthsOf(pairs: readonly Pair[]): Float32Array[] {
  const [source, target] = [numbering(), numbering()];
  return align(
    pairs.map(({ english: { tokens, candidates }, japanese }) => ({
      source: japanese.map(({ lemma }) => source(lemma)),
      target: tokens.map((token, at) => {
        const own = candidates.filter(({ start, end }) => start === at && end === at + 1);
        return target(likeliest(own, ({ weight }) => weight)?.lemma ?? token);
      }),
    })),
  );
}

interface Offer extends Link {
  readonly score: number;
}

/** What one Japanese word may translate: any word that is known to, and the likeliest reading of each aligned token. */
function offersFor(
  japanese: JapaneseWord,
  { candidates }: EnglishSentence,
  row: Float32Array,
  support: Support,
): Offer[] {
  const classes = CLASSES[japanese.pos] ?? [];
  const weight = (each: Candidate): number => each.weight * (each.wordClass === classes[0] ? USUAL_CLASS : 1);
  return candidates.flatMap((english) => {
    const { start, end, wordClass } = english;
    const strength = Math.max(...row.subarray(start, end));
    const known = end - start > 1 || classes.includes(wordClass) ? support(japanese, english) : 0;
    const link = { english, japanese, listed: known > 0, strength };
    const preference = Math.log(weight(english)) / 1000;
    if (known > 0) return { ...link, score: known + strength + (end - start - 1) + preference };
    if (strength < WEAKEST_LINK || !classes.includes(wordClass) || FORMAL_NOUNS.includes(japanese.lemma))
      return [];
    if (end - start > 1)
      return wordClass === classes[0] && english.isKnown ? { ...link, score: strength + 0.1 } : [];
    const rivals = candidates.filter((each) => each.start === start && each.end === end);
    return likeliest(rivals, weight) === english ? { ...link, score: strength } : [];
  });
}

/** Links each word to at most one other, the surest links first. */
export function linksOf({ english, japanese }: Pair, strengths: Float32Array, support: Support): Link[] {
  const width = english.tokens.length;
  const offers = japanese.flatMap((word, at) =>
    offersFor(word, english, strengths.subarray(at * width, (at + 1) * width), support),
  );
  const links: Link[] = [];
  for (const offer of offers.sort((a, b) => b.score - a.score)) {
    const clashes = ({ english: { start, end }, japanese: word }: Link): boolean =>
      word === offer.japanese || (start < offer.english.end && offer.english.start < end);
    if (!links.some(clashes)) links.push(offer);
  }
  return links;
}
