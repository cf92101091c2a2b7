import * as z from 'zod';
import { GUESSABLE } from '../../dictionary/guessing/guess-entry';
import { writeDelimited } from '../../exchange/table/delimited';
import { CONJUGATIONS, entryKey, HEAD, PARTS_OF_SPEECH } from '../../lexicon/entry';
import type { Methods } from '../service/methods/method';
import type { Session } from '../service/session';
import type { Workspace } from '../service/workspace';
import { CHOICES } from '../storage/entries/merge-sides';
import { entrySchema } from '../storage/schemas';
import { conflictIn, resolveConflict } from './conflicts';
import type { DictionaryService } from './dictionary-service';
import { bulkChanges, changesFor, deletion, saving } from './entry-plans';
import { rowsOf } from './entry-rows';
import { inspect } from './inspect-entry';
import { searchMethods } from './search-methods';

const CHANGES_SHOWN = 100;
const text = z.string();
const keys = z.array(text);
const pos = z.enum(PARTS_OF_SPEECH);
const senses = z.enum(['all', 'first']);
const editSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.enum(['category', 'frame']), value: text, senses }),
  z.object({ kind: z.literal('feature'), name: text.min(1), value: text, senses }),
  z.object({ kind: z.literal('pos'), value: pos }),
  z.object({ kind: z.literal('note'), value: text }),
  z.object({ kind: z.literal('replace'), text: text.min(1), value: text }),
  z.object({ kind: z.literal('withdraw') }),
  z.object({ kind: z.literal('revert') }),
]);

/** Entry forms' drafts are kept beside those of rule files, under a name that no folder has. */
function draftsOf(folder: string): string {
  return `${folder}\0entries`;
}

async function storedIn(session: Session): Promise<Workspace['stored']> {
  return (await session.workspace()).stored;
}

export const entryMethods: Methods<keyof DictionaryService> = {
  ...searchMethods,
  getEntry: {
    parameters: z.tuple([text]),
    run: async (session, key) => rowsOf(await session.workspace(), [key])[0],
  },
  copyEntries: {
    parameters: z.tuple([keys]),
    async run(session, wanted) {
      const entries = rowsOf(await session.workspace(), wanted).map(({ entry }) => entry);
      return [...writeDelimited(entries, '\t')].join('');
    },
  },
  vocabulary: {
    parameters: z.tuple([]),
    async run(session) {
      const { ruleset, stored } = await session.workspace();
      const { categories, frames, functionWords } = ruleset.schema;
      return {
        partsOfSpeech: PARTS_OF_SPEECH,
        conjugations: CONJUGATIONS,
        categories: [...categories.values()].map(({ name, parent }) => ({ name, parent })),
        frames: [...frames.keys()],
        particles: [
          ...[...functionWords].filter(([, { slot }]) => slot === 'case').map(([name]) => name),
          HEAD,
        ],
        layers: stored.dictionaries.flatMap(({ files, layer: { name } }, layer) =>
          files.length > 0 ? { layer, name } : [],
        ),
      };
    },
  },
  inspectEntry: {
    parameters: z.tuple([
      entrySchema.extend({ headword: text }),
      z.array(z.enum(GUESSABLE)),
      text.optional(),
    ]),
    run: async (session, typed, guessing, editing) =>
      inspect(await session.workspace(), typed, guessing, editing),
  },
  saveEntry: {
    parameters: z.tuple([entrySchema, text.optional()]),
    async run(session, entry, replacing) {
      const workspace = await session.workspace();
      const { stored } = workspace;
      await stored.changeEntries(() => saving(stored, entry, replacing));
      const key = entryKey(entry);
      return (
        rowsOf(workspace, [key])[0] ?? { key, entry, ruleset: stored.own.name, origin: 'own', flaws: [] }
      );
    },
  },
  deleteEntry: {
    parameters: z.tuple([text]),
    async run(session, key) {
      const stored = await storedIn(session);
      await stored.changeEntries(() => deletion(stored, key));
    },
  },
  previewEdit: {
    parameters: z.tuple([keys, editSchema]),
    async run(session, wanted, edit) {
      const changes = bulkChanges(await storedIn(session), wanted, edit);
      return { total: changes.length, changes: changes.slice(0, CHANGES_SHOWN) };
    },
  },
  editEntries: {
    parameters: z.tuple([keys, editSchema]),
    async run(session, wanted, edit) {
      const stored = await storedIn(session);
      let total = 0;
      await stored.changeEntries(
        () => {
          const changes = bulkChanges(stored, wanted, edit);
          total = changes.length;
          return changesFor(stored, changes);
        },
        { cause: { action: wanted.length > 1 ? 'bulk' : 'edit' } },
      );
      return total;
    },
  },
  conflictIn: {
    parameters: z.tuple([text]),
    run: async (session, file) => conflictIn(await storedIn(session), file),
  },
  resolveConflict: {
    parameters: z.tuple([text, text, z.array(z.object({ key: text, choice: z.enum(CHOICES) }))]),
    async run(session, file, digest, choices) {
      const byKey = new Map(choices.map(({ key, choice }) => [key, choice]));
      await resolveConflict(await storedIn(session), { file, digest }, byKey);
    },
  },
  keepEntryDraft: {
    parameters: z.tuple([text, text, text.optional()]),
    async run({ host }, folder, file, kept) {
      host.keepDraft(draftsOf(folder), file, kept === undefined ? undefined : { file, text: kept, base: '' });
    },
  },
  entryDrafts: {
    parameters: z.tuple([text]),
    run: async ({ host }, folder) =>
      (await host.listDrafts(draftsOf(folder))).map((draft) => [draft.file, draft.text] as const),
  },
};
