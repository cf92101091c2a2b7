import { SaxesParser } from 'saxes';
import { LIMITS } from '../../limits';
import { FormatError } from '../encoding';
import { messages } from '../messages';
import { RECORD_CHARACTERS, recordTooLong } from '../record-limit';
import { type Element, localName } from './element';

interface RecordFormat {
  /** For messages, with the local names that the root element may have. */
  readonly format: string;
  readonly roots: readonly string[];
  /** The local names of the elements to build. Everything outside them streams past. */
  readonly records: readonly string[];
  /** An entity gives its name, not its text. JMdict's codes are entities. */
  readonly keepEntityNames?: boolean;
  /** `ancestors` starts with the root. They have attributes, but no children. */
  visit(record: Element, ancestors: readonly Element[]): void;
}

/** What all the uses of a file's entities may add up to. */
const ENTITY_CHARACTERS = 32_000_000;
const PIECE_CHARACTERS = 65_536;
const ENTITY = /<!ENTITY\s+([^\s%"'<>]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/g;

/** Entities are expanded when used, against one budget. One that names a file or an address is never read. */
function declareEntities(parser: SaxesParser, doctype: string, keepNames: boolean): void {
  let budget = ENTITY_CHARACTERS;
  const expand = (name: string, value: string | undefined, depth: number): string => {
    if (value === undefined) throw new FormatError(parser.line, messages.externalEntity(name));
    budget -= keepNames ? name.length : value.length + 16;
    if (budget < 0 || depth > LIMITS.nesting) {
      throw new FormatError(parser.line, messages.entitiesTooLarge(ENTITY_CHARACTERS / 1e6, LIMITS.nesting));
    }
    if (keepNames) return name;
    return value.replace(/&([^&;\s]+);/g, (reference, inner: string) => {
      if (values.has(inner)) return expand(inner, values.get(inner), depth + 1);
      const code = inner.startsWith('#') ? Number(`0${inner.slice(1)}`) : Number.NaN;
      return code > 0 && code <= 0x10ffff
        ? String.fromCodePoint(code)
        : String(parser.ENTITIES[inner] ?? reference);
    });
  };
  const values = new Map<string, string | undefined>();
  for (const [, name = '', double, single] of doctype.matchAll(ENTITY)) {
    if (values.has(name) || /^(?:lt|gt|amp|quot|apos)$/.test(name)) continue;
    values.set(name, double ?? single);
    Object.defineProperty(parser.ENTITIES, name, { get: () => expand(name, double ?? single, 0) });
  }
}

function recordParser(format: RecordFormat): { write(text: string): void; close(): void } {
  const parser = new SaxesParser();
  const open: Element[] = [];
  /** How many of `open` lie outside the record being built; none between records. */
  let outside: number | undefined;
  let written = 0;
  let line = 1;
  let mark = { written, line };

  const addText = (text: string): void => {
    if (outside !== undefined) open.at(-1)?.children.push(text);
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('doctype', (doctype) => declareEntities(parser, doctype, format.keepEntityNames ?? false));
  parser.on('error', ({ message }) => {
    throw new FormatError(
      parser.line,
      messages.malformedXml(message.replace(/^\d+:\d+: /, '').slice(0, 200)),
    );
  });
  parser.on('opentag', ({ name, attributes }) => {
    line = parser.line;
    if (open.length === 0 && !format.roots.includes(localName(name))) {
      throw new FormatError(line, messages.wrongRoot(format.format, name.slice(0, 40)));
    }
    const opened: Element = { name, attributes, children: [], line };
    if (outside !== undefined) open.at(-1)?.children.push(opened);
    else {
      mark = { written, line };
      if (format.records.includes(localName(name))) outside = open.length;
    }
    if (open.push(opened) > LIMITS.nesting) {
      throw new FormatError(line, messages.nestedTooDeep(LIMITS.nesting));
    }
  });
  parser.on('closetag', () => {
    const closed = open.pop();
    if (!closed || open.length !== outside) return;
    outside = undefined;
    format.visit(closed, open);
  });

  return {
    write(text) {
      // XML allows nothing before its declaration, but blank lines do get there.
      parser.write(written === 0 ? text.replace(/^(\s+)(<\?xml[^>]*>)/, '$2$1') : text);
      written += text.length;
      if (written - mark.written > RECORD_CHARACTERS) throw recordTooLong(mark.line);
    },
    close: () => void parser.close(),
  };
}

/** Streams a file, holding one record at a time. No DTD is ever fetched. */
export async function readRecords(pieces: AsyncIterable<string>, format: RecordFormat): Promise<void> {
  const parser = recordParser(format);
  for await (const piece of pieces) parser.write(piece);
  parser.close();
}

/** `readRecords` for a text that is in memory. */
export function parseRecords(text: string, format: RecordFormat): void {
  const parser = recordParser(format);
  // The length of a record is checked between pieces.
  for (let at = 0; at < text.length; at += PIECE_CHARACTERS)
    parser.write(text.slice(at, at + PIECE_CHARACTERS));
  parser.close();
}

/** The elements that a piece of XML holds, or none if it is not well-formed. */
export function parseFragment(xml: string): Element[] {
  let found: Element[] = [];
  const visit = ({ children }: Element): void => {
    found = children.filter((child) => typeof child !== 'string');
  };
  try {
    parseRecords(`<fragment>${xml}</fragment>`, {
      format: 'XML',
      roots: ['fragment'],
      records: ['fragment'],
      visit,
    });
    return found;
  } catch (error) {
    if (error instanceof FormatError) return [];
    throw error;
  }
}
