import { join } from 'node:path';
import { rowsPreferring, withRows } from '../../../reverse/words/preference-text';
import { vocabularyOf } from '../../../reverse/words/vocabulary';
import { ProblemError } from '../../failure';
import { RULES_FOLDER } from '../../storage/create-ruleset';
import { writeAtomically } from '../../storage/disk/atomic-write';
import { withLineEndings } from '../../storage/disk/editable-text';
import { assertWritable } from '../../storage/layer-files';
import type { Workspace } from '../workspace';
import { messages } from './direction-messages';

const FILE = `${RULES_FOLDER}/preferences.rules`;

/** Writes the word's rows to disk. Unsaved text of that file would hide them, so it must be saved first. */
export async function preferEquivalent(
  workspace: Workspace,
  table: string,
  word: string,
  spelling: string,
): Promise<void> {
  const { stored, unsaved } = workspace;
  const file = `${stored.own.name}/${FILE}`;
  const path = join(stored.folder, FILE);
  await stored.write(async () => {
    assertWritable(stored.own, path);
    if (unsaved.textOf(file) !== undefined) throw new Error(messages.saveFirst(file));
    if (stored.lexicon.lookup(spelling).length === 0) throw new Error(messages.noEquivalent);
    const onDisk = stored.editable(file);
    if (onDisk?.problem && !onDisk.readable) throw new ProblemError(onDisk.problem);
    const { senses } = vocabularyOf(workspace.ruleset.reverse, stored.lexicon);
    const rows = rowsPreferring(senses.rowsFor(table, word), word, spelling);
    await writeAtomically(path, withLineEndings(withRows(onDisk?.text ?? '', table, rows), onDisk?.crlf));
  });
}
