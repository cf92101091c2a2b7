import type { InputTree } from '../analysis/input-tree';
import type { Place, Span } from '../text/span';
import type { AnalysisTrace } from './analysis-trace';
import type { FunctionNode, ReverseTrace } from './reverse-trace';
import type { RewritingTrace } from './rewriting-trace';

/** Everything here is plain data that survives JSON. Bunsetsu are named by index in their sentence. */

export type RuleKind =
  | 'base'
  | 'addition-cw'
  | 'addition-fw'
  | 'transformation'
  | 'table'
  | 'adjustment'
  | 'order'
  | 'spelling'
  | 'rewrite'
  | 'dependency'
  | 'share';

export interface RuleReference {
  readonly name: string;
  readonly kind: RuleKind;
  readonly place: Place;
}

export interface CostPart {
  /** The first three are the criteria of Uno et al. */
  readonly criterion:
    | 'pattern'
    | 'transformation'
    | 'distance'
    | 'sense'
    | 'function-word'
    | 'rule'
    | 'gloss';
  readonly amount: number;
  readonly reason: string;
}

export interface SenseChoice {
  /** The entry's key. */
  readonly entry: string;
  readonly index: number;
  readonly translation: string;
  readonly category?: string;
}

/** One way to cover a bunsetsu and all that depends on it. */
export interface Candidate {
  /** None where no rule matched and the bunsetsu is glossed. */
  readonly rule?: RuleReference;
  readonly sense?: SenseChoice;
  /** Of this pattern alone. */
  readonly costs: readonly CostPart[];
  /** With everything below it. */
  readonly total: number;
}

/** A node of the transfer tree: the pattern that won at a bunsetsu. */
export interface TransferNode extends Candidate {
  readonly bunsetsu: number;
  /** The variable of the parent's pattern that this node fills; none for an addition and the root. */
  readonly variable?: string;
  /** The bunsetsu that the pattern matched, its keyword's among them. */
  readonly matched: readonly number[];
  readonly transformations: readonly RuleReference[];
  /** Rules and senses that matched here and lost, the cheapest first. */
  readonly runnersUp: readonly Candidate[];
  readonly children: readonly TransferNode[];
}

export type TracedValue =
  | { readonly kind: 'word'; readonly text: string; readonly bunsetsu?: number }
  /** One of a field's listed values, `yes`, `gap` or `omitted`. */
  | { readonly kind: 'value'; readonly text: string }
  | { readonly kind: 'phrases'; readonly ids: readonly number[] };

/** An object of the expression tree. Empty fields are left out. */
export interface ExpressionNode {
  readonly id: number;
  readonly className: string;
  readonly bunsetsu: number;
  readonly fields: readonly { readonly name: string; readonly value: TracedValue }[];
}

export interface Step {
  readonly stage: 'parse' | 'transfer' | 'function-words' | 'adjustment' | 'order' | 'spelling';
  /** None for a gloss. For a table or a class, `rule.place` is the row or line that applied. */
  readonly rule?: RuleReference;
  readonly bunsetsu: number;
  /** The source text that the step used. */
  readonly spans: readonly Span[];
  /** The objects that the step made or changed, as they stood after it. */
  readonly nodes: readonly ExpressionNode[];
  /** For `order` and `spelling`: the words that came out. */
  readonly text?: string;
  /** For `order`: the expression node that was written. */
  readonly node?: number;
}

export interface OutputWord {
  /** Offsets in the sentence's translation. */
  readonly span: Span;
  /** The expression node whose order line wrote it. */
  readonly node: number;
  readonly bunsetsu: number;
  readonly mark?: 'unknown' | 'glossed';
}

/** Something in the source that the translation does not carry properly. */
export interface Loss {
  readonly kind: 'unknown-word' | 'no-rule' | 'function-word' | 'not-written' | 'limit';
  /** The word or function word; for `limit`, empty. */
  readonly word: string;
  readonly span: Span;
  readonly message: string;
}

export interface Trace {
  readonly input: InputTree;
  /** None for a tree that did not come from the analyser. */
  readonly analysis?: AnalysisTrace;
  readonly transfer: TransferNode;
  readonly steps: readonly Step[];
  /** The finished expression tree, its root first. */
  readonly expression: readonly ExpressionNode[];
  readonly output: readonly OutputWord[];
  /** The patterns, transformations, tables and adjustments that ran, in order, each once. */
  readonly fired: readonly RuleReference[];
  /** The grammatical functions and verb patterns of the expression tree. */
  readonly functions: readonly FunctionNode[];
  readonly reverse?: ReverseTrace;
}

/** Settles a homonym: the word that starts at this offset of the line has this sense of this entry. */
export interface Choice {
  readonly start: number;
  /** The entry's key. */
  readonly entry: string;
  readonly sense: number;
}

/** A word of the source that has several senses. */
export interface Homonym {
  readonly span: Span;
  readonly senses: readonly SenseChoice[];
  /** The index in `senses` of the one that was used. */
  readonly chosen: number;
  /** In reverse translation: where a lasting choice goes, as a `prefer` table and the word of its rows. */
  readonly preference?: { readonly table: string; readonly word: string };
}

export interface SentenceTranslation {
  readonly span: Span;
  readonly translation: string;
  readonly losses: readonly Loss[];
  /** Only when asked for, and never for a sentence past a limit. */
  readonly trace?: Trace;
  /** With the trace: each pass of rewrite rules, in order. A rewriter alone has these and no `trace`. */
  readonly rewriting?: readonly RewritingTrace[];
  /** With the trace. */
  readonly homonyms?: readonly Homonym[];
}

export interface Translation {
  readonly source: string;
  readonly translation: string;
  /** No sentence has a loss. */
  readonly complete: boolean;
  readonly unknown: readonly string[];
  /** The names of the rules that fired, in order, each once. */
  readonly rules: readonly string[];
  readonly sentences: readonly SentenceTranslation[];
  /** Names the limit that the line passed. `translation` is then the line unchanged. */
  readonly refusal?: string;
}
