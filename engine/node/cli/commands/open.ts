import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { bundledNames } from '../../storage/locate';
import { hasDisplay, runDesktop } from '../desktop';
import { help, usage } from '../help-messages';
import { refuseCommand } from '../localised-command';
import { say } from '../terminal';
import { ANY_PORT, checkedFolder, serveWorkbench } from './serve';

const OPENERS: Partial<Record<NodeJS.Platform, readonly string[]>> = {
  darwin: ['open'],
  win32: ['rundll32', 'url.dll,FileProtocolHandler'],
};

/** The address is printed as well, so a browser that does not open costs nothing. */
function openBrowser(url: string): void {
  if (!hasDisplay() || !process.stderr.isTTY) return;
  const [opener = 'xdg-open', ...args] = OPENERS[process.platform] ?? [];
  spawn(opener, [...args, url], { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref();
}

/** A bare word that names no ruleset is a mistyped command. */
function refuseMistypedCommand(program: Command): void {
  const [word, ...rest] = program.args;
  if (word === undefined) return;
  if (!/[./\\]/.test(word) && !existsSync(word) && !bundledNames().includes(word)) {
    refuseCommand(program, word, usage.unknownCommand(word));
  }
  if (rest.length > 0) program.error(`error: ${usage.oneRuleset}`);
}

export function openCommand(program: Command): void {
  program
    .argument('[dir]', help.rulesetToOpen)
    .allowExcessArguments()
    .action(async (dir: string | undefined) => {
      refuseMistypedCommand(program);
      const folder = checkedFolder(dir);
      const obstacle = await runDesktop(folder);
      if (!obstacle) return;
      say(obstacle);
      await serveWorkbench(folder, ANY_PORT, openBrowser);
    });
}
