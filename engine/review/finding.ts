import type { Tokenizer } from '../analysis/tokenizer';
import type { Editable } from '../editing/editable';
import type { Problem } from '../problem';

export interface Reviewed extends Editable {
  readonly tokenize: Tokenizer;
}

/** A check gives its problems one by one, and `undefined` wherever a caller may pause it. */
export type Findings = Generator<Problem | undefined>;

export function isSubset(some: readonly string[], all: readonly string[]): boolean {
  return some.every((item) => all.includes(item));
}
