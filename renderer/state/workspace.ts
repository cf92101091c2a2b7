import { create } from 'zustand';
import type { RuleFileSummary, WorkspaceState } from '../../engine/node/service/service';
import { onServiceEvent, service } from '../service/client';
import { messageOf } from './notices';

/** The service's last word on the open ruleset; nothing until it has loaded. */
export const useWorkspace = create<WorkspaceState | undefined>(() => undefined);

/** Why the ruleset asked for at launch could not be opened. */
export const useOpeningFailure = create<string | undefined>(() => undefined);

/** Keeps the old value when the new one says the same, so that a keystroke does not redraw it. */
function stable<Value>(old: Value | undefined, fresh: Value): Value {
  return old && JSON.stringify(old) === JSON.stringify(fresh) ? old : fresh;
}

function adopt(state: WorkspaceState): void {
  const old = useWorkspace.getState();
  if (old && state.revision <= old.revision) return;
  const kept = {
    files: stable(old?.files, state.files),
    problems: stable(old?.problems, state.problems),
    direction: stable(old?.direction, state.direction),
  };
  useWorkspace.setState({ ...state, ...kept }, true);
}

export function followWorkspace(): void {
  onServiceEvent('changed', adopt);
  service.state().then(adopt, (error) => useOpeningFailure.setState(messageOf(error), true));
}

/** Calls the listener for the first ruleset, and whenever another is opened. */
export function onRulesetOpened(listener: (workspace: WorkspaceState) => void): void {
  useWorkspace.subscribe((workspace, before) => {
    if (workspace && workspace.folder !== before?.folder) listener(workspace);
  });
}

export function summaryOf(file: string, workspace = useWorkspace.getState()): RuleFileSummary | undefined {
  return workspace?.files.find((summary) => summary.file === file);
}

export function firstOwnRuleFile(): RuleFileSummary | undefined {
  return useWorkspace.getState()?.files.find(({ origin, isSuite }) => origin === 'own' && !isSuite);
}

export function unsavedFiles(): RuleFileSummary[] {
  return useWorkspace.getState()?.files.filter(({ unsaved }) => unsaved) ?? [];
}

/** The language that entries are translated into, whichever way the ruleset runs. */
export function useEntryLanguage(): string | undefined {
  return useWorkspace((workspace) => (workspace?.direction.reversed ? workspace.source : workspace?.target));
}
