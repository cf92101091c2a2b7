import { writtenCell } from './cells';
import type { Languages } from './segment';
import { type Element, element, serialise, XML_DECLARATION } from './xml/element';

export const TRANSLATION_FORMATS = ['text', 'tsv', 'tmx'] as const;
export type TranslationFormat = (typeof TRANSLATION_FORMATS)[number];

export type LinePair = readonly [source: string, translation: string];

function asLines(lines: readonly string[]): string {
  return lines.map((line) => `${line}\n`).join('');
}

/** For a spreadsheet: the mark tells it the encoding, and quoting keeps each cell whole. */
function writeTsv(pairs: readonly LinePair[], { source, target }: Languages): string {
  const cell = (text: string): string => writtenCell(text.replaceAll('\t', ' '), /"/);
  const header = [source || 'source', target || 'target'];
  return `\ufeff${asLines([header, ...pairs].map((row) => row.map(cell).join('\t')))}`;
}

function writeTmx(pairs: readonly LinePair[], { source, target }: Languages, version: string): string {
  const header = element('header', {
    creationtool: 'Tsugiki',
    creationtoolversion: version,
    segtype: 'paragraph',
    'o-tmf': 'Tsugiki',
    adminlang: 'en',
    srclang: source,
    datatype: 'plaintext',
  });
  const variant = (language: string, text: string): Element =>
    element('tuv', { 'xml:lang': language }, element('seg', {}, text));
  const units = pairs.map(([from, to]) =>
    serialise(element('tu', {}, variant(source, from), variant(target, to))),
  );
  return (
    XML_DECLARATION +
    asLines(['<tmx version="1.4">', serialise(header), '<body>', ...units, '</body>', '</tmx>'])
  );
}

/** Text has a line for each line, blank ones too. TSV and TMX leave those out. `version` is the program's. */
export function writeTranslations(
  format: TranslationFormat,
  pairs: readonly LinePair[],
  languages: Languages,
  version: string,
): string {
  if (format === 'text') return asLines(pairs.map(([, translation]) => translation));
  const written = pairs.filter(([source]) => source.trim() !== '');
  return format === 'tsv' ? writeTsv(written, languages) : writeTmx(written, languages, version);
}
