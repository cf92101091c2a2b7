import { basename } from 'node:path';
import { type Entry, entryKey } from '../../../lexicon/entry';
import { describeInvalid } from '../../invalid';
import type { FileAddress } from '../disk/text-file';
import { assertWritable, FIRST_DICTIONARY } from '../layer-files';
import type { Layer } from '../layers';
import { entryError } from '../schemas';
import { DictionaryFile } from './dictionary-file';
import { planChanges } from './dictionary-plan';
import { messages } from './messages';
import { replaceTogether, type TransactionOptions } from './transaction';

/** `remove` holds keys, and comes before `put`. Of two entries with one key, the later counts. */
export interface EntryChanges {
  readonly put?: readonly Entry[];
  readonly remove?: readonly string[];
}

/** An entry that could not be read back must not reach the disk. */
function checked(entry: Entry): Entry {
  const error = entryError(entry);
  if (error) throw new Error(messages.wrongEntry(entry.headword, describeInvalid(error)));
  return entry;
}

/** One layer's entries, over any number of files. Changes must be made under the write lock. */
export class Dictionary {
  #files: DictionaryFile[] = [];

  constructor(
    readonly layer: Layer,
    /** Told of each entry that comes, changes or goes, once the disk agrees. */
    readonly onChange: (key: string, entry: Entry | undefined) => void,
  ) {}

  /** In the order of their names. */
  get files(): readonly DictionaryFile[] {
    return this.#files;
  }

  /** Where several files hold a key, the last is in force. */
  get(key: string): Entry | undefined {
    return this.#files.findLast((file) => file.byKey.has(key))?.byKey.get(key);
  }

  /** Reads the files that are new or have changed, and says whether anything had. */
  async refresh(addresses: readonly FileAddress[]): Promise<boolean> {
    const known = new Map(this.#files.map((file) => [file.address.path, file]));
    const files = addresses.map((address) => known.get(address.path) ?? new DictionaryFile(address));
    const stale = files.filter((file) => !known.delete(file.address.path) || file.adapter.isStale);
    const touched = [...known.values(), ...stale];
    const before = touched.map((file) => file.byKey);
    for (const file of stale) await file.read();
    const isFirstReading = this.#files.length === 0;
    this.#files = files;
    if (isFirstReading) {
      for (const file of files) for (const [key, entry] of file.byKey) this.onChange(key, entry);
    } else if (touched.length > 0) {
      this.#announce([...before, ...stale.map((file) => file.byKey)]);
    }
    return touched.length > 0;
  }

  /** Makes all the changes or none, and gives the changes that would undo them. */
  async apply(
    { put = [], remove = [] }: EntryChanges,
    options: TransactionOptions = {},
  ): Promise<Required<EntryChanges>> {
    const wanted = new Map<string, Entry | undefined>(remove.map((key) => [key, undefined]));
    for (const entry of put) wanted.set(entryKey(checked(entry)), entry);
    const { contents, previous } = planChanges(this.layer, this.#files, wanted);
    options.signal?.throwIfAborted();
    await this.#write(contents, options);
    const undo = { put: [] as Entry[], remove: [] as string[] };
    for (const [key, entry] of previous) {
      this.onChange(key, wanted.get(key));
      if (entry) undo.put.push(entry);
      else undo.remove.push(key);
    }
    return undo;
  }

  async #write(
    contents: ReadonlyMap<DictionaryFile, ReadonlyMap<string, Entry>>,
    options: TransactionOptions,
  ): Promise<void> {
    const files = [...contents.keys()];
    const nameOf = (file: DictionaryFile): string => basename(file.address.path);
    const emptied = new Set(
      files.filter((file) => contents.get(file)?.size === 0 && nameOf(file) !== FIRST_DICTIONARY),
    );
    for (const { address } of files) assertWritable(this.layer, address.path);
    if (files.length <= 1 && emptied.size === 0) {
      for (const [file, content] of contents) await file.write(content);
    } else {
      const replacements = [...contents].map(([file, content]) => ({
        name: nameOf(file),
        text: emptied.has(file) ? undefined : () => file.adapter.format([...content.values()]),
      }));
      const check = (): void => {
        for (const { adapter } of files) adapter.assertReplaceable();
      };
      await replaceTogether(this.layer, replacements, check, options);
      for (const [file, content] of contents) file.adopt(content);
    }
    this.#files = [...new Set([...this.#files, ...files])]
      .filter((file) => !emptied.has(file))
      .sort((a, b) => (a.address.file < b.address.file ? -1 : 1));
  }

  #announce(contents: readonly ReadonlyMap<string, Entry>[]): void {
    const inForce = new Map<string, Entry | undefined>();
    for (const content of contents) for (const key of content.keys()) inForce.set(key, undefined);
    for (const file of this.#files) {
      for (const [key, entry] of file.byKey) if (inForce.has(key)) inForce.set(key, entry);
    }
    for (const [key, entry] of inForce) this.onChange(key, entry);
  }
}
