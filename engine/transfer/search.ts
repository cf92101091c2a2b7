import { LIMITS } from '../limits';
import type { Ruleset } from '../ruleset/compile';
import type { Rule } from '../ruleset/rule';
import { lookupKeys } from '../ruleset/rule-index';
import type { TransformationIndex } from '../ruleset/transformation-index';
import { COSTS } from './costs';
import {
  type Binding,
  type Cover,
  cheapest,
  NO_BINDINGS,
  NO_VOICES,
  type Remainder,
  type Request,
  requestFor,
} from './cover';
import { distanceTo } from './distance';
import { agrees, boundNodes, eachAssignment, type Matching, totalOf } from './match';
import { consume, costOfLeftWords, MISSING, type Node, overlap } from './nodes';
import type { Reading } from './readings';
import { UNVOICED, voicings } from './transformations';

interface Solution {
  readonly request: Request;
  readonly cover: Cover | undefined;
  /** The one before it with the same hash. */
  readonly other: Solution | undefined;
}

/** What the search remembers about one reading. */
interface Memory {
  /** The keys under which its rules are filed. */
  readonly keys: readonly string[];
  bases: readonly Rule[] | undefined;
  additions: readonly Rule[] | undefined;
  /** By `hashOf` their requests. */
  readonly solutions: Map<number, Solution>;
  /** By dependent, the additions that would join it to this reading, the cheapest first. */
  readonly attachments: Map<Node, readonly Cover[]>;
}

function hashOf({ consumed, taken }: Request): number {
  let hash = consumed;
  for (const { index } of taken) hash = (Math.imul(hash, 31) + index + 1) & 0x3fffffff;
  return hash;
}

function isSameList<T>(a: readonly T[] | undefined, b: readonly T[] | undefined): boolean {
  if (a === b) return true;
  if (!a || !b || a.length !== b.length) return false;
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false;
  return true;
}

function asksTheSame(a: Request, b: Request): boolean {
  return (
    a.consumed === b.consumed &&
    a.filler === b.filler &&
    isSameList(a.taken, b.taken) &&
    isSameList(a.classes, b.classes)
  );
}

const NO_COVERS: readonly Cover[] = [];

/** A list that starts with one member is a tenth the size of one that has grown to it. */
function appended(list: Cover[] | undefined, cover: Cover): Cover[] {
  list?.push(cover);
  return list ?? [cover];
}

/** An addition that takes function words from its head spares their cost there. */
function rankOf({ total, rule }: Cover): number {
  return total - COSTS.leftWord * (rule?.head?.element.functionWords.length ?? 0);
}

/**
 * Finds the cheapest cover of one sentence by dynamic programming: each request is solved once.
 * Among equal totals the first wins: the earlier sense, then the nearer layer, then the earlier rule.
 */
export class Search implements Matching {
  readonly transformations: TransformationIndex;
  readonly #memories = new Map<Reading, Memory>();
  #steps = 0;

  constructor(
    private readonly ruleset: Ruleset,
    private budget: number = LIMITS.steps,
  ) {
    this.transformations = ruleset.transformations;
  }

  /** Once the budget is spent, every request takes the first cover that is found. */
  get exhausted(): boolean {
    return this.#steps > this.budget;
  }

  /** A second budget, for the questions that are asked about a finished search. */
  renew(): void {
    if (!this.exhausted) this.budget = this.#steps + LIMITS.steps;
  }

  step(): boolean {
    return ++this.#steps <= this.budget;
  }

  /** The cheapest phrase of any class, in any sense. */
  best(node: Node): Cover {
    let best: Cover | undefined;
    for (const reading of node.readings) best = cheapest(best, this.cover(requestFor(reading)));
    if (!best) throw new Error('A bunsetsu has no reading.');
    return best;
  }

  /** Undefined only when no rule has a gap for the request's filler. */
  cover(request: Request): Cover | undefined {
    const { solutions } = this.#memory(request.reading);
    const hash = hashOf(request);
    for (let known = solutions.get(hash); known; known = known.other)
      if (asksTheSame(known.request, request)) return known.cover;
    let best: Cover | undefined;
    for (const rule of this.basesOf(request.reading)) {
      if (best && this.exhausted) break;
      best = cheapest(best, this.apply(rule, request));
    }
    if (!best && !request.filler) best = this.#gloss(request);
    solutions.set(hash, { request, cover: best, other: solutions.get(hash) });
    return best;
  }

  /** The Base rules that are filed under a reading's keywords. */
  basesOf(reading: Reading): readonly Rule[] {
    const memory = this.#memory(reading);
    memory.bases ??= this.ruleset.bases.find(memory.keys);
    return memory.bases;
  }

  /** The additions that would join a dependent to a head, whatever its class, the cheapest first. */
  attachments(node: Node, head: Reading): readonly Cover[] {
    const { attachments } = this.#memory(head);
    const known = attachments.get(node);
    if (known) return known;
    const found: Cover[] = [];
    for (const reading of node.readings) {
      const memory = this.#memory(reading);
      memory.additions ??= this.ruleset.additions.find(memory.keys);
      const request = requestFor(reading);
      for (const rule of memory.additions) {
        const cover = this.apply(rule, request, head);
        if (cover) found.push(cover);
      }
    }
    attachments.set(
      node,
      found.sort((a, b) => rankOf(a) - rankOf(b)),
    );
    return found;
  }

  /** The cheapest way for one rule to cover a request. An addition also needs its head. */
  apply(rule: Rule, request: Request, headReading?: Reading): Cover | undefined {
    const { top } = rule;
    const { reading, classes } = request;
    if (classes && !classes.includes(rule.made ?? '')) return undefined;
    const consumed = consume(reading.node, request.consumed, top.functionWords);
    if (consumed === MISSING) return undefined;
    // A link word may stay only where the rule that builds the phrase could still consume it.
    const isLinked = (reading.node.links & ~consumed) !== 0;
    if (isLinked && !top.classes && rule.reference.kind === 'addition-cw') return undefined;
    const distance = distanceTo(top.conditions, reading);
    if (distance === undefined) return undefined;
    if (!rule.head || !headReading) return this.#complete(rule, request, consumed, distance, undefined);
    const headDistance = distanceTo(rule.head.element.conditions, headReading);
    if (headDistance === undefined) return undefined;
    return this.#complete(rule, request, consumed, distance, {
      reading: headReading,
      distance: headDistance,
    });
  }

  /** For a rule whose keyword and head match, the cheapest way to match its dependents and cover the rest. */
  #complete(
    rule: Rule,
    request: Request,
    consumed: number,
    distance: number,
    head: Cover['head'],
  ): Cover | undefined {
    const { top } = rule;
    const { reading } = request;
    const filler = rule.head?.gap ? head?.reading : request.filler;
    const own = (head ? COSTS.addition + head.distance : COSTS.base) + rule.declaration.cost + distance;
    // A rule that takes its keyword's phrase whole leaves the voices and the gap to the rule that builds it.
    const matched = requestFor(reading, request.consumed, request.taken, top.classes ? undefined : filler);
    let voices = NO_VOICES;
    let best: Cover | undefined;
    const weigh = (bindings: readonly Binding[]): void => {
      if (rule.agreements.length > 0 && !agrees(rule, reading, bindings, head?.reading)) return;
      const taken = boundNodes(bindings, request.taken);
      const rest = top.classes
        ? this.cover(requestFor(reading, consumed, taken, filler, top.classes))
        : this.#remainder(rule, reading, consumed, taken);
      if (!rest) return;
      let total = own;
      for (const { transformation } of voices) total += transformation.cost;
      total = total + totalOf(bindings) + rest.total;
      if (best && best.total <= total) return;
      best = { request, rule, distance, head, voices, bindings: bindings.slice(), rest, total };
    };
    for (voices of top.classes ? UNVOICED : voicings(this.transformations, reading, consumed))
      eachAssignment(this, top.dependents, matched, voices, weigh);
    return best;
  }

  /** The cheapest addition that can join a dependent to the phrase of `rule`, unless leaving it loose is cheaper. */
  #additionFor(
    dependent: Node,
    { made = '' }: Rule,
    reading: Reading,
    filled: readonly string[],
    consumed: number,
  ): Cover | undefined {
    for (const addition of this.attachments(dependent, reading)) {
      const head = addition.rule?.head;
      if (!head?.classes.includes(made) || overlap(head.fills, filled)) continue;
      if (consume(reading.node, consumed, head.element.functionWords) === MISSING) continue;
      const excess = addition.total - COSTS.unplaced;
      return excess < 0 || excess <= this.best(dependent).total ? addition : undefined;
    }
    return undefined;
  }

  /** The nearest dependent chooses first, since a field that holds one phrase can be filled once. */
  #remainder(
    rule: Rule | undefined,
    reading: Reading,
    before: number,
    taken: readonly Node[],
  ): Remainder | undefined {
    const { node } = reading;
    if (rule && !rule.made && taken.length < node.dependents.length) return undefined;
    let additions: Cover[] | undefined;
    let unplaced: Cover[] | undefined;
    let filled = rule?.fills ?? [];
    let consumed = before;
    let below = 0;
    for (let at = node.dependents.length - 1; at >= 0; at--) {
      const dependent = node.dependents[at];
      if (!dependent || taken.includes(dependent)) continue;
      this.step();
      const addition =
        rule && !dependent.detached
          ? this.#additionFor(dependent, rule, reading, filled, consumed)
          : undefined;
      const cover = addition ?? this.best(dependent);
      const head = addition?.rule?.head;
      below += cover.total + (head ? 0 : COSTS.unplaced);
      if (head) {
        additions = appended(additions, cover);
        if (head.fills.length > 0) filled = filled.concat(head.fills);
        consumed = consume(node, consumed, head.element.functionWords);
      } else unplaced = appended(unplaced, cover);
    }
    const total = reading.cost + costOfLeftWords(node, consumed) + below;
    return {
      additions: additions?.reverse() ?? NO_COVERS,
      unplaced: unplaced?.reverse() ?? NO_COVERS,
      consumed,
      total,
    };
  }

  #gloss(request: Request): Cover | undefined {
    const rest = this.#remainder(undefined, request.reading, request.consumed, request.taken);
    return (
      rest && {
        request,
        rule: undefined,
        distance: 0,
        head: undefined,
        voices: NO_VOICES,
        bindings: NO_BINDINGS,
        rest,
        total: COSTS.gloss + rest.total,
      }
    );
  }

  #memory(reading: Reading): Memory {
    let memory = this.#memories.get(reading);
    if (!memory) {
      const { lemmas, pos, sense, node } = reading;
      const keys = lookupKeys({ lemmas, pos, frame: sense.frame, functionWords: node.functionWords });
      memory = { keys, bases: undefined, additions: undefined, solutions: new Map(), attachments: new Map() };
      this.#memories.set(reading, memory);
    }
    return memory;
  }
}
