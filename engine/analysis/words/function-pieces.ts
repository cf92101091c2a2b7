import type { NeighbourSyntax, VariantSyntax } from '../../syntax/declarations/analysis';
import { isHiraganaAt } from '../../text/kana';
import { hasEnding } from '../morphology/conjugation';
import type { Forms } from '../morphology/forms';
import type { VariantTrie } from '../morphology/variants';
import type { Token } from '../tokenizer';
import { COST, type Piece } from './piece';
import { isBoundary, isBreak, isGrammatical, SPACE, SYMBOL, type TokenRow } from './tokens';

const SENTENCE_END = /\s*(?:$|[。.!?…」』)”"\p{Extended_Pictographic}])/uy;
const NOUN_PHRASE_START = /^(名詞|接頭詞|連体詞|UNK)/;
const INDEPENDENT = /^(動詞-自立|形容詞-自立|名詞-(一般|固有|代名詞|サ変)|副詞|連体詞|感動詞|UNK)/;
/** A longer match is a compound function word, whose parts the analyser may well see as content words. */
const SHORT_WORD = 2;

function isAhead(row: TokenRow, at: number, { kind, text }: NeighbourSyntax): boolean {
  const tag = row.at[at]?.tag ?? '';
  switch (kind) {
    case 'text':
      return row.text.startsWith(text, at);
    case 'pause':
      return isBreak(row, at);
    case 'noun':
      return NOUN_PHRASE_START.test(tag);
    case 'predicate':
      return tag.startsWith('動詞') || tag.startsWith('形容詞');
    case 'end':
      SENTENCE_END.lastIndex = at;
      return SENTENCE_END.test(row.text);
  }
}

function fits(row: TokenRow, start: number, end: number, syntax: VariantSyntax): boolean {
  const ahead = (neighbour: NeighbourSyntax): boolean => isAhead(row, end, neighbour);
  return (
    (syntax.before?.some(ahead) ?? true) &&
    !syntax.unless?.some(ahead) &&
    (syntax.following?.some((text) => row.text.endsWith(text, start)) ?? true) &&
    (!syntax.with || row.text.lastIndexOf(syntax.with, start) >= 0)
  );
}

/** How far a function word here goes against the analyser. */
function disagreement(
  { text }: TokenRow,
  token: Token,
  start: number,
  end: number,
  syntax: VariantSyntax,
): number {
  const untagged = syntax.tagged && !token.tag.startsWith(syntax.tagged) ? COST.otherKind : 0;
  if (token.start < start)
    return untagged + (token.tag === 'UNK' && isHiraganaAt(text, token.start) ? 0 : COST.insideToken);
  const independent = end - start <= SHORT_WORD && !syntax.conjugates && INDEPENDENT.test(token.tag);
  return untagged + (independent && (token.lemma < '\u30a0' || end < token.end) ? COST.insideToken : 0);
}

/** Every declared function word that may start here, after the forms `left`, and white space. */
export function addFunctionPieces(
  trie: VariantTrie,
  row: TokenRow,
  start: number,
  left: Forms,
  pieces: Piece[],
): void {
  const token = row.at[start];
  if (!token) return;
  if (token.tag === SPACE) {
    pieces.push({ start, end: token.end, cost: 0, after: ~0, leaves: 0, names: [], endingStart: start });
    return;
  }
  const mayStray = token.start === start && (isGrammatical(token) || token.tag === SYMBOL);
  let node: VariantTrie | undefined = trie;
  for (let at = start; node; node = node.next.get(row.text.charAt(at++))) {
    for (const { syntax, names, after, endings, breaks } of node.variants) {
      if (!(after & left) && !(mayStray && at === token.end)) continue;
      for (const ending of endings) {
        const end = at + ending.text.length;
        if (end === start || !hasEnding(row.text, at, ending) || !fits(row, start, end, syntax)) continue;
        pieces.push({
          start,
          end,
          cost: COST.piece + (syntax.cost ?? 0) + disagreement(row, token, start, end, syntax),
          after,
          leaves: ending.forms,
          misplaced: mayStray && isBoundary(row, end) ? COST.misplaced : undefined,
          names: ending.holds.length > 0 ? [...names, ...ending.holds] : names,
          endingStart: start,
          breaks,
        });
      }
    }
  }
}
