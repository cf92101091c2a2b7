import { listed } from '../../locale/phrasing';
import { misused, undeclared, unknownField, unknownValue, unquoted, wrongType } from '../../mistakes';
import { isCapitalised } from '../../syntax/tokens';
import type { ActionSyntax, ConstructionSyntax, ExpressionSyntax, Name, PathSyntax } from '../../syntax/tree';
import { nearest } from '../../text/nearest';
import type { Place } from '../../text/span';
import { TEXT, type Type } from '../classes';
import { messages } from '../messages';
import { actionsOf } from '../schema';
import type { Checker } from './checker';
import { HOLES, lastName, typeOfPath } from './condition';

/** A variable of a pattern, and what the rule has been seen to do with it. */
export interface Variable {
  readonly name: Name;
  used: boolean;
  /** The classes that its phrase may have. None while it is used only as a word. */
  classes?: readonly string[];
}

export interface Scope {
  /** The phrase that actions change: a table's own, or an addition's head. */
  readonly self?: Type;
  /** In a rule, every path starts with a variable; `head` is the one that stands for `self`. */
  readonly variables?: ReadonlyMap<string, Variable>;
  readonly head?: string;
}

/** Whether a bare name in a field of this type is a value of its own, and not the name of a field. */
export function isLiteralValue(type: Type, name: string): boolean {
  if (type.kind === 'choice') return type.values.includes(name);
  return type.kind === 'phrase' && HOLES.some((hole) => hole === name);
}

function described(type: Type): string {
  if (type.kind === 'word') return messages.aWord;
  return listed(type.kind === 'phrase' ? type.classes : type.values);
}

function checkFits(given: Type, wanted: Type, field: string, place: Place): void {
  let fits = given.kind !== 'phrase' && wanted.kind !== 'phrase';
  if (given.kind === 'phrase' && wanted.kind === 'phrase') {
    fits = given.classes.some((name) => wanted.classes.includes(name));
  } else if (given.kind === 'choice' && wanted.kind === 'choice') {
    fits = given.values.some((value) => wanted.values.includes(value));
  }
  if (!fits) throw wrongType(place, field, described(wanted), described(given));
}

export function variableNamed({ variables }: Scope, name: Name): Variable {
  const variable = variables?.get(name.text);
  if (!variable) throw undeclared(name, 'variable', variables?.keys() ?? []);
  variable.used = true;
  return variable;
}

function useAsPhrase(scope: Scope, name: Name, classes: readonly string[], taker: string): void {
  const variable = variableNamed(scope, name);
  if (name.text === scope.head) throw misused(name.place, messages.insideItself(name.text));
  const shared = classes.filter((className) => variable.classes?.includes(className) ?? true);
  if (shared.length === 0)
    throw wrongType(name.place, taker, listed(classes), listed(variable.classes ?? []));
  variable.classes = shared;
}

/** Whether a bare name is a variable or a field, or a slip for one. */
function mayBeName({ schema }: Checker, { self, variables }: Scope, { text }: Name): boolean {
  if (variables) return isCapitalised(text) || nearest(text, variables.keys()) !== undefined;
  const fields = (self?.kind === 'phrase' ? self.classes : []).flatMap((name) => [
    ...(schema.classes.get(name)?.fields.keys() ?? []),
  ]);
  return nearest(text, fields) !== undefined;
}

function checkPath(checker: Checker, scope: Scope, path: PathSyntax, wanted: Type, field: string): void {
  const [{ name }, ...rest] = path;
  if (rest.length === 0) {
    if (name.text === 'none' || isLiteralValue(wanted, name.text)) return;
    const owners = scope.self?.kind === 'phrase' && !scope.variables ? scope.self.classes : [];
    const isMember = owners.some((owner) => {
      const found = checker.schema.classes.get(owner);
      return found?.fields.has(name.text) || found?.conditions.has(name.text);
    });
    if (wanted.kind === 'choice' && !isMember) throw unknownValue(name, field, wanted.values);
    if (wanted.kind === 'word' && !isMember && !mayBeName(checker, scope, name)) throw unquoted(name);
  }
  let given = TEXT;
  if (scope.self && !scope.variables) given = typeOfPath(checker, scope.self, path);
  else if (rest.length === 0 && wanted.kind === 'phrase') {
    useAsPhrase(scope, name, wanted.classes, field);
    return;
  } else {
    variableNamed(scope, name);
    if (scope.self && name.text === scope.head) given = typeOfPath(checker, scope.self, rest);
  }
  checkFits(given, wanted, field, lastName(path).place);
}

export function checkConstruction(checker: Checker, scope: Scope, construction: ConstructionSyntax): void {
  const built = checker.phraseClass(construction.className);
  if (construction.from) useAsPhrase(scope, construction.from, [built.name], built.name);
  const given = new Set<string>();
  for (const { field: name, value } of construction.fields) {
    const field = built.fields.get(name.text);
    if (!field) throw unknownField(name, built.name, built.fields.keys());
    if (given.has(name.text)) throw misused(name.place, messages.givenTwice(name.text));
    if (field.type.kind !== 'phrase' || !field.type.list) given.add(name.text);
    checker.use('field', name, built.name);
    checkExpression(checker, scope, value, field.type, field.name);
  }
}

function checkExpression(
  checker: Checker,
  scope: Scope,
  value: ExpressionSyntax,
  wanted: Type,
  field: string,
): void {
  if (value.kind === 'or') {
    for (const alternative of value.alternatives) checkExpression(checker, scope, alternative, wanted, field);
  } else if (value.kind === 'path') checkPath(checker, scope, value.path, wanted, field);
  else if (value.kind === 'construction') {
    const { text, place } = value.className;
    checker.phraseClass(value.className);
    checkFits({ kind: 'phrase', classes: [text], list: false }, wanted, field, place);
    checkConstruction(checker, scope, value);
  } else if (wanted.kind === 'choice' && !wanted.values.includes(value.text.text)) {
    throw unknownValue(value.text, field, wanted.values);
  } else checkFits(TEXT, wanted, field, value.text.place);
}

function checkCall(checker: Checker, self: Type, name: Name): void {
  for (const className of self.kind === 'phrase' ? self.classes : []) {
    const known = actionsOf(checker.schema, className);
    if (!known.includes(name.text)) throw undeclared(name, 'action', known);
    checker.use('action', name, className);
  }
}

export function checkAction(checker: Checker, scope: Scope & { self: Type }, action: ActionSyntax): void {
  if (action.kind === 'do') {
    checkCall(checker, scope.self, action.action);
    return;
  }
  const [first, ...rest] = action.target;
  if (scope.variables) variableNamed(scope, first.name);
  const type = typeOfPath(checker, scope.self, scope.variables ? rest : action.target, true);
  const field = lastName(action.target);
  if (action.target.at(-1)?.filter) throw misused(field.place, messages.filteredTarget);
  if (action.kind === 'add' && !(type.kind === 'phrase' && type.list)) {
    throw misused(field.place, messages.notList(field.text));
  }
  checkExpression(checker, scope, action.value, type, field.text);
}
