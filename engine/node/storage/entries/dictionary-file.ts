import { Low } from 'lowdb';
import { type Entry, entryKey } from '../../../lexicon/entry';
import type { Problem } from '../../../problem';
import { warningAt } from '../../failure';
import type { FileAddress } from '../disk/text-file';
import { DictionaryAdapter } from './dictionary-adapter';
import { messages } from './messages';

interface Repeat {
  readonly key: string;
  readonly problem: Problem;
}

/** One lowdb database of entries. What it holds in memory is always what is on disk. */
export class DictionaryFile {
  readonly adapter: DictionaryAdapter;
  readonly #database: Low<readonly Entry[]>;
  #byKey: ReadonlyMap<string, Entry> = new Map();
  #repeats: readonly Repeat[] | undefined;

  constructor(readonly address: FileAddress) {
    this.adapter = new DictionaryAdapter(address);
    this.#database = new Low(this.adapter, []);
  }

  /** In the file's order. A new array after every change, so that it can key a cache. */
  get entries(): readonly Entry[] {
    return this.#database.data;
  }

  /** Of two entries with one key, the later. */
  get byKey(): ReadonlyMap<string, Entry> {
    return this.#byKey;
  }

  get isInConflict(): boolean {
    return this.adapter.problems.some(({ code }) => code === 'merge-conflict');
  }

  /** Entries that a later one in this file replaces. Writing the file would lose them. */
  repeats(): readonly Repeat[] {
    if (this.#byKey.size === this.entries.length) return [];
    this.#repeats ??= this.entries.flatMap((entry, index) => {
      const key = entryKey(entry);
      if (this.#byKey.get(key) === entry) return [];
      return [
        { key, problem: this.duplicateProblem(index, messages.repeatedBelow(entry.headword, entry.pos)) },
      ];
    });
    return this.#repeats;
  }

  duplicateProblem(index: number, message: string): Problem {
    return warningAt(this.address.file, this.adapter.lineOf(index), 'duplicate-entry', message);
  }

  async read(): Promise<void> {
    await this.#database.read();
    const byKey = new Map<string, Entry>();
    for (const entry of this.entries) byKey.set(entryKey(entry), entry);
    this.#byKey = byKey;
    this.#repeats = undefined;
  }

  async write(content: ReadonlyMap<string, Entry>): Promise<void> {
    const before = { entries: this.entries, byKey: this.#byKey };
    this.#hold([...content.values()], content);
    try {
      await this.#database.write();
    } catch (error) {
      this.#hold(before.entries, before.byKey);
      throw error;
    }
  }

  /** Takes note that a transaction has put this content in the file. */
  adopt(content: ReadonlyMap<string, Entry>): void {
    this.#hold([...content.values()], content);
    this.adapter.noteWritten();
  }

  #hold(entries: readonly Entry[], byKey: ReadonlyMap<string, Entry>): void {
    this.#database.data = entries;
    this.#byKey = byKey;
  }
}
