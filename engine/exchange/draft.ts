import type { Languages } from '../formats/segment';
import type { Entry, Sense } from '../lexicon/entry';
import type { ImportOptions, Layout, RowProblem } from './preview';

/** What one row or element of a file says about a word. A field that the file lacks is undefined. */
export interface Draft extends Partial<Omit<Entry, 'senses'>> {
  readonly line: number;
  readonly headword: string;
  readonly senses: readonly Partial<Sense>[];
  /** Written by Tsugiki in a format that holds every field, so it takes nothing from an inherited entry. */
  readonly whole?: boolean;
  /** Its frames, categories and rank are inferred from coarser marks, and give way to the ruleset's. */
  readonly tentative?: boolean;
  /**
   * From a general dictionary, which lists synonyms and states no preference among them. A `derived`
   * draft is a する verb made from a noun's glosses, which is of use only where nothing better is known.
   */
  readonly general?: 'listed' | 'derived';
  /** The file says that the word was deleted. The headword may be empty where there is an id. */
  readonly deleted?: boolean;
}

/** A file's bytes, after any gzip. Each call reads from the start. */
export interface Source {
  chunks(): AsyncIterable<Uint8Array>;
  /** Where the file is a zip archive, its members by name. */
  readonly members?: ReadonlyMap<string, () => AsyncIterable<Uint8Array>>;
}

/** Of a file that is wrong throughout, this many problems of each severity are listed. All are counted. */
const MOST_PROBLEMS = 1_000;

/** What a reader needs to know, and what it finds. */
export class Reading {
  readonly drafts: Draft[] = [];
  readonly problems: RowProblem[] = [];
  readonly counts = { error: 0, warning: 0 };
  readonly layout: Layout = {};

  constructor(
    readonly options: ImportOptions,
    /** The languages of the ruleset's headwords and translations. */
    readonly languages: Languages,
    readonly categories: ReadonlySet<string>,
    /** Awaited now and then in long work, so that other calls get a turn. It rejects to cancel. */
    readonly pause: (fraction?: number) => Promise<void> = async () => undefined,
  ) {}

  /** The row cannot be imported as it stands, which stops the import unless such rows are skipped. */
  refuse(line: number, message: string): void {
    this.#report({ line, severity: 'error', message });
  }

  warn(line: number, message: string): void {
    this.#report({ line, severity: 'warning', message });
  }

  #report(problem: RowProblem): void {
    if (++this.counts[problem.severity] <= MOST_PROBLEMS) this.problems.push(problem);
  }
}

/** Without the fields that are undefined, empty lists or empty records. */
export function compact<T extends object>(value: T): T {
  const result: Partial<T> = {};
  for (const field in value) {
    const item = value[field];
    const isEmpty = typeof item === 'object' && field !== 'senses' && Object.keys(item ?? {}).length === 0;
    if (item !== undefined && !isEmpty) result[field] = item;
  }
  return result as T;
}

/** Equality of plain data, whatever the order of its keys. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  const others = new Map(Object.entries(b).filter(([, value]) => value !== undefined));
  const own = Object.entries(a).filter(([, value]) => value !== undefined);
  return own.length === others.size && own.every(([key, value]) => isSame(value, others.get(key)));
}
