import './entry-form.css';
import { Maximize2, X } from 'lucide-react';
import type { KeyboardEvent, ReactNode } from 'react';
import { isComposing } from '../../commands/shortcuts';
import { showHistory } from '../../history/state';
import type { DocumentProps } from '../../registry';
import { service } from '../../service/client';
import { openEntry } from '../../state/layout';
import { attempt, notify } from '../../state/notices';
import { Button, IconButton } from '../../widgets/buttons';
import { OriginMark } from '../marks';
import { t } from '../messages';
import { showDictionary, useTable } from '../table/table-state';
import { useVocabulary } from '../vocabulary';
import { editDraft } from './drafts';
import { type Editing, renameForm, saveDraft, useEditing } from './editing';
import { EntryTests } from './entry-tests';
import { Senses } from './sense-fields';
import { SaveFailure, Warnings } from './warnings';
import { HeadFields, OtherFields } from './word-fields';

const REMOVALS = { own: 'delete', overridden: 'revert', inherited: 'hide', hidden: 'unhide' } as const;

/** Whether this is an Enter that saves. One that ends a composition must not submit the form either. */
export function takeEnter(event: KeyboardEvent): boolean {
  const isInField = event.target instanceof HTMLInputElement;
  if (event.key !== 'Enter' || !(isInField || event.ctrlKey || event.metaKey)) return false;
  event.preventDefault();
  return !isComposing(event.nativeEvent);
}

function Actions({
  editing: { name, row, isUnsaved },
  children,
}: {
  editing: Editing;
  children: ReactNode;
}): ReactNode {
  async function remove(removal: (typeof REMOVALS)[keyof typeof REMOVALS]): Promise<void> {
    await service.deleteEntry(name);
    notify(t(`did-${removal}`, { word: row?.entry.headword ?? '' }));
    if (removal !== 'delete') return;
    renameForm(name, undefined);
    useTable.setState({ focus: 'table' });
  }
  return (
    <div className="toolbar entry-actions">
      {row ? <OriginMark row={row} /> : <span className="badge accent">{t('new')}</span>}
      <span className="spacer" />
      {row && (
        <>
          <Button tone="quiet" onClick={() => showHistory(row.entry.headword)}>
            {t('entryHistory')}
          </Button>
          <Button tone="quiet" onClick={() => attempt(() => remove(REMOVALS[row.origin]))}>
            {t(REMOVALS[row.origin])}
          </Button>
        </>
      )}
      {isUnsaved && (
        <Button tone="quiet" onClick={() => editDraft(name, undefined)}>
          {t('discard')}
        </Button>
      )}
      <Button
        type="submit"
        tone={isUnsaved || !row ? 'primary' : 'plain'}
        aria-disabled={!isUnsaved && !!row}
      >
        {t('save')}
      </Button>
      {children}
    </div>
  );
}

export function EntryForm({ name, isBesideTable }: DocumentProps & { isBesideTable?: boolean }): ReactNode {
  const editing = useEditing(name);
  const vocabulary = useVocabulary();
  if (!editing) return <div className="column" />;

  async function save(andStartAnother: boolean): Promise<void> {
    const isSaved = editing?.row && !editing.isUnsaved ? true : await saveDraft(name);
    if (isSaved && andStartAnother) showDictionary({ opened: '', focus: 'form' });
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (takeEnter(event)) void save(event.ctrlKey || event.metaKey);
    if (event.key === 'Escape' && isBesideTable && !isComposing(event.nativeEvent))
      useTable.setState({ focus: 'table' });
  }

  return (
    <form
      className="column entry-form"
      aria-label={t('entry')}
      onKeyDown={onKeyDown}
      onSubmit={(event) => {
        event.preventDefault();
        void save(false);
      }}
      {...editing.composition}
    >
      <div className="scroll entry-fields">
        <HeadFields editing={editing} vocabulary={vocabulary} />
        <Warnings editing={editing} />
        <Senses editing={editing} vocabulary={vocabulary} />
        <OtherFields editing={editing} />
        {editing.row && <EntryTests key={name} editing={editing} />}
      </div>
      <SaveFailure editing={editing} />
      <Actions editing={editing}>
        {isBesideTable && (
          <>
            <IconButton icon={Maximize2} label={t('ownTab')} onClick={() => openEntry(name)} />
            <IconButton
              icon={X}
              label={t('closeForm')}
              onClick={() => useTable.setState({ opened: undefined, focus: 'table' })}
            />
          </>
        )}
      </Actions>
    </form>
  );
}
