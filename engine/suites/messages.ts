import { defineMessages } from '../locale/catalogue';
import { listed } from '../locale/phrasing';

/** The mistakes in a `.tests` file. */
export const messages = defineMessages({
  noSource: {
    en: 'A test starts with its source sentence, at the left margin.',
    ja: 'テストは、行頭に書いた原文から始めます。',
  },
  noSourceBeforeArrow: {
    en: 'Write the source sentence before the arrow.',
    ja: '矢印の前に原文を書いてください。',
  },
  nothingAfterArrow: {
    en: 'Write a right translation after the arrow.',
    ja: '矢印のあとに正しい訳文を書いてください。',
  },
  tab: {
    en: 'Write => between the source and its translation, not a tab.',
    ja: '原文と訳文の間には、タブではなく「=>」を書いてください。',
  },
  unindented: (field: string) => ({
    en: `Indent "${field}", so that it belongs to the sentence above.`,
    ja: `「${field}」は、上の文のフィールドになるように字下げしてください。`,
  }),
  duplicateTest: (line: number) => ({
    en: `This sentence is also on line ${line}. Give one test all its right translations.`,
    ja: `同じ文が ${line} 行目にもあります。正しい訳文は 1 つのテストにまとめてください。`,
  }),
  unknownField: (name: string) => ({
    en: `A test has no field "${name}".`,
    ja: `テストに「${name}」というフィールドはありません。`,
  }),
  fields: (names: readonly string[]) => ({
    en: `It may have ${listed(names, 'and')}.`,
    ja: `使えるのは ${names.join('、')} です。`,
  }),
  emptyField: (field: string) => ({
    en: `Write something after "${field}", or remove it.`,
    ja: `「${field}」のあとに内容を書くか、この行を削除してください。`,
  }),
  duplicateField: (field: string) => ({
    en: `A test has one "${field}" line. Remove the other.`,
    ja: `「${field}」の行は 1 つのテストに 1 行だけです。どちらかを削除してください。`,
  }),
  badCorrection: (forms: readonly string[]) => ({
    en: `A correction is written ${listed(forms.map((form) => `"${form}"`))}.`,
    ja: `修正は${forms.map((form) => `「${form}」`).join('')}のどれかの形で書きます。`,
  }),
  staleCorrection: {
    en: 'This correction quotes text that the sentence lacks, so it may have no effect.',
    ja: 'この修正は文にない文字列を指しているため、効果がないかもしれません。',
  },
});
