import { namesFor, parseLabel } from '../../dictionary/guessing/labels';
import { isJapanese, isKana } from '../../dictionary/guessing/word-shape';
import { FormatError } from '../../formats/encoding';
import { namesOfLanguage } from '../../formats/language-codes';
import type { Reading } from '../draft';
import { COLUMNS, type Column, type ColumnChoice } from '../preview';
import { messages } from './messages';

/** Cells are trimmed. In a workbook, `line` is the number of the row. */
export interface Row {
  readonly cells: readonly string[];
  readonly line: number;
}

export interface Mapping {
  readonly columns: readonly ColumnChoice[];
  /** The header's line, or 0. */
  readonly header: number;
  /** Rows up to this line hold no words. */
  readonly start: number;
  /** The header is that of Tsugiki's own export. */
  readonly isExport: boolean;
}

/** The table may be no list of words at all. */
export class UnclearColumns extends FormatError {}

const byName = namesFor<Column>([
  ...COLUMNS.map((column) => [column, column] as const),
  ['headword', 'headwords 見出し語 見出し 見出語 lemma lexeme'],
  [
    'reading',
    'readings 読み よみ ヨミ 読み方 読み仮名 よみがな ふりがな フリガナ kana yomi furigana pronunciation',
  ],
  ['pos', '品詞 part-of-speech word-class'],
  ['translation', 'translations 訳語 訳 対訳 翻訳'],
  ['category', 'カテゴリ カテゴリー 意味分類 分類 意味カテゴリ semantic-category'],
  ['frame', '格フレーム 文型 case-frame'],
  ['conjugation', '活用 活用型 conjugation-type'],
  ['spellings', 'spelling variants 異表記 別表記'],
  ['features', '素性'],
  ['note', 'notes comment comments remarks 備考 メモ 注 注記'],
  ['examples', 'example 例文 用例'],
]);

/** As `namesFor` takes them. */
function languageNames(code: string): string {
  return namesOfLanguage(code)
    .map((name) => name.replaceAll(' ', '-'))
    .join(' ');
}

/** Vaguer headings count only where no column has the exact one. */
function headingReader({ options, languages }: Reading): (cells: readonly string[]) => ColumnChoice[] {
  const byHint = namesFor<Column>([
    [
      'headword',
      `word term source source-term 単語 用語 語 原語 表記 漢字 kanji ${languageNames(options.source ?? languages.source)}`,
    ],
    [
      'translation',
      `gloss meaning target target-term 意味 英訳 ${languageNames(options.target ?? languages.target)}`,
    ],
  ]);
  return (cells) => {
    const columns = cells.map((): ColumnChoice => 'ignore');
    const withoutRemark = (cell: string): Column | undefined => byName(cell.split(/[(（]/)[0] ?? '');
    for (const name of [byName, withoutRemark, byHint]) {
      for (const [index, cell] of cells.entries()) {
        const column = cell && columns[index] === 'ignore' ? name(cell) : undefined;
        if (column && !columns.includes(column)) columns[index] = column;
      }
    }
    return columns;
  };
}

function filled(row: Row): number {
  return row.cells.filter(Boolean).length;
}

function samplesOf(rows: readonly Row[], index: number): string[] {
  return rows.flatMap(({ cells }) => cells[index] || []);
}

/** For a table with no header. A column is named only where no other could be meant. */
function columnsByContent(rows: readonly Row[], width: number): ColumnChoice[] {
  const columns = Array.from({ length: width }, (): ColumnChoice => 'ignore');
  const fitting = (test: (cell: string) => unknown): number[] =>
    [...columns.keys()].filter((index) => {
      const samples = samplesOf(rows, index);
      return columns[index] === 'ignore' && samples.filter(test).length > samples.length * 0.7;
    });
  const name = (column: Column, [index, other]: number[]): void => {
    if (index !== undefined && other === undefined) columns[index] = column;
  };
  if (width > 2) name('pos', fitting(parseLabel));
  name('headword', fitting(isJapanese).slice(0, 1));
  if (width > 2) name('reading', fitting(isKana));
  const texts = fitting((cell) => /\p{L}/u.test(cell));
  // The documented order of the columns settles which of two is the translation.
  name('translation', columns.slice(0, 3).join() === 'headword,reading,pos' ? texts.slice(0, 1) : texts);
  return columns;
}

/** In a table with no header. A lone Japanese cell may be a word that lacks its translation, and so is no title. */
function endOfTitle(rows: readonly Row[]): number {
  const firstWord = rows.findIndex((row) => filled(row) > 1 || row.cells.some(isJapanese));
  return rows[firstWord - 1]?.line ?? 0;
}

function checkColumns(columns: readonly ColumnChoice[], header: Row | undefined, line: number): void {
  const named = columns.filter((column) => column !== 'ignore');
  const repeated = named.find((column, index) => named.indexOf(column) < index);
  if (repeated) throw new FormatError(line, messages.chosenTwice(repeated));
  const missing = named.includes('headword') ? 'translation' : 'headword';
  if (named.includes('headword') && (header ? named.length > 1 : named.includes('translation'))) return;

  throw new UnclearColumns(line, messages.missingColumn(missing));
}

/** Works out the header and the columns from a table's first rows, and notes them for the preview. */
export function mapColumns(rows: readonly Row[], reading: Reading): Mapping {
  const { options, layout } = reading;
  const readHeadings = headingReader(reading);
  const named = (row: Row): number => readHeadings(row.cells).filter((column) => column !== 'ignore').length;
  // A title fills fewer cells than the header below it, and names fewer columns.
  const top = rows.slice(0, 12);
  const first = top.find((row) => filled(row) > 1);
  const most = Math.max(...top.map(named));
  const isHeader = (row: Row): boolean => named(row) === most && (most > 1 || row === first) && most > 0;
  const header =
    options.header === undefined ? top.find(isHeader) : rows.find(({ line }) => line === options.header);
  const start = options.header ?? header?.line ?? endOfTitle(top);
  const body = rows.filter(({ line }) => line > start);
  const width = Math.max(...rows.map(({ cells }) => cells.findLastIndex(Boolean) + 1));
  const columns = options.columns ?? (header ? readHeadings(header.cells) : columnsByContent(body, width));

  layout.header = options.header ?? header?.line ?? 0;
  layout.columns = Array.from({ length: width }, (_, index) => ({
    heading: header?.cells[index] ?? '',
    holds: columns[index] ?? 'ignore',
    samples: samplesOf(body, index).slice(0, 3),
  }));
  const line = header?.line ?? rows[0]?.line ?? 1;
  checkColumns(columns, header, line);
  if (options.columns) return { columns, header: layout.header, start, isExport: false };

  // A second column of remarks is only left out, as any other column is.
  const twice = header?.cells
    .map((cell, index) => columns[index] === 'ignore' && byName(cell))
    .find((column) => column && column !== 'note');
  if (twice) throw new FormatError(line, messages.headedTwice(twice));
  if (
    !header &&
    options.header === undefined &&
    !isJapanese(first?.cells[columns.indexOf('headword')] ?? '')
  ) {
    throw new FormatError(line, messages.unknownHeader);
  }
  return {
    columns,
    header: layout.header,
    start,
    isExport: COLUMNS.every((column) => columns.includes(column)),
  };
}
