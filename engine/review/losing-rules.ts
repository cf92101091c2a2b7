import { sentences } from '../locale/phrasing';
import { warning } from '../mistakes';
import type { Problem } from '../problem';
import type { Categories } from '../ruleset/categories';
import { layerOf, type Ruleset } from '../ruleset/compile';
import type { Rule } from '../ruleset/rule';
import { runsBackwards } from '../syntax/declarations/direction';
import type { RewriteDeclaration } from '../syntax/declarations/rewrite';
import { withoutPlaces } from '../syntax/walk';
import { fileAndLine } from '../text/span';
import type { Findings } from './finding';
import { messages } from './messages';
import { anonymous, leadOf, namedWords, namesWords, shapeOf } from './rivalry';

interface Ranked {
  readonly rule: Rule;
  /** Among equal costs, the lower wins. */
  readonly turn: number;
}

/** The rules that may still win, by shape and by a word that they name, so that rivals are found by look-up. */
class Standing {
  readonly #filed = new Map<string, Ranked[]>();

  /** Under the words of its least crowded group: a rule that it can beat must name one of them too. */
  add(ranked: Ranked): void {
    const shape = shapeOf(ranked.rule);
    const groups = namedWords(ranked.rule).map((group) => group.map(({ name }) => `${shape} ${name.text}`));
    const crowd = (keys: readonly string[]): number =>
      Math.max(...keys.map((key) => this.#filed.get(key)?.length ?? 0));
    const [keys = [shape]] = groups.sort((a, b) => crowd(a) - crowd(b));
    for (const key of keys) {
      if (!this.#filed.get(key)?.push(ranked)) this.#filed.set(key, [ranked]);
    }
  }

  rivalsOf(rule: Rule): Ranked[] {
    const shape = shapeOf(rule);
    const keys = namedWords(rule).flatMap((group) => group.map(({ name }) => `${shape} ${name.text}`));
    return [...keys, shape].flatMap((key) => this.#filed.get(key) ?? []);
  }
}

/** A keyword with several words may lose each of them to another rival. */
function forEachKeyword(rule: Rule): Rule[] {
  const { top } = rule;
  const words = top.conditions.find(namesWords) ?? [];
  if (words.length < 2) return [rule];
  return words.map((word) => ({
    ...rule,
    top: { ...top, conditions: top.conditions.map((group) => (group === words ? [word] : group)) },
  }));
}

function bodyOf({ declaration }: Rule): string {
  return anonymous(declaration, [declaration.pattern, declaration.build, declaration.attach]);
}

function repetition(
  { name }: Pick<RewriteDeclaration, 'name'>,
  first: Pick<RewriteDeclaration, 'name' | 'place'>,
): Problem {
  return warning(
    name.place,
    'duplicate-rule',
    messages.repeats(name.text, first.name.text, fileAndLine(first.place)),
  );
}

interface Defeat {
  readonly winner: Rule;
  /** The least by which it is cheaper. */
  readonly lead: number;
}

/** One for each word of the rule's keyword, or none if it may win with any of them. */
function defeatsOf({ rule, turn }: Ranked, rivals: readonly Ranked[], categories: Categories): Defeat[] {
  const defeats: Defeat[] = [];
  for (const part of rivals.length > 0 ? forEachKeyword(rule) : []) {
    const rival = rivals.find((other) => leadOf(other.rule, part, categories) >= (other.turn < turn ? 0 : 1));
    if (!rival) return [];
    defeats.push({ winner: rival.rule, lead: leadOf(rival.rule, part, categories) });
  }
  return defeats;
}

function reportOf(loser: Rule, { winner, lead }: Defeat): Problem {
  if (bodyOf(loser) === bodyOf(winner)) return repetition(loser.declaration, winner.declaration);
  const { name, cost } = loser.declaration;
  const { name: rival, place } = winner.reference;
  const where = fileAndLine(place);
  const why =
    lead > 0 ? messages.dearer(name.text, rival, where, lead) : messages.later(name.text, rival, where);
  return warning(name.place, 'never-wins', sentences(why, messages.howToWin(cost - lead - 1)));
}

/** To beat an inherited rule is the purpose of a nearer one, so that is no finding. */
export function* losingRules(ruleset: Ruleset): Findings {
  const { bases, additions, schema } = ruleset;
  const layer = ({ reference }: Rule): number => layerOf(ruleset, reference.place);
  const all = bases.rules.concat(additions.rules).map((rule, turn) => ({ rule, turn }));
  const standing = new Standing();
  for (const ranked of all.sort((a, b) => a.rule.declaration.cost - b.rule.declaration.cost)) {
    const { rule } = ranked;
    const defeats = defeatsOf(ranked, standing.rivalsOf(rule), schema.categories);
    if (defeats.length === 0) standing.add(ranked);
    const isMeant =
      runsBackwards(rule.declaration) || defeats.some(({ winner }) => layer(winner) > layer(rule));
    yield defeats[0] && !isMeant ? reportOf(rule, defeats[0]) : undefined;
  }
}

export function* repeatedRewrites(ruleset: Ruleset): Findings {
  const firsts = new Map<string, RewriteDeclaration>();
  for (const declaration of ruleset.rewriting.declarations) {
    const { place, stage, pattern, operation } = declaration;
    const key = withoutPlaces([layerOf(ruleset, place), stage, pattern, operation]);
    const first = firsts.get(key);
    if (!first) firsts.set(key, declaration);
    yield first && repetition(declaration, first);
  }
}
