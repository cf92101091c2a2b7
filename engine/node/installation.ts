import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type MessagePort, Worker } from 'node:worker_threads';
import { currentLocale } from '../locale/catalogue';

/** engine/node when run from source, and somewhere in dist/ when bundled. */
const here = typeof __dirname === 'string' ? __dirname : dirname(fileURLToPath(import.meta.url));

function findPackage(folder: string): string {
  if (existsSync(join(folder, 'package.json'))) return realpathSync(folder);
  if (dirname(folder) === folder) throw new Error(`Tsugiki's own files are missing from ${here}.`);
  return findPackage(dirname(folder));
}

export const PACKAGE_FOLDER: string = findPackage(here);
export const BUNDLED_FOLDER: string = join(PACKAGE_FOLDER, 'rulesets');

export function packageFacts(): Record<'version' | 'description' | 'license', string> {
  return JSON.parse(readFileSync(join(PACKAGE_FOLDER, 'package.json'), 'utf8'));
}

/** For what is slow to load and not always needed, or must stay out of the bundles. */
export const requireFromPackage: NodeJS.Require = createRequire(join(PACKAGE_FOLDER, 'package.json'));

/** Each thread's source, by the name of its bundle in dist/. */
export const WORKERS = {
  'service-worker': 'engine/node/service/worker.ts',
  'batch-worker': 'engine/node/batch/worker.ts',
  'tokenizer-worker': 'engine/node/tokenizer-worker.ts',
} as const;

/** The thread finds its starter's locale with `systemLocale`. */
export function startWorker(
  name: keyof typeof WORKERS,
  workerData: unknown,
  transferList: MessagePort[] = [],
): Worker {
  const options = { workerData, transferList, env: { ...process.env, TSUGIKI_LOCALE: currentLocale() } };
  const fromSource = existsSync(join(here, 'installation.ts'));
  if (!fromSource) return new Worker(join(PACKAGE_FOLDER, 'dist', `${name}.cjs`), options);
  // A thread does not inherit the TypeScript loader of the process.
  const source = JSON.stringify(join(PACKAGE_FOLDER, WORKERS[name]));
  const script = `const load = require('node:module').createRequire(${source}); load('tsx/cjs'); load(${source});`;
  return new Worker(script, { ...options, eval: true, execArgv: [] });
}

/** Where the list of recent rulesets, the first launch's ruleset and unsaved text are kept. */
export function userDataFolder(): string {
  const { TSUGIKI_DATA, APPDATA, XDG_DATA_HOME } = process.env;
  if (TSUGIKI_DATA) return resolve(TSUGIKI_DATA);
  if (process.platform === 'win32') return join(APPDATA || join(homedir(), 'AppData', 'Roaming'), 'Tsugiki');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Tsugiki');
  return join(XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'tsugiki');
}
