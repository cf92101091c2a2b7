import { useVirtualizer } from '@tanstack/react-virtual';
import { ArrowDown, ArrowUp, TriangleAlert } from 'lucide-react';
import { type KeyboardEvent, type MouseEvent, type ReactNode, useCallback, useEffect, useRef } from 'react';
import type { SortColumn } from '../../../engine/dictionary/search/column-order';
import type { EntryRow } from '../../../engine/node/dictionary/dictionary-service';
import { isComposing, matchesShortcut } from '../../commands/shortcuts';
import { service } from '../../service/client';
import { useQuery } from '../../service/use-query';
import { attempt } from '../../state/notices';
import { useEntryLanguage } from '../../state/workspace';
import { Button } from '../../widgets/buttons';
import { partOfSpeechName } from '../../widgets/parts-of-speech';
import { translationsOf } from '../entry-diff';
import { useDrafts } from '../form/drafts';
import { OriginMark, UnsavedMark } from '../marks';
import { t } from '../messages';
import { describeFlaw } from '../vocabulary';
import { bulkEdit, copySelection, withdrawSelection } from './bulk-form';
import { moveCursor, newEntry, openRow, selectAll, sortBy, useTable } from './table-state';
import { useFocus } from './use-focus';

// biome-ignore-start lint/a11y: the grid's rows are placed by hand, and it takes the keys for all of them
const ROW_HEIGHT = 26;
/** Rows are fetched in stretches of this many: those in sight, and one stretch on each side. */
const STRETCH = 40;
const COLUMNS: readonly SortColumn[] = ['headword', 'reading', 'pos', 'translation', 'category', 'origin'];

function Heading({ column }: { column: SortColumn }): ReactNode {
  const sorting = useTable(({ search }) => (search.sorting?.column === column ? search.sorting : undefined));
  const Arrow = sorting?.descending ? ArrowDown : ArrowUp;
  return (
    <div role="columnheader" aria-sort={sorting && (sorting.descending ? 'descending' : 'ascending')}>
      <button type="button" title={t('sortBy', { column: t(column) })} onClick={() => sortBy(column)}>
        <span className="clipped">{t(column)}</span>
        {sorting && <Arrow size={12} />}
      </button>
    </div>
  );
}

function Cells({ row }: { row: EntryRow }): ReactNode {
  const { key, entry, flaws } = row;
  const isUnsaved = useDrafts((drafts) => drafts.has(key));
  const target = useEntryLanguage();
  const translations = translationsOf(entry);
  const flawed = flaws.map(describeFlaw).join(' ');
  return (
    <>
      <div role="gridcell" className="row">
        <span className="clipped" lang="ja">
          {entry.headword}
        </span>
        {isUnsaved && <UnsavedMark />}
        {flawed && (
          <TriangleAlert size={13} className="warning" role="img" aria-label={flawed}>
            <title>{flawed}</title>
          </TriangleAlert>
        )}
      </div>
      <div role="gridcell" className="clipped muted" lang="ja">
        {entry.reading}
      </div>
      <div role="gridcell" className="clipped muted">
        {partOfSpeechName(entry.pos)}
      </div>
      <div role="gridcell" className="clipped" lang={target} title={translations}>
        {translations}
      </div>
      <div role="gridcell" className="clipped muted">
        {entry.senses[0]?.category}
      </div>
      <div role="gridcell" className="row">
        <OriginMark row={row} />
      </div>
    </>
  );
}

function Row({ position }: { position: number }): ReactNode {
  const row = useTable(({ page }) => page?.rows[position - page.offset]);
  const isSelected = useTable(({ selected }) => row !== undefined && selected.has(row.key));
  const isCursor = useTable(({ cursor }) => cursor === position);

  function choose({ shiftKey, ctrlKey, metaKey }: MouseEvent): Promise<void> {
    if (shiftKey) return moveCursor(position, 'extend');
    return ctrlKey || metaKey ? moveCursor(position, 'toggle') : openRow(position);
  }

  return (
    <div
      role="row"
      id={`entry-row-${position}`}
      aria-rowindex={position + 2}
      aria-selected={isSelected}
      data-cursor={isCursor || undefined}
      data-origin={row?.origin}
      style={{ top: (position + 1) * ROW_HEIGHT }}
      onClick={(event) => attempt(() => choose(event))}
    >
      {row ? <Cells row={row} /> : <div role="gridcell" />}
    </div>
  );
}

function actionFor(
  { nativeEvent: event }: KeyboardEvent,
  total: number,
  inSight: number,
): (() => unknown) | undefined {
  const { cursor } = useTable.getState();
  const holdsModifier = event.ctrlKey || event.metaKey;
  const step = { ArrowDown: 1, ArrowUp: -1, PageDown: inSight, PageUp: -inSight, Home: -total, End: total }[
    event.key
  ];
  if (step !== undefined && total > 0 && !event.altKey) {
    const mode = event.shiftKey ? 'extend' : holdsModifier && Math.abs(step) === 1 ? 'keep' : 'only';
    return () => moveCursor(Math.max(0, Math.min(total - 1, cursor + step)), mode);
  }
  if (event.key === ' ') return () => moveCursor(Math.max(0, cursor), 'toggle');
  const actions: Record<string, () => unknown> = {
    Enter: () => (useTable.getState().selected.size > 1 ? bulkEdit() : openRow(Math.max(0, cursor), 'form')),
    Escape: () =>
      useTable.setState(({ opened }) => (opened === undefined ? { focus: 'search' } : { opened: undefined })),
    Delete: withdrawSelection,
    'Mod+Backspace': withdrawSelection,
    'Mod+A': selectAll,
    'Mod+C': copySelection,
  };
  return Object.entries(actions).find(([shortcut]) => matchesShortcut(event, shortcut))?.[1];
}

export function EntryTable(): ReactNode {
  const search = useTable((table) => table.search);
  const total = useTable(({ page }) => page?.total);
  const cursor = useTable((table) => table.cursor);
  const grid = useFocus<HTMLDivElement>('table');
  const virtualizer = useVirtualizer({
    count: total ?? 0,
    getScrollElement: () => grid.current,
    estimateSize: () => ROW_HEIGHT,
    paddingStart: ROW_HEIGHT,
    scrollPaddingStart: ROW_HEIGHT,
    overscan: 4,
  });
  const items = virtualizer.getVirtualItems();
  const offset = Math.max(0, Math.floor((items[0]?.index ?? 0) / STRETCH) - 1) * STRETCH;
  const limit = (Math.ceil(items.length / STRETCH) + 3) * STRETCH;
  const { failure } = useQuery(
    useCallback(async () => {
      const page = await service.searchEntries(search.query, offset, limit, search.filter, search.sorting);
      useTable.setState({ page: { ...page, search, offset } });
    }, [search, offset, limit]),
  );

  const height = virtualizer.scrollRect?.height;
  const shown = useRef(search);
  useEffect(() => {
    if (shown.current !== search) virtualizer.scrollToOffset(0);
    else if (cursor >= 0 && height) virtualizer.scrollToIndex(cursor);
    shown.current = search;
  }, [virtualizer, search, cursor, height]);

  function onKeyDown(event: KeyboardEvent): void {
    const action = actionFor(event, total ?? 0, Math.max(1, Math.floor((height ?? 0) / ROW_HEIGHT) - 2));
    if (!action || event.target !== event.currentTarget || isComposing(event.nativeEvent)) return;
    event.preventDefault();
    void attempt(action);
  }

  return (
    <div className="column entry-results" data-empty={!total || undefined}>
      <div
        ref={grid}
        role="grid"
        className="entry-table scroll"
        tabIndex={0}
        aria-label={t('entries')}
        aria-multiselectable
        aria-rowcount={(total ?? 0) + 1}
        aria-activedescendant={
          items.some(({ index }) => index === cursor) ? `entry-row-${cursor}` : undefined
        }
        onKeyDown={onKeyDown}
      >
        <div role="rowgroup" style={{ height: virtualizer.getTotalSize() }}>
          <div role="row" aria-rowindex={1} className="caption">
            {COLUMNS.map((column) => (
              <Heading key={column} column={column} />
            ))}
          </div>
          {items.map(({ index }) => (
            <Row key={index} position={index} />
          ))}
        </div>
      </div>
      {failure && (
        <p className="banner" role="alert">
          {failure}
        </p>
      )}
      {!total && (
        <div className="empty">
          {t(total === 0 ? 'noEntries' : 'indexing')}
          {total === 0 && <Button onClick={newEntry}>{t('startEntry')}</Button>}
        </div>
      )}
    </div>
  );
}
// biome-ignore-end lint/a11y: the grid ends here
