import { defineMessages } from '../language';

export const t = defineMessages('problems', {
  en: {
    problems: 'Problems',
    none: 'No problems. Mistakes in rules and entries appear here as you type.',
    error: 'Error',
    warning: 'Warning',
    more_one: '{{count}} more is not shown. tsugiki check lists them all.',
    more_other: '{{count}} more are not shown. tsugiki check lists them all.',
  },
  ja: {
    problems: '問題',
    none: '問題はありません。規則や辞書の誤りは、入力と同時にここに表示されます。',
    error: 'エラー',
    warning: '警告',
    more: 'ほかに {{count}} 件あります。tsugiki check ですべて表示できます。',
  },
});
