import { sentences } from '../../locale/phrasing';
import type { Rule } from '../../ruleset/rule';
import { BUILT_IN_CONDITIONS } from '../../ruleset/word-kinds';
import type { WordTestSyntax } from '../../syntax/tree';
import type { Node } from '../../transfer/nodes';
import type { Reading } from '../../transfer/readings';
import { ABSENT, type Ranked, unmatched } from '../explanation';
import { type Case, force, type Inquiry } from '../inquiry';
import { mismatches, obstacles, outcomes } from '../messages/patterns';
import { textOf } from '../naming';
import { defeat, MOST_FORCED } from './defeat';
import { matchesAt, mismatchAt } from './mismatch';
import { obstacleToAddition, obstacleToBase } from './obstacles';
import { describeTests, furthest, passes } from './word-conditions';

/** Why a rule with a pattern fired at each bunsetsu, or did not. */

function lossAt(sentence: Case, won: Inquiry, rule: Rule, node: Node): Ranked {
  const forcing = { bunsetsu: node.index, rule };
  const forced = force(sentence, forcing);
  const obstacle = rule.head
    ? obstacleToAddition(won, rule, node)
    : obstacleToBase(won, rule, node, forced !== undefined);
  if (forced) return defeat(sentence, won, forced, forcing, textOf(node), obstacle);
  const message = sentences(outcomes.unusable(textOf(node)), obstacle ?? obstacles.rest);
  return { standing: 'lost', message, bunsetsu: node.index, progress: Number.NEGATIVE_INFINITY };
}

/** The condition that says which words the rule is about: one that names words, or else the first. */
function keyCondition({ top: { conditions } }: Rule): readonly WordTestSyntax[] | undefined {
  return (
    conditions.find((tests) => tests.every(({ kind, negated }) => kind === 'lemma' && !negated)) ??
    conditions[0]
  );
}

/** Whether a reader would expect the rule to have something to do with this word. */
function concerns(rule: Rule, reading: Reading): boolean {
  if (rule.keyword) return rule.keyword.some((name) => reading.node.functionWords.has(name));
  const tests = keyCondition(rule);
  return !tests || passes(tests, reading);
}

/** A category or a feature is often missing from an entry, so each word's own is worth telling. */
function isAboutSenses(rule: Rule): boolean {
  const isOfSense = ({ kind, name }: WordTestSyntax): boolean =>
    kind === 'feature' || (kind === 'name' && !BUILT_IN_CONDITIONS.includes(name.text));
  return !rule.keyword && keyCondition(rule)?.some(isOfSense) === true;
}

function absence(rule: Rule, progress: number): Ranked {
  const message = rule.keyword
    ? mismatches.noFunctionKeyword(rule.keyword)
    : mismatches.noKeyword(describeTests(keyCondition(rule) ?? []));
  return { ...unmatched(message, progress), place: rule.top.place };
}

function nearestMiss({ search }: Inquiry, rule: Rule, readings: readonly Reading[]): Ranked[] {
  const nearest = furthest(readings.map((reading) => mismatchAt(search, rule, reading)));
  if (!nearest) return [];
  const { message, place, entry, met } = nearest;
  return [{ ...unmatched(message, met), bunsetsu: readings[0]?.node.index, place, entry }];
}

export function explainPattern(sentence: Case, won: Inquiry, rule: Rule): Ranked[] {
  const { search, nodes, sites } = won;
  let forced = 0;
  const findings = nodes.flatMap((node): Ranked[] => {
    if (sites.some((site) => site.node === node && site.cover.rule === rule))
      return [
        { standing: 'fired', message: outcomes.fired(textOf(node)), bunsetsu: node.index, progress: 0 },
      ];
    const readings = node.readings.filter((reading) => concerns(rule, reading));
    if (!readings.some((reading) => matchesAt(search, rule, reading)))
      return nearestMiss(won, rule, readings);
    return forced++ < MOST_FORCED ? [lossAt(sentence, won, rule, node)] : [];
  });
  if (findings.length > 0) return findings;
  const ofWords = isAboutSenses(rule)
    ? nodes.flatMap(({ readings }) => nearestMiss(won, rule, readings))
    : [];
  return [absence(rule, ofWords.length > 0 ? 0 : ABSENT), ...ofWords];
}
