import { setImmediate as nextTurn } from 'node:timers/promises';
import type { ExportFormat, Loss } from '../../exchange/preview';
import { lossesOf, writeDictionary } from '../../exchange/write';
import { formatProblem } from '../../problem';
import type { StoredRuleset } from '../storage/stored-ruleset';
import { languagesOf } from './import';
import { messages } from './messages';

export interface Exported {
  readonly bytes: Buffer;
  readonly entries: number;
  readonly losses: readonly Loss[];
}

/** The ruleset's own entries, in the order of their keys. A dictionary that cannot be read in full is refused. */
export async function exportEntries(stored: StoredRuleset, format: ExportFormat): Promise<Exported> {
  const { files } = stored.ownDictionary;
  const [problem] = files.flatMap(({ adapter }) => adapter.problems);
  if (problem) throw new Error(messages.notExported(formatProblem(problem)));
  const entries = [...new Map(files.flatMap(({ byKey }) => [...byKey]))]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, entry]) => entry);
  const chunks: Uint8Array[] = [];
  for (const chunk of writeDictionary(entries, format, languagesOf(stored))) {
    chunks.push(chunk);
    await nextTurn();
  }
  return { bytes: Buffer.concat(chunks), entries: entries.length, losses: lossesOf(entries, format) };
}
