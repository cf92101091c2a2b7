import type { Command } from 'commander';
import type { Encoding } from '../../../formats/encoding';
import type { LineResult } from '../../batch/line-result';
import { Pool } from '../../batch/pool';
import { defaultJobs, LARGE_INPUT_BYTES, translateLines } from '../../batch/translate-lines';
import { help } from '../help-messages';
import { checkedLines, countLines, openInputs, reportRefusal, standardInput, typedInput } from '../input';
import { Dialogue, eachLine } from '../interactive';
import { openRuleset, openRulesetQuickly } from '../open-ruleset';
import { encodingOption, filesArgument, jobsOption, rulesetArgument } from '../options';
import { Progress } from '../progress';
import { print } from '../terminal';

interface TranslateOptions {
  readonly json?: boolean;
  readonly interactive?: boolean;
  readonly jobs?: number;
  readonly encoding?: Encoding;
}

/** An entry's translation may hold a line break, which must not shift the lines that follow. */
function asText({ translation }: LineResult): string {
  return translation.replace(/[\r\n]+/g, ' ');
}

/** Answers come from standard input, and so do the sentences unless there are files. */
async function converse(ruleset: string, files: string[], options: TranslateOptions): Promise<void> {
  const named = files.filter((file) => file !== '-');
  const inputs = named.length > 0 ? openInputs(named, options.encoding) : [];
  const { stored, engine } = await openRuleset(ruleset);
  const keyboard = eachLine(inputs.length > 0 ? standardInput() : typedInput(options.encoding));
  const dialogue = new Dialogue(stored, engine, keyboard);
  const sources = inputs.map((input) => ({ name: input.name, lines: eachLine(input) }));
  for (const { name, lines } of sources.length > 0 ? sources : [{ name: '<stdin>', lines: keyboard }]) {
    let number = 0;
    for await (const line of lines) {
      const { sentences: _, ...result } = await dialogue.translate(line);
      number++;
      if (result.refusal) reportRefusal(name, number, result.refusal);
      await print([options.json ? JSON.stringify(result) : asText(result)]);
    }
  }
  await keyboard.return(undefined);
}

async function run(ruleset: string, files: string[], options: TranslateOptions): Promise<void> {
  if (options.interactive) return converse(ruleset, files, options);
  const inputs = openInputs(files, options.encoding);
  const jobs = options.jobs ?? defaultJobs();
  const isLarge = inputs.reduce((sum, { bytes = 0 }) => sum + bytes, 0) >= LARGE_INPUT_BYTES;
  const { stored, engine } = await (isLarge || jobs === 1 ? openRuleset : openRulesetQuickly)(ruleset);
  const pool = new Pool(engine, stored.folder, jobs);
  if (isLarge) pool.startThreads();
  // Where the translations themselves scroll past, a bar would only get among them.
  const showsBar = process.stderr.isTTY === true && !process.stdout.isTTY;
  const progress = new Progress(showsBar ? await countLines(inputs) : undefined, showsBar);
  try {
    for (const input of inputs) {
      let line = 0;
      await translateLines(pool, checkedLines(input), (results) => {
        for (const { refusal } of results) {
          line++;
          if (refusal) reportRefusal(input.name, line, refusal);
        }
        progress.advance(results.length);
        return print(results.map((result) => (options.json ? JSON.stringify(result) : asText(result))));
      });
    }
  } finally {
    progress.stop();
    await pool.close();
  }
}

export function translateCommand(program: Command): void {
  program
    .command('translate')
    .description(help.translate)
    .addArgument(rulesetArgument())
    .addArgument(filesArgument())
    .option('--json', help.translateJson)
    .option('-i, --interactive', help.interactive)
    .addOption(jobsOption())
    .addOption(encodingOption())
    .action(run);
}
