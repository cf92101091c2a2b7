import { defineMessages } from '../locale/catalogue';
import { grouped } from '../locale/phrasing';

export const messages = defineMessages({
  longSentence: (limit: number, length: number) => ({
    en: `A sentence may have at most ${grouped(limit)} characters, and this one has ${grouped(length)}. Split it.`,
    ja: `一文の長さは ${grouped(limit)} 文字までですが、この文は ${grouped(length)} 文字あります。文を分けてください。`,
  }),
  tooManySpellings: (most: number) => ({
    en: `One line may give at most ${most} spellings. Split this one.`,
    ja: `一つの行から作れる表記は ${most} 通りまでです。行を分けてください。`,
  }),
  notAnAuxiliary: (word: string) => ({
    en: `Only an auxiliary can be shared as an ending, and "${word}" is not one. A particle goes on a "particle" line.`,
    ja: `ending で共有できるのは助動詞（auxiliary）だけで、「${word}」は違います。助詞は particle の行に書いてください。`,
  }),
  emptySpelling: {
    en: 'A spelling cannot be empty. Make one of its parts compulsory.',
    ja: '表記を空にはできません。どれか一つの部分を必須にしてください。',
  },
  notDictionaryForm: (spelling: string, paradigm: string) => ({
    en: `"${spelling}" is not a dictionary form of the ${paradigm} conjugation.`,
    ja: `「${spelling}」は活用型 ${paradigm} の辞書形ではありません。`,
  }),
});
