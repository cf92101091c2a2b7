import { LIMITS } from '../../limits';
import { writeAtomically } from '../storage/disk/atomic-write';
import { withLineEndings } from '../storage/disk/editable-text';
import { digest, type FileAddress, readTextFile } from '../storage/disk/text-file';
import { type Sides, sidesOf } from '../storage/entries/conflict-text';
import { formatDictionary } from '../storage/entries/dictionary-text';
import { chosen, differencesOf, mergedEntries, type SideChoice } from '../storage/entries/merge-sides';
import { messages } from '../storage/entries/messages';
import { assertWritable } from '../storage/layer-files';
import type { StoredRuleset } from '../storage/stored-ruleset';
import type { FileConflict } from './dictionary-service';

/** Resolves the conflicts that a merge has left in a ruleset's own dictionary files, word by word. */

export function conflictedFiles(stored: StoredRuleset): FileAddress[] {
  return stored.ownDictionary.files.filter((file) => file.isInConflict).map(({ address }) => address);
}

function read(stored: StoredRuleset, file: string): { path: string; text: string; sides: Sides } {
  const address = conflictedFiles(stored).find((conflicted) => conflicted.file === file);
  if (!address) throw new Error(messages.noConflict(file));
  const text = readTextFile(address, LIMITS.importedFileBytes);
  const sides = sidesOf(text);
  if (!sides) throw new Error(messages.unreadableSides(file));
  return { path: address.path, text, sides };
}

export function conflictIn(stored: StoredRuleset, file: string): FileConflict {
  const { text, sides } = read(stored, file);
  const { labels, base } = sides;
  return { file, digest: digest(text), labels, hasBase: !!base, differences: differencesOf(sides) };
}

/** Writes the file without its markers. A word that has no choice stands as proposed. */
export function resolveConflict(
  stored: StoredRuleset,
  seen: Pick<FileConflict, 'file' | 'digest'>,
  choices: ReadonlyMap<string, SideChoice>,
): Promise<void> {
  return stored.write(async () => {
    const { path, text, sides } = read(stored, seen.file);
    if (digest(text) !== seen.digest) throw new Error(messages.justChanged(seen.file));
    const outcomes = differencesOf(sides).map((difference) => {
      const { key, ours, theirs, proposed } = difference;
      const choice = choices.get(key);
      if (!choice && !proposed) throw new Error(messages.undecided((ours ?? theirs)?.headword ?? ''));
      return [key, choice ? chosen(difference, choice) : proposed?.entry] as const;
    });
    assertWritable(stored.own, path);
    const merged = formatDictionary(mergedEntries(sides, new Map(outcomes)));
    await writeAtomically(path, withLineEndings(merged, text.endsWith('\r\n')));
  });
}
