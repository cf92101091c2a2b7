import { defineMessages } from '../language';

export const t = defineMessages('welcome', {
  en: {
    command: 'First Steps',
    title: 'Welcome to Tsugiki',
    hide: 'Hide the first steps',
    sentence: 'Try a sentence',
    rule: 'Change a rule',
    word: 'Edit a word',
    ruleHelp: 'Type a new word, and see the translation follow.',
    sentenceHelp: 'Then point at any word to see where it came from.',
    wordHelp: 'An ordinary word needs an entry, and no rule.',
  },
  ja: {
    command: 'はじめの一歩',
    title: 'Tsugiki へようこそ',
    hide: '「はじめの一歩」を隠す',
    sentence: '文を訳してみる',
    rule: '規則を変えてみる',
    word: '語を編集する',
    ruleHelp: '別の語を入力すると、訳文がすぐに変わります。',
    sentenceHelp: '語を指すと、どこから来たかがわかります。',
    wordHelp: '普通の語は、辞書の項目だけで訳せます。',
  },
});
