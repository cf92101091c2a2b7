import { listed } from '../../locale/phrasing';
import { misused, unknownField, unknownValue } from '../../mistakes';
import type { ConditionSyntax, Name, PathSyntax, StepSyntax } from '../../syntax/tree';
import { FLAG, TEXT, type Type } from '../classes';
import { messages } from '../messages';
import type { Checker } from './checker';

/** What a phrase field holds in place of an argument that the sentence lacks. */
export const HOLES = ['gap', 'omitted'] as const;
export type Hole = (typeof HOLES)[number];

export function lastName(path: PathSyntax): Name {
  return (path.at(-1) ?? path[0]).name;
}

function merged(a: Type, b: Type): Type {
  if (a.kind === 'phrase' && b.kind === 'phrase')
    return { ...a, classes: [...new Set([...a.classes, ...b.classes])] };
  if (a === b || a.kind !== 'choice' || b.kind !== 'choice') return a;
  return { kind: 'choice', values: [...new Set([...a.values, ...b.values])] };
}

function typeOfMember(checker: Checker, from: Type, name: Name, writable: boolean): Type {
  if (from.kind === 'word' && !writable) return TEXT;
  if (from.kind !== 'phrase') throw misused(name.place, messages.notPhrase(name.text));
  const owners = from.classes.flatMap((className) => checker.schema.classes.get(className) ?? []);
  const types = owners.flatMap(({ name: owner, fields, conditions }) => {
    const field = fields.get(name.text);
    const member = field ?? (writable ? undefined : conditions.get(name.text));
    if (member) checker.use('field', name, owner);
    return member ? [field?.type ?? FLAG] : [];
  });
  if (types.length > 0) return types.reduce(merged);
  const known = owners.flatMap(({ fields, conditions }) => [...fields.keys(), ...conditions.keys()]);
  throw unknownField(name, listed(from.classes), known);
}

/** With `writable`, the path must end at a field, and not at a named condition or a word's feature. */
export function typeOfPath(
  checker: Checker,
  from: Type,
  steps: readonly StepSyntax[],
  writable = false,
): Type {
  return steps.reduce((owner, { name, filter }, at) => {
    const hasTable =
      owner.kind === 'choice' && checker.schema.wordClasses.has(steps[at - 1]?.name.text ?? '');
    const type = typeOfMember(checker, hasTable ? TEXT : owner, name, writable);
    if (filter && type.kind !== 'phrase') throw misused(name.place, messages.notPickable);
    if (filter) checkCondition(checker, type, filter);
    return type;
  }, from);
}

export function checkCondition(checker: Checker, self: Type, condition: ConditionSyntax): void {
  if ('operands' in condition) {
    for (const operand of condition.operands) checkCondition(checker, self, operand);
  } else if (condition.kind === 'not') checkCondition(checker, self, condition.operand);
  else if (condition.kind === 'source') checker.wordConditions(condition.conditions);
  else {
    const type = typeOfPath(checker, self, condition.path);
    if (condition.kind === 'is') checker.phraseClass(condition.className);
    if (condition.kind !== 'equals' || type.kind === 'word') return;
    const values: readonly string[] = type.kind === 'choice' ? type.values : HOLES;
    const wrong = condition.values.find(({ text }) => !values.includes(text));
    if (wrong) throw unknownValue(wrong, lastName(condition.path).text, values);
  }
}
