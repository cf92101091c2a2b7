import type { Entry, PartOfSpeech, Sense } from '../lexicon/entry';
import { conjugationByShape } from './guessing/word-shape';

/** One change to many entries. An empty value clears the field. */
export type FieldEdit =
  | { readonly kind: 'category' | 'frame'; readonly value: string; readonly senses: 'all' | 'first' }
  | {
      readonly kind: 'feature';
      readonly name: string;
      readonly value: string;
      readonly senses: 'all' | 'first';
    }
  | { readonly kind: 'pos'; readonly value: PartOfSpeech }
  | { readonly kind: 'note'; readonly value: string }
  /** In translations, as plain text. */
  | { readonly kind: 'replace'; readonly text: string; readonly value: string };

/** `withdraw` deletes a word of the ruleset's own and hides an inherited one. `revert` gives the inherited one back. */
export type BulkEdit = FieldEdit | { readonly kind: 'withdraw' } | { readonly kind: 'revert' };

function withFeature(sense: Sense, name: string, value: string): Sense {
  const features = new Map(Object.entries(sense.features ?? {}));
  if (value) features.set(name, value);
  else features.delete(name);
  return { ...sense, features: features.size > 0 ? Object.fromEntries(features) : undefined };
}

export function edited(entry: Entry, edit: FieldEdit): Entry {
  const { headword, reading, pos, senses } = entry;
  if (edit.kind === 'note') return { ...entry, note: edit.value || undefined };
  if (edit.kind === 'pos') {
    if (edit.value === pos) return entry;
    return { ...entry, pos: edit.value, conjugation: conjugationByShape(headword, reading, edit.value) };
  }
  const change = (sense: Sense, index: number): Sense => {
    if (edit.kind === 'replace')
      return { ...sense, translation: sense.translation.replaceAll(edit.text, () => edit.value) };
    if (edit.senses === 'first' && index > 0) return sense;
    if (edit.kind === 'feature') return withFeature(sense, edit.name, edit.value);
    return { ...sense, [edit.kind]: edit.value || undefined };
  };
  return { ...entry, senses: senses.map(change) };
}
