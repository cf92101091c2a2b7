import { type Command, InvalidArgumentError } from 'commander';
import { plain } from '../../../dictionary/guessing/labels';
import { fieldNames } from '../../../exchange/messages';
import {
  type Change,
  COLUMNS,
  CONFLICT_CHOICES,
  type ColumnChoice,
  IMPORT_FORMATS,
  type ImportOptions,
  type ImportPreview,
  type Layout,
} from '../../../exchange/preview';
import type { Entry } from '../../../lexicon/entry';
import { sentences } from '../../../locale/phrasing';
import { help, messages, stages } from '../../exchange/command-messages';
import { Import, type ImportControl } from '../../exchange/import';
import { messages as importMessages } from '../../exchange/messages';
import { fileAt } from '../../exchange/source';
import { engineFor } from '../../load-engine';
import { StoredRuleset } from '../../storage/stored-ruleset';
import { choiceOption, encodingOption, oneOf, rulesetArgument, wholeNumber } from '../options';
import { Progress } from '../progress';
import { complain, print, say } from '../terminal';
import { withHistory } from '../with-history';

/** Of each kind, without `--dry-run`. */
const LINES_SHOWN = 20;

function parseColumns(list: string): ColumnChoice[] {
  return list.split(',').map((name) => {
    const column = COLUMNS.find((known) => plain(known) === plain(name));
    if (column || /^(?:ignore)?$/.test(plain(name))) return column ?? 'ignore';
    throw new InvalidArgumentError(messages.notColumn(name));
  });
}

function describeLayout({ format, encoding, sheet, columns, sides }: Layout): string[] {
  const mapping = columns?.map(
    ({ heading, holds }, index) =>
      `${heading || index + 1} → ${holds === 'ignore' ? messages.ignored : fieldNames[holds]}`,
  );
  return [
    format && messages.format(format, encoding, sheet),
    mapping && messages.columns(mapping),
    sides?.source && messages.sides(sides.source, sides.target),
  ].flatMap((line) => line || []);
}

function sensesOf({ hidden, senses }: Entry): string {
  return hidden ? messages.hidden : senses.map(({ translation }) => translation).join('; ');
}

function describeChange(change: Change): string {
  const { outcome, before, after, clashes = [] } = change;
  const entry = after ?? before;
  if (!entry) return '';
  const was = before && sensesOf(before) !== sensesOf(entry) ? messages.was(sensesOf(before)) : '';
  const differs = outcome === 'conflict' ? messages.differs(clashes) : '';
  return messages.change(change, entry, sensesOf(entry)) + was + differs;
}

/** A file's text must not steer the terminal. */
function printable(line: string): string {
  return line.replace(/\p{Cc}/gu, ' ');
}

function reportProblems(name: string, { problems, counts }: ImportPreview, mostWarnings: number): void {
  const shown = { error: 0, warning: 0 };
  for (const { line, severity, message } of problems) {
    if (severity === 'warning' && shown.warning >= mostWarnings) continue;
    shown[severity]++;
    say(printable(`${name}:${line}:1: ${severity} import: ${message}`));
  }
  for (const severity of ['error', 'warning'] as const) {
    if (counts[severity] > shown[severity]) say(messages.inAll(counts[severity], severity));
  }
}

/** Shows progress on a terminal, and lets Ctrl+C cancel. */
async function supervised(work: (control: ImportControl) => Promise<ImportPreview>): Promise<ImportPreview> {
  const controller = new AbortController();
  const cancel = (): void => controller.abort();
  const bar = new Progress(100);
  process.once('SIGINT', cancel);

  try {
    return await work({
      signal: controller.signal,
      onProgress: ({ stage, fraction }) => bar.reach(Math.round(100 * fraction), stages[stage]),
    });
  } catch (error) {
    throw controller.signal.aborted ? new Error(importMessages.cancelled) : error;
  } finally {
    bar.stop();
    process.off('SIGINT', cancel);
  }
}

async function run(
  ruleset: string,
  path: string,
  { dryRun, ...options }: ImportOptions & { dryRun?: boolean },
): Promise<void> {
  const file = await fileAt(path);
  const stored = await StoredRuleset.open(ruleset);
  const preview = await supervised((control) => {
    const job = new Import(stored, engineFor(stored).ruleset, file, options, control);
    return dryRun ? job.preview() : withHistory(stored, () => job.apply());
  });
  reportProblems(file.name, preview, dryRun ? Number.POSITIVE_INFINITY : LINES_SHOWN);
  const conflicts = preview.changes.filter(({ outcome }) => outcome === 'conflict').slice(0, LINES_SHOWN);
  if (dryRun)
    await print([...describeLayout(preview.layout), ...preview.changes.map(describeChange)].map(printable));
  if (!preview.canApply) {
    const hasSoundRows = preview.changes.length + preview.counts.unchanged > 0;
    complain(sentences(messages.nothingImported, hasSoundRows && messages.mendOrSkip));
  } else if (dryRun) await print([messages.wouldImport(messages.counts(preview.counts))]);
  else
    await print([
      ...conflicts.map(describeChange).map(printable),
      messages.imported(messages.counts(preview.counts)),
    ]);
}

export function importCommand(program: Command): void {
  program
    .command('import')
    .description(help.import)
    .addArgument(rulesetArgument())
    .argument('<file>', help.importedFile)
    .option('-n, --dry-run', help.dryRun)
    .option('--format <name>', help.importFormat(IMPORT_FORMATS), oneOf(IMPORT_FORMATS))
    .addOption(encodingOption())
    .option('--columns <names>', help.columns, parseColumns)
    .option('--header <line>', help.header, wholeNumber(0, 50))
    .option('--sheet <name>', help.sheet)
    .option('--source <side>', help.source)
    .option('--target <side>', help.target)
    .addOption(choiceOption('--conflicts <choice>', help.conflicts, CONFLICT_CHOICES).default('update'))
    .option('--skip-errors', help.skipErrors)
    .action(run);
}
