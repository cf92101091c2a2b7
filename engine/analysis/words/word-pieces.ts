import type { PartOfSpeech } from '../../lexicon/entry';
import type { LayeredEntry } from '../../lexicon/lexicon';
import { fold } from '../../text/fold';
import { type Ending, hasEnding, type Inflection, VERBAL_NOUN } from '../morphology/conjugation';
import { FORM, type Forms, FREE, LEADING } from '../morphology/forms';
import type { WordClass } from './entries';
import { COST, type Piece } from './piece';
import { isBoundary, type TokenRow } from './tokens';

export type Word = NonNullable<Piece['word']>;

/** A content word that may start at some offset, before its ending is known. */
export interface Candidate {
  readonly word: Word;
  readonly inflection: Inflection;
  readonly after?: Forms;
  readonly cost: (end: number, ending: Ending) => number;
}

function only(forms: Forms): readonly Ending[] {
  return [{ text: '', forms, holds: [] }];
}

export const UNINFLECTED = {
  noun: only(FORM.noun),
  adverb: only(FORM.adverb),
  determiner: only(FORM.pause),
  conjunction: only(FORM.pause),
  interjection: only(FORM.final),
} as const;

/** Na-adjectives that stand before a noun without な. */
const BARE_BEFORE_NOUN = new Set(['同じ', 'おなじ']);

export function inflectionOf(
  { conjugations }: TokenRow,
  spelling: string,
  wordClass: WordClass,
): Inflection | undefined {
  switch (wordClass) {
    case 'noun':
    case 'adverb':
    case 'determiner':
    case 'conjunction':
    case 'interjection':
      return { stem: spelling, endings: UNINFLECTED[wordClass] };
    default: {
      const inflection = conjugations.inflect(spelling, wordClass);
      if (!inflection || !BARE_BEFORE_NOUN.has(spelling)) return inflection;
      return { ...inflection, endings: [...inflection.endings, ...only(FORM.attributive)] };
    }
  }
}

/** The word that these entries make, or the analyser's word where there are none. */
export function wordOf(
  entries: readonly LayeredEntry[],
  lemma: string,
  reading: string,
  pos: PartOfSpeech,
): Word {
  const entry = entries[0]?.entry;
  if (!entry) return { lemma, reading, pos, entries, verbatim: false };
  const keepsRole = entry.pos === 'noun' && (pos === 'counter' || pos === 'suffix' || pos === 'prefix');
  return {
    lemma: fold(entry.headword),
    reading: entry.reading ?? reading,
    pos: keepsRole ? pos : entry.pos,
    entries,
    verbatim: false,
  };
}

/** A piece for each ending of the candidate that the text has. */
export function addWordPieces(row: TokenRow, start: number, candidate: Candidate, pieces: Piece[]): void {
  const { word, inflection, after = FREE | LEADING } = candidate;
  if (!row.text.startsWith(inflection.stem, start)) return;
  const endingStart = start + inflection.stem.length;
  const isVerbalNoun = word.pos === 'verb' && inflection.stem.length > 1 && word.lemma.endsWith('する');
  for (const ending of isVerbalNoun ? [...inflection.endings, VERBAL_NOUN] : inflection.endings) {
    const end = endingStart + ending.text.length;
    if (end === start || !hasEnding(row.text, endingStart, ending)) continue;
    const cost = COST.piece + candidate.cost(end, ending) + (isBoundary(row, end) ? 0 : COST.insideToken / 2);
    if (cost === Infinity) continue;
    pieces.push({ start, end, cost, after, leaves: ending.forms, word, names: ending.holds, endingStart });
  }
}
