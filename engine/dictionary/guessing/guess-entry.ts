import type { Entry } from '../../lexicon/entry';
import { fold } from '../../text/fold';
import { toHiragana } from '../../text/kana';
import { lemmaOf } from '../target-forms';
import { complete, type Destination, guessPos } from './guess';
import { isJapanese, isKana } from './word-shape';

export const GUESSABLE = ['reading', 'pos', 'conjugation', 'frame'] as const;
export type Guessable = (typeof GUESSABLE)[number];

/** A word that the dictionary has keeps its reading. Any other is read piece by piece, if every piece is known. */
function guessReading(headword: string, { lexicon, tokenize }: Destination): string | undefined {
  if (!isJapanese(headword) || isKana(headword)) return undefined;
  const listed = (text: string): string | undefined =>
    lexicon.lookup(text).find(({ entry }) => fold(entry.headword) === text)?.entry.reading;
  const pieces = tokenize(headword).map(({ start, end, reading }) => {
    const surface = headword.slice(start, end);
    return isKana(surface) ? toHiragana(surface) : reading || listed(surface);
  });
  return listed(headword) ?? (pieces.every((piece) => piece && isKana(piece)) ? pieces.join('') : undefined);
}

/** The entry with these fields worked out from the others. A sense keeps a frame that it has, and a cited translation becomes its lemma. */
export function withGuesses(entry: Entry, open: readonly Guessable[], destination: Destination): Entry {
  const headword = fold(entry.headword).trim();
  if (open.length === 0 || headword === '') return entry;
  const reading = open.includes('reading') ? guessReading(headword, destination) : entry.reading;
  const pos = open.includes('pos') ? guessPos(headword, destination) : entry.pos;
  const lemmas = entry.senses.map((sense) => ({
    ...sense,
    translation: lemmaOf(sense.translation, pos, destination.schema),
  }));
  const { conjugation, senses } = complete({ headword, reading, pos, senses: lemmas }, destination);
  return {
    ...entry,
    reading,
    pos,
    conjugation: open.includes('conjugation') ? conjugation : entry.conjugation,
    senses: open.includes('frame') ? senses : lemmas,
  };
}
