import type { Change, Outcome } from '../preview';

/** Of each outcome. */
const MOST_SHOWN = 200;

export interface ChangeSummary {
  readonly counts: Readonly<Record<Outcome, number>>;
  /** The first few of each outcome but `unchanged`, by line. */
  readonly changes: readonly Change[];
}

function byLine(a: Change, b: Change): number {
  return a.line - b.line;
}

/** Counts an import's changes, which come in any order, and holds only those that its preview shows. */
export class ChangeList {
  readonly #counts = { new: 0, override: 0, changed: 0, conflict: 0, deleted: 0, unchanged: 0 };
  readonly #shown = new Map<Outcome, Change[]>();

  add(change: Change): void {
    const { outcome } = change;
    this.#counts[outcome]++;
    if (outcome === 'unchanged') return;
    const shown = this.#shown.get(outcome) ?? [];
    this.#shown.set(outcome, shown);
    if (shown.push(change) >= 2 * MOST_SHOWN) shown.sort(byLine).length = MOST_SHOWN;
  }

  summary(): ChangeSummary {
    const changes = [...this.#shown.values()].flatMap((shown) => shown.sort(byLine).slice(0, MOST_SHOWN));
    return { counts: this.#counts, changes: changes.sort(byLine) };
  }
}
