import type { Problem } from '../problem';
import type { Direction } from '../syntax/declarations/direction';

/** A check gives its problems one by one, and `undefined` wherever a caller may pause it. */
export type Findings = Generator<Problem | undefined>;

/** What loses going forwards may still be the only way back, where every row and rule is tried. */
export function runsBackwards({ direction }: { readonly direction?: Direction }): boolean {
  return direction === 'both-ways' || direction === 'backwards';
}

export function isSubset(some: readonly string[], all: readonly string[]): boolean {
  return some.every((item) => all.includes(item));
}
