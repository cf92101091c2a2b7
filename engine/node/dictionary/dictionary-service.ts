import type { BulkEdit } from '../../dictionary/bulk-edit';
import type { FeatureOffer } from '../../dictionary/features';
import type { Flaw } from '../../dictionary/flaws';
import type { Guessable } from '../../dictionary/guessing/guess-entry';
import type { Sorting } from '../../dictionary/search/column-order';
import type { EntryFilter } from '../../dictionary/search/facets';
import type { SourceForm } from '../../dictionary/source-forms';
import type { Origin } from '../../dictionary/standing';
import type { TargetForm } from '../../dictionary/target-forms';
import type { Conjugation, Entry, PartOfSpeech } from '../../lexicon/entry';
import type { Difference, SideChoice } from '../storage/entries/merge-sides';

export interface EntryRow {
  readonly key: string;
  /** For a hidden word, the entry that is hidden. */
  readonly entry: Entry;
  /** The name of the ruleset that holds it. */
  readonly ruleset: string;
  readonly origin: Origin;
  /** The entry that an override replaces. */
  readonly inherited?: Entry;
  readonly flaws: readonly Flaw[];
}

export interface EntryPage {
  readonly total: number;
  readonly origins: Readonly<Record<Origin, number>>;
  readonly rows: readonly EntryRow[];
}

/** The values that the entry form and the filters offer. */
export interface Vocabulary {
  readonly partsOfSpeech: readonly PartOfSpeech[];
  readonly conjugations: readonly Conjugation[];
  readonly categories: readonly { readonly name: string; readonly parent?: string }[];
  readonly frames: readonly string[];
  /** What a collocate can be linked by. */
  readonly particles: readonly string[];
  /** The layers that have entries. */
  readonly layers: readonly { readonly layer: number; readonly name: string }[];
}

/** What the engine makes of an entry that is being typed. */
export interface Inspection {
  /** With the guesses filled in. */
  readonly entry: Entry;
  readonly key: string;
  readonly sourceForms: readonly SourceForm[];
  /** For each sense. */
  readonly targetForms: readonly (readonly TargetForm[])[];
  readonly flaws: readonly Flaw[];
  /** Other entries that share a spelling, or the key itself. */
  readonly alike: readonly EntryRow[];
  /** The content words of a headword that has several. */
  readonly parts: readonly string[];
}

/** One word before and after a change. A side is missing where there was no entry. */
export interface EntryChange {
  readonly key: string;
  readonly before?: Entry;
  readonly after?: Entry;
}

export interface ChangePage {
  readonly total: number;
  readonly changes: readonly EntryChange[];
}

/** A dictionary file that a merge has left in conflict. */
export interface FileConflict {
  readonly file: string;
  /** Of the file's text. */
  readonly digest: string;
  readonly labels: readonly [ours: string, theirs: string];
  /** The markers show what both sides began from, so an addition can be told from a deletion. */
  readonly hasBase: boolean;
  readonly differences: readonly Difference[];
}

export interface DictionaryService {
  /** Waits for the index, which is built in slices between other calls. */
  searchEntries(
    query: string,
    offset: number,
    limit: number,
    filter?: EntryFilter,
    sorting?: Sorting,
  ): Promise<EntryPage>;
  /** As `searchEntries`, for a selection of any length. */
  searchKeys(
    query: string,
    offset: number,
    limit: number,
    filter?: EntryFilter,
    sorting?: Sorting,
  ): Promise<readonly string[]>;
  getEntry(key: string): Promise<EntryRow | undefined>;
  /** As tab-separated text that a spreadsheet takes and an import reads. */
  copyEntries(keys: readonly string[]): Promise<string>;
  vocabulary(): Promise<Vocabulary>;
  offerFeatures(pos: PartOfSpeech): Promise<readonly FeatureOffer[]>;
  /** `key` is that of the stored entry that is being edited. */
  inspectEntry(entry: Entry, guessing: readonly Guessable[], key?: string): Promise<Inspection>;

  /**
   * Resolves when the entry is on disk. `replacing` is its former key, or empty for a new word: with
   * it, another entry of the ruleset's own is never overwritten.
   */
  saveEntry(entry: Entry, replacing?: string): Promise<EntryRow>;
  /** Deletes the ruleset's own entry, override or hiding; hides an inherited entry. */
  deleteEntry(key: string): Promise<void>;
  /** The first changes that `editEntries` would make. */
  previewEdit(keys: readonly string[], edit: BulkEdit): Promise<ChangePage>;
  /** Changes all or none, as one step of the history, and says how many changed. */
  editEntries(keys: readonly string[], edit: BulkEdit): Promise<number>;

  conflictIn(file: string): Promise<FileConflict>;
  /** Refused if the file is no longer the one with that digest, or a word that needs a choice has none. */
  resolveConflict(
    file: string,
    digest: string,
    choices: readonly { readonly key: string; readonly choice: SideChoice }[],
  ): Promise<void>;

  /** Keeps a form's unsaved state for the ruleset in that folder, through a restart. No text drops it. */
  keepEntryDraft(folder: string, name: string, text?: string): Promise<void>;
  entryDrafts(folder: string): Promise<readonly (readonly [name: string, text: string])[]>;
}
