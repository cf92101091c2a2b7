import type { Command } from 'commander';
import type { Entry } from '../../../lexicon/entry';
import { help, messages } from '../../dictionary/command-messages';
import { conflictedFiles, conflictIn, resolveConflict } from '../../dictionary/conflicts';
import { causeOf } from '../../failure';
import { formatEntry } from '../../storage/entries/dictionary-text';
import { CHOICES, type SideChoice } from '../../storage/entries/merge-sides';
import { StoredRuleset } from '../../storage/stored-ruleset';
import { choiceOption, rulesetArgument } from '../options';
import { complain, print, say } from '../terminal';

function shown(entry: Entry | undefined): string {
  return entry ? formatEntry(entry) : messages.noEntry;
}

async function resolveFile(stored: StoredRuleset, file: string, keep?: SideChoice): Promise<void> {
  const conflict = conflictIn(stored, file);
  const { differences, hasBase } = conflict;
  const disputed = differences.filter(({ proposed }) => !proposed);
  if (disputed.length > 0 && !keep) {
    await print(
      disputed.flatMap(({ ours, theirs }) => [`ours    ${shown(ours)}`, `theirs  ${shown(theirs)}`]),
    );
    return complain(messages.disputed(file, disputed.length));
  }
  await resolveConflict(stored, conflict, new Map(keep && disputed.map(({ key }) => [key, keep])));
  const unsure = hasBase ? [] : differences.flatMap(({ proposed }) => proposed?.entry?.headword ?? []);
  if (unsure.length > 0) say(messages.keptOneSided(unsure));
  say(messages.resolved(file, differences.length));
}

async function run(ruleset: string, { keep }: { keep?: SideChoice }): Promise<void> {
  const stored = await StoredRuleset.open(ruleset);
  const files = conflictedFiles(stored);
  if (files.length === 0) say(messages.none);
  for (const { file } of files)
    await resolveFile(stored, file, keep).catch((error) => complain(causeOf(error)));
}

export function resolveCommand(program: Command): void {
  program
    .command('resolve')
    .description(help.resolve)
    .addArgument(rulesetArgument())
    .addOption(choiceOption('--keep <side>', help.keep, CHOICES))
    .action(run);
}
