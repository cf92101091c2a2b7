import type { Entry } from '../../../lexicon/entry';
import type { Problem } from '../../../problem';
import { ProblemError, problemAt } from '../../failure';
import { describeInvalid } from '../../invalid';
import { linesOfElements, parseJson } from '../disk/json-text';
import { dictionarySchema, ENTRY_FIELDS, entryError, SENSE_FIELDS } from '../schemas';
import { messages } from './messages';

export interface ParsedDictionary {
  readonly entries: Entry[];
  /** Each entry's line. Left out for the usual layout, where the first is on line 2 and so on. */
  readonly lines?: readonly number[];
  readonly problems: readonly Problem[];
}

/** Of a file that is wrong throughout, the first few lines say enough. */
const MOST_PROBLEMS = 50;

function inOrder<T>(value: T, fields: readonly (keyof T)[]): Partial<T> {
  const ordered: Partial<T> = {};
  for (const field of fields) if (value[field] !== undefined) ordered[field] = value[field];
  return ordered;
}

export function formatEntry(entry: Entry): string {
  const senses = entry.senses.map((sense) => inOrder(sense, SENSE_FIELDS));
  return JSON.stringify({ ...inOrder(entry, ENTRY_FIELDS), senses });
}

export function isSameEntry(a: Entry | undefined, b: Entry | undefined): boolean {
  return a && b ? a === b || formatEntry(a) === formatEntry(b) : a === b;
}

/** `{"entries":[…]}`, with one entry to a line. */
export function formatDictionary(entries: readonly Entry[]): string {
  const lines = entries.map(formatEntry).join(',\n');
  return `{"entries":[\n${lines}${lines && '\n'}]}\n`;
}

function hasUsualLayout(text: string, entries: number): boolean {
  const content = text.trimEnd();
  let lineBreak = content.indexOf('\n');
  for (let entry = 0; entry < entries; entry++) {
    if (lineBreak < 0 || !content.startsWith('{"headword"', lineBreak + 1)) return false;
    lineBreak = content.indexOf('\n', lineBreak + 1);
  }
  return lineBreak >= 0 && !content.includes('\n', lineBreak + 1);
}

/** The lines of a broken file that are JSON objects by themselves. */
function salvage(text: string): { values: unknown[]; lines: number[] } {
  const values: unknown[] = [];
  const lines: number[] = [];
  for (const [index, line] of text.split('\n').entries()) {
    if (!/^\s*\{"headword"/.test(line)) continue;
    try {
      values.push(JSON.parse(line.trimEnd().replace(/,$/, '')));
      lines.push(index + 1);
    } catch {
      // The file's first mistake is already reported.
    }
  }
  return { values, lines };
}

function parseValues(file: string, text: string): { values: unknown[]; lines?: number[]; problem?: Problem } {
  try {
    const values = dictionarySchema.safeParse(parseJson(file, text)).data?.entries;
    if (!values) {
      return { ...salvage(text), problem: problemAt(file, 1, 'invalid-dictionary', messages.wrongShape) };
    }
    return { values, lines: hasUsualLayout(text, values.length) ? undefined : linesOfElements(text) };
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    const { problem } = error;
    const message = problem.code === 'merge-conflict' ? messages.mergeConflict : problem.message;
    return { ...salvage(text), problem: { ...problem, message } };
  }
}

/** Never throws. From a file with problems, the entries that can be read are still given. */
export function parseDictionary(file: string, text: string, isKnownSound = false): ParsedDictionary {
  const parsed = parseValues(file, text);
  if (isKnownSound && !parsed.problem)
    return { entries: parsed.values as Entry[], lines: parsed.lines, problems: [] };
  const problems = parsed.problem ? [parsed.problem] : [];
  const entries: Entry[] = [];
  const lines: number[] = [];
  for (const [index, value] of parsed.values.entries()) {
    const line = parsed.lines?.[index] ?? index + 2;
    const error = entryError(value);
    if (!error) {
      entries.push(value as Entry);
      lines.push(line);
    } else if (problems.length < MOST_PROBLEMS) {
      problems.push(problemAt(file, line, 'invalid-entry', describeInvalid(error)));
    }
  }
  return { entries, lines: parsed.lines || problems.length > 0 ? lines : undefined, problems };
}

/** Every entry of these lines, or nothing. Where entries have a line each, a merge may have upset the commas between them. */
export function readDictionaryExactly(lines: readonly string[]): Entry[] | undefined {
  const whole = parseDictionary('', lines.join('\n'));
  if (whole.problems.length === 0) return whole.entries;
  const inner = lines.filter((line) => !/^\s*(\{\s*"entries"\s*:\s*\[|\]\s*\})?\s*$/.test(line));
  return whole.entries.length === inner.length ? whole.entries : undefined;
}
