import { type BulkEdit, edited } from '../../dictionary/bulk-edit';
import { messages } from '../../dictionary/messages';
import { inheritedEntry, ownEntry, standingOf } from '../../dictionary/standing';
import { type Entry, entryKey } from '../../lexicon/entry';
import type { EntryChanges } from '../storage/entries/dictionary';
import { isSameEntry } from '../storage/entries/dictionary-text';
import type { StoredRuleset } from '../storage/stored-ruleset';
import type { EntryChange } from './dictionary-service';

/** Turns what a lexicographer asks for into changes to the ruleset's own layer. */

export function inheritedIn({ lexicon, layers }: StoredRuleset, key: string): Entry | undefined {
  return inheritedEntry(lexicon, layers.length - 1, key);
}

/** The own entries that make these words stand as `after` says. Whatever inheritance gives needs none. */
export function changesFor(stored: StoredRuleset, changes: readonly EntryChange[]): EntryChanges {
  const put: Entry[] = [];
  const remove: string[] = [];
  function want(key: string, entry: Entry | undefined): void {
    const found = inheritedIn(stored, key);
    const inherited = found?.hidden ? undefined : found;
    if (isSameEntry(entry, inherited)) remove.push(key);
    else if (entry) put.push(entry);
    else if (inherited) {
      const { headword, reading, pos } = inherited;
      put.push({ headword, reading, pos, senses: [], hidden: true });
    }
  }
  for (const { key, after } of changes) {
    const newKey = after ? entryKey(after) : key;
    if (newKey !== key) want(key, undefined);
    want(newKey, after);
  }
  return { put, remove };
}

export function saving(stored: StoredRuleset, entry: Entry, replacing = entryKey(entry)): EntryChanges {
  const key = entryKey(entry);
  const occupant = replacing === key ? undefined : stored.ownDictionary.get(key);
  if (occupant && !occupant.hidden) {
    throw new Error(messages.alreadyThere(entry));
  }
  return changesFor(stored, [{ key: replacing || key, after: entry }]);
}

export function deletion(stored: StoredRuleset, key: string): EntryChanges {
  if (stored.lexicon.versions(key).length === 0) throw new Error(messages.noLongerThere);
  const isOwn = ownEntry(stored.lexicon, stored.layers.length - 1, key) !== undefined;
  return isOwn ? { remove: [key] } : changesFor(stored, [{ key }]);
}

/** The words that the edit alters, as they stand and as they would. Hidden words take only `revert`. */
export function bulkChanges(stored: StoredRuleset, keys: readonly string[], edit: BulkEdit): EntryChange[] {
  const { lexicon, layers } = stored;
  const taken = new Set<string>();
  return [...new Set(keys)].flatMap((key) => {
    const standing = standingOf(lexicon, layers.length - 1, key);
    const before = standing?.origin === 'hidden' ? undefined : standing?.entry;
    let after: Entry | undefined;
    if (edit.kind === 'revert') {
      const inherited = inheritedIn(stored, key);
      after = inherited && !inherited.hidden ? inherited : before;
    } else if (before && edit.kind !== 'withdraw') after = edited(before, edit);
    const newKey = after && edit.kind === 'pos' ? entryKey(after) : key;
    if (after && newKey !== key) {
      if (taken.has(newKey) || lexicon.versions(newKey)[0]?.entry.senses.length) {
        throw new Error(messages.wouldBeTwo(after));
      }
      taken.add(newKey);
    }
    return isSameEntry(before, after) ? [] : { key, before, after };
  });
}
