import { defineMessages } from '../language';

export const t = defineMessages('drafting', {
  en: {
    start: 'Draft a rule',
    command: 'Draft a Rule from the Sentence',
    select: 'Select the bunsetsu to match',
    write: 'Write the rule',
    cancel: 'Cancel',
    written: '“{{name}}” fires on this sentence. To generalise it, put a category in place of a word.',
    leftOut: '“{{name}}” fires on this sentence, but its pattern could not take in {{words}}.',
  },
  ja: {
    start: '規則の下書き',
    command: 'この文から規則を下書き',
    select: '規則にしたい文節を選んでください',
    write: '規則を書く',
    cancel: 'キャンセル',
    written: '「{{name}}」がこの文に適用されます。語を意味分類に置き換えると一般化できます。',
    leftOut: '「{{name}}」がこの文に適用されますが、{{words}} はパターンに含められませんでした。',
  },
});
