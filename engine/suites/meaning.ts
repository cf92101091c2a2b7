import { remembered } from '../remember';
import { describeType, initialOf, type Type } from '../ruleset/classes';

const NO_BEARING = new Set(['place', 'help', 'examples']);

function isType(key: string, value: unknown): value is Type {
  return key === 'type' && typeof value === 'object' && value !== null && 'kind' in value;
}

/** The same for two declarations, rules, tables or classes that differ only in where and how they are written. */
export const meaningOf = remembered((declared: object): string =>
  JSON.stringify(declared, (key, value) => {
    if (value instanceof Map || value instanceof Set) return [...value];
    // A flag is told from a choice of yes and no by its identity, and a word class is large.
    if (isType(key, value)) return [value.kind, describeType(value), initialOf(value)];
    return NO_BEARING.has(key) ? undefined : value;
  }),
);
