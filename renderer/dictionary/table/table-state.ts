import { create } from 'zustand';
import type { SortColumn, Sorting } from '../../../engine/dictionary/search/column-order';
import type { EntryFilter } from '../../../engine/dictionary/search/facets';
import type { EntryPage } from '../../../engine/node/dictionary/dictionary-service';
import { service } from '../../service/client';
import { latestOnly } from '../../service/latest-only';
import { DICTIONARY, openDocument } from '../../state/layout';
import { isJapanese } from '../form/sheet';

export interface Search {
  readonly query: string;
  readonly filter: EntryFilter;
  /** Without it, the best matches come first. */
  readonly sorting?: Sorting;
}

export interface Table {
  readonly search: Search;
  /** The rows around those in sight. They may answer an earlier search. */
  readonly page?: EntryPage & { readonly search: Search; readonly offset: number };
  /** Positions in the results. A range is selected from the anchor to the cursor. */
  readonly cursor: number;
  readonly anchor: number;
  readonly selected: ReadonlySet<string>;
  /** The name of the form that is open beside the table. */
  readonly opened?: string;
  /** Which part is to take the focus as soon as it is there. */
  readonly focus?: 'search' | 'table' | 'form';
}

const UNSELECTED = { cursor: -1, anchor: 0, selected: new Set<string>() };

export const useTable = create<Table>(() => ({ search: { query: '', filter: {} }, ...UNSELECTED }));

export function resetTable(): void {
  useTable.setState(useTable.getInitialState(), true);
}

export function showDictionary(changes: Partial<Table> = {}): void {
  openDocument(DICTIONARY);
  useTable.setState(changes);
}

export function setSearch(changes: Partial<Search>): void {
  showDictionary({ search: { ...useTable.getState().search, ...changes }, ...UNSELECTED });
}

/** Upwards, then downwards, then not at all. */
export function sortBy(column: SortColumn): void {
  const { sorting } = useTable.getState().search;
  if (sorting?.column !== column) setSearch({ sorting: { column, descending: false } });
  else setSearch({ sorting: sorting.descending ? undefined : { column, descending: true } });
}

async function keysAt(from: number, count: number): Promise<readonly string[]> {
  const { search, page } = useTable.getState();
  const start = from - (page?.offset ?? 0);
  if (page?.search === search && start >= 0 && start + count <= page.rows.length)
    return page.rows.slice(start, start + count).map(({ key }) => key);
  return service.searchKeys(search.query, from, count, search.filter, search.sorting);
}

const inTurn = latestOnly();
let selecting = Promise.resolve();

export type SelectionMode = 'only' | 'extend' | 'toggle' | 'keep';

/** An open form follows the cursor. */
export function moveCursor(cursor: number, mode: SelectionMode): Promise<void> {
  const { search, anchor: old } = useTable.getState();
  const anchor = mode === 'extend' ? old : cursor;
  useTable.setState({ cursor, anchor });
  if (mode === 'keep') return selecting;
  selecting = inTurn(async () => {
    const keys = await keysAt(Math.min(anchor, cursor), Math.abs(anchor - cursor) + 1);
    const { selected: before, opened, search: now } = useTable.getState();
    if (now !== search) return;
    const selected = new Set(mode === 'toggle' ? before : keys);
    if (mode === 'toggle') for (const key of keys) if (!selected.delete(key)) selected.add(key);
    useTable.setState({
      selected,
      opened: opened !== undefined && mode === 'only' ? (keys[0] ?? opened) : opened,
    });
  });
  return selecting;
}

/** After rows have gone: selects the one that has moved up to where the selection began. */
export async function reselect(): Promise<void> {
  const { search, cursor, anchor } = useTable.getState();
  const { total } = await service.searchEntries(search.query, 0, 0, search.filter, search.sorting);
  const position = Math.min(Math.max(0, cursor), anchor, total - 1);
  const keys = await service.searchKeys(
    search.query,
    Math.max(0, position),
    1,
    search.filter,
    search.sorting,
  );
  const { search: now, opened } = useTable.getState();
  if (now === search)
    useTable.setState({
      cursor: position,
      anchor: Math.max(0, position),
      selected: new Set(keys),
      opened: opened && keys[0],
    });
}

export function selectAll(): Promise<void> {
  selecting = inTurn(async () =>
    useTable.setState({ selected: new Set(await keysAt(0, Number.MAX_SAFE_INTEGER)) }),
  );
  return selecting;
}

/** Waits for rows that were selected before they had been fetched. */
export async function selectedKeys(): Promise<string[]> {
  await selecting.catch(() => undefined);
  return [...useTable.getState().selected];
}

export async function openRow(position: number, focus?: Table['focus']): Promise<void> {
  await moveCursor(position, 'only');
  const [opened] = await selectedKeys();
  if (opened !== undefined) useTable.setState({ opened, focus });
}

/** A Japanese word that was searched for in vain is the likeliest new headword. */
export function newEntry(): void {
  const { search, page } = useTable.getState();
  const isWanted = page?.total === 0 && isJapanese(search.query) && !search.query.includes('|');
  showDictionary({ opened: isWanted ? search.query.trim() : '', focus: 'form' });
}
