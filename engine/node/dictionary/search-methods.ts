import { setImmediate as nextTurn } from 'node:timers/promises';
import * as z from 'zod';
import { featureOffers } from '../../dictionary/features';
import { SORT_COLUMNS, type Sorting } from '../../dictionary/search/column-order';
import type { EntryIndex, Found } from '../../dictionary/search/entry-index';
import type { EntryFilter } from '../../dictionary/search/facets';
import { needlesFor } from '../../dictionary/search/needles';
import { ORIGINS } from '../../dictionary/standing';
import { PARTS_OF_SPEECH } from '../../lexicon/entry';
import type { Methods } from '../service/methods/method';
import type { Workspace } from '../service/workspace';
import { rowsOf } from './entry-rows';

const LARGEST_PAGE = 10_000;
const LONGEST_QUERY = 200;
/** How long indexing may keep another call waiting. */
const SLICE_MILLISECONDS = 4;

const text = z.string();
const count = z.int().min(0);
const pos = z.enum(PARTS_OF_SPEECH);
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

/** The calls that wait for the index. */
export const searchMethods: Methods<'searchEntries' | 'searchKeys' | 'offerFeatures'> = {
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
  offerFeatures: {
    parameters: z.tuple([pos]),
    async run(session, wanted) {
      const workspace = await session.workspace();
      return featureOffers(workspace.ruleset, (await currentIndex(workspace)).entryLists, wanted);
    },
  },
};
