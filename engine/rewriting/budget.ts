import { LIMITS, LimitError } from '../limits';
import { sentences } from '../locale/phrasing';
import { type Looping, limits } from './messages';

const LONGEST_CYCLE = 200;
const REPEATS_THAT_MAKE_A_LOOP = 8;
/** How far copying and inserting may grow one sentence, in words and phrases. */
const MOST_ITEMS = 50_000;

/** The shortest run of names that the history ends by repeating. */
function cycleAtEnd(history: readonly string[]): readonly string[] | undefined {
  for (let period = 1; period <= LONGEST_CYCLE; period += 1) {
    const tail = history.slice(-period * REPEATS_THAT_MAKE_A_LOOP);
    if (tail.length < period * REPEATS_THAT_MAKE_A_LOOP) break;
    if (!tail.every((name, at) => name === tail[at % period])) continue;
    const cycle = tail.slice(0, period);
    const first = cycle.indexOf(history.find((name) => cycle.includes(name)) ?? '');
    return [...cycle.slice(first), ...cycle.slice(0, first)];
  }
  return undefined;
}

/** `history` names what was applied, in order. A cycle starts at the name that came first. */
export function loopMessage(what: Looping, history: readonly string[]): string {
  const cycle = cycleAtEnd(history);
  if (cycle) return limits.loop(what, [...cycle, cycle[0]].join(' → '));
  return limits.endless(what, [...new Set(history.slice(-LONGEST_CYCLE))]);
}

/** The work that one string may take. Whether rules end is undecidable, so running out is the test. */
export class Budget {
  /** The rules that rewrote, in order. */
  readonly #history: string[] = [];
  #steps = 0;
  #size: number;

  constructor(private readonly length: number) {
    this.#size = length;
  }

  /** One comparison of an element with an item. */
  step(rule: string): void {
    this.#steps += 1;
    if (this.#steps <= LIMITS.steps) return;
    throw new LimitError(
      this.#history.length > 4 * this.length
        ? sentences(loopMessage('rules', this.#history), limits.steps(LIMITS.steps))
        : limits.stepsIn(LIMITS.steps, rule),
    );
  }

  /** One rewrite, which changed the number of words and phrases by `growth`. */
  rewrite(rule: string, growth: number): void {
    this.#history.push(rule);
    this.#size += growth;
    const most = 5_000 + 10 * this.length;
    if (this.#history.length <= most && this.#size <= MOST_ITEMS) return;
    const limit = this.#size > MOST_ITEMS ? limits.symbols(MOST_ITEMS) : limits.rewrites(most);
    throw new LimitError(sentences(loopMessage('rules', this.#history), limit));
  }
}
