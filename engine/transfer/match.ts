import type { Element, Rule } from '../ruleset/rule';
import {
  allBindings,
  type Binding,
  type Cover,
  cheapest,
  NO_BINDINGS,
  NO_NODES,
  NO_VOICES,
  type Request,
  requestFor,
  type Voice,
} from './cover';
import { distanceTo, meets } from './distance';
import { costOfLeftWords, type Node } from './nodes';
import type { Reading } from './readings';
import type { TransformationIndex } from './transformation-index';
import { holesFor, type Marking, markingUnder, routesTo } from './transformations';

/** Matches the dependent elements of a pattern to the dependents of a bunsetsu, in any order. */

export interface Matching {
  readonly transformations: TransformationIndex;
  cover(request: Request): Cover | undefined;
  /** Counts a step. False once the budget is spent. */
  step(): boolean;
}

/** An element is tried against this many dependents at most, the nearest to their head. */
const MOST_OPTIONS = 6;

/** The nodes that the bindings take, after those taken `before`. */
export function boundNodes(
  bindings: readonly Binding[],
  before: readonly Node[] = NO_NODES,
): readonly Node[] {
  if (bindings.length === 0) return before;
  const nodes = before.slice();
  for (const { reading } of bindings) if (reading) nodes.push(reading.node);
  return nodes;
}

export function totalOf(parts: readonly { readonly total: number }[]): number {
  let sum = 0;
  for (const { total } of parts) sum += total;
  return sum;
}

function bind(
  matching: Matching,
  element: Element,
  marking: Marking,
  node: Node,
  head: Reading,
): Binding | undefined {
  const routes = routesTo(matching.transformations, element, marking, node, head);
  if (routes.length === 0) return undefined;
  let best: Binding | undefined;
  for (const reading of node.readings) {
    const distance = distanceTo(element.conditions, reading);
    if (distance === undefined) continue;
    const route = routes.find(
      ({ transformation }) => !transformation || meets(transformation.phrase, reading),
    );
    if (!route) continue;
    const { consumed, transformation } = route;
    eachAssignment(matching, element.dependents, requestFor(reading, consumed), NO_VOICES, (dependents) => {
      const taken = boundNodes(dependents);
      const cover =
        element.classes && matching.cover(requestFor(reading, consumed, taken, undefined, element.classes));
      // Nothing could carry the other dependents of a bunsetsu that gives only its word.
      if (!cover && taken.length < node.dependents.length) return;
      const own = cover?.total ?? reading.cost + costOfLeftWords(node, consumed);
      const total = own + distance + (transformation?.cost ?? 0) + totalOf(dependents);
      best = cheapest(best, {
        element,
        reading,
        hole: undefined,
        transformation,
        distance,
        consumed,
        dependents,
        cover,
        total,
      });
    });
  }
  return best;
}

function optionsFor(
  matching: Matching,
  element: Element,
  request: Request,
  voices: readonly Voice[],
): Binding[] {
  const { reading, taken, filler } = request;
  const marking = markingUnder(voices, element);
  const options: Binding[] = [];
  const { dependents } = reading.node;
  for (let at = dependents.length - 1; at >= 0 && options.length < MOST_OPTIONS; at--) {
    const node = dependents[at];
    const binding =
      node && !node.detached && !taken.includes(node) && bind(matching, element, marking, node, reading);
    if (binding) options.unshift(binding);
  }
  for (const hole of holesFor(matching.transformations, element, marking, reading, filler))
    options.push(hole);
  return options;
}

/**
 * Visits each way to give the elements different dependents or holes. With a filler, exactly one is
 * its gap. Earlier elements take earlier dependents first, so that word order settles a tie.
 */
export function eachAssignment(
  matching: Matching,
  elements: readonly Element[],
  request: Request,
  voices: readonly Voice[],
  visit: (bindings: readonly Binding[]) => void,
): void {
  if (elements.length === 0) {
    if (!request.filler) visit(NO_BINDINGS);
    matching.step();
    return;
  }
  const options: Binding[][] = [];
  for (const element of elements) {
    const found = optionsFor(matching, element, request, voices);
    if (found.length === 0) return;
    options.push(found);
  }
  const extend = (chosen: readonly Binding[], needsGap: boolean): boolean => {
    const next = options[chosen.length];
    if (!next) {
      if (!needsGap) visit(chosen);
      return matching.step();
    }
    for (const option of next) {
      const node = option.reading?.node;
      if (option.hole === 'gap' ? !needsGap : node && chosen.some(({ reading }) => reading?.node === node))
        continue;
      if (!extend([...chosen, option], needsGap && option.hole !== 'gap')) return false;
    }
    return true;
  };
  extend(NO_BINDINGS, request.filler !== undefined);
}

/** Whether the `same=` conditions of a rule hold. */
export function agrees(
  rule: Rule,
  top: Reading,
  bindings: readonly Binding[],
  head: Reading | undefined,
): boolean {
  if (rule.agreements.length === 0) return true;
  const bound = [
    ...allBindings(bindings),
    { element: rule.top, reading: top },
    ...(rule.head ? [{ element: rule.head.element, reading: head }] : []),
  ];
  return rule.agreements.every(({ element, variable, negated }) => {
    const one = bound.find((other) => other.element === element)?.reading;
    const another = bound.find((other) => other.element.variable === variable)?.reading;
    return (
      !one || !another || (one.node.bunsetsu.word.lemma === another.node.bunsetsu.word.lemma) !== negated
    );
  });
}
