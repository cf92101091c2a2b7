import type { Term } from '../locale/terms';
import { duplicate, type Report } from '../mistakes';
import type { Name } from '../syntax/tree';

export interface Layered<T> {
  readonly declaration: T;
  readonly layer: number;
}

/**
 * Keeps one declaration for each key. A later layer replaces an earlier one and keeps its turn;
 * a second declaration in the same layer is a mistake.
 */
export function inForce<T>(
  all: readonly Layered<T>[],
  identify: (declaration: T) => { readonly what: Term; readonly name: Name; readonly key?: string },
  report: Report,
): Layered<T>[] {
  const chosen: Layered<T>[] = [];
  /** Positions in `chosen`, by `what` and then by key. */
  const turns = new Map<string, Map<string, number>>();
  for (const layered of all) {
    const { what, name, key = name.text } = identify(layered.declaration);
    let byKey = turns.get(what);
    if (!byKey) {
      byKey = new Map();
      turns.set(what, byKey);
    }
    const turn = byKey.get(key);
    const earlier = turn === undefined ? undefined : chosen[turn];
    if (turn === undefined) byKey.set(key, chosen.push(layered) - 1);
    else if (earlier?.layer !== layered.layer) chosen[turn] = layered;
    else report(duplicate(name, what, identify(earlier.declaration).name.place).problem);
  }
  return chosen;
}

export function ofKind<T extends { readonly kind: string }, Kind extends T['kind']>(
  all: readonly Layered<T>[],
  ...kinds: Kind[]
): Layered<T & { kind: Kind }>[] {
  return all.filter((layered): layered is Layered<T & { kind: Kind }> =>
    kinds.includes(layered.declaration.kind as Kind),
  );
}
