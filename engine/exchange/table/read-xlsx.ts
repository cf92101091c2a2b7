import { FormatError } from '../../formats/encoding';
import { decodeStream } from '../../formats/lines';
import { childOf, childrenOf, type Element, localName, rawText } from '../../formats/xml/element';
import { readRecords } from '../../formats/xml/records';
import type { Reading, Source } from '../draft';
import type { Layout } from '../preview';
import { UnclearColumns } from './columns';
import { messages } from './messages';
import { MOST_COLUMNS, TableReader } from './rows';

interface Sheet {
  readonly name: string;
  readonly member: string;
  readonly isHidden: boolean;
}

/** The root element of each kind of member, by the element that is read from it. */
const ROOTS = { sheet: 'workbook', Relationship: 'Relationships', si: 'sst', row: 'worksheet' };

async function readMember(
  source: Source,
  member: string,
  record: keyof typeof ROOTS,
  visit: (record: Element) => void,
): Promise<void> {
  const chunks = source.members?.get(member);
  if (!chunks) throw new FormatError(1, messages.notWorkbook(member));
  const format = { format: 'xlsx', roots: [ROOTS[record]], records: [record], visit };
  await readRecords(decodeStream(chunks()), format);
}

/** A string's runs, without `rPh`, the furigana that Japanese Excel stores with whatever was typed. */
function stringOf(item: Element | undefined): string {
  return childrenOf(item, 't', 'r')
    .map((run) => rawText(localName(run.name) === 't' ? run : childOf(run, 't')))
    .join('')
    .replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)))
    .replace(/\r\n?/g, '\n');
}

async function readContents(source: Source): Promise<{ sheets: Sheet[]; strings: string[] }> {
  const listed: Element[] = [];
  await readMember(source, 'xl/workbook.xml', 'sheet', (sheet) => listed.push(sheet));
  const members = new Map<string | undefined, string>();
  let shared: string | undefined;
  await readMember(source, 'xl/_rels/workbook.xml.rels', 'Relationship', ({ attributes }) => {
    const { Id, Type = '', Target = '' } = attributes;
    const member = Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`;
    if (Type.endsWith('/worksheet')) members.set(Id, member);
    if (Type.endsWith('/sharedStrings')) shared = member;
  });
  const strings: string[] = [];
  if (shared && source.members?.has(shared))
    await readMember(source, shared, 'si', (item) => strings.push(stringOf(item)));
  const sheets = listed.flatMap(({ attributes }) => {
    const member = members.get(Object.entries(attributes).find(([name]) => name.endsWith(':id'))?.[1]);
    return member
      ? { name: attributes.name ?? '', member, isHidden: /hidden/i.test(attributes.state ?? '') }
      : [];
  });
  return { sheets, strings };
}

/** A formula gives the value that was last computed for it. */
function cellsOf(row: Element, strings: readonly string[]): string[] {
  const cells: string[] = [];
  for (const cell of childrenOf(row, 'c')) {
    const letters = /^[A-Z]{1,3}/.exec(cell.attributes.r ?? '')?.[0] ?? '';
    const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
    const value = rawText(childOf(cell, 'v'));
    const type = cell.attributes.t;
    let text = type === 'inlineStr' ? stringOf(childOf(cell, 'is')) : value;
    if (type === 's' && value !== '') text = strings[Number(value)] ?? '#REF!';
    if (type === 'b') text = value === '1' ? 'true' : 'false';
    if ((text === '' && column > 0) || column > MOST_COLUMNS) continue;
    while (cells.length < column - 1) cells.push('');
    cells.push(text);
  }
  return cells;
}

/** Ends the reading of a sheet that has shown what was wanted of it. */
class SeenEnough extends Error {}

async function holdsAnything(
  source: Source,
  { member }: Sheet,
  strings: readonly string[],
): Promise<boolean> {
  try {
    await readMember(source, member, 'row', (row) => {
      if (cellsOf(row, strings).some((cell) => cell.trim())) throw new SeenEnough();
    });
    return false;
  } catch (error) {
    if (error instanceof SeenEnough) return true;
    throw error;
  }
}

async function readSheet(
  source: Source,
  { name, member }: Sheet,
  strings: readonly string[],
  reading: Reading,
): Promise<void> {
  reading.layout.sheet = name;
  const table = new TableReader(reading);
  let line = 0;
  await readMember(source, member, 'row', (row) => {
    line = /^[1-9]\d{0,8}$/.test(row.attributes.r ?? '') ? Number(row.attributes.r) : line + 1;
    table.add(cellsOf(row, strings), line);
  });
  table.finish();
}

/** Reads the sheet that was asked for, or else the first visible one whose columns can be told, past any cover sheet. */
export async function readXlsx(source: Source, reading: Reading): Promise<void> {
  const { sheets, strings } = await readContents(source);
  const wanted = reading.options.sheet;
  const names = sheets.map(({ name }) => name);
  reading.layout.sheets = names;
  if (wanted !== undefined && !names.includes(wanted))
    throw new FormatError(1, messages.noSuchSheet(wanted, names));
  const inUse: Sheet[] = [];
  for (const sheet of sheets) {
    const isCandidate = wanted === undefined ? !sheet.isHidden : sheet.name === wanted;
    if (isCandidate && (await holdsAnything(source, sheet, strings))) inUse.push(sheet);
  }
  let first: { error: UnclearColumns; layout: Layout } | undefined;
  for (const sheet of inUse) {
    try {
      await readSheet(source, sheet, strings, reading);
    } catch (error) {
      if (!(error instanceof UnclearColumns)) throw error;
      first ??= { error, layout: { ...reading.layout } };
      continue;
    }
    const others = inUse.filter((other) => other !== sheet).map(({ name }) => name);
    if (others.length > 0) reading.warn(1, messages.otherSheets(sheet.name, others));
    return;
  }
  if (!first) return;
  Object.assign(reading.layout, first.layout);
  throw first.error;
}
