import { FLAG, type PhraseClass, type Type } from '../../ruleset/classes';
import type { ReadingLine } from '../../syntax/declarations/reading';
import type { ConditionSyntax, OrderLineSyntax } from '../../syntax/tree';
import { compileTest, type Test } from './conditions';
import type { Fields, ReadWord } from './constituent';

/** A field of a class, numbered. */
export interface Slot {
  readonly name: string;
  readonly index: number;
  readonly type: Type;
  /** Of a field with a list of values. One that starts empty has the extra value `UNSET`. */
  readonly values: readonly string[];
  /** The bit of the value that it starts with, and the bits of all. Both are 0 for words and phrases. */
  readonly initial: number;
  readonly all: number;
  /** Only the head word sets it, so it is never guessed. */
  readonly lexical: boolean;
  /** Those that ask about the rest of the phrase, and those that ask only about what fills this field. */
  readonly weights: Weight[];
  readonly ownWeights: Weight[];
}

export interface Weight {
  readonly cost: number;
  readonly test?: Test;
}

export interface Variant {
  readonly line: OrderLineSyntax;
  readonly cost: number;
}

export const UNSET = '';
/** A field of phrases that no line weighs, so that one added for generation does not crowd out the others. */
const UNWEIGHED = 4;
const MOST_VALUES = 30;

function toSlot(name: string, type: Type, index: number, lexical: boolean): Slot {
  const slot = { name, index, type, lexical, weights: [], ownWeights: [] };
  if (type.kind !== 'choice') return { ...slot, values: [], initial: 0, all: 0 };
  const first = type === FLAG ? 'no' : (type.initial ?? UNSET);
  const values = [...new Set([first, ...type.values])].slice(0, MOST_VALUES);
  return { ...slot, values, initial: 1, all: 2 ** values.length - 1 };
}

function isAbout(slot: Slot, condition: ConditionSyntax | undefined): boolean {
  if (!condition) return true;
  if ('operands' in condition) return condition.operands.every((operand) => isAbout(slot, operand));
  if (condition.kind === 'not') return isAbout(slot, condition.operand);
  return condition.kind !== 'source' && condition.path[0].name.text === slot.name;
}

export function bitsOf({ values }: Slot, wanted: readonly string[]): number {
  return values.reduce((bits, value, at) => (wanted.includes(value) ? bits | (1 << at) : bits), 0);
}

/** A class of the target language with its `reading` lines, laid out for the parser. */
export class Layout {
  readonly name: string;
  readonly slots = new Map<string, Slot>();
  readonly head?: Slot;
  readonly lexical: readonly Slot[];
  /** The fields of words and phrases. */
  readonly holders: readonly Slot[];
  /** By part. */
  readonly variants = new Map<string, Variant[]>();
  readonly weights: Weight[] = [];
  readonly never: ConditionSyntax[] = [];
  readonly fragments: Weight[] = [];
  /** Readings of one span that differ in these are all kept. */
  readonly apartSlots: Slot[] = [];
  readonly apartTests: Test[] = [];
  readonly #named = new Map<string, Test | undefined>();

  constructor(
    readonly phraseClass: PhraseClass,
    lines: readonly ReadingLine[],
  ) {
    this.name = phraseClass.name;
    const lexical = lines.flatMap((line) =>
      line.kind === 'lexical' ? line.fields.map(({ text }) => text) : [],
    );
    for (const { name, type } of phraseClass.fields.values())
      this.slots.set(name, toSlot(name, type, this.slots.size, lexical.includes(name)));
    this.head = this.slots.get(phraseClass.headField ?? '');
    this.lexical = [...this.slots.values()].filter((slot) => slot.lexical && slot.all > 0);
    this.holders = [...this.slots.values()].filter(({ all }) => all === 0);
    for (const line of lines) this.#take(line);
    for (const { type, weights, ownWeights } of this.slots.values())
      if (type.kind === 'phrase' && weights.length + ownWeights.length === 0)
        ownWeights.push({ cost: UNWEIGHED });
    if (!lines.some(({ kind }) => kind === 'apart'))
      this.apartSlots.push(...[...this.slots.values()].filter(({ values }) => values.length > 2));
  }

  #take(line: ReadingLine): void {
    if (line.kind === 'line') {
      const part = line.line.part?.text ?? '';
      this.variants.set(part, [...(this.variants.get(part) ?? []), line]);
    } else if (line.kind === 'never') {
      this.never.push(...(line.when.kind === 'or' ? line.when.operands : [line.when]));
    } else if (line.kind === 'weigh') {
      const slot = this.slots.get(line.field?.text ?? '');
      const parts =
        line.cost === Number.POSITIVE_INFINITY && line.when?.kind === 'or' ? line.when.operands : [line.when];
      for (const when of parts) {
        const weights = !slot
          ? this.weights
          : slot.type.kind === 'phrase' && isAbout(slot, when)
            ? slot.ownWeights
            : slot.weights;
        weights.push({ cost: line.cost, test: when && compileTest(when) });
      }
    } else if (line.kind === 'fragment') {
      this.fragments.push({ cost: line.cost, test: line.when && compileTest(line.when) });
    } else if (line.kind === 'apart') {
      for (const condition of line.conditions) {
        const slot = condition.kind === 'set' && this.slots.get(condition.path[0].name.text);
        if (slot && slot.all > 0) this.apartSlots.push(slot);
        else this.apartTests.push(compileTest(condition));
      }
    }
  }

  /** A condition that leads back to itself does not hold. */
  named(name: string): Test | undefined {
    const condition = this.phraseClass.conditions.get(name)?.condition;
    if (!condition || this.#named.has(name)) return this.#named.get(name);
    const test = compileTest(condition);
    const asked = this.#named.size < MOST_VALUES / 2 ? 1 << (2 * this.#named.size) : 0;
    let open: Fields | undefined;
    const guarded = (phrase: Fields): boolean => {
      const { answers } = phrase;
      if (answers !== undefined && answers & asked) return (answers & (asked << 1)) !== 0;
      if (open === phrase) return false;
      const outer = open;
      open = phrase;
      const result = test(phrase);
      open = outer;
      if (phrase.answers !== undefined) phrase.answers |= result ? asked * 3 : asked;
      return result;
    };
    this.#named.set(name, guarded);
    return this.#named.get(name);
  }

  headWord({ values }: Fields): ReadWord | undefined {
    return this.head && (values[this.head.index] as ReadWord | undefined);
  }

  /** The values that a field may still have. */
  bits({ values }: Fields, slot: Slot): number {
    return (values[slot.index] as number | undefined) ?? slot.all;
  }

  /** Of the values that a field may still have: the head word's, else the first. */
  valueOf(phrase: Fields, slot: Slot): string {
    const bits = this.bits(phrase, slot);
    const offered = bits & (bits - 1) ? this.headWord(phrase)?.lexeme.features[slot.name] : undefined;
    if (offered !== undefined && bits & (1 << slot.values.indexOf(offered))) return offered;
    return slot.values[31 - Math.clz32(bits & -bits)] ?? UNSET;
  }
}

export function weigh(weights: readonly Weight[], phrase: Fields): number {
  let sum = 0;
  for (const { cost, test } of weights) {
    if (test && !test(phrase)) continue;
    sum += cost;
    if (sum === Number.POSITIVE_INFINITY) break;
  }
  return sum;
}
