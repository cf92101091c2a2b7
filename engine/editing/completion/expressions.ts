import { phraseOf } from '../../ruleset/checks/checker';
import { HOLES } from '../../ruleset/checks/condition';
import { FLAG, TEXT, type Type } from '../../ruleset/classes';
import type { Schema } from '../../ruleset/schema';
import type { Token } from '../../syntax/tokens';
import { isCapitalised } from '../../syntax/tokens';
import { is, splitAt } from '../rule-text';
import {
  actionOffers,
  classesOf,
  fieldOffers,
  formOffers,
  memberOffers,
  type Offer,
  offers,
  partOffers,
} from './offers';

/** Completion in constructions, actions, conditions and order lines. `tokens` always end at the cursor. */

export interface Surroundings {
  readonly schema: Schema;
  /** A table's or a class's own phrase, or an addition's head. */
  readonly self?: Type;
  /** Only in a rule. */
  readonly variables?: readonly string[];
  readonly head?: string;
}

type Tokens = readonly Token[];

const ASPECTS = ['source', 'reading', 'romaji'];

/** The index of the innermost bracket that is still open, or -1. */
function openBracket(tokens: Tokens): number {
  let depth = 0;
  return tokens.findLastIndex((token) => {
    if (is(token, ')', ']')) depth++;
    return is(token, '(', '[') && depth-- === 0;
  });
}

/** The type of the path with which the tokens end. */
function typeAtEnd(around: Surroundings, tokens: Tokens): Type | undefined {
  const plain = is(tokens.at(-1), ')')
    ? tokens.slice(0, Math.max(0, openBracket(tokens.slice(0, -1))))
    : tokens;
  const name = plain.at(-1)?.text ?? '';
  const isFirst = !is(plain.at(-2), '.');
  if (!name) return undefined;
  if (isFirst && around.variables) return name === around.head ? around.self : undefined;
  const owner = isFirst ? around.self : typeAtEnd(around, plain.slice(0, -2));
  if (owner?.kind === 'word') return TEXT;
  const types = classesOf(around.schema, owner).flatMap(
    ({ fields, conditions }) => fields.get(name)?.type ?? (conditions.has(name) ? FLAG : []),
  );
  const classes = types.flatMap((type) => (type.kind === 'phrase' ? type.classes : []));
  return classes.length > 0 ? { kind: 'phrase', classes: [...new Set(classes)], list: false } : types[0];
}

function afterDot(around: Surroundings, tokens: Tokens): Offer[] {
  const type = typeAtEnd(around, tokens.slice(0, -1));
  return type || !around.variables ? memberOffers(around.schema, type) : offers('value', ASPECTS);
}

function valuesOf(type: Type | undefined): Offer[] {
  return offers('value', type?.kind === 'choice' ? type.values : type?.kind === 'phrase' ? HOLES : []);
}

function inValue(around: Surroundings, tokens: Tokens, wanted: Type | undefined): Offer[] {
  if (is(tokens.at(-1), '.')) return afterDot(around, tokens);
  if (tokens.length > 0 && !is(tokens.at(-1), 'or')) return offers('keyword', ['or'], ' ');
  if (wanted?.kind === 'choice') return valuesOf(wanted);
  const sources = around.variables
    ? offers('variable', around.variables)
    : fieldOffers(around.schema, around.self);
  const classes = offers('class', wanted?.kind === 'phrase' ? wanted.classes : [], '()');
  return [...sources, ...classes, ...valuesOf(wanted), ...offers('value', ['none'])];
}

function inConstruction(around: Surroundings, className: string, tokens: Tokens): Offer[] {
  const given = splitAt(tokens, ',');
  const [field, colon, ...value] = given.at(-1) ?? [];
  if (field && is(colon, ':'))
    return inValue(around, value, around.schema.classes.get(className)?.fields.get(field.text)?.type);
  const fields = fieldOffers(around.schema, phraseOf(className), ': ');
  return fields.filter(({ text }) => !given.some(([first]) => first?.text === text));
}

function inCondition(around: Surroundings, tokens: Tokens): Offer[] {
  const last = tokens.at(-1);
  if (is(last, '.')) return afterDot(around, tokens);
  if (is(last, 'is')) return offers('class', around.schema.classes.keys());
  if (is(last, '==', '!=', '|')) {
    const sign = tokens.findLastIndex((token) => is(token, '==', '!='));
    return valuesOf(typeAtEnd(around, tokens.slice(0, sign)));
  }
  if (last && !is(last, 'and', 'or', 'not')) return offers('keyword', ['and', 'or', 'is'], ' ');
  const keywords = [
    ...offers('keyword', ['not'], ' '),
    ...offers('keyword', ['source'], ' <>'),
    ...offers('keyword', ['length'], '()'),
  ];
  return [...memberOffers(around.schema, around.self), ...keywords];
}

function inActions(around: Surroundings, tokens: Tokens): Offer[] {
  const { schema, self, head, variables } = around;
  const [target = [], value] = splitAt(splitAt(tokens, ',').at(-1) ?? [], '=', '+=');
  if (value) return inValue(around, value, typeAtEnd(around, target));
  if (is(target[0], 'do')) return actionOffers(schema, self);
  if (is(target.at(-1), '.')) return fieldOffers(schema, typeAtEnd(around, target.slice(0, -1)));
  if (target.length > 0) return [];
  const starts = variables ? offers('variable', head ? [head] : [], '.') : fieldOffers(schema, self);
  return [...starts, ...offers('keyword', ['do'], ' '), ...offers('keyword', ['nothing'])];
}

function inItems(around: Surroundings, tokens: Tokens): Offer[] {
  if (is(tokens.at(-1), '.')) return afterDot(around, tokens);
  return [...fieldOffers(around.schema, around.self), ...partOffers(around.schema, around.self)];
}

const OUTSIDE_BRACKETS = {
  construction: ({ schema }: Surroundings, tokens: Tokens) =>
    offers('class', tokens.length > 0 ? [] : schema.classes.keys(), '()'),
  actions: inActions,
  condition: inCondition,
  items: inItems,
};

/** The phrase that a condition speaks of: inside `field(…)`, that field's. */
function narrowed(around: Surroundings, tokens: Tokens): Surroundings {
  const open = openBracket(tokens);
  if (open < 0) return around;
  const before = tokens.slice(0, open);
  const outer = narrowed(around, before);
  const name = before.at(-1);
  const isFilter =
    name?.kind === 'name' && !tokens[open]?.spaced && !isCapitalised(name.text) && !is(name, 'length', 'not');
  return isFilter ? { schema: around.schema, self: typeAtEnd(outer, before) } : outer;
}

export function completeExpression(
  around: Surroundings,
  what: keyof typeof OUTSIDE_BRACKETS,
  tokens: Tokens,
): Offer[] {
  const open = openBracket(tokens);
  if (open < 0) return OUTSIDE_BRACKETS[what](around, tokens);
  const inside = tokens.slice(open + 1);
  const owner = tokens[open - 1];
  if (is(tokens[open], '[')) {
    if (is(inside.at(-1), '.')) return afterDot(around, inside);
    return [...formOffers(around.schema), ...fieldOffers(around.schema, around.self)];
  }
  if (owner?.kind === 'name' && isCapitalised(owner.text)) return inConstruction(around, owner.text, inside);
  return inCondition(narrowed(around, tokens), inside);
}
