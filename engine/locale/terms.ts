import { currentLocale } from './catalogue';

/** The things that a rule file names. The English is the term's identity, and a part of problem codes. */
const JAPANESE = {
  action: 'アクション',
  adjustment: '調整',
  category: '意味分類',
  class: 'クラス',
  condition: '条件',
  conjugation: '活用表',
  'dependency rule': '係り受け規則',
  field: 'フィールド',
  form: '語形',
  frame: '格フレーム',
  'function word': '機能語',
  'letter set': '文字集合',
  link: '接続',
  name: '名前',
  part: '部分',
  'rewrite rule': '書き換え規則',
  rule: '規則',
  'share rule': '共有規則',
  style: '文体',
  symbol: '記号',
  table: '機能語表',
  trait: '特徴',
  transformation: '変形',
  value: '値',
  variable: '変数',
  'word class': '語類',
};

export type Term = keyof typeof JAPANESE;

export function term(what: Term): string {
  return currentLocale() === 'ja' ? JAPANESE[what] : what;
}

/** For example `unknown-word-class`. */
export function codeOf(fault: 'unknown' | 'unused', what: Term): string {
  return `${fault}-${what.replace(' ', '-')}`;
}
