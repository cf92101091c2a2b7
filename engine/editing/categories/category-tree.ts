import type { Lexicon } from '../../lexicon/lexicon';
import { ancestry, type Category } from '../../ruleset/categories';
import type { Ruleset } from '../../ruleset/compile';
import type { Place } from '../../text/span';
import type { Editable } from '../editable';
import { declarationsOf, mentionsIn } from '../names/references';

/** The counts take in the categories below. */
export interface CategoryNode extends Category {
  readonly words: number;
  readonly rules: number;
}

/** One sense of an entry. */
export interface CategoryWord {
  readonly key: string;
  readonly headword: string;
  readonly translation: string;
  readonly category: string;
}

export interface CategoryRule {
  readonly name: string;
  /** Where it names the category. */
  readonly place: Place;
  readonly category: string;
}

export interface CategoryMembers {
  readonly total: number;
  /** Those of the category itself first, then by reading. */
  readonly words: readonly CategoryWord[];
  readonly rules: readonly CategoryRule[];
}

const indices = new WeakMap<Lexicon, { revision: number; words: Map<string, CategoryWord[]> }>();

function wordsByCategory(lexicon: Lexicon): ReadonlyMap<string, readonly CategoryWord[]> {
  const known = indices.get(lexicon);
  if (known?.revision === lexicon.revision) return known.words;
  const words = new Map<string, CategoryWord[]>();
  for (const { key, entry } of lexicon.entries()) {
    for (const { category, translation } of entry.senses) {
      if (!category) continue;
      const list = words.get(category) ?? [];
      list.push({ key, headword: entry.headword, translation, category });
      words.set(category, list);
    }
  }
  indices.set(lexicon, { revision: lexicon.revision, words });
  return words;
}

/** For each declaration that tests categories, its mentions of them. */
export function rulesOnCategories(ruleset: Ruleset): CategoryRule[][] {
  return declarationsOf(ruleset).flatMap((declaration) => {
    if (!('name' in declaration)) return [];
    const mentions = mentionsIn(ruleset, declaration).filter(({ kind }) => kind === 'category');
    return [
      mentions.map(({ name }) => ({ name: declaration.name.text, place: name.place, category: name.text })),
    ];
  });
}

export function categoryTree({ ruleset, lexicon }: Editable): CategoryNode[] {
  const { categories } = ruleset.schema;
  const nodes = new Map(
    [...categories].map(([name, category]) => [name, { ...category, words: 0, rules: 0 }]),
  );
  const above = (names: readonly string[]): { words: number; rules: number }[] =>
    [...new Set(names.flatMap((name) => ancestry(categories, name)))].flatMap(
      (name) => nodes.get(name) ?? [],
    );
  for (const [name, words] of wordsByCategory(lexicon))
    for (const node of above([name])) node.words += words.length;
  for (const rule of rulesOnCategories(ruleset))
    for (const node of above(rule.map(({ category }) => category))) node.rules++;
  return [...nodes.values()];
}

/** The words and rules of a category and those below it. `filter` narrows the words, and `limit` cuts them short. */
export function categoryMembers(
  { ruleset, lexicon }: Editable,
  name: string,
  filter: string,
  limit: number,
): CategoryMembers {
  const { categories } = ruleset.schema;
  const isUnder = (category: string): boolean => ancestry(categories, category).includes(name);
  const wanted = filter.normalize('NFKC').trim().toLowerCase();
  const words = [...wordsByCategory(lexicon)]
    .flatMap(([category, list]) => (isUnder(category) ? list : []))
    .filter(({ key, translation }) =>
      `${key.slice(0, key.lastIndexOf('|'))} ${translation}`.toLowerCase().includes(wanted),
    );
  const order = ({ key, headword, category }: CategoryWord): string =>
    `${category === name ? 0 : 1}${key.split('|')[1] || headword}`;
  const sorted = words
    .map((word) => ({ word, order: order(word) }))
    .sort((a, b) => (a.order < b.order ? -1 : 1));
  return {
    total: words.length,
    words: sorted.slice(0, limit).map(({ word }) => word),
    rules: rulesOnCategories(ruleset).flatMap((rule) => rule.find(({ category }) => isUnder(category)) ?? []),
  };
}
