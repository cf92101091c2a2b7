import type { Element } from '../../ruleset/rule';
import type { WordConditionsSyntax, WordTestSyntax } from '../../syntax/tree';
import type { Place } from '../../text/span';
import { distanceToTest } from '../../transfer/distance';
import type { Node } from '../../transfer/nodes';
import { featureOf, type Reading } from '../../transfer/readings';
import { askers, facts, isWordKind, messages, wants } from '../messages/words';
import { textOf, wordOf } from '../naming';

/** The conditions on a word, and how a word fails them. */

type Tests = readonly WordTestSyntax[];

export interface Unmet {
  /** How many conditions held before it. */
  readonly met: number;
  readonly message: string;
  readonly place?: Place;
  readonly entry?: string;
}

function isTrait(name: string): name is 'alone' | 'unknown' | 'verbatim' {
  return name === 'alone' || name === 'unknown' || name === 'verbatim';
}

function wantedBy(test: WordTestSyntax): string {
  const { text } = test.name;
  if (test.kind === 'function-word')
    return test.negated ? wants.noFunctionWord(text) : wants.functionWord(text);
  if (test.negated) return wants.anythingBut(wantedBy({ ...test, negated: false }));
  if (test.kind === 'lemma') return wants.word(text);
  if (test.kind === 'feature')
    return test.value.text === '*' ? wants.feature(text) : wants.value(text, test.value.text);
  if (isTrait(text)) return wants[text];
  return isWordKind(text) ? wants.kind(text) : wants.category(text);
}

export function describeTests(tests: Tests): string {
  return wants.either(tests.map(wantedBy));
}

export function askerOf({ variable }: Element): string {
  return variable ? askers.variable(variable) : askers.pattern;
}

function originOf({ node, entry }: Reading): string {
  if (entry) return facts.known;
  return node.bunsetsu.word.verbatim ? facts.verbatim : facts.unknown;
}

/** What is true of the word, in the respect that a failed test asks about. None where it lacks what is named. */
function factFor(test: WordTestSyntax, reading: Reading): string | undefined {
  const { node, entry, pos, categories } = reading;
  const { text } = test.name;
  if (test.kind === 'lemma') return test.negated ? facts.thatWord : facts.otherWord;
  if (test.kind === 'function-word') return test.negated ? facts.functionWord(text) : undefined;
  if (test.kind === 'feature') {
    const value = featureOf(reading, text);
    return value === undefined ? undefined : facts.value(text, value);
  }
  if (isWordKind(text)) return facts.kind(pos);
  const [dependent] = node.dependents;
  if (text === 'alone') return dependent ? facts.dependent(textOf(dependent)) : facts.alone;
  const [own] = categories;
  if (isTrait(text) || (!entry && own === undefined)) return originOf(reading);
  if (own === undefined) return facts.noCategory;
  return test.negated && own !== text ? facts.subcategory(own, text) : facts.category(own);
}

/** Beside other tests, it says nothing that a word is not the one named, or is in the dictionary. */
function factsFor(tests: Tests, reading: Reading): string[] {
  const telling = tests.filter(({ kind, name, negated }) =>
    kind === 'lemma' ? negated : !isTrait(name.text),
  );
  const asked = telling.length > 0 ? telling : tests;
  const known = new Set(asked.flatMap((test) => factFor(test, reading) ?? []));
  const lacked = new Set(asked.filter((test) => !factFor(test, reading)).map(({ name }) => name.text));
  return [...known, ...(lacked.size > 0 ? [facts.lacks([...lacked])] : [])];
}

export function passes(tests: Tests, reading: Reading): boolean {
  return tests.some((test) => distanceToTest(test, reading) !== undefined);
}

/** For tests that the word fails, and without a stop: `机 is furniture, and Person needs human`. */
export function failureOf(tests: Tests, reading: Reading, who: string): string {
  const { node, sense } = reading;
  const known = factsFor(tests, reading);
  const isOfSense = node.readings.some(
    (other) => passes(tests, other) || factsFor(tests, other).join() !== known.join(),
  );
  return messages.unmet(
    wordOf(node),
    isOfSense ? sense.translation : undefined,
    known,
    who,
    describeTests(tests),
  );
}

/** The first condition that a word fails. */
export function unmetCondition(
  conditions: WordConditionsSyntax,
  reading: Reading,
  who: string,
): Unmet | undefined {
  const met = conditions.findIndex((tests) => !passes(tests, reading));
  const tests = conditions[met];
  if (!tests) return undefined;
  const message = messages.stopped(failureOf(tests, reading, who));
  return { met, message, place: tests[0]?.name.place, entry: reading.entry?.key };
}

/** The first of those that got furthest. */
export function furthest<T extends { readonly met: number }>(failures: readonly T[]): T | undefined {
  return failures.reduce<T | undefined>((best, one) => (best && best.met >= one.met ? best : one), undefined);
}

/** Nothing when some sense of the word meets the conditions; else the failure of the one that comes nearest. */
export function unmetByAll(conditions: WordConditionsSyntax, node: Node, who: string): Unmet | undefined {
  const failures = node.readings.flatMap((reading) => unmetCondition(conditions, reading, who) ?? []);
  return failures.length < node.readings.length ? undefined : furthest(failures);
}
