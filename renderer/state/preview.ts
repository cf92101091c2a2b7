import { create } from 'zustand';
import type { WorkspaceState } from '../../engine/node/service/service';
import type { Choice, SenseChoice, Translation } from '../../engine/trace/trace';
import { service } from '../service/client';
import { latestOnly } from '../service/latest-only';
import { messageOf } from './notices';
import { recall, remember } from './remembered';
import { useWorkspace } from './workspace';

export interface Preview {
  /** The line to translate: what was typed, as of the last finished composition. */
  readonly source: string;
  /** May lag behind `source` and the ruleset by one call. */
  readonly translation?: Translation;
  /** The index of the sentence that the stages draw. */
  readonly sentence: number;
  /** The homonyms of `source` that the user has settled. */
  readonly choices: readonly Choice[];
  /** The user's corrections to the analysis of `source`. */
  readonly corrections: readonly string[];
  readonly failure?: string;
}

export const usePreview = create<Preview>(() => ({ source: '', sentence: 0, choices: [], corrections: [] }));

/**
 * The preview as of the last frame. What is slow to draw follows this one, so that a new translation
 * is painted first.
 */
export const usePainted = create<Pick<Preview, 'translation' | 'sentence'>>(() => ({ sentence: 0 }));

/** All that a translation depends on. */
type Question = Pick<Preview, 'source' | 'choices' | 'corrections'> & { readonly revision: number };

const run = latestOnly();
let answered: Question | undefined;
/** An edit that has gone to the service since the last question did, and the revision that it will make. */
let editAhead: Promise<number> | undefined;

/** A line break becomes a space, which keeps every offset. */
export function asOneLine(text: string): string {
  return text.replace(/[\r\n]/g, ' ');
}

function isAnswered({ source, choices, corrections, revision }: Question): boolean {
  return (
    answered?.source === source &&
    answered.choices === choices &&
    answered.corrections === corrections &&
    answered.revision >= revision
  );
}

async function translate(): Promise<void> {
  const { source, choices, corrections } = usePreview.getState();
  const question = { source, choices, corrections, revision: useWorkspace.getState()?.revision ?? 0 };
  const edit = editAhead;
  if (!edit && isAnswered(question)) return;
  editAhead = answered = undefined;
  const translation = await service.translate(asOneLine(source), choices, corrections);
  usePreview.setState(({ sentence }) => ({
    translation,
    sentence: Math.max(0, Math.min(sentence, translation.sentences.length - 1)),
    failure: undefined,
  }));
  answered = { ...question, revision: Math.max(question.revision, (await edit) ?? 0) };
}

export function refreshPreview(): void {
  run(translate).catch((error) => usePreview.setState({ translation: undefined, failure: messageOf(error) }));
}

/** The service takes calls in order, so the question goes straight after the edit, without waiting for its news. */
export function previewEdit(edited: Promise<WorkspaceState>): void {
  editAhead = edited.then(
    ({ revision }) => revision,
    () => 0,
  );
  refreshPreview();
}

/** Settles the word that starts at an offset of the source; without a sense, leaves it to the rules again. */
export function chooseSense(start: number, sense: SenseChoice | undefined): void {
  const others = usePreview.getState().choices.filter((choice) => choice.start !== start);
  usePreview.setState({
    choices: sense ? [...others, { start, entry: sense.entry, sense: sense.index }] : others,
  });
  refreshPreview();
}

/** A choice lasts while the text up to its word stays the same, and corrections while all of it does. */
export function setSource(source: string, corrections?: readonly string[]): void {
  usePreview.setState((before) => ({
    source,
    corrections: corrections ?? (source === before.source ? before.corrections : []),
    choices: before.choices.filter(({ start }) => source.startsWith(before.source.slice(0, start + 1))),
  }));
  refreshPreview();
  const workspace = useWorkspace.getState();
  if (workspace) remember(sourceKey(workspace), { source });
}

/** A page that is loaded again may find the ruleset swapped, so each direction has its own sentence. */
function sourceKey({ folder, direction }: WorkspaceState): string {
  return `${direction.swapped ? 'swapped preview' : 'preview'} ${folder}`;
}

function followFrames(): void {
  let isDue = false;
  function catchUp(): void {
    isDue = false;
    const { translation, sentence } = usePreview.getState();
    usePainted.setState({ translation, sentence });
  }
  usePreview.subscribe(({ translation, sentence }, before) => {
    if (isDue || (translation === before.translation && sentence === before.sentence)) return;
    isDue = true;
    requestAnimationFrame(() => setTimeout(catchUp));
  });
}

export function startPreview(): void {
  followFrames();
  useWorkspace.subscribe((workspace, before) => {
    if (!workspace) return;
    const typedWhileLoading = !before && usePreview.getState().source !== '';
    if (workspace.folder !== before?.folder && !typedWhileLoading) {
      const source = recall<Preview>(sourceKey(workspace)).source || workspace.sample;
      usePreview.setState({ source, sentence: 0, choices: [], corrections: [] });
    }
    refreshPreview();
  });
}
