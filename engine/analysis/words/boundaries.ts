import { LEADING } from '../morphology/forms';
import type { Token, Tokenizer } from '../tokenizer';
import { tokenizeApart } from './miscuts';
import type { Piece } from './piece';

/** The boundaries that the user has forced (true) or forbidden (false), by offset in the folded sentence. */
export type Boundaries = ReadonlyMap<number, boolean>;

const CROSSES = 1000;
/** Low enough that two words which can only be two are left so, and joined as a compound. */
const SPLITS = 30;

/** Where a boundary was moved back, the piece that it cut off and the word after it are one word. */
function rejoined(boundaries: Boundaries, tokens: readonly Token[]): Token[] {
  const result: Token[] = [];
  for (const token of tokens) {
    const last = result.at(-1);
    if (last && boundaries.get(last.start) && boundaries.get(token.start) === false && !token.conjugation) {
      const [lemma, reading] = [last.lemma + token.lemma, last.reading + token.reading];
      result[result.length - 1] = { ...token, start: last.start, lemma, reading };
    } else result.push(token);
  }
  return result;
}

/** Tokenises the stretches between forced boundaries apart. */
export function tokenizeWithin(boundaries: Boundaries, tokenize: Tokenizer): Tokenizer {
  const cuts = [...boundaries].flatMap(([at, present]) => (present ? at : [])).sort((a, b) => a - b);
  return (text) => rejoined(boundaries, tokenizeApart(tokenize, text, cuts));
}

/** The piece at the price of the boundaries that it goes against. */
export function priceWithin(boundaries: Boundaries, piece: Piece): Piece {
  const opens = piece.word !== undefined || (piece.leaves & LEADING) !== 0;
  let { cost } = piece;
  for (const [at, present] of boundaries) {
    if (present && (at === piece.start ? !opens : at > piece.start && at < piece.end)) cost += CROSSES;
    if (!present && at === piece.start && opens) cost += SPLITS;
  }
  return { ...piece, cost };
}
