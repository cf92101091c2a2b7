import { parentPort, workerData } from 'node:worker_threads';
import { createBirpc } from 'birpc';
import { setLocale } from '../../locale/catalogue';
import { dispatch } from './dispatch';
import type { HostFunctions, WorkerFunctions, WorkerSettings } from './protocol';
import { Session } from './session';
import { warmUp } from './warm-up';

/** The service's thread. */

const settings: WorkerSettings = workerData;
setLocale(settings.locale);

const underWay = new Set<Promise<unknown>>();

const functions: WorkerFunctions = {
  call(method, args) {
    const result = dispatch(session, method, args);
    underWay.add(result);
    return result.finally(() => underWay.delete(result));
  },
  async close() {
    await Promise.allSettled(underWay);
    await session.close();
  },
};

const host = createBirpc<HostFunctions, WorkerFunctions>(functions, {
  post: (message) => parentPort?.postMessage(message),
  on: (receive) => parentPort?.on('message', receive),
  eventNames: ['changed', 'keepDraft'],
  timeout: -1,
});

const session: Session = new Session(settings, host);
// The page's own calls meet the same failure, and report it.
warmUp(session).catch(() => undefined);
