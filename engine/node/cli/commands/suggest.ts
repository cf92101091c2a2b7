import { type Command, Option } from 'commander';
import type { Encoding } from '../../../formats/encoding';
import { sentences } from '../../../locale/phrasing';
import type { Measurement } from '../../../suggestion/measure';
import { type Pace, PHASES } from '../../../suggestion/pace';
import { claimId, entriesFor, phraseOf } from '../../../suggestion/proposal';
import type { Candidate } from '../../../suggestion/propose';
import type { Suggestion } from '../../../suggestion/suggest';
import type { TrialResult } from '../../../suites/trial';
import { formatDiff } from '../../../suites/word-diff';
import { readCorpusFile } from '../../corpus-file';
import { help, kinds, labels, messages, phases } from '../../suggestion/command-messages';
import { changeRejections } from '../../suggestion/rejections';
import { DEFAULTS, inTurns, MOST_PAIRS, Study, saveProposals } from '../../suggestion/study';
import { openRuleset } from '../open-ruleset';
import { encodingOption, rulesetArgument, wholeNumber } from '../options';
import { Progress } from '../progress';
import { print, say } from '../terminal';
import { withHistory } from '../with-history';

interface SuggestOptions {
  readonly limit: number;
  readonly minCount: number;
  readonly apply?: readonly string[];
  readonly reject?: readonly string[];
  readonly json?: boolean;
  readonly encoding?: Encoding;
}

const TURN_MILLISECONDS = 200;
const STEPS_PER_PHASE = 100;

function describeEffect({ better, worse, different, before, after }: TrialResult): string {
  if (better + worse + different === 0) return messages.unchanged;
  const gain = (after?.chrf ?? 0) - (before?.chrf ?? 0);
  return messages.effect(better, worse, `${gain < 0 ? '' : '+'}${gain.toFixed(3)}`);
}

function describeMeasurement({ corpus, tests }: Measurement): string[] {
  const spoilt = tests.changes.filter(({ direction }) => direction === 'worse');
  return [
    `  ${labels.corpus}${describeEffect(corpus)}`,
    `  ${labels.tests}${describeEffect(tests)}`,
    ...spoilt.map(({ source, diff }) => `  ${labels.spoils}${source}  ${formatDiff(diff)}`),
  ];
}

function describe(suggestion: Suggestion): string[] {
  const { id, proposal, evidence } = suggestion;

  return [
    `${id}  ${kinds[proposal.kind]}  ${phraseOf(proposal)} => ${proposal.translation}`,
    `  ${labels.evidence}${messages.evidence(evidence)}`,
    ...evidence.quotations.slice(0, 2).map((quotation) => `  ${messages.quotation(quotation)}`),
    ...describeMeasurement(suggestion),
    '',
  ];
}

function named(candidates: readonly Candidate[], ids: readonly string[]): Candidate[] {
  return [...new Set(ids)].map((id) => {
    const found = candidates.find(({ proposal }) => claimId(proposal) === id);
    if (found) return found;
    throw new Error(messages.unknownId(id));
  });
}

interface Report {
  readonly pairs: number;
  readonly suggestions: readonly Suggestion[];
  readonly applied: readonly string[];
  readonly rejected: readonly string[];
  /** The effect of all the applied ones. */
  readonly together?: Measurement;
}

async function carryOut(study: Study, options: SuggestOptions, pace: Pace): Promise<Report> {
  const { apply = [], reject = [] } = options;
  const { stored } = study;
  const isAll = apply.includes('all');
  const candidates = await study.candidates(options.minCount, pace);
  const refused = named(candidates, reject);
  const others = candidates.filter((candidate) => !refused.includes(candidate));
  const isListing = isAll || apply.length + reject.length === 0;
  const suggestions = isListing
    ? await study.measure(others, pace, options.limit)
    : await study.measure(named(others, apply), pace);
  const chosen = isAll ? suggestions.filter(({ tests }) => tests.worse === 0) : isListing ? [] : suggestions;
  // The best goes last, so that it has the last word on its entry.
  const proposals = chosen.map(({ proposal }) => proposal).reverse();
  const together =
    chosen.length > 0 ? await study.together(entriesFor(proposals, stored.lexicon), pace) : undefined;
  if (refused.length > 0) await changeRejections(stored, { add: refused.map(({ proposal }) => proposal) });
  if (together) await withHistory(stored, () => saveProposals(stored, proposals));
  const applied = chosen.map(({ id }) => id);
  return { pairs: study.segments.length, suggestions, applied, rejected: [...new Set(reject)], together };
}

async function run(ruleset: string, file: string, options: SuggestOptions): Promise<void> {
  const { stored, engine } = await openRuleset(ruleset);
  const changes = options.apply ?? options.reject;
  if (changes && stored.readOnly) throw new Error(stored.readOnly);
  if (changes && process.exitCode) throw new Error(messages.rulesetHasErrors);
  const segments = readCorpusFile(file, stored.layers, options.encoding);
  if (segments.length > MOST_PAIRS) say(messages.onlyFirst(MOST_PAIRS, segments.length));
  const bar = new Progress(PHASES.length * STEPS_PER_PHASE);
  const pace = inTurns(TURN_MILLISECONDS, ({ phase, done }) =>
    bar.reach(Math.round((PHASES.indexOf(phase) + done) * STEPS_PER_PHASE), phases[phase]),
  );
  const report = await carryOut(new Study(stored, engine, segments), options, pace).finally(() => bar.stop());
  const { pairs, suggestions, applied, rejected, together } = report;
  if (options.json) return print([JSON.stringify(report)]);
  await print(suggestions.flatMap(describe));
  if (together) await print([messages.applied(applied.length), ...describeMeasurement(together)]);
  if (rejected.length > 0) await print([messages.rejected(rejected.length)]);
  if (applied.length + rejected.length > 0) return;
  say(
    sentences(
      messages.found(suggestions.length, pairs),
      suggestions.length > 0 ? messages.choose : messages.tryMore,
    ),
  );
}

function idsOption(flags: string, description: string): Option {
  return new Option(flags, description).argParser((text, earlier: string[] = []) => [
    ...earlier,
    ...text.trim().split(/[\s,]+/),
  ]);
}

export function suggestCommand(program: Command): void {
  program
    .command('suggest')
    .description(help.suggest)
    .addArgument(rulesetArgument())
    .argument('<corpus>', help.corpus)
    .option('--limit <n>', help.limit, wholeNumber(1, 10_000), DEFAULTS.limit)
    .option('--min-count <n>', help.minCount, wholeNumber(1, 10_000), DEFAULTS.minimum)
    .addOption(idsOption('--apply <ids>', help.apply))
    .addOption(idsOption('--reject <ids>', help.reject))
    .option('--json', help.json)
    .addOption(encodingOption())
    .action(run);
}
