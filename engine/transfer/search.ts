import { LIMITS } from '../limits';
import type { Ruleset } from '../ruleset/compile';
import type { Rule } from '../ruleset/rule';
import { lookupKeys } from '../ruleset/rule-index';
import { COSTS } from './costs';
import {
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
import { consume, costOfLeftWords, MISSING, type Node } from './nodes';
import type { Reading } from './readings';
import { indexOfTransformations, type TransformationIndex } from './transformation-index';
import { UNVOICED, voicings } from './transformations';

interface Solution {
  readonly request: Request;
  readonly cover: Cover | undefined;
}

/** What the search remembers about one reading. */
interface Memory {
  /** The keys under which its rules are filed. */
  readonly keys: readonly string[];
  bases: readonly Rule[] | undefined;
  additions: readonly Rule[] | undefined;
  /** By `hashOf` their requests. */
  readonly solutions: Map<number, Solution[]>;
  /** By dependent, the additions that would join it to this reading, the cheapest first. */
  readonly attachments: Map<Node, readonly Cover[]>;
}

function hashOf({ consumed, taken }: Request): number {
  let hash = consumed;
  for (const { index } of taken) hash = (Math.imul(hash, 31) + index + 1) & 0x3fffffff;
  return hash;
}

function isSameList<T>(a: readonly T[] | undefined, b: readonly T[] | undefined): boolean {
  return a === b || (a?.length === b?.length && a?.every((item, at) => item === b?.[at]) === true);
}

function asksTheSame(a: Request, b: Request): boolean {
  return (
    a.consumed === b.consumed &&
    a.filler === b.filler &&
    isSameList(a.taken, b.taken) &&
    isSameList(a.classes, b.classes)
  );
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
    this.transformations = indexOfTransformations(ruleset.transformations);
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
    const known = solutions.get(hash)?.find((solution) => asksTheSame(solution.request, request));
    if (known) return known.cover;
    let best: Cover | undefined;
    for (const rule of this.basesFor(request)) {
      if (best && this.exhausted) break;
      best = cheapest(best, this.apply(rule, request));
    }
    if (!best && !request.filler) best = this.#gloss(request);
    solutions.set(hash, [...(solutions.get(hash) ?? []), { request, cover: best }]);
    return best;
  }

  /** The Base rules that are filed under the request's keywords and build a class that it takes. */
  basesFor({ reading, classes }: Request): readonly Rule[] {
    const memory = this.#memory(reading);
    memory.bases ??= this.ruleset.bases.find(memory.keys);
    return classes ? memory.bases.filter(({ made }) => classes.includes(made ?? '')) : memory.bases;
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
    const { reading } = request;
    const consumed = consume(reading.node, request.consumed, top.functionWords);
    if (consumed === MISSING) return undefined;
    // A link word may stay only where the rule that builds the phrase could still consume it.
    const isLinked = (reading.node.links & ~consumed) !== 0;
    if (isLinked && rule.reference.kind === 'addition-cw' && !top.classes) return undefined;
    const distance = distanceTo(top.conditions, reading);
    if (distance === undefined) return undefined;
    let head: Cover['head'];
    if (rule.head && headReading) {
      const headDistance = distanceTo(rule.head.element.conditions, headReading);
      if (headDistance === undefined) return undefined;
      head = { reading: headReading, distance: headDistance };
    }
    const filler = rule.head?.gap ? headReading : request.filler;
    const own = (head ? COSTS.addition + head.distance : COSTS.base) + rule.declaration.cost + distance;
    // A rule that takes its keyword's phrase whole leaves the voices and the gap to the rule that builds it.
    const matched = requestFor(reading, request.consumed, request.taken, top.classes ? undefined : filler);
    let best: Cover | undefined;
    for (const voices of top.classes ? UNVOICED : voicings(this.transformations, reading, consumed)) {
      const voiced = voices.reduce((sum, { transformation }) => sum + transformation.cost, own);
      eachAssignment(this, top.dependents, matched, voices, (bindings) => {
        if (!agrees(rule, reading, bindings, headReading)) return;
        const taken = boundNodes(bindings, request.taken);
        const rest = top.classes
          ? this.cover(requestFor(reading, consumed, taken, filler, top.classes))
          : this.#remainder(rule, requestFor(reading, consumed, taken));
        const total = voiced + totalOf(bindings) + (rest?.total ?? 0);
        if (!rest || (best && best.total <= total)) return;
        best = { request, rule, distance, head, voices, bindings, rest, total };
      });
    }
    return best;
  }

  /** The nearest dependent chooses first, since a field that holds one phrase can be filled once. */
  #remainder(rule: Rule | undefined, { reading, consumed: before, taken }: Request): Remainder | undefined {
    const { node } = reading;
    if (rule && !rule.made && taken.length < node.dependents.length) return undefined;
    const additions: Cover[] = [];
    const unplaced: Cover[] = [];
    let filled = rule?.fills ?? [];
    let consumed = before;
    const fits = ({ rule: addition }: Cover): boolean =>
      addition?.head?.classes.includes(rule?.made ?? '') === true &&
      !addition.head.fills.some((field) => filled.includes(field)) &&
      consume(node, consumed, addition.head.element.functionWords) !== MISSING;
    for (let at = node.dependents.length - 1; at >= 0; at--) {
      const dependent = node.dependents[at];
      if (!dependent || taken.includes(dependent)) continue;
      this.step();
      const addition =
        rule && !dependent.detached ? this.attachments(dependent, reading).find(fits) : undefined;
      const head = addition?.rule?.head;
      if (
        addition &&
        head &&
        (addition.total < COSTS.unplaced || addition.total <= COSTS.unplaced + this.best(dependent).total)
      ) {
        additions.push(addition);
        if (head.fills.length > 0) filled = [...filled, ...head.fills];
        consumed = consume(node, consumed, head.element.functionWords);
      } else unplaced.push(this.best(dependent));
    }
    const below = totalOf(additions) + totalOf(unplaced) + COSTS.unplaced * unplaced.length;
    const total = reading.cost + costOfLeftWords(node, consumed) + below;
    return { additions: additions.reverse(), unplaced: unplaced.reverse(), consumed, total };
  }

  #gloss(request: Request): Cover | undefined {
    const rest = this.#remainder(undefined, request);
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
