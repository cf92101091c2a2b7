import { defineMessages } from '../../locale/catalogue';
import { allOf } from './pieces';

/** `seen` is a stretch of the string, and `wanted` an element in the notation of a rule. */
export const messages = defineMessages({
  fired: (places: readonly string[]) => ({
    en: `It fired on ${places.join('; and on ')}.`,
    ja: `${allOf(places)}に適用されました。`,
  }),
  stageIdle: (stage: string) => ({
    en: `Its stage, ${stage}, did not run.`,
    ja: `この規則の段階「${stage}」は実行されませんでした。`,
  }),
  oneSegment: {
    en: 'Style rules run only on a sentence of several segments.',
    ja: '文体規則は、セグメントが複数ある文でだけ実行されます。',
  },
  nothing: (wanted: string) => ({
    en: `Nothing in the sentence matches ${wanted}.`,
    ja: `この文には「${wanted}」に一致するものがありません。`,
  }),
  nearest: (seen: string, wanted: string, found: string | undefined) => ({
    en: `It came nearest at ${seen}: next it needs ${wanted}, but found ${found ?? 'the end'}.`,
    ja: `「${seen}」までは一致します。次に「${wanted}」が必要ですが、${found ? `あるのは「${found}」です` : '文はそこで終わります'}。`,
  }),
  idle: (seen: string) => ({
    en: `Its pattern fits ${seen}, but there is nothing there for it to change.`,
    ja: `パターンは「${seen}」に一致しますが、そこには書き換えるものがありません。`,
  }),
  shorter: (seen: string, winner: string, theirs: number, own: number) => ({
    en: `It matched ${seen}, but "${winner}" matched more symbols from the same place (${theirs} against ${own}).`,
    ja: `「${seen}」に一致しましたが、同じ位置から「${winner}」がより長く一致しました（${theirs} 記号対 ${own} 記号）。`,
  }),
  later: (seen: string, winner: string) => ({
    en: `It matched ${seen}, but "${winner}" matched as many symbols, and comes first.`,
    ja: `「${seen}」に一致しましたが、同じ長さで一致する「${winner}」のほうが先にあります。`,
  }),
  skipped: (seen: string, winner: string) => ({
    en: `It matched ${seen}, but "${winner}" skipped over it.`,
    ja: `「${seen}」に一致しましたが、「${winner}」がそこを飛び越しました。`,
  }),
  overlapped: (seen: string, winner: string) => ({
    en: `It matched ${seen}, but "${winner}" matched further left, and rewrote part of it first.`,
    ja: `「${seen}」に一致しましたが、より左で一致した「${winner}」が、その一部を先に書き換えました。`,
  }),
  forestalled: (seen: string) => ({
    en: `It matched ${seen}, but other rules changed the string first.`,
    ja: `「${seen}」に一致しましたが、ほかの規則が先に記号列を書き換えました。`,
  }),
});
