import type { AnalysisGrammar } from '../analysis/grammar';
import type { Report } from '../mistakes';
import type { Problem } from '../problem';
import { compileReverse, type ReverseGrammar } from '../reverse/grammar';
import type { RewritingGrammar } from '../rewriting/grammar';
import { runsForwards } from '../syntax/declarations/direction';
import { type ParsedFile, parseFile } from '../syntax/parse-file';
import type { Declaration } from '../syntax/tree';
import { inFileOrder, type Place } from '../text/span';
import { type Checked, checkDeclarations, type TransferDeclaration } from './checks/declarations';
import { type DerivedParts, deriveParts } from './derived';
import { inForce, type Layered, ofKind } from './layering';
import type { Rule, Table, Transformation } from './rule';
import { RuleIndex } from './rule-index';
import type { Schema } from './schema';
import { TableIndex } from './table-index';
import { affectedBy } from './vocabulary';

export interface RuleFile {
  readonly file: string;
  /** Layers count up from the most distant ancestor. */
  readonly layer: number;
  readonly text: string;
}

interface CompiledFile extends RuleFile, ParsedFile {
  /** Its declarations but for the rules, which are by far the most, and which only transfer reads. */
  readonly withoutRules: readonly Layered<Declaration>[];
}

export interface Ruleset {
  readonly schema: Schema;
  readonly analysis: AnalysisGrammar;
  readonly rewriting: RewritingGrammar;
  readonly bases: RuleIndex;
  readonly additions: RuleIndex;
  /** The cheapest first. */
  readonly transformations: readonly Transformation[];
  readonly tables: TableIndex;
  /** What is marked `both-ways` or `backwards`. The indexes above lack the latter. */
  readonly reverse: ReverseGrammar;
  /** The rules, transformations and tables in force, with or without mistakes. */
  readonly declarations: readonly TransferDeclaration[];
  /** In the order of files and lines. */
  readonly problems: readonly Problem[];
  /** The most distant layer first. */
  readonly files: ReadonlyMap<string, CompiledFile>;
  /** By file, its rules, transformations and tables, whether or not a nearer ruleset replaces them. */
  readonly checked: ReadonlyMap<string, readonly Checked[]>;
  readonly derived: DerivedParts;
}

export function layerOf({ files }: Ruleset, { file }: Pick<Place, 'file'>): number {
  return files.get(file)?.layer ?? 0;
}

function compileFile({ file, layer, text }: RuleFile, previous: Ruleset | undefined): CompiledFile {
  const known = previous?.files.get(file);
  const earlier = known?.layer === layer ? known : undefined;
  if (earlier?.text === text) return earlier;
  const parsed = parseFile(file, text, earlier);
  const withoutRules = parsed.declarations
    .filter(({ kind }) => kind !== 'rule')
    .map((declaration) => ({ declaration, layer }));
  return { file, layer, text, ...parsed, withoutRules };
}

/** A file keeps its earlier checks unless it holds a name whose meaning has changed. */
function checkFiles(
  files: readonly CompiledFile[],
  derived: DerivedParts,
  previous: Ruleset | undefined,
): Ruleset['checked'] {
  const { schema, vocabulary } = derived.schema.value;
  const isAffected = affectedBy(previous?.derived.schema.value.vocabulary ?? vocabulary, vocabulary);
  const check = (file: CompiledFile): readonly Checked[] => {
    const earlier = isAffected(file.text) ? undefined : previous?.checked.get(file.file);
    const isSame =
      previous?.files.get(file.file) === file &&
      (previous.schema === schema || earlier?.every(({ problems }) => problems.length === 0));
    return earlier && isSame ? earlier : checkDeclarations(file, schema, earlier);
  };
  return new Map(files.map((file) => [file.file, check(file)]));
}

/** Those that have passed their checks: rules and transformations with the nearest layer's first, tables in file order. */
function soundOnes(
  transfer: readonly Checked[],
  report: Report,
): { rules: Rule[]; transformations: Transformation[]; tables: { checked: Table; layer: number }[] } {
  const rules: Rule[][] = [];
  const transformations: Transformation[][] = [];
  const tables: { checked: Table; layer: number }[] = [];
  const file = <T>(byLayer: T[][], layer: number, item: T): void => {
    byLayer[layer] ??= [];
    byLayer[layer].push(item);
  };
  for (const { layer, rule, transformation, table, problems } of transfer) {
    for (const problem of problems) report(problem);
    if (rule) file(rules, layer, rule);
    else if (transformation) file(transformations, layer, transformation);
    else if (table) tables.push({ checked: table, layer });
  }
  return { rules: joined(rules.reverse()), transformations: joined(transformations.reverse()), tables };
}

/** As `flat`, which is many times slower on long lists. */
function joined<T>(lists: readonly (readonly T[])[]): T[] {
  return ([] as T[]).concat(...lists.filter(Boolean));
}

/**
 * Never fails: a declaration with a mistake is left out and reported. With `previous`, only the
 * declarations that have changed or moved are parsed, and only those that they bear on are checked.
 */
export function compileRuleset(ruleFiles: readonly RuleFile[], previous?: Ruleset): Ruleset {
  const files = [...ruleFiles]
    .sort((a, b) => a.layer - b.layer || (a.file < b.file ? -1 : 1))
    .map((file) => compileFile(file, previous));
  const all = joined(files.map(({ withoutRules }) => withoutRules));
  const derived = deriveParts(all, previous?.derived);
  const [{ schema }, analysis] = [derived.schema.value, derived.analysis.value];
  const checked = checkFiles(files, derived, previous);
  const problems: Problem[] = [...files, ...Object.values(derived)].flatMap((part) => part.problems);
  const report: Report = (problem) => problems.push(problem);
  const transfer = inForce(joined([...checked.values()]), (_, { identity }) => identity, report);
  const sound = soundOnes(transfer, report);
  const reverse = compileReverse(
    { schema, analysis, preferences: ofKind(all, 'prefer') },
    derived.languages.value,
    sound,
    report,
  );
  const forwards = sound.rules.filter(({ declaration }) => runsForwards(declaration));
  return {
    schema,
    analysis,
    rewriting: derived.rewriting.value,
    bases: new RuleIndex(
      forwards.filter(({ head }) => !head),
      previous?.bases,
    ),
    additions: new RuleIndex(
      forwards.filter(({ head }) => head),
      previous?.additions,
    ),
    transformations: sound.transformations.filter(runsForwards).sort((a, b) => a.cost - b.cost),
    tables: new TableIndex(sound.tables.filter((table) => runsForwards(table.checked))),
    reverse,
    declarations: transfer.map(({ declaration }) => declaration),
    problems: problems.sort((a, b) => inFileOrder(a.place, b.place)),
    files: new Map(files.map((file) => [file.file, file])),
    checked,
    derived,
  };
}
