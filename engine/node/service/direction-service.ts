import type { DiffPart } from '../../suites/word-diff';
import type { Choice, Homonym } from '../../trace/trace';
import type { WorkspaceState } from './service';

/** Which way the preview translates. */
export interface DirectionState {
  /** The ruleset has rules that run both ways. */
  readonly swappable: boolean;
  /** The preview runs against the ruleset's own direction. */
  readonly swapped: boolean;
  /** The preview runs the rules backwards. */
  readonly reversed: boolean;
  /** The styles that reverse translation can write in, and the one in use. */
  readonly styles: readonly string[];
  readonly style?: string;
}

export interface RoundTrip {
  /** The line's translation, translated back. */
  readonly back: string;
  /** From the line to `back`. */
  readonly differences: readonly DiffPart[];
  readonly complete: boolean;
}

export interface DirectionService {
  /** For the preview and the questions about it. Rejects when no rule runs both ways. */
  setSwapped(swapped: boolean): Promise<WorkspaceState>;
  /** For this session. A rule file's `style NAME default` lasts. */
  setStyle(name: string): Promise<WorkspaceState>;
  /** Makes this the word's usual equivalent, by rows in the ruleset's own `rules/preferences.rules`. */
  preferEquivalent(preference: NonNullable<Homonym['preference']>, spelling: string): Promise<void>;
  roundTrip(text: string, choices?: readonly Choice[], corrections?: readonly string[]): Promise<RoundTrip>;
}
