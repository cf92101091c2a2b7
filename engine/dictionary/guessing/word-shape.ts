import type { Conjugation, PartOfSpeech } from '../../lexicon/entry';
import { fold } from '../../text/fold';

/** What the spelling of a Japanese word tells about it. */

export interface WordClass {
  readonly pos: PartOfSpeech;
  readonly conjugation?: Conjugation;
}

export function isJapanese(text: string): boolean {
  return /[\u3041-\u30ff\uff66-\uff9f\p{Script=Han}]/u.test(text);
}

export function isKana(text: string): boolean {
  return /^[\u3041-\u30ff]+$/.test(fold(text));
}

export function endsLikeVerb(headword: string): boolean {
  return /[うくぐすつぬぶむる]$/.test(headword);
}

/** Kana after a stem in kanji or katakana is most often an inflection: ググる, エモい. */
export function classByShape(headword: string): WordClass {
  const hasStem = /[ァ-ー\p{Script=Han}][ぁ-ゖ]{1,5}$/u.test(headword);
  if (/.する$/.test(headword) || (hasStem && endsLikeVerb(headword))) return { pos: 'verb' };
  return { pos: (hasStem && headword.endsWith('い')) || /..的$/.test(headword) ? 'adjective' : 'noun' };
}

export function conjugationByShape(
  headword: string,
  reading = headword,
  pos?: PartOfSpeech,
): Conjugation | undefined {
  if (!isJapanese(headword)) return undefined;
  if (pos === 'adjective') return /(?<!嫌|きら|きれ|幸|みた)い$/.test(headword) ? 'i' : 'na';
  if (pos !== 'verb' || !endsLikeVerb(headword)) return undefined;
  if (headword.endsWith('する')) return 'suru';
  if (/(?:^|[てで])[く来]る$/.test(headword)) return 'kuru';
  // A verb made from a loanword is godan whatever its vowel: コピる.
  const isIchidan =
    /[いきぎしじちにひびみりえけげせぜてでねへべめれ]る$/.test(reading) && !/[ァ-ー]る$/.test(headword);
  return isIchidan ? 'ichidan' : 'godan';
}
