import { create } from 'zustand';
import type { Guessable } from '../../../engine/dictionary/guessing/guess-entry';
import type { Entry } from '../../../engine/lexicon/entry';
import { service } from '../../service/client';
import { attempt } from '../../state/notices';
import { useWorkspace } from '../../state/workspace';
import { isAlike, isJapanese, type Sheet, toSheet } from './sheet';

/**
 * Unsaved entries. Each goes by a name: the key of a stored entry, or for a new one the word that it
 * was started with. The service has a copy of every keystroke, so nothing needs asking on the way out.
 */

export interface Draft {
  readonly sheet: Sheet;
  /** The fields that follow the engine's guess until something is typed in them. */
  readonly guessing: readonly Guessable[];
  /** The stored entry when the editing began. */
  readonly base?: Entry;
  /** Why the last save failed. */
  readonly failure?: string;
}

interface Steps {
  readonly undo: (Draft | undefined)[];
  readonly redo: (Draft | undefined)[];
  /** Typing on in one field is one step. */
  field?: unknown;
  /** How many saved changes were undone after the last of these, and so are redone before them. */
  beyond?: number;
}

export const useDrafts = create<ReadonlyMap<string, Draft>>(() => new Map());
const steps = new Map<string, Steps>();

export function draftOf(name: string): Draft | undefined {
  return useDrafts.getState().get(name);
}

export function headwordOf(name: string): string {
  return name.split('|')[0] ?? '';
}

export function startDraft(name: string, base: Entry | undefined): Draft {
  if (base) return { sheet: toSheet(base), guessing: [], base };
  const word = headwordOf(name);
  // Backwards, the word that a sentence lacks is an entry's translation.
  const isTranslation = useWorkspace.getState()?.direction.reversed && word === name && !isJapanese(word);
  const [headword, translation] = isTranslation ? ['', word] : [word, ''];
  const sheet = toSheet({ headword, pos: 'noun', senses: [{ translation }] });
  return { sheet, guessing: ['reading', 'pos', 'conjugation', 'frame'] };
}

export function setDraft(name: string, draft: Draft | undefined): void {
  const drafts = new Map(useDrafts.getState());
  if (draft) drafts.set(name, draft);
  else drafts.delete(name);
  useDrafts.setState(drafts, true);
  const folder = useWorkspace.getState()?.folder ?? '';
  void attempt(() =>
    service.keepEntryDraft(folder, name, draft && JSON.stringify({ ...draft, failure: undefined })),
  );
}

/** As a step that can be undone. Without a draft, discards the edits. */
export function editDraft(name: string, draft: Draft | undefined, field?: unknown): void {
  const { undo = [], field: last } = steps.get(name) ?? {};
  if (field === undefined || field !== last) undo.push(draftOf(name));
  steps.set(name, { undo, redo: [], field });
  setDraft(name, draft?.base && isAlike(draft.sheet, toSheet(draft.base)) ? undefined : draft);
}

/** False where there is no step in that direction. */
export function stepDraft(name: string, direction: 'undo' | 'redo'): boolean {
  const kept = steps.get(name) ?? { undo: [], redo: [] };
  const { beyond = 0 } = kept;
  // A draft from an earlier launch is one step.
  const hasStep =
    direction === 'undo' ? kept.undo.length > 0 || draftOf(name) : kept.redo.length > 0 && beyond === 0;
  if (!hasStep) {
    kept.beyond = Math.max(0, beyond + (direction === 'undo' ? 1 : -1));
    return false;
  }
  kept[direction === 'undo' ? 'redo' : 'undo'].push(draftOf(name));
  steps.set(name, { ...kept, field: undefined });
  setDraft(name, kept[direction].pop());
  return true;
}

export function forgetSteps(name: string): void {
  steps.delete(name);
}

export async function loadDrafts(folder: string): Promise<void> {
  steps.clear();
  useDrafts.setState(new Map(), true);
  const kept = (await service.entryDrafts(folder)).map(([name, text]): [string, Draft] => [
    name,
    JSON.parse(text),
  ]);
  if (useWorkspace.getState()?.folder === folder)
    useDrafts.setState((typed) => new Map([...kept, ...typed]), true);
}
