import type { Operation, RewriteStage } from '../syntax/declarations/rewrite';
import type { Example } from '../syntax/tree';
import type { RuleReference } from '../trace/trace';

/** A rewrite rule with its names resolved. A variable is the index of its element in the pattern. */

export type Test = { readonly negated: boolean } & (
  | { readonly kind: 'symbol' | 'word'; readonly name: string }
  /** The value `*` is any. */
  | { readonly kind: 'feature'; readonly name: string; readonly value: string }
  /** `name` is a feature, `same` for the word, or `symbol`. */
  | { readonly kind: 'agrees'; readonly name: string; readonly element: number; readonly variable: string }
);

export interface Element {
  /** Every group must hold of one reading, through any one of its tests. */
  readonly conditions: readonly (readonly Test[])[];
  readonly least: number;
  readonly most: number;
  /** `start` and `end` are matched only by context that has conditions. */
  readonly seesEdges: boolean;
}

export interface Label {
  /** None takes the symbol of `like`. */
  readonly symbol?: string;
  /** The element whose word and features are inherited. */
  readonly like?: number;
  /** A number is the element to take the value from. */
  readonly features: readonly (readonly [name: string, value: string | number])[];
}

export type Piece =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'copy'; readonly element: number }
  | { readonly kind: 'feature'; readonly element: number; readonly name: string }
  | { readonly kind: 'phrase'; readonly label: Label; readonly pieces: readonly Piece[] };

export interface RewriteRule {
  readonly reference: RuleReference;
  readonly stage: RewriteStage;
  readonly elements: readonly Element[];
  /** The elements that are rewritten; the others are context. The end is excluded. */
  readonly target: readonly [from: number, to: number];
  readonly operation: Operation;
  readonly label?: Label;
  readonly pieces: readonly Piece[];
  /** Between matches of one length the lower rank wins: the nearer layer, then the earlier rule. */
  readonly rank: number;
  readonly examples: readonly Example[];
}
