import { headAndRest } from '../../expression/word';
import type { ConditionSyntax, StepSyntax } from '../../syntax/tree';
import { fits } from '../words/equivalents';
import type { Constituent, Fields, Lexeme, ReadWord } from './constituent';
import type { Layout } from './layout';

/** A condition of the rule language, compiled to run on a phrase that is still being read. */
export type Test = (phrase: Fields) => boolean;

/** A string is a field's value or a word's feature. */
type Found = string | ReadWord | Fields;
type Leaf = (found: Found) => boolean;

/** `source <…>` asks about the equivalents that cost at most this much more than the likeliest. */
const LIKELY = 6;

function isFields(found: Found): found is Fields {
  return typeof found === 'object' && found.layout !== undefined;
}

export function memberOfLexeme({ text, wordClass, features }: Lexeme, name: string): string | undefined {
  if (name !== 'head' && name !== 'rest') return features[name];
  if (!text.includes(' ')) return name === 'head' ? text : undefined;
  const { before, head, after } = headAndRest({ kind: 'word', text, wordClass, bunsetsu: 0 });
  return name === 'head' ? head : (before + after).trim();
}

/** Asks `onward` about one member of the phrases of one class. */
function memberTest(layout: Layout, name: string, onward: Leaf): Test {
  const slot = layout.slots.get(name);
  if (!slot) {
    const [named, ifSo, ifNot] = [layout.named(name), onward('yes'), onward('no')];
    return (phrase) => (named?.(phrase) ? ifSo : ifNot);
  }
  const { index, all } = slot;
  if (all > 0) {
    const passing = slot.values.reduce((bits, value, at) => (onward(value) ? bits | (1 << at) : bits), 0);
    return (phrase) => {
      const bits = (phrase.values[index] as number | undefined) ?? all;
      if ((bits & passing) === 0) return false;
      return (bits & passing) === bits || onward(layout.valueOf(phrase, slot));
    };
  }
  return ({ values }) => {
    const held = values[index];
    if (held === undefined) return false;
    return Array.isArray(held) ? held.some(onward) : onward(held as ReadWord | Constituent);
  };
}

function through({ name: { text: name }, filter }: StepSyntax, next: Leaf): Leaf {
  const picks = filter && compileTest(filter);
  const onward: Leaf = picks ? (found) => isFields(found) && picks(found) && next(found) : next;
  const tests = new Map<Layout, Test>();
  // A path mostly meets one class, so the last one's test is at hand.
  let last: Layout | undefined;
  let test: Test | undefined;
  return (owner) => {
    if (typeof owner === 'string') return false;
    const { layout } = owner;
    if (layout === undefined) {
      const member = memberOfLexeme(owner.lexeme, name);
      return member !== undefined && onward(member);
    }
    if (layout !== last || !test) {
      test = tests.get(layout) ?? memberTest(layout, name, onward);
      tests.set(layout, test);
      last = layout;
    }
    return test(owner);
  };
}

function along(path: readonly StepSyntax[], leaf: Leaf): Test {
  return path.reduceRight((next, step) => through(step, next), leaf);
}

function lengthOf(found: Found): number {
  return typeof found === 'object' && 'end' in found ? found.end - found.start : 0;
}

/** The word that a phrase is about: that of its first field with a word class, else that of the phrase inside it. */
export function mainWord({ layout, values }: Fields): ReadWord | undefined {
  let inner: Constituent | undefined;
  let plain: ReadWord | undefined;
  for (const { index, type } of layout.holders) {
    const held = values[index];
    if (typeof held !== 'object') continue;
    if (type.kind === 'word' && type.wordClass) return held as ReadWord;
    if (type.kind === 'word') plain ??= held as ReadWord;
    else if (!Array.isArray(held)) inner ??= held as Constituent;
  }
  return (inner && mainWord(inner)) ?? plain;
}

export function compileTest(condition: ConditionSyntax): Test {
  switch (condition.kind) {
    case 'and':
    case 'or': {
      const tests = condition.operands.map(compileTest);
      const decisive = condition.kind === 'or';
      return (phrase) => {
        for (const test of tests) if (test(phrase) === decisive) return decisive;
        return !decisive;
      };
    }
    case 'not': {
      const test = compileTest(condition.operand);
      return (phrase) => !test(phrase);
    }
    case 'set':
      return along(condition.path, (found) => found !== 'no' && found !== '');
    case 'equals': {
      const wanted = new Set(condition.values.map(({ text }) => text));
      return along(condition.path, (found) =>
        typeof found === 'string' ? wanted.has(found) : !isFields(found) && wanted.has(found.lexeme.text),
      );
    }
    case 'is':
      return along(
        condition.path,
        (found) => isFields(found) && found.layout.name === condition.className.text,
      );
    case 'length': {
      const { relation, words } = condition;
      return along(condition.path, (found) =>
        relation === '<' ? lengthOf(found) < words : lengthOf(found) > words,
      );
    }
    case 'source': {
      const known = new WeakMap<Lexeme, boolean>();
      return (phrase) => {
        const lexeme = mainWord(phrase)?.lexeme;
        if (!lexeme) return false;
        let result = known.get(lexeme);
        if (result === undefined) {
          const dearest = (lexeme.equivalents[0]?.cost ?? 0) + LIKELY;
          result = lexeme.equivalents.some((one) => one.cost <= dearest && fits(condition.conditions, one));
          known.set(lexeme, result);
        }
        return result;
      };
    }
  }
}
