import type { Command } from 'commander';
import { toConllu, unitsToConllu } from '../../../analysis/treebanks/conllu';
import { type TreebankLine, toTreebank } from '../../../analysis/treebanks/treebank';
import type { Encoding } from '../../../formats/encoding';
import { parse } from '../../../parse';
import { parseLine } from '../../../reverse/parse-line';
import { rewrittenTreebank } from '../../../rewriting/dependencies';
import type { Engine } from '../../../translate';
import { refusalFor } from '../../batch/line-result';
import { help } from '../help-messages';
import { checkedLines, openInputs, reportRefusal } from '../input';
import { openRuleset } from '../open-ruleset';
import { encodingOption, filesArgument, rulesetArgument } from '../options';
import { print } from '../terminal';

interface ParseOptions {
  readonly encoding?: Encoding;
  readonly conllu?: boolean;
}

function unitLines(id: string, units: TreebankLine, conllu?: boolean): string[] {
  return conllu ? unitsToConllu(id, units) : [JSON.stringify(units)];
}

function linesFor(engine: Engine, id: string, text: string, conllu?: boolean): string[] {
  const { rewriter } = engine.ruleset.rewriting;
  if (engine.reversed) return unitLines(id, parseLine(engine, text), conllu);
  if (rewriter) return unitLines(id, rewrittenTreebank(engine, rewriter, text), conllu);
  const trees = parse(engine, text);
  return conllu ? toConllu(id, text, trees) : unitLines(id, toTreebank(text, trees));
}

async function run(ruleset: string, files: string[], { encoding, conllu }: ParseOptions): Promise<void> {
  const inputs = openInputs(files, encoding);
  const { engine } = await openRuleset(ruleset);
  let count = 0;
  for (const input of inputs) {
    let line = 0;
    const parseOne = (text: string): string[] => {
      line++;
      const id = String(++count);
      try {
        return linesFor(engine, id, text, conllu);
      } catch (error) {
        reportRefusal(input.name, line, refusalFor(error));
        return unitLines(id, { text, bunsetsu: [{ text, head: -1 }] }, conllu);
      }
    };
    for await (const lines of checkedLines(input)) await print(lines.flatMap(parseOne));
  }
}

export function parseCommand(program: Command): void {
  program
    .command('parse')
    .description(help.parse)
    .addArgument(rulesetArgument())
    .addArgument(filesArgument())
    .addOption(encodingOption())
    .option('--conllu', help.conllu)
    .action(run);
}
