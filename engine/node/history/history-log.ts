import { mkdir, open, readdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import * as z from 'zod';
import type { Entry } from '../../lexicon/entry';
import type { EntryChange } from '../dictionary/dictionary-service';
import { causeOf, errorCode } from '../failure';
import { writeAtomically } from '../storage/disk/atomic-write';
import { entryError } from '../storage/schemas';
import { ACTIONS, type HistoryStep } from './history-service';
import { messages } from './messages';

/** A step with more changes than this keeps them in compressed files of its own. */
const MOST_INLINE = 20;
const CHANGES_PER_PART = 2000;
const LINE_FEED = 10;

/** How much is kept: the latest steps, and of the large ones among them, as many as fit in these parts. */
interface Allowance {
  readonly steps: number;
  readonly parts: number;
}
const ALLOWANCE: Allowance = { steps: 5000, parts: 1_000_000 / CHANGES_PER_PART };
/** The log is written again only when it has grown this far past its allowance. */
const SLACK = 1.2;

const entry = z.custom<Entry>((value) => !entryError(value)).optional();
const changesSchema = z.array(z.object({ key: z.string(), before: entry, after: entry }));
const count = z.int().min(0);
const recordSchema = z.object({
  step: z.object({
    id: z.string().regex(/^[\da-z-]+$/),
    time: z.iso.datetime(),
    action: z.enum(ACTIONS),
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

/** The oldest large steps go first, so that a few imports cannot push years of edits out. The latest step stays. */
function within({ steps, parts }: Allowance, records: readonly HistoryRecord[]): HistoryRecord[] {
  let used = 0;
  return records
    .slice(-steps)
    .reverse()
    .filter((record, age) => {
      used += record.parts;
      return age === 0 || record.parts === 0 || used <= parts;
    })
    .reverse();
}

/**
 * `steps.jsonl` holds a step to a line, and grows until it is trimmed. Writers hold the ruleset's lock. A line
 * that a crash cut short spoils only itself, as every line is written with a line feed before it too.
 */
export class HistoryLog {
  /** The oldest first. */
  readonly records = new Map<string, HistoryRecord>();
  /** Worded when it is shown, in the language of that moment. */
  #failure: (() => string) | undefined;
  /** How far which file has been read. Trimming puts a new file in its place. */
  #position = { file: 0n, bytes: 0 };
  #reading: Promise<unknown> = Promise.resolve();

  constructor(
    readonly folder: string,
    readonly allowance: Allowance = ALLOWANCE,
  ) {}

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
      await this.#writeParts(record, changes);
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
      return;
    }
    // A log that cannot be trimmed is still sound, and the next step tries again.
    await this.#trim().catch(() => undefined);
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

  /** Each part is compressed and written while the next is turned into text. */
  async #writeParts({ step, parts }: HistoryRecord, changes: readonly EntryChange[]): Promise<void> {
    let writing: Promise<unknown> = Promise.resolve();
    for (let part = 0; part < parts; part++) {
      const text = JSON.stringify(changes.slice(part * CHANGES_PER_PART, (part + 1) * CHANGES_PER_PART));
      await writing;
      writing = promisify(gzip)(text, { level: 1 }).then((bytes) =>
        writeAtomically(this.#partPath(step, part), bytes),
      );
    }
    await writing;
  }

  async #trim(): Promise<void> {
    const { steps, parts } = this.allowance;
    const all = [...this.records.values()];
    if (all.length <= SLACK * steps && all.reduce((sum, record) => sum + record.parts, 0) <= SLACK * parts)
      return;
    const kept = within(this.allowance, all);
    await writeAtomically(this.#path, kept.map((record) => `${JSON.stringify(record)}\n`).join(''));
    await this.read();
    for (const name of await readdir(this.folder)) {
      const id = /^([\da-z-]+)\.\d+\.json\.gz$/.exec(name)?.[1];
      if (id && !this.records.has(id)) await rm(join(this.folder, name), { force: true });
    }
  }

  #partPath({ id }: HistoryStep, part: number): string {
    return join(this.folder, `${id}.${part}.json.gz`);
  }

  async #readRest(): Promise<void> {
    const handle = await open(this.#path, 'r');
    try {
      const { ino: file, size } = await handle.stat({ bigint: true });
      const isReplaced =
        this.#position.bytes > 0 && (file !== this.#position.file || size < this.#position.bytes);
      const start = isReplaced ? 0 : this.#position.bytes;
      const { buffer } = await handle.read({ buffer: Buffer.alloc(Number(size) - start), position: start });
      const whole = buffer.subarray(0, buffer.lastIndexOf(LINE_FEED) + 1);
      this.#position = { file, bytes: start + whole.length };
      if (isReplaced) this.records.clear();
      for (const line of whole.toString().split('\n')) {
        const record = line && parseLine(line);
        if (record) this.records.set(record.step.id, record);
      }
    } finally {
      await handle.close();
    }
  }
}
