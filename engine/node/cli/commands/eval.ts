import type { Command } from 'commander';
import type { Encoding } from '../../../formats/encoding';
import { bleu } from '../../../scoring/bleu';
import { chrf } from '../../../scoring/chrf';
import { formatScore } from '../../../scoring/format-score';
import type { Pair } from '../../../scoring/n-grams';
import { Pool } from '../../batch/pool';
import { defaultJobs, translateLines } from '../../batch/translate-lines';
import { readCorpusFile } from '../../corpus-file';
import { help } from '../help-messages';
import { reportRefusal } from '../input';
import { openRuleset } from '../open-ruleset';
import { encodingOption, jobsOption, rulesetArgument } from '../options';
import { Progress } from '../progress';
import { print } from '../terminal';
import { formatScores } from '../test-report';

interface EvalOptions {
  readonly jobs?: number;
  readonly encoding?: Encoding;
}

async function run(ruleset: string, file: string, options: EvalOptions): Promise<void> {
  const { stored, engine } = await openRuleset(ruleset);
  const segments = readCorpusFile(file, stored.layers, options.encoding);
  const pool = new Pool(engine, stored.folder, options.jobs ?? defaultJobs());
  const progress = new Progress(segments.length);
  const pairs: Pair[] = [];
  let complete = 0;
  try {
    await translateLines(pool, [segments.map(({ source }) => source)], (results) => {
      for (const result of results) {
        const { reference = '', line = 0 } = segments[pairs.length] ?? {};
        pairs.push([result.translation, reference]);
        if (result.complete) complete++;
        if (result.refusal) reportRefusal(file, line, result.refusal);
      }
      progress.advance(results.length);
    });
  } finally {
    progress.stop();
    await pool.close();
  }
  const scores = formatScores({ bleu: bleu(pairs), chrf: chrf(pairs) });
  // Scripts read this line, so it is the same in every locale.
  await print([
    `${scores}  complete ${formatScore((100 * complete) / pairs.length)}%  sentences ${pairs.length}`,
  ]);
}

export function evalCommand(program: Command): void {
  program
    .command('eval')
    .description(help.eval)
    .addArgument(rulesetArgument())
    .argument('<file>', help.corpus)
    .addOption(jobsOption())
    .addOption(encodingOption())
    .action(run);
}
