import type { Template } from '../../engine/node/service/service';
import { LANGUAGE } from '../language';

/** A ruleset.json has one description, and the bundled ones have theirs in English. */
const IN_JAPANESE = new Map([
  ['ja-en', '日常の日本語を英語へ。大きな辞書付き'],
  ['ja-en-manual', '計算機のマニュアル向け。ja-en に専門用語と指示文の文体を加えたもの'],
  [
    'ja-en-starter',
    '入門用。短い 1 ファイルの翻訳器で、語のコード、語順、同形語を学べます（谷口の NEAC100）',
  ],
  ['en-ja', 'ja-en を逆向きに動かして、英語を日本語へ'],
  ['en-ja-rewrite', '記号列の書き換えで英語を日本語へ。句、文脈、活用、7 つの操作を学べます（西村）'],
  ['ja-jsl', '日本語を日本手話のラベル表記へ。非手指標識付き'],
  ['ja-my', '日本語をミャンマー語へ'],
  ['ja-si', '日本語をシンハラ語へ'],
  ['ja-vi', '日本語をベトナム語へ'],
  ['ja-zh', '日本語を中国語（普通話、簡体字）へ'],
]);

export const USUAL_TEMPLATE = 'ja-en';

/** In the interface's language, with the usual one and its kin first. */
export function asOffered(templates: readonly Template[]): Template[] {
  const rank = ({ name }: Template): number => Number(!name.startsWith(USUAL_TEMPLATE));
  return templates
    .map(({ name, description }) => ({
      name,
      description: (LANGUAGE === 'ja' && IN_JAPANESE.get(name)) || description,
    }))
    .sort((a, b) => rank(a) - rank(b));
}
