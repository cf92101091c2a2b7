import type { Hole } from '../ruleset/checks/condition';
import type { Element, Rule, Transformation } from '../ruleset/rule';
import type { Node } from './nodes';
import type { Reading } from './readings';

/** A bunsetsu to cover, and what the patterns above have already taken from it. */
export interface Request {
  readonly reading: Reading;
  /** A mask of its function words. */
  readonly consumed: number;
  readonly taken: readonly Node[];
  /** The noun that must fill a missing argument. */
  readonly filler?: Reading;
  /** None when a phrase of any class will do. */
  readonly classes?: readonly string[];
}

export const NO_NODES: readonly Node[] = [];
export const NO_VOICES: readonly Voice[] = [];
export const NO_BINDINGS: readonly Binding[] = [];

/** Gives every request one shape, which keeps the search quick. */
export function requestFor(
  reading: Reading,
  consumed = 0,
  taken: readonly Node[] = NO_NODES,
  filler?: Reading,
  classes?: readonly string[],
): Request {
  return { reading, consumed, taken, filler, classes };
}

/** A voice, and the position of the function word that it reads. */
export interface Voice {
  readonly transformation: Transformation;
  readonly at: number;
}

/** What one dependent element of a pattern matched. An optional one that is absent has no reading and no hole. */
export interface Binding {
  readonly element: Element;
  readonly reading?: Reading;
  readonly hole?: Hole;
  readonly transformation?: Transformation;
  readonly distance: number;
  readonly consumed: number;
  readonly dependents: readonly Binding[];
  /** For an element that stands for a phrase. */
  readonly cover?: Cover;
  readonly total: number;
}

/** The dependents that a pattern left to others, in the order of the text. */
export interface Remainder {
  readonly additions: readonly Cover[];
  readonly unplaced: readonly Cover[];
  /** The function words gone from the bunsetsu, those that the additions took among them. */
  readonly consumed: number;
  readonly total: number;
}

/** A bunsetsu and all below it, covered by patterns. */
export interface Cover {
  readonly request: Request;
  /** None for a gloss. */
  readonly rule?: Rule;
  /** Of the keyword's bunsetsu and, for an addition, of its head. */
  readonly distance: number;
  readonly head?: { readonly reading: Reading; readonly distance: number };
  readonly voices: readonly Voice[];
  readonly bindings: readonly Binding[];
  /** Where the keyword's bunsetsu stands for a phrase, the cover that builds it; else the rest of its dependents. */
  readonly rest: Cover | Remainder;
  readonly total: number;
}

export function isCover(rest: Cover | Remainder): rest is Cover {
  return 'request' in rest;
}

/** Bindings at every level of a pattern, the deepest first. */
export function allBindings(bindings: readonly Binding[]): readonly Binding[] {
  if (bindings.every(({ dependents }) => dependents.length === 0)) return bindings;
  return bindings.flatMap((binding) => [...allBindings(binding.dependents), binding]);
}

/** The first of those with the lowest total. */
export function cheapest<T extends { readonly total: number }>(
  a: T | undefined,
  b: T | undefined,
): T | undefined {
  return a && (!b || a.total <= b.total) ? a : b;
}

/** Those that one pattern needed, its voices first. */
export function transformationsAt({ voices, bindings }: Cover): Transformation[] {
  return [...voices, ...allBindings(bindings)].flatMap(({ transformation }) => transformation ?? []);
}
