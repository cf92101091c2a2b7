import type { Entry } from '../../lexicon/entry';
import type { LayeredEntry, Lexicon } from '../../lexicon/lexicon';
import { extendPrefix } from '../../lexicon/prefix-filter';
import { isHiraganaAt } from '../../text/kana';
import type { Ending } from '../morphology/conjugation';
import { FORM } from '../morphology/forms';
import type { Token } from '../tokenizer';
import {
  classOfEntry,
  classOfToken,
  inClass,
  isConjugated,
  likeliestFirst,
  partOfSpeechOf,
  RARE,
  type WordClass,
} from './entries';
import { COST } from './piece';
import { isBoundary, isBreak, isGrammatical, isNumeral, LATIN, NUMBER, type TokenRow } from './tokens';
import { type Candidate, inflectionOf, wordOf } from './word-pieces';

const LONGEST_STEM = 64;
const OTHER_LEMMA = 3;
const READ_BY_GRAMMAR = new Set(['ない', '無い', 'の']);
const MODIFIER = /^(連体詞|助詞-連体化)/;

function tokensIn(row: TokenRow, start: number, end: number): Token[] {
  const tokens: Token[] = [];
  for (let token = row.at[start]; token && token.start < end; token = row.at[token.end]) tokens.push(token);
  return tokens;
}

function isModified(row: TokenRow, start: number): boolean {
  const before = row.at[start - 1];
  if (!before) return false;
  const last = row.text.charAt(start - 1);
  return MODIFIER.test(before.tag) || (before.tag.startsWith('形容詞') && last === 'い') || last === 'な';
}

function soundsAlike(reading: string, tokens: readonly Token[]): boolean {
  const plain = (text: string): string => text.replaceAll('なん', 'なに');
  return plain(reading) === plain(tokens.map((token) => token.reading).join(''));
}

/** The price of reading one token, or its beginning, as this entry. */
function withinToken(
  row: TokenRow,
  token: Token,
  entry: Entry,
  wordClass: WordClass,
  ending: Ending,
): number {
  if (isGrammatical(token)) return COST.otherKind + (isBreak(row, token.start - 1) ? 0 : COST.otherPart);
  if (token.tag === 'UNK' || token.tag === LATIN) return 1;
  if (wordClass === 'na') {
    if (token.tag === '連体詞' && ending.forms === FORM.attributive && !ending.text) return 0;
    if (ending.text === 'な' && !'のん'.includes(row.text[token.end + 1] ?? '-')) return 0;
    // After の or この it is a noun, if it can be: 多くの困難に.
    if (token.tag.includes('形容動詞語幹') && !MODIFIER.test(row.at[token.start - 1]?.tag ?? ''))
      return ending.text ? 0 : 1;
    return COST.otherPart + (ending.text ? 0 : 1);
  }
  const seen = classOfToken(token);
  if (isConjugated(wordClass) && isConjugated(seen) && (seen === 'i') === (wordClass === 'i'))
    return OTHER_LEMMA;
  // An adverb is preferred to a noun of the same spelling wherever no particle follows.
  if (wordClass === 'adverb' && /副詞可能|形容動詞語幹/.test(token.tag) && (entry.rank ?? 0) < RARE)
    return 0.5;
  return seen === wordClass ? OTHER_LEMMA : COST.otherPart;
}

/**
 * Whether the analyser is lost in a verb or an adjective that it does not know. It takes the stem for a
 * noun, and the ending for an unknown word or for other words: 鰻われる for 鰻う, 鰻って for 鰻つ.
 * The function words must then be cut out of its tokens at a price each, which the entry offsets.
 */
function isUnseen(row: TokenRow, tokens: readonly Token[], entry: Entry): boolean {
  const [first, last] = [tokens[0], tokens.at(-1)];
  if (!first || !last || !isHiraganaAt(row.text, last.start)) return false;
  if (tokens.some(({ tag, lemma }) => tag.startsWith('助詞') && lemma !== 'って')) return false;
  const isOneKanji = tokens.length === 2 && first.end === first.start + 1 && first.tag === '名詞-一般';
  return last.tag === 'UNK' || (isOneKanji && entry.rank === undefined && classOfEntry(entry) === 'godan');
}

/** The price of joining several tokens into this entry. Infinity marks a false merge. */
function acrossTokens(row: TokenRow, tokens: readonly Token[], entry: Entry, wordClass: WordClass): number {
  const [first, last] = [tokens[0], tokens.at(-1)];
  if (!first || !last) return Infinity;
  const rare = (entry.rank ?? 0) >= RARE;
  const opens = first.start === 0 || isBreak(row, first.start - 1);
  const particle = tokens.some((token) => token.tag.startsWith('助詞'));
  if (isGrammatical(first) && !opens) return COST.otherKind * (entry.rank === undefined ? 1 : 2);
  if (first.tag === NUMBER && entry.rank !== undefined && (rare || wordClass !== 'noun'))
    return COST.otherKind;
  if (isConjugated(wordClass) && isUnseen(row, tokens, entry)) return -COST.stray;
  if (isConjugated(wordClass) || wordClass === 'na') {
    if (particle && isModified(row, first.start)) return COST.otherKind * 2;
    return rare && (particle || isGrammatical(last)) && wordClass !== 'na' ? COST.otherPart : 1;
  }
  if (wordClass === 'adverb' && particle && isModified(row, first.start)) return COST.otherKind;
  if (wordClass === 'conjunction' && !opens) return COST.otherKind * 2;
  if (wordClass === 'interjection' && !isBreak(row, last.end) && !row.at[last.end]?.tag.includes('終助詞'))
    return COST.otherKind * 2;
  if (!isGrammatical(last)) return particle && rare ? COST.otherKind : 1;
  if (entry.reading && !soundsAlike(entry.reading, tokens) && entry.rank !== undefined) return Infinity;
  // 非常に has an entry of its own because it is more than the adverbial form of 非常.
  if (entry.rank === undefined)
    return wordClass === 'adverb' && first.tag.includes('形容動詞語幹') ? -0.5 : 1;
  return rare || entry.pos === 'noun' || entry.pos === 'name' ? COST.otherKind : 1;
}

function candidateFor(
  row: TokenRow,
  start: number,
  spelling: string,
  stemEnd: number,
  entries: readonly LayeredEntry[],
  wordClass: WordClass,
): Candidate | undefined {
  const inflection = inflectionOf(row, spelling, wordClass);
  if (!inflection || start + inflection.stem.length !== stemEnd) return undefined;
  const stemTokens = tokensIn(row, start, Math.max(stemEnd, start + 1));
  const [first] = stemTokens;
  if (!first) return undefined;
  const reading = stemTokens.map((token) => token.reading).join('') + (wordClass === 'suru' ? 'する' : '');
  const pos = stemTokens.length === 1 && wordClass === 'noun' ? partOfSpeechOf(first) : 'noun';
  const word = wordOf(likeliestFirst(entries, pos, reading), spelling, reading, pos);
  const entry = word.entries[0]?.entry;
  if (!entry) return undefined;
  const cost = (end: number, ending: Ending): number => {
    if (ending.forms === FORM['verbal-noun']) return 2;
    const tokens = wordClass === 'na' ? stemTokens : tokensIn(row, start, end);
    // させる and 待たせる are causatives, not the potentials of さす and 待たす.
    if (ending.holds[0] === '可能' && tokens.length > 1 && tokens.at(-1)?.tag === '動詞-接尾')
      return COST.otherKind;
    const price =
      tokens.length > 1
        ? acrossTokens(row, tokens, entry, wordClass)
        : withinToken(row, first, entry, wordClass, ending);
    const cut = isConjugated(wordClass) || isBoundary(row, stemEnd) ? 0 : COST.insideToken;
    const fused = ending.holds.length > 0 && wordClass !== 'na' && wordClass !== 'suru' ? 1 : 0;
    return price + cut + fused + (entry.rank ?? 0) / 200;
  };
  return { word, inflection, cost };
}

/** The dictionary forms that the text up to `end` may be the stem of, by what they add to it. */
function tailsAt(row: TokenRow, start: number, end: number): readonly string[] {
  const { text } = row;
  const inflects = isHiraganaAt(text, end) || text[end] === '来' || text[end] === '出';
  const tails = inflects
    ? row.conjugations.tailsBefore(text.charAt(end))
    : isBoundary(row, end)
      ? ['る']
      : [];
  const asked = text.startsWith('下さ', end) || text.startsWith('くださ', end);
  const honoured = asked || text[start - 1] === 'お' || text[start - 1] === 'ご';
  return honoured && !tails.includes('する') ? [...tails, 'する'] : tails;
}

/** Every entry whose spelling, or whose stem, stands at this offset, whatever the analyser saw there. */
export function entryCandidates(lexicon: Lexicon, row: TokenRow, start: number): Candidate[] {
  const { text } = row;
  const candidates: Candidate[] = [];
  const first = row.at[start];
  if (!first) return candidates;
  const tryLemma = (stemEnd: number, tail: string): void => {
    const spelling = text.slice(start, stemEnd) + tail;
    const entries = READ_BY_GRAMMAR.has(spelling) ? [] : lexicon.lookup(spelling);
    const tried: WordClass[] = [];
    for (const { entry } of entries) {
      const wordClass = classOfEntry(entry);
      if (isConjugated(wordClass) !== (tail !== '') || tried.includes(wordClass)) continue;
      tried.push(wordClass);
      const candidate = candidateFor(row, start, spelling, stemEnd, inClass(entries, wordClass), wordClass);
      if (candidate) candidates.push(candidate);
    }
  };
  // A number is never a word of the dictionary by itself, and Latin text is never cut.
  const shortest = isNumeral(first) ? first.end + 1 : first.tag === LATIN ? first.end : start + 1;
  for (let end = start + 1, hash = 0; end <= Math.min(text.length, start + LONGEST_STEM); end++) {
    hash = extendPrefix(hash, text.charAt(end - 1));
    if (!lexicon.prefixes.mayStart(hash)) break;
    if (end < shortest) continue;
    if (isBoundary(row, end) || isHiraganaAt(text, end)) tryLemma(end, '');
    for (const tail of tailsAt(row, start, end)) {
      if (lexicon.prefixes.mayStart(extendPrefix(hash, tail))) tryLemma(end, tail);
    }
  }
  return candidates;
}
