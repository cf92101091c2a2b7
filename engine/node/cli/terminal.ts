import { once } from 'node:events';
import { relative } from 'node:path';
import { formatProblem, type Problem } from '../../problem';
import { causeOf, errorCode } from '../failure';
import { isInside } from '../storage/disk/paths';
import type { StoredRuleset } from '../storage/stored-ruleset';
import { messages } from './messages';

/** 1: problems were found, or input was refused. */
export const EXIT = { success: 0, problems: 1, usage: 2 } as const;

/** Results go to standard output. Resolves when there is room for more. */
export async function print(lines: readonly string[]): Promise<void> {
  if (lines.length > 0 && !process.stdout.write(`${lines.join('\n')}\n`)) await once(process.stdout, 'drain');
}

/** Messages go to standard error. */
export function say(message: string): void {
  process.stderr.write(`${process.stderr.isTTY ? '\r\x1b[K' : ''}${message}\n`);
}

/** Says what went wrong. The command goes on, and ends with exit code 1. */
export function complain(message: string): void {
  say(message);
  process.exitCode = EXIT.problems;
}

/** A reader that has seen enough, as `head` does, is no failure. */
export function endWhenOutputFails(): void {
  process.stderr.on('error', () => undefined);
  process.stdout.on('error', (error) => {
    if (errorCode(error) !== 'EPIPE') complain(messages.cannotWrite(causeOf(error)));
    process.exit();
  });
}

/** With the file's path on disk, which a terminal or an editor can follow. */
export function describeProblem(stored: StoredRuleset, problem: Problem): string {
  const path = stored.pathOf(problem.place.file);
  const file = isInside(process.cwd(), path) ? relative(process.cwd(), path) : path;
  return formatProblem({ ...problem, place: { ...problem.place, file } });
}
