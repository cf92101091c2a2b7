import { spawn, spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { causeOf } from '../failure';
import { PACKAGE_FOLDER, requireFromPackage } from '../installation';
import { launchMessages } from './messages';
import { say } from './terminal';

const DOWNLOAD_MILLISECONDS = 300_000;
/** Electron that fails sooner than this never showed a window, as when a system library is missing. */
const LAUNCH_MILLISECONDS = 5_000;
const EXECUTABLES: Partial<Record<NodeJS.Platform, string>> = {
  darwin: 'Electron.app/Contents/MacOS/Electron',
  win32: 'electron.exe',
};

export const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

function electronPackage(): string | undefined {
  try {
    return dirname(requireFromPackage.resolve('electron'));
  } catch {
    return undefined;
  }
}

/** Electron's binary, if it is on this machine. Importing `electron` would download it, and print to standard output. */
export function installedElectron(): string | undefined {
  const folder = electronPackage();
  const dist = process.env.ELECTRON_OVERRIDE_DIST_PATH || (folder && join(folder, 'dist'));
  if (!dist) return undefined;
  const record = folder && join(folder, 'path.txt');
  const name = record && existsSync(record) ? readFileSync(record, 'utf8') : EXECUTABLES[process.platform];
  const binary = join(dist, name ?? 'electron');
  return existsSync(binary) ? binary : undefined;
}

export function hasDisplay(): boolean {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  return process.platform === 'darwin' || process.platform === 'win32' || Boolean(DISPLAY || WAYLAND_DISPLAY);
}

function downloadElectron(): string | undefined {
  const folder = electronPackage();
  if (!folder || process.env.ELECTRON_OVERRIDE_DIST_PATH) return undefined;
  say(launchMessages.downloading);
  spawnSync(process.execPath, [join(folder, 'install.js')], {
    stdio: 'ignore',
    timeout: DOWNLOAD_MILLISECONDS,
  });
  return installedElectron();
}

/** Runs the desktop app to its end. If it cannot be started, resolves with the message that sends the user to a browser. */
export async function runDesktop(folder: string | undefined): Promise<string | undefined> {
  if (!hasDisplay()) return launchMessages.noDisplay;
  const binary = installedElectron() ?? downloadElectron();
  if (!binary) return launchMessages.noElectron;
  const isRoot = process.getuid?.() === 0;
  if (isRoot) say(launchMessages.noSandbox);
  const args = [PACKAGE_FOLDER, ...(folder ? [folder] : []), ...(isRoot ? ['--no-sandbox'] : [])];
  // Editors built on Electron leave this variable in their terminals, and it would start plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const child = spawn(binary, args, { stdio: ['ignore', 'inherit', 'inherit'], env });
  const startedAt = Date.now();
  const stop = (): void => void child.kill();
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  return new Promise<string | undefined>((resolve, reject) => {
    child.on('error', (error) => resolve(launchMessages.electronFailed(causeOf(error))));
    child.on('exit', (code, signal) => {
      const how = signal ?? launchMessages.exitCode(code);
      if (code === 0 || child.killed) resolve(undefined);
      else if (Date.now() - startedAt < LAUNCH_MILLISECONDS) resolve(launchMessages.electronFailed(how));
      else reject(new Error(launchMessages.windowStopped(how)));
    });
  }).finally(() => {
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
  });
}
