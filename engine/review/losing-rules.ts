import { sentences } from '../locale/phrasing';
import { warning } from '../mistakes';
import type { Problem } from '../problem';
import { elementsOf } from '../ruleset/checks/pattern';
import type { Ruleset } from '../ruleset/compile';
import type { Element, Rule } from '../ruleset/rule';
import { runsBackwards } from '../syntax/declarations/direction';
import type { WordTestSyntax } from '../syntax/tree';
import { withoutPlaces } from '../syntax/walk';
import { fileAndLine, type Place } from '../text/span';
import { type Findings, isSubset } from './finding';
import { messages } from './messages';

/**
 * Two rules with one signature match the same bunsetsu and differ in cost only by their cost lines.
 * A keyword with several words has a signature for each, so rivals are found by look-up, not by pairs.
 */

const signaturesByRule = new WeakMap<Rule, readonly string[]>();

function numbering({ declaration }: Rule): (text: string) => string {
  const variables = elementsOf(declaration.pattern).map(({ variable }) => variable?.text);
  return (text) => (variables.includes(text) ? `$${variables.indexOf(text)}` : text);
}

function sorted(items: readonly string[]): string {
  return JSON.stringify([...items].sort());
}

function signaturesOf(rule: Rule): readonly string[] {
  const known = signaturesByRule.get(rule);
  if (known) return known;
  const { top, head, made, keyword } = rule;
  const words = top.conditions.find((group) =>
    group.every(({ kind, negated }) => kind === 'lemma' && !negated),
  );
  const rename = numbering(rule);
  const test = (it: WordTestSyntax): string =>
    `${it.negated} ${it.kind} ${it.name.text} ${'value' in it && rename(it.value.text)}`;
  const shape = ({
    conditions,
    particles,
    functionWords,
    optional,
    dependents,
    classes,
    variable,
  }: Element): string =>
    [
      sorted(conditions.filter((group) => group !== words).map((group) => group.map(test).sort().join())),
      [...particles].sort(),
      functionWords.map((group) => [...group].sort().join('|')).join('+'),
      [optional, variable !== undefined],
      classes && [...classes].sort(),
      `[${dependents.map(shape).sort()}]`,
    ].join(';');
  const common = [
    shape({ ...top, variable: undefined }),
    head && shape({ ...head.element, variable: undefined }),
    made,
    !keyword,
  ].join(' ');
  const signatures = words ? [...new Set(words.map(({ name }) => `${name.text} ${common}`))] : [common];
  signaturesByRule.set(rule, signatures);
  return signatures;
}

/** Whether `a` can be used wherever `b` can, and leaves as many fields free for additions. */
function servesAsWell(a: Rule, b: Rule): boolean {
  const suitsHead =
    isSubset(b.head?.classes ?? [], a.head?.classes ?? []) &&
    isSubset(a.head?.fills ?? [], b.head?.fills ?? []);
  return suitsHead && isSubset(a.fills, b.fills);
}

function bodyOf(rule: Rule): string {
  const { pattern, build, attach } = rule.declaration;
  return withoutPlaces([pattern, build, attach], numbering(rule));
}

function repetition(name: string, place: Place, first: string, firstPlace: Place): Problem {
  return warning(place, 'duplicate-rule', messages.repeats(name, first, fileAndLine(firstPlace)));
}

function defeat(loser: Rule, winner: Rule): Problem {
  const { name, cost } = loser.declaration;
  const { name: rival, place, cost: rivalCost } = winner.declaration;
  if (bodyOf(loser) === bodyOf(winner)) return repetition(name.text, name.place, rival.text, place);
  const where = fileAndLine(place);
  const why =
    rivalCost < cost
      ? messages.dearer(name.text, rival.text, where, cost - rivalCost)
      : messages.later(name.text, rival.text, where);
  return warning(name.place, 'never-wins', sentences(why, messages.howToWin(rivalCost - 1)));
}

/** To beat an inherited rule is the purpose of a nearer one, so that is no finding. */
export function* losingRules({ bases, additions, files }: Ruleset): Findings {
  const layerOf = ({ reference }: Rule): number => files.get(reference.place.file)?.layer ?? 0;
  const standing = new Map<string, Rule[]>();
  for (const rule of [...bases.rules, ...additions.rules].sort(
    (a, b) => a.declaration.cost - b.declaration.cost,
  )) {
    const winners = signaturesOf(rule).map((signature) => {
      const rivals = standing.get(signature) ?? [];
      const winner = rivals.find((rival) => servesAsWell(rival, rule));
      if (!winner) standing.set(signature, [...rivals, rule]);
      return winner;
    });
    const first = runsBackwards(rule.declaration) ? undefined : winners[0];
    yield first && winners.every((winner) => winner && layerOf(winner) <= layerOf(rule))
      ? defeat(rule, first)
      : undefined;
  }
}

export function* repeatedRewrites({ rewriting, files }: Ruleset): Findings {
  const firsts = new Map<string, (typeof rewriting.declarations)[number]>();
  for (const declaration of rewriting.declarations) {
    const { name, place, stage, pattern, operation } = declaration;
    const key = withoutPlaces([files.get(place.file)?.layer, stage, pattern, operation]);
    const first = firsts.get(key);
    if (!first) firsts.set(key, declaration);
    yield first && repetition(name.text, name.place, first.name.text, first.place);
  }
}
