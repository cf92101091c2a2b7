import { readdirSync, readFileSync } from 'node:fs';
import type { ExportFormat, ImportOptions } from '../../../engine/exchange/preview';
import type { Entry } from '../../../engine/lexicon/entry';
import { exportEntries } from '../../../engine/node/exchange/export';
import { Import, type ImportControl } from '../../../engine/node/exchange/import';
import { fileInMemory } from '../../../engine/node/exchange/source';
import { engineFor } from '../../../engine/node/load-engine';
import { formatDictionary } from '../../../engine/node/storage/entries/dictionary-text';
import { StoredRuleset } from '../../../engine/node/storage/stored-ruleset';
import { scratchFolder } from '../../scratch';

export function fixture(name: string) {
  return readFileSync(new URL(`fixtures/${name}`, import.meta.url));
}

/** A ruleset on disk to import into and export from, with these entries of its own and of its parent. */
export async function desk({
  own = [],
  inherited = [],
  target = 'en',
}: {
  target?: string;
  own?: Entry[];
  inherited?: Entry[];
} = {}) {
  const root = scratchFolder({
    'pair/ruleset.json': JSON.stringify({ format: 1, source: 'ja', target }),
    'pair/names.rules': 'category plant, human, animal\nframe transitive, intransitive, ni-object\n',
    'pair/verbs.rules': target === 'en' ? 'word verb\n  cited "to"\n' : '',
    'pair/dictionary/entries.json': formatDictionary(inherited),
    'mine/ruleset.json': JSON.stringify({ format: 1, extends: ['../pair'] }),
    'mine/dictionary/entries.json': formatDictionary(own),
  });
  const stored = await StoredRuleset.open(`${root}/mine`);
  const { ruleset } = engineFor(stored);
  const start = (content: string | Uint8Array, options: ImportOptions = {}, control?: ImportControl) =>
    new Import(stored, ruleset, fileInMemory('file', Buffer.from(content)), options, control);
  return {
    root,
    stored,
    preview: (...args: Parameters<typeof start>) => start(...args).preview(),
    apply: (...args: Parameters<typeof start>) => start(...args).apply(),
    exported: (format: ExportFormat) => exportEntries(stored, format),
    entries: () => stored.ownDictionary.files.flatMap((file) => file.entries),
  };
}

/** The entries that a file gives in an empty ruleset. It must have no errors. */
export async function imported(content: string | Uint8Array, options?: ImportOptions) {
  const { apply, entries } = await desk();
  const { canApply, problems } = await apply(content, options);
  if (!canApply) throw new Error(JSON.stringify(problems));
  return entries();
}

/** A file's problems, each as `line: message`. */
export async function problemsOf(content: string | Uint8Array, options?: ImportOptions) {
  const { problems } = await (await desk()).preview(content, options);
  return problems.map(({ line, message }) => `${line}: ${message}`);
}

export function summary({ headword, reading, pos, senses }: Entry) {
  return `${headword} ${reading ?? '-'} ${pos}: ${senses.map(({ translation }) => translation).join('; ')}`;
}

export const FIXTURES = readdirSync(new URL('fixtures', import.meta.url));
