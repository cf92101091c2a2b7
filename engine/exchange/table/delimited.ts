import { CsvError, type Parser, parse } from 'csv-parse';
import { withoutFormulaGuard, writtenCell } from '../../formats/cells';
import { FormatError } from '../../formats/encoding';
import { RECORD_CHARACTERS, recordTooLong } from '../../formats/record-limit';
import type { Entry } from '../../lexicon/entry';
import type { Reading, Source } from '../draft';
import { headOf, textOf } from '../text';
import { messages } from './messages';
import { TableReader, tableOf } from './rows';

const SEPARATORS = ['\t', ',', ';', '|'];
/** Excel's way to name the separator, on a first line of its own. */
const SEPARATOR_LINE = /^"?sep=(.)"?\n/i;

/** The separator that parts most of the first lines into the same number of cells. */
export function separatorOf(head: string): string {
  const named = SEPARATOR_LINE.exec(head)?.[1];
  if (named) return named;
  const lines = head.replace(/(?<=^|[\t,;|\n] ?)"(?:[^"]|"")*"/g, 'x').split('\n', 30);
  const scores = SEPARATORS.map((separator) => {
    const widths = lines.map((line) => line.split(separator).length).filter((width) => width > 1);
    const agreeing = Math.max(0, ...widths.map((width) => widths.filter((other) => other === width).length));
    return widths.length + agreeing / 100;
  });
  const best = Math.max(...scores);
  return best > 0 ? (SEPARATORS[scores.indexOf(best)] ?? ',') : ',';
}

/** Some programs put a space after each separator, even before a quotation mark. */
function isPadded(head: string, separator: string): boolean {
  return separator !== '\t' && head.includes(`${separator} "`) && !head.includes(`${separator}"`);
}

async function feed(parser: Parser, texts: AsyncIterable<string>): Promise<void> {
  const step = (start: (done: (error?: Error | null) => void) => void): Promise<void> =>
    new Promise((resolve, reject) => start((error) => (error ? reject(error) : resolve())));
  // A fault also reaches the callback of the step that met it.
  parser.resume().on('error', () => undefined);
  for await (const text of texts) await step((done) => parser.write(text, done));
  await step((done) => parser.end(done));
}

export async function readDelimited(source: Source, reading: Reading): Promise<void> {
  const head = await headOf(source, reading);
  const delimiter = reading.options.format === 'tsv' ? '\t' : separatorOf(head);
  const table = new TableReader(reading);
  let line = 1;
  const parser = parse({
    delimiter,
    record_delimiter: '\n',
    relax_column_count: true,
    relax_quotes: true,
    ltrim: isPadded(head, delimiter),
    max_record_size: RECORD_CHARACTERS,
    on_record(cells: string[], { lines }) {
      if (line > 1 || !SEPARATOR_LINE.test(head)) table.add(cells.map(withoutFormulaGuard), line);
      line = lines + 1;
      return null;
    },
  });
  // The parser's own limit counts what is in the cells, and would pass a row of endless empty ones.
  async function* bounded(): AsyncGenerator<string> {
    let since = { line, characters: 0 };
    for await (const text of textOf(source, reading)) {
      since = { line, characters: (since.line === line ? since.characters : 0) + text.length };
      if (since.characters > RECORD_CHARACTERS) throw recordTooLong(line);
      yield text;
    }
  }
  try {
    await feed(parser, bounded());
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    if (error.code === 'CSV_MAX_RECORD_SIZE') throw recordTooLong(line);
    throw new FormatError(line, messages.unclosedQuote);
  }
  table.finish();
}

export function* writeDelimited(entries: readonly Entry[], separator: ',' | '\t'): Generator<string> {
  // Excel reads a CSV file as UTF-8 only after a byte-order mark.
  if (separator === ',') yield '\ufeff';
  const needsQuotes = separator === ',' ? /[",;\t\n\r]/ : /["\t\n\r]/;

  for (const row of tableOf(entries))
    yield `${row.map((cell) => writtenCell(cell, needsQuotes)).join(separator)}\n`;
}
