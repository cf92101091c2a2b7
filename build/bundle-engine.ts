import { spawnSync } from 'node:child_process';
import { chmod, mkdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { PACKAGE_FOLDER, WORKERS } from '../engine/node/installation';
import { writeCredits } from './credits';
import { bundleForNode } from './node-bundle';

const DIST = join(PACKAGE_FOLDER, 'dist');
const LAUNCHER = join(DIST, 'tsugiki.cjs');
const BYTECODE = join(DIST, 'bytecode');

const SOURCES = {
  tsugiki: 'engine/node/cli/launcher.ts',
  'command-line': 'engine/node/cli/main.ts',
  index: 'engine/index.ts',
  desktop: 'electron/main.ts',
  preload: 'electron/preload.ts',
  loopback: 'electron/loopback.ts',
  ...WORKERS,
};

/** Translates a sentence, so that the launcher can keep what that compiles. A failure costs only speed. */
async function recordBytecode(): Promise<void> {
  await mkdir(BYTECODE, { recursive: true });
  spawnSync(process.execPath, [LAUNCHER, 'translate', 'ja-en'], {
    input: '昨日買った本を読まなかったので、先生は私を叱った。',
    env: { ...process.env, TSUGIKI_RECORD_BYTECODE: '1' },
  });
}

/** The command line, the library, the window's two hosts, and the threads that they start. */
export async function bundleEngine(): Promise<void> {
  // V8 would take old bytecode for any bundle of the same length.
  await rm(BYTECODE, { recursive: true, force: true });
  const sources = Object.entries(SOURCES).map(([name, source]) => [name, join(PACKAGE_FOLDER, source)]);
  const metafile = await bundleForNode(Object.fromEntries(sources), DIST);
  writeCredits('engine', metafile, ['lindera-wasm-nodejs-ipadic', 'electron']);
  await chmod(LAUNCHER, 0o755);
  await recordBytecode();
}
