import { toRomaji } from 'wanakana';
import { term } from '../../locale/terms';
import { ancestry } from '../../ruleset/categories';
import { describeType, type PhraseClass, type Type, WHOLE } from '../../ruleset/classes';
import type { Ruleset } from '../../ruleset/compile';
import { actionsOf, type Schema } from '../../ruleset/schema';
import { BUILT_IN_CONDITIONS } from '../../ruleset/word-kinds';
import type { NameKind } from '../names/mentions';
import { asSourceWord } from '../rule-text';

/** The lists from which completion chooses. */

export interface Offer {
  readonly text: string;
  readonly kind: NameKind | 'keyword' | 'value';
  /** Shown beside it: a field's type, a category's parents, a function word's slot. */
  readonly detail?: string;
  /** Another way to type it, which needs no input method. */
  readonly romaji?: string;
  /** Inserted after it. The cursor goes between a pair of brackets. */
  readonly suffix?: string;
}

export function offers(kind: Offer['kind'], texts: Iterable<string>, suffix?: string): Offer[] {
  return [...texts].map((text) => ({ text, kind, suffix }));
}

export function classesOf(schema: Schema, type: Type | undefined): PhraseClass[] {
  return type?.kind === 'phrase' ? type.classes.flatMap((name) => schema.classes.get(name) ?? []) : [];
}

export function fieldOffers(schema: Schema, type: Type | undefined, suffix?: string): Offer[] {
  return classesOf(schema, type)
    .flatMap(({ fields }) => [...fields.values()])
    .map(({ name, type }) => ({ text: name, kind: 'field', detail: describeType(type), suffix }));
}

/** What may be read after a dot. */
export function memberOffers(schema: Schema, type: Type | undefined): Offer[] {
  if (type?.kind === 'word') {
    const listed = [...(type.wordClass?.listed.values() ?? [])].flatMap((features) => [...features.keys()]);
    return offers('value', new Set(['head', 'rest', ...listed]));
  }
  const conditions = classesOf(schema, type).flatMap((owner) => [...owner.conditions.keys()]);
  return [
    ...fieldOffers(schema, type),
    ...conditions.map((text): Offer => ({ text, kind: 'field', detail: term('condition') })),
  ];
}

export function partOffers(schema: Schema, type: Type | undefined): Offer[] {
  const parts = classesOf(schema, type).flatMap(({ lines }) => [...lines.keys()]);
  return offers(
    'part',
    parts.filter((part) => part !== WHOLE),
  );
}

export function actionOffers(schema: Schema, type: Type | undefined): Offer[] {
  return classesOf(schema, type).flatMap(({ name }) => offers('action', actionsOf(schema, name)));
}

/** The shortest first, so that a word typed in full comes before those that start with it. */
export function functionWordOffers({ functionWords }: Schema): Offer[] {
  return [...functionWords]
    .sort(([a], [b]) => a.length - b.length)
    .map(([name, { slot }]) => ({
      text: asSourceWord(name),
      kind: 'function word',
      detail: slot,
      romaji: toRomaji(name),
    }));
}

export function categoryOffers({ categories }: Schema): Offer[] {
  return [...categories.keys()].map((text) => ({
    text,
    kind: 'category',
    detail: ancestry(categories, text).slice(1).join(' < '),
  }));
}

export function wordConditionOffers(schema: Schema): Offer[] {
  return [
    ...offers('keyword', BUILT_IN_CONDITIONS),
    ...categoryOffers(schema),
    ...offers('keyword', ['frame', 'same', 'gap'], '='),
  ];
}

/** The values that the forms of words answer to. */
export function formOffers({ wordClasses }: Schema): Offer[] {
  return offers(
    'value',
    [...wordClasses.values()].flatMap(({ forms }) => forms.flatMap(({ when }) => when.flat())),
  );
}

/** The classes that the ruleset builds for words which meet any of these conditions; failing that, all. */
export function classesBuiltFor({ bases, schema }: Ruleset, conditions: readonly string[]): string[] {
  const built = bases.rules
    .filter(
      ({ top, keyword }) =>
        !keyword &&
        top.conditions.flat().some((test) => !test.negated && conditions.includes(test.name.text)),
    )
    .flatMap(({ made }) => made ?? []);
  return [...new Set(built.length > 0 ? built : schema.classes.keys())];
}
