import type { Cursor } from '../cursor';
import { wanted } from '../messages';
import { isCapitalised } from '../tokens';
import type {
  ActionSyntax,
  ConditionSyntax,
  ConstructionSyntax,
  ExpressionSyntax,
  Name,
  PathSyntax,
  StepSyntax,
} from '../tree';
import { wordConditions } from './pattern';

function step(cursor: Cursor): StepSyntax {
  const name = cursor.name(wanted.field);
  if (!cursor.touching || !cursor.accept('(')) return { name };
  const filter = condition(cursor);
  cursor.expect(')');
  return { name, filter };
}

export function path(cursor: Cursor): PathSyntax {
  return cursor.separated('.', () => step(cursor));
}

function length(cursor: Cursor): ConditionSyntax {
  cursor.expect('(');
  const measured = path(cursor);
  cursor.expect(')');
  const relation = cursor.at('<') ? '<' : '>';
  cursor.expect(relation, wanted.either('<', '>'));
  return { kind: 'length', path: measured, relation, words: cursor.number() };
}

function test(cursor: Cursor): ConditionSyntax {
  if (cursor.accept('not')) return { kind: 'not', operand: cursor.nested(() => test(cursor)) };
  if (cursor.accept('(')) {
    const inner = condition(cursor);
    cursor.expect(')');
    return inner;
  }
  if (cursor.at('<', 1) && cursor.accept('source'))
    return { kind: 'source', conditions: wordConditions(cursor) };
  if (cursor.at('(', 1) && cursor.accept('length')) return length(cursor);
  const tested = path(cursor);
  if (cursor.accept('is')) return { kind: 'is', path: tested, className: cursor.name(wanted.className) };
  const negated = cursor.accept('!=');
  if (!negated && !cursor.accept('==')) return { kind: 'set', path: tested };
  const values = cursor.separated('|', () => cursor.take(wanted.value, 'name', 'text', 'word', 'number'));
  const equals: ConditionSyntax = { kind: 'equals', path: tested, values };
  return negated ? { kind: 'not', operand: equals } : equals;
}

function joined(cursor: Cursor, kind: 'and' | 'or', operand: () => ConditionSyntax): ConditionSyntax {
  const operands = cursor.separated(kind, operand);
  return operands.length === 1 ? operands[0] : { kind, operands };
}

export function condition(cursor: Cursor): ConditionSyntax {
  return cursor.nested(() => joined(cursor, 'or', () => joined(cursor, 'and', () => test(cursor))));
}

export function construction(cursor: Cursor): ConstructionSyntax {
  const className = cursor.name(wanted.className);
  cursor.expect('(', wanted.fields);
  let from: Name | undefined;
  if (cursor.atKind('name') && (cursor.at(',', 1) || cursor.at(')', 1))) {
    from = cursor.name(wanted.variable);
    cursor.accept(',');
  }
  const fields: { field: Name; value: ExpressionSyntax }[] = [];
  while (!cursor.accept(')')) {
    const field = cursor.name(wanted.fieldOrClose);
    cursor.expect(':');
    fields.push({ field, value: expression(cursor) });
    if (!cursor.at(')')) cursor.expect(',', wanted.either(',', ')'));
  }
  return { kind: 'construction', className, from, fields };
}

function operand(cursor: Cursor): ExpressionSyntax {
  if (!cursor.atKind('name')) {
    return { kind: 'text', text: cursor.take(wanted.operand, 'text') };
  }
  const isClass = isCapitalised(cursor.peek()?.text ?? '') && cursor.at('(', 1);
  return isClass ? cursor.nested(() => construction(cursor)) : { kind: 'path', path: path(cursor) };
}

function expression(cursor: Cursor): ExpressionSyntax {
  const alternatives = cursor.separated('or', () => operand(cursor));
  return alternatives.length === 1 ? alternatives[0] : { kind: 'or', alternatives };
}

function action(cursor: Cursor): ActionSyntax {
  if (cursor.accept('do')) return { kind: 'do', action: cursor.name(wanted.action) };
  const target = path(cursor);
  const kind = cursor.accept('+=') ? 'add' : 'set';
  if (kind === 'set') cursor.expect('=', wanted.either('=', '+='));
  return { kind, target, value: expression(cursor) };
}

export function actions(cursor: Cursor): ActionSyntax[] {
  return cursor.accept('nothing') ? [] : cursor.separated(',', () => action(cursor));
}
