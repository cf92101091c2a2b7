import type { AnalysisGrammar } from '../analysis/grammar';
import type { Problem } from '../problem';
import { compileReverse, type ReverseGrammar } from '../reverse/grammar';
import type { RewritingGrammar } from '../rewriting/grammar';
import { runsBackwards, runsForwards } from '../syntax/declarations/direction';
import { type ParsedFile, parseFile } from '../syntax/parse-file';
import type { Declaration } from '../syntax/tree';
import { inFileOrder, type Place } from '../text/span';
import { type Checked, checkDeclarations, type TransferDeclaration } from './checks/declarations';
import { type Derived, type DerivedParts, derive, deriveParts } from './derived';
import { joined, type Layered, ofKind } from './layering';
import { RuleIndex } from './rule-index';
import type { Schema } from './schema';
import { TableIndex } from './table-index';
import { type TransferInForce, transferInForce } from './transfer-in-force';
import { TransformationIndex } from './transformation-index';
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
  readonly transformations: TransformationIndex;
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
  /** What the next compilation may keep. */
  readonly derived: DerivedParts & {
    readonly transfer: TransferInForce;
    readonly reverse: Derived<ReverseGrammar>;
  };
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

function deriveReverse(
  all: readonly Layered<Declaration>[],
  parts: DerivedParts,
  transfer: TransferInForce,
  previous: Ruleset | undefined,
): Derived<ReverseGrammar> {
  const { transformations, tables } = transfer;
  const rules = transfer.rules.filter(({ declaration }) => runsBackwards(declaration));
  const preferences = ofKind(all, 'prefer');
  const base = { schema: parts.schema.value.schema, analysis: parts.analysis.value, preferences };
  const inputs = joined<unknown>([
    [parts.languages],
    preferences.map((it) => it.declaration),
    rules,
    transformations,
    tables.map((it) => it.checked),
  ]);
  return derive(inputs, previous?.derived.reverse, (report) =>
    compileReverse(base, parts.languages.value, { rules, transformations, tables }, report),
  );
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
  const parts = deriveParts(all, previous?.derived);
  const checked = checkFiles(files, parts, previous);
  const transfer = transferInForce([...checked.values()], previous?.derived.transfer);
  const reverse = deriveReverse(all, parts, transfer, previous);
  const faulty = transfer.all.filter(({ problems }) => problems.length > 0);
  const problems: Problem[] = [
    ...files,
    ...Object.values(parts),
    transfer.positions,
    ...faulty,
    reverse,
  ].flatMap((part) => part.problems);
  const forwards = transfer.rules.filter(({ declaration }) => runsForwards(declaration));
  return {
    schema: parts.schema.value.schema,
    analysis: parts.analysis.value,
    rewriting: parts.rewriting.value,
    bases: new RuleIndex(
      forwards.filter(({ head }) => !head),
      previous?.bases,
    ),
    additions: new RuleIndex(
      forwards.filter(({ head }) => head),
      previous?.additions,
    ),
    transformations: new TransformationIndex(
      transfer.transformations.filter(runsForwards).sort((a, b) => a.cost - b.cost),
    ),
    tables: new TableIndex(transfer.tables.filter((table) => runsForwards(table.checked))),
    reverse: reverse.value,
    declarations: transfer.all.map(({ declaration }) => declaration),
    problems: problems.sort((a, b) => inFileOrder(a.place, b.place)),
    files: new Map(files.map((file) => [file.file, file])),
    checked,
    derived: { ...parts, transfer, reverse },
  };
}
