import { join, sep } from 'node:path';
import type { Adapter } from 'lowdb';
import type { Entry } from '../../../lexicon/entry';
import { LIMITS } from '../../../limits';
import { formatProblem, type Problem } from '../../../problem';
import { ProblemError } from '../../failure';
import { BUNDLED_FOLDER } from '../../installation';
import { writeAtomically } from '../disk/atomic-write';
import { withLineEndings } from '../disk/editable-text';
import { type FileAddress, readTextFile, stampOf } from '../disk/text-file';
import { formatDictionary, parseDictionary } from './dictionary-text';
import { messages } from './messages';

/** Scripts write these large files and a test checks each entry, which spares every start the work. */
const DERIVED = join(BUNDLED_FOLDER, 'derived') + sep;

/**
 * One dictionary file, for lowdb. Unlike lowdb's own adapters it syncs, locates mistakes, and will
 * not replace a file that it has not read in full.
 */
export class DictionaryAdapter implements Adapter<readonly Entry[]> {
  problems: readonly Problem[] = [];
  #lines: readonly number[] | undefined;
  #stamp = '';
  #crlf = false;

  constructor(readonly address: FileAddress) {}

  /** The file on disk is not the one last read or written. */
  get isStale(): boolean {
    return stampOf(this.address.path) !== this.#stamp;
  }

  lineOf(index: number): number {
    return this.#lines?.[index] ?? index + 2;
  }

  async read(): Promise<readonly Entry[]> {
    this.#stamp = stampOf(this.address.path);
    try {
      const text = readTextFile(this.address, LIMITS.importedFileBytes);
      const parsed = parseDictionary(this.address.file, text, this.address.path.startsWith(DERIVED));
      this.#crlf = text.endsWith('\r\n');
      this.problems = parsed.problems;
      this.#lines = parsed.lines;
      return parsed.entries;
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      this.problems = [error.problem];
      return [];
    }
  }

  assertReplaceable(): void {
    const [problem] = this.problems;
    if (problem) throw new Error(messages.mendFirst(formatProblem(problem)));
    if (this.isStale) throw new Error(messages.justChanged(this.address.file));
  }

  async write(entries: readonly Entry[]): Promise<void> {
    this.assertReplaceable();
    await writeAtomically(this.address.path, this.format(entries));
    this.noteWritten();
  }

  /** With the line endings that the file had. */
  format(entries: readonly Entry[]): string {
    return withLineEndings(formatDictionary(entries), this.#crlf);
  }

  noteWritten(): void {
    this.#stamp = stampOf(this.address.path);
    this.#lines = undefined;
  }
}
