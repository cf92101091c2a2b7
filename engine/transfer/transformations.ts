import { remembered } from '../remember';
import type { Hole } from '../ruleset/checks/condition';
import { type Element, NO_PARTICLE, type Transformation } from '../ruleset/rule';
import type { TransformationIndex } from '../ruleset/transformation-index';
import { type Binding, NO_BINDINGS, NO_VOICES, type Voice } from './cover';
import { distanceTo, meets } from './distance';
import { consume, consumeOne, has, MISSING, type Node, overlap } from './nodes';
import type { Reading } from './readings';

/** The automatic transformations, by which one pattern matches the many shapes of a clause. */

export type Voicings = readonly (readonly Voice[])[];

const MOST_VOICINGS = 16;
/** The one way to read a predicate that has no voice ending. */
export const UNVOICED: Voicings = [NO_VOICES];

function withEnding(
  ways: Voicings,
  voices: readonly Transformation[],
  predicate: Reading,
  at: number,
): Voicings {
  const allowed = voices.filter(({ when }) => meets(when, predicate));
  if (allowed.length === 0) return ways;
  return ways
    .flatMap((way) => allowed.map((transformation) => [...way, { transformation, at }]))
    .slice(0, MOST_VOICINGS);
}

/** The ways to read the voice endings that a pattern has not consumed. Each such ending takes one voice. */
export function voicings(index: TransformationIndex, predicate: Reading, consumed: number): Voicings {
  let ways = UNVOICED;
  const words = predicate.node.bunsetsu.functionWords;
  for (let at = 0; at < words.length; at++) {
    const word = words[at];
    if (word?.slot !== 'auxiliary' || has(consumed, at)) continue;
    const voices = index.find('voice', [word.name]);
    if (voices.length > 0) ways = withEnding(ways, voices, predicate, at);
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

const NO_ROUTES: readonly Route[] = [];

/** What may stand for a particle: the link word that is left, or else any other word, which the tables then take. */
function standIns({ bunsetsu: { functionWords } }: Node, consumed: number, link: number): string[] {
  if (link !== 0) return [functionWords[31 - Math.clz32(link)]?.name ?? ''];
  const names = [NO_PARTICLE];
  for (let at = 0; at < functionWords.length; at++)
    if (!has(consumed, at)) names.push(functionWords[at]?.name ?? '');
  return names;
}

function substitutes(
  { particles }: Transformation,
  own: readonly string[],
  names: readonly string[],
): boolean {
  for (const { from, to } of particles) if (overlap(from, own) && overlap(to, names)) return true;
  return false;
}

/** The cheapest first. A route leaves no link word unconsumed. */
export function routesTo(
  index: TransformationIndex,
  element: Element,
  { particles }: Marking,
  node: Node,
  predicate: Reading,
): readonly Route[] {
  const named = consume(node, 0, element.functionWords);
  if (named === MISSING) return NO_ROUTES;
  const direct = particles.length > 0 ? consumeOne(node, named, particles) : named;
  if (direct !== MISSING && (node.links & ~direct) === 0)
    return [{ consumed: direct, transformation: undefined }];
  const links = node.links & ~named;
  // A transformation accounts for one link word.
  if (particles.length === 0 || (links & (links - 1)) !== 0) return NO_ROUTES;
  const names = standIns(node, named, links);
  let routes = NO_ROUTES;
  for (const transformation of index.find('stand-in', names)) {
    if (substitutes(transformation, particles, names) && meets(transformation.when, predicate))
      routes = routes.concat({ consumed: named | links, transformation });
  }
  return routes;
}

/** A variable for any word of some kind. An element that names a word, or has dependents, must be present. */
const canBeMissing = remembered(({ variable, conditions, dependents }: Element): boolean => {
  const namesWord = conditions.some((tests) => tests.every((test) => test.kind === 'lemma' && !test.negated));
  return variable !== undefined && dependents.length === 0 && !namesWord;
});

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
    dependents: NO_BINDINGS,
    cover: undefined,
    total,
  };
}

/** The cheapest way for an element to be the gap that `filler` fills. */
export function gapFor(
  index: TransformationIndex,
  element: Element,
  { particles }: Marking,
  predicate: Reading,
  filler: Reading,
): Binding | undefined {
  const distance = canBeMissing(element) ? distanceTo(element.conditions, filler) : undefined;
  if (distance === undefined) return undefined;
  for (const transformation of index.find('gap', particles)) {
    if (meets(transformation.when, predicate) && meets(transformation.phrase, filler))
      return empty(element, 'gap', transformation, distance);
  }
  return undefined;
}

/** The cheapest way for an element to go unsaid: by being optional, or as an omitted argument. */
export function absenceFor(
  index: TransformationIndex,
  element: Element,
  { particles, free }: Marking,
  predicate: Reading,
): Binding | undefined {
  if (element.optional) return empty(element);
  if (!canBeMissing(element)) return undefined;
  if (free) return empty(element, 'omitted');
  for (const transformation of index.find('omit', particles))
    if (meets(transformation.when, predicate)) return empty(element, 'omitted', transformation);
  return undefined;
}
