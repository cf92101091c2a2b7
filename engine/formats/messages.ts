import { defineMessages } from '../locale/catalogue';
import type { Languages } from './segment';

/** Why XML is not well-formed, by the parser's own words for it. The first that fits counts. */
const XML_FAULTS_IN_JAPANESE: readonly (readonly [RegExp, string])[] = [
  [/unclosed tag|unexpected end/, '閉じられていないタグがあります。ファイルが途中で切れていませんか。'],
  [/close tag|closing tag/, '終了タグが開始タグと対応していません。'],
  [/entity/, '実体参照が正しくありません。「&」は「&amp;」と書いてください。'],
  [/attribute/, '属性の書き方が正しくありません。'],
  [/root/, '全体を囲む要素が 1 つだけ必要です。'],
  [/disallowed character/, 'ここには書けない文字があります。'],
];

export const messages = defineMessages({
  notInEncoding: (encoding: string) => ({
    en: `This line is not valid ${encoding}. The file is damaged or in another encoding; save it as UTF-8.`,
    ja: `この行は ${encoding} として読めません。ファイルが壊れているか、別の文字コードです。UTF-8 で保存してください。`,
  }),
  recordTooLong: (millions: number) => ({
    en: `The entry here is past the limit of ${millions} million characters.`,
    ja: `ここにある項目は、上限の ${millions * 100} 万文字を超えています。`,
  }),

  malformedXml: (fault: string) => ({
    en: `This is not well-formed XML: ${fault}`,
    ja: `XML の形式が正しくありません。${XML_FAULTS_IN_JAPANESE.find(([words]) => words.test(fault))?.[1] ?? ''}`,
  }),
  wrongRoot: (format: string, root: string) => ({
    en: `This is not ${format}: it starts with <${root}>.`,
    ja: `<${root}> で始まっているため、${format} としては読めません。`,
  }),
  nestedTooDeep: (levels: number) => ({
    en: `Elements are nested past the limit of ${levels} levels.`,
    ja: `要素の入れ子が、上限の ${levels} 段を超えています。`,
  }),
  externalEntity: (name: string) => ({
    en: `The entity &${name}; is external, and is never read.`,
    ja: `&${name}; は外部実体なので、読み込みません。`,
  }),
  entitiesTooLarge: (millions: number, levels: number) => ({
    en: `Entities expand past the limit of ${millions} million characters or ${levels} levels.`,
    ja: `実体の展開が、上限の ${millions * 100} 万文字または ${levels} 段を超えています。`,
  }),

  noUnit: ({ source, target }: Languages, found: readonly string[]) => ({
    en: `No unit has both ${source} and ${target}. The file has ${found.join(', ')}.`,
    ja: `${source} と ${target} の両方をもつ翻訳単位がありません。このファイルにある言語は ${found.join('、')} です。`,
  }),
  emptyCell: ({ source, target }: Languages) => ({
    en: `This row has an empty cell. If it is a title, remove it, or add a header row that names the columns ${source} and ${target}.`,
    ja: `この行には空のセルがあります。表題であれば削除するか、列名を ${source} と ${target} にした見出し行を加えてください。`,
  }),
  swappedColumns: ({ source, target }: Languages) => ({
    en: `The references seem to come first. Swap the columns, or add a header row that names the columns ${source} and ${target}.`,
    ja: `参照訳が先の列にあるようです。列を入れ替えるか、列名を ${source} と ${target} にした見出し行を加えてください。`,
  }),
  noTab: {
    en: 'This line has no tab before its reference. Write the source, a tab, and the reference.',
    ja: 'この行には参照訳の前のタブがありません。原文、タブ、参照訳の順に書いてください。',
  },
  noSentences: { en: 'This file has no sentences.', ja: 'このファイルには文がありません。' },
});
