import { attempt, type Report } from '../../mistakes';
import type { DependencyDeclaration, ShareDeclaration } from '../../syntax/declarations/analysis';
import type { RuleReference } from '../../trace/trace';
import { compileConditions, type End, type Test, type Vocabulary } from './conditions';
import type { ArcScorer, Choice } from './decode';
import type { Unit } from './units';

/** A compiled `dependency` rule. */
export interface Preference {
  readonly reference: RuleReference;
  readonly from: Test;
  readonly to: Test;
  /** It holds only for the nearest candidate that meets `to`. */
  readonly nearest: boolean;
  readonly weight: number;
  readonly hard?: keyof typeof HARD;
}

/** No sum of weights outweighs these, and `never` outweighs `always`. */
const HARD = { always: 1e4, never: -1e7 } as const;
/** A reading that is this far behind goes against a hard rule. */
export const RULED_OUT = HARD.always / 2;

export function compileArcRule(
  { kind, name, place, from, to, weight }: DependencyDeclaration | ShareDeclaration,
  vocabulary: Vocabulary,
): Preference {
  return {
    reference: { name: name.text, kind, place },
    from: compileConditions(from, vocabulary),
    to: compileConditions(to, vocabulary),
    nearest: to.flat().some((test) => test.kind === 'name' && test.name.text === 'nearest'),
    ...(typeof weight === 'number' ? { weight } : { weight: HARD[weight], hard: weight }),
  };
}

export function compilePreferences(
  declarations: Iterable<DependencyDeclaration>,
  vocabulary: Vocabulary,
  report: Report,
): Preference[] {
  return [...declarations].flatMap((one) => attempt(report, () => compileArcRule(one, vocabulary)) ?? []);
}

/** For each candidate of a choice, the rules that hold for that arc. */
function preferencesFor(
  preferences: readonly Preference[],
  units: readonly Unit[],
  choice: Choice,
): Preference[][] {
  const endAt = (index: number): End => ({ units, choice, index, unit: units[index] as Unit });
  const dependent = endAt(choice.dependent);
  const heads = choice.candidates.map(endAt);
  const held = heads.map((): Preference[] => []);
  for (const preference of preferences) {
    if (!preference.from(dependent)) continue;
    for (let rank = 0; rank < heads.length; rank++) {
      if (!preference.to(heads[rank] as End)) continue;
      held[rank]?.push(preference);
      if (preference.nearest) break;
    }
  }
  return held;
}

/** How the possible heads of one unit compare. The lists run in step with `candidates`. */
export interface Weighing {
  readonly candidates: readonly number[];
  readonly held: readonly (readonly Preference[])[];
  /** None when the hard rules leave one head. */
  readonly model?: readonly number[];
  /** The rules' weights and the model's score together. */
  readonly scores: readonly number[];
}

export function weigh(
  preferences: readonly Preference[],
  units: readonly Unit[],
  score: ArcScorer,
  choice: Choice,
): Weighing {
  const { candidates } = choice;
  const held = preferencesFor(preferences, units, choice);
  const weights = held.map((rules) => rules.reduce((sum, { weight }) => sum + weight, 0));
  const best = Math.max(...weights);
  if (weights.filter((weight) => weight > best - RULED_OUT).length === 1)
    return { candidates, held, scores: weights };
  const model = score(choice);
  return { candidates, held, model, scores: model.map((own, rank) => own + (weights[rank] ?? 0)) };
}

/** The rules that favoured this head over some other. Those that merely held are left out. */
export function rulesFor({ candidates, held }: Weighing, head: number): Preference[] {
  const own = held[candidates.indexOf(head)] ?? [];
  return [
    ...own.filter((rule) => rule.weight > 0 && held.some((other) => !other.includes(rule))),
    ...held.flat().filter((rule) => rule.weight < 0 && !own.includes(rule)),
  ];
}
