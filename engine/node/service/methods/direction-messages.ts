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
});
