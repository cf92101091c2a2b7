import { defineMessages } from '../../locale/catalogue';
import { grouped } from '../../locale/phrasing';
import { fieldNames, quoted } from '../messages';
import type { Column } from '../preview';

export const messages = defineMessages({
  chosenTwice: (column: Column) => ({
    en: `Two columns are chosen as the ${column}. Choose one.`,
    ja: `${fieldNames[column]}に 2 つの列が選ばれています。1 つにしてください。`,
  }),
  headedTwice: (column: Column) => ({
    en: `Two columns are headed as the ${column}. Rename one, or choose the columns.`,
    ja: `${fieldNames[column]}の列が 2 つあります。一方の列名を変えるか、列の対応を指定してください。`,
  }),
  missingColumn: (column: Column) => ({
    en: `Cannot tell which column holds the ${column}. Add a header such as headword, reading, pos, translation, or choose the columns.`,
    ja: `どの列が${fieldNames[column]}なのか判定できません。「見出し語、読み、品詞、訳語」のような見出し行を加えるか、列の対応を指定してください。`,
  }),
  unknownHeader: {
    en: 'This looks like a header, but its names are not known. Choose the header line and the columns.',
    ja: '見出し行のようですが、列名がわかりません。見出し行と列の対応を指定してください。',
  },
  ignoredColumn: (heading: string, number: number) => ({
    en: `Column ${heading ? quoted(heading) : number} is not imported.`,
    ja: `${heading ? `列${quoted(heading)}` : `${number} 列目`}は取り込みません。`,
  }),

  noHeadword: { en: 'This row has no headword.', ja: 'この行には見出し語がありません。' },
  noTranslation: (word: string) => ({
    en: `${quoted(word)} has no translation.`,
    ja: `${quoted(word)}には訳語がありません。`,
  }),
  pastLastColumn: (cell: string) => ({
    en: `${quoted(cell)} is past the last column. Put a cell that holds the separator in quotes.`,
    ja: `${quoted(cell)}が最後の列より右にあります。区切り文字を含むセルは引用符で囲んでください。`,
  }),
  spreadsheetError: (cell: string) => ({
    en: `${cell} is a spreadsheet's error, not a word.`,
    ja: `${cell} は表計算ソフトのエラー値で、語ではありません。`,
  }),
  questionMarks: (cell: string) => ({
    en: `${quoted(cell)} has question marks in place of its letters. Save the sheet as .xlsx or as CSV UTF-8.`,
    ja: `${quoted(cell)}は文字が「?」に化けています。シートを .xlsx か「CSV UTF-8」で保存してください。`,
  }),
  severalLines: (cell: string) => ({
    en: `${quoted(cell)} runs over several lines. Is a quotation mark missing?`,
    ja: `${quoted(cell)}が複数の行にまたがっています。引用符が抜けていませんか。`,
  }),
  unclosedQuote: {
    en: 'A quotation mark opens in this row and is never closed.',
    ja: 'この行で始まる引用符が閉じられていません。',
  },

  notWorkbook: (member: string) => ({
    en: `This is not an xlsx workbook: it has no ${member}.`,
    ja: `${member} がないため、xlsx のブックとしては読めません。`,
  }),
  noSuchSheet: (wanted: string, sheets: readonly string[]) => ({
    en: `There is no sheet ${quoted(wanted)}. The workbook has ${sheets.join(', ')}.`,
    ja: `シート${quoted(wanted)}はありません。このブックのシートは${sheets.map(quoted).join('')}です。`,
  }),
  otherSheets: (read: string, others: readonly string[]) => ({
    en: `Only the sheet ${quoted(read)} is read, not ${others.map(quoted).join(', ')}.`,
    ja: `シート${quoted(read)}だけを読み込みます。${others.map(quoted).join('')}は読み込みません。`,
  }),
  tooManyRows: (most: number) => ({
    en: `A sheet holds at most ${grouped(most)} rows. Export as CSV instead.`,
    ja: `1 枚のシートに入るのは ${grouped(most)} 行までです。CSV で書き出してください。`,
  }),
});
