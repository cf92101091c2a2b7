import { setTimeout as wait } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import type { Segment } from '../../formats/segment';
import { type Entry, entryKey } from '../../lexicon/entry';
import type { Pace, Progress } from '../../suggestion/pace';
import { entryFor, phraseOf } from '../../suggestion/proposal';
import type { Suggestion } from '../../suggestion/suggest';
import { causeOf } from '../failure';
import type { Workspace } from '../service/workspace';
import { messages } from './messages';
import { changeRejections, readRejections } from './rejections';
import { inTurns, MOST_PAIRS, Study, saveProposals } from './study';
import type { SuggestionRow, SuggestionSettings, SuggestionStatus } from './suggestion-service';

/** How long a study works before it lets other calls in. */
const TURN_MILLISECONDS = 12;
const REPORT_MILLISECONDS = 250;

type Row = Omit<SuggestionRow, 'state'>;

/** A study of an open ruleset. It runs between the window's other calls, and follows their edits. */
export class LiveStudy {
  readonly #study: Study;
  readonly #leftOut: number;
  readonly #changed = new Set<string>();
  readonly #noteChange = (key: string): unknown => this.#changed.add(key);
  /** By suggestion, the ruleset's own entry before and after it was accepted. */
  readonly #accepted = new Map<string, { before?: Entry; after?: Entry }>();
  #job: { progress: Progress; ended?: Promise<void> } | undefined;
  #rows: readonly Row[] | undefined;
  #failure: string | undefined;
  #followed: number;
  #measured = -1;

  constructor(
    private readonly workspace: Workspace,
    private readonly name: string,
    segments: readonly Segment[],
  ) {
    this.#study = new Study(workspace.stored, workspace.engine, segments);
    this.#leftOut = Math.max(0, segments.length - MOST_PAIRS);
    this.#followed = workspace.version;
    workspace.stored.entryListeners.add(this.#noteChange);
  }

  start({ minimum, limit }: SuggestionSettings): void {
    this.#begin('reading', async (pace) => {
      const suggestions = await this.#study.measure(await this.#study.candidates(minimum, pace), pace, limit);
      return suggestions.map((suggestion) => this.#rowOf(suggestion));
    });
  }

  /** The rows keep their places, and an accepted one its figures. */
  measureAgain(): void {
    const rows = this.#rows;
    if (!rows) return;
    this.#begin('translating', async (pace) => {
      const fresh = new Map((await this.#study.measure(rows, pace)).map((one) => [one.id, this.#rowOf(one)]));
      return rows.map((row) => fresh.get(row.id) ?? row);
    });
  }

  cancel(): void {
    this.#job = undefined;
  }

  close(): void {
    this.cancel();
    this.workspace.stored.entryListeners.delete(this.#noteChange);
  }

  async status(): Promise<Omit<SuggestionStatus, 'rejected'>> {
    if (this.#job) await Promise.race([this.#job.ended, wait(REPORT_MILLISECONDS)]);
    const { stored, version } = this.workspace;
    const rejected = readRejections(stored);
    const stateOf = ({ id, proposal }: Row): SuggestionRow['state'] =>
      entryFor(proposal, stored.lexicon) ? (rejected.has(id) ? 'rejected' : 'open') : 'accepted';
    return {
      name: this.name,
      pairs: this.#study.segments.length,
      leftOut: this.#leftOut,
      progress: this.#job?.progress,
      failure: this.#failure,
      rows: this.#rows?.map((row) => ({ ...row, state: stateOf(row) })),
      stale: this.#rows !== undefined && this.#measured !== version,
    };
  }

  async accept(ids: readonly string[]): Promise<void> {
    const { stored } = this.workspace;
    const rows = ids.map((id) => this.#find(id));
    const undo = await saveProposals(stored, rows.map(({ proposal }) => proposal).reverse());
    for (const {
      id,
      proposal: { key },
    } of rows) {
      const after = stored.ownDictionary.get(key);
      const replaced = undo.put.find((entry) => entryKey(entry) === key);
      this.#accepted.set(id, { before: undo.remove.includes(key) ? undefined : (replaced ?? after), after });
    }
  }

  reject(id: string): Promise<void> {
    return changeRejections(this.workspace.stored, { add: [this.#find(id).proposal] });
  }

  async takeBack(id: string): Promise<void> {
    const { stored } = this.workspace;
    const { key, word } = this.#find(id).proposal;
    await stored.changeEntries(() => {
      const step = this.#accepted.get(id);
      if (!step || !isDeepStrictEqual(stored.ownDictionary.get(key), step.after))
        throw new Error(messages.changedSince(word.headword));
      return step.before ? { put: [step.before] } : { remove: [key] };
    });
  }

  #find(id: string): Row {
    const row = this.#rows?.find((one) => one.id === id);
    if (!row) throw new Error(messages.noLongerListed);
    return row;
  }

  #rowOf(suggestion: Suggestion): Row {
    const { proposal } = suggestion;
    const senses = this.workspace.stored.lexicon.versions(proposal.key)[0]?.entry.senses ?? [];
    const present = senses.filter(({ collocates }) => !collocates).map(({ translation }) => translation);
    return { ...suggestion, phrase: phraseOf(proposal), present };
  }

  #follow(): void {
    if (this.#followed === this.workspace.version) return;
    this.#followed = this.workspace.version;
    this.#study.testbed.follow(this.workspace.engine, [...this.#changed]);
    this.#changed.clear();
  }

  #begin(phase: Progress['phase'], work: (pace: Pace) => Promise<readonly Row[]>): void {
    const job: { progress: Progress; ended?: Promise<void> } = { progress: { phase, done: 0 } };
    const { version } = this.workspace;
    const pace = inTurns(TURN_MILLISECONDS, (progress) => {
      if (this.#job !== job) throw new Error('Cancelled.');
      job.progress = progress;
      this.#follow();
    });
    const run = async (): Promise<void> => {
      try {
        await pace.pause(job.progress);
        const rows = await work(pace);
        if (this.#job === job) [this.#rows, this.#measured] = [rows, version];
      } catch (error) {
        if (this.#job === job) this.#failure = causeOf(error);
      }
      if (this.#job === job) this.#job = undefined;
    };
    [this.#job, this.#failure] = [job, undefined];
    job.ended = run();
  }
}
