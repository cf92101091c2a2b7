#!/usr/bin/env node
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

/**
 * `dist/tsugiki.cjs`. It runs the command line's bundle with the bytecode that the build recorded, which
 * spares a seventh of the start. On any other runtime than the build's, the bundle is compiled as usual.
 */

const filename = join(__dirname, 'command-line.cjs');
const recording = join(__dirname, 'bytecode', `${process.platform}-${process.arch}-${process.version}`);

const script = new Script(`(function (require, __dirname) {${readFileSync(filename, 'utf8')}\n})`, {
  filename,
  cachedData: existsSync(recording) ? readFileSync(recording) : undefined,
});
// At the end, so that it holds the functions that were compiled when first called.
if (process.env.TSUGIKI_RECORD_BYTECODE) {
  process.on('exit', () => writeFileSync(recording, script.createCachedData()));
}
script.runInThisContext()(require, __dirname);
