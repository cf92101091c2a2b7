/** A spreadsheet would run such a cell. An apostrophe before it keeps it text, and comes off on import. */
const FORMULA = /^'*\s*[=+\-@＝＋－＠]/;

/** As a cell of CSV or TSV. `special` finds the characters that call for quotation marks. */
export function writtenCell(text: string, special: RegExp): string {
  if (text === '') return text;
  const cell = FORMULA.test(text) && !/^-\d+(?:\.\d+)?$/.test(text) ? `'${text}` : text;
  return special.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}

export function withoutFormulaGuard(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}
