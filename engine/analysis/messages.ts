import { defineMessages } from '../locale/catalogue';

export const messages = defineMessages({
  tooManySpellings: (most: number) => ({
    en: `One line may give at most ${most} spellings. Split this one.`,
    ja: `一つの行から作れる表記は ${most} 通りまでです。行を分けてください。`,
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
