import { spellTest } from '../editing/rule-text';
import { PARTS_OF_SPEECH } from '../lexicon/entry';
import { ancestry, type Categories } from '../ruleset/categories';
import { BUILT_IN_CONDITIONS, widerKind } from '../ruleset/word-kinds';
import type { WordConditionsSyntax, WordTestSyntax } from '../syntax/tree';
import { COSTS } from '../transfer/costs';

/** What can be said of conditions on words without a dictionary. The distances are those of transfer/distance.ts. */

type Group = readonly WordTestSyntax[];

/** What a test says of a word: a word has one value of each trait, and with it those above it. */
interface Claim {
  readonly trait: string;
  /** The value first. */
  readonly values: readonly string[];
}

const DISTANCE = COSTS.distance;

function claimOf(test: WordTestSyntax, categories: Categories): Claim {
  const { text } = test.name;
  if (test.kind === 'feature' && text !== 'same' && text !== 'gap')
    return { trait: `${text}=`, values: [...new Set([test.value.text, '*'])] };
  if (test.kind === 'name') {
    if (categories.has(text)) return { trait: 'category', values: ancestry(categories, text) };
    const pos = PARTS_OF_SPEECH.find((name) => name === text);
    if (pos || text === 'predicate') return { trait: 'pos', values: [text, (pos && widerKind(pos)) ?? text] };
  }
  return { trait: spellTest({ ...test, negated: false }), values: [''] };
}

/** How many steps the value of `wider` is above that of `narrower`; -1 if it is not above. */
function stepsUp(narrower: Claim, wider: Claim): number {
  return narrower.trait === wider.trait ? narrower.values.indexOf(wider.values[0] ?? '') : -1;
}

/** Whether no word passes both tests. */
export function clash(a: WordTestSyntax, b: WordTestSyntax, categories: Categories): boolean {
  const [first, second] = [claimOf(a, categories), claimOf(b, categories)];
  if (first.trait !== second.trait || (a.negated && b.negated)) return false;
  const [isFirstWithin, isSecondWithin] = [stepsUp(first, second) >= 0, stepsUp(second, first) >= 0];
  if (a.negated || b.negated) return a.negated ? isSecondWithin : isFirstWithin;
  return !isFirstWithin && !isSecondWithin;
}

/** The least and the most distance at which a word passes a test. */
function rangeOf(test: WordTestSyntax): readonly [least: number, most: number] {
  const exactly = (distance: number): [number, number] => [distance, distance];
  const { text } = test.name;
  if (test.negated) return exactly(DISTANCE.general);
  if (test.kind === 'lemma') return exactly(DISTANCE.word);
  if (test.kind === 'function-word') return exactly(DISTANCE.trait);
  if (test.kind === 'feature') {
    if (text === 'same' || text === 'gap') return exactly(DISTANCE.general);
    return exactly(text === 'frame' ? DISTANCE.frame : DISTANCE.feature);
  }
  if (!BUILT_IN_CONDITIONS.includes(text)) return [DISTANCE.category, DISTANCE.farthestCategory];
  const pos = PARTS_OF_SPEECH.find((name) => name === text);
  const isGeneral = pos ? widerKind(pos) !== 'noun' : text === 'predicate';
  return exactly(isGeneral ? DISTANCE.general : DISTANCE.trait);
}

function least(group: Group): number {
  return Math.min(...group.map((test) => rangeOf(test)[0]));
}

function most(group: Group): number {
  return Math.max(...group.map((test) => rangeOf(test)[1]));
}

/** How much further `wider` can be from a word that passes `narrower`. Infinite if such a word may fail it. */
function testSlack(narrower: WordTestSyntax, wider: WordTestSyntax, categories: Categories): number {
  if (narrower.negated !== wider.negated)
    return wider.negated && clash(narrower, { ...wider, negated: false }, categories)
      ? DISTANCE.general - rangeOf(narrower)[0]
      : Infinity;
  const [inner, outer] = [claimOf(narrower, categories), claimOf(wider, categories)];
  const steps = wider.negated ? stepsUp(outer, inner) : stepsUp(inner, outer);
  if (steps < 0) return Infinity;
  const widest = rangeOf(wider)[1] - rangeOf(narrower)[0];
  return inner.trait === 'category' ? Math.min(steps, widest) : widest;
}

function groupSlack(narrower: Group, wider: Group, categories: Categories): number {
  return Math.max(
    ...narrower.map((one) => Math.min(...wider.map((other) => testSlack(one, other, categories)))),
  );
}

/**
 * The most by which `wider` can cost more than `narrower`, on any word that meets `narrower`.
 * Infinite unless every such word certainly meets `wider` too.
 */
export function extraDistance(
  narrower: WordConditionsSyntax,
  wider: WordConditionsSyntax,
  categories: Categories,
): number {
  /** By group of `wider`, and then of `narrower`. */
  const slacks = wider.map((outer) => narrower.map((inner) => groupSlack(inner, outer, categories)));
  if (slacks.some((row) => Math.min(...row) === Infinity)) return Infinity;
  // Only the closest condition counts, so each group of `narrower` is weighed as if it were that one.
  const closest = Math.min(DISTANCE.general, ...wider.map(most));
  const further = narrower.map((inner, at) =>
    Math.min(closest - least(inner), ...slacks.map((row) => row[at] ?? Infinity)),
  );
  // Each further specific condition takes one off. Those that `wider` has as well cancel out.
  const partners = new Set<number>();
  const unmatched = narrower.filter((inner, at) => {
    if (least(inner) >= DISTANCE.general) return false;
    const partner = slacks.findIndex((row, index) => {
      const slack = row[at] ?? Infinity;
      return (
        !partners.has(index) &&
        (slack <= 0 || (slack < Infinity && most(wider[index] ?? []) < DISTANCE.general))
      );
    });
    partners.add(partner);
    return partner < 0;
  });
  const mayBeSpecific = narrower.filter((inner) => least(inner) < DISTANCE.general).length;
  return Math.max(0, ...further) + Math.min(unmatched.length, Math.max(0, mayBeSpecific - 1));
}
