import { inFileOrder, type Place } from '../text/span';

/** A point in a file. Lines and columns count from 1. */
export type Position = Pick<Place, 'file' | 'line' | 'column'>;

/** The edits of one list never overlap, and their places all refer to the text before any of them. */
export interface TextEdit {
  readonly place: Place;
  readonly text: string;
}

export function pointAt({ file, line, column }: Position): Place {
  return { file, line, column, endLine: line, endColumn: column };
}

export function endOf({ file, endLine, endColumn }: Place): Place {
  return pointAt({ file, line: endLine, column: endColumn });
}

/** A cursor at either end of a place is in it. */
export function contains(place: Place, { file, line, column }: Position): boolean {
  const isPastStart = line > place.line || (line === place.line && column >= place.column);
  const isBeforeEnd = line < place.endLine || (line === place.endLine && column <= place.endColumn);
  return file === place.file && isPastStart && isBeforeEnd;
}

/** Removes whole lines, with their line breaks. */
export function removeLines(file: string, first: number, last: number): TextEdit {
  return { place: { file, line: first, column: 1, endLine: last + 1, endColumn: 1 }, text: '' };
}

/** Adds a declaration at the end of a file, after a blank line. */
export function append({ file, text }: { file: string; text: string }, declaration: string): TextEdit {
  const lines = text.split('\n');
  const gap = text === '' || text.endsWith('\n\n') ? '' : text.endsWith('\n') ? '\n' : '\n\n';
  const place = pointAt({ file, line: lines.length, column: (lines.at(-1) ?? '').length + 1 });
  return { place, text: `${gap}${declaration}\n` };
}

/** Applies the edits of one file. Those at one point go in the order given. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  const starts = [0];
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  const offset = (line: number, column: number): number => (starts[line - 1] ?? text.length) + column - 1;
  let result = '';
  let done = 0;
  for (const edit of [...edits].sort((a, b) => inFileOrder(a.place, b.place))) {
    result += text.slice(done, offset(edit.place.line, edit.place.column)) + edit.text;
    done = offset(edit.place.endLine, edit.place.endColumn);
  }
  return result + text.slice(done);
}
