import type { ConditionSyntax, StepSyntax } from '../../../syntax/tree';
import { compileTest, type Test } from '../conditions';
import { bitsOf, type Layout, type Slot, UNSET } from '../layout';

/** What is known of a field of words or phrases. An `OWED` one must yet be read. */
export const [OPEN, OWED, ABSENT, FILLED] = [0, 1, 2, 3];

/** A condition on what a field holds, which only the sentence can settle. */
export interface Check {
  readonly key: string;
  readonly slot: Slot;
  readonly test: Test;
  readonly wanted: boolean;
}

/** Some operand of the condition must come out as wanted, and it is too soon to say which. */
export interface Choice {
  readonly key: string;
  readonly condition: Extract<ConditionSyntax, { operands: unknown }>;
  readonly wanted: boolean;
  readonly slots: readonly Slot[];
}

/** What must be so for generation to have chosen the order lines that the parser has followed. */
export interface Assumptions {
  /** By field: the bits of its possible values, or one of the four states above. */
  readonly known: readonly number[];
  readonly checks: readonly Check[];
  readonly choices: readonly Choice[];
}

type Leaf = Extract<ConditionSyntax, { path: unknown }>;

function pathKey(path: readonly StepSyntax[]): string {
  return path.map(({ name, filter }) => name.text + (filter ? `(${conditionKey(filter)})` : '')).join('.');
}

const KEYS = new WeakMap<ConditionSyntax, string>();

function spelt(condition: ConditionSyntax): string {
  if ('operands' in condition) return `${condition.kind}(${condition.operands.map(conditionKey)})`;
  if (condition.kind === 'not') return `!${conditionKey(condition.operand)}`;
  if (condition.kind === 'equals')
    return `${pathKey(condition.path)}=${condition.values.map(({ text }) => text)}`;
  if (condition.kind === 'set') return pathKey(condition.path);
  return JSON.stringify(condition, (name, value) => (name === 'place' ? undefined : value));
}

function conditionKey(condition: ConditionSyntax): string {
  const key = KEYS.get(condition) ?? spelt(condition);
  KEYS.set(condition, key);
  return key;
}

export function withKnown(given: Assumptions, { index }: Slot, value: number): Assumptions {
  if (given.known[index] === value) return given;
  const known = given.known.slice();
  known[index] = value;
  return { ...given, known };
}

/** The values of a field for which a condition on that field alone holds. */
export function bitsWhere(slot: Slot, leaf: Leaf): number {
  return leaf.kind === 'equals'
    ? bitsOf(
        slot,
        leaf.values.map(({ text }) => text),
      )
    : slot.all & ~bitsOf(slot, ['no', UNSET]);
}

/** Reasons about the conditions of one class before any sentence is seen. */
export class Reasoner {
  readonly #expanded = new WeakMap<ConditionSyntax, ConditionSyntax>();
  readonly #asked = new WeakMap<ConditionSyntax, readonly Slot[]>();
  readonly #tests = new Map<string, Test>();

  constructor(private readonly layout: Layout) {}

  /** With the class's own named conditions written out. */
  expand(condition: ConditionSyntax, open: readonly string[] = []): ConditionSyntax {
    const known = this.#expanded.get(condition);
    if (known) return known;
    let result = condition;
    if ('operands' in condition) {
      result = { ...condition, operands: condition.operands.map((each) => this.expand(each, open)) };
    } else if (condition.kind === 'not')
      result = { kind: 'not', operand: this.expand(condition.operand, open) };
    else if (condition.kind === 'set') {
      const { text } = condition.path[0].name;
      const named = !open.includes(text) && this.layout.phraseClass.conditions.get(text);
      if (named) result = this.expand(named.condition, [...open, text]);
    }
    this.#expanded.set(condition, result);
    return result;
  }

  /** The fields that an expanded condition asks about. */
  slotsIn(condition: ConditionSyntax): readonly Slot[] {
    let slots = this.#asked.get(condition);
    if (!slots) {
      slots = this.#slotsIn(condition);
      this.#asked.set(condition, slots);
    }
    return slots;
  }

  #slotsIn(condition: ConditionSyntax): readonly Slot[] {
    if ('operands' in condition) return condition.operands.flatMap((each) => this.slotsIn(each));
    if (condition.kind === 'not') return this.slotsIn(condition.operand);
    const slot = this.#slotOf(condition);
    return slot ? [slot] : [];
  }

  /** None for what the parser does not ask: a length, or the source of a phrase. */
  #slotOf(leaf: ConditionSyntax): Slot | undefined {
    return 'path' in leaf && leaf.kind !== 'length'
      ? this.layout.slots.get(leaf.path[0].name.text)
      : undefined;
  }

  #truth(condition: ConditionSyntax, given: Assumptions): boolean | undefined {
    if ('operands' in condition) {
      const decisive = condition.kind === 'or';
      let result: boolean | undefined = !decisive;
      for (const operand of condition.operands) {
        const truth = this.#truth(operand, given);
        if (truth === decisive) return decisive;
        if (truth === undefined) result = undefined;
      }
      return result;
    }
    if (condition.kind === 'not') {
      const truth = this.#truth(condition.operand, given);
      return truth === undefined ? truth : !truth;
    }
    const slot = this.#slotOf(condition);
    if (!slot || !('path' in condition)) return undefined;
    const known = given.known[slot.index] ?? 0;
    if (slot.all > 0) {
      const holding = known & bitsWhere(slot, condition);
      return holding === known || (holding === 0 ? false : undefined);
    }
    // A hole writes nothing, so the parser knows it only as an empty field.
    const isHole = condition.kind === 'equals' && condition.path.length === 1 && slot.type.kind === 'phrase';
    if (known === ABSENT || isHole) return false;
    if (isPresence(condition)) return known === OPEN ? undefined : true;
    const key = conditionKey(condition);
    return given.checks.find((check) => check.key === key)?.wanted;
  }

  /**
   * Assumes that an expanded condition comes out as wanted; undefined if it cannot. A choice between
   * several operands is put off. `leniently`, one that involves words or phrases is forgotten.
   */
  assume(
    condition: ConditionSyntax,
    wanted: boolean,
    given: Assumptions,
    leniently = false,
  ): Assumptions | undefined {
    const truth = this.#truth(condition, given);
    if (truth !== undefined) return truth === wanted ? given : undefined;
    if (condition.kind === 'not') return this.assume(condition.operand, !wanted, given, leniently);
    if (!('operands' in condition)) return this.#assumeLeaf(condition, wanted, given);
    const open = condition.operands.filter((operand) => this.#truth(operand, given) === undefined);
    if ((condition.kind === 'and') === wanted || open.length === 1)
      return open.reduce<Assumptions | undefined>(
        (way, operand) => way && this.assume(operand, wanted, way, leniently),
        given,
      );
    const slots = open.map((operand) => this.slotsIn(operand));
    if (slots.some((own) => own.length === 0) || (leniently && slots.flat().some(({ all }) => all === 0)))
      return given;
    const key = conditionKey(condition);
    if (given.choices.some((choice) => choice.key === key)) return given;
    return {
      ...given,
      choices: [...given.choices, { key, condition, wanted, slots: this.slotsIn(condition) }],
    };
  }

  /** Looks again at the choices that were put off, and makes those that `isDue` in each possible way. */
  settle(given: Assumptions, isDue: (choice: Choice) => boolean): Assumptions[] {
    if (given.choices.length === 0) return [given];
    let settled: Assumptions | undefined = { ...given, choices: [] };
    for (const { condition, wanted } of given.choices)
      settled = settled && this.assume(condition, wanted, settled);
    const due = settled?.choices.find(isDue);
    if (!settled || !due) return settled ? [settled] : [];
    const rest = { ...settled, choices: settled.choices.filter((choice) => choice !== due) };
    return due.condition.operands.flatMap((operand) => {
      const way = this.assume(operand, due.wanted, rest);
      return way ? this.settle(way, isDue) : [];
    });
  }

  #assumeLeaf(leaf: ConditionSyntax, wanted: boolean, given: Assumptions): Assumptions {
    const slot = this.#slotOf(leaf);
    if (!slot || !('path' in leaf)) return given;
    const known = given.known[slot.index] ?? 0;
    if (slot.all > 0)
      return withKnown(given, slot, known & (wanted ? bitsWhere(slot, leaf) : ~bitsWhere(slot, leaf)));
    if (isPresence(leaf)) return withKnown(given, slot, wanted ? OWED : ABSENT);
    const key = conditionKey(leaf);
    const test = this.#tests.get(key) ?? compileTest(leaf);
    this.#tests.set(key, test);
    const checked = { ...given, checks: [...given.checks, { key, slot, test, wanted }] };
    return wanted && known === OPEN ? withKnown(checked, slot, OWED) : checked;
  }
}

function isPresence(leaf: Leaf): boolean {
  return leaf.kind === 'set' && leaf.path.length === 1 && !leaf.path[0].filter;
}
