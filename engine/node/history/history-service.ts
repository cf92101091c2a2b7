import type { EntryChange } from '../dictionary/dictionary-service';

export const ACTIONS = ['edit', 'bulk', 'import', 'suggestion', 'prefer', 'restore', 'undo', 'redo'] as const;

/** A change to the ruleset's own entries, as it was made. */
export interface HistoryStep {
  readonly id: string;
  /** ISO 8601. */
  readonly time: string;
  readonly action: (typeof ACTIONS)[number];
  /** The imported file. */
  readonly subject?: string;
  /** The step that an undo or a redo reversed. */
  readonly reverses?: string;
  readonly added: number;
  readonly changed: number;
  /** Deleted or hidden. */
  readonly removed: number;
  /** The first few. */
  readonly headwords: readonly string[];
}

export interface HistoryFilter {
  /** Found in either version of an entry. */
  readonly query?: string;
  readonly removals?: boolean;
}

export interface HistoryStatus {
  /** The steps that would be undone and made again. */
  readonly undo?: HistoryStep;
  readonly redo?: HistoryStep;
  /** Why the latest steps are only in memory. */
  readonly failure?: string;
}

export interface Reversal {
  /** The step as it was first made. */
  readonly step: HistoryStep;
  /** Entries that something else has changed since, and that were left as they are. */
  readonly skipped: number;
}

export interface HistoryService {
  historyStatus(): Promise<HistoryStatus>;
  /** The latest first. */
  listHistory(filter: HistoryFilter, limit: number): Promise<readonly HistoryStep[]>;
  /** Where the ruleset had no entry of its own, a side is the inherited one. */
  stepChanges(id: string, filter: HistoryFilter, limit: number): Promise<readonly EntryChange[]>;
  /** Resolves to nothing when no step is left. */
  reverseStep(direction: 'undo' | 'redo'): Promise<Reversal | undefined>;
  /** Puts one word back as it was before a step, as a new step. */
  restoreEntry(id: string, key: string): Promise<void>;
}
