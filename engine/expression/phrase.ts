import type { PhraseClass } from '../ruleset/classes';
import type { WordClass } from '../ruleset/morphology';
import type { Reading } from '../transfer/readings';

export interface Word {
  readonly kind: 'word';
  readonly text: string;
  readonly features?: Readonly<Record<string, string>>;
  /** That of the field which holds it. */
  readonly wordClass?: WordClass;
  readonly bunsetsu: number;
  /** An echoed word is written as it is. */
  readonly echo?: 'unknown' | 'verbatim';
}

/** An object of the expression tree. Rules, tables and requests change it in turn. */
export interface Phrase {
  readonly kind: 'phrase';
  readonly id: number;
  /** None for a gloss, whose one field is `GLOSS_FIELD`. */
  readonly phraseClass?: PhraseClass;
  readonly source: Reading;
  readonly fields: Map<string, Value>;
  /** Dependents that no rule joined to it, which are written before it. */
  readonly unplaced: Phrase[];
}

export const GLOSS_FIELD = 'word';

/** A string is one of a field's listed values, or a hole. */
export type Item = Word | Phrase | string;
export type Value = Item | Item[];

const NO_ITEMS: readonly Item[] = [];

export function itemsOf(value: Value | undefined): readonly Item[] {
  if (value === undefined) return NO_ITEMS;
  return Array.isArray(value) ? value : [value];
}

export function isPhrase(value: Value | undefined): value is Phrase {
  return typeof value === 'object' && !Array.isArray(value) && value.kind === 'phrase';
}

export function childrenOf({ fields, unplaced }: Phrase): Phrase[] {
  const children = unplaced.slice();
  for (const value of fields.values()) {
    if (isPhrase(value)) children.push(value);
    else if (Array.isArray(value)) for (const item of value) if (isPhrase(item)) children.push(item);
  }
  return children;
}

/** A phrase and all inside it, parents first. One that two fields share comes once. */
export function phrasesIn(root: Phrase): Set<Phrase> {
  const found = new Set([root]);
  for (const phrase of found) for (const child of childrenOf(phrase)) found.add(child);
  return found;
}
