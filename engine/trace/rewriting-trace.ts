import type { Reading } from '../rewriting/item';
import type { Operation, RewriteStage } from '../syntax/declarations/rewrite';
import type { Span } from '../text/span';
import type { RuleReference } from './trace';

/** A word or phrase of a rewritten string. Items are named by their index in `RewritingTrace.items`. */
export interface TracedItem {
  readonly readings: readonly Reading[];
  /** In the line; after generation, in the sentence as it was generated. */
  readonly span: Span;
  readonly children: readonly number[];
}

/** Stretches are positions in the string as it stood before the step. */
export interface RewriteStep {
  readonly rule: RuleReference;
  readonly operation: Operation;
  /** With its context. It starts at -1 when it takes in `start`, and ends one too far with `end`. */
  readonly matched: Span;
  /** What `replacement` takes the place of. For a skip it is empty, and stands where the scan goes on. */
  readonly target: Span;
  readonly replacement: readonly number[];
}

/** One stage's pass over one string. The string after a step follows from `input` and the steps so far. */
export interface RewritingTrace {
  readonly stage: RewriteStage;
  readonly items: readonly TracedItem[];
  readonly input: readonly number[];
  readonly steps: readonly RewriteStep[];
}
