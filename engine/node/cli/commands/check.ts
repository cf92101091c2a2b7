import type { Command } from 'commander';
import { formatProblem, type Problem } from '../../../problem';
import { review } from '../../../review/review';
import { ProblemError } from '../../failure';
import { engineFor } from '../../load-engine';
import { entriesInTwoFiles, entryProblems } from '../../storage/entries/dictionary-problems';
import { StoredRuleset } from '../../storage/stored-ruleset';
import { help } from '../help-messages';
import { messages } from '../messages';
import { rulesetArgument } from '../options';
import { describeProblem, EXIT, print, say } from '../terminal';

function byPlace({ place: a }: Problem, { place: b }: Problem): number {
  if (a.file !== b.file) return a.file < b.file ? -1 : 1;
  return a.line - b.line || a.column - b.column;
}

async function findProblems(ruleset: string): Promise<{ problems: Problem[]; lines: string[] }> {
  let stored: StoredRuleset;
  try {
    stored = await StoredRuleset.open(ruleset);
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    return { problems: [error.problem], lines: [formatProblem(error.problem)] };
  }
  const engine = engineFor(stored);
  const problems = [
    ...engine.problems,
    ...review({ ...engine, ownLayer: stored.layers.length - 1 }),
    ...stored.dictionaryFiles.flatMap((file) => entryProblems(engine.ruleset, file)),
    ...stored.dictionaries.flatMap(({ files }) => entriesInTwoFiles(files)),
  ].sort(byPlace);
  return { problems, lines: problems.map((problem) => describeProblem(stored, problem)) };
}

async function run(ruleset: string): Promise<void> {
  const { problems, lines } = await findProblems(ruleset);
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  if (errors > 0) process.exitCode = EXIT.problems;
  await print(lines);
  say(problems.length === 0 ? messages.noProblems : messages.problemCounts(errors, problems.length - errors));
}

export function checkCommand(program: Command): void {
  program.command('check').description(help.check).addArgument(rulesetArgument()).action(run);
}
