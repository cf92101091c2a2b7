import { SingleBar } from 'cli-progress';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { plain } from '../../../dictionary/guessing/labels';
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
import { Import, type ImportControl } from '../../exchange/import';
import { fileAt } from '../../exchange/source';
import { engineFor } from '../../load-engine';
import { StoredRuleset } from '../../storage/stored-ruleset';
import { keepHeapTight } from '../heap';
import { encodingOption, rulesetArgument, wholeNumber } from '../options';
import { complain, counted, print, say } from '../terminal';
import { formatOption } from './export';

/** Of each kind, without `--dry-run`. */
const LINES_SHOWN = 20;

function parseColumns(list: string): ColumnChoice[] {
  return list.split(',').map((name) => {
    const column = COLUMNS.find((known) => plain(known) === plain(name));
    if (column || /^(?:ignore)?$/.test(plain(name))) return column ?? 'ignore';
    throw new InvalidArgumentError(`"${name}" is not one of ${COLUMNS.join(', ')} or ignore.`);
  });
}

function describeLayout({ format, encoding, sheet, columns, sides }: Layout): string[] {
  const mapping = columns?.map(({ heading, holds }, index) => `${heading || index + 1} → ${holds}`);
  return [
    format && `Format: ${[format, encoding, sheet && `sheet ${sheet}`].filter(Boolean).join(', ')}`,
    mapping && `Columns: ${mapping.join(', ')}`,
    sides?.source && `Sides: headwords from ${sides.source}, translations from ${sides.target}`,
  ].flatMap((line) => line || []);
}

function describeChange({ line, outcome, before, after, clashes }: Change): string {
  const senses = (entry: Entry | undefined): string =>
    entry?.hidden ? '(hidden)' : (entry?.senses.map(({ translation }) => translation).join('; ') ?? '');
  const { headword, reading, pos } = after ?? before ?? {};
  const was = before && after && senses(before) !== senses(after) ? ` (was ${senses(before)})` : '';
  const differs = outcome === 'conflict' ? ` [differs in ${clashes?.join(', ')}]` : '';
  return `line ${line}: ${outcome}: ${headword}${reading ? ` [${reading}]` : ''} ${pos}: ${senses(after ?? before)}${was}${differs}`;
}

function describeCounts({ counts }: ImportPreview): string {
  const parts = [`${counts.new} new`, `${counts.override} overriding inherited`, `${counts.changed} changed`];
  if (counts.deleted > 0) parts.push(`${counts.deleted} deleted`);
  return [...parts, `${counts.conflict} in conflict`, `${counts.unchanged} unchanged`].join(', ');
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
    if (counts[severity] > shown[severity]) say(`${counted(counts[severity], severity)} in all.`);
  }
}

/** Shows progress on a terminal, and lets Ctrl+C cancel. */
async function supervised(work: (control: ImportControl) => Promise<ImportPreview>): Promise<ImportPreview> {
  const controller = new AbortController();
  const cancel = (): void => controller.abort();
  const bar = new SingleBar({
    format: '{bar} {percentage}%  {stage}',
    stream: process.stderr,
    clearOnComplete: true,
    linewrap: true,
  });
  process.once('SIGINT', cancel);
  bar.start(1, 0, { stage: 'reading' });
  try {
    return await work({
      signal: controller.signal,
      onProgress: ({ stage, fraction }) => bar.update(fraction, { stage }),
    });
  } catch (error) {
    throw controller.signal.aborted ? new Error('Cancelled. Nothing was imported.') : error;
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
  keepHeapTight();
  const file = await fileAt(path);
  const stored = await StoredRuleset.open(ruleset);
  const preview = await supervised((control) =>
    new Import(stored, engineFor(stored).ruleset, file, options, control)[dryRun ? 'preview' : 'apply'](),
  );
  reportProblems(file.name, preview, dryRun ? Number.POSITIVE_INFINITY : LINES_SHOWN);
  const conflicts = preview.changes.filter(({ outcome }) => outcome === 'conflict').slice(0, LINES_SHOWN);
  if (dryRun)
    await print([...describeLayout(preview.layout), ...preview.changes.map(describeChange)].map(printable));
  if (!preview.canApply) {
    const hasSoundRows = preview.changes.length + preview.counts.unchanged > 0;
    complain(
      `Nothing was imported.${hasSoundRows ? ' Mend the rows above, or add --skip-errors to import the rest.' : ''}`,
    );
  } else if (dryRun) await print([`Would import: ${describeCounts(preview)}. Nothing was changed.`]);
  else
    await print([...conflicts.map(describeChange).map(printable), `Imported: ${describeCounts(preview)}.`]);
}

export function importCommand(program: Command): void {
  program
    .command('import')
    .description('add the words of a dictionary file to a ruleset, all or none')
    .addArgument(rulesetArgument())
    .argument(
      '<file>',
      'CSV, TSV, xlsx, LIFT, TBX, .dix, EDICT or JMdict, gzipped or not; - is standard input',
    )
    .option('-n, --dry-run', 'show what would change, and change nothing')
    .addOption(formatOption(IMPORT_FORMATS, 'by content'))
    .addOption(encodingOption())
    .option('--columns <names>', 'what each column holds, such as headword,ignore,translation', parseColumns)
    .option('--header <line>', "the line of a table's header, or 0 for none", wholeNumber(0, 50))
    .option('--sheet <name>', 'the sheet of a workbook (default: the first)')
    .option('--source <side>', "the headwords' language code in the file; left or right for .dix")
    .option('--target <side>', "the translations' language code in the file")
    .addOption(
      new Option('--conflicts <choice>', 'where the file and an entry differ')
        .choices(CONFLICT_CHOICES)
        .default('update'),
    )
    .option('--skip-errors', 'import the sound rows even if others have errors')
    .action(run);
}
