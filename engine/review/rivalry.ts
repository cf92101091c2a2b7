import type { Categories } from '../ruleset/categories';
import { elementsOf } from '../ruleset/checks/pattern';
import type { Element, Rule } from '../ruleset/rule';
import type { RuleDeclaration, WordTestSyntax } from '../syntax/tree';
import { withoutPlaces } from '../syntax/walk';
import { isSubset } from './finding';
import { extraDistance } from './word-tests';

/**
 * Compares two rules of one shape: the same bunsetsu, function words and classes. They differ only in
 * their conditions on words and their cost lines, so the difference of their costs has a bound.
 */

const shapes = new WeakMap<Rule | Element, string>();

function sorted(names: readonly string[]): string {
  return [...names].sort().join('|');
}

function shapeOfElement(element: Element): string {
  const { particles, functionWords, optional, dependents, classes } = element;
  const shape =
    shapes.get(element) ??
    [
      sorted(particles),
      functionWords.map(sorted).join('+'),
      optional,
      classes && sorted(classes),
      `[${dependents.map(shapeOfDependent).sort()}]`,
    ].join(';');
  shapes.set(element, shape);
  return shape;
}

/** Only a bunsetsu with a variable can be a gap, or be omitted. */
function shapeOfDependent(element: Element): string {
  return `${element.variable !== undefined} ${shapeOfElement(element)}`;
}

export function shapeOf(rule: Rule): string {
  const { top, head, made, keyword } = rule;
  const shape =
    shapes.get(rule) ??
    [shapeOfElement(top), head && shapeOfElement(head.element), head?.gap, made, !keyword].join(' ');
  shapes.set(rule, shape);
  return shape;
}

/** The groups of conditions that name words, anywhere in the pattern. */
export function namedWords({ declaration }: Rule): (readonly WordTestSyntax[])[] {
  return elementsOf(declaration.pattern).flatMap(({ conditions }) => conditions.filter(namesWords));
}

export function namesWords(group: readonly WordTestSyntax[]): boolean {
  return group.every(({ kind, negated }) => kind === 'lemma' && !negated);
}

/** A piece of a rule with its variables numbered, so that it equals the same piece under other names. */
export function anonymous({ pattern }: RuleDeclaration, piece: unknown): string {
  const variables = elementsOf(pattern).map(({ variable }) => variable?.text);
  return withoutPlaces(piece, (text) => (variables.includes(text) ? `$${variables.indexOf(text)}` : text));
}

/** Whether `a` can be used wherever `b` can, and leaves as many fields free for additions. */
function servesAsWell(a: Rule, b: Rule): boolean {
  const suitsHead =
    isSubset(b.head?.classes ?? [], a.head?.classes ?? []) &&
    isSubset(a.head?.fills ?? [], b.head?.fills ?? []);
  return suitsHead && isSubset(a.fills, b.fills);
}

/** `gap=` is a part of the shape, and names a variable that each rule may call differently. */
function plainConditions({ conditions }: Element): Element['conditions'] {
  return conditions.filter(
    (group) => !group.every(({ kind, name }) => kind === 'feature' && name.text === 'gap'),
  );
}

/** Each dependent is paired with the closest that is still free, which may miss a better pairing but is never wrong. */
function extraOfElement(narrower: Element, wider: Element, categories: Categories): number {
  let extra = extraDistance(plainConditions(narrower), plainConditions(wider), categories);
  const free = [...wider.dependents];
  for (const dependent of narrower.dependents) {
    if (extra === Infinity) break;
    const extras = free.map((other) =>
      shapeOfDependent(other) === shapeOfDependent(dependent)
        ? extraOfElement(dependent, other, categories)
        : Infinity,
    );
    const best = Math.min(...extras);
    free.splice(extras.indexOf(best), 1);
    extra += best;
  }
  return extra;
}

/**
 * The least by which `rival` is cheaper than `rule`, wherever `rule` matches. It is negative or
 * infinitely so where `rule` may be the cheaper, or the only one that matches.
 */
export function leadOf(rival: Rule, rule: Rule, categories: Categories): number {
  if (!servesAsWell(rival, rule)) return -Infinity;
  const saving = rule.declaration.cost - rival.declaration.cost;
  // `same=` ties two bunsetsu together, so a rival with it must have the very same pattern.
  const patternOf = ({ declaration }: Rule): string => anonymous(declaration, declaration.pattern);
  if (rival.agreements.length > 0) return patternOf(rival) === patternOf(rule) ? saving : -Infinity;
  const ofHead =
    rule.head && rival.head ? extraOfElement(rule.head.element, rival.head.element, categories) : 0;
  return saving - extraOfElement(rule.top, rival.top, categories) - ofHead;
}
