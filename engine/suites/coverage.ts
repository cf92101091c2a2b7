import type { Ruleset } from '../ruleset/compile';
import type { RuleReference } from '../trace/trace';
import { firingKey, type Outcome, type Shortfall } from './outcome';
import type { TestRecord } from './test-record';

export interface RuleUse {
  readonly rule: RuleReference;
  /** How many tests it fired in. */
  readonly tests: number;
}

export interface ShortfallCount extends Shortfall {
  readonly tests: number;
  /** The source of the shortest of them. */
  readonly example: string;
}

export interface Coverage {
  readonly tests: number;
  /** How many lost nothing. */
  readonly complete: number;
  /** Every rule, transformation and table in force, the most used first. */
  readonly rules: readonly RuleUse[];
  /** The commonest first. */
  readonly shortfalls: readonly ShortfallCount[];
}

/** Those without a mistake. */
export function rulesInForce({
  bases,
  additions,
  transformations,
  tables,
  rewriting,
  analysis,
}: Ruleset): RuleReference[] {
  const all = [
    ...bases.rules,
    ...additions.rules,
    ...transformations.all,
    ...[...tables.byFirstWord.values(), ...tables.adjustments.values()].flat(),
    ...tables.actions.values(),
    ...rewriting.rules.values(),
    ...analysis.preferences,
    ...analysis.shares,
  ];
  return [...new Set(all.map(({ reference }) => reference))];
}

export function hasFired({ fired }: Outcome, rule: Pick<RuleReference, 'kind' | 'name'>): boolean {
  return fired.includes(firingKey(rule)) || fired.includes(rule.name);
}

export function coverageOf(ruleset: Ruleset, records: readonly TestRecord[]): Coverage {
  const firings = new Map<string, number>();
  const shortfalls = new Map<string, ShortfallCount>();
  for (const { test, outcome } of records) {
    for (const key of outcome?.fired ?? []) firings.set(key, (firings.get(key) ?? 0) + 1);
    for (const [key, shortfall] of new Map(
      outcome?.shortfalls.map((one) => [`${one.kind} ${one.what}`, one]),
    )) {
      const { tests = 0, example = test.source } = shortfalls.get(key) ?? {};
      const shortest = test.source.length < example.length ? test.source : example;
      shortfalls.set(key, { ...shortfall, tests: tests + 1, example: shortest });
    }
  }
  const rules = rulesInForce(ruleset).map((rule) => ({
    rule,
    tests: (firings.get(firingKey(rule)) ?? 0) + (firings.get(rule.name) ?? 0),
  }));
  return {
    tests: records.filter(({ outcome }) => outcome).length,
    complete: records.filter(({ outcome }) => outcome?.shortfalls.length === 0).length,
    rules: rules.sort((a, b) => b.tests - a.tests),
    shortfalls: [...shortfalls.values()].sort((a, b) => b.tests - a.tests),
  };
}
