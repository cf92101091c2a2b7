import { type Command, Option } from 'commander';
import { createRuleset } from '../../storage/create-ruleset';
import { createLanguage } from '../../targets/create-language';
import { type LanguageChoices, WORD_ORDERS, type WordOrder } from '../../targets/word-orders';
import { help, usage, wordOrderHelp } from '../help-messages';
import { messages } from '../messages';
import { choiceOption } from '../options';
import { say } from '../terminal';

type Options = Omit<LanguageChoices, 'language'> & { readonly from?: string; readonly language?: string };

/** A bare name such as `test` would be taken for a command. */
function commandToOpen(folder: string): string {
  const path = /[/\\]/.test(folder) ? folder : `./${folder}`;
  return `tsugiki ${/[\s'&;()]/.test(path) ? `"${path}"` : path}`;
}

async function run(folder: string, { from, language, ...orders }: Options, command: Command): Promise<void> {
  if (folder === '') command.error(`error: ${usage.missingArgument('dir')}`);
  if (from !== undefined) {
    await createRuleset(folder, from);
    say(messages.madeRuleset(folder, from, commandToOpen(folder)));
  } else if (language !== undefined) {
    await createLanguage(folder, { language, ...orders });
    say(messages.madeLanguage(folder, language, commandToOpen(folder)));
  } else command.error(`error: ${usage.fromOrLanguage}`);
}

export function newCommand(program: Command): void {
  const command = program
    .command('new')
    .description(help.new)
    .argument('<dir>', help.newFolder)
    .option('--from <ruleset>', help.ruleset)
    .addOption(new Option('--language <code>', help.language).conflicts('from'))
    .action(run);
  for (const [name, values] of Object.entries(WORD_ORDERS)) {
    command.addOption(
      choiceOption(`--${name} <order>`, wordOrderHelp[name as WordOrder], values)
        .default(values[0])
        .conflicts('from'),
    );
  }
}
