import type { WordClass } from '../../ruleset/morphology';
import type { OrderLineSyntax } from '../../syntax/tree';
import type { Equivalent } from '../words/equivalents';
import type { Layout } from './layout';

/** A word of the target language, as the dictionary, a table or a rule knows it. */
export interface Lexeme {
  readonly text: string;
  readonly wordClass?: WordClass;
  /** What it may translate, the likeliest first. */
  readonly equivalents: readonly Equivalent[];
  readonly features: Readonly<Record<string, string>>;
  readonly cost: number;
  readonly echo?: 'unknown' | 'verbatim';
}

/** Some tokens taken as one word. */
export interface ReadWord {
  readonly kind: 'word';
  readonly layout?: undefined;
  readonly lexeme: Lexeme;
  readonly start: number;
  readonly end: number;
  readonly cost: number;
  /** A bit for each form of its class that is spelt so, after the lowest bit, which is for the lemma. */
  readonly forms: number;
  /** Only the part that inflects has been read, and the rest is owed. */
  readonly split: boolean;
}

/** A field with a list of values holds a bit for each value that it may still have. */
export type Held = number | ReadWord | Constituent | readonly Constituent[] | undefined;

/** A phrase as far as it has been read. */
export interface Fields {
  readonly layout: Layout;
  /** By the index of the field. */
  readonly values: readonly Held[];
  /** Of a finished phrase: two bits for each named condition, whether it was asked and whether it holds. */
  answers?: number;
}

/** One thing that was read, and the order lines that were entered to reach it. */
export interface Trail {
  readonly previous?: Trail;
  readonly lines: readonly OrderLineSyntax[];
  readonly start: number;
  readonly end: number;
  readonly isPhrase: boolean;
}

export interface Constituent extends Fields {
  readonly kind: 'phrase';
  readonly start: number;
  readonly end: number;
  readonly cost: number;
  readonly trail: Trail;
}
