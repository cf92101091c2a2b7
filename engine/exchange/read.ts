import { FormatError } from '../formats/encoding';
import { readDix } from './dix';
import type { Reading, Source } from './draft';
import { EDICT_LINE, readEdict } from './edrdg/edict';
import { readJmdict } from './edrdg/jmdict';
import { readLift } from './lift/read-lift';
import { fileMessages } from './messages';
import type { ImportFormat } from './preview';
import { readDelimited, separatorOf } from './table/delimited';
import { readXlsx } from './table/read-xlsx';
import { readTbx } from './tbx';
import { firstChunk, headOf } from './text';

const READERS: Record<ImportFormat, (source: Source, reading: Reading) => Promise<void>> = {
  csv: readDelimited,
  tsv: readDelimited,
  xlsx: readXlsx,
  lift: readLift,
  tbx: readTbx,
  dix: readDix,
  edict: readEdict,
  edict2: readEdict,
  jmdict: readJmdict,
};

const FORMATS_BY_ROOT = new Map<string, ImportFormat>([
  ['lift', 'lift'],
  ['martif', 'tbx'],
  ['tbx', 'tbx'],
  ['dictionary', 'dix'],
  ['JMdict', 'jmdict'],
]);

function xmlFormat(head: string): ImportFormat {
  const root = /<(?:!DOCTYPE\s+)?(?:[\w-]+:)?([A-Za-z][\w-]*)/.exec(
    head.replace(/<!--.*?(?:-->|$)/gs, ''),
  )?.[1];
  const format = FORMATS_BY_ROOT.get(root ?? '');
  if (format) return format;
  if (root === undefined) throw new FormatError(1, fileMessages.unknownFormat);
  throw new FormatError(1, fileMessages.notDictionary(root.slice(0, 40)));
}

function textFormat(head: string): ImportFormat {
  if (head.trim() === '' && head.length < 1000) throw new FormatError(1, fileMessages.empty);
  if (/^\s*<[?!A-Za-z]/.test(head)) return xmlFormat(head);
  const lines = head
    .split('\n', 30)
    .map((line) => line.trim())
    .filter((line) => line && !line.startsWith('#'));
  const entries = lines.filter((line) => EDICT_LINE.test(line) && line.endsWith('/') && !line.includes('\t'));
  if (entries.length * 2 >= lines.length && entries.length > 0)
    return head.includes('/EntL') ? 'edict2' : 'edict';
  return separatorOf(head) === '\t' ? 'tsv' : 'csv';
}

async function detectFormat(source: Source, reading: Reading): Promise<ImportFormat> {
  if (source.members) return 'xlsx';
  const [first, second, third] = await firstChunk(source);
  if (first === 0xd0 && second === 0xcf && third === 0x11) {
    throw new FormatError(1, fileMessages.oldWorkbook);
  }
  return textFormat(await headOf(source, reading));
}

/** Adds a file's words and problems to the reading. Throws a FormatError where the rest cannot be read. */
export async function readDictionary(source: Source, reading: Reading): Promise<void> {
  const format = reading.options.format ?? (await detectFormat(source, reading));
  reading.layout.format = format;
  await READERS[format](source, reading);
  if (reading.drafts.length + reading.counts.error === 0) reading.warn(1, fileMessages.noWords);
}
