import type { CostPart } from '../trace/trace';

/** Those of `items` that `others` lacks, each of which cancels one. */
export function without<T>(items: readonly T[], others: readonly T[], keyOf: (item: T) => string): T[] {
  const left = others.map(keyOf);
  return items.filter((item) => {
    const at = left.indexOf(keyOf(item));
    return at < 0 || left.splice(at, 1).length === 0;
  });
}

export function costsWithout(costs: readonly CostPart[], others: readonly CostPart[]): CostPart[] {
  return without(costs, others, ({ amount, reason }) => `${amount} ${reason}`);
}
