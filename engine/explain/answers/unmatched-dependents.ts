import { sentences } from '../../locale/phrasing';
import { type Element, NO_PARTICLE } from '../../ruleset/rule';
import { type Binding, type Request, requestFor, type Voice } from '../../transfer/cover';
import { eachAssignment } from '../../transfer/match';
import { consume, consumeOne, has, MISSING, type Node } from '../../transfer/nodes';
import type { Reading } from '../../transfer/readings';
import type { Search } from '../../transfer/search';
import { markingUnder, routesTo } from '../../transfer/transformations';
import { mismatches } from '../messages/patterns';
import { askers, wants } from '../messages/words';
import { textOf, wordOf } from '../naming';
import { askerOf, describeTests, furthest, type Unmet, unmetByAll, unmetCondition } from './word-conditions';

/** Why the dependent elements of a pattern do not match the dependents of a bunsetsu. */

/** `met` grows by this with each stage of a pattern, and by less within one. */
const STAGE = 100;

/** How near a dependent comes to an element. Up to `particle` these add up; the others stand alone. */
const NEARNESS = {
  word: 10,
  transformable: 15,
  particle: 20,
  marked: 40,
  innerDependents: 60,
  looseDependents: 70,
  taken: 80,
} as const;

export function after(stages: number, unmet: Omit<Unmet, 'met'> & { met?: number }): Unmet {
  return { ...unmet, met: stages * STAGE + (unmet.met ?? 0) };
}

export function linksLeft(node: Node, consumed: number): string[] {
  return node.bunsetsu.functionWords
    .filter((_, at) => has(node.links & ~consumed, at))
    .map(({ name }) => name);
}

export function missingWord(element: Element, node: Node): Unmet | undefined {
  const { functionWords: groups, place } = element;
  const met = groups.findIndex((_, at) => consume(node, 0, groups.slice(0, at + 1)) === MISSING);
  const names = groups[met];
  return names && { met, place, message: mismatches.missingWord(textOf(node), names, askerOf(element)) };
}

export function assignments(
  search: Search,
  elements: readonly Element[],
  request: Request,
  voices: readonly Voice[],
): (readonly Binding[])[] {
  const found: (readonly Binding[])[] = [];
  eachAssignment(search, elements, request, voices, (bindings) => void found.push([...bindings]));
  return found;
}

/** One element, with the particles that it has in this voice, tried on one dependent of `head`. */
interface Attempt {
  readonly search: Search;
  readonly element: Element;
  readonly particles: readonly string[];
  readonly node: Node;
  readonly head: Reading;
}

/** For a phrase that a transformation could have let in, the condition of it that failed. */
function nearTransformation({ search, particles, node, head }: Attempt): string | undefined {
  const stands = (name: string): boolean =>
    name === NO_PARTICLE ? node.links === 0 : node.functionWords.has(name);
  const reasons = search.transformations.all
    .filter(({ voice }) => !voice)
    .filter((one) =>
      one.particles.some(({ from, to }) => from.some((name) => particles.includes(name)) && to.some(stands)),
    )
    .flatMap(({ when, phrase, reference }) => {
      const who = askers.namedTransformation(reference.name);
      return (unmetCondition(when, head, who) ?? unmetByAll(phrase, node, who))?.message ?? [];
    });
  return reasons[0];
}

/** For a dependent whose function words are not those that the element asks for. */
function wronglyMarked(attempt: Attempt, isRightWord: boolean): Unmet {
  const { element, particles, node } = attempt;
  const { place } = element;
  const [who, text] = [askerOf(element), textOf(node)];
  const forWord = isRightWord ? NEARNESS.word : 0;
  if (particles.length > 0 && consumeOne(node, 0, particles) === MISSING) {
    const near = nearTransformation(attempt);
    const isVoiced = particles.join() !== element.particles.join();
    const message = sentences(mismatches.missingParticle(who, particles, isVoiced, text), near);
    return { met: forWord + (near ? NEARNESS.transformable : 0), place, message };
  }
  const groups = particles.length > 0 ? [...element.functionWords, particles] : element.functionWords;
  const extra = linksLeft(node, Math.max(0, consume(node, 0, groups)));
  const message = missingWord(element, node)?.message ?? mismatches.extraWords(text, extra, who);
  return { met: forWord + (particles.length > 0 ? NEARNESS.particle : 0), place, message };
}

function unfit(attempt: Attempt): Unmet {
  const { search, element, particles, node, head } = attempt;
  const who = askerOf(element);
  const condition = unmetByAll(element.conditions, node, who);
  const route = routesTo(search.transformations, element, { particles, free: false }, node, head).find(
    ({ transformation }) => !transformation || !unmetByAll(transformation.phrase, node, who),
  );
  if (!route) return wronglyMarked(attempt, !condition);
  if (condition) {
    const met = (route.transformation ? NEARNESS.particle : NEARNESS.marked) + Math.min(9, condition.met);
    return { ...condition, met };
  }
  const [reading] = node.readings;
  const inner = reading && unmatchedDependents(search, element.dependents, requestFor(reading), []);
  if (inner) return { ...inner, met: NEARNESS.innerDependents };
  const message = mismatches.onlyItsWord(textOf(node), node.dependents.map(textOf));
  return { met: NEARNESS.looseDependents, place: element.place, message };
}

/** Of the first element that finds no dependent, once those before it have theirs. */
export function unmatchedDependents(
  search: Search,
  elements: readonly Element[],
  request: Request,
  voices: readonly Voice[],
): Unmet | undefined {
  const { reading: head } = request;
  const fitting = (one: Element): Node[] =>
    assignments(search, [one], request, voices).flatMap(([binding]) => binding?.reading?.node ?? []);
  const failed = elements.findIndex(
    (_, at) => assignments(search, elements.slice(0, at + 1), request, voices).length === 0,
  );
  const element = elements[failed];
  if (!element) return undefined;
  const { place, conditions } = element;
  const who = askerOf(element);
  const [shared] = fitting(element);
  if (shared)
    return after(failed, {
      met: NEARNESS.taken,
      place,
      message: mismatches.sharedDependent(who, textOf(shared)),
    });
  const { particles } = markingUnder(voices, element);
  const spoken = elements.filter((other) => other !== element).flatMap(fitting);
  const failures = head.node.dependents.flatMap((node) => {
    const unmet = unfit({ search, element, particles, node, head });
    return unmet.met >= NEARNESS.marked || (unmet.met > 0 && !spoken.includes(node)) ? unmet : [];
  });
  const wanted = conditions[0] ? describeTests(conditions[0]) : wants.phrase;
  const message = mismatches.noDependent(who, wanted, particles, wordOf(head.node));
  return after(failed, furthest(failures) ?? { place, message });
}
