import type { Entry } from '../lexicon/entry';
import { defineMessages } from '../locale/catalogue';

/** In English each goes by the name that files store. */
export const partsOfSpeech = defineMessages({
  noun: { en: 'noun', ja: '名詞' },
  pronoun: { en: 'pronoun', ja: '代名詞' },
  name: { en: 'name', ja: '固有名詞' },
  number: { en: 'number', ja: '数詞' },
  counter: { en: 'counter', ja: '助数詞' },
  suffix: { en: 'suffix', ja: '接尾辞' },
  prefix: { en: 'prefix', ja: '接頭辞' },
  verb: { en: 'verb', ja: '動詞' },
  adjective: { en: 'adjective', ja: '形容詞' },
  copula: { en: 'copula', ja: '判定詞' },
  adverb: { en: 'adverb', ja: '副詞' },
  determiner: { en: 'determiner', ja: '連体詞' },
  conjunction: { en: 'conjunction', ja: '接続詞' },
  interjection: { en: 'interjection', ja: '感動詞' },
  symbol: { en: 'symbol', ja: '記号' },
});

export const messages = defineMessages({
  alreadyThere: ({ headword, pos }: Entry) => ({
    en: `This ruleset already has ${headword} (${pos}). Edit or delete that entry first.`,
    ja: `この規則セットには「${headword}」（${partsOfSpeech[pos]}）がすでにあります。先にその項目を編集するか、削除してください。`,
  }),
  noLongerThere: { en: 'That entry is no longer in the dictionary.', ja: 'その項目はもう辞書にありません。' },
  wouldBeTwo: ({ headword, pos }: Entry) => ({
    en: `Nothing was changed, as there would be two entries for ${headword} (${pos}). Leave it out, or merge the two first.`,
    ja: `「${headword}」（${partsOfSpeech[pos]}）の項目が 2 つになってしまうため、何も変更していません。その語を選択から外すか、先に 1 つにまとめてください。`,
  }),
});
