import type { Phrase } from '../../expression/phrase';
import type { Rule, Transformation } from '../../ruleset/rule';
import type { CostPart, Loss } from '../../trace/trace';
import type { Equivalent } from '../words/equivalents';

/** A bunsetsu to be written, with all that depends on it. */
export interface Draft {
  readonly word: Equivalent;
  /** The token that it translates, and the phrase that it came from. */
  readonly token: number;
  readonly phrase: Phrase;
  readonly functionWords: readonly string[];
  readonly dependents: readonly Draft[];
}

/** Most are never shown, so the reason is worded only when it is. */
interface Cost extends Omit<CostPart, 'reason'> {
  readonly reason: () => string;
}

export interface TokenLoss {
  readonly kind: Loss['kind'];
  readonly token: number;
  readonly message: string;
}

/** One way to translate a phrase and all inside it. */
export interface Derivation {
  readonly draft: Draft;
  readonly total: number;
  /** None for a word that fills a variable, and for a gloss. */
  readonly rule?: Rule;
  readonly phrase: Phrase;
  readonly costs: readonly Cost[];
  readonly transformations: readonly Transformation[];
  readonly children: readonly Derivation[];
  readonly losses: readonly TokenLoss[];
  /** The variable of the parent's pattern that it fills. */
  readonly variable?: string;
  /** The ways that lost at the same phrase. */
  readonly rivals?: readonly Derivation[];
}

/** What the reverse search minimises. docs/both-ways.md explains the scale. */
export const COSTS = {
  base: 1,
  addition: 3,
  /** For each word or value that a rule spells out, and each condition that is met. */
  literal: -2,
  condition: { lemma: -2, feature: -1, category: -1, other: -0.2 },
  /** A field holds the rule's fallback, although the sense has the feature; or it is empty, although the sense has one. */
  fallback: 1,
  unusedFeature: 1.5,
  omitted: 4,
  collocation: -5,
  noCollocate: 6,
  untranslatedValue: 15,
  untranslatedWord: 30,
  unplaced: 30,
  gloss: 40,
} as const;

export function bareDraft(word: Equivalent, token: number, phrase: Phrase): Draft {
  return { word, token, phrase, functionWords: word.brings, dependents: [] };
}

export function leaf(draft: Draft): Derivation {
  // With every member present, all derivations have one shape, which makes copies of them quick.
  return {
    draft,
    total: 0,
    rule: undefined,
    phrase: draft.phrase,
    costs: [],
    transformations: [],
    children: [],
    losses: [],
    variable: undefined,
    rivals: undefined,
  };
}

export function costing(
  derivation: Derivation,
  criterion: CostPart['criterion'],
  amount: number,
  reason: () => string,
): Derivation {
  if (amount === 0) return derivation;
  return {
    ...derivation,
    total: derivation.total + amount,
    costs: [...derivation.costs, { criterion, amount, reason }],
  };
}

export function withWords(derivation: Derivation, functionWords: readonly string[]): Derivation {
  if (functionWords === derivation.draft.functionWords) return derivation;
  return { ...derivation, draft: { ...derivation.draft, functionWords } };
}

export function withDependent(head: Derivation, dependent: Derivation): Derivation {
  return {
    ...head,
    draft: { ...head.draft, dependents: [...head.draft.dependents, dependent.draft] },
    total: head.total + dependent.total,
    children: [...head.children, dependent],
  };
}

export function losing(derivation: Derivation, loss: TokenLoss, amount: number): Derivation {
  return {
    ...costing(derivation, 'gloss', amount, () => loss.message),
    losses: [...derivation.losses, loss],
  };
}

export function cheapest(derivations: readonly Derivation[]): Derivation | undefined {
  let best: Derivation | undefined;
  for (const each of derivations) if (!best || each.total < best.total) best = each;
  return best;
}

export function byTotal(a: Derivation, b: Derivation): number {
  return a.total - b.total;
}

/** A derivation that a parent's rule stands over, with nothing of its own yet. */
export function over(child: Derivation): Derivation {
  return { ...leaf(child.draft), total: child.total, children: [child] };
}
