import { defineMessages } from '../language';

export const t = defineMessages('side-by-side', {
  en: {
    title: 'Side by side',
    command: 'All Targets Side by Side',
    targets: 'Target languages',
    loading: 'Loading…',
    noSentence: 'Type a source sentence to see it in every bundled target language.',
    choose: 'Choose a translation to see its trace.',
    trace: 'Trace in {{name}}',
    rules: 'Rules',
    open: 'Open {{name}} to read',
    incomplete: 'incomplete',
    noTargets:
      'No bundled ruleset translates from this source language. Swap the direction, or open a ruleset that reads Japanese.',
  },
  ja: {
    title: '並べて表示',
    command: 'すべての目的言語を並べて表示',
    targets: '目的言語',
    loading: '読み込み中…',
    noSentence: '原文を入力すると、同梱のすべての目的言語で表示します。',
    choose: '訳文を選ぶと、その翻訳過程を表示します。',
    trace: '{{name}} の翻訳過程',
    rules: '規則',
    open: '{{name}} を開いて読む',
    incomplete: '不完全',
    noTargets:
      'この原言語から翻訳する同梱の規則セットはありません。翻訳の方向を入れ替えるか、日本語を読む規則セットを開いてください。',
  },
});
