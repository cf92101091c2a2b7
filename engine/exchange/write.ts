import type { Languages } from '../formats/segment';
import { UNWRITABLE } from '../formats/xml/element';
import type { Entry, Sense } from '../lexicon/entry';
import { writeDix } from './dix';
import { entryFields, senseFields } from './fields';
import { CONCEPT_ID } from './ids';
import { writeLift } from './lift/write-lift';
import { COLUMNS, type Column, type ExportFormat, type Loss } from './preview';
import { writeDelimited } from './table/delimited';
import { writeXlsx } from './table/write-xlsx';
import { writeTbx } from './tbx';

interface Writer {
  readonly holds: readonly Column[];
  /** A key of a sense's `extra` that it holds, though it holds no other. */
  readonly keeps?: string;
  /** Characters that the format has no way to write. */
  readonly drops?: RegExp;
  write(entries: readonly Entry[], languages: Languages): Iterable<string | Uint8Array>;
}

const PAIR: readonly Column[] = ['headword', 'pos', 'translation', 'note'];
/** A reader takes these for damage. */
const NOT_TEXT = /[\0\ufffd\p{Cs}]/gu;
const NOT_XML = new RegExp(`${UNWRITABLE.source}|\ufffd`, 'gu');

const WRITERS: Record<ExportFormat, Writer> = {
  csv: { holds: COLUMNS, drops: NOT_TEXT, write: (entries) => writeDelimited(entries, ',') },
  tsv: { holds: COLUMNS, drops: NOT_TEXT, write: (entries) => writeDelimited(entries, '\t') },
  xlsx: { holds: COLUMNS, write: writeXlsx },
  lift: { holds: COLUMNS, drops: NOT_XML, write: writeLift },
  tbx: {
    holds: [...PAIR, 'reading', 'spellings', 'category'],
    keeps: CONCEPT_ID,
    drops: NOT_XML,
    write: writeTbx,
  },
  dix: { holds: PAIR, drops: NOT_XML, write: writeDix },
};

/** A format of word pairs has no place for a hidden word, or for a sense with no translation. */
function writable(entries: readonly Entry[], { holds }: Writer): readonly Entry[] {
  if (holds.includes('hidden')) return entries;
  return entries
    .filter(({ hidden }) => !hidden)
    .map((entry) => ({ ...entry, senses: entry.senses.filter(({ translation }) => translation.trim()) }));
}

function lostFrom(entry: Entry, { holds, keeps = '', drops }: Writer): Set<Loss['field']> {
  const lost = new Set<Loss['field']>();
  const unkept = (sense: Sense): Sense =>
    sense.extra?.[keeps] && Object.keys(sense.extra).length === 1 ? { ...sense, extra: undefined } : sense;
  for (const fields of [entryFields(entry), ...entry.senses.map(unkept).map(senseFields)]) {
    for (const column of Object.keys(fields) as Column[]) {
      const text = fields[column];
      if (!text) continue;
      if (!holds.includes(column)) lost.add(column);
      else if (drops && text.search(drops) >= 0) lost.add('control characters');
    }
  }
  const isUntranslated =
    entry.senses.length === 0 || entry.senses.some(({ translation }) => !translation.trim());
  if (isUntranslated && !entry.hidden && !holds.includes('hidden')) lost.add('empty translation');
  return lost;
}

/** What these entries have that the format cannot hold. */
export function lossesOf(entries: readonly Entry[], format: ExportFormat): Loss[] {
  const counts = new Map<Loss['field'], number>();
  for (const entry of entries) {
    for (const field of lostFrom(entry, WRITERS[format])) counts.set(field, (counts.get(field) ?? 0) + 1);
  }
  return [...counts]
    .map(([field, count]) => ({ field, entries: count }))
    .sort((a, b) => (a.field < b.field ? -1 : 1));
}

const CHUNK_CHARACTERS = 65_536;

/** The file's bytes, in pieces. Text is UTF-8. */
export function* writeDictionary(
  entries: readonly Entry[],
  format: ExportFormat,
  languages: Languages,
): Generator<Uint8Array> {
  const writer = WRITERS[format];
  const encode = (text: string): Uint8Array =>
    new TextEncoder().encode(writer.drops ? text.replace(writer.drops, '') : text);
  let text = '';
  for (const piece of writer.write(writable(entries, writer), languages)) {
    if (typeof piece === 'string') text += piece;
    else yield piece;
    if (text.length < CHUNK_CHARACTERS) continue;
    yield encode(text);
    text = '';
  }
  if (text !== '') yield encode(text);
}
