import { randomBytes } from 'node:crypto';
import { access, constants, mkdir, open, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { causeOf, errorCode } from '../../failure';
import { fileMessages } from '../messages';

/** Starts the name of every temporary file, so that those a crash leaves can be told from a user's. */
export const TEMPORARY_PREFIX = '.tsugiki-temporary-';

/** On Windows a rename fails with these while a sync client or virus scanner holds the file. */
const PASSING_FAULTS = new Set(['EPERM', 'EACCES', 'EBUSY']);
const RETRY_MILLISECONDS = [10, 30, 100, 300, 600];

export function cannotSave(path: string, error: unknown): Error {
  return new Error(fileMessages.cannotSave(path, causeOf(error)), { cause: error });
}

/** Makes renames durable. Windows and some network disks cannot sync a folder, and need not. */
export async function syncFolder(folder: string): Promise<void> {
  const handle = await open(folder, 'r').catch(() => undefined);
  await handle?.sync().catch(() => undefined);
  await handle?.close();
}

/** Writes and syncs the new file that is to take the place of `target`, with that file's permissions. */
export async function writeSuccessor(path: string, text: string | Uint8Array, target: string): Promise<void> {
  const old = await stat(target).catch(() => undefined);
  // A rename would replace a read-only file without complaint.
  await access(dirname(target), constants.W_OK);
  if (old) await access(target, constants.W_OK);
  const handle = await open(path, 'wx');
  try {
    await handle.writeFile(text);
    // Some file systems have no permissions.
    if (old) await handle.chmod(old.mode & 0o777).catch(() => undefined);
    await handle.sync();
  } finally {
    await handle.close();
  }
}

export async function renamePatiently(from: string, to: string): Promise<void> {
  for (const wait of RETRY_MILLISECONDS) {
    try {
      return await rename(from, to);
    } catch (error) {
      if (!PASSING_FAULTS.has(errorCode(error))) throw error;
      await pause(wait);
    }
  }
  await rename(from, to);
}

/** A symbolic link stays one: the file that it leads to is replaced. */
export function followLinks(path: string): Promise<string> {
  return realpath(path).catch(() => path);
}

/** Writes a unique temporary file, syncs it and renames it: a crash leaves the old text or the new. */
export async function writeAtomically(path: string, text: string | Uint8Array): Promise<void> {
  const target = await followLinks(path);
  const temporary = join(dirname(target), TEMPORARY_PREFIX + randomBytes(8).toString('hex'));
  try {
    await mkdir(dirname(target), { recursive: true });
    await writeSuccessor(temporary, text, target);
    await renamePatiently(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => undefined);
    throw cannotSave(path, error);
  }
  await syncFolder(dirname(target));
}
