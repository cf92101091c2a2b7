import type { Hole } from '../ruleset/checks/condition';
import { type Element, NO_PARTICLE, type Transformation } from '../ruleset/rule';
import { concernsOf } from './concerns';
import { type Binding, cheapest, type Voice } from './cover';
import { distanceTo, meets } from './distance';
import { consume, consumeOne, has, MISSING, type Node } from './nodes';
import type { Reading } from './readings';

/** The automatic transformations, by which one pattern matches the many shapes of a clause. */

const MOST_VOICINGS = 16;

/** The ways to read the voice endings that a pattern has not consumed. Each such ending takes one voice. */
export function voicings(all: readonly Transformation[], predicate: Reading, consumed: number): Voice[][] {
  let ways: Voice[][] = [[]];
  const words = predicate.node.bunsetsu.functionWords;
  for (let at = 0; at < words.length; at++) {
    const word = words[at];
    if (word?.slot !== 'auxiliary' || has(consumed, at)) continue;
    const voices = all.filter(({ voice, when }) => voice?.from === word.name && meets(when, predicate));
    if (voices.length === 0) continue;
    ways = ways.flatMap((way) => voices.map((transformation) => [...way, { transformation, at }]));
    ways.length = Math.min(ways.length, MOST_VOICINGS);
  }
  return ways;
}

/** The particles that an element has under some voices. */
export interface Marking {
  readonly particles: readonly string[];
  /** The last voice that changed them lets the phrase go unsaid. */
  readonly free: boolean;
}

export function markingUnder(voices: readonly Voice[], { particles }: Element): Marking {
  let marking: Marking = { particles, free: false };
  for (const { transformation } of voices) {
    const before = marking.particles;
    const changes = before.map((particle) =>
      transformation.particles.find(({ from }) => from.includes(particle)),
    );
    if (changes.every((change) => !change)) continue;
    marking = {
      particles: before.flatMap((particle, at) => changes[at]?.to ?? particle),
      free: changes.every((change) => !change || change.optional),
    };
  }
  return marking;
}

/** One way for a bunsetsu to have the function words that an element asks for. */
export interface Route {
  readonly consumed: number;
  readonly transformation?: Transformation;
}

/** A link word is consumed. A focus particle that stands in for one is left to the tables. */
function consumeInstead(node: Node, consumed: number, name: string): number {
  if (name === NO_PARTICLE) return consumed;
  const mask = consumeOne(node, consumed, [name]);
  return mask === MISSING || (mask & ~consumed & node.links) !== 0 ? mask : consumed;
}

function isWhole(node: Node, consumed: number): boolean {
  return consumed !== MISSING && (node.links & ~consumed) === 0;
}

/** By the first of these particles that leaves no link word. */
function consumeAnyInstead(node: Node, before: number, names: readonly string[]): number {
  for (const name of names) {
    const consumed = consumeInstead(node, before, name);
    if (isWhole(node, consumed)) return consumed;
  }
  return MISSING;
}

/** The cheapest first. A route leaves no link word unconsumed. */
export function routesTo(
  all: readonly Transformation[],
  element: Element,
  { particles }: Marking,
  node: Node,
  predicate: Reading,
): Route[] {
  const named = consume(node, 0, element.functionWords);
  if (named === MISSING) return [];
  const direct = particles.length > 0 ? consumeOne(node, named, particles) : named;
  if (isWhole(node, direct)) return [{ consumed: direct, transformation: undefined }];
  const routes: Route[] = [];
  for (const { transformation, to } of concernsOf(all, particles).substitutions) {
    const consumed = consumeAnyInstead(node, named, to);
    if (consumed !== MISSING && meets(transformation.when, predicate))
      routes.push({ consumed, transformation });
  }
  return routes;
}

/** A variable for any word of some kind. An element that names a word, or has dependents, must be present. */
function canBeMissing({ variable, conditions, dependents }: Element): boolean {
  const namesWord = conditions.some((tests) => tests.every((test) => test.kind === 'lemma' && !test.negated));
  return variable !== undefined && dependents.length === 0 && !namesWord;
}

/** It has every field of a binding to a bunsetsu, for the search is slower on objects of several shapes. */
function empty(element: Element, hole?: Hole, transformation?: Transformation, distance = 0): Binding {
  const total = (transformation?.cost ?? 0) + distance;
  return {
    element,
    reading: undefined,
    hole,
    transformation,
    distance,
    consumed: 0,
    dependents: [],
    cover: undefined,
    total,
  };
}

/** The ways for an element to match nothing: as a gap that `filler` fills, as an omitted argument, or by being optional. */
export function holesFor(
  all: readonly Transformation[],
  element: Element,
  { particles, free }: Marking,
  predicate: Reading,
  filler: Reading | undefined,
): Binding[] {
  if (!canBeMissing(element)) return element.optional ? [empty(element)] : [];
  const { gaps, omissions } = concernsOf(all, particles);
  const holes: Binding[] = [];
  const distance = filler && distanceTo(element.conditions, filler);
  if (filler && distance !== undefined) {
    let gap: Binding | undefined;
    for (const transformation of gaps) {
      if (meets(transformation.when, predicate) && meets(transformation.phrase, filler))
        gap = cheapest(gap, empty(element, 'gap', transformation, distance));
    }
    if (gap) holes.push(gap);
  }
  if (element.optional) holes.push(empty(element));
  else {
    const omission = free ? undefined : omissions.find(({ when }) => meets(when, predicate));
    if (free || omission) holes.push(empty(element, 'omitted', omission));
  }
  return holes;
}
