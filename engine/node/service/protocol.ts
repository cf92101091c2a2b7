import type { Locale } from '../../locale/catalogue';
import type { Draft } from './drafts';
import type { WorkspaceState } from './service';

/** What passes between the host and the service's worker thread. */

export interface WorkerSettings {
  readonly dataFolder: string;
  /** The ruleset to open; without one, the last that was open. */
  readonly folder?: string;
  /** The last revision reported, so that revisions go on growing after a restart. */
  readonly revision: number;
  /** Holds for the life of the worker, since problems and traces are kept in words. */
  readonly locale: Locale;
}

export interface WorkerFunctions {
  call(method: string, args: unknown[]): Promise<unknown>;
  /** Resolves when the writes under way have ended. */
  close(): Promise<void>;
}

export interface HostFunctions {
  changed(state: WorkspaceState): void;
  listDrafts(ruleset: string): Draft[] | Promise<Draft[]>;
  keepDraft(ruleset: string, file: string, draft: Draft | undefined): void;
}
