import { defineMessages } from '../../locale/catalogue';

export const messages = defineMessages({
  noCorpus: { en: 'Choose a file of parallel text first.', ja: '先に、対訳ファイルを選んでください。' },
  onlyRewrites: (ruleset: string) => ({
    en: `${ruleset} translates by rewriting alone. Suggestions need a transfer ruleset.`,
    ja: `「${ruleset}」は書き換えだけで翻訳します。提案には、変換規則をもつ規則セットが必要です。`,
  }),
  changedSince: (headword: string) => ({
    en: `${headword} has been changed since. Open its entry to edit it.`,
    ja: `「${headword}」はその後に変更されています。項目を開いて編集してください。`,
  }),
  noLongerListed: { en: 'That suggestion is no longer listed.', ja: 'その提案はもう一覧にありません。' },
  outsideLink: {
    en: 'This link leads out of the ruleset.',
    ja: 'このリンクは規則セットの外を指しています。',
  },
});
