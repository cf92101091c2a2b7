import type { Problem } from '../problem';

/** A check gives its problems one by one, and `undefined` wherever a caller may pause it. */
export type Findings = Generator<Problem | undefined>;

export function isSubset(some: readonly string[], all: readonly string[]): boolean {
  return some.every((item) => all.includes(item));
}
