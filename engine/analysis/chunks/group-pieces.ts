import type { AnalysisGrammar } from '../grammar';
import type { FunctionWord, Slot } from '../input-tree';
import { FORM, LEADING } from '../morphology/forms';
import type { Step } from '../words/lattice';
import type { Piece } from '../words/piece';
import type { TokenRow } from '../words/tokens';
import type { Word } from '../words/word-pieces';
import { type Chunk, isPredicate, newChunk, restoreCopula } from './chunk';

export interface ChunkContext {
  readonly grammar: AnalysisGrammar;
  readonly row: TokenRow;
  readonly copula: Word;
  readonly nominaliser: Word;
}

const PREDICATE_SLOTS = new Set<Slot>(['auxiliary', 'connective', 'final']);

const NOUN_PARTICLES = new Set(['が', 'を', 'の', 'は', 'で', 'に']);

/** Openings that the analyser does not show as words of their own. */
const SPLIT_OPENING = /^(?:[こそあど]の(?=よう|まま|もの|\p{Script=Han})|気に(?=入)|ありがとう(?=ござ))/u;

function needsCopula(chunk: Chunk, name: string, slot: Slot): boolean {
  if (isPredicate(chunk.word.pos) || !PREDICATE_SLOTS.has(slot) || name === 'という') return false;
  return chunk.word.pos !== 'interjection' && !(slot === 'final' && chunk.forms & FORM.case);
}

/** A verb's stem before a particle is a noun that the dictionary lacks: 立ち退きの予告. */
function needsNoun({ word, forms, functionWords }: Chunk, name: string): boolean {
  const isStem = word.pos === 'verb' && forms & FORM.continuative && functionWords.length === 0;
  return Boolean(isStem) && NOUN_PARTICLES.has(name);
}

/** Treebanks split an entry such as 風邪をひく after its particle, and one such as その後 after its determiner. */
function breaksInWord({ start, endingStart }: Piece, row: TokenRow): number[] {
  const opening = SPLIT_OPENING.exec(row.text.slice(start, endingStart))?.[0];
  if (opening) return [start + opening.length];
  const breaks: number[] = [];
  for (let token = row.at[start]; token && token.end <= endingStart; token = row.at[token.end]) {
    const next = row.at[token.end]?.tag ?? '';
    const beforeWord =
      /^(動詞-自立|形容詞-自立)/.test(next) || (token.end < endingStart && next.startsWith('名詞'));
    if (token.start > start && token.tag.startsWith('助詞') && beforeWord) breaks.push(token.end);
  }
  return breaks;
}

/** Groups the pieces of a sentence into chunks of one content word each. */
export function chunksOf(
  { grammar, row, copula, nominaliser }: ChunkContext,
  path: readonly Step[],
): Chunk[] {
  const chunks: Chunk[] = [];
  let leading: FunctionWord[] = [];
  for (const { piece, forms } of path) {
    let chunk = chunks.at(-1);
    if (piece.word) {
      const tag = row.at[Math.max(piece.start, piece.endingStart - 1)]?.tag ?? '';
      const start = chunk?.end ?? 0;
      chunk = { ...newChunk(piece.word, piece.start, piece.end, tag), start, functionWords: leading };
      if (
        piece.word.pos === 'adjective' &&
        row.text.slice(piece.endingStart, piece.end).match(/^[だでじなに]/)
      )
        chunk.wordEnd = piece.endingStart;
      chunk.breaks = breaksInWord(piece, row);
      chunks.push(chunk);
      leading = [];
    }
    const span = { start: piece.endingStart, end: piece.end };
    for (const name of piece.names) {
      const slot = grammar.functionWords.get(name)?.slot ?? 'auxiliary';
      if (!chunk || forms & LEADING) {
        leading.push({ name, slot, span });
        continue;
      }
      if (needsCopula(chunk, name, slot)) {
        chunk = restoreCopula(chunk, copula);
        chunks.push(chunk);
      }
      if (needsNoun(chunk, name)) {
        chunk = newChunk(nominaliser, chunk.end, chunk.end, '名詞-非自立');
        chunks.push(chunk);
      }
      // お〜ください, お〜になる and お〜する are one function word each.
      if (!piece.word && piece.after & FORM['honorific-stem'])
        chunk.functionWords = chunk.functionWords.filter((word) => word.slot !== 'prefix');
      chunk.functionWords.push({ name, slot, span });
    }
    if (!chunk || forms & LEADING) continue;
    chunk.end = piece.end;
    if (piece.word || (piece.leaves && chunk.functionWords.at(-1)?.slot !== 'punctuation'))
      chunk.forms = forms;
    for (const offset of piece.breaks ?? []) chunk.breaks.push(piece.start + offset);
  }
  return chunks;
}
