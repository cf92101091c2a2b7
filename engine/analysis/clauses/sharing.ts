import { attempt, mistake, type Report, undeclared } from '../../mistakes';
import type { ShareDeclaration } from '../../syntax/declarations/analysis';
import { compileConditions, type End, type Test, type Vocabulary } from '../dependencies/conditions';
import { compileArcRule, type Preference } from '../dependencies/preferences';
import type { Unit } from '../dependencies/units';
import { messages } from '../messages';

/** What two joined clauses have in common, though only one of them says it (Nagao et al., figures 5 and 6). */

export interface ShareRule extends Preference {
  readonly endings: readonly string[];
  readonly particles: readonly string[];
  readonly phrase: Test;
  readonly bothWays: boolean;
}

/** Something that a predicate may share. Units are named by index. */
export interface Sharing {
  readonly kind: 'ending' | 'argument';
  readonly receiver: number;
  /** The predicate that has the ending, or the argument itself. */
  readonly source: number;
  /** The ending, or the argument's particle. */
  readonly name: string;
  /** The weightiest first. */
  readonly rules: readonly ShareRule[];
  /** None for an ending that only follows another into the clause. */
  readonly weight?: number;
  readonly shared: boolean;
}

export function compileShareRules(
  declarations: Iterable<ShareDeclaration>,
  vocabulary: Vocabulary,
  report: Report,
): ShareRule[] {
  const compile = (declaration: ShareDeclaration): ShareRule => {
    const { endings, particles, phrase, bothWays } = declaration;
    const unknown = [...endings, ...particles].find(({ text }) => !vocabulary.functionWords.has(text));
    if (unknown) throw undeclared(unknown, 'function word', vocabulary.functionWords.keys());
    const stray = endings.find(({ text }) => vocabulary.functionWords.get(text)?.slot !== 'auxiliary');
    if (stray) throw mistake(stray.place, 'not-an-auxiliary', messages.notAnAuxiliary(stray.text));
    return {
      ...compileArcRule(declaration, vocabulary),
      endings: endings.map(({ text }) => text),
      particles: particles.map(({ text }) => text),
      phrase: compileConditions(phrase, vocabulary),
      bothWays,
    };
  };
  return [...declarations].flatMap((declaration) => attempt(report, () => compile(declaration)) ?? []);
}

/** Overrules the weights, where it answers. */
export type Settle = (receiver: number, name: string) => boolean | undefined;

class Sharer {
  readonly found: Sharing[] = [];

  constructor(
    private readonly units: readonly Unit[],
    private readonly heads: readonly number[],
    private readonly settle: Settle,
  ) {}

  /** Endings go backwards. Those after a shared one have it in their scope, and go with it. */
  shareEndings(first: number, second: number, rules: readonly ShareRule[]): void {
    const own = this.#endingsOf(first);
    let leader: Sharing | undefined;
    for (const name of this.#endingsOf(second)) {
      if (own.includes(name)) continue;
      const held = rules.filter(({ endings }) => endings.includes(name));
      const place = { kind: 'ending', receiver: first, source: second, name } as const;
      if (leader && !held.some(({ hard }) => hard === 'never'))
        this.found.push({ ...place, rules: leader.rules, shared: true });
      else if (held.length > 0 && this.#weigh(place, held)) leader = this.found.at(-1);
    }
  }

  /** Arguments go forwards, and with `both-ways` backwards too, to a predicate that lacks their like. */
  shareArguments(
    first: number,
    second: number,
    rules: readonly ShareRule[],
    endAt: (index: number) => End,
  ): void {
    const offers = new Map<string, { receiver: number; source: number; held: ShareRule[] }>();
    for (const rule of rules) {
      const [early, late] = [first, second].map((at) => this.#argumentOf(at, rule.particles));
      const [receiver, source] = early === undefined ? [first, late] : [second, early];
      if (source === undefined || (early !== undefined && late !== undefined)) continue;
      // A phrase between the two predicates belongs to the second alone.
      if ((receiver === first && (!rule.bothWays || source > first)) || !rule.phrase(endAt(source))) continue;
      const key = `${receiver} ${source}`;
      offers.set(key, { receiver, source, held: [...(offers.get(key)?.held ?? []), rule] });
    }
    for (const { receiver, source, held } of offers.values()) {
      if (this.found.some((one) => one.receiver === receiver && one.source === source)) continue;
      this.#weigh({ kind: 'argument', receiver, source, name: this.units[source]?.link ?? '' }, held);
    }
  }

  #weigh(place: Pick<Sharing, 'kind' | 'receiver' | 'source' | 'name'>, held: ShareRule[]): boolean {
    const weight = held.reduce((sum, rule) => sum + rule.weight, 0);
    const shared = this.settle(place.receiver, place.name) ?? weight > 0;
    const rules = held.sort((a, b) => Math.abs(b.weight) - Math.abs(a.weight));
    this.found.push({ ...place, rules, weight, shared });
    return shared;
  }

  #received(unit: number, kind: Sharing['kind']): Sharing[] {
    return this.found.filter((one) => one.shared && one.receiver === unit && one.kind === kind);
  }

  #endingsOf(unit: number): string[] {
    const written = this.units[unit]?.last.functionWords.filter(({ slot }) => slot === 'auxiliary') ?? [];
    return [...written, ...this.#received(unit, 'ending')].map(({ name }) => name);
  }

  #argumentOf(unit: number, particles: readonly string[]): number | undefined {
    const own = this.units.findIndex(({ link }, at) => this.heads[at] === unit && particles.includes(link));
    if (own >= 0) return own;
    return this.#received(unit, 'argument').find(({ name }) => particles.includes(name))?.source;
  }
}

/** All that the rules say of the arcs between predicates, shared or not. It passes along a chain of clauses. */
export function sharingsOf(
  rules: readonly ShareRule[],
  units: readonly Unit[],
  heads: readonly number[],
  settle: Settle,
): Sharing[] {
  const arcs = units.flatMap(({ predicate }, first) => {
    const second = heads[first] ?? -1;
    if (!predicate || !units[second]?.predicate) return [];
    const choice = { dependent: first, candidates: [second], heads };
    const endAt = (index: number): End => ({ units, choice, index, unit: units[index] as Unit });
    const held = rules.filter(({ from, to }) => from(endAt(first)) && to(endAt(second)));
    return held.length > 0 ? { first, second, held, endAt } : [];
  });
  const sharer = new Sharer(units, heads, settle);
  for (const { first, second, held, endAt } of arcs) sharer.shareArguments(first, second, held, endAt);
  for (const { first, second, held, endAt } of arcs.reverse()) {
    sharer.shareEndings(first, second, held);
    sharer.shareArguments(first, second, held, endAt);
  }
  return sharer.found;
}
