import type { Conjugation, PartOfSpeech } from '../../engine/lexicon/entry';
import type { EdictSense, EdictWord } from './edict';
import { cleanGloss, splitPreposition } from './gloss';
import type { WordNet } from './wordnet';

/** A translation that the sources offer. */
export interface Gloss {
  readonly text: string;
  readonly preposition?: string;
  /** The number of its EDICT sense; -1 for a word that only the corpus offers. */
  readonly sense: number;
  readonly tags: ReadonlySet<string>;
}

/** An EDICT word in one part of speech, before the corpus has been asked about it. */
export interface Candidate {
  readonly pos: PartOfSpeech;
  readonly conjugation?: Conjugation;
  readonly reading: string;
  readonly spellings: EdictWord['spellings'];
  readonly glosses: readonly Gloss[];
}

const KINDS: readonly (readonly [tag: RegExp, pos: PartOfSpeech, conjugation?: Conjugation])[] = [
  [/^v5/, 'verb', 'godan'],
  [/^v1/, 'verb', 'ichidan'],
  [/^vk$/, 'verb', 'kuru'],
  [/^vs-[is]$/, 'verb', 'suru'],
  [/^adj-ix?$/, 'adjective', 'i'],
  [/^adj-na$/, 'adjective', 'na'],
  [/^(?:n|n-t|n-adv|adj-no)$/, 'noun'],
  [/^pn$/, 'pronoun'],
  [/^adv(?:-to)?$/, 'adverb'],
  [/^adj-pn$/, 'determiner'],
  [/^conj$/, 'conjunction'],
  [/^int$/, 'interjection'],
];
const UNUSUAL = ['arch', 'obs', 'obsc', 'rare', 'vulg', 'derog', 'X', 'sens'];

/** The verb for a gloss of a する noun: "taking part" gives "take part", "decision" gives "decide". */
function verbFor(noun: string, wordnet: WordNet): string | undefined {
  const [first = '', ...rest] = noun.split(' ');
  const lemma = first === 'being' ? 'be' : wordnet.lemma('verb', first);
  if (first.endsWith('ing') && lemma !== first) return [lemma, ...rest].join(' ');
  const derived = wordnet.verbOf(noun);
  if (!wordnet.has('verb', noun)) return derived;
  return derived && wordnet.uses('verb', derived) > wordnet.uses('verb', noun) ? derived : noun;
}

function glossesOf(
  senses: readonly EdictSense[],
  convert: (gloss: string) => string | undefined,
  verb: boolean,
): Gloss[] {
  return senses.flatMap(({ tags, glosses }, sense) =>
    glosses.flatMap((gloss) => {
      const text = convert(gloss);
      if (!text) return [];
      const parts = verb ? splitPreposition(text) : { verb: text };
      return [{ text: parts.verb, preposition: parts.preposition, sense, tags }];
    }),
  );
}

export function candidatesOf(word: EdictWord, wordnet: WordNet): Candidate[] {
  // The analyser reads 使える as 使う and a potential ending, which an entry would prevent.
  if (word.senses[0]?.glosses.some((gloss) => /^to be (?:able|usable) ?/.test(gloss))) return [];
  const usual = word.senses.filter(({ tags }) => !UNUSUAL.some((tag) => tags.has(tag)));
  const tagged = (pattern: RegExp): EdictSense[] =>
    usual.filter(({ tags }) => [...tags].some((tag) => pattern.test(tag)));
  const { reading, spellings } = word;
  const candidates = KINDS.flatMap(([tag, pos, conjugation]): Candidate[] => {
    const senses = tagged(tag);
    const glosses = glossesOf(senses, (gloss) => cleanGloss(gloss, pos === 'verb'), pos === 'verb');
    return senses.length > 0 ? [{ pos, conjugation, reading, spellings, glosses }] : [];
  });
  const verbal = tagged(/^vs$/);
  if (verbal.length === 0) return candidates;
  const asVerb = (gloss: string): string | undefined =>
    cleanGloss(gloss, true) ?? verbFor(cleanGloss(gloss, false) ?? '', wordnet);
  return candidates.concat({
    pos: 'verb',
    conjugation: 'suru',
    reading: `${reading}する`,
    spellings: spellings.map(({ text, common }) => ({ text: `${text}する`, common })),
    glosses: glossesOf(verbal, asVerb, true),
  });
}
