import { setTimeout as pause } from 'node:timers/promises';
import type { Problem } from '../../problem';
import type { Reviewed } from '../../review/finding';
import { reviewing } from '../../review/review';
import { causeOf } from '../failure';
import { messages } from './messages';

const QUIET_MILLISECONDS = 300;
const SLICE_MILLISECONDS = 4;

/** Reviews the ruleset once typing pauses, in slices so short that no translation waits for it. */
export class LiveReview {
  /** What the last finished review found. */
  problems: readonly Problem[] = [];
  /** Grows whenever `problems` changes. */
  version = 0;
  #subject: (Reviewed & { readonly revision: number }) | undefined;
  #isFinished = false;

  constructor(private readonly onChange: () => void) {}

  /** The findings, unless the text has changed since, and their places with it. */
  get current(): readonly Problem[] {
    return this.#isFinished ? this.problems : [];
  }

  /** Starts again if anything differs from the last time. */
  follow(subject: Reviewed): void {
    const { ruleset, lexicon } = subject;
    const last = this.#subject;
    if (last?.ruleset === ruleset && last.lexicon === lexicon && last.revision === lexicon.revision) return;
    this.#subject = { ...subject, revision: lexicon.revision };
    this.#isFinished = false;
    this.#run(this.#subject).catch((error) => console.error(messages.cannotReview(causeOf(error))));
  }

  stop(): void {
    this.#subject = undefined;
  }

  async #run(subject: Reviewed): Promise<void> {
    await pause(QUIET_MILLISECONDS, undefined, { ref: false });
    const found: Problem[] = [];
    let sliceEnd = performance.now() + SLICE_MILLISECONDS;
    for (const problem of this.#subject === subject ? reviewing(subject) : []) {
      if (problem) found.push(problem);
      if (performance.now() < sliceEnd) continue;
      await pause(0);
      if (this.#subject !== subject) break;
      sliceEnd = performance.now() + SLICE_MILLISECONDS;
    }
    if (this.#subject !== subject) return;
    this.#isFinished = true;
    if (JSON.stringify(found) === JSON.stringify(this.problems)) return;
    this.problems = found;
    this.version++;
    this.onChange();
  }
}
