import type { Entry } from '../lexicon/entry';
import type { Schema } from '../ruleset/schema';
import { fold } from '../text/fold';
import { lemmaOf } from './target-forms';

/** Something that keeps an entry from translating as its writer meant. */
export interface Flaw {
  readonly code:
    | 'no-translation'
    | 'no-conjugation'
    | 'wrong-conjugation'
    | 'reading-not-kana'
    | 'unknown-category'
    | 'unknown-frame'
    | 'cited-translation';
  readonly name?: string;
}

export type DeclaredNames = Pick<Schema, 'categories' | 'frames'>;

const DICTIONARY_FORMS: Record<NonNullable<Entry['conjugation']>, RegExp> = {
  godan: /[うくぐすつぬぶむる]$/,
  ichidan: /る$/,
  suru: /する$/,
  kuru: /[く来]る$/,
  i: /い$/,
  na: /./,
};

/** The flaws that no change to the rules can mend. An empty translation with features or a category is meant. */
export function ownFlaws({ headword, reading, pos, conjugation, senses }: Entry): Flaw[] {
  const flaws: Flaw[] = [];
  if (!senses.some(({ translation, features, category }) => translation || features || category))
    flaws.push({ code: 'no-translation' });
  if (!conjugation && (pos === 'verb' || pos === 'adjective') && /[ぁ-ゖ]$/.test(headword))
    flaws.push({ code: 'no-conjugation' });
  if (conjugation && !DICTIONARY_FORMS[conjugation].test(headword)) flaws.push({ code: 'wrong-conjugation' });
  if (reading && /[\p{Script=Han}a-z]/iu.test(fold(reading))) flaws.push({ code: 'reading-not-kana' });
  return flaws;
}

export function namesIn({ senses }: Entry, field: 'category' | 'frame'): string[] {
  const names: string[] = [];
  for (const { [field]: name } of senses) if (name && !names.includes(name)) names.push(name);
  return names;
}

export function undeclaredNames(
  declared: DeclaredNames,
  categories: readonly string[],
  frames: readonly string[],
): Flaw[] {
  return [
    ...categories
      .filter((name) => !declared.categories.has(name))
      .map((name): Flaw => ({ code: 'unknown-category', name })),
    ...frames
      .filter((name) => !declared.frames.has(name))
      .map((name): Flaw => ({ code: 'unknown-frame', name })),
  ];
}

export function flawsOf(declared: DeclaredNames, entry: Entry): Flaw[] {
  return [
    ...ownFlaws(entry),
    ...undeclaredNames(declared, namesIn(entry, 'category'), namesIn(entry, 'frame')),
  ];
}

/** A translation that starts as a dictionary cites it would be inflected at the wrong word. `name` is its lemma. */
export function citedTranslations(schema: Schema, { pos, senses }: Entry): Flaw[] {
  return senses.flatMap(({ translation }): Flaw[] => {
    const name = lemmaOf(translation, pos, schema);
    return name === translation ? [] : [{ code: 'cited-translation', name }];
  });
}
