import { formatProblem, type Problem } from '../problem';
import { causes } from './messages';

/** A stored file that cannot be used. The message names the file and the line. */
export class ProblemError extends Error {
  constructor(readonly problem: Problem) {
    super(formatProblem(problem));
  }
}

/** An error about a whole line of a file. */
export function problemAt(file: string, line: number, code: string, message: string): Problem {
  return { place: { file, line, column: 1, endLine: line, endColumn: 1 }, severity: 'error', code, message };
}

export function warningAt(file: string, line: number, code: string, message: string): Problem {
  return { ...problemAt(file, line, code, message), severity: 'warning' };
}

export function errorCode(error: unknown): string {
  return typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : '';
}

/** Why something failed, in words fit to show. */
export function causeOf(error: unknown): string {
  const code = errorCode(error);
  if (Object.hasOwn(causes, code)) return causes[code as keyof typeof causes];
  return error instanceof Error ? error.message : String(error);
}
