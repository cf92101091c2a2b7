import type { Term } from '../locale/terms';
import { duplicate, type Report } from '../mistakes';
import type { Name } from '../syntax/tree';

export interface Layered<T> {
  readonly declaration: T;
  readonly layer: number;
}

/** Two declarations with one `what` and one key, which is the name unless given, cannot both be in force. */
export interface Identity {
  readonly what: Term;
  readonly name: Name;
  readonly key?: string;
}

/**
 * Keeps one declaration for each identity. A later layer replaces an earlier one and keeps its turn;
 * a second declaration in the same layer is a mistake.
 */
export function inForce<Item extends Layered<unknown>>(
  all: readonly Item[],
  identify: (declaration: Item['declaration']) => Identity,
  report: Report,
): Item[] {
  const chosen: Item[] = [];
  /** Positions in `chosen`, by `what` and then by key. */
  const turns = new Map<string, Map<string, number>>();
  for (const item of all) {
    const { what, name, key = name.text } = identify(item.declaration);
    let byKey = turns.get(what);
    if (!byKey) {
      byKey = new Map();
      turns.set(what, byKey);
    }
    const turn = byKey.get(key);
    const earlier = turn === undefined ? undefined : chosen[turn];
    if (turn === undefined) byKey.set(key, chosen.push(item) - 1);
    else if (earlier?.layer !== item.layer) chosen[turn] = item;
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

/** As `flat`, which is many times slower on long lists. */
export function joined<T>(lists: readonly (readonly T[])[]): T[] {
  return ([] as T[]).concat(...lists);
}
