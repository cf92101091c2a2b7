import { defineMessages } from '../../locale/catalogue';

export const messages = defineMessages({
  gone: { en: 'That test is no longer in its suite.', ja: 'そのテストは、もうテスト集にありません。' },
  noSource: { en: 'A test needs a source sentence.', ja: 'テストには原文が必要です。' },
  orphan: { en: 'This translation has no source sentence.', ja: 'この訳文には原文がありません。' },
  emptyFile: { en: 'This file has no sentences.', ja: 'このファイルには文がありません。' },
  nothingImported: { en: 'Nothing was imported.', ja: '何も取り込んでいません。' },
});
