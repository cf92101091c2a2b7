import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { expect, onTestFinished } from 'vitest';
import { COMMAND_LINE } from '../../../built';

/** Starts the built command line in a folder, with its user data there too. */
export function startTsugiki(cwd: string, args: string[], env: NodeJS.ProcessEnv = {}) {
  const child = spawn(process.execPath, [COMMAND_LINE, ...args], {
    cwd,
    env: { ...process.env, TSUGIKI_DATA: join(cwd, 'data'), ...env },
  });
  onTestFinished(() => void child.kill());
  child.stdin.on('error', () => undefined);
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  const ended = once(child, 'close').then(([status]) => {
    expect(output.stderr).not.toMatch(/^\s+at .*:\d+/m);
    return { ...output, status };
  });
  const nextLine = async () => {
    const line = once(createInterface(child.stdout), 'line').then(([text]) => String(text));
    return Promise.race([line, ended.then(({ stderr }) => `Ended: ${stderr}`)]);
  };
  return { child, ended, nextLine };
}

/** Runs it to its end. No run may print a stack trace. */
export function tsugiki(
  cwd: string,
  args: string[],
  input: string | Uint8Array = '',
  env: NodeJS.ProcessEnv = {},
) {
  const { child, ended } = startTsugiki(cwd, args, env);
  child.stdin.end(input);
  return ended;
}
