import { LIMITS } from '../../../limits';
import { FLAG, WHOLE } from '../../../ruleset/classes';
import type { Morphology } from '../../../ruleset/morphology';
import type { ConditionSyntax, OrderLineSyntax } from '../../../syntax/tree';
import { compileTest } from '../conditions';
import type { Layout, Slot } from '../layout';
import {
  ABSENT,
  type Assumptions,
  type Check,
  type Choice,
  FILLED,
  OPEN,
  OWED,
  Reasoner,
  withKnown,
} from './assumptions';
import {
  type Continuation,
  Continuations,
  itemKey,
  NO_REQUEST,
  type Request,
  requestKey,
} from './continuation';
import { type Expectation, expectationOf } from './expectation';

/** One way on from a state: what it assumes, and what the sentence must then bear out. */
export interface Way {
  readonly narrowed: readonly { readonly slot: Slot; readonly bits: number }[];
  readonly checks: readonly Check[];
  readonly cost: number;
  readonly lines: readonly OrderLineSyntax[];
  /** None where the phrase ends. */
  readonly to?: State;
}

export interface Move {
  readonly expectation: Expectation;
  readonly ways: Way[];
}

export interface Moves {
  readonly words: Move[];
  /** By the class of the phrase. */
  readonly phrases: Map<Layout, Move[]>;
  readonly ends: Way[];
}

/** A point in a class's order lines, with those assumptions that the lines still to come can ask about. */
export interface State {
  readonly id: number;
  /** The same for states that differ only in what they rule out, of which the chart keeps the cheapest edge. */
  readonly kin: number;
  readonly automaton: Automaton;
  readonly rest?: Continuation;
  readonly assumptions: Assumptions;
  moves?: Moves;
}

interface Path {
  readonly assumptions: Assumptions;
  readonly lines: readonly OrderLineSyntax[];
  readonly cost: number;
  /** The end of a line that must write something, which this path may not reach without a word. */
  readonly barrier?: { readonly at?: Continuation };
}

/** So that a field keeps its first value unless the sentence shows another. */
const MARKED_VALUE = 0.1;
/** Order lines followed from one state. Past this, a part that leads back to itself is cut off. */
const MOST_PATHS = 20_000;

/** The values that a request may ask for, each with what it assumes of the fields. */
function valuesOf({ values, fields }: Request, given: Assumptions): [readonly string[], Assumptions][] {
  let ways: [readonly string[], Assumptions][] = [[values, given]];
  for (const slot of fields) {
    ways = ways.flatMap(([asked, before]) =>
      slot.values.flatMap((value, at): typeof ways => {
        if (((before.known[slot.index] ?? 0) & (1 << at)) === 0) return [];
        return [
          [
            [...asked, slot.type === FLAG && value === 'yes' ? slot.name : value],
            withKnown(before, slot, 1 << at),
          ],
        ];
      }),
    );
  }
  return ways;
}

function stateKey(rest: Continuation | undefined, { known, checks, choices }: Assumptions): string {
  return `${rest?.id} ${known} ${checksKey(checks)} ${checksKey(choices)}`;
}

function checksKey(checks: readonly Pick<Check, 'key' | 'wanted'>[]): string {
  return checks
    .map(({ key, wanted }) => `${wanted}${key}`)
    .sort()
    .join(';');
}

/**
 * The order lines of one class as a finite automaton over its items, built as far as sentences lead.
 * A line is read where its condition can be made true and that of no line above it is certainly true.
 */
export class Automaton {
  readonly start: State;
  readonly #reasoner: Reasoner;
  readonly #continuations: Continuations;
  readonly #states = new Map<string, State>();
  readonly #kin = new Map<string, number>();
  readonly #expectations = new Map<string, Expectation | undefined>();
  readonly #slots: readonly Slot[];
  #from: State;
  #found = new Map<Expectation | undefined, Map<string, Way>>();
  #visited = new Map<string, number>();

  constructor(
    readonly layout: Layout,
    private readonly layouts: ReadonlyMap<string, Layout>,
    private readonly morphology: Morphology,
  ) {
    this.#reasoner = new Reasoner(layout);
    this.#continuations = new Continuations(layout, this.#reasoner);
    this.#slots = [...layout.slots.values()];
    const name = { text: WHOLE, place: layout.phraseClass.place };
    const rest = this.#continuations.before([{ kind: 'path', path: [{ name }], request: [] }], NO_REQUEST);
    let assumptions: Assumptions = { known: this.#slots.map(({ all }) => all), checks: [], choices: [] };
    for (const never of layout.never) {
      const only = this.#reasoner.assume(this.#reasoner.expand(never), false, assumptions);
      if (only && only !== assumptions && only.checks.length === 0) assumptions = only;
      else layout.weights.unshift({ cost: Number.POSITIVE_INFINITY, test: compileTest(never) });
    }
    this.start = { id: -1, kin: -1, automaton: this, rest, assumptions, moves: undefined };
    this.#from = this.start;
  }

  movesOf(state: State): Moves {
    state.moves ??= this.#explore(state);
    return state.moves;
  }

  #explore(state: State): Moves {
    this.#from = state;
    this.#found = new Map();
    this.#visited = new Map();
    this.#walk(state.rest, { assumptions: state.assumptions, lines: [], cost: 0 });
    const moves: Moves = { words: [], phrases: new Map(), ends: [] };
    for (const [expectation, found] of this.#found) {
      const ways = [...found.values()].sort((a, b) => a.cost - b.cost);
      if (!expectation) moves.ends.push(...ways);
      else if (expectation.kind !== 'phrase') moves.words.push({ expectation, ways });
      else if (expectation.slot.type.kind === 'phrase') {
        for (const layout of expectation.slot.type.classes.flatMap((name) => this.layouts.get(name) ?? []))
          moves.phrases.set(layout, [...(moves.phrases.get(layout) ?? []), { expectation, ways }]);
      }
    }
    return moves;
  }

  #walk(rest: Continuation | undefined, path: Path): void {
    const { assumptions } = path;
    if (this.#owes(rest, assumptions) || (path.barrier && path.barrier.at === rest)) return;
    const key = `${stateKey(rest, assumptions)} ${path.barrier?.at?.id}`;
    if ((this.#visited.get(key) ?? Number.POSITIVE_INFINITY) <= path.cost || this.#visited.size > MOST_PATHS)
      return;
    this.#visited.set(key, path.cost);
    if (!rest) {
      this.#offer(undefined, undefined, path);
      return;
    }
    const request = this.#continuations.requestOf(rest);
    const name = rest.item.kind === 'path' ? rest.item.path[0].name.text : undefined;
    if (name !== undefined && this.#continuations.isPart(name)) {
      this.#enter(name, request, rest, path);
      return;
    }
    for (const [values, chosen] of valuesOf(request, assumptions))
      this.#read(rest, { ...request, values, fields: [] }, { ...path, assumptions: chosen });
    const skipped = this.#skipped(rest, assumptions);
    if (skipped) this.#walk(rest.next, { ...path, assumptions: skipped });
  }

  #enter(part: string, request: Request, { next, depth }: Continuation, path: Path): void {
    if (depth > LIMITS.nesting) return;
    const assume = (
      when: ConditionSyntax | undefined,
      wanted: boolean,
      given: Assumptions | undefined,
    ): Assumptions | undefined => {
      if (!when || !given) return wanted ? given : undefined;
      return this.#reasoner.assume(this.#reasoner.expand(when), wanted, given, !wanted);
    };
    const follow = (
      line: OrderLineSyntax | undefined,
      given: Assumptions | undefined,
      cost: number,
    ): void => {
      const [assumptions] = given ? this.#reasoner.settle(given, () => false) : [];
      if (!assumptions) return;
      const lines = line ? [...path.lines, line] : path.lines;
      this.#walk(this.#continuations.before(line?.items ?? [], request, next), {
        assumptions,
        lines,
        cost: path.cost + cost,
        barrier: line && this.#continuations.mustWrite(line) ? { at: next } : path.barrier,
      });
    };
    const lines = this.layout.phraseClass.lines.get(part) ?? [];
    const past = (count: number, given: Assumptions | undefined): Assumptions | undefined =>
      lines.slice(0, count).reduce((left, { when }) => assume(when, false, left), given);
    for (const [at, line] of lines.entries())
      follow(line, past(at, assume(line.when, true, path.assumptions)), 0);
    for (const { line, cost } of this.layout.variants.get(part) ?? [])
      follow(line, assume(line.when, true, path.assumptions), cost);
    if (lines.length > 0) follow(undefined, past(lines.length, path.assumptions), 0);
  }

  /** What follows from a field's item writing nothing; undefined if it must write. */
  #skipped({ item }: Continuation, assumptions: Assumptions): Assumptions | undefined {
    if (item.kind !== 'path') return undefined;
    const [{ name, filter }, member] = item.path;
    const slot = this.layout.slots.get(name.text);
    const known = slot && assumptions.known[slot.index];
    if (!slot || filter || known === ABSENT || isList(slot)) return assumptions;
    if (member?.name.text === 'rest' && known === FILLED)
      return this.#reasoner.assume({ kind: 'set', path: item.path }, false, assumptions);
    return known === OPEN ? withKnown(assumptions, slot, ABSENT) : undefined;
  }

  #read(rest: Continuation, request: Request, path: Path): void {
    const key = `${itemKey(rest.item)} ${requestKey(request)}`;
    if (!this.#expectations.has(key))
      this.#expectations.set(
        key,
        expectationOf(rest.item, request, this.layout, this.layouts, this.morphology),
      );
    const expectation = this.#expectations.get(key);
    if (!expectation) return;
    const slot = expectation.kind === 'text' ? undefined : expectation.slot;
    if (!slot) {
      this.#offer(expectation, rest.next, path);
      return;
    }
    const known = path.assumptions.known[slot.index];
    if (known === ABSENT || (!isList(slot) && (known === FILLED) !== (expectation.kind === 'rest'))) return;
    const assumptions = withKnown(path.assumptions, slot, FILLED);
    this.#offer(expectation, isList(slot) ? rest : rest.next, { ...path, assumptions });
  }

  /** A choice is made once the items that are left can say no more about it. */
  #offer(expectation: Expectation | undefined, rest: Continuation | undefined, path: Path): void {
    const isDue = ({ slots }: Choice): boolean =>
      !slots.some((slot) => rest?.tested.has(slot) || rest?.written.has(slot));
    for (const assumptions of this.#reasoner.settle(path.assumptions, isDue))
      this.#addWay(expectation, rest, { ...path, assumptions });
  }

  #addWay(
    expectation: Expectation | undefined,
    rest: Continuation | undefined,
    { assumptions, lines, cost }: Path,
  ): void {
    const { known } = assumptions;
    const isOpen = ({ slot }: Check): boolean =>
      expectation !== undefined &&
      rest?.written.has(slot) === true &&
      (isList(slot) || known[slot.index] !== FILLED);
    const isDue = (check: Check): boolean =>
      !isOpen(check) || (!check.wanted && known[check.slot.index] === FILLED);
    const checks = assumptions.checks.filter(
      (check) => isDue(check) && (check.wanted || known[check.slot.index] === FILLED),
    );
    if (this.#owes(rest, assumptions)) return;
    const to =
      expectation && this.#state(rest, { ...assumptions, checks: assumptions.checks.filter(isOpen) });
    const before =
      this.#from === this.start ? this.#slots.map(({ all }) => all) : this.#from.assumptions.known;
    const narrowed = this.#slots
      .filter(({ all, index }) => all > 0 && known[index] !== before[index])
      .map((slot) => ({ slot, bits: known[slot.index] ?? 0 }));
    const marked = narrowed.filter(({ slot, bits }) => (bits & slot.initial) === 0).length;
    const way = { narrowed, checks, cost: cost + marked * MARKED_VALUE, lines, to };
    const visible = narrowed.filter(({ slot }) => slot.lexical || this.layout.apartSlots.includes(slot));
    const key = `${to?.id} ${checksKey(checks)} ${visible.map(({ slot, bits }) => `${slot.index}:${bits}`)}`;
    const ways = this.#found.get(expectation) ?? new Map<string, Way>();
    this.#found.set(expectation, ways);
    if (way.cost < (ways.get(key)?.cost ?? Number.POSITIVE_INFINITY)) ways.set(key, way);
  }

  /** Some field must be read, and no item that is left writes it. */
  #owes(rest: Continuation | undefined, { known }: Assumptions): boolean {
    return this.layout.holders.some((slot) => known[slot.index] === OWED && !rest?.written.has(slot));
  }

  #state(rest: Continuation | undefined, { known: all, checks, choices }: Assumptions): State {
    const matters = (slot: Slot): boolean =>
      rest?.tested.has(slot) ||
      rest?.written.has(slot) ||
      checks.some((check) => check.slot === slot) ||
      choices.some(({ slots }) => slots.includes(slot));
    const assumptions = {
      known: this.#slots.map((slot) => (matters(slot) ? (all[slot.index] ?? 0) : slot.all)),
      checks,
      choices,
    };
    const key = stateKey(rest, assumptions);
    const known = this.#states.get(key);
    if (known) return known;
    const id = this.#states.size;
    const kinKey = stateKey(rest, { ...assumptions, checks: checks.filter(({ wanted }) => wanted) });
    const kin = this.#kin.get(kinKey) ?? id;
    const state = { id, kin, automaton: this, rest, assumptions, moves: undefined };
    this.#kin.set(kinKey, kin);
    this.#states.set(key, state);
    return state;
  }
}

export function isList({ type }: Slot): boolean {
  return type.kind === 'phrase' && type.list;
}
