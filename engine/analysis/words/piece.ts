import type { ContentWord } from '../input-tree';
import type { Forms } from '../morphology/forms';

/** One way to read a stretch of a sentence: an edge of the lattice. Offsets are in the folded sentence. */
export interface Piece {
  readonly start: number;
  readonly end: number;
  readonly cost: number;
  /** The piece before must leave one of these forms. */
  readonly after: Forms;
  /** None for a piece that passes on the forms before it, as white space does. */
  readonly leaves: Forms;
  /** What it costs to stand after other forms, where that is allowed at all. */
  readonly misplaced?: number;
  /** A piece with a content word begins a bunsetsu. */
  readonly word?: Omit<ContentWord, 'span' | 'surface'>;
  /** The names of its function words, which are written from `endingStart` on. */
  readonly names: readonly string[];
  readonly endingStart: number;
  /** Where treebanks start a new bunsetsu, counted from `start`. */
  readonly breaks?: readonly number[];
}

/** The prices by which readings compete. Every piece costs `piece`, so longer words win. */
export const COST = {
  piece: 10,
  /** The analyser's token has no entry. */
  unknown: 20,
  /** The entry has another part of speech than the analyser saw. */
  otherPart: 11,
  /** A piece starts or ends inside one of the analyser's tokens. */
  insideToken: 8,
  /** A content word takes in what the analyser saw as a particle, or the other way round. */
  otherKind: 16,
  /** A function word stands after a form that it is not declared for. */
  misplaced: 45,
  /** A token that nothing else reads. */
  stray: 90,
} as const;
