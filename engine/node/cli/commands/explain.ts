import type { Command } from 'commander';
import { alternativesOf } from '../../../explain/alternatives';
import { describeExplanation, describeSentence, type PlaceWriter } from '../../../explain/describe';
import { whyNot } from '../../../explain/why-not';
import { alternativesBackwards } from '../../../reverse/explain/alternatives';
import { translate } from '../../../translate';
import { help } from '../help-messages';
import { messages } from '../messages';
import { openRulesetQuickly } from '../open-ruleset';
import { rulesetArgument } from '../options';
import { print } from '../terminal';

async function run(ruleset: string, sentence: string, { rule }: { rule?: string }): Promise<void> {
  const line = sentence.replace(/[\r\n]/g, ' ');
  if (line.trim() === '') throw new Error(messages.noSentence);
  const { engine } = await openRulesetQuickly(ruleset);
  const { translation, sentences, refusal } = translate(engine, line, { trace: true });
  if (refusal) throw new Error(refusal);
  const where: PlaceWriter = (place) => `${place.file}:${place.line}`;
  if (rule !== undefined) {
    const answers = whyNot(engine, line, rule).flatMap((answer) => describeExplanation(answer, where));
    return print([line, `=> ${translation}`, ...answers]);
  }
  const described = sentences.flatMap((one, index) => [
    ...(index > 0 ? [''] : []),
    line.slice(one.span.start, one.span.end).trim(),
    `=> ${one.translation}`,
    ...describeSentence(
      one,
      engine.reversed
        ? alternativesBackwards(engine, line, index)
        : one.trace
          ? alternativesOf({ ruleset: engine.ruleset, tree: one.trace.input })
          : [],
      where,
    ),
  ]);
  await print(described);
}

export function explainCommand(program: Command): void {
  program
    .command('explain')
    .description(help.explain)
    .addArgument(rulesetArgument())
    .argument('<sentence>')
    .option('--rule <name>', help.rule)
    .action(run);
}
