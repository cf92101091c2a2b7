import type { Draft } from './draft';

/** The keys of `extra` that hold an imported file's ids: LIFT's of an entry, and TBX's of a sense's concept. */
export const ENTRY_ID = 'lift:id';
export const CONCEPT_ID = 'tbx:id';

/**
 * Each id of an entry or a draft, joined with a translation that goes with it. An id is unique only in
 * its own file, so by itself it does not show that two words are one.
 */
export function marksOf({ extra, senses }: Pick<Draft, 'extra' | 'senses'>): string[] {
  const marks: string[] = [];
  for (const sense of senses) {
    const id = sense.extra?.[CONCEPT_ID] ?? extra?.[ENTRY_ID];
    if (id) marks.push(`${id}\n${sense.translation}`);
  }
  return marks;
}
