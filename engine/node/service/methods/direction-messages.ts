import { defineMessages } from '../../../locale/catalogue';

export const messages = defineMessages({
  oneWay: {
    en: 'This ruleset translates one way only: none of its rules is marked both-ways.',
    ja: 'この規則セットは一方向にしか翻訳できません。both-ways を付けた規則がありません。',
  },
  noStyle: (style: string, styles: string) => ({
    en: `There is no style "${style}". Choose ${styles}.`,
    ja: `「${style}」という文体はありません。${styles} を選んでください。`,
  }),
  saveFirst: (file: string) => ({
    en: `The choice goes in ${file}, which has unsaved edits. Save or discard them first.`,
    ja: `この選択は ${file} に書き込みますが、保存していない編集があります。先に保存するか破棄してください。`,
  }),
  noEquivalent: {
    en: 'That word is no longer in the dictionary.',
    ja: 'その語はもう辞書にありません。',
  },
});
