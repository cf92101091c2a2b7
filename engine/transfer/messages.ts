import { defineMessages } from '../locale/catalogue';

/** What each part of a cost is for. They are worded only for a trace. */
export const reasons = defineMessages({
  base: { en: 'a Base pattern', ja: 'Base 型のパターン' },
  addition: { en: 'an addition', ja: 'Addition 型のパターン' },
  costLine: { en: "the rule's cost line", ja: '規則の cost 行' },
  gloss: { en: 'no rule matches', ja: '一致する規則がない' },
  /** No `word` for a gap. */
  distance: (word: string | undefined, variable: string | undefined) => ({
    en: `${word ?? 'the gap'} as ${variable ?? 'a word of the pattern'}`,
    ja: `${word === undefined ? '空所' : `「${word}」`}を${variable ? `「${variable}」` : 'パターンの語'}に当てる`,
  }),
  collocation: (word: string, translation: string) => ({
    en: `${word} as "${translation}" beside its collocate`,
    ja: `「${word}」の語義「${translation}」に共起語がある`,
  }),
  laterSense: (word: string, translation: string) => ({
    en: `${word} as "${translation}" is not its first sense`,
    ja: `「${word}」の「${translation}」は最初の語義ではない`,
  }),
  leftWord: (name: string) => ({ en: `${name} is left to the tables`, ja: `「${name}」を機能語表に任せる` }),
  unplaced: (word: string) => ({ en: `no rule joins ${word}`, ja: `「${word}」をつなぐ規則がない` }),
});
