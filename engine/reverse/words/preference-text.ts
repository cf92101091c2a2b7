import type { PreferenceRow } from '../../syntax/declarations/reading';

function cell(text: string): string {
  return /^[^\s"#＃]+$/.test(text) ? text : JSON.stringify(text);
}

/** A row as a `prefer` table holds it. */
export function preferenceLine({ word, equivalent, cost, beside }: PreferenceRow): string {
  const near = beside.length > 0 ? `  beside ${beside.map(cell).join(' ')}` : '';
  return `  ${cell(word)}  ${cell(equivalent)}  ${cost}${near}`;
}

/** How much cheaper than any other a chosen equivalent becomes. Rules may still overrule it. */
const LEAD = 4;

/** A word's rows in force, with one equivalent ahead of all the others. It keeps the function words that it brings. */
export function rowsPreferring(
  rows: readonly PreferenceRow[],
  word: string,
  spelling: string,
): PreferenceRow[] {
  const isChosen = (row: PreferenceRow): boolean => row.equivalent.split('+')[0] === spelling;
  const others = rows.filter((row) => !isChosen(row) && row.beside.length === 0);
  const cost = Math.min(0, ...others.map((row) => row.cost - LEAD));
  const equivalent = rows.find(isChosen)?.equivalent ?? spelling;
  return [{ word, equivalent, cost: Math.round(10 * cost) / 10, beside: [] }, ...others];
}

/** A rule file with these rows, all for one word, in place of those that its table had for the word. */
export function withRows(text: string, table: string, rows: readonly PreferenceRow[]): string {
  const heading = `prefer ${table}`;
  const own = `${cell(rows[0]?.word ?? '')} `;
  const fresh = rows.map(preferenceLine);
  const kept: string[] = [];
  let [isInside, end] = [false, -1];
  for (const line of text.trim() === '' ? [] : text.trimEnd().split('\n')) {
    if (/^[^\s#＃]/.test(line)) isInside = line.trimEnd() === heading;
    if (isInside && /^\s/.test(line) && line.trimStart().startsWith(own)) continue;
    kept.push(line);
    if (isInside && /^\s*[^\s#＃]/.test(line)) end = kept.length;
  }
  if (end >= 0) kept.splice(end, 0, ...fresh);
  else kept.push(...(kept.length > 0 ? [''] : []), heading, ...fresh);
  return `${kept.join('\n')}\n`;
}
