import { type Report, strayLine } from '../mistakes';
import type { Place } from '../text/span';
import { placeIn, type SourceLine } from './tokens';

/** The text of one declaration: a line at the left margin, and the indented ones below it. */
export interface Paragraph {
  /** Without blank lines and comment lines. */
  readonly lines: readonly [SourceLine, ...SourceLine[]];
  /** The comment right above it. */
  readonly help: string;
}

const NO_CODE = /^\s*(?:[#＃]|$)/;
const COMMENT = /^[#＃] ?/;

export function splitLines(file: string, text: string): SourceLine[] {
  return text
    .replace(/^\ufeff/, '')
    .split(/\r\n|\r|\n/)
    .map((content, at) => ({ file, number: at + 1, text: content }));
}

export function hasCode({ text }: SourceLine): boolean {
  return !NO_CODE.test(text);
}

export function indentOf(line: SourceLine): number {
  return line.text.search(/\S/);
}

export function placeOfLine(line: SourceLine): Place {
  return placeIn(line, indentOf(line), line.text.trimEnd().length);
}

export function paragraphsOf(lines: readonly SourceLine[], report?: Report): Paragraph[] {
  const paragraphs: { lines: [SourceLine, ...SourceLine[]]; help: string }[] = [];
  let comments: string[] = [];
  for (const line of lines) {
    if (COMMENT.test(line.text)) {
      comments.push(line.text.replace(COMMENT, ''));
      continue;
    }
    if (hasCode(line)) {
      const open = paragraphs.at(-1);
      if (indentOf(line) === 0) paragraphs.push({ lines: [line], help: comments.join(' ') });
      else if (open) open.lines.push(line);
      else report?.(strayLine(placeOfLine(line)).problem);
    }
    if (comments.length > 0) comments = [];
  }
  return paragraphs;
}
