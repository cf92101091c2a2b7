import { sentences } from '../../locale/phrasing';
import type { Rule } from '../../ruleset/rule';
import { requestFor } from '../../transfer/cover';
import { agrees } from '../../transfer/match';
import { consume, type Node } from '../../transfer/nodes';
import type { Reading } from '../../transfer/readings';
import type { Search } from '../../transfer/search';
import { UNVOICED, type Voicings, voicings } from '../../transfer/transformations';
import { mismatches } from '../messages/patterns';
import { textOf, wordOf } from '../naming';
import { after, assignments, linksLeft, missingWord, unmatchedDependents } from './unmatched-dependents';
import { askerOf, furthest, type Unmet, unmetByAll, unmetCondition } from './word-conditions';

/** Goes through a pattern that does not match, in the order that a reader would, to its first unmet condition. */

/** The stages of that reading. Each dependent element is a stage of its own. */
const STAGES = { functionWords: 1, links: 2, head: 3, dependents: 4 } as const;

function unmatchedHead({ head }: Rule, node: Node): Unmet | undefined {
  if (!head) return undefined;
  const { element } = head;
  if (!node.head) return { met: 0, place: element.place, message: mismatches.noHead(textOf(node)) };
  const unmet =
    unmetByAll(element.conditions, node.head, askerOf(element)) ?? missingWord(element, node.head);
  if (!unmet) return undefined;
  const message = sentences(mismatches.dependsOn(textOf(node), textOf(node.head)), unmet.message);
  return { ...unmet, met: unmet.met + 1, message };
}

/** The first `same=` condition that no way of matching the dependents meets. */
function disagreement(
  search: Search,
  rule: Rule,
  reading: Reading,
  ways: Voicings,
): Omit<Unmet, 'met'> | undefined {
  const matches = ways.flatMap((voices) =>
    assignments(search, rule.top.dependents, requestFor(reading), voices),
  );
  const head = reading.node.head?.readings[0];
  const failed = rule.agreements.find((_, at) => {
    const sofar = { ...rule, agreements: rule.agreements.slice(0, at + 1) };
    return !matches.some((bindings) => agrees(sofar, reading, bindings, head));
  });
  if (!failed) return undefined;
  const { element, variable, negated } = failed;
  const message = mismatches[negated ? 'sameWord' : 'notSameWord'](askerOf(element), variable);
  return { place: element.place, message };
}

/** For a pattern of which every part matches. */
function unbuildable({ head, top }: Rule, node: Node): Omit<Unmet, 'met'> {
  if (head?.gap && node.head) {
    const message = mismatches.noGap(askerOf(head.element), wordOf(node), wordOf(node.head));
    return { place: head.element.place, message };
  }
  return { place: top.place, message: mismatches.noPhrase(textOf(node), node.dependents.map(textOf)) };
}

export function matchesAt(search: Search, rule: Rule, reading: Reading): boolean {
  const heads = rule.head ? (reading.node.head?.readings ?? []) : [undefined];
  return (
    !unmatchedHead(rule, reading.node) && heads.some((head) => search.apply(rule, requestFor(reading), head))
  );
}

/** For a reading that the rule does not match. */
export function mismatchAt(search: Search, rule: Rule, reading: Reading): Unmet {
  const { top } = rule;
  const { node } = reading;
  const condition = unmetCondition(top.conditions, reading, askerOf(top));
  if (condition) return condition;
  const missing = missingWord(top, node);
  if (missing) return after(STAGES.functionWords, missing);
  const consumed = consume(node, 0, top.functionWords);
  const links = linksLeft(node, consumed);
  if (links.length > 0 && rule.reference.kind === 'addition-cw' && !top.classes) {
    const message = mismatches.extraWords(textOf(node), links, askerOf(top));
    return after(STAGES.links, { place: top.place, message });
  }
  const ofHead = unmatchedHead(rule, node);
  if (ofHead) return after(STAGES.head, ofHead);
  const ways = top.classes ? UNVOICED : voicings(search.transformations, reading, consumed);
  const failures = ways.flatMap(
    (voices) => unmatchedDependents(search, top.dependents, requestFor(reading), voices) ?? [],
  );
  const nearest = failures.length === ways.length && furthest(failures);
  if (nearest) return after(STAGES.dependents, nearest);
  const last = STAGES.dependents + top.dependents.length;
  return after(last, disagreement(search, rule, reading, ways) ?? unbuildable(rule, node));
}
