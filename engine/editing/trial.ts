import { sentences } from '../locale/phrasing';
import type { Problem } from '../problem';
import { compileRuleset, type Ruleset } from '../ruleset/compile';
import { fileAndLine } from '../text/span';
import { messages } from './messages';
import { applyEdits, type TextEdit } from './text-edit';

/** The ruleset as it would be after some edits. */
export function withEdits(ruleset: Ruleset, edits: readonly TextEdit[]): Ruleset {
  const files = [...ruleset.files.values()].map(({ file, layer, text }) => {
    const own = edits.filter(({ place }) => place.file === file);
    return { file, layer, text: own.length > 0 ? applyEdits(text, own) : text };
  });
  return compileRuleset(files, ruleset);
}

/** An error that `after` has beyond those of `before`. Edits move places and change names, so errors are counted by file and code. */
export function newError(before: Ruleset, after: Ruleset): Problem | undefined {
  const allowed = new Map<string, number>();
  const spend = ({ place, code }: Problem, amount: number): number => {
    const left = (allowed.get(`${place.file} ${code}`) ?? 0) - amount;
    allowed.set(`${place.file} ${code}`, left);
    return left;
  };
  for (const problem of before.problems) spend(problem, -1);
  return after.problems.find((problem) => problem.severity === 'error' && spend(problem, 1) < 0);
}

/** Returns the edits, or throws what they would break. */
export function harmless(ruleset: Ruleset, edits: readonly TextEdit[]): readonly TextEdit[] {
  const error = newError(ruleset, withEdits(ruleset, edits));
  if (error) throw new Error(sentences(messages.wouldBreak(fileAndLine(error.place)), error.message));
  return edits;
}
