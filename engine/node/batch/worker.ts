import { parentPort, workerData } from 'node:worker_threads';
import { setLocale } from '../../locale/catalogue';
import { loadEngine } from '../load-engine';
import { systemLocale } from '../system-locale';
import { translateEach } from './line-result';

/** A thread that answers each batch of lines with their results. An empty answer first says that it is ready. */

async function run(folder: string): Promise<void> {
  const engine = await loadEngine(folder);
  engine.tokenize('');
  parentPort?.on('message', (lines: string[]) => parentPort?.postMessage(translateEach(engine, lines)));
  parentPort?.postMessage([]);
}

setLocale(systemLocale());
void run(workerData as string);
