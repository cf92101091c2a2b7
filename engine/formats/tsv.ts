import { CsvError, parse } from 'csv-parse/sync';
import { FormatError } from './encoding';
import { namesOfLanguage } from './language-codes';
import { messages } from './messages';
import type { Languages, Segment } from './segment';

const SOURCE_HEADINGS = ['source', 'src', 'original', '原文'];
const REFERENCE_HEADINGS = ['reference', 'ref', 'target', 'tgt', 'translation', '訳文', '訳', '参照訳'];

interface Row {
  readonly cells: readonly string[];
  readonly line: number;
}

/** The columns that a row names, if it is a header. */
function columnsOf({ cells }: Row, languages: Languages): [number, number] | undefined {
  const find = (headings: readonly string[]): number =>
    cells.findIndex((cell) =>
      headings.some((heading) => heading.toLowerCase() === cell.trim().toLowerCase()),
    );
  const source = find([...SOURCE_HEADINGS, ...namesOfLanguage(languages.source)]);
  const reference = find([...REFERENCE_HEADINGS, ...namesOfLanguage(languages.target)]);
  return source >= 0 && reference >= 0 && source !== reference ? [source, reference] : undefined;
}

const QUOTED = /^"(?:[^"]|"")*"$/;

/**
 * In plain TSV a quotation mark is part of the sentence. A spreadsheet quotes the cell and doubles
 * the mark, and some programs quote every cell; either shows over the file as a whole.
 */
function isQuoted(rows: readonly Row[]): boolean {
  const cells = rows.flatMap((row) => row.cells).filter((cell) => cell !== '');
  const marked = cells.filter((cell) => cell.includes('"'));
  if (!marked.every((cell) => QUOTED.test(cell))) return false;
  return marked.length === cells.length || marked.some((cell) => cell.slice(1, -1).includes('""'));
}

function unquote(cell: string): string {
  return QUOTED.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell;
}

function isFilled({ cells }: Row): boolean {
  return cells.some((cell) => cell.trim() !== '');
}

function plainRows(text: string): Row[] {
  const rows = text
    .split(/\r\n|\n|\r/)
    .map((line, index) => ({ cells: line.split('\t'), line: index + 1 }))
    .filter(isFilled);
  return isQuoted(rows) ? rows.map((row) => ({ ...row, cells: row.cells.map(unquote) })) : rows;
}

/** As a spreadsheet writes them, with line breaks and separators in quoted cells. None if the quoting is not that. */
function spreadsheetRows(text: string, delimiter: string): Row[] {
  const rows: Row[] = [];
  let line = 1;
  try {
    parse(text.replace(/\r\n?/g, '\n'), {
      delimiter,
      record_delimiter: '\n',
      relax_column_count: true,
      on_record(cells: string[], { lines }) {
        rows.push({ cells: cells.map((cell) => cell.replace(/\s*\n\s*/g, ' ')), line });
        line = lines + 1;
        return null;
      },
    });
  } catch (error) {
    if (error instanceof CsvError) return [];
    throw error;
  }
  return rows.filter(isFilled);
}

/**
 * Plain TSV where that can be meant. Otherwise a spreadsheet's rows, if each is as wide as the header, or
 * is a pair: a sentence must never be cut short at a comma of its own.
 */
function readRows(text: string, languages: Languages): Row[] {
  const plain = plainRows(text);
  if (plain.every(({ cells }) => cells.length > 1)) return plain;
  for (const separator of text.includes('\t') ? '\t' : ',;') {
    const rows = spreadsheetRows(text, separator);
    const width = rows[0] && (separator === '\t' || columnsOf(rows[0], languages)) ? rows[0].cells.length : 2;
    if (rows.length > 0 && width > 1 && rows.every(({ cells }) => cells.length === width)) return rows;
  }
  return plain;
}

function isWrittenInLatin(language: string): boolean | undefined {
  try {
    return new Intl.Locale(language).maximize().script === 'Latn';
  } catch {
    return undefined;
  }
}

/** Columns the wrong way round show where just one of the two languages is written in Latin letters. */
function looksSwapped(segments: readonly Segment[], languages: Languages): boolean {
  const [source, target] = [languages.source, languages.target].map(isWrittenInLatin);
  const isLatin = (text: string): boolean => !/[^\P{L}\p{Script=Latin}]/u.test(text);
  const swapped = segments.filter(
    (row) => isLatin(row.source) === target && isLatin(row.reference) === source,
  );
  return source !== target && swapped.length > segments.length / 2;
}

/** Without a header, a title or a swap of the columns would be scored as though it were meant. */
function checkHeaderless(segments: readonly Segment[], languages: Languages): void {
  const [first] = segments;
  if (!first) return;

  if (first.source.trim() === '' || first.reference.trim() === '') {
    throw new FormatError(first.line, messages.emptyCell(languages));
  }
  if (looksSwapped(segments, languages)) {
    throw new FormatError(first.line, messages.swappedColumns(languages));
  }
}

/** How far down a header may stand, below a title. */
const HEADER_ROWS = 5;

/** Source, tab, reference. Empty rows and further columns are passed over, as are a header and a title above it. */
export function readTsv(text: string, languages: Languages): Segment[] {
  const rows = readRows(text, languages);
  const first = rows
    .slice(0, HEADER_ROWS)
    .findIndex(({ cells }) => cells.filter((cell) => cell.trim()).length > 1);
  const columns = rows[first] && columnsOf(rows[first], languages);
  const [sourceColumn, referenceColumn] = columns ?? [0, 1];
  const segments = rows.slice(columns ? first + 1 : 0).map(({ cells, line }) => {
    const source = cells[sourceColumn];
    const reference = cells[referenceColumn];
    if (source === undefined || reference === undefined) {
      throw new FormatError(line, messages.noTab);
    }
    return { source, reference, line };
  });
  if (!columns) checkHeaderless(segments, languages);
  return segments;
}
