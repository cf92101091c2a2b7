import { entryKey } from '../../../lexicon/entry';
import type { Problem } from '../../../problem';
import { checkEntry } from '../../../ruleset/checks/entry';
import type { Ruleset } from '../../../ruleset/compile';
import { problemAt } from '../../failure';
import type { DictionaryFile } from './dictionary-file';
import { messages } from './messages';

/** Entries that a later file of the same layer replaces. This visits every entry. */
export function entriesInTwoFiles(files: readonly DictionaryFile[]): Problem[] {
  const holders = new Map<string, DictionaryFile>();
  for (const file of files) for (const key of file.byKey.keys()) holders.set(key, file);
  return files.flatMap((file) =>
    file.entries.flatMap((entry, index) => {
      const holder = holders.get(entryKey(entry)) ?? file;
      if (holder === file) return [];
      return file.duplicateProblem(
        index,
        messages.repeatedIn(entry.headword, entry.pos, holder.address.file),
      );
    }),
  );
}

/** A file's repeated entries, and the categories and frames in it that the rules do not declare. */
export function entryProblems(
  ruleset: Ruleset,
  file: DictionaryFile,
  most = Number.POSITIVE_INFINITY,
): Problem[] {
  // Both sides of a merge may have a word, and the conflict is reported already.
  const problems = file.isInConflict ? [] : file.repeats().map(({ problem }) => problem);
  for (const [index, entry] of file.entries.entries()) {
    if (problems.length >= most) break;
    for (const { code, message } of checkEntry(ruleset, entry)) {
      problems.push(problemAt(file.address.file, file.adapter.lineOf(index), code, message));
    }
  }
  return problems;
}
