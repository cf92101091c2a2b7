import { FORM } from '../morphology/forms';
import type { Boundaries } from '../words/boundaries';
import type { TokenRow } from '../words/tokens';
import { addSilent, type Chunk, isNoun, isPredicate, linkOf } from './chunk';

/** Suffixes that stay with a noun of time: 今日中, 来月末. */
const TIME_SUFFIX = /^(中|前|後|末|頃|間|内|分|付|限り|以[前後降来内上下]|度|的|版|発|着|生まれ|過ぎ|目)$/;
/** Counters whose phrase floats free of the noun after it: 三冊本を買う. */
const FLOATING_COUNTER = /^(つ|回|度|冊|杯|匹|枚|個|時間|分間|日間|週間|年間)$/;
/** Nouns of time that a number makes more exact: 午後三時. */
const BEFORE_NUMBER = /^(午前|午後|紀元前)$/;
/** After these, or at the start, a verb has no phrase of its own before it. */
const PHRASE_START = /^[のな「]?$/;
const KANJI = /^\p{Script=Han}+$/u;

/** Nouns of time and amount, and pronouns, stand before a noun without forming a compound with it. */
function standsAlone({ word, tag }: Chunk, next: Chunk, nextTag: string): boolean {
  const isSuffix = next.tag.startsWith('名詞-接尾') || nextTag.startsWith('名詞-接尾');
  if (word.pos === 'prefix') return false;
  if (next.word.pos === 'pronoun') return true;
  if (word.pos === 'pronoun') return !isSuffix && !/^(自身|自体|全員|次第)$/.test(next.word.lemma);
  if (tag === '名詞-副詞可能' || tag.includes('非自立')) {
    if (BEFORE_NUMBER.test(word.lemma) && next.word.pos === 'number') return false;
    return isSuffix
      ? !TIME_SUFFIX.test(next.word.lemma)
      : !(next.tag === '名詞-副詞可能' && word.pos === 'noun');
  }
  if (isSuffix || next.word.pos === 'number' || next.tag.includes('副詞可能')) return false;
  if (tag.includes('副詞可能')) return TIME_SUFFIX.test(word.lemma);
  return word.pos === 'counter' && FLOATING_COUNTER.test(word.lemma);
}

function formsCompound(chunk: Chunk, next: Chunk, row: TokenRow): boolean {
  const { pos } = chunk.word;
  const last = chunk.functionWords.findLast(({ span }) => span.start >= chunk.wordEnd)?.name;
  if (!isNoun(pos) || !(chunk.forms & FORM.noun) || last === 'たち' || last === '。') return false;
  if (last === '、') return pos === 'number' && next.word.pos === 'number';
  if (last === '・') return true;
  // The analyser takes the 今 of 今歯が痛い for that of 今学期.
  if (pos === 'prefix')
    return chunk.word.lemma !== '今' || /期|シーズン|世紀|大会|年度/.test(next.word.lemma);
  if (standsAlone(chunk, next, row.at[next.wordStart]?.tag ?? '')) return false;
  if (isNoun(next.word.pos)) return true;
  const plainNoun = (pos === 'noun' || pos === 'suffix' || pos === 'name') && chunk.end === chunk.wordEnd;
  return plainNoun && isPredicate(next.word.pos) && next.tag.startsWith('名詞');
}

/** A stem written right before the next word: 読み|方, 走り|回る, 飼い|猫, 社会的|規範. */
function isBoundStem(chunk: Chunk, next: Chunk, row: TokenRow): boolean {
  if (!isPredicate(chunk.word.pos)) return false;
  const dotted = chunk.functionWords.at(-1)?.name === '・';
  if (chunk.forms & FORM['na-stem'])
    return (dotted || chunk.end === chunk.wordEnd) && next.tag.startsWith('名詞');
  if (chunk.end !== chunk.wordEnd || !(chunk.forms & FORM.continuative)) return false;
  const isPlainNoun =
    next.tag === '名詞-一般' && chunk.functionWords.length === 0 && chunk.word.pos === 'verb';
  if (isPlainNoun && PHRASE_START.test(row.text.charAt(chunk.wordStart - 1))) return true;
  return (
    /^(動詞|名詞-接尾|形容詞-非自立)/.test(next.tag) || KANJI.test(row.text.slice(chunk.wordStart, chunk.end))
  );
}

/** After a number, a word that can be a counter is one, whatever the analyser saw. */
function preferCounter(chunk: Chunk): void {
  const { word } = chunk;
  const counters = word.entries.filter(({ entry }) => entry.pos === 'counter');
  if (counters.length > 0) chunk.word = { ...word, pos: 'counter', entries: counters };
}

/** Joins two neighbours that treebanks write as one bunsetsu, and names the link between them. */
function joinIfBound(chunk: Chunk, next: Chunk, row: TokenRow): void {
  if (next.word.pos === 'copula') {
    if (chunk.functionWords.every(({ name }) => name !== '述語')) addSilent(chunk, '述語', 'case');
  } else if (chunk.joinsNext) return;
  else if (formsCompound(chunk, next, row)) {
    addSilent(chunk, '複合', 'case');
    if (chunk.word.pos === 'number') preferCounter(next);
    // A title in brackets is a bunsetsu of its own: 映画|「羅生門」.
    if (next.functionWords[0]?.name === '「') next.breaks.unshift(next.start);
  } else if (next.word.lemma === 'の' && isPredicate(chunk.word.pos)) addSilent(chunk, '連体', 'connective');
  else if (isBoundStem(chunk, next, row))
    addSilent(chunk, isNoun(next.word.pos) ? '連体' : '連用', 'connective');
  // A bare noun before する is its object, with the particle dropped.
  else if (next.word.lemma !== 'する' || chunk.word.pos !== 'noun' || chunk.end !== chunk.wordEnd) return;
  chunk.joinsNext = true;
}

/** Joins the bound chunks of a sentence, except where the user has said otherwise. */
export function joinChunks(chunks: readonly Chunk[], row: TokenRow, boundaries?: Boundaries): void {
  chunks.forEach((chunk, index) => {
    const next = chunks[index + 1];
    if (!next) return;
    const isBoundary = boundaries?.get(next.start);
    if (!isBoundary || next.word.pos === 'copula') joinIfBound(chunk, next, row);
    if (isBoundary !== false || chunk.joinsNext) return;
    chunk.joinsNext = true;
    if (linkOf(chunk)) return;
    if (isPredicate(chunk.word.pos)) addSilent(chunk, isNoun(next.word.pos) ? '連体' : '連用', 'connective');
    else addSilent(chunk, '複合', 'case');
  });
}
