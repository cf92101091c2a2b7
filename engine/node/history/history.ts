import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { searchable } from '../../dictionary/search/collation';
import { ownEntry } from '../../dictionary/standing';
import { type Entry, entryKey } from '../../lexicon/entry';
import type { EntryChange } from '../dictionary/dictionary-service';
import { inheritedIn } from '../dictionary/entry-plans';
import { withTightHeap } from '../heap';
import { digest } from '../storage/disk/text-file';
import type { EntryChanges } from '../storage/entries/dictionary';
import { isSameEntry } from '../storage/entries/dictionary-text';
import type { StoredRuleset } from '../storage/stored-ruleset';
import { HistoryLog, type HistoryRecord } from './history-log';
import type { HistoryFilter, HistoryStatus, HistoryStep, Reversal } from './history-service';
import { messages } from './messages';

export type Cause = Pick<HistoryStep, 'action' | 'subject' | 'reverses'>;

const HEADWORDS_SHOWN = 3;

function valuesOf(value: unknown): string[] {
  return typeof value === 'object' && value !== null
    ? Object.values(value).flatMap(valuesOf)
    : [String(value ?? '')];
}

function kindOf({ before, after }: EntryChange): 'added' | 'changed' | 'removed' {
  if (!after || after.hidden) return 'removed';
  return !before || before.hidden ? 'added' : 'changed';
}

/**
 * Every change that a window or a command makes to a ruleset's own entries. An undo is a step like any other, so
 * it takes nothing out of the history, and what can be undone follows from reading that in order.
 */
export class History {
  readonly #log: HistoryLog;

  constructor(
    readonly stored: StoredRuleset,
    dataFolder: string,
  ) {
    this.#log = new HistoryLog(join(dataFolder, 'history', digest(stored.folder)));
    stored.onEntriesChanged = (undo, cause) => this.#record(undo, cause);
  }

  /** Why the latest steps are only in memory. */
  get failure(): string | undefined {
    return this.#log.failure;
  }

  async status(): Promise<HistoryStatus> {
    await this.#log.read();
    const { undo, redo } = this.#next();
    return {
      undo: undo && this.#original(undo),
      redo: redo && this.#original(redo),
      failure: this.failure,
    };
  }

  async list(filter: HistoryFilter, limit: number): Promise<HistoryStep[]> {
    await this.#log.read();
    const steps: HistoryStep[] = [];
    for (const { step } of [...this.#log.records.values()].reverse()) {
      if (steps.length >= limit) break;
      if (filter.removals ? step.removed === 0 : step.headwords.length === 0) continue;
      // A step that cannot be read stays in the list, and says so when it is opened.
      const found = filter.query ? await this.changes(step.id, filter, 1).catch(() => undefined) : undefined;
      if (found?.length !== 0) steps.push(step);
    }
    return steps;
  }

  async changes(id: string, { query = '', removals }: HistoryFilter, limit: number): Promise<EntryChange[]> {
    const wanted = searchable(query).trim();
    const inJson = JSON.stringify(wanted).slice(1, -1);
    const found: EntryChange[] = [];
    const parts = this.#log.changesOf(
      await this.#find(id),
      (json) => !wanted || searchable(json).includes(inJson),
    );
    for await (const part of parts) {
      for (const own of part) {
        if (found.length >= limit) return found;
        const change = this.#inForce(own);
        if (removals && kindOf(change) !== 'removed') continue;
        if (!wanted || searchable(valuesOf([change.before, change.after]).join('\n')).includes(wanted))
          found.push(change);
      }
    }
    return found;
  }

  /** The step is chosen under the lock, so that quick presses and other windows each take a different one. */
  async reverse(direction: 'undo' | 'redo'): Promise<Reversal | undefined> {
    const { stored } = this;
    return stored.write(async () => {
      await this.#log.read();
      const record = this.#next()[direction];
      if (!record) return undefined;
      return record.parts > 0
        ? withTightHeap(() => this.#reverse(record, direction))
        : this.#reverse(record, direction);
    });
  }

  async restore(id: string, key: string): Promise<void> {
    for await (const part of this.#log.changesOf(await this.#find(id))) {
      const change = part.find((candidate) => candidate.key === key);
      if (!change) continue;
      const changes = change.before ? { put: [change.before] } : { remove: [key] };
      await this.stored.changeEntries(() => changes, { cause: { action: 'restore' } });
      return;
    }
    throw new Error(messages.notInStep);
  }

  async #reverse(record: HistoryRecord, action: 'undo' | 'redo'): Promise<Reversal> {
    const put: Entry[] = [];
    const remove: string[] = [];
    let skipped = 0;
    for await (const part of this.#log.changesOf(record)) {
      for (const { key, before, after } of part) {
        const now = this.#own(key);
        if (!isSameEntry(now, after)) skipped += Number(!isSameEntry(now, before));
        else if (before) put.push(before);
        else remove.push(key);
      }
    }
    const undo = await this.stored.ownDictionary.apply({ put, remove });
    await this.#record(undo, { action, reverses: record.step.id });
    return { step: this.#original(record), skipped };
  }

  #own(key: string): Entry | undefined {
    return ownEntry(this.stored.lexicon, this.stored.layers.length - 1, key);
  }

  #inForce({ key, before, after }: EntryChange): EntryChange {
    const inherited = before && after ? undefined : inheritedIn(this.stored, key);
    return { key, before: before ?? inherited, after: after ?? inherited };
  }

  async #find(id: string): Promise<HistoryRecord> {
    await this.#log.read();
    const record = this.#log.records.get(id);
    if (!record) throw new Error(messages.noSuchStep);
    return record;
  }

  /** The records that an undo and a redo would reverse. A redo reverses an undo. */
  #next(): { undo?: HistoryRecord; redo?: HistoryRecord } {
    const done: HistoryRecord[] = [];
    const undone: HistoryRecord[] = [];
    for (const record of this.#log.records.values()) {
      const { action, reverses } = record.step;
      const [from, to] = action === 'undo' ? [done, undone] : [undone, done];
      if (!reverses) undone.length = 0;
      else if (from.at(-1)?.step.id === reverses) from.pop();
      to.push(record);
    }
    return { undo: done.at(-1), redo: undone.at(-1) };
  }

  #original({ step }: HistoryRecord): HistoryStep {
    let first = step;
    for (let left = this.#log.records.size; left > 0 && first.reverses; left--)
      first = this.#log.records.get(first.reverses)?.step ?? first;
    return first;
  }

  async #record({ put, remove }: Required<EntryChanges>, cause: Cause = { action: 'edit' }): Promise<void> {
    // An undo that found nothing to do is still recorded, so that the next one goes further back.
    if (put.length + remove.length === 0 && !cause.reverses) return;
    const changeAt = (key: string, before?: Entry): EntryChange => ({ key, before, after: this.#own(key) });
    const changes = put.map((before) => changeAt(entryKey(before), before));
    for (const key of remove) changes.push(changeAt(key));
    const counts = { added: 0, changed: 0, removed: 0 };
    for (const change of changes) counts[kindOf(this.#inForce(change))]++;
    const headwords = changes
      .slice(0, HEADWORDS_SHOWN)
      .map(({ before, after }) => (after ?? before)?.headword ?? '');
    const id = `${Date.now().toString(36)}-${randomBytes(4).toString('hex')}`;
    const step = {
      id,
      time: new Date().toISOString(),
      ...cause,
      ...counts,
      headwords: [...new Set(headwords)],
    };
    await this.#log.append(step, changes);
  }
}
