import { defineMessages } from '../../locale/catalogue';

export const messages = defineMessages({
  noText: { en: 'This file has no text.', ja: 'このファイルにはテキストがありません。' },
  notPlainText: {
    en: 'This is not plain text. Save it as .txt first.',
    ja: 'プレーンテキストではありません。先に .txt 形式で保存してください。',
  },
});
