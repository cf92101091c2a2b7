import { type Readable, type Reading, readingOf } from './item';
import type { Element, RewriteRule, Test } from './rule';
import type { Symbols } from './symbols';

/** The edges are items of the string, which context may match and no rule may rewrite. */
export const START: Reading = { symbols: ['start'], word: '', text: '' };
export const END: Reading = { symbols: ['end'], word: '', text: '' };

export function isEdge(item: Readable): boolean {
  const reading = readingOf(item);
  return reading === START || reading === END;
}

/** Offsets count from the item that the match starts at. */
export interface Match {
  readonly rule: RewriteRule;
  readonly length: number;
  /** Where each element starts, and last where the match ends. */
  readonly bounds: readonly number[];
  /** For each item matched, the readings that its element accepts. */
  readonly readings: readonly (readonly Reading[])[];
}

/** Matches rules against the items from some place on, which `itemAt` gives by offset. */
export class Matcher {
  /** The furthest offset looked at since the caller reset it. */
  reach = 0;
  /** The furthest element that the last rule tried could not match: one past its last, if it had nothing to change. */
  stuckAt = 0;
  stuckOffset = 0;
  #bounds: number[] = [];
  #readings: (readonly Reading[])[] = [];
  #best: Match | undefined;

  constructor(
    private readonly symbols: Symbols,
    private readonly itemAt: (offset: number) => Readable | undefined,
    private readonly spend: (rule: RewriteRule) => void,
  ) {}

  /** Of equally long matches, the one in which earlier repeats take more. */
  longest(rule: RewriteRule): Match | undefined {
    this.#best = undefined;
    this.stuckAt = 0;
    this.stuckOffset = 0;
    this.#from(rule, 0, 0);
    return this.#best;
  }

  #from(rule: RewriteRule, index: number, offset: number): void {
    this.#bounds[index] = offset;
    const element = rule.elements[index];
    if (!element) {
      if (offset > (this.#best?.length ?? 0) && this.#isWorthwhile(rule)) {
        this.spend(rule);
        const bounds = this.#bounds.slice(0, index + 1);
        this.#best = { rule, length: offset, bounds, readings: this.#readings.slice(0, offset) };
      } else this.#stick(index, offset);
      return;
    }
    let end = offset;
    for (; end - offset < element.most; end += 1) {
      this.spend(rule);
      this.reach = Math.max(this.reach, end);
      const item = this.itemAt(end);
      if (!item || (!element.seesEdges && isEdge(item))) break;
      const readings = this.#accepted(element, item.readings);
      if (!readings) break;
      this.#readings[end] = readings;
    }
    if (end - offset < element.least) this.#stick(index, end);
    for (; end - offset >= element.least; end -= 1) {
      if (element.most > element.least) this.spend(rule);
      this.#from(rule, index + 1, end);
    }
  }

  /** Most items have one reading, and most comparisons fail: neither makes a list. */
  #accepted(element: Element, readings: readonly Reading[]): readonly Reading[] | undefined {
    let accepted: readonly Reading[] | undefined;
    for (const reading of readings) {
      if (this.#accepts(element, reading))
        accepted = readings.length === 1 ? readings : [...(accepted ?? []), reading];
    }
    return accepted;
  }

  #accepts({ conditions }: Element, reading: Reading): boolean {
    for (const group of conditions) {
      let holds = false;
      for (const test of group) holds ||= this.#holds(test, reading);
      if (!holds) return false;
    }
    return true;
  }

  #stick(element: number, offset: number): void {
    if (element < this.stuckAt) return;
    this.stuckAt = element;
    this.stuckOffset = offset;
  }

  /** A match that would change nothing, or write outside the edges, is none. */
  #isWorthwhile({ operation, target }: RewriteRule): boolean {
    const from = this.#bounds[target[0]] ?? 0;
    const to = this.#bounds[target[1]] ?? 0;
    if (operation === 'skip') return true;
    if (operation === 'choose') {
      return this.#readings
        .slice(from, to)
        .some((readings, at) => readings.length < (this.itemAt(from + at)?.readings.length ?? 0));
    }
    if (operation !== 'insert' && operation !== 'replace')
      return to - from > (operation === 'transpose' ? 1 : 0);
    return from === 0 ? readingOf(this.itemAt(0)) !== START : readingOf(this.itemAt(from - 1)) !== END;
  }

  #holds(test: Test, reading: Reading): boolean {
    switch (test.kind) {
      case 'symbol':
        return this.symbols.is(reading, test.name) !== test.negated;
      case 'word':
        return (reading.word === test.name) !== test.negated;
      case 'feature': {
        const value = this.symbols.feature(reading, test.name);
        return (test.value === '*' ? value !== undefined : value === test.value) !== test.negated;
      }
      case 'agrees': {
        const at = this.#bounds[test.element] ?? 0;
        if (at === this.#bounds[test.element + 1]) return true;
        const others = this.#readings[at] ?? [];
        return others.some((other) => this.#agree(test.name, reading, other)) !== test.negated;
      }
    }
  }

  /** A reading that lacks a feature agrees with every value of it. */
  #agree(name: string, one: Reading, other: Reading): boolean {
    if (name === 'same') return one.word !== '' && one.word === other.word;
    if (name === 'symbol') return one.symbols[0] === other.symbols[0];
    const [first, second] = [this.symbols.feature(one, name), this.symbols.feature(other, name)];
    return first === undefined || second === undefined || first === second;
  }
}
