import { LIMITS } from '../../../limits';
import type { Problem } from '../../../problem';
import { ProblemError } from '../../failure';
import { type FileAddress, findDamage, readTextFile } from './text-file';

/** A rule file or a suite, as the editor gets it. */
export interface EditableText {
  /** Always with line feeds; a file that had CRLF is saved with CRLF. */
  readonly text: string;
  readonly crlf: boolean;
  /** False when `text` is empty only because the file could not be read. */
  readonly readable: boolean;
  /** Why it could not be read, or how it is damaged. */
  readonly problem?: Problem;
}

export function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

export function withLineEndings(text: string, crlf: boolean | undefined): string {
  return crlf ? text.replaceAll('\n', '\r\n') : text;
}

export function readEditableText(address: FileAddress): EditableText {
  try {
    const stored = readTextFile(address, LIMITS.ruleFileBytes);
    const text = withLineFeeds(stored);
    return { text, crlf: stored.includes('\r\n'), readable: true, problem: findDamage(address.file, text) };
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    return { text: '', crlf: false, readable: false, problem: error.problem };
  }
}
