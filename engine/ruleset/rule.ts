import type { Direction } from '../syntax/declarations/direction';
import type {
  ConstructionSyntax,
  RowSyntax,
  RuleDeclaration,
  TableDeclaration,
  WordConditionsSyntax,
} from '../syntax/tree';
import type { Place } from '../text/span';
import type { RuleReference } from '../trace/trace';

/** Declarations that have passed their checks, with what the checks found out about them. */

/** One bunsetsu of a pattern. */
export interface Element {
  readonly place: Place;
  readonly variable?: string;
  readonly conditions: WordConditionsSyntax;
  /** A dependent's link to its head, by any of these words. Transformations work on it. */
  readonly particles: readonly string[];
  /** The other function words that it consumes, each with its alternatives. */
  readonly functionWords: readonly (readonly string[])[];
  readonly optional: boolean;
  readonly dependents: readonly Element[];
  /** The classes that its phrase may have. None where the rule takes only its word. */
  readonly classes?: readonly string[];
}

export interface Agreement {
  readonly element: Element;
  readonly variable: string;
  readonly negated: boolean;
}

export interface Rule {
  readonly reference: RuleReference & { readonly kind: 'base' | 'addition-cw' | 'addition-fw' };
  readonly declaration: RuleDeclaration;
  readonly top: Element;
  /** The alternatives of a function-word keyword. */
  readonly keyword?: readonly string[];
  /** What it builds, or an addition's first new phrase. This takes the rest of the keyword's bunsetsu. */
  readonly main?: ConstructionSyntax;
  /** The class of that phrase. */
  readonly made?: string;
  /** The fields of that phrase which hold one word or phrase, and are given one. */
  readonly fills: readonly string[];
  /** From the `same=` conditions. */
  readonly agreements: readonly Agreement[];
  readonly head?: {
    readonly element: Element;
    readonly classes: readonly string[];
    /** The fields of the head which hold one word or phrase, and are given one. */
    readonly fills: readonly string[];
    /** The head must fill a gap in the keyword's clause. */
    readonly gap: boolean;
  };
}

export interface ParticleChange {
  readonly from: readonly string[];
  readonly optional: boolean;
  /** Holds `NO_PARTICLE` for a dropped particle. */
  readonly to: readonly string[];
}

export const NO_PARTICLE = 'none';

export interface Transformation {
  readonly direction?: Direction;
  readonly reference: RuleReference;
  readonly voice?: { readonly from: string; readonly to: string };
  readonly when: WordConditionsSyntax;
  readonly phrase: WordConditionsSyntax;
  readonly particles: readonly ParticleChange[];
  readonly gap: readonly string[];
  readonly omit: readonly string[];
  readonly cost: number;
}

export interface Table {
  readonly direction?: Direction;
  readonly reference: RuleReference;
  readonly kind: TableDeclaration['kind'];
  readonly words: readonly (readonly string[])[];
  readonly partner?: string;
  /** None for a table that changes nothing, and so needs no phrase. */
  readonly classes?: readonly string[];
  /** Written with `for`. */
  readonly specific: boolean;
  readonly first?: boolean;
  readonly rows: readonly RowSyntax[];
}
