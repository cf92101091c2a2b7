import type { ReactNode } from 'react';
import { refreshMenus } from '../commands/command-input';
import { HISTORY } from '../history/state';
import { reverse, undoKeys } from '../history/undo';
import type { DocumentProps, Feature } from '../registry';
import { service } from '../service/client';
import { DICTIONARY, ENTRY, showSideTab, useLayout } from '../state/layout';
import { attempt } from '../state/notices';
import { usePreview } from '../state/preview';
import { onRulesetOpened } from '../state/workspace';
import { draftOf, headwordOf, loadDrafts, stepDraft, useDrafts } from './form/drafts';
import { saveDraft, useStoredRows } from './form/editing';
import { EntryForm } from './form/entry-form';
import { UnsavedMark } from './marks';
import { t } from './messages';
import { Homonyms } from './preview/homonyms';
import { addWord, QuickEntry } from './preview/quick-entry';
import { bulkEdit } from './table/bulk-form';
import { DictionaryDocument } from './table/dictionary-document';
import { SidePanel } from './table/side-panel';
import { newEntry, resetTable, showDictionary, useTable } from './table/table-state';

/** The index is built this long after a ruleset opens, so that it is ready for the first search. */
const INDEXING_DELAY_MILLISECONDS = 5000;

function activeKind(): string | undefined {
  return useLayout.getState().active?.kind;
}

/** The name of the entry form in the main area. */
function activeForm(): string | undefined {
  const { active } = useLayout.getState();
  if (active?.kind === ENTRY) return active.name;
  return active?.kind === DICTIONARY ? useTable.getState().opened : undefined;
}

function isInForm(): boolean {
  return Boolean(document.activeElement?.closest('.entry-form'));
}

/** Text that is typed outside an entry form has an undo of its own. */
function ownsHistory(): boolean {
  const isTyping = document.activeElement?.matches('textarea, input:not([type=checkbox])') && !isInForm();
  return [DICTIONARY, ENTRY, HISTORY].includes(activeKind() ?? '') && !isTyping;
}

/** Unsaved edits in the open form are undone first, and then saved changes. */
function history(direction: 'undo' | 'redo'): boolean {
  if (!ownsHistory()) return false;
  const name = activeForm();
  if (name === undefined || !stepDraft(name, direction)) void attempt(() => reverse(direction));
  return true;
}

function search(): void {
  showSideTab(DICTIONARY);
  showDictionary({ focus: 'search' });
}

function EntryBadge({ name }: DocumentProps): ReactNode {
  return useDrafts((drafts) => drafts.has(name)) && <UnsavedMark />;
}

function UnsavedCount(): ReactNode {
  const count = useDrafts((drafts) => drafts.size);
  return (
    count > 0 && (
      <button type="button" className="button quiet warning" onClick={() => showSideTab(DICTIONARY)}>
        {t('unsavedCount', { count })}
      </button>
    )
  );
}

function start(): void {
  onRulesetOpened(({ folder }) => {
    resetTable();
    addWord(undefined);
    useStoredRows.setState(new Map(), true);
    void attempt(() => loadDrafts(folder));
    setTimeout(() => service.searchKeys('', 0, 0).catch(() => undefined), INDEXING_DELAY_MILLISECONDS);
  });
  useLayout.subscribe(({ sideTab, documents }, before) => {
    // A ruleset that opens brings its own tabs.
    if (sideTab === DICTIONARY && before.sideTab !== DICTIONARY && documents === before.documents)
      showDictionary();
  });
  for (const store of [useDrafts, useTable]) store.subscribe(refreshMenus);
}

export const dictionary: Feature = {
  start,
  sideTabs: [{ id: DICTIONARY, title: t('dictionary'), View: SidePanel }],
  documents: [
    { kind: DICTIONARY, title: () => t('dictionary'), View: DictionaryDocument, history },
    {
      kind: ENTRY,
      title: (name) => headwordOf(name) || t('newEntry'),
      View: EntryForm,
      Badge: EntryBadge,
      history,
    },
  ],
  insets: [
    { id: 'quick-entry', at: 'under-translation', View: QuickEntry },
    { id: 'homonyms', at: 'under-translation', View: Homonyms },
    { id: 'unsaved-entries', at: 'status-bar', View: UnsavedCount },
  ],
  commands: [
    {
      id: 'view.dictionary',
      title: t('dictionary'),
      menu: 'view',
      group: 1,
      shortcut: 'Mod+Shift+D',
      run: search,
    },
    {
      id: 'dictionary.find',
      title: t('search'),
      shortcut: 'Mod+F',
      enabled: () => activeKind() === DICTIONARY,
      run: () => showDictionary({ focus: 'search' }),
    },
    {
      id: 'dictionary.new',
      title: t('newCommand'),
      menu: 'edit',
      group: 6,
      shortcut: 'Mod+Shift+A',
      browserShortcut: 'Alt+A',
      run: newEntry,
    },
    {
      id: 'dictionary.save',
      title: t('saveCommand'),
      menu: 'file',
      group: 2,
      shortcut: 'Mod+S',
      enabled: () => draftOf(activeForm() ?? '\0') !== undefined,
      run: () => saveDraft(activeForm() ?? ''),
    },
    {
      id: 'dictionary.bulk',
      title: t('bulkCommand'),
      menu: 'edit',
      group: 6,
      enabled: () => activeKind() === DICTIONARY && useTable.getState().selected.size > 0,
      run: () => bulkEdit(),
    },
    {
      id: 'dictionary.addUnknown',
      title: t('addUnknown'),
      menu: 'translate',
      group: 2,
      shortcut: 'Mod+U',
      enabled: () => Boolean(usePreview.getState().translation?.unknown.length),
      run: () => addWord(usePreview.getState().translation?.unknown[0]),
    },
    ...undoKeys(DICTIONARY, ownsHistory, history),
  ],
};
