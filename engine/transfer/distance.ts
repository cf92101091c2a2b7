import { widerKind } from '../ruleset/word-kinds';
import type { WordConditionsSyntax, WordTestSyntax } from '../syntax/tree';
import { COSTS } from './costs';
import { featureOf, isBorrowed, type Reading } from './readings';

const { word, category, farthestCategory, frame, feature, trait, general } = COSTS.distance;

function distanceToName(name: string, reading: Reading): number | undefined {
  const { pos, node, entry } = reading;
  if (name === pos) return widerKind(pos) === 'noun' ? trait : general;
  if (name === 'noun' || name === 'predicate') return widerKind(pos) === name ? general : undefined;
  if (name === 'alone') return node.dependents.length === 0 ? trait : undefined;
  if (name === 'verbatim') return !entry && node.bunsetsu.word.verbatim ? trait : undefined;
  if (name === 'unknown')
    return (entry ? isBorrowed(reading) : !node.bunsetsu.word.verbatim) ? trait : undefined;
  const steps = reading.categories.indexOf(name);
  return steps < 0 ? undefined : Math.min(category + steps, farthestCategory);
}

function distanceIfPositive(test: WordTestSyntax, reading: Reading): number | undefined {
  const { text } = test.name;
  if (test.kind === 'name') return distanceToName(text, reading);
  if (test.kind === 'lemma') return reading.lemmas.includes(text) ? word : undefined;
  if (test.kind !== 'feature') return reading.node.functionWords.has(text) ? trait : undefined;
  // These relate two bunsetsu, so the search decides them.
  if (text === 'same' || text === 'gap') return test.negated ? undefined : general;
  const value = featureOf(reading, text);
  if (value === undefined || (test.value.text !== '*' && test.value.text !== value)) return undefined;
  return text === 'frame' ? frame : feature;
}

/** How closely one test describes a word; undefined when it fails. */
export function distanceToTest(test: WordTestSyntax, reading: Reading): number | undefined {
  const distance = distanceIfPositive(test, reading);
  if (!test.negated) return distance;
  return distance === undefined ? general : undefined;
}

/**
 * How closely conditions describe a word; undefined when they fail. The closest condition counts,
 * and each further one that says more than a part of speech takes one off.
 */
export function distanceTo(conditions: WordConditionsSyntax, reading: Reading): number | undefined {
  let closest: number = general;
  let specific = 0;
  for (const tests of conditions) {
    let best = general + 1;
    for (const test of tests) best = Math.min(best, distanceToTest(test, reading) ?? best);
    if (best > general) return undefined;
    if (best < general) specific += 1;
    closest = Math.min(closest, best);
  }
  return closest - Math.max(0, specific - 1);
}

export function meets(conditions: WordConditionsSyntax, reading: Reading): boolean {
  return conditions.length === 0 || distanceTo(conditions, reading) !== undefined;
}
