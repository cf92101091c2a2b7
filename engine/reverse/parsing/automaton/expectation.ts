import { FLAG } from '../../../ruleset/classes';
import { classListing, type Morphology, type WordClass } from '../../../ruleset/morphology';
import type { ConditionSyntax, ItemSyntax } from '../../../syntax/tree';
import { compileTest, type Test } from '../conditions';
import type { Constituent, Held } from '../constituent';
import { bitsOf, type Layout, type Slot, weigh } from '../layout';
import { bitsWhere } from './assumptions';
import type { Request } from './continuation';

/** Where the parser looks for a word: in a word class or a field's own words, perhaps by one of their features. */
export interface Shelf {
  readonly key: string;
  readonly wordClass?: WordClass;
  /** `Class.field`, for a field of plain text. */
  readonly field?: string;
  readonly member?: string;
}

/** What an item of an order line expects to find in the sentence. */
export type Expectation =
  | { readonly kind: 'text'; readonly text: string }
  /** The words of a field's value that do not inflect. */
  | { readonly kind: 'rest'; readonly slot: Slot }
  | {
      readonly kind: 'word';
      readonly shelf: Shelf;
      /** None for a literal that inflects, which is `lemma`. */
      readonly slot?: Slot;
      readonly lemma?: string;
      readonly request: Request;
      /** The forms that the request may choose. */
      readonly forms: number;
    }
  | {
      readonly kind: 'phrase';
      readonly slot: Slot;
      readonly admit: (phrase: Constituent) => Constituent | undefined;
    };

/** What it costs to stand in a place that the word's own features do not name. */
const OUT_OF_PLACE = 1;

/** The forms that `values` choose when any of `perhaps` may be added to them. */
export function formsFor(
  wordClass: WordClass | undefined,
  values: readonly string[],
  perhaps: readonly string[] = [],
): number {
  let bits = 0;
  for (const [at, { when }] of (wordClass?.forms ?? []).entries()) {
    if (when.some((wanted) => wanted.every((value) => values.includes(value)))) return bits | (2 << at);
    if (when.some((wanted) => wanted.every((value) => values.includes(value) || perhaps.includes(value))))
      bits |= 2 << at;
  }
  return bits | 1;
}

function valuesWithin({ type }: Slot, layouts: ReadonlyMap<string, Layout>): string[] {
  const classes = type.kind === 'phrase' ? type.classes : [];
  return classes.flatMap((name) =>
    [...(layouts.get(name)?.slots.values() ?? [])].flatMap(({ values }) => values),
  );
}

interface Demands {
  readonly narrowed: readonly (readonly [Slot, number])[];
  readonly tests: readonly Test[];
}

/** A request, and a filter's conditions on single values, narrow a phrase. The filter's other conditions test it. */
function demandsOn(layout: Layout, values: readonly string[], filter: ConditionSyntax | undefined): Demands {
  const narrowed: [Slot, number][] = [];
  const tests: Test[] = [];
  for (const slot of layout.slots.values()) {
    const bits =
      slot.type === FLAG ? values.includes(slot.name) && bitsOf(slot, ['yes']) : bitsOf(slot, values);
    if (bits) narrowed.push([slot, bits]);
  }
  for (const condition of filter?.kind === 'and' ? filter.operands : filter ? [filter] : []) {
    const leaf = condition.kind === 'not' ? condition.operand : condition;
    const slot = leaf.kind === 'equals' && leaf.path.length === 1 && layout.slots.get(leaf.path[0].name.text);
    if (!slot || slot.all === 0) tests.push(compileTest(condition));
    else narrowed.push([slot, leaf === condition ? bitsWhere(slot, leaf) : ~bitsWhere(slot, leaf)]);
  }
  return { narrowed, tests };
}

function admitting(
  owner: Layout,
  field: Slot,
  values: readonly string[],
  filter?: ConditionSyntax,
): (phrase: Constituent) => Constituent | undefined {
  const demands = new Map<Layout, Demands>();
  const alone = { layout: owner, values: new Array<Held>(owner.slots.size).fill(undefined) };
  return (phrase) => {
    const { layout } = phrase;
    let found = demands.get(layout);
    if (!found) {
      found = demandsOn(layout, values, filter);
      demands.set(layout, found);
    }
    for (const [slot, bits] of found.narrowed) if ((layout.bits(phrase, slot) & bits) === 0) return undefined;
    for (const test of found.tests) if (!test(phrase)) return undefined;
    let narrowed: Held[] | undefined;
    let { cost } = phrase;
    for (const [slot, bits] of found.narrowed) {
      const before = layout.bits(phrase, slot);
      if ((before & bits) === before) continue;
      narrowed ??= phrase.values.slice();
      narrowed[slot.index] = before & bits;
      const own = layout.headWord(phrase)?.lexeme.features[slot.name];
      if (own !== undefined && (bitsOf(slot, [own]) & bits) === 0) cost += OUT_OF_PLACE;
    }
    const { start, end, trail, answers } = phrase;
    const admitted = {
      kind: 'phrase' as const,
      layout,
      values: narrowed ?? phrase.values,
      start,
      end,
      cost,
      trail,
      answers,
    };
    alone.values[field.index] = admitted;
    admitted.cost += weigh(field.ownWeights, alone);
    return admitted.cost === Number.POSITIVE_INFINITY ? undefined : admitted;
  };
}

/** None for an item that cannot be read: a path through one phrase into another. */
export function expectationOf(
  item: ItemSyntax,
  request: Request,
  layout: Layout,
  layouts: ReadonlyMap<string, Layout>,
  morphology: Morphology,
): Expectation | undefined {
  const perhaps = request.phrase ? valuesWithin(request.phrase, layouts) : [];
  if (item.kind === 'text') {
    const { text } = item.text;
    const wordClass = item.request.length > 0 ? classListing(morphology, text) : undefined;
    if (!wordClass) return { kind: 'text', text };
    const forms = formsFor(wordClass, request.values, perhaps);
    return { kind: 'word', shelf: { key: wordClass.name, wordClass }, lemma: text, request, forms };
  }
  const [{ name, filter }, second, third] = item.path;
  const slot = layout.slots.get(name.text);
  if (!slot || third) return undefined;
  if (slot.type.kind !== 'word') {
    return second
      ? undefined
      : { kind: 'phrase', slot, admit: admitting(layout, slot, request.values, filter) };
  }
  const member = second?.name.text;
  if (member === 'rest') return { kind: 'rest', slot };
  const { wordClass } = slot.type;
  const field = wordClass ? undefined : `${layout.name}.${slot.name}`;
  const shelf = { key: `${field ?? wordClass?.name}${member ? ` ${member}` : ''}`, wordClass, field, member };
  const inflects = !member || member === 'head';
  return {
    kind: 'word',
    shelf,
    slot,
    request,
    forms: inflects ? formsFor(wordClass, request.values, perhaps) : 1,
  };
}
