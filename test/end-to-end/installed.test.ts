import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { PACKAGE_FOLDER } from '../../engine/node/installation';
import { scratchFolder, writeFiles } from '../scratch';

/** A project outside the checkout that holds what npm would install: the listed files and the dependencies. */

const { files, bin, dependencies } = JSON.parse(readFileSync(join(PACKAGE_FOLDER, 'package.json'), 'utf8'));
const project = mkdtempSync(join(tmpdir(), 'tsugiki-'));
const installed = join(project, 'node_modules', 'tsugiki');
const command = join(installed, bin.tsugiki);
const options = { cwd: project, env: { ...process.env, TSUGIKI_DATA: join(project, 'data') } };

function node(args: string[], input = '') {
  return execFileSync(process.execPath, args, { ...options, input, encoding: 'utf8' });
}

beforeAll(() => {
  for (const name of [...files, 'package.json']) {
    cpSync(join(PACKAGE_FOLDER, name), join(installed, name), { recursive: true });
  }
  for (const name of Object.keys(dependencies)) {
    symlinkSync(join(PACKAGE_FOLDER, 'node_modules', name), join(project, 'node_modules', name), 'junction');
  }
});
afterAll(() => rmSync(project, { recursive: true, force: true }));

test('it translates, with the recorded bytecode and without', () => {
  const translate = () => node([command, 'translate', 'ja-en'], '猫が眠る。');
  expect(translate()).toBe('The cat sleeps.\n');
  rmSync(join(installed, 'dist', 'bytecode'), { recursive: true });
  expect(translate()).toBe('The cat sleeps.\n');
});

test('it serves the workbench', async () => {
  const child = spawn(process.execPath, [command, 'serve', 'en-ja-rewrite'], options);
  const ended = once(child, 'exit');
  onTestFinished(async () => void (child.kill() && (await ended)));
  const [address] = await once(createInterface(child.stdout), 'line');
  expect(await (await fetch(address)).text()).toContain('main.js');
  expect((await fetch(`${address}main.js`)).status).toBe(200);
});

test.each([
  ['module', "import { loadEngine, translate } from 'tsugiki';"],
  ['commonjs', "const { loadEngine, translate } = require('tsugiki');"],
])('the library loads in a script of type %s', (type, heading) => {
  const script = `${heading} loadEngine('ja-en').then((engine) => console.log(translate(engine, '猫が眠る。').translation));`;
  expect(node([`--input-type=${type}`, '--eval', script])).toBe('The cat sleeps.\n');
});

test("the library's types need no other package's", () => {
  const source = `import { type Engine, type Trace, translate } from 'tsugiki';
    declare const engine: Engine;
    export const trace: Trace | undefined = translate(engine, '猫', { trace: true }).sentences[0]?.trace;
    // @ts-expect-error
    translate(engine, 1);`;
  writeFiles(project, { 'user.mts': source, 'user.cts': source });
  const tsc = join(PACKAGE_FOLDER, 'node_modules', 'typescript', 'bin', 'tsc');
  const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022'];
  expect(node([tsc, ...flags, 'user.mts', 'user.cts'])).toBe('');
});

test.each([
  ['', 'npm install --include=dev'],
  ['true', 'npm pack GIT-URL'],
])('without the build tools, and with global=%j, preparing says what to do', (global, advice) => {
  const script = join(scratchFolder(), 'require-tools.mjs');
  cpSync(join(PACKAGE_FOLDER, 'build', 'require-tools.mjs'), script);
  const env = { ...process.env, npm_config_global: global };
  expect(spawnSync(process.execPath, [script], { env, encoding: 'utf8' })).toMatchObject({
    stderr: expect.stringContaining(advice),
    status: 1,
  });
});
