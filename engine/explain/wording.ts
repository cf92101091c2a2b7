import { PARTS_OF_SPEECH } from '../lexicon/entry';
import { listed } from '../locale/phrasing';
import type { Element } from '../ruleset/rule';
import { widerKind } from '../ruleset/word-kinds';
import type { WordConditionsSyntax, WordTestSyntax } from '../syntax/tree';
import type { Place } from '../text/span';
import { distanceToTest } from '../transfer/distance';
import type { Node } from '../transfer/nodes';
import { featureOf, type Reading } from '../transfer/readings';

/** Words and the conditions on them, as a linguist would say them. */

const KINDS: readonly string[] = [...PARTS_OF_SPEECH, 'predicate'];
const LACKS = 'has no ';
const TRAITS = new Map([
  ['alone', 'a word with no dependents'],
  ['unknown', 'a word that is not in the dictionary'],
  ['verbatim', 'a number, Latin text or a symbol'],
]);

export function withArticle(noun: string): string {
  return `${/^[aeiou]/i.test(noun) ? 'an' : 'a'} ${noun}`;
}

/** A word that conjugates goes by its dictionary form, and any other as it is written. */
export function wordOf({ bunsetsu: { word } }: Node): string {
  return widerKind(word.pos) === 'predicate' ? word.lemma : word.surface || word.lemma;
}

/** As written, without its punctuation. */
export function textOf(node: Node): string {
  return node.bunsetsu.text.trim().replace(/[。、,.!?！？]+$/, '') || wordOf(node);
}

function wanted(test: WordTestSyntax): string {
  const { text } = test.name;
  if (test.kind === 'feature')
    return test.value.text === '*' ? `the feature ${text}` : `${text}=${test.value.text}`;
  if (test.kind !== 'name') return text;
  return TRAITS.get(text) ?? (KINDS.includes(text) ? withArticle(text) : text);
}

export function describeTests(tests: readonly WordTestSyntax[]): string {
  return listed(
    tests.map((test) =>
      test.negated
        ? `${test.kind === 'function-word' ? 'a word without' : 'anything but'} ${wanted(test)}`
        : wanted(test),
    ),
  );
}

/** What is true of the word, in the respect that the test asks about. */
function fact(test: WordTestSyntax, reading: Reading): string {
  const { node, entry, pos, categories } = reading;
  const { text } = test.name;
  if (test.kind === 'lemma') return test.negated ? 'is that word' : 'is another word';
  if (test.kind === 'function-word') return `has ${test.negated ? '' : 'no '}${text}`;
  if (test.kind === 'feature') {
    const value = featureOf(reading, text);
    return value === undefined ? `has no ${text}` : `has ${text}=${value}`;
  }
  if (KINDS.includes(text)) return `is ${withArticle(pos)}`;
  if (text === 'alone') {
    return test.negated ? 'has no dependents' : `has the dependent ${node.dependents.map(textOf)[0]}`;
  }
  if (TRAITS.has(text) || (!entry && categories.length === 0)) {
    if (entry) return 'is in the dictionary';
    return node.bunsetsu.word.verbatim ? 'passes through as it is' : 'is not in the dictionary';
  }
  const [own] = categories;
  if (own === undefined) return 'has no category';
  return test.negated && own !== text ? `is ${own}, a kind of ${text}` : `is ${own}`;
}

export interface Unmet {
  /** How many conditions held before it. */
  readonly met: number;
  readonly message: string;
  readonly place?: Place;
  readonly entry?: string;
}

/** The first condition that a word fails: `机 is furniture, and Person needs human.` */
export function unmetCondition(
  conditions: WordConditionsSyntax,
  reading: Reading,
  who: string,
): Unmet | undefined {
  const met = conditions.findIndex((tests) =>
    tests.every((test) => distanceToTest(test, reading) === undefined),
  );
  const tests = conditions[met];
  if (!tests) return undefined;
  const { node, sense, entry } = reading;

  const factsOf = (one: Reading): string => {
    const telling = tests.filter(({ name }) => !TRAITS.has(name.text));
    const facts = [...new Set((telling.length > 0 ? telling : tests).map((test) => fact(test, one)))];
    const lacked = facts.every((said) => said.startsWith(LACKS));
    return lacked ? LACKS + listed(facts.map((said) => said.slice(LACKS.length))) : listed(facts, 'and');
  };
  const facts = factsOf(reading);
  const isOfSense = node.readings.some((other) => factsOf(other) !== facts);
  const word = isOfSense ? `${wordOf(node)} ("${sense.translation}")` : wordOf(node);
  const message = `${word} ${facts}, and ${who} needs ${describeTests(tests)}.`;
  return { met, message, place: tests[0]?.name.place, entry: entry?.key };
}

/** The first of those that got furthest. */
export function furthest<T>(items: readonly T[], progressOf: (item: T) => number): T | undefined {
  return items.reduce<T | undefined>(
    (best, item) => (best && progressOf(best) >= progressOf(item) ? best : item),
    undefined,
  );
}

/** Nothing when some sense of the word meets the conditions; else the failure of the one that comes nearest. */
export function unmetByAll(conditions: WordConditionsSyntax, node: Node, who: string): Unmet | undefined {
  const failures = node.readings.flatMap((reading) => unmetCondition(conditions, reading, who) ?? []);
  return failures.length < node.readings.length ? undefined : furthest(failures, ({ met }) => met);
}

export function nameOf({ variable }: Element): string {
  return variable ?? 'the pattern';
}
