import type { Encoding } from '../formats/encoding';
import type { Entry } from '../lexicon/entry';

/** The plain data that the command line and the window exchange with an import or an export. */

export const EXPORT_FORMATS = ['csv', 'tsv', 'xlsx', 'lift', 'tbx', 'dix'] as const;
export const IMPORT_FORMATS = [...EXPORT_FORMATS, 'edict', 'edict2', 'jmdict'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];
export type ImportFormat = (typeof IMPORT_FORMATS)[number];

/** In the order in which they are exported. */
export const COLUMNS = [
  'headword',
  'reading',
  'pos',
  'translation',
  'category',
  'frame',
  'conjugation',
  'spellings',
  'features',
  'collocates',
  'note',
  'examples',
  'rank',
  'hidden',
  'extra',
  'sense-extra',
] as const;
export type Column = (typeof COLUMNS)[number];
export type ColumnChoice = Column | 'ignore';

/**
 * Where the file and an entry differ. `update`: the file's values win and its senses come first.
 * `keep`: the entry's values win and the file's senses come last. `replace`: as `update`, and senses
 * that the file lacks are dropped.
 */
export const CONFLICT_CHOICES = ['update', 'keep', 'replace'] as const;
export type ConflictChoice = (typeof CONFLICT_CHOICES)[number];

/** Whatever is left out is worked out from the file. */
export interface ImportOptions {
  readonly format?: ImportFormat;
  readonly encoding?: Encoding;
  /** What each column of a table holds, from the left. */
  readonly columns?: readonly ColumnChoice[];
  /** The line of a table's header, or 0 for none. */
  readonly header?: number;
  readonly sheet?: string;
  /** The sides of the file that hold headwords and translations: language codes, or `left` and `right`. */
  readonly source?: string;
  readonly target?: string;
  readonly conflicts?: ConflictChoice;
  /** Imports the sound rows of a file in which others have errors. */
  readonly skipErrors?: boolean;
}

export interface ColumnPreview {
  readonly heading: string;
  readonly holds: ColumnChoice;
  readonly samples: readonly string[];
}

/** How the file was understood, as far as it was. */
export interface Layout {
  format?: ImportFormat;
  encoding?: string;
  columns?: readonly ColumnPreview[];
  header?: number;
  sheets?: readonly string[];
  sheet?: string;
  sides?: { readonly choices: readonly string[]; readonly source?: string; readonly target?: string };
}

export interface RowProblem {
  readonly line: number;
  readonly severity: 'error' | 'warning';
  readonly message: string;
}

/**
 * `override`: the word was inherited. `changed`: the file adds to the ruleset's own entry.
 * `conflict`: the file and the ruleset's own entry give different values.
 */
export type Outcome = 'new' | 'override' | 'changed' | 'conflict' | 'deleted' | 'unchanged';

export interface Change {
  readonly key: string;
  readonly line: number;
  readonly outcome: Outcome;
  readonly before?: Entry;
  /** None for a deletion. */
  readonly after?: Entry;
  /** The fields that both give, with different values. */
  readonly clashes?: readonly (Column | 'deletion')[];
}

export interface ImportPreview {
  readonly layout: Layout;
  readonly counts: Readonly<Record<Outcome | RowProblem['severity'], number>>;
  /** The first few hundred of each outcome but `unchanged`. */
  readonly changes: readonly Change[];
  /** The first thousand of each severity, by line. */
  readonly problems: readonly RowProblem[];
  /** False when the file cannot be read to its end, or has errors that are not to be skipped. */
  readonly canApply: boolean;
}

export interface ImportProgress {
  readonly stage: 'reading' | 'comparing' | 'saving';
  /** Of this stage, from 0 to 1. */
  readonly fraction: number;
}

/** A field that an exported file does not hold, and how many entries have it. */
export interface Loss {
  readonly field: Column | 'control characters' | 'empty translation';
  readonly entries: number;
}
