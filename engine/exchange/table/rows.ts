import type { Entry } from '../../lexicon/entry';
import type { Draft, Reading } from '../draft';
import { cellsOf, draftOf, FieldError, type Fields } from '../fields';
import { COLUMNS } from '../preview';
import { type Mapping, mapColumns, type Row } from './columns';
import { messages } from './messages';

/** The columns are worked out from this many rows. */
const SAMPLE_ROWS = 50;
export const MOST_COLUMNS = 1_000;
const SPREADSHEET_ERROR = /^#(?:N\/A|REF!|NAME\?|VALUE!|DIV\/0!|NUM!|NULL!)$/;

/** What a spreadsheet writes for letters that its code page lacks. */
const LOST_LETTERS = /^\?\?+$|^\?+\p{Script=Han}/u;

/** A semicolon that is not in a short bracketed remark, and does not end an HTML entity. */
const BETWEEN_SENSES = /(?<!&#?\w{1,8})[;；](?![^(（]{0,80}[)）])/;

/** Turns the rows of a table, in whichever format, into drafts. */
export class TableReader {
  readonly #sample: Row[] = [];
  #mapping: Mapping | undefined;
  #headings = '';

  constructor(readonly reading: Reading) {}

  add(cells: readonly string[], line: number): void {
    const row = { cells: cells.slice(0, MOST_COLUMNS).map((cell) => cell.trim()), line };
    if (!row.cells.some(Boolean)) return;
    if (this.#mapping) this.#read(row, this.#mapping);
    else if (this.#sample.push(row) >= SAMPLE_ROWS) this.finish();
  }

  finish(): void {
    if (this.#mapping || this.#sample.length === 0) return;
    const mapping = mapColumns(this.#sample, this.reading);
    this.#mapping = mapping;
    this.#headings = this.#sample.find(({ line }) => line === mapping.header)?.cells.join('\t') ?? '';
    for (const [index, { heading, samples }] of (this.reading.layout.columns ?? []).entries()) {
      if (mapping.columns[index] !== 'ignore' || samples.length === 0 || this.reading.options.columns)
        continue;
      this.reading.warn(mapping.header || 1, messages.ignoredColumn(heading, index + 1));
    }
    for (const row of this.#sample) this.#read(row, mapping);
  }

  #read({ cells, line }: Row, mapping: Mapping): void {
    // Tables that were joined end to end repeat their header.
    if (line <= mapping.start || cells.join('\t') === this.#headings) return;
    try {
      this.#addDraft(fieldsOf(cells, mapping), line, mapping);
    } catch (error) {
      if (!(error instanceof FieldError)) throw error;
      this.reading.refuse(line, error.message);
    }
  }

  #addDraft(fields: Fields, line: number, { columns, isExport }: Mapping): void {
    if (!fields.headword) throw new FieldError(messages.noHeadword);
    const draft = draftOf(fields, line);
    const whole = isExport && draft.pos !== undefined;
    if (columns.includes('translation') && !fields.translation && !draft.hidden) {
      const message = messages.noTranslation(fields.headword);
      if (!whole || draft.senses.length > 0) throw new FieldError(message);
      this.reading.warn(line, message);
    }
    this.reading.drafts.push(whole ? { ...draft, whole } : withListedSenses(draft));
  }
}

/** Glossaries list several translations in one cell: `shoebill; whalehead`. */
function withListedSenses(draft: Draft): Draft {
  const [sense] = draft.senses;
  const listed = sense?.translation?.split(BETWEEN_SENSES).flatMap((part) => part.trim() || []) ?? [];
  if (listed.length < 2) return draft;
  return { ...draft, senses: listed.map((translation) => ({ ...sense, translation })) };
}

function fieldsOf(cells: readonly string[], { columns, header, isExport }: Mapping): Fields {
  const fields: Fields = {};
  for (const [index, cell] of cells.entries()) {
    const column = columns[index];
    if (column && column !== 'ignore') fields[column] = cell;
    else if (!column && cell && header > 0) {
      throw new FieldError(messages.pastLastColumn(cell));
    }
  }
  for (const cell of isExport ? [] : [fields.headword ?? '', fields.translation ?? '']) {
    if (SPREADSHEET_ERROR.test(cell)) throw new FieldError(messages.spreadsheetError(cell));
    if (LOST_LETTERS.test(cell)) throw new FieldError(messages.questionMarks(cell));
    if (cell.includes('\n')) throw new FieldError(messages.severalLines(cell));
  }
  return fields;
}

/** A header, then a row for each sense. What belongs to the whole entry stands in its first row. */
export function* tableOf(entries: readonly Entry[]): Generator<string[]> {
  yield [...COLUMNS];
  for (const entry of entries) {
    for (let index = 0; index < Math.max(1, entry.senses.length); index++) yield cellsOf(entry, index);
  }
}
