import type { RewriteStage } from '../syntax/declarations/rewrite';
import { fold } from '../text/fold';
import type { Reading } from './item';

/** In plain text, a word of a spaced script and a number are one symbol each; so is any other character. */
const KINDS = [
  ['word', String.raw`(?:[\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}]\p{M}*)+`],
  ['number', String.raw`\p{Nd}+`],
  ['space', String.raw`\s`],
  ['hiragana', String.raw`\p{Script=Hiragana}\p{M}*`],
  ['katakana', String.raw`[\p{Script=Katakana}ーｰ][\p{M}ﾞﾟ]*`],
  ['kanji', String.raw`\p{Script=Han}\p{M}*`],
  ['letter', String.raw`\p{L}\p{M}*`],
  ['punctuation', String.raw`[^]\p{M}*`],
] as const;
const SYMBOL = new RegExp(KINDS.map(([, pattern]) => `(${pattern})`).join('|'), 'gu');

export function isTextStage(stage: RewriteStage): boolean {
  return stage === 'before-analysis' || stage === 'after-generation';
}

/** The readings' texts join up to the text. */
export function textSymbols(text: string): Reading[] {
  return Array.from(text.matchAll(SYMBOL), (match) => {
    const kind = KINDS.find((_, index) => match[index + 1] !== undefined)?.[0] ?? 'punctuation';
    return { symbols: [kind], word: fold(match[0]), text: match[0] };
  });
}
