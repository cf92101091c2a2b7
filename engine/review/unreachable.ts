import { warning } from '../mistakes';
import { layerOf, type Ruleset } from '../ruleset/compile';
import type { Table } from '../ruleset/rule';
import { runsBackwards } from '../syntax/declarations/direction';
import type { ConditionSyntax, RowSyntax } from '../syntax/tree';
import { withoutPlaces } from '../syntax/walk';
import { fileAndLine } from '../text/span';
import { type Findings, isSubset } from './finding';
import { messages } from './messages';

type Line = Pick<RowSyntax, 'place' | 'when'>;

function operandsOf(kind: 'and' | 'or', condition: ConditionSyntax | undefined): ConditionSyntax[] {
  if (!condition) return [];
  return condition.kind === kind
    ? condition.operands.flatMap((operand) => operandsOf(kind, operand))
    : [condition];
}

/** Of lines that are tried in order, those that ask for all that an earlier one asks for. */
function* hiddenLines(lines: readonly Line[], ruleset: Ruleset): Findings {
  const demands = (condition: ConditionSyntax | undefined): string[] =>
    operandsOf('and', condition).map((it) => withoutPlaces(it));
  const earlier: { line: Line; demands: string[] }[] = [];
  for (const line of lines) {
    const ways = line.when ? operandsOf('or', line.when).map(demands) : [[]];
    const hiders = ways.map((way) =>
      earlier.find(
        (other) =>
          isSubset(other.demands, way) && layerOf(ruleset, other.line.place) <= layerOf(ruleset, line.place),
      ),
    );
    const first = hiders.every((hider) => hider) ? hiders[0]?.line : undefined;
    const why = first?.when ? messages.behindWiderLine : messages.behindPlainLine;
    yield first && warning(line.place, 'unreachable-line', why(fileAndLine(first.place)));
    earlier.push(...ways.map((way) => ({ line, demands: way })));
  }
}

export function* unreachableLines(ruleset: Ruleset): Findings {
  const rows = ruleset.declarations.flatMap((declaration) =>
    'rows' in declaration && !runsBackwards(declaration) ? [declaration.rows] : [],
  );
  const orders = [...ruleset.schema.classes.values()].flatMap(({ lines }) => [...lines.values()]);
  for (const lines of [...rows, ...orders]) yield* hiddenLines(lines, ruleset);
}

/** Whether `a` takes the words wherever `b` could, given the same first word. */
function preempts(a: Table, b: Table): boolean {
  return (
    a.rows.some(({ when }) => !when) &&
    a.words.every((names, at) => at === 0 || (at < b.words.length && isSubset(b.words[at] ?? [], names))) &&
    (a.partner === undefined || a.partner === b.partner) &&
    (!a.classes || (b.classes !== undefined && isSubset(b.classes, a.classes)))
  );
}

export function* losingTables(ruleset: Ruleset): Findings {
  const { byFirstWord } = ruleset.tables;
  for (const declaration of ruleset.declarations) {
    if ((declaration.kind !== 'ending' && declaration.kind !== 'focus') || runsBackwards(declaration))
      continue;
    const { name, place, words } = declaration;
    const winners = (words[0] ?? []).map(({ text }) => {
      const tried = byFirstWord.get(text) ?? [];
      const table = tried.find(({ reference }) => reference.place === place);
      const before = table ? tried.slice(0, tried.indexOf(table)) : [];
      return before.find(
        (other) =>
          table &&
          preempts(other, table) &&
          layerOf(ruleset, other.reference.place) <= layerOf(ruleset, place),
      );
    });
    const winner = winners.every((each) => each) ? winners[0]?.reference : undefined;
    yield winner &&
      warning(
        name.place,
        'never-wins',
        messages.neverApplies(name.text, winner.name, fileAndLine(winner.place)),
      );
  }
}
