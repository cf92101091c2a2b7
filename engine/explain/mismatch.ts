import { listed } from '../locale/phrasing';
import { type Element, NO_PARTICLE, type Rule } from '../ruleset/rule';
import { keysOf, lookupKeys } from '../ruleset/rule-index';
import type { Request, Voice } from '../transfer/cover';
import { eachAssignment } from '../transfer/match';
import { consume, consumeOne, has, MISSING, type Node } from '../transfer/nodes';
import type { Reading } from '../transfer/readings';
import type { Search } from '../transfer/search';
import { holesFor, markingUnder, routesTo, voicings } from '../transfer/transformations';
import {
  describeTests,
  furthest,
  nameOf,
  textOf,
  type Unmet,
  unmetByAll,
  unmetCondition,
  wordOf,
} from './wording';

/** Goes through a pattern that does not match, in the order that a reader would, to its first unmet condition. */

/** `met` grows by this with each stage of the pattern, and by less within one. */
const STAGE = 100;

function after(stages: number, unmet: Omit<Unmet, 'met'> & { met?: number }): Unmet {
  return { ...unmet, met: stages * STAGE + (unmet.met ?? 0) };
}

function linksOf(node: Node, consumed = 0): string[] {
  return node.bunsetsu.functionWords
    .filter((_, at) => has(node.links & ~consumed, at))
    .map(({ name }) => name);
}

function missingWord(element: Element, node: Node): Unmet | undefined {
  const groups = element.functionWords;
  const met = groups.findIndex((_, at) => consume(node, 0, groups.slice(0, at + 1)) === MISSING);
  const names = groups[met];
  return (
    names && {
      met,
      place: element.place,
      message: `${textOf(node)} has no ${listed(names)}, which ${nameOf(element)} needs.`,
    }
  );
}

/** For a phrase that a transformation could have let in, the condition of it that failed. */
function nearTransformation(search: Search, particles: readonly string[], node: Node, head: Reading): string {
  const stands = (name: string): boolean =>
    name === NO_PARTICLE ? node.links === 0 : node.functionWords.has(name);
  const reasons = search.transformations
    .filter(({ voice }) => !voice)
    .filter((one) =>
      one.particles.some(({ from, to }) => from.some((name) => particles.includes(name)) && to.some(stands)),
    )
    .flatMap(({ when, phrase, reference }) => {
      const who = `the transformation ${reference.name}`;
      return (unmetCondition(when, head, who) ?? unmetByAll(phrase, node, who))?.message ?? [];
    });
  return reasons[0] ? ` ${reasons[0]}` : '';
}

/** Why an element cannot be this dependent. */
function unfit(
  search: Search,
  element: Element,
  particles: readonly string[],
  node: Node,
  head: Reading,
): Unmet {
  const { place } = element;
  const who = nameOf(element);
  const condition = unmetByAll(element.conditions, node, who);
  const routes = routesTo(search.transformations, element, { particles, free: false }, node, head);
  const isAllowed = routes.some(
    ({ transformation }) => !transformation || !unmetByAll(transformation.phrase, node, who),
  );
  if (!isAllowed) {
    const hasParticle = particles.length === 0 || consumeOne(node, 0, particles) !== MISSING;
    const near = hasParticle ? '' : nearTransformation(search, particles, node, head);
    const met = (condition ? 0 : 10) + (near ? 15 : 0) + (particles.length > 0 && hasParticle ? 20 : 0);
    const missing = missingWord(element, node);
    if (hasParticle && missing) return { ...missing, met };
    const extra = linksOf(
      node,
      Math.max(0, consume(node, 0, [...element.functionWords, ...(particles.length > 0 ? [particles] : [])])),
    );
    if (hasParticle)
      return {
        met,
        place,
        message: `${textOf(node)} has ${listed(extra, 'and')}, which ${who} does not take.`,
      };
    const written = particles.join() === element.particles.join() ? '' : ' in this voice';
    return {
      met,
      place,
      message: `${who} needs ${listed(particles)}${written}, and ${textOf(node)} does not have it.${near}`,
    };
  }
  if (condition)
    return { ...condition, met: (routes[0]?.transformation ? 20 : 40) + Math.min(9, condition.met) };
  const [reading] = node.readings;
  const inner =
    reading && unmatchedDependents(search, element.dependents, { reading, consumed: 0, taken: [] }, []);
  if (inner) return { ...inner, met: 60 };
  const loose = node.dependents.map(textOf);
  const message = `The rule takes only the word of ${textOf(node)}, so nothing could carry what depends on it: ${listed(loose, 'and')}.`;
  return { met: 70, place, message };
}

function assignments(
  search: Search,
  elements: readonly Element[],
  request: Request,
  voices: readonly Voice[],
): Node[][] {
  const found: Node[][] = [];
  eachAssignment(search, elements, request, voices, (bindings) => {
    found.push(bindings.flatMap(({ reading }) => reading?.node ?? []));
  });
  return found;
}

function unmatchedDependents(
  search: Search,
  elements: readonly Element[],
  request: Request,
  voices: readonly Voice[],
): Unmet | undefined {
  const { reading } = request;
  const fitting = (element: Element): Node[] => assignments(search, [element], request, voices).flat();
  const failed = elements.findIndex(
    (_, at) => assignments(search, elements.slice(0, at + 1), request, voices).length === 0,
  );
  const element = elements[failed];
  if (!element) return undefined;
  const { place } = element;
  const who = nameOf(element);
  const [shared] = fitting(element);
  if (shared)
    return after(failed, {
      met: 80,
      place,
      message: `${who} needs ${textOf(shared)}, which an earlier part of the pattern needs too.`,
    });
  const { particles } = markingUnder(voices, element);
  const spoken = elements.filter((other) => other !== element).flatMap(fitting);
  const failures = reading.node.dependents
    .map((node) => ({ node, ...unfit(search, element, particles, node, reading) }))
    .filter(({ node, met }) => met >= 40 || (met > 0 && !spoken.includes(node)));
  const nearest = furthest(failures, ({ met }) => met);
  if (nearest) return after(failed, nearest);
  const kind = element.conditions[0] ? describeTests(element.conditions[0]) : 'a phrase';
  const marked = particles.length > 0 ? ` with ${listed(particles)}` : '';
  return after(failed, {
    place,
    message: `${who} needs ${kind}${marked}, and none depends on ${wordOf(reading.node)}.`,
  });
}

function unmatchedGap(search: Search, rule: Rule, reading: Reading, head: Reading): Unmet {
  const who = rule.head?.element.variable ?? 'the head';
  const place = rule.head?.element.place;
  const gaps = rule.top.dependents.filter((element) =>
    holesFor(search.transformations, element, markingUnder([], element), reading, head).some(
      ({ hole }) => hole === 'gap',
    ),
  );
  const where = gaps.length > 0 ? `; ${listed(gaps.map(nameOf), 'and')} cannot be left out here` : '';
  return {
    met: 0,
    place,
    message: `${who} must fill a missing argument of ${wordOf(reading.node)}, and no rule leaves one that ${wordOf(head.node)} fits${where}.`,
  };
}

function unmatchedHead({ head }: Rule, node: Node): Unmet | undefined {
  if (!head) return undefined;
  const { element } = head;
  if (!node.head)
    return {
      met: 0,
      place: element.place,
      message: `${textOf(node)} depends on nothing, and the rule needs a head.`,
    };
  const unmet = unmetByAll(element.conditions, node.head, nameOf(element)) ?? missingWord(element, node.head);
  return (
    unmet && {
      ...unmet,
      met: unmet.met + 1,
      message: `${textOf(node)} depends on ${textOf(node.head)}. ${unmet.message}`,
    }
  );
}

/** Whether the word or function word that the rule is filed under is there. */
export function hasKeyword(rule: Rule, { lemmas, pos, sense, node }: Reading): boolean {
  const keys = lookupKeys({ lemmas, pos, frame: sense.frame, functionWords: node.functionWords });
  // A frame says which of the verbs a rule is for, so any verb is worth a word.
  return keysOf(rule).some((key) => keys.includes(key) || key.startsWith('frame '));
}

export function matchesAt(search: Search, rule: Rule, reading: Reading): boolean {
  const heads = rule.head ? (reading.node.head?.readings ?? []) : [undefined];
  return (
    !unmatchedHead(rule, reading.node) &&
    heads.some((head) => search.apply(rule, { reading, consumed: 0, taken: [] }, head))
  );
}

/** For a reading that the rule does not match. */
export function mismatchAt(search: Search, rule: Rule, reading: Reading): Unmet {
  const { top, head, agreements } = rule;
  const { node } = reading;
  const { place } = top;
  const condition = unmetCondition(top.conditions, reading, nameOf(top));
  if (condition) return condition;
  const missing = missingWord(top, node);
  if (missing) return after(1, missing);
  const consumed = consume(node, 0, top.functionWords);
  const links = linksOf(node, consumed);
  if (links.length > 0 && rule.reference.kind === 'addition-cw' && !top.classes) {
    return after(2, {
      place,
      message: `${textOf(node)} has ${listed(links, 'and')}, which the pattern does not take.`,
    });
  }
  const ofHead = unmatchedHead(rule, node);
  if (ofHead) return after(3, ofHead);
  const request = { reading, consumed: 0, taken: [] };
  const ways = top.classes ? [[]] : voicings(search.transformations, reading, consumed);
  const failures = ways.flatMap(
    (voices) => unmatchedDependents(search, top.dependents, request, voices) ?? [],
  );
  const nearest = failures.length === ways.length && furthest(failures, ({ met }) => met);
  if (nearest) return after(4, nearest);
  const stage = 4 + top.dependents.length;
  const [agreement] = agreements;
  if (agreement) {
    const { element, variable, negated } = agreement;
    const message = `${nameOf(element)} must ${negated ? 'not ' : ''}be the same word as ${variable}, and it is${negated ? '' : ' not'}.`;
    return after(stage, { place: element.place, message });
  }
  const [filler] = node.head?.readings ?? [];
  if (head?.gap && filler) return after(stage, unmatchedGap(search, rule, reading, filler));
  const message = `The rule makes no phrase of ${textOf(node)}, so nothing could carry what depends on it: ${listed(node.dependents.map(textOf), 'and')}.`;
  return after(stage, { place, message });
}
