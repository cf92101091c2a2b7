import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { decodeText, type Encoding, FormatError, lineAt } from '../../../formats/encoding';
import type { Problem } from '../../../problem';
import { causeOf, ProblemError, problemAt } from '../../failure';
import { fileMessages } from '../messages';

/** A file of a ruleset. */
export interface FileAddress {
  /** The name that problems and the window use: `ja-en/rules/copula.rules`. */
  readonly file: string;
  readonly path: string;
}

export function digest(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex').slice(0, 24);
}

/** Differs whenever the file has been written or replaced. Empty for a file that is not there. */
export function stampOf(path: string): string {
  try {
    const { ino, size, mtimeNs, ctimeNs } = statSync(path, { bigint: true });
    return `${ino}:${size}:${mtimeNs}:${ctimeNs}`;
  } catch {
    return '';
  }
}

/** The file's text. Throws a `ProblemError` for a file that is too large, unreadable or not text. */
export function readTextFile({ file, path }: FileAddress, maximumBytes: number, encoding?: Encoding): string {
  const refuse = (line: number, code: string, message: string): ProblemError =>
    new ProblemError(problemAt(file, line, code, message));
  let text: string | undefined;
  try {
    if (statSync(path).size <= maximumBytes) text = decodeText(readFileSync(path), encoding);
  } catch (error) {
    if (error instanceof FormatError) throw refuse(error.line, 'bad-encoding', error.message);
    throw refuse(1, 'unreadable-file', fileMessages.unreadableFile(causeOf(error)));
  }
  if (text === undefined) {
    throw refuse(1, 'file-too-large', fileMessages.tooLarge(maximumBytes / 2 ** 20));
  }
  return text;
}

/** The marks that git or a crash leaves in a file. */
export function findDamage(file: string, text: string): Problem | undefined {
  const marker = text.includes('<<<<<<<') ? /^<{7}( |$)/m.exec(text) : null;
  if (marker)
    return problemAt(file, lineAt(text, marker.index), 'merge-conflict', fileMessages.mergeConflict);
  const nul = text.indexOf('\0');
  return nul < 0 ? undefined : problemAt(file, lineAt(text, nul), 'damaged-file', fileMessages.nulBytes);
}
