import type { PartOfSpeech } from '../../lexicon/entry';
import { defineMessages } from '../../locale/catalogue';
import { listed } from '../../locale/phrasing';
import { noneOf, withArticle } from './pieces';

export type WordKind = PartOfSpeech | 'predicate';

export const JAPANESE_KINDS: Record<WordKind, string> = {
  noun: '名詞',
  pronoun: '代名詞',
  name: '固有名詞',
  number: '数詞',
  counter: '助数詞',
  suffix: '接尾辞',
  prefix: '接頭辞',
  verb: '動詞',
  adjective: '形容詞',
  copula: '判定詞',
  adverb: '副詞',
  determiner: '連体詞',
  conjunction: '接続詞',
  interjection: '感動詞',
  symbol: '記号',
  predicate: '用言',
};

export function isWordKind(name: string): name is WordKind {
  return Object.hasOwn(JAPANESE_KINDS, name);
}

/** What sets a condition. Noun phrases. */
export const askers = defineMessages({
  variable: (name: string) => ({ en: name, ja: `「${name}」` }),
  pattern: { en: 'the pattern', ja: 'パターン' },
  row: { en: 'the row', ja: 'この行' },
  transformation: { en: 'the transformation', ja: 'この変形' },
  namedTransformation: (name: string) => ({ en: `the transformation ${name}`, ja: `変形「${name}」` }),
});

/** What a condition asks for. Noun phrases. */
export const wants = defineMessages({
  word: (lemma: string) => ({ en: lemma, ja: `「${lemma}」` }),
  kind: (kind: WordKind) => ({ en: withArticle(kind), ja: JAPANESE_KINDS[kind] }),
  category: (name: string) => ({ en: name, ja: `意味分類「${name}」の語` }),
  functionWord: (name: string) => ({ en: `a word with ${name}`, ja: `「${name}」の付いた語` }),
  noFunctionWord: (name: string) => ({ en: `a word without ${name}`, ja: `「${name}」の付かない語` }),
  feature: (name: string) => ({ en: `the feature ${name}`, ja: `素性「${name}」を持つ語` }),
  value: (name: string, value: string) => ({ en: `${name}=${value}`, ja: `「${name}=${value}」の語` }),
  alone: { en: 'a word with no dependents', ja: '何も係らない語' },
  unknown: { en: 'a word that is not in the dictionary', ja: '未知語' },
  verbatim: { en: 'a number, Latin text or a symbol', ja: '数字・欧文・記号' },
  phrase: { en: 'a phrase', ja: '句' },
  anythingBut: (wanted: string) => ({ en: `anything but ${wanted}`, ja: `${wanted}以外` }),
  either: (wanted: readonly string[]) => ({ en: listed(wanted), ja: wanted.join('か') }),
});

/** What is true of a word: in English a verb phrase, in Japanese a noun phrase that です can follow. */
export const facts = defineMessages({
  thatWord: { en: 'is that word', ja: 'その語' },
  otherWord: { en: 'is another word', ja: '別の語' },
  kind: (kind: WordKind) => ({ en: `is ${withArticle(kind)}`, ja: JAPANESE_KINDS[kind] }),
  functionWord: (name: string) => ({ en: `has ${name}`, ja: `「${name}」の付いた語` }),
  value: (name: string, value: string) => ({ en: `has ${name}=${value}`, ja: `「${name}=${value}」の語` }),
  lacks: (names: readonly string[]) => ({ en: `has no ${listed(names)}`, ja: `${noneOf(names)}ない語` }),
  alone: { en: 'has no dependents', ja: '何も係らない語' },
  dependent: (text: string) => ({ en: `has the dependent ${text}`, ja: `「${text}」の係り先` }),
  known: { en: 'is in the dictionary', ja: '辞書にある語' },
  unknown: { en: 'is not in the dictionary', ja: '未知語' },
  verbatim: { en: 'passes through as it is', ja: 'そのまま出力される語' },
  noCategory: { en: 'has no category', ja: '意味分類のない語' },
  category: (name: string) => ({ en: `is ${name}`, ja: `意味分類「${name}」の語` }),
  subcategory: (name: string, above: string) => ({
    en: `is ${name}, a kind of ${above}`,
    ja: `意味分類「${name}」（「${above}」の下位）の語`,
  }),
});

export const messages = defineMessages({
  /** Without its stop, since a table's answer joins several. `sense` is given where the senses differ. */
  unmet: (
    word: string,
    sense: string | undefined,
    known: readonly string[],
    who: string,
    wanted: string,
  ) => ({
    en: `${word}${sense === undefined ? '' : ` ("${sense}")`} ${listed(known, 'and')}, and ${who} needs ${wanted}`,
    ja: `「${word}」${sense === undefined ? '' : `（語義「${sense}」）`}は${known.join('で、')}ですが、${who}には${wanted}が必要です`,
  }),
  stopped: (clause: string) => ({ en: `${clause}.`, ja: `${clause}。` }),
});
