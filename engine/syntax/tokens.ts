import { fold } from '../text/fold';
import { intern } from '../text/intern';
import type { Place } from '../text/span';

export interface SourceLine {
  readonly file: string;
  readonly number: number;
  readonly text: string;
}

export interface Token {
  /** `name` is Latin; `word` is any other script; `unclosed` is a text without its last quote. */
  readonly kind: 'name' | 'word' | 'text' | 'number' | 'sign' | 'unclosed';
  /** Folded, except for a `text`, which loses only its quotes. */
  readonly text: string;
  readonly place: Place;
  /** White space or the start of a line comes before it. */
  readonly spaced: boolean;
}

const TOKEN = new RegExp(
  [
    String.raw`(\s+)`,
    '(#.*)',
    String.raw`("(?:[^"\\]|\\.)*"|“[^”]*”)`,
    '(["“].*)',
    String.raw`([\p{Script=Latin}_][\p{Script=Latin}\p{M}\d_]*(?:-[\p{Script=Latin}\p{M}\d_]+)*)`,
    String.raw`(-?\d+)`,
    String.raw`([^\p{ASCII}\p{Script=Latin}\s“]+)`,
    '(=>|->|==|!=|\\+=|[^])',
  ].join('|'),
  'uy',
);

/** By group of `TOKEN`. White space and comments make no token. */
const KINDS = [undefined, undefined, 'text', 'unclosed', 'name', 'number', 'word', 'sign'] as const;

/** Full-width ASCII becomes ASCII, one code unit for one, so that columns stay true. */
export function narrow(text: string): string {
  return text.replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0));
}

export function placeIn(line: SourceLine, start: number, end: number): Place {
  return { file: line.file, line: line.number, column: start + 1, endLine: line.number, endColumn: end + 1 };
}

/** From the start of one place to the end of another. */
export function between(first: Place, last: Place): Place {
  const { file, line, column } = first;
  return { file, line, column, endLine: last.endLine, endColumn: last.endColumn };
}

/** As variables and classes are. */
export function isCapitalised(text: string): boolean {
  return /^\p{Lu}/u.test(text);
}

export function unquote(quoted: string): string {
  return quoted.slice(1, -1).replace(/\\(.)/g, '$1').normalize('NFC');
}

/** Never fails: a stray character is a `sign`, which the parser then refuses. */
export function tokenise(line: SourceLine): Token[] {
  const narrowed = narrow(line.text);
  const tokens: Token[] = [];
  let spaced = true;
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(narrowed); match; match = TOKEN.exec(narrowed)) {
    const kind = KINDS[match.findIndex((group, at) => at > 0 && group !== undefined) - 1];
    if (!kind) {
      spaced = true;
      continue;
    }
    const end = match.index + match[0].length;
    const text = intern(kind === 'text' ? unquote(line.text.slice(match.index, end)) : fold(match[0]));
    tokens.push({ kind, text, place: placeIn(line, match.index, end), spaced });
    spaced = false;
  }
  return tokens;
}

export interface Cell {
  readonly text: string;
  readonly quoted: boolean;
  /** Offsets in its line. */
  readonly start: number;
  readonly end: number;
}

const CELL = /("(?:[^"\\]|\\.)*")|([#＃].*)|\S+/g;

/** Cells are set apart by white space. One that holds a space or starts with `#` is quoted. */
export function cellsOf(line: SourceLine): Cell[] {
  const cells: Cell[] = [];
  CELL.lastIndex = 0;
  for (let match = CELL.exec(line.text); match && !match[2]; match = CELL.exec(line.text)) {
    const [whole, quoted] = match;
    const text = quoted ? unquote(quoted) : whole.normalize('NFC');
    cells.push({ text, quoted: quoted !== undefined, start: match.index, end: match.index + whole.length });
  }
  return cells;
}
