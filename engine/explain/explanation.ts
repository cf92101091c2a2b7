import type { Place } from '../text/span';
import type { CostPart, RuleReference } from '../trace/trace';

/** Plain data: the window draws it, and the command line prints it. */

/**
 * - `fired`: it ran.
 * - `lost`: it matched, and something else was used.
 * - `unmatched`: one of its conditions failed.
 * - `broken`: it has a mistake, and is left out.
 */
export type Standing = 'fired' | 'lost' | 'unmatched' | 'broken';

/** What became of a rule at one place of the sentence. */
export interface Finding {
  readonly standing: Standing;
  readonly message: string;
  /** The index of the sentence in the line. */
  readonly sentence?: number;
  readonly bunsetsu?: number;
  /** The condition that failed, or the rule that won. */
  readonly place?: Place;
  /** The key of the entry that the failed condition looked at. */
  readonly entry?: string;
  /** For a loser: the sentence's translation had it won, and the costs by which the two differ. */
  readonly instead?: string;
  readonly costs?: { readonly own: readonly CostPart[]; readonly winner: readonly CostPart[] };
}

export interface RuleExplanation {
  readonly rule: RuleReference;
  /** That of its first finding. */
  readonly standing: Standing;
  /** The nearest to firing first. */
  readonly findings: readonly Finding[];
}

/** A finding, and how many of the rule's conditions were met before it. */
export interface Ranked extends Finding {
  readonly progress: number;
}

export interface Alternative {
  readonly translation: string;
  /** How much more it costs than the translation that won, which comes first with 0. */
  readonly margin: number;
  /** The decision that leads to it; none for the winner. */
  readonly because?: {
    readonly bunsetsu: number;
    readonly description: string;
    readonly rule?: RuleReference;
    readonly sense?: { readonly entry: string; readonly index: number };
  };
}

/** An answer with this `progress` speaks of the whole sentence, and is left out beside any other. */
export const ABSENT = -1;

export function unmatched(message: string, progress: number): Ranked {
  return { standing: 'unmatched', message, progress };
}
