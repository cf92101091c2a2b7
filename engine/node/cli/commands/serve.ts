import type { Command } from 'commander';
import { causeOf, errorCode } from '../../failure';
import { requireFromPackage } from '../../installation';
import { resolveLayers } from '../../storage/layers';
import { locateRuleset } from '../../storage/locate';
import { STOP_SIGNALS } from '../desktop';
import { help } from '../help-messages';
import { launchMessages } from '../messages';
import { wholeNumber } from '../options';
import { print, say } from '../terminal';

/** What electron/loopback.ts exports. It is loaded as its own bundle, for the engine never imports a host. */
interface Loopback {
  serve(options: { folder?: string; port?: number }): Promise<{ url: string; close(): Promise<void> }>;
}

export const ANY_PORT = 0;

/** The folder to open, refused here with a message if the workbench could not open it. */
export function checkedFolder(nameOrFolder: string | undefined): string | undefined {
  if (nameOrFolder === undefined) return undefined;
  const folder = locateRuleset(nameOrFolder);
  resolveLayers(folder);
  return folder;
}

/** Serves until the process is told to stop. */
export async function serveWorkbench(
  folder: string | undefined,
  port: number,
  onReady?: (url: string) => void,
): Promise<void> {
  const { serve }: Loopback = requireFromPackage('./dist/loopback.cjs');
  const { url, close } = await serve({ folder, port }).catch((error) => {
    if (errorCode(error) === '') throw error;
    throw new Error(launchMessages.cannotServe(port, causeOf(error)), { cause: error });
  });
  const stopped = new Promise((resolve) => {
    for (const signal of STOP_SIGNALS) process.once(signal, resolve);
  });
  await print([url]);
  say(launchMessages.serving);
  onReady?.(url);
  await stopped;
  await close();
}

export function serveCommand(program: Command): void {
  program
    .command('serve')
    .description(help.serve)
    .argument('[dir]', help.rulesetToOpen)
    .option('--port <n>', help.port, wholeNumber(0, 65_535))
    .action((dir: string | undefined, { port = ANY_PORT }: { port?: number }) =>
      serveWorkbench(checkedFolder(dir), port),
    );
}
