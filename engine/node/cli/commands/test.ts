import type { Command } from 'commander';
import { runExamples } from '../../../examples';
import { scoreSentence, totalScores } from '../../../suites/score';
import { asLine, type Test } from '../../../suites/suite';
import { translateTest } from '../../../suites/translate-test';
import { accepting, isFailure, verdictOf } from '../../../suites/verdict';
import type { Engine } from '../../../translate';
import { firstTestedLayer } from '../../storage/layers';
import type { StoredRuleset } from '../../storage/stored-ruleset';
import { testsInForce } from '../../storage/suite-files';
import { changeStoredTests } from '../../storage/write-suites';
import { help } from '../help-messages';
import { openRuleset } from '../open-ruleset';
import { rulesetArgument } from '../options';
import { Progress } from '../progress';
import { describeProblem, EXIT, print, say } from '../terminal';
import { exampleFailure, summariseTests, type TestResult, testMessages, testProblems } from '../test-report';

interface TestOptions {
  readonly accept?: boolean;
  readonly own?: boolean;
  readonly json?: boolean;
}

async function runSuites(
  stored: StoredRuleset,
  engine: Engine,
  isWanted: (item: Pick<Test, 'place'>) => boolean,
  accept: boolean,
): Promise<TestResult[]> {
  const tests = (): Test[] => testsInForce(stored.suiteFiles).filter(isWanted);
  const outputs = new Map<string, string>();
  const outputOf = (test: Test): string => {
    const output = outputs.get(test.id) ?? asLine(translateTest(engine, test).translation);
    outputs.set(test.id, output);
    return output;
  };
  const progress = new Progress(tests().length);
  for (const test of tests()) {
    outputOf(test);
    progress.advance(1);
  }
  progress.stop();
  if (accept) {
    const count = await changeStoredTests(stored, (test) =>
      isWanted(test) ? accepting(test, outputOf(test)) : test,
    );
    say(testMessages.accepted(count));
  }
  return tests().map((test) => {
    const { id: _, ...stated } = test;
    return { ...stated, output: outputOf(test), verdict: verdictOf(test, outputOf(test)) };
  });
}

async function run(ruleset: string, { accept = false, own, json }: TestOptions): Promise<void> {
  const { stored, engine } = await openRuleset(ruleset);
  if (accept && stored.readOnly) throw new Error(stored.readOnly);
  if (accept && process.exitCode) throw new Error(testMessages.nothingAccepted);
  const isWanted = ({ place }: Pick<Test, 'place'>): boolean =>
    !own || place.file.startsWith(`${stored.own.name}/`);
  const firstTested = firstTestedLayer(stored.layers);
  const examples = runExamples(engine)
    .filter(isWanted)
    .filter(({ place }) => (engine.ruleset.files.get(place.file)?.layer ?? 0) >= firstTested);
  const tests = await runSuites(stored, engine, isWanted, accept);
  const failed = examples.filter(({ passed }) => !passed);
  if (failed.length > 0 || tests.some(({ verdict }) => isFailure(verdict))) process.exitCode = EXIT.problems;
  const scores = totalScores(tests.map(({ output, right }) => scoreSentence(output, right)));
  if (json) return print([JSON.stringify({ passed: !process.exitCode, scores, examples, tests })]);
  await print([
    ...[...failed.map(exampleFailure), ...tests.flatMap(testProblems)].map((one) =>
      describeProblem(stored, one),
    ),
    testMessages.examplesPassed(examples.length - failed.length, examples.length),
    ...summariseTests(tests, scores),
  ]);
}

export function testCommand(program: Command): void {
  program
    .command('test')
    .description(help.test)
    .addArgument(rulesetArgument())
    .option('--accept', help.accept)
    .option('--own', help.own)
    .option('--json', help.testJson)
    .action(run);
}
