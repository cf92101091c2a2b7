import { join } from 'node:path';
import { type Entry, entryKey } from '../../../../engine/lexicon/entry';
import { formatDictionary } from '../../../../engine/node/storage/entries/dictionary-text';
import { StoredRuleset } from '../../../../engine/node/storage/stored-ruleset';
import { scratchFolder, writeFiles } from '../../../scratch';

export function noun(headword: string, translation = 'thing'): Entry {
  return { headword, pos: 'noun', senses: [{ translation }] };
}

export function keyOf(headword: string) {
  return entryKey(noun(headword));
}

export function dictionaryOf(...headwords: string[]) {
  return formatDictionary(headwords.map((headword) => noun(headword)));
}

export function manifest(...parents: string[]) {
  return JSON.stringify({ format: 1, extends: parents });
}

/** A ruleset named `own`, alone in a scratch folder. */
export function rulesetFolder(files: Record<string, string | Uint8Array> = {}) {
  const folder = join(scratchFolder(), 'own');
  writeFiles(folder, { 'ruleset.json': manifest(), ...files });
  return folder;
}

export const THREE_FILES = {
  'dictionary/1.json': dictionaryOf('a'),
  'dictionary/2.json': dictionaryOf('m'),
  'dictionary/3.json': dictionaryOf('x'),
};

export function translations(stored: StoredRuleset) {
  return Object.fromEntries(
    [...stored.lexicon.entries()].map(({ entry }) => [entry.headword, entry.senses[0]?.translation]),
  );
}

/** What a new process would find. */
export async function reopened(folder: string) {
  return translations(await StoredRuleset.open(folder));
}
