import { existsSync, statSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { EXPORT_FORMATS, type ExportFormat } from '../../../exchange/preview';
import { help, messages } from '../../exchange/command-messages';
import { exportEntries } from '../../exchange/export';
import { cannotSave, writeAtomically } from '../../storage/disk/atomic-write';
import { StoredRuleset } from '../../storage/stored-ruleset';
import { rulesetArgument } from '../options';
import { say } from '../terminal';

export function formatOption(formats: readonly string[], description: string): Option {
  return new Option('--format <name>', description).argParser((name) => {
    if (formats.includes(name.toLowerCase())) return name.toLowerCase();
    throw new InvalidArgumentError(messages.notOneOf(formats));
  });
}

function formatOf(path: string): ExportFormat | undefined {
  const extension = extname(path.replace(/\.gz$/i, '')).toLowerCase();
  return path === '-' ? 'tsv' : EXPORT_FORMATS.find((format) => extension === `.${format}`);
}

/** An earlier file of that name stays whole until the new one is. A pipe or a device is written as it is. */
async function save(path: string, bytes: Buffer): Promise<void> {
  const content = /\.gz$/i.test(path) ? await promisify(gzip)(bytes) : bytes;
  if (path === '-') process.stdout.write(content);
  else if (!existsSync(path) || statSync(path).isFile()) await writeAtomically(path, content);
  else await writeFile(path, content).catch((error) => Promise.reject(cannotSave(path, error)));
}

async function run(
  ruleset: string,
  path: string,
  options: { format?: ExportFormat },
  command: Command,
): Promise<void> {
  const format = options.format ?? formatOf(path);
  if (!format) command.error(messages.unknownExtension(path, EXPORT_FORMATS));
  const { bytes, entries, losses } = await exportEntries(await StoredRuleset.open(ruleset), format);
  await save(path, bytes);
  if (losses.length > 0) say(messages.losses(format, losses));
  say(messages.exported(entries, path === '-' ? undefined : path));
}

export function exportCommand(program: Command): void {
  program
    .command('export')
    .description(help.export)
    .addArgument(rulesetArgument())
    .argument('<file>', help.exportedFile)
    .addOption(formatOption(EXPORT_FORMATS, help.exportFormat(EXPORT_FORMATS)))
    .action(run);
}
