import { LIMITS } from '../../limits';
import type { WordFinder } from '../words/word-finder';
import type { Automaton, Move, State } from './automaton/automaton';
import type { Expectation } from './automaton/expectation';
import type { Constituent, Held, ReadWord } from './constituent';
import {
  agreementAfter,
  allows,
  assuming,
  bearsOut,
  completed,
  type Edge,
  type Progress,
  signature,
  taking,
} from './edge';
import type { Layout } from './layout';

/** How much of each span is kept. */
export interface Beam {
  /** So many of the cheapest of each class, within a margin of the very cheapest. */
  readonly edges: number;
  readonly phrases: number;
  readonly margin: number;
  /** What any span may cost above its cheapest words, and what each of its tokens adds to that. */
  readonly excess: number;
  readonly excessPerToken: number;
}

/** In tokens: all that is looked at once the steps have run out. */
const SHORT_PHRASE = 4;
/** Phrases that hold nothing but another phrase nest no deeper than this. */
const WRAPPINGS = 4;
/** In tokens. A longer sentence is read in fragments. */
const LONGEST_PHRASE = 60;

interface Option {
  readonly move: Move;
  readonly found: readonly (ReadWord | Constituent)[];
}

/** The unfinished phrases of one class over one span: the cheapest for each state and signature. */
interface Bin {
  readonly best: Map<number, Edge>;
  cheapest: number;
}

interface Candidate {
  readonly bin: Bin;
  readonly key: number;
  readonly edge: Edge;
}

/** The unfinished phrases over one span. */
class Agenda {
  readonly #bins = new Map<Layout, Bin>();
  #fresh: Candidate[] = [];

  constructor(
    readonly dearest: number,
    private readonly beam: Beam,
  ) {}

  /** An edge of this class is wanted if it costs less. */
  limit(layout: Layout): number {
    const bin = this.#bins.get(layout);
    return bin ? this.#limitOf(bin) : this.dearest;
  }

  #limitOf({ cheapest }: Bin): number {
    return Math.min(this.dearest, cheapest + this.beam.margin);
  }

  add(edge: Edge): void {
    const { layout, cost } = edge;
    const key = edge.state.kin * 0x1000000 + signature(edge);
    let bin = this.#bins.get(layout);
    if (!bin) {
      bin = { best: new Map(), cheapest: cost };
      this.#bins.set(layout, bin);
    }
    const rival = bin.best.get(key);
    if (rival && rival.cost <= cost) return;
    bin.best.set(key, edge);
    bin.cheapest = Math.min(bin.cheapest, cost);
    if (mayEnd(edge.state)) this.#fresh.push({ bin, key, edge });
  }

  /** Those added since the last call that may end here, and that nothing has bettered. */
  takeFresh(): Edge[] {
    const fresh: Edge[] = [];
    for (const { bin, key, edge } of this.#fresh)
      if (edge.cost < this.#limitOf(bin) && bin.best.get(key) === edge) fresh.push(edge);
    this.#fresh = [];
    return fresh;
  }

  kept(): Edge[] {
    const kept: Edge[] = [];
    for (const bin of this.#bins.values()) {
      const limit = this.#limitOf(bin);
      const edges: Edge[] = [];
      for (const edge of bin.best.values()) if (edge.cost < limit) edges.push(edge);
      kept.push(...(edges.length > this.beam.edges ? edges.sort(byCost).slice(0, this.beam.edges) : edges));
    }
    return kept;
  }
}

function mayEnd(state: State): boolean {
  return state.automaton.movesOf(state).ends.length > 0;
}

function byCost(a: { cost: number }, b: { cost: number }): number {
  return a.cost - b.cost;
}

/**
 * A chart parser. It goes through the starting points from right to left, so all that begins later
 * is known; a phrase that begins with another is started when that one is finished.
 */
export class Chart {
  /** By start, and then by class. */
  readonly phrases: Map<Layout, Constituent[]>[] = [];
  /** It ran out of steps, and some spans were not looked at. */
  exhausted = false;
  readonly #starts: readonly Edge[];
  #agendas: (Agenda | undefined)[] = [];
  readonly #options: Map<State, readonly Option[]>[] = [];
  readonly #admissions = new Map<readonly Constituent[], Map<Expectation, Constituent[]>>();
  #start = 0;
  #steps = 0;

  constructor(
    automata: readonly Automaton[],
    private readonly words: WordFinder,
    private readonly whole: Layout | undefined,
    private readonly beam: Beam,
  ) {
    this.#starts = automata.map(({ layout, start }) => ({
      layout,
      values: new Array<Held>(layout.slots.size).fill(undefined),
      state: start,
      cost: 0,
      trail: undefined,
      agreement: undefined,
    }));
    for (let start = words.length - 1; start >= 0; start--) this.#fill(start);
  }

  #fill(start: number): void {
    this.phrases[start] = new Map();
    this.#agendas = [];
    this.#start = start;
    const starts = start === 0 ? this.#starts : this.#starts.filter(({ layout }) => layout !== this.whole);
    for (const edge of starts) this.#readOn(edge, start);
    this.exhausted ||= this.#steps > LIMITS.steps;
    const last = Math.min(this.words.length, start + (this.exhausted ? SHORT_PHRASE : LONGEST_PHRASE));
    for (let end = start + 1; end <= last; end++) {
      const agenda = this.#agendas[end];
      if (!agenda) continue;
      this.#finish(agenda, starts, start, end);
      if (end === this.words.length) break;
      for (const edge of agenda.kept()) this.#readOn(edge, end);
    }
  }

  #finish(agenda: Agenda, starts: readonly Edge[], start: number, end: number): void {
    const found = new Map<Layout, Map<number, Constituent>>();
    for (let round = 0; round < WRAPPINGS; round++) {
      const fresh = new Set<Constituent>();
      for (const edge of agenda.takeFresh()) {
        for (const way of edge.state.automaton.movesOf(edge.state).ends) {
          const phrase = completed(edge, way, start, end);
          if (!phrase || phrase.cost > agenda.dearest) continue;
          let best = found.get(phrase.layout);
          if (!best) {
            best = new Map();
            found.set(phrase.layout, best);
          }
          const key = signature(phrase);
          const rival = best.get(key);
          if (rival && rival.cost <= phrase.cost) continue;
          best.set(key, phrase);
          fresh.add(phrase);
        }
      }
      if (fresh.size === 0) break;
      for (const [layout, best] of found) {
        for (const phrase of within(this.beam, best)) {
          if (!fresh.has(phrase)) continue;
          for (const edge of starts) {
            const moves = edge.state.automaton.movesOf(edge.state).phrases.get(layout);
            if (moves) this.#begin(edge, moves, phrase);
          }
        }
      }
    }
    const row = this.phrases[start];
    for (const [layout, best] of found)
      row?.set(layout, [...(row.get(layout) ?? []), ...within(this.beam, best)]);
  }

  #begin(edge: Edge, moves: readonly Move[], phrase: Constituent): void {
    for (const move of moves) {
      const admitted = move.expectation.kind === 'phrase' && move.expectation.admit(phrase);
      if (admitted) this.#advance(edge, move, admitted);
    }
  }

  #readOn(edge: Edge, at: number): void {
    for (const { move, found } of this.#optionsAt(edge.state, at))
      for (const each of this.words.suiting(move.expectation, found, at, edge))
        this.#advance(edge, move, each);
  }

  #admitted({ expectation }: Move, phrases: readonly Constituent[]): readonly Constituent[] {
    if (expectation.kind !== 'phrase') return [];
    let known = this.#admissions.get(phrases);
    if (!known) {
      known = new Map();
      this.#admissions.set(phrases, known);
    }
    let admitted = known.get(expectation);
    if (!admitted) {
      admitted = phrases.map(expectation.admit).filter((phrase) => phrase !== undefined);
      known.set(expectation, admitted);
    }
    return admitted;
  }

  /** The moves of a state that something here allows. At the current start, no phrase has been found yet. */
  #optionsAt(state: State, at: number): readonly Option[] {
    const known = this.#options[at]?.get(state);
    if (known) return known;
    const options: Option[] = [];
    const { words, phrases } = state.automaton.movesOf(state);
    const here = this.phrases[at];
    for (const move of at < this.words.length ? words : []) {
      const found = this.words.find(move.expectation, at);
      if (found.length > 0 || move.expectation.kind === 'rest') options.push({ move, found });
    }
    for (const [layout, moves] of phrases) {
      const candidates = here?.get(layout);
      if (!candidates) continue;
      for (const move of moves) {
        const found = this.#admitted(move, candidates);
        if (found.length > 0) options.push({ move, found });
      }
    }
    this.#options[at] ??= new Map();
    this.#options[at]?.set(state, options);
    return options;
  }

  #dearest(end: number): number {
    return (
      this.words.cheapest(this.#start, end) +
      this.beam.excess +
      this.beam.excessPerToken * (end - this.#start)
    );
  }

  #leadsOn(state: State, at: number): boolean {
    return mayEnd(state) || this.#optionsAt(state, at).length > 0;
  }

  #advance(edge: Edge, { expectation, ways }: Move, found: ReadWord | Constituent): void {
    const { layout } = edge;
    const { start, end } = found;
    const agenda = this.#agendas[end] ?? new Agenda(this.#dearest(end), this.beam);
    this.#agendas[end] = agenda;
    const isPhrase = found.kind === 'phrase';
    let limit = agenda.limit(layout);
    if (edge.cost + (isPhrase ? found.cost : 0) >= limit) return;
    let next: Progress | undefined;
    // The cheap questions come first: to look ahead may mean building a state and looking up words.
    for (const way of ways) {
      if (!way.to || !allows(edge.values, way)) continue;
      this.#steps += 1;
      next ??= taking(edge, expectation, found);
      if (!next) return;
      const cost = edge.cost + next.cost + way.cost;
      if (cost >= limit) return;
      if (!bearsOut(next, way) || !this.#leadsOn(way.to, end)) continue;
      const values = assuming(next.values, way);
      const trail = { previous: edge.trail, lines: way.lines, start, end, isPhrase };
      const agreement = isPhrase ? edge.agreement : agreementAfter(edge, expectation, found);
      agenda.add({ layout, values, state: way.to, cost, trail, agreement });
      limit = Math.min(limit, cost + this.beam.margin);
    }
  }
}

function within(beam: Beam, best: ReadonlyMap<number, Constituent>): Constituent[] {
  const sorted = [...best.values()].sort(byCost);
  const dearest = (sorted[0]?.cost ?? 0) + beam.margin;
  return sorted.filter(({ cost }, at) => at < beam.phrases && cost < dearest);
}
