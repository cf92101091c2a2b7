import { CONJUGATIONS, PARTS_OF_SPEECH } from '../lexicon/entry';
import { currentLocale, defineMessages } from '../locale/catalogue';
import { grouped, listed } from '../locale/phrasing';

/** Users' text in a message: short, and on one line. */
export function quoted(text: string): string {
  const escaped = JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
  return currentLocale() === 'ja' ? `「${escaped.slice(1, -1)}」` : escaped;
}

/** About a file as a whole. */
export const fileMessages = defineMessages({
  empty: { en: 'This file is empty.', ja: 'このファイルは空です。' },
  noWords: { en: 'This file has no words to import.', ja: 'このファイルには取り込む語がありません。' },
  unknownFormat: {
    en: 'Cannot tell the format from the start of this file. Name its format.',
    ja: 'ファイルの先頭からは形式を判定できません。形式を指定してください。',
  },
  notDictionary: (root: string) => ({
    en: `A file that starts with <${root}> is not a dictionary. Tsugiki imports CSV, TSV, xlsx, LIFT, TBX, Apertium .dix, EDICT and JMdict.`,
    ja: `<${root}> で始まるファイルは辞書ではありません。取り込めるのは CSV、TSV、xlsx、LIFT、TBX、Apertium の .dix、EDICT、JMdict です。`,
  }),
  oldWorkbook: {
    en: 'This is an old .xls workbook, or one with a password. Save it as plain .xlsx or as CSV.',
    ja: 'これは古い .xls 形式か、パスワード付きのブックです。パスワードなしの .xlsx か CSV で保存してください。',
  },
  unknownEncoding: (name: string) => ({
    en: `The encoding ${name} is not known. Save the file as UTF-8.`,
    ja: `文字コード ${name} には対応していません。UTF-8 で保存してください。`,
  }),
  doubtfulEncoding: (names: readonly string[]) => ({
    en: `This file may be in ${listed(names)}. Save it as UTF-8, or name its encoding.`,
    ja: `文字コードが ${names.join('、')} のどれなのか判定できません。UTF-8 で保存するか、文字コードを指定してください。`,
  }),
  notText: {
    en: 'Some bytes here are not text. The file is damaged or in another encoding: save it as UTF-8, or name its encoding.',
    ja: 'ここに文字として読めないバイトがあります。ファイルが壊れているか、別の文字コードです。UTF-8 で保存するか、文字コードを指定してください。',
  },
  missingSide: (source: string, target: string, found: readonly string[]) => ({
    en: `No entry has both ${source} and ${target}. The file has ${found.join(', ')}: choose its source and target.`,
    ja: `${source} と ${target} の両方をもつ項目がありません。このファイルにある言語は ${found.join('、')} です。見出し語の側と訳語の側を選んでください。`,
  }),
  otherLanguage: (found: string, source: string) => ({
    en: `The headwords are in ${quoted(found)}, not ${source}.`,
    ja: `見出し語の言語が ${source} ではなく${quoted(found)}です。`,
  }),
  notLeftOrRight: {
    en: 'The source of a .dix file is left or right.',
    ja: '.dix ファイルの見出し語の側は、left か right で指定してください。',
  },
  unknownSide: {
    en: 'Cannot tell which side holds the headwords. Choose left or right as the source.',
    ja: 'どちらの側が見出し語なのか判定できません。見出し語の側に left か right を選んでください。',
  },
});

/** About a word that is passed over. The rest of the file is imported. */
export const leftOut = defineMessages({
  otherDirection: (word: string, direction: string) => ({
    en: `${quoted(word)} is left out, as r="${direction}" limits it to the other direction.`,
    ja: `${quoted(word)}は r="${direction}" で逆方向に限られているため、取り込みません。`,
  }),
  emptySide: (word: string) => ({
    en: `${quoted(word)} is left out, as one side is empty.`,
    ja: `${quoted(word)}は片側が空のため、取り込みません。`,
  }),
  notContentWord: (word: string, tag: string) => ({
    en: `${quoted(word)} is left out, as ${quoted(tag)} is not the tag of a content word.`,
    ja: `${quoted(word)}は、タグ${quoted(tag)}が内容語のものではないため、取り込みません。`,
  }),
  regularExpression: {
    en: 'A regular expression is left out, as it is not a word.',
    ja: '正規表現は語ではないため、取り込みません。',
  },
  functionWord: (word: string) => ({
    en: `${quoted(word)} is left out, as it is a function word or a classical form.`,
    ja: `${quoted(word)}は機能語か文語の形のため、取り込みません。`,
  }),
  noTranslation: (word: string) => ({
    en: `${quoted(word)} is left out, as it has no translation.`,
    ja: `${quoted(word)}は訳語がないため、取り込みません。`,
  }),
  noGloss: (word: string, language: string) => ({
    en: `${quoted(word)} is left out, as it has no gloss in ${language}.`,
    ja: `${quoted(word)}は ${language} の訳語がないため、取り込みません。`,
  }),
  noTerm: (language: string) => ({
    en: `This concept is left out, as it has no term in ${language}.`,
    ja: `この概念は ${language} の用語がないため、取り込みません。`,
  }),
});

/** About one word or one of its fields. */
export const wordMessages = defineMessages({
  notEdict: {
    en: 'This is not an EDICT line. Write: headword [reading] /translation/',
    ja: 'EDICT の行として読めません。「見出し語 [読み] /訳語/」の形で書いてください。',
  },
  noReb: { en: 'This entry has no reading (<reb>).', ja: 'この項目には読み（<reb>）がありません。' },
  noLexicalUnit: {
    en: 'This entry has no headword (<lexical-unit>).',
    ja: 'この項目には見出し語（<lexical-unit>）がありません。',
  },
  tooManyPairings: (word: string, most: number) => ({
    en: `${quoted(word)} has over ${grouped(most)} pairings of forms and senses.`,
    ja: `${quoted(word)}は、表記と語義の組み合わせが ${grouped(most)} 通りを超えています。`,
  }),
  guessedPos: (label: string) => ({
    en: `${quoted(label)} is not a known part of speech, so one is guessed.`,
    ja: `${quoted(label)}という品詞はないため、品詞を推定します。`,
  }),
  notPos: (text: string) => ({
    en: `${quoted(text)} is not a part of speech. Write ${listed(PARTS_OF_SPEECH)}.`,
    ja: `${quoted(text)}という品詞はありません。名詞、代名詞、固有名詞、数詞、助数詞、接尾辞、接頭辞、動詞、形容詞、形容動詞、判定詞、副詞、連体詞、接続詞、感動詞、記号のいずれかを書いてください。`,
  }),
  notConjugation: (text: string) => ({
    en: `${quoted(text)} is not a conjugation. Write ${listed(CONJUGATIONS)}.`,
    ja: `${quoted(text)}という活用型はありません。五段、一段、サ変、カ変、イ形容詞、ナ形容詞のいずれかを書いてください。`,
  }),
  notRank: (text: string) => ({
    en: `${quoted(text)} is not a number, as a rank must be.`,
    ja: `${quoted(text)}は数ではありません。順位は数で書いてください。`,
  }),
  notYesOrNo: (text: string) => ({
    en: `${quoted(text)} is not yes or no.`,
    ja: `${quoted(text)}ではなく、「はい」か「いいえ」を書いてください。`,
  }),
  wrongNotation: (text: string, example: string) => ({
    en: `Cannot read ${quoted(text)}. Write it like this: ${example}`,
    ja: `${quoted(text)}を読めません。「${example}」のように書いてください。`,
  }),
  pairsExample: { en: 'name=value; name=value', ja: '名前=値; 名前=値' },
  examplesExample: { en: 'sentence => translation', ja: '原文 => 訳文' },

  headwordLength: (most: number) => ({
    en: `A headword must have from 1 to ${grouped(most)} characters.`,
    ja: `見出し語は 1 文字以上 ${grouped(most)} 文字以下にしてください。`,
  }),
  controlCharacter: (word: string) => ({
    en: `${quoted(word)} holds a tab or another control character.`,
    ja: `${quoted(word)}にはタブなどの制御文字が含まれています。`,
  }),
  wrongWayRound: (word: string) => ({
    en: `The translation of ${quoted(word)} is Japanese. Are the two the wrong way round?`,
    ja: `${quoted(word)}の訳語が日本語です。見出し語と訳語が逆ではありませんか。`,
  }),
  readingNotKana: (reading: string) => ({
    en: `The reading ${quoted(reading)} is not kana.`,
    ja: `読み${quoted(reading)}が仮名ではありません。`,
  }),
  unknownWord: (word: string) => ({
    en: `${quoted(word)} has no translation, and is not in the dictionary.`,
    ja: `${quoted(word)}には訳語がなく、辞書にも載っていません。`,
  }),
  undeclared: (field: 'category' | 'frame', name: string) => ({
    en: `This ruleset has no ${field} ${quoted(name)}.`,
    ja: `この規則セットに${field === 'frame' ? '格フレーム' : '意味分類'}${quoted(name)}はありません。`,
  }),
  declareIt: { en: 'Declare it in a rule file.', ja: '規則ファイルで宣言してください。' },
});

/** The fields that a file can hold, clash in or lose. In English each goes by its column's heading. */
export const fieldNames = defineMessages({
  headword: { en: 'headword', ja: '見出し語' },
  reading: { en: 'reading', ja: '読み' },
  pos: { en: 'pos', ja: '品詞' },
  translation: { en: 'translation', ja: '訳語' },
  category: { en: 'category', ja: '意味分類' },
  frame: { en: 'frame', ja: '格フレーム' },
  conjugation: { en: 'conjugation', ja: '活用型' },
  spellings: { en: 'spellings', ja: '異表記' },
  features: { en: 'features', ja: '素性' },
  collocates: { en: 'collocates', ja: '共起語' },
  note: { en: 'note', ja: '備考' },
  examples: { en: 'examples', ja: '例文' },
  rank: { en: 'rank', ja: '順位' },
  hidden: { en: 'hidden', ja: '非表示' },
  extra: { en: 'extra', ja: '取り込んだ欄' },
  'sense-extra': { en: 'sense-extra', ja: '語義の取り込んだ欄' },
  'control characters': { en: 'control characters', ja: '制御文字' },
  'empty translation': { en: 'empty translation', ja: '空の訳語' },
  deletion: { en: 'deletion', ja: '削除' },
});
