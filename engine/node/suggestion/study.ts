import { setImmediate as giveWay } from 'node:timers/promises';
import type { Segment } from '../../formats/segment';
import type { Entry } from '../../lexicon/entry';
import { type Measurement, Testbed } from '../../suggestion/measure';
import type { Pace, Progress } from '../../suggestion/pace';
import { claimId, entriesFor, type Proposal } from '../../suggestion/proposal';
import type { Candidate } from '../../suggestion/propose';
import { findCandidates, measureCandidates, type Suggestion } from '../../suggestion/suggest';
import type { Engine } from '../../translate';
import type { EntryChanges } from '../storage/entries/dictionary';
import { inherited } from '../storage/layers';
import type { StoredRuleset } from '../storage/stored-ruleset';
import { testsInForce } from '../storage/suite-files';
import { forTime } from '../suites/live-suites';
import { messages } from './messages';
import { readRejections } from './rejections';

/** A study holds its corpus in memory, analysed and translated. */
export const MOST_PAIRS = 50_000;
export const DEFAULTS = { minimum: 2, limit: 50 } as const;

/** Turns of some milliseconds. `onPause` runs before each new turn, and cancels the work by throwing. */
export function inTurns(milliseconds: number, onPause: (progress: Progress) => void): Pace {
  let hasTime = forTime(milliseconds);
  return {
    mayGoOn: () => hasTime(),
    async pause(progress) {
      await giveWay();
      onPause(progress);
      hasTime = forTime(milliseconds);
    },
  };
}

/** As one step of the history. Of two proposals for one entry, the later has the last word. Gives what would undo it. */
export function saveProposals(
  stored: StoredRuleset,
  proposals: readonly Proposal[],
): Promise<Required<EntryChanges>> {
  return stored.changeEntries(() => ({ put: entriesFor(proposals, stored.lexicon) }), {
    cause: { action: 'suggestion' },
  });
}

/** One corpus, studied against one ruleset, for the command line and the window alike. */
export class Study {
  readonly segments: readonly Segment[];
  readonly testbed: Testbed;

  constructor(
    readonly stored: StoredRuleset,
    engine: Engine,
    corpus: readonly Segment[],
  ) {
    if (engine.ruleset.rewriting.rewriter) {
      throw new Error(messages.onlyRewrites(stored.own.name));
    }
    this.segments = corpus
      .filter(({ source, reference }) => source.trim() && reference.trim())
      .slice(0, MOST_PAIRS);
    this.testbed = new Testbed(engine, this.segments);
  }

  get #layer(): number {
    return this.stored.layers.length - 1;
  }

  /** Leaves out what has been rejected. */
  async candidates(minimum: number, pace: Pace): Promise<Candidate[]> {
    const rejected = readRejections(this.stored);
    const { engine } = this.testbed;
    const language = inherited(this.stored.layers, engine.reversed ? 'source' : 'target');
    // A ruleset that runs backwards has the same dictionary, which is studied from its headwords' side.
    const segments = engine.reversed
      ? this.segments.map(({ source, reference, line }) => ({ source: reference, reference: source, line }))
      : this.segments;
    const mining = { language, layer: this.#layer, minimum };
    const candidates = await findCandidates({ ...engine, reversed: false }, segments, mining, pace);
    return candidates.filter(({ proposal }) => !rejected.has(claimId(proposal)));
  }

  /** The first `limit` that do the corpus good; without a limit, all, whatever they do. */
  async measure(
    candidates: readonly Omit<Candidate, 'promise'>[],
    pace: Pace,
    limit?: number,
  ): Promise<Suggestion[]> {
    await this.testbed.prepare(testsInForce(this.stored.suiteFiles), pace);
    return measureCandidates(this.testbed, candidates, { layer: this.#layer, limit }, pace);
  }

  /** The effect of several entries at once. Call `measure` first. */
  together(entries: readonly Entry[], pace: Pace): Promise<Measurement> {
    return this.testbed.measure(entries, this.#layer, pace, { phase: 'measuring', done: 1 });
  }
}
