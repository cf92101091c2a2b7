import { mkdir, open, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import * as z from 'zod';
import type { Entry } from '../../lexicon/entry';
import { causeOf, errorCode } from '../failure';
import { writeAtomically } from '../storage/disk/atomic-write';
import { entryError } from '../storage/schemas';
import type { EntryChange, HistoryStep } from './dictionary-service';
import { messages } from './messages';

/** A step with more changes than this keeps them in compressed files of its own. */
const MOST_INLINE = 20;
const CHANGES_PER_PART = 2000;
const LINE_FEED = 10;

const entry = z.custom<Entry>((value) => !entryError(value)).optional();
const changesSchema = z.array(z.object({ key: z.string(), before: entry, after: entry }));
const count = z.int().min(0);
const recordSchema = z.object({
  step: z.object({
    id: z.string().regex(/^[\da-z-]+$/),
    time: z.iso.datetime(),
    action: z.enum(['edit', 'bulk', 'import', 'suggestion', 'prefer', 'restore', 'undo', 'redo']),
    subject: z.string().optional(),
    reverses: z.string().optional(),
    added: count,
    changed: count,
    removed: count,
    headwords: z.array(z.string()),
  }),
  changes: changesSchema,
  parts: count,
});

export interface HistoryRecord {
  readonly step: HistoryStep;
  readonly changes: readonly EntryChange[];
  /** How many files hold the rest of the changes. */
  readonly parts: number;
}

function parseLine(line: string): HistoryRecord | undefined {
  try {
    return recordSchema.parse(JSON.parse(line));
  } catch {
    return undefined;
  }
}

/**
 * `steps.jsonl` holds a step to a line, and only grows. Writers hold the ruleset's lock. A line that a
 * crash cut short spoils only itself, as every line is written with a line feed before it too.
 */
export class HistoryLog {
  /** The oldest first. */
  readonly records = new Map<string, HistoryRecord>();
  /** Worded when it is shown, in the language of that moment. */
  #failure: (() => string) | undefined;
  #bytesRead = 0;
  #reading: Promise<unknown> = Promise.resolve();

  constructor(readonly folder: string) {}

  /** Why the last step is only in memory. */
  get failure(): string | undefined {
    return this.#failure?.();
  }

  get #path(): string {
    return join(this.folder, 'steps.jsonl');
  }

  /** Picks up the steps that any window has added. */
  async read(): Promise<void> {
    this.#reading = this.#reading
      .then(() => this.#readRest())
      .catch((error) => {
        if (errorCode(error) !== 'ENOENT')
          this.#failure ??= () => messages.cannotRead(this.#path, causeOf(error));
      });
    await this.#reading;
  }

  /** Never rejects, for the change itself has been saved. */
  async append(step: HistoryStep, changes: readonly EntryChange[]): Promise<void> {
    await this.read();
    const parts = changes.length > MOST_INLINE ? Math.ceil(changes.length / CHANGES_PER_PART) : 0;
    const record = { step, changes: parts === 0 ? changes : [], parts };
    try {
      for (let part = 0; part < parts; part++) {
        const text = JSON.stringify(changes.slice(part * CHANGES_PER_PART, (part + 1) * CHANGES_PER_PART));
        await writeAtomically(this.#partPath(step, part), await promisify(gzip)(text, { level: 1 }));
      }
      await mkdir(this.folder, { recursive: true });
      const handle = await open(this.#path, 'a');
      await handle
        .appendFile(`\n${JSON.stringify(record)}\n`)
        .then(() => handle.datasync())
        .finally(() => handle.close());
      this.records.set(step.id, record);
      this.#failure = undefined;
    } catch (error) {
      this.records.set(step.id, { step, changes, parts: 0 });
      this.#failure = () =>
        messages.cannotWrite(this.folder, causeOf(error instanceof Error ? (error.cause ?? error) : error));
    }
  }

  /** A step's changes, a part at a time. A part whose JSON fails `mayHold` is not parsed. */
  async *changesOf(
    { step, changes, parts }: HistoryRecord,
    mayHold: (json: string) => boolean = () => true,
  ): AsyncGenerator<readonly EntryChange[]> {
    yield changes;
    for (let part = 0; part < parts; part++) {
      const path = this.#partPath(step, part);
      try {
        const json = (await promisify(gunzip)(await readFile(path))).toString();
        if (mayHold(json)) yield changesSchema.parse(JSON.parse(json));
      } catch (error) {
        throw new Error(
          errorCode(error) === 'ENOENT' ? messages.missingPart(path) : messages.damagedPart(path),
        );
      }
    }
  }

  #partPath({ id }: HistoryStep, part: number): string {
    return join(this.folder, `${id}.${part}.json.gz`);
  }

  async #readRest(): Promise<void> {
    const handle = await open(this.#path, 'r');
    try {
      const { size } = await handle.stat();
      if (size < this.#bytesRead) this.#bytesRead = 0;
      const { buffer } = await handle.read({
        buffer: Buffer.alloc(size - this.#bytesRead),
        position: this.#bytesRead,
      });
      const whole = buffer.subarray(0, buffer.lastIndexOf(LINE_FEED) + 1);
      this.#bytesRead += whole.length;
      for (const line of whole.toString().split('\n')) {
        const record = line && parseLine(line);
        if (record) this.records.set(record.step.id, record);
      }
    } finally {
      await handle.close();
    }
  }
}
