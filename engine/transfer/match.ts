import type { Element, Rule } from '../ruleset/rule';
import type { TransformationIndex } from '../ruleset/transformation-index';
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
import { absenceFor, gapFor, type Marking, markingUnder, type Route, routesTo } from './transformations';

/**
 * Matches the dependent elements of a pattern to the dependents of a bunsetsu, in any order. This runs hundreds
 * of times for a sentence and mostly fails, so it makes no closure, and no list before it has a member.
 */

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
  let nodes = before;
  for (const { reading } of bindings)
    if (reading) nodes = nodes.length > 0 ? nodes.concat(reading.node) : [reading.node];
  return nodes;
}

export function totalOf(parts: readonly { readonly total: number }[]): number {
  let sum = 0;
  for (const { total } of parts) sum += total;
  return sum;
}

/** An element with one reading of a bunsetsu, once its own dependents are bound. */
function bindingOf(
  matching: Matching,
  element: Element,
  reading: Reading,
  { consumed, transformation }: Route,
  distance: number,
  dependents: readonly Binding[],
): Binding | undefined {
  const { node } = reading;
  const taken = boundNodes(dependents);
  const cover =
    element.classes && matching.cover(requestFor(reading, consumed, taken, undefined, element.classes));
  // Nothing could carry the other dependents of a bunsetsu that gives only its word.
  if (!cover && taken.length < node.dependents.length) return undefined;
  const own = cover?.total ?? reading.cost + costOfLeftWords(node, consumed);
  const total = own + distance + (transformation?.cost ?? 0) + totalOf(dependents);
  return { element, reading, hole: undefined, transformation, distance, consumed, dependents, cover, total };
}

/** `bindingOf`, in the cheapest way to bind the element's dependents. */
function nestedBindingOf(
  matching: Matching,
  element: Element,
  reading: Reading,
  route: Route,
  distance: number,
): Binding | undefined {
  let best: Binding | undefined;
  eachAssignment(
    matching,
    element.dependents,
    requestFor(reading, route.consumed),
    NO_VOICES,
    (dependents) => {
      best = cheapest(best, bindingOf(matching, element, reading, route, distance, dependents.slice()));
    },
  );
  return best;
}

function routeFor(routes: readonly Route[], reading: Reading): Route | undefined {
  for (const route of routes)
    if (!route.transformation || meets(route.transformation.phrase, reading)) return route;
  return undefined;
}

/** The cheapest way for an element to be one dependent of `head`. */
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
    const route = distance !== undefined && routeFor(routes, reading);
    if (!route) continue;
    matching.step();
    const binding =
      element.dependents.length > 0
        ? nestedBindingOf(matching, element, reading, route, distance)
        : bindingOf(matching, element, reading, route, distance, NO_BINDINGS);
    best = cheapest(best, binding);
  }
  return best;
}

function joined(first: readonly Binding[], rest: readonly Binding[]): readonly Binding[] {
  return first.length === 0 ? rest : rest.length === 0 ? first : first.concat(rest);
}

/** The dependents that an element could be, in the order of the text, and then its holes. */
function optionsFor(
  matching: Matching,
  element: Element,
  { reading, taken, filler }: Request,
  voices: readonly Voice[],
): readonly Binding[] {
  const marking = markingUnder(voices, element);
  const { dependents } = reading.node;
  let options = NO_BINDINGS;
  for (let at = dependents.length - 1; at >= 0 && options.length < MOST_OPTIONS; at--) {
    const node = dependents[at];
    const binding =
      node && !node.detached && !taken.includes(node) && bind(matching, element, marking, node, reading);
    if (binding) options = joined([binding], options);
  }
  const gap = filler && gapFor(matching.transformations, element, marking, reading, filler);
  if (gap) options = joined(options, [gap]);
  const absence = absenceFor(matching.transformations, element, marking, reading);
  return absence ? joined(options, [absence]) : options;
}

type Visitor = (bindings: readonly Binding[]) => void;

function isFree(node: Node | undefined, chosen: readonly Binding[], count: number): boolean {
  for (let at = 0; node && at < count; at++) if (chosen[at]?.reading?.node === node) return false;
  return true;
}

/** Chooses for the elements from `at` on. False once the budget is spent. */
function choose(
  matching: Matching,
  options: readonly (readonly Binding[])[],
  chosen: Binding[],
  at: number,
  needsGap: boolean,
  visit: Visitor,
): boolean {
  if (at === options.length) {
    if (!needsGap) visit(chosen);
    return matching.step();
  }
  for (const option of options[at] ?? NO_BINDINGS) {
    const isGap = option.hole === 'gap';
    if (isGap ? !needsGap : !isFree(option.reading?.node, chosen, at)) continue;
    chosen[at] = option;
    if (!choose(matching, options, chosen, at + 1, needsGap && !isGap, visit)) return false;
  }
  return true;
}

/**
 * Visits each way to give the elements different dependents or holes. With a filler, exactly one is
 * its gap. Earlier elements take earlier dependents first, so that word order settles a tie.
 * The list that `visit` is given changes after the call.
 */
export function eachAssignment(
  matching: Matching,
  elements: readonly Element[],
  request: Request,
  voices: readonly Voice[],
  visit: Visitor,
): void {
  const options = new Array<readonly Binding[]>(elements.length);
  for (let at = 0; at < elements.length; at++) {
    const found = optionsFor(matching, elements[at] as Element, request, voices);
    if (found.length === 0) return;
    options[at] = found;
  }
  choose(matching, options, new Array<Binding>(elements.length), 0, request.filler !== undefined, visit);
}

/** Whether the `same=` conditions of a rule hold. */
export function agrees(
  rule: Rule,
  top: Reading,
  bindings: readonly Binding[],
  head: Reading | undefined,
): boolean {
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
