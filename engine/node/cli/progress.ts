import { SingleBar } from 'cli-progress';
import { messages } from './messages';

/** A run shorter than this shows no bar. */
const PATIENCE_MILLISECONDS = 1_000;

/** A bar on standard error, where that is a terminal. Without a total it counts the lines. */
export class Progress {
  readonly #startedAt = Date.now();
  #bar: SingleBar | undefined;
  #lines = 0;
  #phase: string | undefined;

  constructor(
    readonly total: number | undefined,
    readonly isWanted: boolean = true,
  ) {}

  /** For work in phases, which is not counted in lines. */
  reach(step: number, phase: string): void {
    this.#phase = phase;
    this.advance(step - this.#lines);
  }

  advance(lines: number): void {
    this.#lines += lines;
    if (!this.isWanted || !process.stderr.isTTY || Date.now() - this.#startedAt < PATIENCE_MILLISECONDS)
      return;
    if (!this.#bar) {
      const ofLines = this.total ? `{bar} {percentage}%  ${messages.linesOfTotal}` : messages.linesSoFar;
      this.#bar = new SingleBar({
        format: this.#phase ? '{bar} {percentage}%  {phase}' : ofLines,
        stream: process.stderr,
        clearOnComplete: true,
        linewrap: true,
        etaBuffer: 100,
      });
      this.#bar.start(this.total ?? Number.MAX_SAFE_INTEGER, this.#lines, { phase: this.#phase });
    }
    this.#bar.update(this.#lines, { phase: this.#phase });
  }

  stop(): void {
    this.#bar?.stop();
  }
}
