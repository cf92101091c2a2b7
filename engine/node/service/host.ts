import { join, resolve } from 'node:path';
import type { Worker } from 'node:worker_threads';
import { type BirpcReturn, createBirpc } from 'birpc';
import { currentLocale, type Locale, setLocale } from '../../locale/catalogue';
import { causeOf } from '../failure';
import { startWorker, userDataFolder } from '../installation';
import { LOCK_WAIT_MILLISECONDS, releaseLockOfThread } from '../storage/disk/write-lock';
import { DraftStore } from './drafts';
import { keepLocale, lastLocale } from './last-locale';
import { messages } from './messages';
import type { HostFunctions, WorkerFunctions, WorkerSettings } from './protocol';
import type { WorkspaceState } from './service';

export interface ServiceOptions {
  /** Default: `TSUGIKI_DATA`, else the system's per-user data folder. */
  readonly dataFolder?: string;
  /** Default: the ruleset that was open last. */
  readonly folder?: string;
  onChanged(state: WorkspaceState): void;
}

export interface RunningService {
  /** Calls a method of `Service`. The method's name and its arguments may be untrusted. */
  call(method: string, args: unknown[]): Promise<unknown>;
  /** From now on, messages are in this language. A worker that speaks another is replaced, and calls wait. */
  speak(locale: Locale): void;
  /** Resolves when every edit is on disk and the worker has gone. */
  close(): Promise<void>;
}

interface Connection {
  readonly worker: Worker;
  readonly rpc: BirpcReturn<WorkerFunctions, HostFunctions>;
}

class WorkerStopped extends Error {}

/** Calls that do the same when made twice, so a new worker may take them over from one that died. */
const REPEATABLE = new Set(['state', 'readFile', 'editFile', 'translate']);
/** Longer than a save may wait for the write lock. */
const CLOSING_MILLISECONDS = LOCK_WAIT_MILLISECONDS + 5_000;

/** Runs the service in a worker thread. A worker that dies is replaced at the next call. */
export function startService(
  options: ServiceOptions,
  spawn: (settings: WorkerSettings) => Worker = (settings) => startWorker('service-worker', settings),
): RunningService {
  const dataFolder = resolve(options.dataFolder ?? userDataFolder());
  const drafts = new DraftStore(join(dataFolder, 'drafts'));
  const locale = lastLocale(dataFolder) ?? currentLocale();
  let settings: WorkerSettings = { dataFolder, folder: options.folder, revision: 0, locale };
  /** Settles when the workers that spoke another language have gone. */
  let replacing: Promise<void> = Promise.resolve();
  let closing: Promise<void> | undefined;

  const functions: HostFunctions = {
    changed(state) {
      settings = { ...settings, folder: state.folder, revision: state.revision };
      if (!closing) options.onChanged(state);
    },
    listDrafts: (ruleset) => drafts.list(ruleset),
    keepDraft: (ruleset, file, draft) => drafts.keep(ruleset, file, draft),
  };

  function connect(): Connection {
    const worker = spawn(settings);
    const rpc = createBirpc<WorkerFunctions, HostFunctions>(functions, {
      post: (message) => worker.postMessage(message),
      on: (receive) => worker.on('message', receive),
      timeout: -1,
    });
    const { threadId } = worker;
    let cause: string | undefined;
    worker.on('error', (error) => {
      cause = causeOf(error);
    });
    worker.on('exit', () => {
      connection = undefined;
      if (settings.folder) releaseLockOfThread(settings.folder, threadId);
      rpc.$close(new WorkerStopped(messages.stopped(cause)));
    });
    return { worker, rpc };
  }

  let connection: Connection | undefined = connect();

  async function send(method: string, args: unknown[]): Promise<unknown> {
    if (closing) throw new Error(messages.closing);
    await replacing;
    connection ??= connect();
    return connection.rpc.call(method, args);
  }

  /** Lets the calls under way end, and their writes. */
  async function dismissWorker(): Promise<void> {
    if (!connection) return;
    const { worker, rpc } = connection;
    const deadline = setTimeout(() => worker.terminate(), CLOSING_MILLISECONDS);
    await rpc.close().catch(() => undefined);
    clearTimeout(deadline);
    await worker.terminate();
  }

  return {
    call: (method, args) =>
      send(method, args).catch((error) => {
        if (error instanceof WorkerStopped && REPEATABLE.has(method)) return send(method, args);
        throw error;
      }),
    speak(locale) {
      setLocale(locale);
      if (closing || locale === settings.locale) return;
      settings = { ...settings, locale };
      replacing = replacing.then(dismissWorker).then(() => keepLocale(dataFolder, locale));
    },
    close() {
      closing ??= replacing.then(dismissWorker).then(() => drafts.flush());
      return closing;
    },
  };
}
