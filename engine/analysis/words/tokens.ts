import { OVER } from '../../text/numerals';
import type { Conjugations } from '../morphology/conjugation-tables';
import type { Token, Tokenizer } from '../tokenizer';
import { codeSpans } from './code';

/** Tags that we give to what the analyser does not read. */
export const NUMBER = '名詞-数';
export const LATIN = '名詞-欧文';
export const SPACE = '空白';
export const SYMBOL = '記号';
const COUNTER = '名詞-接尾-助数詞';

const LETTER = String.raw`\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}`;
const WORD = String.raw`[${LETTER}\d_]\p{M}*`;
const JOINER = String.raw`[-+*/\\=:;.,'’@#$%&?!~^|<> ]{1,3}`;
const CALL = String.raw`\(\w*\)`;

/** Text that passes through whole: a run of Latin words, paths and code; digits; white space; a symbol. */
const FOREIGN = new RegExp(
  [
    String.raw`(?<latin>[-/\\.~$@#_]{0,3}(?=[${LETTER}])(?:${WORD}|${CALL}|${JOINER}(?=${WORD}))+[+#/]{0,2})`,
    String.raw`(?<digits>\d+(?:,\d{3}(?!\d))*(?:[.:]\d+)*)`,
    String.raw`(?<space>[\s\ufeff\u200b]+)`,
    String.raw`(?:\p{Extended_Pictographic}|\p{Regional_Indicator})[\p{Extended_Pictographic}\p{Regional_Indicator}\p{Emoji_Modifier}\u200d\ufe0f]*`,
    String.raw`[^\p{L}\p{M}〇]\p{M}*`,
  ].join('|'),
  'gu',
);
const DIGITS = String.raw`[\d,.〇零一二三四五六七八九十百千万億兆]+`;
const NUMERAL = new RegExp(`^${DIGITS}(?:${OVER}${DIGITS})?$`);
const NUMBER_AND_COUNTER = /^([一二三四五六七八九十]+)([つ月人日])$/;

/** A sentence's tokens, which cover it without gaps. */
export interface TokenRow {
  readonly text: string;
  /** The token that holds each offset. */
  readonly at: readonly Token[];
  readonly conjugations: Conjugations;
}

function plain(text: string, start: number, end: number, tag: string): Token {
  return { start, end, tag, lemma: text.slice(start, end), reading: '', conjugation: '' };
}

function foreignTag(match: RegExpMatchArray): string {
  if (match.groups?.latin) return LATIN;
  if (match.groups?.digits) return NUMBER;
  return match.groups?.space ? SPACE : SYMBOL;
}

/** The analyser's tokens, cut where they overlap foreign text. */
function overlay(text: string, analysed: readonly Token[]): Token[] {
  const owners = new Array<Token | undefined>(text.length).fill(undefined);
  for (const token of analysed) owners.fill(token, token.start, token.end);
  for (const match of text.matchAll(FOREIGN)) {
    const end = match.index + match[0].length;
    owners.fill(plain(text, match.index, end, foreignTag(match)), match.index, end);
  }
  for (const { start, end } of codeSpans(text)) owners.fill(plain(text, start, end, LATIN), start, end);
  const tokens: Token[] = [];
  for (let start = 0, end = 1; start < text.length; start = end++) {
    const owner = owners[start];
    while (end < text.length && owners[end] === owner) end++;
    if (owner?.start === start && owner.end === end) tokens.push(owner);
    else tokens.push(plain(text, start, end, tokens.at(-1)?.tag === NUMBER ? COUNTER : 'UNK'));
  }
  return tokens;
}

export function isNumeral(token: Token): boolean {
  return token.tag === NUMBER && NUMERAL.test(token.lemma);
}

/** Makes one token of each number: the analyser splits 三万五千 and 三分の一, and joins 三つ. */
function regroupNumbers(text: string, tokens: readonly Token[]): Token[] {
  const result: Token[] = [];
  const add = (token: Token): void => {
    const last = result.at(-1);
    if (last && isNumeral(last) && isNumeral(token))
      result[result.length - 1] = plain(text, last.start, token.end, NUMBER);
    else if (isNumeral(token) && last?.lemma === OVER && result.at(-2)?.tag === NUMBER)
      result.splice(-2, 2, plain(text, result.at(-2)?.start ?? 0, token.end, NUMBER));
    else if (token.tag === COUNTER && last?.tag !== NUMBER && last?.tag !== COUNTER && last?.tag !== SPACE)
      result.push({ ...token, tag: '名詞-接尾-一般' });
    else result.push(token);
  };
  for (const token of tokens) {
    if (NUMBER_AND_COUNTER.test(token.lemma) && token.lemma.length === token.end - token.start) {
      add(plain(text, token.start, token.end - 1, NUMBER));
      add(plain(text, token.end - 1, token.end, COUNTER));
    } else add(token);
  }
  return result;
}

/** Whatever the analyser saw in 来る, 来ら and 来れ, they are forms of the verb "come", and not of きたる. */
function mendComing(token: Token): Token {
  if (token.lemma !== '来る' && token.lemma !== '来れる') return token;
  return { ...token, tag: '動詞-自立', lemma: '来る', conjugation: 'カ変・来ル' };
}

export function readTokens(tokenize: Tokenizer, text: string, conjugations: Conjugations): TokenRow {
  const at = new Array<Token>(text.length);
  for (const token of regroupNumbers(text, overlay(text, tokenize(text))))
    at.fill(mendComing(token), token.start, token.end);
  return { text, at, conjugations };
}

/** A particle or an auxiliary. */
export function isGrammatical(token: Token): boolean {
  return token.tag.startsWith('助');
}

export function isBoundary(row: TokenRow, offset: number): boolean {
  return (row.at[offset]?.start ?? offset) === offset;
}

/** Whether only punctuation, white space or nothing stands at this offset. */
export function isBreak(row: TokenRow, offset: number): boolean {
  const tag = row.at[offset]?.tag ?? SYMBOL;
  return tag === SYMBOL || tag === SPACE;
}
