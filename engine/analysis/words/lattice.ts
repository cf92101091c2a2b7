import type { PartOfSpeech } from '../../lexicon/entry';
import type { Lexicon } from '../../lexicon/lexicon';
import { FORM, type Forms, FREE, forms, LEADING } from '../morphology/forms';
import type { VariantTrie } from '../morphology/variants';
import { entryCandidates } from './entry-candidates';
import { addFunctionPieces } from './function-pieces';
import { type Doubt, doubtAbout, kanaPieces, priceInKana } from './kana-candidates';
import { COST, type Piece } from './piece';
import { strayCandidate, tokenCandidates } from './token-candidates';
import type { TokenRow } from './tokens';
import { addWordPieces } from './word-pieces';

/** The cheapest reading of the text up to the end of `piece` that leaves these forms. */
export interface Step {
  readonly piece: Piece;
  readonly forms: Forms;
  readonly cost: number;
  readonly previous?: Step;
}

const START: Step = {
  piece: { start: 0, end: 0, cost: 0, after: 0, leaves: 0, names: [], endingStart: 0 },
  forms: FORM.opening,
  cost: 0,
};
const HONORIFIC_STEMS = forms('continuative', 'verbal-noun');
/** No relative clause modifies these, so 寝たときには holds とき, and not the adverb ときには. */
const NO_NOUN_PHRASE = new Set<PartOfSpeech>(['adverb', 'conjunction', 'interjection']);
const UNFINISHED = 1000;
/** A reading this much dearer than the best at its offset is given up. */
const BEAM = 70;

/** What a lattice is built from. */
export interface Ground {
  readonly trie: VariantTrie;
  readonly lexicon: Lexicon;
  readonly row: TokenRow;
  readonly reprice?: (piece: Piece) => Piece;
}

function piecesAt(
  { trie, lexicon, row }: Ground,
  doubt: Doubt | undefined,
  start: number,
  left: Forms,
): Piece[] {
  const pieces: Piece[] = [];
  const token = row.at[start];
  addFunctionPieces(trie, row, start, left, pieces);
  if (token?.start === start) {
    addWordPieces(row, start, strayCandidate(row, token), pieces);
  }
  if (!(left & (FREE | LEADING))) return pieces;
  if (token?.start === start) {
    for (const candidate of tokenCandidates(lexicon, row, token))
      addWordPieces(row, start, candidate, pieces);
  }
  // An entry starts inside a token only after an honorific prefix, or where the analyser was lost.
  if (token?.start === start || left & FORM.honorific || (token?.tag === 'UNK' && left & FORM.case)) {
    for (const candidate of entryCandidates(lexicon, row, start))
      addWordPieces(row, start, candidate, pieces);
  }
  if (doubt) pieces.push(...kanaPieces(lexicon, row, start, doubt));
  return pieces;
}

function formsAfter(before: Forms, { leaves, word }: Piece): Forms {
  if (leaves === 0) return before;
  // What closes a quotation lets particles connect to the word inside.
  if (leaves & FORM.quote) return (before & FREE) | leaves;
  const honoured = before & FORM.honorific && word?.pos === 'verb' && leaves & HONORIFIC_STEMS;
  return honoured ? leaves | FORM['honorific-stem'] : leaves;
}

/** The price of a content word straight after this step, where that is possible but unusual. */
function strangeness({ forms: before, piece }: Step, pos: PartOfSpeech): number {
  // Before another word, a bare na-adjective is rather a noun or an adverb.
  if (before & FORM['na-stem']) return COST.otherPart + 2;
  // させない is no command followed by ない.
  if (before === FORM.imperative && piece.word) return COST.otherKind;
  return before & FORM.attributive && NO_NOUN_PHRASE.has(pos) ? COST.otherKind : 0;
}

function extend(steps: readonly Step[], piece: Piece, reached: Step[][]): void {
  for (const previous of steps) {
    let cost = previous.cost + piece.cost;
    if (!(previous.forms & piece.after)) {
      if (piece.misplaced === undefined || previous.forms & LEADING) continue;
      cost += piece.misplaced;
    }
    if (piece.word) cost += strangeness(previous, piece.word.pos);
    const step = { piece, forms: formsAfter(previous.forms, piece), cost, previous };
    const rivals = reached[piece.end] ?? [];
    reached[piece.end] = rivals;
    const index = rivals.findIndex((rival) => rival.forms === step.forms);
    if (index < 0) rivals.push(step);
    else if (cost < (rivals[index]?.cost ?? 0)) rivals[index] = step;
  }
}

function search(ground: Ground, doubt: Doubt | undefined): Step[] {
  const { row, reprice } = ground;
  const reached = new Array<Step[]>(row.text.length + 1);
  reached[0] = [START];
  for (let start = 0; start < row.text.length; start++) {
    const all = reached[start];
    if (!all) continue;
    const best = all.reduce((least, { cost }) => Math.min(least, cost), Infinity);
    const steps = all.length > 1 ? all.filter(({ cost }) => cost <= best + BEAM) : all;
    const left = steps.reduce((mask, step) => mask | step.forms, 0);
    for (const found of piecesAt(ground, doubt, start, left)) {
      const piece = doubt === 'everywhere' ? priceInKana(row.text, found) : found;
      extend(steps, reprice?.(piece) ?? piece, reached);
    }
  }
  const total = ({ cost, forms: left }: Step): number =>
    cost + (left & LEADING ? UNFINISHED : left & FREE ? 0 : COST.misplaced);
  const path: Step[] = [];
  let step = reached[row.text.length]?.reduce((a, b) => (total(b) < total(a) ? b : a));
  for (; step?.previous; step = step.previous) path.push(step);
  return path.reverse();
}

/** The cheapest sequence of pieces that covers a sentence, with each connecting to the one before. */
export function cheapestPath(ground: Ground): Step[] {
  const path = search(ground, undefined);
  const doubt = doubtAbout(
    ground.row.text,
    path.map(({ piece }) => piece),
  );
  return doubt ? search(ground, doubt) : path;
}
