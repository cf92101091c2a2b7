import type { Worker } from 'node:worker_threads';
import type { Engine } from '../../translate';
import { causeOf } from '../failure';
import { startWorker } from '../installation';
import { type LineResult, translateEach } from './line-result';
import { messages } from './messages';

/** Enough to keep a thread busy while the main thread works on a batch of its own. */
const BATCHES_PER_THREAD = 4;

interface Thread {
  readonly worker: Worker;
  ready: boolean;
  readonly batches: { readonly lines: readonly string[]; resolve(results: LineResult[]): void }[];
}

/**
 * Translates batches on worker threads, and on the calling thread whenever they are all busy or
 * still loading. So no line waits for a thread to start, and a thread that dies costs only time.
 */
export class Pool {
  readonly #threads = new Set<Thread>();
  #started = false;

  constructor(
    readonly engine: Engine,
    readonly folder: string,
    /** Threads in all, the calling one among them. */
    readonly jobs: number,
  ) {}

  startThreads(): void {
    if (this.#started) return;
    this.#started = true;
    for (let job = 1; job < this.jobs; job++) this.#startThread();
  }

  async translate(lines: readonly string[]): Promise<LineResult[]> {
    const thread = [...this.#threads].find(
      ({ ready, batches }) => ready && batches.length < BATCHES_PER_THREAD,
    );
    if (!thread) return translateEach(this.engine, lines);
    thread.worker.postMessage(lines);
    return new Promise((resolve) => thread.batches.push({ lines, resolve }));
  }

  async close(): Promise<void> {
    await Promise.all([...this.#threads].map(({ worker }) => worker.terminate()));
  }

  #startThread(): void {
    const thread: Thread = { worker: startWorker('batch-worker', this.folder), ready: false, batches: [] };
    this.#threads.add(thread);
    thread.worker.on('message', (results: LineResult[]) => {
      thread.ready = true;
      thread.batches.shift()?.resolve(results);
    });
    thread.worker.on('error', (error) => console.error(messages.threadStopped(causeOf(error))));
    thread.worker.on('exit', () => {
      this.#threads.delete(thread);
      for (const { lines, resolve } of thread.batches) resolve(translateEach(this.engine, lines));
    });
  }
}
