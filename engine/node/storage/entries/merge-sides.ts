import { isDeepStrictEqual } from 'node:util';
import { type Entry, entryKey } from '../../../lexicon/entry';
import { ENTRY_FIELDS } from '../schemas';
import type { Sides } from './conflict-text';
import { interleaved } from './dictionary-plan';

export const CHOICES = ['ours', 'theirs', 'both'] as const;
export type SideChoice = (typeof CHOICES)[number];

/** A word on which the two sides of a merge differ. A side is missing where it has no such entry. */
export interface Difference {
  readonly key: string;
  readonly ours?: Entry;
  readonly theirs?: Entry;
  /** What stands unless the user chooses otherwise. Missing where only the user can tell. */
  readonly proposed?: { readonly choice: SideChoice | 'merged'; readonly entry?: Entry };
}

/** A word that one side has twice is two rows, so that neither is lost. */
function keyed(entries: readonly Entry[]): Map<string, Entry> {
  const byKey = new Map<string, Entry>();
  for (const entry of entries) {
    let key = entryKey(entry);
    while (byKey.has(key)) key += '|';
    byKey.set(key, entry);
  }
  return byKey;
}

/** Nothing if both sides changed one field, each in its own way. */
function mergedFields(base: Entry, ours: Entry, theirs: Entry): Entry | undefined {
  let merged = ours;
  for (const field of ENTRY_FIELDS) {
    if (isDeepStrictEqual(ours[field], base[field])) merged = { ...merged, [field]: theirs[field] };
    else if (![base, ours].some((other) => isDeepStrictEqual(theirs[field], other[field]))) return undefined;
  }
  return merged;
}

function proposal(base?: Entry, ours?: Entry, theirs?: Entry): Difference['proposed'] {
  if (isDeepStrictEqual(theirs, base)) return { choice: 'ours', entry: ours };
  if (isDeepStrictEqual(ours, base)) return { choice: 'theirs', entry: theirs };
  const entry = base && ours && theirs && mergedFields(base, ours, theirs);
  return entry && { choice: 'merged', entry };
}

/** Without a base, a word on one side only counts as added there: to keep it loses nothing. */
export function differencesOf(sides: Sides): Difference[] {
  const [ours, theirs, base] = [keyed(sides.ours), keyed(sides.theirs), keyed(sides.base ?? [])];
  return [...new Set([...ours.keys(), ...theirs.keys()])].sort().flatMap((key) => {
    const versions = { ours: ours.get(key), theirs: theirs.get(key) };
    if (isDeepStrictEqual(versions.ours, versions.theirs)) return [];
    return { key, ...versions, proposed: proposal(base.get(key), versions.ours, versions.theirs) };
  });
}

/** Our entry, with the fields and the translations that only theirs has. */
function joined(ours: Entry, theirs: Entry): Entry {
  const known = new Set(ours.senses.map(({ translation }) => translation));
  const senses = [...ours.senses, ...theirs.senses.filter(({ translation }) => !known.has(translation))];
  return { ...theirs, ...ours, senses, hidden: (ours.hidden && theirs.hidden) || undefined };
}

export function chosen({ ours, theirs }: Difference, choice: SideChoice): Entry | undefined {
  if (choice !== 'both') return { ours, theirs }[choice];
  return ours && theirs ? joined(ours, theirs) : (ours ?? theirs);
}

/** The merged file: our side in its order, with each word that differs as `outcomes` has it. */
export function mergedEntries(sides: Sides, outcomes: ReadonlyMap<string, Entry | undefined>): Entry[] {
  return interleaved(keyed(sides.ours), outcomes).map(([, entry]) => entry);
}
