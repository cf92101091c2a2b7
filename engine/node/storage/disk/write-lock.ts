import { randomBytes } from 'node:crypto';
import { readdirSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { threadId } from 'node:worker_threads';
import { causeOf, errorCode } from '../../failure';
import { fileMessages } from '../messages';
import { digest } from './text-file';

/**
 * A writer puts an empty file, its claim, in the ruleset's folder, and holds the lock if it then
 * sees no other live claim. Otherwise it takes its claim back and tries again. A claim's name is
 * unique and says whose it is, so a dead process's claim is cleared at once, and clearing it can
 * never remove a live one.
 */

const CLAIM = /^\.tsugiki-lock-(\w+)-(\d+)-\d+-\w+$/;
const MACHINE = digest(hostname()).slice(0, 8);

const TOUCH_MILLISECONDS = 1_000;
/** For a claim from another machine, or whose process id has been given to another program. */
const STALE_MILLISECONDS = 30_000;
/** Outlasts a stale claim. */
export const LOCK_WAIT_MILLISECONDS = 45_000;

function prefixOf(thread: number): string {
  return `.tsugiki-lock-${MACHINE}-${process.pid}-${thread}-`;
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

function isLive(folder: string, claim: string): boolean {
  const [, machine, pid] = CLAIM.exec(claim) ?? [];
  if (machine === MACHINE && !isRunning(Number(pid))) return false;
  const status = statSync(join(folder, claim), { throwIfNoEntry: false });
  return status !== undefined && Math.abs(Date.now() - status.mtimeMs) < STALE_MILLISECONDS;
}

function hasRival(folder: string, own: string): boolean {
  for (const name of readdirSync(folder)) {
    if (name === own || !CLAIM.test(name)) continue;
    if (isLive(folder, name)) return true;
    rmSync(join(folder, name), { force: true });
  }
  return false;
}

/** Gives the path of the claim that holds the lock. */
async function acquire(folder: string): Promise<string> {
  const deadline = Date.now() + LOCK_WAIT_MILLISECONDS;
  for (let attempt = 1; Date.now() < deadline; attempt++) {
    const name = prefixOf(threadId) + randomBytes(4).toString('hex');
    const claim = join(folder, name);
    if (!hasRival(folder, name)) {
      writeFileSync(claim, '', { flag: 'wx' });
      if (!hasRival(folder, name)) return claim;
      rmSync(claim, { force: true });
    }
    await pause(Math.random() * Math.min(5 * attempt, 50));
  }
  throw new Error(fileMessages.locked);
}

function ignoringFailure(work: () => void): void {
  try {
    work();
  } catch {
    // A claim that stays behind goes stale.
  }
}

/** Runs `write` while no other process or thread writes to the ruleset in `folder`. */
export async function withWriteLock<T>(folder: string, write: () => Promise<T>): Promise<T> {
  const claim = await acquire(folder).catch((error) => {
    throw new Error(fileMessages.cannotSaveTo(folder, causeOf(error)), { cause: error });
  });
  const touch = (): void => ignoringFailure(() => utimesSync(claim, new Date(), new Date()));
  const touching = setInterval(touch, TOUCH_MILLISECONDS);
  try {
    return await write();
  } finally {
    clearInterval(touching);
    ignoringFailure(() => rmSync(claim));
  }
}

/** Frees the lock if a thread of this process died holding it. */
export function releaseLockOfThread(folder: string, thread: number): void {
  ignoringFailure(() => {
    for (const name of readdirSync(folder)) if (name.startsWith(prefixOf(thread))) rmSync(join(folder, name));
  });
}
