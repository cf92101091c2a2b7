import { statementAbout } from './analysis/corrections';
import type { InputTree } from './analysis/input-tree';
import type { RuleDeclaration } from './syntax/tree';
import type { Place } from './text/span';
import { type Engine, translate } from './translate';

/** For a rule that several target languages share, whose example asks only that it fires. */
const ANY_TRANSLATION = '*';

export interface ExampleResult {
  readonly rule: string;
  readonly place: Place;
  readonly source: string;
  readonly expected: string;
  readonly actual: string;
  readonly fired: boolean;
  /** The translation, or the statement about the analysis, is the expected one, and the rule fired. */
  readonly passed: boolean;
}

export function runExamplesOf(
  engine: Engine,
  declaration: Pick<RuleDeclaration, 'name' | 'examples' | 'direction'> & { kind?: string; stage?: string },
): ExampleResult[] {
  const { name, examples, direction } = declaration;
  const directed = { ...engine, reversed: direction === 'backwards', style: undefined };
  return examples.flatMap(({ place, source, expected }) => {
    const trees: InputTree[] = [];
    const { translation, rules, unknown } = translate(directed, source, {
      onTree: (tree) => trees.push(tree),
    });
    const actual = statementAbout(source, trees, expected) ?? translation;
    const fired = rules.includes(name.text);
    const isRight = expected === ANY_TRANSLATION || actual.normalize() === expected.normalize();
    const isMoot = unknown.length > 0 || (isRight && !fired);
    if (isMoot && steersAnalysis(declaration) && isInherited(engine, place)) return [];
    return { rule: name.text, place, source, expected, actual, fired, passed: fired && isRight };
  });
}

/** The declarations in force that may have examples. */
export function exemplified({ ruleset }: Engine): Pick<RuleDeclaration, 'name' | 'place' | 'examples'>[] {
  return [...ruleset.declarations, ...ruleset.rewriting.declarations, ...ruleset.analysis.declarations];
}

function steersAnalysis({ kind, stage }: { kind?: string; stage?: string }): boolean {
  return kind === 'dependency' || kind === 'share' || stage === 'words' || stage === 'style';
}

function isInherited({ ruleset: { files } }: Engine, { file }: Place): boolean {
  const own = files.get(file)?.layer ?? 0;
  return [...files.values()].some(({ layer }) => layer > own);
}

/**
 * Translates the examples of the declarations in force, or of those in one file. An inherited example of
 * the analysis depends on its words' entries, so it is left out while the dictionary lacks one, or makes
 * the analysis right without the rule.
 */
export function runExamples(engine: Engine, file?: string): ExampleResult[] {
  return exemplified(engine)
    .filter(({ place }) => file === undefined || place.file === file)
    .flatMap((declaration) => runExamplesOf(engine, declaration));
}
