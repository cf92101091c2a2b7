import { setImmediate as nextTurn } from 'node:timers/promises';
import * as z from 'zod';
import { analyse } from '../../analysis/analyse';
import { featureOffers } from '../../dictionary/features';
import { flawsOf } from '../../dictionary/flaws';
import { destinationOf } from '../../dictionary/guessing/guess';
import { GUESSABLE, withGuesses } from '../../dictionary/guessing/guess-entry';
import { SORT_COLUMNS, type Sorting } from '../../dictionary/search/column-order';
import type { EntryIndex, Found } from '../../dictionary/search/entry-index';
import type { EntryFilter } from '../../dictionary/search/facets';
import { needlesFor } from '../../dictionary/search/needles';
import { sourceForms } from '../../dictionary/source-forms';
import { ORIGINS, standingOf } from '../../dictionary/standing';
import { targetForms } from '../../dictionary/target-forms';
import { writeDelimited } from '../../exchange/table/delimited';
import { CONJUGATIONS, type Entry, entryKey, HEAD, PARTS_OF_SPEECH } from '../../lexicon/entry';
import { Lexicon } from '../../lexicon/lexicon';
import { fold } from '../../text/fold';
import type { Methods } from '../service/methods/method';
import type { Session } from '../service/session';
import type { Workspace } from '../service/workspace';
import { entrySchema } from '../storage/schemas';
import type { DictionaryService, EntryRow } from './dictionary-service';
import { bulkChanges, changesFor, deletion, inheritedIn, saving } from './entry-plans';

const LARGEST_PAGE = 10_000;
const CHANGES_SHOWN = 100;
const LONGEST_QUERY = 200;
/** How long indexing may keep another call waiting. */
const SLICE_MILLISECONDS = 4;

const text = z.string();
const count = z.int().min(0);
const keys = z.array(text);
const pos = z.enum(PARTS_OF_SPEECH);
const senses = z.enum(['all', 'first']);
const filterSchema = z
  .strictObject({
    pos,
    category: text,
    frame: text,
    origin: z.enum(ORIGINS),
    layer: count,
    flawed: z.boolean(),
  })
  .partial()
  .optional();
const sortingSchema = z.strictObject({ column: z.enum(SORT_COLUMNS), descending: z.boolean() }).optional();
const editSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.enum(['category', 'frame']), value: text, senses }),
  z.object({ kind: z.literal('feature'), name: text.min(1), value: text, senses }),
  z.object({ kind: z.literal('pos'), value: pos }),
  z.object({ kind: z.literal('note'), value: text }),
  z.object({ kind: z.literal('replace'), text: text.min(1), value: text }),
  z.object({ kind: z.literal('withdraw') }),
  z.object({ kind: z.literal('revert') }),
]);

function rowsOf({ stored, ruleset }: Workspace, wanted: Iterable<string>): EntryRow[] {
  const { lexicon, layers } = stored;
  return [...wanted].flatMap((key) => {
    const standing = standingOf(lexicon, layers.length - 1, key);
    if (!standing) return [];
    const { entry, layer, origin } = standing;
    const inherited = origin === 'overridden' ? inheritedIn(stored, key) : undefined;
    const flaws = origin === 'hidden' ? [] : flawsOf(ruleset.schema, entry);
    return { key, entry, ruleset: layers[layer]?.name ?? '', origin, inherited, flaws };
  });
}

async function currentIndex(workspace: Workspace): Promise<EntryIndex> {
  for (let pause = performance.now() + SLICE_MILLISECONDS; workspace.entryIndex.advance(); ) {
    if (performance.now() < pause) continue;
    await nextTurn();
    pause = performance.now() + SLICE_MILLISECONDS;
  }
  return workspace.entryIndex;
}

async function find(
  workspace: Workspace,
  query: string,
  filter: EntryFilter = {},
  sorting?: Sorting,
): Promise<Found> {
  const index = await currentIndex(workspace);
  const { schema } = workspace.ruleset;
  return index.search(needlesFor(query.slice(0, LONGEST_QUERY), schema), filter, schema, sorting);
}

/** A kana spelling of a word is as much a duplicate as a kanji one. */
function keysAlike(lexicon: Lexicon, entry: Entry): Set<string> {
  const spelt = [entry.headword, ...(entry.spellings ?? [])].flatMap((spelling) =>
    lexicon.lookup(fold(spelling)),
  );
  const read = lexicon
    .lookup(fold(entry.reading ?? ''))
    .filter((other) => other.entry.pos === entry.pos && !other.entry.reading);
  return new Set([...spelt, ...read].map(({ key }) => key));
}

const NO_WORDS = new Lexicon();

/** Only a phrase with a particle counts: the analyser alone would split many a plain compound. */
function partsOf({ engine }: Workspace, { headword }: Entry): string[] {
  const [tree] = analyse({ ...engine, lexicon: NO_WORDS }, headword.slice(0, LONGEST_QUERY));
  const chunks = tree?.bunsetsu ?? [];
  const isPhrase = chunks
    .slice(0, -1)
    .some(({ functionWords }) => functionWords.some(({ slot }) => slot === 'case'));
  return isPhrase ? chunks.map(({ word }) => word.lemma) : [];
}

/** Entry forms' drafts are kept beside those of rule files, under a name that no folder has. */
function draftsOf(folder: string): string {
  return `${folder}\0entries`;
}

async function storedIn(session: Session): Promise<Workspace['stored']> {
  return (await session.workspace()).stored;
}

export const entryMethods: Methods<keyof DictionaryService> = {
  searchEntries: {
    parameters: z.tuple([text, count, count.max(LARGEST_PAGE), filterSchema, sortingSchema]),
    async run(session, query, offset, limit, filter, sorting) {
      const workspace = await session.workspace();
      const { total, origins, keys } = await find(workspace, query, filter, sorting);
      return { total, origins, rows: rowsOf(workspace, keys(offset, offset + limit)) };
    },
  },
  searchKeys: {
    parameters: z.tuple([text, count, count, filterSchema, sortingSchema]),
    run: async (session, query, offset, limit, filter, sorting) =>
      (await find(await session.workspace(), query, filter, sorting)).keys(offset, offset + limit),
  },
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
  offerFeatures: {
    parameters: z.tuple([pos]),
    async run(session, wanted) {
      const workspace = await session.workspace();
      return featureOffers(workspace.ruleset, (await currentIndex(workspace)).entryLists, wanted);
    },
  },
  inspectEntry: {
    parameters: z.tuple([
      entrySchema.extend({ headword: text }),
      z.array(z.enum(GUESSABLE)),
      text.optional(),
    ]),
    async run(session, typed, guessing, editing) {
      const workspace = await session.workspace();
      const {
        lexicon,
        ruleset: { schema },
      } = workspace.engine;
      const entry = withGuesses(
        typed,
        guessing,
        destinationOf(workspace.engine, workspace.stored.layers.length - 1),
      );
      const alike = keysAlike(lexicon, entry);
      alike.delete(editing ?? '');
      return {
        entry,
        key: entryKey(entry),
        sourceForms: sourceForms(schema.conjugations, entry),
        targetForms: entry.senses.map((sense) => targetForms(schema, entry.pos, sense)),
        flaws: flawsOf(schema, entry),
        alike: rowsOf(workspace, alike),
        parts: partsOf(workspace, entry),
      };
    },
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
