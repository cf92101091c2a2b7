import type { Sense } from '../../engine/lexicon/entry';

export interface SensePair {
  /** From 1: in the later version, or for a sense that went, in the earlier. */
  readonly number: number;
  readonly before?: Sense;
  readonly after?: Sense;
}

/** Two versions' senses side by side: those with one translation, and then the rest in their order. */
export function pairSenses(
  before: readonly Sense[],
  after: readonly Sense[],
): { pairs: SensePair[]; isReordered: boolean } {
  const left = new Set(before.keys());
  function take(fits: (sense: Sense | undefined) => boolean): number {
    const found = [...left].find((index) => fits(before[index])) ?? -1;
    left.delete(found);
    return found;
  }
  const same = after.map(({ translation }) => take((sense) => sense?.translation === translation));
  const pairs: SensePair[] = after.map((sense, at) => {
    const index = same[at] ?? -1;
    return { number: at + 1, before: before[index < 0 ? take(() => true) : index], after: sense };
  });
  for (const index of left) pairs.push({ number: index + 1, before: before[index] });
  const kept = same.filter((index) => index >= 0);
  return { pairs, isReordered: kept.some((index, at) => index < (kept[at - 1] ?? 0)) };
}
