/** A stretch of text. Offsets everywhere in Tsugiki are UTF-16 code units, from 0, end excluded. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A stretch of a file. Lines and columns count from 1, and the end column is excluded. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** As messages cite a place. */
export function fileAndLine({ file, line }: Pick<Place, 'file' | 'line'>): string {
  return `${file}:${line}`;
}

export function inFileOrder(a: Place, b: Place): number {
  return a.file === b.file ? a.line - b.line || a.column - b.column : a.file < b.file ? -1 : 1;
}
