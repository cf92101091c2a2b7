import './dictionary.css';
import { ListChecks, Plus } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { isComposing } from '../../commands/shortcuts';
import { importFile, importText } from '../../exchange/import-dialog';
import { UndoButtons } from '../../history/undo';
import { attempt } from '../../state/notices';
import { Button, IconButton } from '../../widgets/buttons';
import { isDialogOpen } from '../../widgets/dialogs';
import { SearchField } from '../../widgets/fields';
import { ConflictBanner } from '../conflicts/conflict-banner';
import { EntryForm } from '../form/entry-form';
import { t } from '../messages';
import { bulkEdit } from './bulk-form';
import { EntryTable } from './entry-table';
import { moveCursor, newEntry, openRow, setSearch, useTable } from './table-state';
import { useFocus } from './use-focus';

/** From this width on, the form stands beside the table and not under it. */
const WIDE = 980;

function SearchBar(): ReactNode {
  const query = useTable(({ search }) => search.query);
  const field = useFocus<HTMLInputElement>('search');
  useEffect(() => {
    if (field.current && field.current.value !== query) field.current.value = query;
  }, [field, query]);

  function onKeyDown(event: KeyboardEvent): void {
    if (isComposing(event.nativeEvent) || !['Enter', 'ArrowDown'].includes(event.key)) return;
    event.preventDefault();
    if (event.key === 'ArrowDown') useTable.setState({ focus: 'table' });
    void attempt(() => (event.key === 'Enter' ? openRow(0, 'form') : moveCursor(0, 'only')));
  }

  return (
    <div className="toolbar">
      <SearchField
        ref={field}
        label={t('search')}
        placeholder={t('searchHint')}
        onSearch={(text) => text !== query && setSearch({ query: text })}
        onKeyDown={onKeyDown}
      />
      <UndoButtons />
      <Button onClick={newEntry}>
        <Plus size={14} />
        {t('newEntry')}
      </Button>
    </div>
  );
}

function Tally(): ReactNode {
  const total = useTable(({ page }) => page?.total);
  const selected = useTable((table) => table.selected.size);
  const isFiltered = useTable(({ search }) =>
    Object.values(search.filter).some((value) => value !== undefined),
  );
  return (
    <div className="row entry-tally muted">
      <span role="status">{total !== undefined && t('count', { count: total })}</span>
      {isFiltered && (
        <button type="button" className="link" onClick={() => setSearch({ filter: {} })}>
          {t('clearFilters')}
        </button>
      )}
      <span className="spacer" />
      {selected > 1 && t('selected', { count: selected })}
      <IconButton
        icon={ListChecks}
        label={t('bulkTitle')}
        disabled={selected === 0}
        onClick={() => attempt(bulkEdit)}
      />
    </div>
  );
}

/** Cells that are pasted on the table, or in the search field, are imported. A pasted word is searched for. */
function importPasted(event: ClipboardEvent): void {
  const { activeElement } = document;
  const text = event.clipboardData?.getData('text/plain') ?? '';
  const isCells = /\S[^\S\n]*\t\s*\S/.test(text);
  if (
    isDialogOpen() ||
    !activeElement?.matches(isCells ? '.entry-table, .desk [type=search]' : '.entry-table')
  )
    return;
  event.preventDefault();
  if (isCells || text.trim().includes('\n')) void importText(text);
  else setSearch({ query: text.trim() });
}

export function DictionaryDocument(): ReactNode {
  const opened = useTable((table) => table.opened);
  const desk = useRef<HTMLDivElement>(null);
  const [isWide, setWide] = useState(false);
  useEffect(() => {
    const observer = new ResizeObserver(([seen]) => setWide((seen?.contentRect.width ?? 0) >= WIDE));
    if (desk.current) observer.observe(desk.current);
    document.addEventListener('paste', importPasted);
    return () => {
      observer.disconnect();
      document.removeEventListener('paste', importPasted);
    };
  }, []);

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the Import command does the same
    <div
      ref={desk}
      className="column desk"
      onDragOver={(event) => event.dataTransfer.types.includes('Files') && event.preventDefault()}
      onDrop={(event) => {
        const [file] = event.dataTransfer.files;
        if (!file) return;
        event.preventDefault();
        void importFile(file);
      }}
    >
      <SearchBar />
      <ConflictBanner />
      <Group orientation={isWide ? 'horizontal' : 'vertical'}>
        <Panel id="table" minSize={110}>
          <div className="column">
            <EntryTable />
            <Tally />
          </div>
        </Panel>
        {opened !== undefined && <Separator className="separator" aria-label={t('resize')} />}
        {opened !== undefined && (
          <Panel id="form" defaultSize={isWide ? '50%' : '67%'} minSize={160}>
            <EntryForm name={opened} isBesideTable />
          </Panel>
        )}
      </Group>
    </div>
  );
}
