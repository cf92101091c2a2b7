import { existsSync, lstatSync, readdirSync, readFileSync } from 'node:fs';
import { mkdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import * as z from 'zod';
import { causeOf } from '../../failure';
import {
  cannotSave,
  followLinks,
  renamePatiently,
  syncFolder,
  writeAtomically,
  writeSuccessor,
} from '../disk/atomic-write';
import { digest } from '../disk/text-file';
import { assertWritable, DICTIONARY_FOLDER } from '../layer-files';
import type { Layer } from '../layers';
import { messages } from './messages';

/**
 * Replaces several dictionary files as one change. The new files are first written to a pending
 * folder; then a record that lists them is written there, which is the moment the change happens;
 * then they are moved into place. After a crash, a pending folder without the record is thrown
 * away, and one with it is carried through. All of this needs the write lock.
 */

const PENDING_FOLDER = '.tsugiki-pending';
const RECORD = 'commit';

/** `before` is the digest of the file that is replaced. A step's new file is named after its index. */
const recordSchema = z.array(
  z.object({ name: z.string().regex(/^[^/\\]+\.json$/), before: z.string(), removes: z.boolean() }),
);
type Step = z.infer<typeof recordSchema>[number];

export interface Replacement {
  /** In the dictionary folder. */
  readonly name: string;
  /** Called in its turn, so that only one file's text is in memory. None removes the file. */
  readonly text?: () => string;
}

export interface TransactionOptions {
  /** Cancels the change, up to the moment at which it happens. */
  readonly signal?: AbortSignal;
  onProgress?(filesWritten: number, files: number): void;
}

function digestOfFile(path: string): string {
  return existsSync(path) ? digest(readFileSync(path)) : '';
}

/** A change has happened, and its files are not all in place yet. */
export function isMidTransaction(layer: Layer): boolean {
  return existsSync(join(layer.folder, PENDING_FOLDER, RECORD));
}

/** A pending folder may come with a stranger's ruleset. One of ours holds plain files and nothing else. */
function assertPlain(pending: string): void {
  const isPlain =
    lstatSync(pending).isDirectory() &&
    readdirSync(pending, { withFileTypes: true }).every((child) => child.isFile());
  if (!isPlain) throw new Error(messages.foreignPending(pending));
}

function readRecord(pending: string): Step[] {
  const text = readFileSync(join(pending, RECORD), 'utf8');
  try {
    return recordSchema.parse(JSON.parse(text));
  } catch {
    throw new Error(messages.damagedRecord);
  }
}

async function carryOut(layer: Layer, { name, before, removes }: Step, successor: string): Promise<void> {
  const path = join(layer.folder, DICTIONARY_FOLDER, name);
  assertWritable(layer, path);
  // A file that someone has changed since the crash is kept, and its successor goes beside it.
  const isUntouched = digestOfFile(path) === before;
  if (removes) {
    if (isUntouched) await rm(path, { force: true });
  } else if (existsSync(successor)) {
    const beside = path.replace(/json$/, `recovered-${digestOfFile(successor).slice(0, 8)}.json`);
    await renamePatiently(successor, isUntouched ? await followLinks(path) : beside);
  }
}

/** Carries a pending change through if it has happened, and otherwise throws it away. Safe to repeat. */
export async function settleTransaction(layer: Layer): Promise<void> {
  const pending = join(layer.folder, PENDING_FOLDER);
  if (!existsSync(pending)) return;
  assertWritable(layer, layer.folder);
  assertPlain(pending);
  if (isMidTransaction(layer)) {
    try {
      for (const [index, step] of readRecord(pending).entries())
        await carryOut(layer, step, join(pending, String(index)));
    } catch (error) {
      throw new Error(messages.cannotFinish(pending, causeOf(error)), { cause: error });
    }
    await syncFolder(join(layer.folder, DICTIONARY_FOLDER));
    await rm(join(pending, RECORD));
  }
  await rm(pending, { recursive: true, force: true });
}

/** `check` is the last word before the change happens, and stops it by throwing. */
export async function replaceTogether(
  layer: Layer,
  replacements: readonly Replacement[],
  check: () => void,
  { signal, onProgress }: TransactionOptions = {},
): Promise<void> {
  const pending = join(layer.folder, PENDING_FOLDER);
  const dictionary = join(layer.folder, DICTIONARY_FOLDER);
  const steps: Step[] = [];
  try {
    for (const folder of [dictionary, pending]) {
      await mkdir(folder, { recursive: true }).catch((error) => Promise.reject(cannotSave(folder, error)));
    }
    for (const [index, { name, text }] of replacements.entries()) {
      signal?.throwIfAborted();
      const path = join(dictionary, name);
      steps.push({ name, before: digestOfFile(path), removes: !text });
      if (text) {
        await writeSuccessor(join(pending, String(index)), text(), path).catch((error) =>
          Promise.reject(cannotSave(path, error)),
        );
      }
      onProgress?.(index + 1, replacements.length);
    }
    await syncFolder(pending);
    await syncFolder(layer.folder);
    signal?.throwIfAborted();
    check();
    await writeAtomically(join(pending, RECORD), JSON.stringify(steps));
  } finally {
    await settleTransaction(layer);
  }
}
