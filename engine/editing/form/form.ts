import type { Direction } from '../../syntax/declarations/direction';
import type { Operation, RewriteStage } from '../../syntax/declarations/rewrite';

/** A rule, a table or a rewrite rule as the form editor shows it: plain data, whose leaves are pieces of rule text. */

/** One group of conditions: words (`上|下`), categories and parts of speech (`human|animal`), or anything else. */
export interface ConditionForm {
  readonly kind: 'word' | 'category' | 'other';
  readonly text: string;
}

/** One bunsetsu of a pattern. */
export interface ElementForm {
  readonly variable: string;
  readonly conditions: readonly ConditionForm[];
  /** Each with its alternatives: `に|へ`. */
  readonly functionWords: readonly string[];
  /** The first function word is written after a `+`, as the later ones must be. */
  readonly joined: boolean;
  /** The content word, or an index into `functionWords`. */
  readonly keyword?: 'word' | number;
  readonly optional: boolean;
  readonly dependents: readonly ElementForm[];
}

export interface FieldForm {
  readonly name: string;
  readonly value: ValueForm;
}

export interface ConstructionForm {
  readonly className: string;
  /** The variable whose phrase is added to, or empty. */
  readonly from: string;
  readonly fields: readonly FieldForm[];
}

export type ValueForm = string | ConstructionForm;

/** `do negate` has no target, and the action's name as its value. */
export interface ActionForm {
  readonly target: string;
  readonly sign: '=' | '+=' | 'do';
  readonly value: ValueForm;
}

export interface ExampleForm {
  readonly source: string;
  readonly expected: string;
}

export interface RuleForm {
  readonly kind: 'rule';
  readonly name: string;
  readonly direction?: Direction;
  readonly top: ElementForm;
  /** An addition has a head and attach lines; a Base rule has `build`. */
  readonly head?: ElementForm;
  readonly build?: ConstructionForm;
  readonly attach: readonly (readonly ActionForm[])[];
  readonly cost: number;
  readonly examples: readonly ExampleForm[];
}

export interface RowForm {
  /** Empty for `else`. */
  readonly when: string;
  readonly actions: readonly ActionForm[];
}

export interface TableForm {
  readonly kind: 'ending' | 'focus' | 'adjust' | 'action';
  /** The function words, or the name. */
  readonly subject: string;
  readonly className: string;
  readonly direction?: Direction;
  /** An adjustment that runs before the others. */
  readonly first?: boolean;
  /** The first row stands in the heading, for as long as it has no condition. */
  readonly inline: boolean;
  readonly rows: readonly RowForm[];
  readonly examples: readonly ExampleForm[];
}

export interface RewriteForm {
  readonly kind: 'rewrite';
  readonly name: string;
  readonly stage: RewriteStage;
  /** The target and its context, a symbol to an item. */
  readonly before: readonly string[];
  readonly target: readonly string[];
  readonly after: readonly string[];
  /** The target stands in square brackets even without context. */
  readonly bracketed: boolean;
  readonly operation: Operation;
  /** What follows the operation's keyword. */
  readonly result: string;
  readonly examples: readonly ExampleForm[];
}

export type Form = RuleForm | TableForm | RewriteForm;
