import type { Languages, Segment } from './segment';
import { readTmx } from './tmx';
import { readTsv } from './tsv';

/** Reads parallel text, TMX or a table as its content shows. Throws a `FormatError`. */
export function readCorpus(text: string, languages: Languages): Segment[] {
  const isXml = /^\s*<(\?xml|!DOCTYPE|!--|tmx\b)/i.test(text);
  return isXml ? readTmx(text, languages) : readTsv(text, languages);
}
