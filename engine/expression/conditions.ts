import { remembered } from '../remember';
import { initialOf, type PhraseClass } from '../ruleset/classes';
import type { ConditionSyntax, PathSyntax, StepSyntax } from '../syntax/tree';
import { meets } from '../transfer/distance';
import { type Item, isPhrase, itemsOf, type Phrase, type Value } from './phrase';
import type { Run } from './run';
import { memberOfWord, plainWord } from './word';

/** A sentence asks hundreds of conditions, so each is made into a function when it is first asked. */

type Test = (run: Run, phrase: Phrase) => boolean;
/** Never gives an empty list. */
export type Reader = (run: Run, from: Value) => Value | undefined;

const stepReaders = new WeakMap<StepSyntax, Reader>();

/**
 * Reads a field, a named condition or a word's feature, and remembers what the name was in the last
 * class that it met. Where the path goes on, a field's value counts as a word of the class named like the field.
 */
function memberReader(name: string, goesOn: boolean): Reader {
  let lastClass: PhraseClass | undefined;
  let initial: string | undefined;
  let named: Test | undefined;
  const read: Reader = (run, owner) => {
    if (typeof owner === 'string') return undefined;
    if (Array.isArray(owner)) return membersOf(run, owner, read);
    if (owner.kind === 'word') return memberOfWord(owner, name);
    if (owner.phraseClass !== lastClass) {
      lastClass = owner.phraseClass;
      const type = lastClass?.fields.get(name)?.type;
      const condition = type ? undefined : lastClass?.conditions.get(name)?.condition;
      initial = type && initialOf(type);
      named = condition && testOf(condition);
    }
    const value = named ? answer(run, owner, name, named) : (owner.fields.get(name) ?? initial);
    if (!goesOn || typeof value !== 'string') return value;
    const wordClass = run.ruleset.schema.wordClasses.get(name);
    return wordClass ? plainWord(value, owner.source.node.index, wordClass) : value;
  };
  return read;
}

function answer(run: Run, phrase: Phrase, name: string, test: Test): string {
  run.enter(name);
  const isTrue = test(run, phrase);
  run.leave();
  return isTrue ? 'yes' : 'no';
}

function membersOf(run: Run, owners: readonly Item[], read: Reader): Item[] | undefined {
  const found: Item[] = [];
  for (const owner of owners) for (const item of itemsOf(read(run, owner))) found.push(item);
  return found.length > 0 ? found : undefined;
}

function compileStep({ name, filter }: StepSyntax, goesOn: boolean): Reader {
  const read = memberReader(name.text, goesOn);
  if (!filter) return read;
  const passes = testOf(filter);
  return (run, from) => {
    const value = read(run, from);
    if (value === undefined) return undefined;
    const kept = itemsOf(value).filter((item) => isPhrase(item) && passes(run, item));
    return kept.length > 0 ? kept : undefined;
  };
}

function readerOfStep(step: StepSyntax, at: number, path: readonly StepSyntax[]): Reader {
  let reader = stepReaders.get(step);
  if (!reader) {
    reader = compileStep(step, at + 1 < path.length);
    stepReaders.set(step, reader);
  }
  return reader;
}

/** What a path leads to. Through a list it leads to all that the members hold. */
export function follow(
  run: Run,
  from: Value,
  steps: readonly StepSyntax[],
  start = 0,
  end = steps.length,
): Value | undefined {
  let value: Value | undefined = from;
  for (let at = start; at < end && value !== undefined; at++)
    value = readerOfStep(steps[at] as StepSyntax, at, steps)(run, value);
  return value;
}

/** `follow`, for a whole path that will be followed often. */
export function readerOf(path: PathSyntax): Reader {
  return path.map(readerOfStep).reduce((first, next) => (run, from) => {
    const value = first(run, from);
    return value === undefined ? undefined : next(run, value);
  });
}

/** A hole, an empty word and a flag that is off all count as nothing. */
export function isSomething(item: Item): boolean {
  if (typeof item === 'string') return item !== 'no' && item !== 'gap' && item !== 'omitted';
  return item.kind === 'phrase' || item.text !== '';
}

function lengthOf(run: Run, item: Item): number {
  if (typeof item === 'string') return 0;
  return item.kind === 'phrase' ? run.measure(run, item) : item.text.split(' ').filter(Boolean).length;
}

function someAlong(path: PathSyntax, test: (item: Item) => boolean): Test {
  const read = readerOf(path);
  return (run, phrase) => {
    const value = read(run, phrase);
    return value !== undefined && (Array.isArray(value) ? value.some(test) : test(value));
  };
}

function compile(condition: ConditionSyntax): Test {
  switch (condition.kind) {
    case 'and':
    case 'or': {
      const operands = condition.operands.map(compile);
      const deciding = condition.kind === 'or';
      return (run, phrase) => {
        for (const operand of operands) if (operand(run, phrase) === deciding) return deciding;
        return !deciding;
      };
    }
    case 'not': {
      const operand = compile(condition.operand);
      return (run, phrase) => !operand(run, phrase);
    }
    case 'source': {
      const { conditions } = condition;
      return (_, phrase) => meets(conditions, phrase.source);
    }
    case 'set':
      return someAlong(condition.path, isSomething);
    case 'equals': {
      const texts = condition.values.map(({ text }) => text);
      return someAlong(condition.path, (item) =>
        typeof item === 'string' ? texts.includes(item) : item.kind === 'word' && texts.includes(item.text),
      );
    }
    case 'is': {
      const { text } = condition.className;
      return someAlong(condition.path, (item) => isPhrase(item) && item.phraseClass?.name === text);
    }
    case 'length': {
      const read = readerOf(condition.path);
      return (run, phrase) => {
        const words = itemsOf(read(run, phrase)).reduce((sum, item) => sum + lengthOf(run, item), 0);
        return condition.relation === '<' ? words < condition.words : words > condition.words;
      };
    }
  }
}

const testOf = remembered(compile);

export function holds(run: Run, phrase: Phrase, condition: ConditionSyntax): boolean {
  return testOf(condition)(run, phrase);
}

/** Makes a function that finds the first of some rows or order lines whose condition holds. */
export function firstHolding<Line extends { readonly when?: ConditionSyntax }>(
  lines: readonly Line[],
): (run: Run, phrase: Phrase | undefined) => Line | undefined {
  const guards = lines.map(({ when }) => when && testOf(when));
  return (run, phrase) => {
    for (let at = 0; at < guards.length; at++) {
      const guard = guards[at];
      if (!guard || (phrase && guard(run, phrase))) return lines[at];
    }
    return undefined;
  };
}
