import { type CompositionEventHandler, useCallback, useEffect, useMemo, useRef, useState } from 'react';
import { create } from 'zustand';
import type { Guessable } from '../../../engine/dictionary/guessing/guess-entry';
import type { EntryRow, Inspection } from '../../../engine/node/dictionary/dictionary-service';
import { service } from '../../service/client';
import { useQuery } from '../../service/use-query';
import { ENTRY, useLayout } from '../../state/layout';
import { attempt, messageOf } from '../../state/notices';
import { useWorkspace } from '../../state/workspace';
import { t } from '../messages';
import { useTable } from '../table/table-state';
import { type Draft, draftOf, editDraft, forgetSteps, setDraft, startDraft, useDrafts } from './drafts';
import { type Sheet, toEntry, withoutBlankSenses } from './sheet';

/** By the name of a form, the entry that is stored under it, once that is known. */
export const useStoredRows = create<ReadonlyMap<string, EntryRow | undefined>>(() => new Map());

function noteRow(name: string, row: EntryRow | undefined): void {
  useStoredRows.setState((rows) => new Map(rows).set(name, row), true);
}

/** Whatever shows the entry goes on showing it under its new name, or closes. */
export function renameForm(name: string, newName: string | undefined): void {
  if (name === newName) return;
  if (useTable.getState().opened === name) useTable.setState({ opened: newName });
  const { documents, active } = useLayout.getState();
  const [old, existing] = [name, newName].map((wanted) =>
    documents.find((document) => document.kind === ENTRY && document.name === wanted),
  );
  if (!old) return;
  const successor = newName === undefined ? undefined : (existing ?? { kind: ENTRY, name: newName });
  const kept = documents.flatMap((document) =>
    document !== old ? document : existing ? [] : (successor ?? []),
  );
  useLayout.setState({ documents: kept, active: active === old ? (successor ?? kept.at(-1)) : active });
}

const saves = new Map<string, Promise<EntryRow | undefined>>();

async function save(name: string): Promise<EntryRow | undefined> {
  const stored = useStoredRows.getState().get(name);
  const draft = draftOf(name) ?? startDraft(name, stored?.entry);
  const { folder } = useWorkspace.getState() ?? {};
  try {
    const typed = withoutBlankSenses(toEntry(draft.sheet));
    if (typed.headword === '') throw new Error(t('needsHeadword'));
    const { entry } =
      draft.guessing.length > 0 ? await service.inspectEntry(typed, draft.guessing) : { entry: typed };
    if (useWorkspace.getState()?.folder !== folder) return undefined;
    const row = await service.saveEntry({ ...entry, hidden: undefined }, draft.base ? name : '');
    if (useWorkspace.getState()?.folder !== folder) return row;
    // What was typed while the save was under way is still unsaved.
    const latest = draftOf(name);
    noteRow(row.key, row);
    forgetSteps(name);
    setDraft(name, undefined);
    if (latest && latest.sheet !== draft.sheet)
      setDraft(row.key, { ...latest, base: row.entry, failure: undefined });
    renameForm(name, row.key);
    return row;
  } catch (error) {
    if (useWorkspace.getState()?.folder === folder)
      setDraft(name, { ...(draftOf(name) ?? draft), failure: messageOf(error) });
    return undefined;
  }
}

/** A failure stays with the draft, and resolves to nothing. A second press joins the save that is under way. */
export function saveDraft(name: string): Promise<EntryRow | undefined> {
  const saving = saves.get(name) ?? save(name).finally(() => saves.delete(name));
  saves.set(name, saving);
  return saving;
}

export interface Editing {
  readonly name: string;
  readonly row?: EntryRow;
  readonly draft: Draft;
  readonly isUnsaved: boolean;
  /** The draft's sheet with the guesses filled in. */
  readonly sheet: Sheet;
  /** May lag behind the typing. */
  readonly inspection?: Inspection;
  /** `settles` is a field that is not to be guessed from now on. */
  change(changes: Partial<Sheet>, settles?: Guessable): void;
  /** For the form, so that guesses and warnings wait for an input method. */
  readonly composition: Record<'onCompositionStart' | 'onCompositionEnd', CompositionEventHandler>;
}

function withGuesses({ sheet, guessing }: Draft, { entry }: Inspection): Sheet {
  return {
    ...sheet,
    ...(guessing.includes('reading') && { reading: entry.reading ?? '' }),
    ...(guessing.includes('pos') && { pos: entry.pos }),
    ...(guessing.includes('conjugation') && { conjugation: entry.conjugation ?? '' }),
  };
}

/** Nothing until the stored entry is known. */
export function useEditing(name: string): Editing | undefined {
  const revision = useWorkspace((workspace) => workspace?.revision);
  useEffect(() => {
    if (revision !== undefined) void attempt(async () => noteRow(name, await service.getEntry(name)));
  }, [name, revision]);
  const rows = useStoredRows();
  // Until the answer comes, the table's row keeps the form from blinking as it follows the cursor.
  const listed = useTable(({ page }) => page?.rows.find(({ key }) => key === name));
  const row = rows.has(name) ? rows.get(name) : listed;
  const unsaved = useDrafts((drafts) => drafts.get(name));
  const draft = useMemo(() => unsaved ?? startDraft(name, row?.entry), [unsaved, name, row]);

  const [isComposing, setComposing] = useState(false);
  const settled = useRef(draft);
  if (!isComposing) settled.current = draft;
  const inspected = settled.current;
  const { value } = useQuery(
    useCallback(async () => {
      const { sheet, guessing, base } = inspected;
      return { name, ...(await service.inspectEntry(toEntry(sheet), guessing, base && name)) };
    }, [name, inspected]),
  );
  if (!row && !rows.has(name)) return undefined;
  const inspection = value?.name === name ? value : undefined;

  function change(changes: Partial<Sheet>, settles?: Guessable): void {
    const guessing = draft.guessing.filter((field) => field !== settles);
    // Another part of speech conjugates in another way.
    if (settles === 'pos' && !guessing.includes('conjugation')) guessing.push('conjugation');
    const { activeElement } = document;
    const field = activeElement?.matches('input, textarea') ? activeElement : undefined;
    editDraft(name, { ...draft, sheet: { ...draft.sheet, ...changes }, guessing }, field);
  }

  return {
    name,
    row,
    draft,
    isUnsaved: unsaved !== undefined,
    sheet: inspection ? withGuesses(draft, inspection) : draft.sheet,
    inspection,
    change,
    composition: {
      onCompositionStart: () => setComposing(true),
      onCompositionEnd: () => setComposing(false),
    },
  };
}
