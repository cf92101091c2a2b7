import { rm } from 'node:fs/promises';
import { Lexicon } from '../../lexicon/lexicon';
import { formatProblem, type Problem } from '../../problem';
import { causeOf, ProblemError, problemAt } from '../failure';
import type { Cause } from '../history/history';
import type { EditableText } from './disk/editable-text';
import { withWriteLock } from './disk/write-lock';
import { Dictionary, type EntryChanges } from './entries/dictionary';
import type { DictionaryFile } from './entries/dictionary-file';
import { messages } from './entries/messages';
import { isMidTransaction, settleTransaction, type TransactionOptions } from './entries/transaction';
import { listLayerFiles } from './layer-files';
import { type Layer, resolveLayers } from './layers';
import { locateRuleset } from './locate';
import { rulesetMessages } from './messages';
import { readRuleFiles, type StoredRuleFile } from './rule-files';
import { readSuiteFiles, type SuiteFile } from './suite-files';

/** A folder that never stops changing is not read for ever. */
const MOST_READINGS = 5;

function identity(layers: readonly Layer[]): string {
  return JSON.stringify(layers.map(({ name, folder }) => [name, folder]));
}

function last<T>(values: readonly T[]): T {
  const value = values.at(-1);
  if (value === undefined) throw new Error('A ruleset has at least one layer.');
  return value;
}

/** A ruleset and its ancestors as they stand on disk. Readings and writings take turns. */
export class StoredRuleset {
  layers: readonly Layer[] = [];
  lexicon = new Lexicon();
  /** One for each layer. */
  dictionaries: readonly Dictionary[] = [];
  ruleFiles: ReadonlyMap<string, StoredRuleFile> = new Map();
  suiteFiles: readonly SuiteFile[] = [];
  /** Grows whenever anything above changes. */
  version = 0;
  /** Told the key of each entry that changes in `lexicon`. A change to `extends` replaces the lexicon. */
  readonly entryListeners = new Set<(key: string) => void>();
  /** Awaited after each `changeEntries`, still under the lock, with the changes that would undo it. */
  onEntriesChanged: ((undo: Required<EntryChanges>, cause?: Cause) => Promise<void>) | undefined;

  #manifestProblem: Problem | undefined;
  #folderProblems: readonly Problem[] = [];
  #temporaries: readonly string[] = [];
  #holdsLock = false;
  #summary = '';
  #queue: Promise<unknown> = Promise.resolve();

  private constructor(readonly folder: string) {}

  /** Rejects only when the ruleset cannot be found, or a `ruleset.json` cannot be used. */
  static async open(nameOrFolder: string): Promise<StoredRuleset> {
    const stored = new StoredRuleset(locateRuleset(nameOrFolder));
    await stored.refresh();
    return stored;
  }

  get own(): Layer {
    return last(this.layers);
  }

  get ownDictionary(): Dictionary {
    return last(this.dictionaries);
  }

  get dictionaryFiles(): DictionaryFile[] {
    return this.dictionaries.flatMap((dictionary) => dictionary.files);
  }

  /** What stops files from being read. Mistakes in rules are the compiled ruleset's. */
  get problems(): Problem[] {
    return [
      ...(this.#manifestProblem ? [this.#manifestProblem] : []),
      ...this.#folderProblems,
      ...[...this.ruleFiles.values()].flatMap(({ problem }) => problem ?? []),
      ...this.dictionaryFiles.flatMap(({ adapter }) => adapter.problems),
      ...this.suiteFiles.flatMap(({ problems }) => problems),
    ];
  }

  /** Why nothing can be saved. */
  get readOnly(): string | undefined {
    if (this.#manifestProblem) return rulesetMessages.mendManifest(formatProblem(this.#manifestProblem));
    return this.own.bundled ? rulesetMessages.bundled(this.own.name) : undefined;
  }

  /** Where a file that problems name lies on disk. */
  pathOf(file: string): string {
    const dictionary = this.dictionaryFiles.find(({ address }) => address.file === file);
    return this.editable(file)?.path ?? dictionary?.address.path ?? file;
  }

  /** A file that the editor can open: rules, or a suite. */
  editable(file: string): (EditableText & { readonly path: string }) | undefined {
    return this.ruleFiles.get(file) ?? this.suiteFiles.find((suite) => suite.file === file);
  }

  /** Picks up what has changed on disk. */
  refresh(): Promise<void> {
    return this.#inTurn(async () => {
      // Another process may write during a reading. One that finds nothing new shows that it did not.
      for (let reading = 0, seen = -1; reading < MOST_READINGS && seen !== this.version; reading++) {
        seen = this.version;
        await this.#read();
      }
    });
  }

  /** Runs `change` under the write lock, after reading what other processes have written. */
  write<T>(change: () => Promise<T>): Promise<T> {
    return this.#inTurn(async () => {
      if (this.own.bundled) throw new Error(this.readOnly);
      return withWriteLock(this.folder, () => {
        this.#holdsLock = true;
        return this.#change(change).finally(() => {
          this.#holdsLock = false;
        });
      });
    });
  }

  /**
   * Changes any number of the ruleset's own entries, over any number of files, whole or not at all:
   * a crash, a full disk, a file that needs mending or `options.signal` leaves every entry as it was.
   *
   * `plan` runs under the write lock, when `lexicon` and `ownDictionary` show all that other
   * processes have written, so that is the place to merge with existing entries. An entry that is
   * already as wanted costs no write. Resolves, once all is on disk, with the changes that would
   * undo it: the entries that were replaced or removed, and the keys that were added.
   */
  changeEntries(
    plan: () => EntryChanges | Promise<EntryChanges>,
    options?: TransactionOptions & { readonly cause?: Cause },
  ): Promise<Required<EntryChanges>> {
    return this.write(async () => {
      const undo = await this.ownDictionary.apply(await plan(), options);
      await this.onEntriesChanged?.(undo, options?.cause);
      return undo;
    });
  }

  /** Resolves when the readings and writings asked for so far have ended. */
  async settled(): Promise<void> {
    await this.#queue;
  }

  #inTurn<T>(task: () => Promise<T>): Promise<T> {
    const result = this.#queue.then(task);
    this.#queue = result.catch(() => undefined);
    return result;
  }

  async #change<T>(change: () => Promise<T>): Promise<T> {
    await settleTransaction(this.own);
    await this.#read();
    if (this.readOnly) throw new Error(this.readOnly);
    for (const path of this.#temporaries) await rm(path, { force: true }).catch(() => undefined);
    try {
      return await change();
    } finally {
      await this.#read();
    }
  }

  async #read(): Promise<void> {
    this.#readLayers();
    const unsettled = await this.#settleTransactions();
    const listings = this.layers.map(listLayerFiles);
    this.#temporaries = last(listings).temporaries;
    const { files, problems } = readRuleFiles(listings, this.ruleFiles);
    this.ruleFiles = files;
    this.suiteFiles = readSuiteFiles(this.layers, listings, this.suiteFiles);
    this.#folderProblems = [...unsettled, ...listings.flatMap((listing) => listing.problems), ...problems];
    for (const [index, dictionary] of this.dictionaries.entries()) {
      if (await dictionary.refresh(listings[index]?.dictionaries ?? [])) this.version++;
    }
    const stamps = [...files.values(), ...this.suiteFiles].map(({ path, stamp }) => [path, stamp]);
    const summary = JSON.stringify([this.layers, stamps, this.#manifestProblem, this.#folderProblems]);
    if (summary !== this.#summary) this.version++;
    this.#summary = summary;
  }

  /** Waits for a change that is being moved into place, or finishes it if its process has died. */
  async #settleTransactions(): Promise<Problem[]> {
    const problems: Problem[] = [];
    for (const layer of this.layers.filter(isMidTransaction)) {
      try {
        if (layer.folder === this.folder && this.#holdsLock) await settleTransaction(layer);
        else await withWriteLock(layer.folder, () => settleTransaction(layer));
      } catch (error) {
        problems.push(problemAt(layer.folder, 1, 'unfinished-change', messages.cutShort(causeOf(error))));
      }
    }
    return problems;
  }

  /** A manifest that breaks while the ruleset is open leaves the layers as they were. */
  #readLayers(): void {
    let layers: Layer[];
    try {
      layers = resolveLayers(this.folder);
    } catch (error) {
      if (!(error instanceof ProblemError) || this.layers.length === 0) throw error;
      this.#manifestProblem = error.problem;
      return;
    }
    this.#manifestProblem = undefined;
    if (identity(layers) !== identity(this.layers)) {
      this.lexicon = new Lexicon();
      this.dictionaries = layers.map((layer, index) => this.#dictionaryFor(layer, index));
    }
    this.layers = layers;
  }

  #dictionaryFor(layer: Layer, index: number): Dictionary {
    return new Dictionary(layer, (key, entry) => {
      if (entry) this.lexicon.set(entry, index, key);
      else this.lexicon.delete(key, index);
      this.version++;
      for (const listener of this.entryListeners) listener(key);
    });
  }
}
