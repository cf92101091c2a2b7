import type { Place } from '../text/span';
import type { AnalysisDeclaration } from './declarations/analysis';
import type { Direction } from './declarations/direction';
import type { ReadingDeclarations } from './declarations/reading';
import type { RewritingDeclaration } from './declarations/rewrite';
import type { WritingDeclarations } from './declarations/writing';

/** The syntax tree of a rule file. Names are not yet resolved, and each knows its place. */

export interface Name {
  readonly text: string;
  readonly place: Place;
}

export type WordTestSyntax = { readonly negated: boolean; readonly name: Name } & (
  | { readonly kind: 'name' | 'lemma' | 'function-word' }
  | { readonly kind: 'feature'; readonly value: Name }
);

/** What stands between `<` and `>`: every group must hold, through any one of its tests. */
export type WordConditionsSyntax = readonly (readonly WordTestSyntax[])[];

export interface FunctionWordsSyntax {
  readonly alternatives: readonly Name[];
  readonly keyword: boolean;
}

export interface ElementSyntax {
  readonly place: Place;
  readonly variable?: Name;
  /** A literal word is a group of lemma tests. */
  readonly conditions: WordConditionsSyntax;
  readonly functionWords: readonly FunctionWordsSyntax[];
  /** The content word is the keyword. */
  readonly keyword: boolean;
  readonly optional: boolean;
  readonly dependents: readonly ElementSyntax[];
}

export interface PatternSyntax {
  readonly place: Place;
  /** The last element, with those before it as its dependents. */
  readonly top: ElementSyntax;
  readonly head?: ElementSyntax;
}

export interface StepSyntax {
  readonly name: Name;
  readonly filter?: ConditionSyntax;
}
export type PathSyntax = readonly [StepSyntax, ...StepSyntax[]];

export type ConditionSyntax =
  | { readonly kind: 'and' | 'or'; readonly operands: readonly ConditionSyntax[] }
  | { readonly kind: 'not'; readonly operand: ConditionSyntax }
  | { readonly kind: 'set'; readonly path: PathSyntax }
  | { readonly kind: 'equals'; readonly path: PathSyntax; readonly values: readonly Name[] }
  | { readonly kind: 'is'; readonly path: PathSyntax; readonly className: Name }
  | {
      readonly kind: 'length';
      readonly path: PathSyntax;
      readonly relation: '<' | '>';
      readonly words: number;
    }
  | { readonly kind: 'source'; readonly conditions: WordConditionsSyntax };

export interface ConstructionSyntax {
  readonly kind: 'construction';
  readonly className: Name;
  /** A variable whose phrase is added to, instead of a new one being made. */
  readonly from?: Name;
  readonly fields: readonly { readonly field: Name; readonly value: ExpressionSyntax }[];
}

export type ExpressionSyntax =
  | { readonly kind: 'text'; readonly text: Name }
  | { readonly kind: 'path'; readonly path: PathSyntax }
  | { readonly kind: 'or'; readonly alternatives: readonly ExpressionSyntax[] }
  | ConstructionSyntax;

export type ActionSyntax =
  | { readonly kind: 'set' | 'add'; readonly target: PathSyntax; readonly value: ExpressionSyntax }
  | { readonly kind: 'do'; readonly action: Name };

export interface Example {
  readonly place: Place;
  readonly source: string;
  readonly expected: string;
}

/** What every declaration has. */
export interface Declared {
  /** From its first line to its last. */
  readonly place: Place;
  /** The comment right above it. */
  readonly help: string;
}

export interface CategoryDeclaration extends Declared {
  readonly kind: 'category';
  readonly names: readonly Name[];
  readonly parent?: Name;
}

export interface FrameDeclaration extends Declared {
  readonly kind: 'frame';
  readonly names: readonly Name[];
}

export interface RuleDeclaration extends Declared {
  readonly kind: 'rule';
  readonly direction?: Direction;
  readonly name: Name;
  readonly pattern: PatternSyntax;
  readonly build?: ConstructionSyntax;
  readonly attach: readonly ActionSyntax[];
  readonly cost: number;
  readonly examples: readonly Example[];
}

export interface ParticleChangeSyntax {
  readonly from: readonly Name[];
  readonly optional: boolean;
  /** `none` stands for a dropped particle. */
  readonly to: readonly Name[];
}

export interface TransformationDeclaration extends Declared {
  readonly kind: 'transformation';
  readonly direction?: Direction;
  readonly name: Name;
  readonly voice?: { readonly from: Name; readonly to: Name };
  readonly when: WordConditionsSyntax;
  readonly phrase: WordConditionsSyntax;
  readonly particles: readonly ParticleChangeSyntax[];
  readonly gap: readonly Name[];
  readonly omit: readonly Name[];
  readonly cost: number;
  readonly examples: readonly Example[];
}

export interface RowSyntax {
  readonly place: Place;
  readonly when?: ConditionSyntax;
  readonly actions: readonly ActionSyntax[];
}

export interface TableDeclaration extends Declared {
  readonly kind: 'ending' | 'focus' | 'adjust' | 'action';
  readonly direction?: Direction;
  /** For `ending` and `focus`, the whole heading: `ending た for Clause`. */
  readonly name: Name;
  /** Neighbouring function words, each with its alternatives. */
  readonly words: readonly (readonly Name[])[];
  /** A function word of the head bunsetsu that is taken along. */
  readonly partner?: Name;
  readonly className?: Name;
  /** An adjustment that runs on the whole tree before the others start. */
  readonly first?: boolean;
  readonly rows: readonly RowSyntax[];
  readonly examples: readonly Example[];
}

export interface FieldSyntax {
  readonly names: readonly Name[];
  readonly alternatives: readonly Name[];
  readonly list: boolean;
  readonly initial?: Name;
}

export type ItemSyntax = { readonly request: readonly (PathSyntax | '*')[] } & (
  | { readonly kind: 'text'; readonly text: Name }
  | { readonly kind: 'path'; readonly path: PathSyntax }
);

export interface OrderLineSyntax {
  readonly place: Place;
  /** None for an `order` line. */
  readonly part?: Name;
  readonly when?: ConditionSyntax;
  /** What the items write comes out in the order of the source sentence. */
  readonly asSource?: boolean;
  readonly items: readonly ItemSyntax[];
}

export interface ClassDeclaration extends Declared {
  readonly kind: 'class' | 'extend';
  readonly name: Name;
  readonly fields: readonly FieldSyntax[];
  readonly conditions: readonly { readonly name: Name; readonly condition: ConditionSyntax }[];
  readonly lines: readonly OrderLineSyntax[];
}

export interface LettersDeclaration extends Declared {
  readonly kind: 'letters';
  readonly name: Name;
  readonly letters: readonly string[];
}

export interface SuffixChangeSyntax {
  /** Sets of letters that must come before `from`, and stay. */
  readonly after: readonly Name[];
  readonly from: string;
  readonly to: string;
}

export interface FormSyntax {
  readonly name: Name;
  /** The form applies when all the values of any one list are requested. */
  readonly when: readonly (readonly Name[])[];
  readonly like?: Name;
  readonly changes: readonly SuffixChangeSyntax[];
}

export interface WordDeclaration extends Declared {
  readonly kind: 'word';
  readonly name: Name;
  readonly inflect: 'first' | 'last';
  readonly cited: readonly string[];
  readonly forms: readonly FormSyntax[];
}

export interface WordsDeclaration extends Declared {
  readonly kind: 'words';
  readonly wordClass: Name;
  readonly columns: readonly Name[];
  readonly rows: readonly { readonly word: string; readonly cells: readonly (string | undefined)[] }[];
}

export type SpellingLine = { readonly place: Place } & (
  | { readonly kind: 'space' | 'affix'; readonly text: string }
  | { readonly kind: 'capitalise' }
  | { readonly kind: 'glue-left' | 'glue-right'; readonly words: readonly string[] }
  | { readonly kind: 'join'; readonly words: readonly string[]; readonly to: string }
  | {
      readonly kind: 'before';
      readonly starts: readonly string[];
      readonly except: readonly string[];
      readonly from: string;
      readonly to: string;
    }
);

export interface SpellingDeclaration extends Declared {
  readonly kind: 'spelling';
  readonly lines: readonly SpellingLine[];
}

export type Declaration =
  | CategoryDeclaration
  | FrameDeclaration
  | RuleDeclaration
  | TransformationDeclaration
  | TableDeclaration
  | ClassDeclaration
  | LettersDeclaration
  | WordDeclaration
  | WordsDeclaration
  | SpellingDeclaration
  | RewritingDeclaration
  | ReadingDeclarations
  | WritingDeclarations
  | AnalysisDeclaration;
