import type { RewritingGrammar } from '../rewriting/grammar';
import type { RewritingTrace } from '../trace/rewriting-trace';
import type { RuleReference } from '../trace/trace';
import type { Chunk } from './chunks/chunk';
import { type Sharing, sharingsOf } from './clauses/sharing';
import { type StyleTree, styleTreeOf } from './clauses/style-tree';
import type { Correction } from './corrections';
import { type ArcScorer, decode } from './dependencies/decode';
import { modelScorer } from './dependencies/model';
import { RULED_OUT, rulesFor, type Weighing, weigh } from './dependencies/preferences';
import { type Chunked, TreeBuilder } from './dependencies/tree-builder';
import { type Unit, unitsOf } from './dependencies/units';
import type { AnalysisGrammar } from './grammar';
import type { InputTree } from './input-tree';

/** With what the `words` stage did. */
export interface ChunkedSentence extends Chunked {
  readonly fired: readonly RuleReference[];
  readonly trace?: RewritingTrace;
}

/** One thing that is settled about a unit, whatever the weights say. */
export type Decision =
  | { readonly unit: number; readonly head: number }
  | { readonly unit: number; readonly name: string; readonly shared: boolean };

/** A way to change a parse, and the weight that speaks against it. */
export type Move = Decision & { readonly margin: number };

export interface Parse {
  readonly tree: InputTree;
  /** By unit, as are the weighings. A unit with one possible head has no weighing. */
  readonly heads: readonly number[];
  readonly weighings: readonly (Weighing | undefined)[];
  readonly sharings: readonly Sharing[];
  /** The user's corrections, and then the moves that led here from the first parse. */
  readonly decisions: readonly Decision[];
}

/** Emoji and other signs after the last word, which would otherwise become the root. */
function trailingSymbols(chunks: readonly Chunk[]): number {
  const last = chunks.findLastIndex(({ word }) => word.pos !== 'symbol');
  return last < 0 || chunks[last]?.joinsNext ? 0 : chunks.length - 1 - last;
}

function scoreOf(weighing: Weighing | undefined, head: number | undefined): number | undefined {
  return weighing?.scores[weighing.candidates.indexOf(head ?? -1)];
}

/** A sentence whose words are known. It gives its likeliest parse, and others one decision at a time. */
export class Sentence {
  readonly units: readonly Unit[];
  readonly style: StyleTree;
  readonly builder: TreeBuilder;
  readonly first: Parse;
  readonly #grammar: AnalysisGrammar;
  readonly #model: ArcScorer;
  /** By dependent and candidates, so that a move weighs again only the arcs that it bears on. */
  readonly #weighings = new Map<string, Weighing>();

  constructor(
    { analysis, rewriting }: { readonly analysis: AnalysisGrammar; readonly rewriting: RewritingGrammar },
    readonly line: string,
    readonly words: ChunkedSentence,
    readonly corrections: readonly Correction[],
    traced: boolean,
  ) {
    const { chunks, spanOf } = words;
    for (const correction of corrections) this.#freeFromCompound(correction);
    this.units = unitsOf(chunks.slice(0, chunks.length - trailingSymbols(chunks)));
    this.style = styleTreeOf(rewriting, this.units, spanOf, traced);
    for (const { last, head = -1, symbol } of this.style.segments) {
      const [unit, above] = [this.units[last], this.style.segments[head]];
      if (unit && above) unit.style = { head: above.last, symbol };
    }
    this.#grammar = analysis;
    this.#model = modelScorer(analysis.model, this.units);
    const targets = new Map<Unit, Chunk>();
    const decisions = corrections.flatMap((correction) => this.#decisionFor(correction, targets) ?? []);
    this.builder = new TreeBuilder(line, words, this.units, targets);
    this.first = this.#parse(decisions);
  }

  /** The changes that no hard rule forbids. They leave what is settled alone, unless `all` are wanted. */
  moves({ heads, weighings, sharings, decisions }: Parse, all = false): Move[] {
    const moves: Move[] = [];
    const settled = all ? [] : decisions;
    weighings.forEach((weighing, unit) => {
      if (!weighing || settled.some((one) => one.unit === unit && 'head' in one)) return;
      const own = scoreOf(weighing, heads[unit]) ?? 0;
      weighing.candidates.forEach((head, rank) => {
        if (head !== heads[unit]) moves.push({ unit, head, margin: own - (weighing.scores[rank] ?? 0) });
      });
    });
    for (const { receiver: unit, name, weight, shared } of sharings) {
      if (
        weight === undefined ||
        settled.some((one) => one.unit === unit && 'name' in one && one.name === name)
      )
        continue;
      moves.push({ unit, name, shared: !shared, margin: shared ? weight : -weight });
    }
    return moves.filter(({ margin }) => margin < RULED_OUT).sort((a, b) => a.margin - b.margin);
  }

  /** The parse with one more decision, and the weight against all that changed with it. */
  vary(parse: Parse, move: Move): { parse: Parse; margin: number } {
    const varied = this.#parse([...parse.decisions, move]);
    let margin = 'head' in move ? 0 : move.margin;
    varied.heads.forEach((head, unit) => {
      if (head === parse.heads[unit]) return;
      const weighing = parse.weighings[unit];
      const own = scoreOf(weighing, parse.heads[unit]) ?? 0;
      margin += own - (scoreOf(weighing, head) ?? own);
    });
    return { parse: varied, margin };
  }

  /** The rules that shaped a parse, in the order of the stages. */
  fired({ heads, weighings, sharings }: Parse): RuleReference[] {
    const fired = new Set([...this.words.fired, ...this.style.fired]);
    weighings.forEach((weighing, unit) => {
      if (weighing) for (const { reference } of rulesFor(weighing, heads[unit] ?? -1)) fired.add(reference);
    });
    for (const { rules, shared } of sharings)
      for (const { reference, weight } of rules) if (weight > 0 === shared) fired.add(reference);
    return [...fired];
  }

  #parse(decisions: readonly Decision[]): Parse {
    const { units } = this;
    const weighings = new Array<Weighing | undefined>(units.length).fill(undefined);
    const score: ArcScorer = (choice) => {
      const key = `${choice.dependent} ${choice.candidates}`;
      const weighing =
        this.#weighings.get(key) ?? weigh(this.#grammar.preferences, units, this.#model, choice);
      this.#weighings.set(key, weighing);
      weighings[choice.dependent] = weighing;
      return weighing.scores;
    };
    const heads = decode(units.length, score, this.#forcedArcs(decisions));
    const sharings = sharingsOf(this.#grammar.shares, units, heads, (unit, name) => {
      const decision = decisions.findLast((one) => one.unit === unit && 'name' in one && one.name === name);
      return decision && 'shared' in decision ? decision.shared : undefined;
    });
    return { tree: this.builder.build(heads, sharings), heads, weighings, sharings, decisions };
  }

  /** A later arc displaces the earlier ones that it crosses. */
  #forcedArcs(decisions: readonly Decision[]): Map<number, number> {
    const arcs = new Map<number, number>();
    for (const decision of decisions) {
      if (!('head' in decision)) continue;
      const { unit, head } = decision;
      for (const [from, to] of arcs)
        if ((from < unit && unit < to && to < head) || (unit < from && from < head && head < to))
          arcs.delete(from);
      arcs.set(unit, head);
    }
    return arcs;
  }

  #chunkAt(offset: number): Chunk | undefined {
    const { chunks, spanOf } = this.words;
    return chunks.find((chunk) => spanOf(chunk).start <= offset && offset < spanOf(chunk).end);
  }

  /** The first part of a compound becomes a bunsetsu of its own when it is given another head. */
  #freeFromCompound(correction: Correction): void {
    const chunk = this.#chunkAt(correction.at);
    if (correction.kind !== 'head' || !chunk?.functionWords.some(({ name }) => name === '複合')) return;
    const { chunks } = this.words;
    const head = this.#chunkAt(correction.head);
    if (!head || chunks.indexOf(head) <= chunks.indexOf(chunk) + 1) return;
    chunk.functionWords = chunk.functionWords.filter(({ name }) => name !== '複合');
    chunk.joinsNext = false;
  }

  #decisionFor(correction: Correction, targets: Map<Unit, Chunk>): Decision | undefined {
    const unitOf = (chunk?: Chunk): number =>
      this.units.findIndex(({ chunks }) => chunk && chunks.includes(chunk));
    const unit = unitOf(this.#chunkAt(correction.at));
    const own = this.units[unit];
    if (!own || correction.kind === 'boundary') return undefined;
    if (correction.kind === 'word') return { unit, name: correction.name, shared: correction.present };
    const target = this.#chunkAt(correction.head);
    const head = unitOf(target);
    if (!target || head <= unit) return undefined;
    // A noun shares its anchor with a copula that has no text, so the usual choice between them stands.
    if (this.units[head]?.chunks.every(({ start, end }) => start < end)) targets.set(own, target);
    return { unit, head };
  }
}
