import { existsSync, realpathSync, statSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { Command } from 'commander';
import { EXPORT_FORMATS, type ExportFormat } from '../../../exchange/preview';
import { help, messages } from '../../exchange/command-messages';
import { exportEntries } from '../../exchange/export';
import { cannotSave, writeAtomically } from '../../storage/disk/atomic-write';
import { MANIFEST } from '../../storage/locate';
import { StoredRuleset } from '../../storage/stored-ruleset';
import { oneOf, rulesetArgument } from '../options';
import { say } from '../terminal';

function formatOf(path: string): ExportFormat | undefined {
  const extension = extname(path.replace(/\.gz$/i, '')).toLowerCase();
  return path === '-' ? 'tsv' : EXPORT_FORMATS.find((format) => extension === `.${format}`);
}

function isPartOf(stored: StoredRuleset, path: string): boolean {
  const parts = [
    ...stored.layers.map(({ folder }) => join(folder, MANIFEST)),
    ...[...stored.ruleFiles.values(), ...stored.suiteFiles].map((file) => file.path),
    ...stored.dictionaryFiles.map(({ address }) => address.path),
  ];
  return existsSync(path) && statSync(path).isFile() && parts.includes(realpathSync(path));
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
  const stored = await StoredRuleset.open(ruleset);
  if (isPartOf(stored, path)) throw new Error(messages.partOfRuleset(path));
  const { bytes, entries, losses } = await exportEntries(stored, format);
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
    .option('--format <name>', help.exportFormat(EXPORT_FORMATS), oneOf(EXPORT_FORMATS))
    .action(run);
}
