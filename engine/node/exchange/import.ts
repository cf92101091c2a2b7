import { basename } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { getHeapStatistics } from 'node:v8';
import type { Destination } from '../../dictionary/guessing/guess';
import { Reading } from '../../exchange/draft';
import { ChangeList } from '../../exchange/merging/change-list';
import { type Plan, planImport } from '../../exchange/merging/plan';
import type { ImportOptions, ImportPreview, ImportProgress } from '../../exchange/preview';
import { readDictionary } from '../../exchange/read';
import { FormatError } from '../../formats/encoding';
import type { Languages } from '../../formats/segment';
import type { Ruleset } from '../../ruleset/compile';
import { withTightHeap } from '../heap';
import { inherited } from '../storage/layers';
import type { StoredRuleset } from '../storage/stored-ruleset';
import { loadTokenizer } from '../tokenizer';
import { messages } from './messages';
import { openSource, type RawFile } from './source';

export interface ImportControl {
  /** Cancels the import, up to the moment at which all of it happens. */
  readonly signal?: AbortSignal;
  onProgress?(progress: ImportProgress): void;
}

/** Reading stops at this share of the heap, which leaves room to compare and save. */
const HEAP_SHARE = 0.6;
const LAST_HEAP_SHARE = 0.85;
const NO_PLAN: Plan = { ...new ChangeList().summary(), put: [], remove: [] };

/** Headwords are Japanese in a ruleset that translates into Japanese too. */
export function languagesOf({ layers }: StoredRuleset): Languages {
  const [source, target] = [inherited(layers, 'source') || 'ja', inherited(layers, 'target') || 'und'];
  return target === 'ja' ? { source: target, target: source } : { source, target };
}

/** One pass over a file, for a preview or in earnest. */
export class Import {
  readonly #reading: Reading;
  #progress: ImportProgress = { stage: 'reading', fraction: 0 };
  /** What stopped the reading. */
  #fault: FormatError | undefined;

  constructor(
    readonly stored: StoredRuleset,
    readonly ruleset: Ruleset,
    readonly file: RawFile,
    readonly options: ImportOptions,
    readonly control: ImportControl = {},
  ) {
    const categories = new Set(ruleset.schema.categories.keys());
    this.#reading = new Reading(options, languagesOf(stored), categories, (fraction) =>
      this.#pause(fraction),
    );
  }

  preview(): Promise<ImportPreview> {
    return withTightHeap(async () => {
      await this.#read();
      return this.#describe(await this.#plan());
    });
  }

  /** Changes nothing unless the result says `canApply`. The comparison is made under the write lock. */
  apply(): Promise<ImportPreview> {
    return withTightHeap(() => this.#apply());
  }

  async #apply(): Promise<ImportPreview> {
    if (this.stored.readOnly) throw new Error(this.stored.readOnly);
    await this.#read();
    let preview = this.#describe(NO_PLAN);
    if (this.#fault) return preview;
    const plan = async (): Promise<Plan> => {
      const planned = await this.#plan();
      preview = this.#describe(planned);
      return preview.canApply ? planned : NO_PLAN;
    };
    await this.stored.changeEntries(plan, {
      cause: { action: 'import', subject: basename(this.file.name) },
      signal: this.control.signal,
      onProgress: (written, files) => this.#report({ stage: 'saving', fraction: written / files }),
    });
    return preview;
  }

  async #read(): Promise<void> {
    try {
      await readDictionary(await openSource(this.file, (fraction) => this.#pause(fraction)), this.#reading);
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      this.#fault = error;
    }
  }

  async #plan(): Promise<Plan> {
    if (this.#fault) return NO_PLAN;
    this.#report({ stage: 'comparing', fraction: 0 });
    const destination: Destination = {
      lexicon: this.stored.lexicon,
      layer: this.stored.layers.length - 1,
      schema: this.ruleset.schema,
      tokenize: (text) => loadTokenizer()(text),
    };
    return planImport(this.#reading, destination);
  }

  #describe(plan: Plan): ImportPreview {
    const { layout, problems } = this.#reading;
    const fault = this.#fault
      ? [{ line: this.#fault.line, severity: 'error' as const, message: this.#fault.message }]
      : [];
    const counts = { ...plan.counts, ...this.#reading.counts };
    counts.error += fault.length;
    return {
      layout,
      counts,
      changes: plan.changes,
      problems: [...problems, ...fault].sort((a, b) => a.line - b.line),
      canApply: !this.#fault && (counts.error === 0 || this.options.skipErrors === true),
    };
  }

  #report(progress: ImportProgress): void {
    this.#progress = progress;
    this.control.onProgress?.(progress);
  }

  async #pause(fraction = 0): Promise<void> {
    const { stage } = this.#progress;
    this.#report({ stage, fraction: Math.min(1, Math.max(fraction, this.#progress.fraction)) });
    await nextTurn();
    this.control.signal?.throwIfAborted();
    const { used_heap_size, heap_size_limit } = getHeapStatistics();
    if (used_heap_size > heap_size_limit * (stage === 'reading' ? HEAP_SHARE : LAST_HEAP_SHARE)) {
      throw new Error(messages.outOfMemory(this.file.name));
    }
  }
}
