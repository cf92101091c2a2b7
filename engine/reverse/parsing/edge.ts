import { isList, type State, type Way } from './automaton/automaton';
import { type Expectation, formsFor } from './automaton/expectation';
import type { Constituent, Fields, Held, ReadWord, Trail } from './constituent';
import { bitsOf, type Slot, weigh } from './layout';

/** A word whose form was asked for by a phrase, which may not have been read yet. */
interface Agreement {
  readonly word: ReadWord;
  readonly values: readonly string[];
  readonly phrase: Slot;
}

/** A phrase that has been read up to a state of its class. */
export interface Edge extends Fields {
  readonly state: State;
  readonly cost: number;
  readonly trail?: Trail;
  readonly agreement?: Agreement;
}

export interface Progress extends Fields {
  readonly cost: number;
}

const COSTS = { phrase: 0.5, disagreement: 7 };

function filled(edge: Edge, slot: Slot, filler: ReadWord | Constituent): Progress | undefined {
  const { layout } = edge;
  const values = edge.values.slice();
  const earlier = values[slot.index];
  values[slot.index] = filler;
  if (slot === layout.head && filler.kind === 'word') {
    for (const lexical of layout.lexical) {
      const own = bitsOf(lexical, [filler.lexeme.features[lexical.name] ?? '']) || lexical.initial;
      if ((layout.bits(edge, lexical) & own) === 0) return undefined;
      values[lexical.index] = own;
    }
  }
  const next = { layout, values, cost: filler.cost };
  next.cost += weigh(slot.weights, next);
  if (next.cost === Number.POSITIVE_INFINITY) return undefined;
  if (isList(slot))
    values[slot.index] = earlier
      ? [...(earlier as Constituent[]), filler as Constituent]
      : [filler as Constituent];
  return next;
}

/** The edge's fields once it has taken what an item expected; undefined if that is never allowed. */
export function taking(
  edge: Edge,
  expectation: Expectation,
  found: ReadWord | Constituent,
): Progress | undefined {
  const slot = expectation.kind === 'text' ? undefined : expectation.slot;
  if (!slot) return { layout: edge.layout, values: edge.values, cost: 0 };
  if (expectation.kind !== 'rest') return filled(edge, slot, found);
  return {
    layout: edge.layout,
    values: edge.values.map((held, at) =>
      at === slot.index ? { ...(held as ReadWord), split: false } : held,
    ),
    cost: 0,
  };
}

/** The fields may still have the values that a way assumes. */
export function allows(values: readonly Held[], { narrowed }: Way): boolean {
  for (const { slot, bits } of narrowed)
    if ((((values[slot.index] as number | undefined) ?? slot.all) & bits) === 0) return false;
  return true;
}

/** The sentence has not shown a way's assumptions to be wrong. */
export function bearsOut(phrase: Fields, way: Way): boolean {
  if (!allows(phrase.values, way)) return false;
  for (const { test, wanted } of way.checks) if (test(phrase) !== wanted) return false;
  return true;
}

/** The fields with a way's assumptions added. */
export function assuming(values: readonly Held[], { narrowed }: Way): readonly Held[] {
  let result: Held[] | undefined;
  for (const { slot, bits } of narrowed) {
    const before = (values[slot.index] as number | undefined) ?? slot.all;
    if ((before & bits) === before) continue;
    result ??= values.slice();
    result[slot.index] = before & bits;
  }
  return result ?? values;
}

export function agreementAfter(edge: Edge, expectation: Expectation, word: ReadWord): Agreement | undefined {
  if (expectation.kind !== 'word' || !expectation.request.phrase) return edge.agreement;
  return { word, values: expectation.request.values, phrase: expectation.request.phrase };
}

function agrees({ word, values, phrase }: Agreement, held: readonly Held[]): boolean {
  const other = held[phrase.index] as Constituent | undefined;
  if (other?.kind !== 'phrase') return true;
  const asked = [...values];
  for (const slot of other.layout.slots.values())
    if (slot.values.length > 1) asked.push(other.layout.valueOf(other, slot));
  return (formsFor(word.lexeme.wordClass, asked) & word.forms) !== 0;
}

/** The edge as a whole phrase, ended by this way. */
export function completed(edge: Edge, way: Way, start: number, end: number): Constituent | undefined {
  const { layout, agreement } = edge;
  if (layout.headWord(edge)?.split || !bearsOut(edge, way)) return undefined;
  const values = assuming(edge.values, way);
  const phrase = { layout, values };
  if (
    !layout.headWord(phrase) &&
    layout.lexical.some((slot) => (layout.bits(phrase, slot) & slot.initial) === 0)
  )
    return undefined;
  let cost = edge.cost + way.cost + COSTS.phrase + weigh(layout.weights, phrase);
  if (cost === Number.POSITIVE_INFINITY) return undefined;
  if (agreement && !agrees(agreement, values)) cost += COSTS.disagreement;
  const trail = { previous: edge.trail, lines: way.lines, start: end, end, isPhrase: false };
  return { kind: 'phrase', layout, values, start, end, cost, trail, answers: 0 };
}

/** Tells apart the readings of one span that a class's `apart` line wants kept. */
export function signature(phrase: Fields): number {
  const { layout } = phrase;
  const head = layout.headWord(phrase);
  let code = head ? (head.split ? 2 : 1) : 0;
  for (const slot of layout.apartSlots) code = (code * 31 + layout.bits(phrase, slot)) & 0xffffff;
  for (const test of layout.apartTests) code = (code * 2 + (test(phrase) ? 1 : 0)) & 0xffffff;
  return code;
}
