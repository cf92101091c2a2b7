import type { Entry } from '../../lexicon/entry';
import type { Problem } from '../../problem';
import type { Ruleset } from '../../ruleset/compile';
import type { DictionaryFile } from '../storage/entries/dictionary-file';
import { entryProblems } from '../storage/entries/dictionary-problems';

/** A half-typed category name makes thousands of entries wrong at once; `tsugiki check` lists them all. */
const MOST_PROBLEMS = 100;

/** Checks entries against the rules, again only where a file or the declared names have changed. */
export class EntryChecks {
  #names = '';
  #byContent = new WeakMap<readonly Entry[], Problem[]>();

  problems(ruleset: Ruleset, files: readonly DictionaryFile[]): Problem[] {
    const names = JSON.stringify([[...ruleset.schema.categories.keys()], [...ruleset.schema.frames.keys()]]);
    if (names !== this.#names) this.#byContent = new WeakMap();
    this.#names = names;
    const problems: Problem[] = [];
    // The user's own entries come first, so that the cap never hides them.
    for (const file of [...files].reverse()) {
      if (problems.length >= MOST_PROBLEMS) break;
      const found = this.#byContent.get(file.entries) ?? entryProblems(ruleset, file, MOST_PROBLEMS);
      this.#byContent.set(file.entries, found);
      for (const problem of found.slice(0, MOST_PROBLEMS - problems.length)) problems.push(problem);
    }
    return problems;
  }
}
