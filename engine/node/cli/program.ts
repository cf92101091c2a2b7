import type { Command } from 'commander';
import { packageFacts } from '../installation';
import { help, usage } from './help-messages';
import { LocalisedCommand, refuseCommand } from './localised-command';

type AddCommand = (program: Command) => void;

/** By name, in the order of the help. Only the command that is asked for is loaded, with its libraries. */
const COMMANDS = new Map<string, () => Promise<AddCommand>>([
  ['serve', async () => (await import('./commands/serve')).serveCommand],
  ['new', async () => (await import('./commands/new')).newCommand],
  ['translate', async () => (await import('./commands/translate')).translateCommand],
  ['parse', async () => (await import('./commands/parse')).parseCommand],
  ['explain', async () => (await import('./commands/explain')).explainCommand],
  ['check', async () => (await import('./commands/check')).checkCommand],
  ['test', async () => (await import('./commands/test')).testCommand],
  ['eval', async () => (await import('./commands/eval')).evalCommand],
  ['suggest', async () => (await import('./commands/suggest')).suggestCommand],
  ['import', async () => (await import('./commands/import')).importCommand],
  ['export', async () => (await import('./commands/export')).exportCommand],
  ['resolve', async () => (await import('./commands/resolve')).resolveCommand],
]);

async function addCommands(program: Command, first: string): Promise<void> {
  const named = COMMANDS.get(first);
  if (named) return (await named())(program);
  for (const load of COMMANDS.values()) (await load())(program);
  // Last, for a command inherits the settings that the program has when it is added.
  (await import('./commands/open')).openCommand(program);
}

/** Takes the user's arguments alone: commander would count them otherwise when the runtime is Electron's. */
export async function runProgram(args: readonly string[]): Promise<void> {
  const program = new LocalisedCommand('tsugiki')
    .description(help.program)
    .version(packageFacts().version, '-V, --version', help.version)
    .helpOption('-h, --help', help.help)
    .helpCommand('help [command]', help.help)
    .showHelpAfterError(help.addHelp)
    .exitOverride();
  await addCommands(program, args[0] ?? '');
  const [first, topic = ''] = args;
  if (first === 'help' && /^(?!-|help$)./.test(topic) && !COMMANDS.has(topic))
    refuseCommand(program, topic, usage.noCommand(topic));
  await program.parseAsync(args, { from: 'user' });
}
