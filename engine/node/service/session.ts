import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Problem } from '../../problem';
import { causeOf, ProblemError, problemAt } from '../failure';
import { History } from '../history/history';
import { createRuleset } from '../storage/create-ruleset';
import { StoredRuleset } from '../storage/stored-ruleset';
import { messages } from './messages';
import type { HostFunctions, WorkerSettings } from './protocol';
import { noteRecent, readRecents } from './recents';
import type { WorkspaceState } from './service';
import { UnsavedRules } from './unsaved-rules';
import { Workspace } from './workspace';

const FIRST_TEMPLATE = 'ja-en';

/** Which ruleset is open in a window, and the telling of its changes. */
export class Session {
  #current: Promise<Workspace>;
  #revision: number;
  #announced: { workspace: Workspace; version: number; state: WorkspaceState } | undefined;
  /** Why rulesets that should have reopened did not. */
  #notices: Problem[] = [];

  constructor(
    readonly settings: WorkerSettings,
    readonly host: HostFunctions,
  ) {
    this.#revision = settings.revision;
    this.#current = settings.folder === undefined ? this.#reopen() : this.#load(settings.folder);
    // A failure is given to each call that needs the workspace.
    this.#current.catch(() => undefined);
  }

  /** Calls that wait here go on in the order in which they came. */
  workspace(): Promise<Workspace> {
    return this.#current;
  }

  async state(): Promise<WorkspaceState> {
    return this.#announce(await this.#current);
  }

  /** If the folder cannot be opened, the ruleset that was open stays open. */
  async open(folder: string): Promise<WorkspaceState> {
    const previous = this.#current;
    const opened = previous
      .catch(() => undefined)
      .then(async (old) => {
        await old?.stored.settled();
        const workspace = await this.#load(folder);
        await old?.close();
        this.#notices = [];
        return workspace;
      });
    this.#current = opened.catch(() => previous);
    this.#current.catch(() => undefined);
    return this.#announce(await opened);
  }

  async close(): Promise<void> {
    const workspace = await this.#current.catch(() => undefined);
    await workspace?.close();
  }

  #announce(workspace: Workspace): WorkspaceState {
    const { version } = workspace;
    if (this.#announced?.workspace === workspace && this.#announced.version === version)
      return this.#announced.state;
    const description = workspace.describe();
    const state = {
      ...description,
      revision: ++this.#revision,
      problems: [...this.#notices, ...description.problems],
    };
    this.#announced = { workspace, version, state };
    this.host.changed(state);
    return state;
  }

  async #load(folder: string): Promise<Workspace> {
    const stored = await StoredRuleset.open(folder);
    const restored = await this.host.listDrafts(stored.folder);
    const unsaved = new UnsavedRules(stored, restored, (file, draft) =>
      this.host.keepDraft(stored.folder, file, draft),
    );
    await noteRecent(this.settings.dataFolder, stored.folder);
    return new Workspace(
      stored,
      unsaved,
      new History(stored, this.settings.dataFolder),
      () => void this.state(),
    );
  }

  /** The last ruleset, else the first launch's, else a bundled one to read: the window always has one. */
  async #reopen(): Promise<Workspace> {
    const { dataFolder } = this.settings;
    const first = join(dataFolder, 'my-ruleset');
    const [last = first] = await readRecents(dataFolder);
    for (const folder of new Set([last, first])) {
      try {
        if (!existsSync(folder)) await createRuleset(folder, FIRST_TEMPLATE);
        return await this.#load(folder);
      } catch (error) {
        const problem =
          error instanceof ProblemError ? error.problem : problemAt(folder, 1, 'not-opened', causeOf(error));
        this.#notices.push({
          ...problem,
          severity: 'warning',
          message: messages.notOpened(folder, problem.message),
        });
      }
    }
    return this.#load(FIRST_TEMPLATE);
  }
}
