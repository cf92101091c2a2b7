import { type AnalysisGrammar, compileAnalysisGrammar } from '../analysis/grammar';
import type { Term } from '../locale/terms';
import { attempt, type Report } from '../mistakes';
import type { Problem } from '../problem';
import {
  compileLanguages,
  compileReverse,
  LANGUAGE_KINDS,
  type ReverseGrammar,
  type ReverseLanguages,
} from '../reverse/grammar';
import { compileRewriting, REWRITING_KINDS, type RewritingGrammar } from '../rewriting/grammar';
import { type ParsedFile, parseFile } from '../syntax/parse-file';
import type {
  Declaration,
  RuleDeclaration,
  TableDeclaration,
  TransformationDeclaration,
} from '../syntax/tree';
import { inFileOrder } from '../text/span';
import { Checker, type Use } from './checks/checker';
import { checkClasses } from './checks/class';
import { checkRule } from './checks/rule';
import { checkTable, checkTransformation } from './checks/table';
import { inForce, type Layered, ofKind } from './layering';
import type { Rule, Table, Transformation } from './rule';
import { RuleIndex } from './rule-index';
import { actionKey, buildSchema, SCHEMA_KINDS, type Schema } from './schema';
import { TableIndex } from './table-index';

export interface RuleFile {
  readonly file: string;
  /** Layers count up from the most distant ancestor. */
  readonly layer: number;
  readonly text: string;
}

/** The result of some work, kept so that the next compilation can skip it. */
interface Outcome<T> {
  readonly value: T;
  readonly problems: readonly Problem[];
}

interface Derived<T> extends Outcome<T> {
  readonly inputs: readonly unknown[];
}

export type TransferDeclaration = RuleDeclaration | TransformationDeclaration | TableDeclaration;
type Checked<T> = Outcome<T | undefined> & { readonly uses: readonly Use[] };

interface CheckedSchema {
  readonly schema: Schema;
  /** The names used inside classes. */
  readonly uses: readonly Use[];
  readonly rules: WeakMap<RuleDeclaration, Checked<Rule>>;
  readonly transformations: WeakMap<TransformationDeclaration, Checked<Transformation>>;
  readonly tables: WeakMap<TableDeclaration, Checked<Table>>;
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
  readonly files: ReadonlyMap<string, RuleFile & ParsedFile>;
  readonly derived: {
    readonly analysis: Derived<AnalysisGrammar>;
    readonly schema: Derived<CheckedSchema>;
    readonly rewriting: Derived<RewritingGrammar>;
    readonly languages: Derived<ReverseLanguages>;
  };
}

const TABLE_KINDS = ['ending', 'focus', 'adjust', 'action'] as const;
const NOT_FOR_ANALYSIS: readonly Declaration['kind'][] = [
  ...SCHEMA_KINDS.filter((kind) => kind !== 'category' && kind !== 'frame'),
  ...TABLE_KINDS,
  ...LANGUAGE_KINDS,
  'prefer',
  'rewrite',
];

function outcomeOf<T>(work: (report: Report) => T): Outcome<T> {
  const problems: Problem[] = [];
  return { value: work((problem) => problems.push(problem)), problems };
}

function derive<T>(
  inputs: readonly unknown[],
  earlier: Derived<T> | undefined,
  work: (report: Report) => T,
): Derived<T> {
  const isSame =
    earlier?.inputs.length === inputs.length && inputs.every((input, at) => input === earlier.inputs[at]);
  return isSame ? earlier : { inputs, ...outcomeOf(work) };
}

function checkedSchema(
  all: readonly Layered<Declaration>[],
  analysis: AnalysisGrammar,
  report: Report,
): CheckedSchema {
  const checker = new Checker(buildSchema(all, analysis, report), report);
  checkClasses(checker);
  const { schema, uses } = checker;
  return { schema, uses, rules: new WeakMap(), transformations: new WeakMap(), tables: new WeakMap() };
}

function identify(declaration: TransferDeclaration): {
  what: Term;
  name: TransferDeclaration['name'];
  key?: string;
} {
  const { kind, name } = declaration;
  if (kind === 'ending' || kind === 'focus') return { what: 'table', name };
  const what = kind === 'adjust' ? 'adjustment' : kind;
  // What runs only backwards must not take away a rule of the other direction.
  if (declaration.direction === 'backwards') return { what, name, key: `${name.text} backwards` };
  return {
    what,
    name,
    key: 'className' in declaration ? actionKey(name.text, declaration.className?.text) : undefined,
  };
}

function parseFiles(files: readonly RuleFile[], previous: Ruleset | undefined): Ruleset['files'] {
  const ordered = [...files].sort((a, b) => a.layer - b.layer || (a.file < b.file ? -1 : 1));
  return new Map(
    ordered.map(({ file, layer, text }) => {
      const earlier = previous?.files.get(file);
      const isSame = earlier?.text === text && earlier.layer === layer;
      return [file, isSame ? earlier : { file, layer, text, ...parseFile(file, text) }];
    }),
  );
}

/** A file's declarations by what reads them. Rules are by far the most, and only transfer does. */
interface Sorted {
  readonly transfer: readonly Layered<TransferDeclaration>[];
  readonly withoutRules: readonly Layered<Declaration>[];
}

const sortedFiles = new WeakMap<RuleFile, Sorted>();

function sortedOf(file: RuleFile & ParsedFile): Sorted {
  const known = sortedFiles.get(file);
  if (known) return known;
  const all = file.declarations.map((declaration) => ({ declaration, layer: file.layer }));
  const sorted = {
    transfer: ofKind(all, 'rule', 'transformation', ...TABLE_KINDS),
    withoutRules: all.filter(({ declaration }) => declaration.kind !== 'rule'),
  };
  sortedFiles.set(file, sorted);
  return sorted;
}

/**
 * Never fails: a declaration with a mistake is left out and reported. With `previous`, only the files
 * that differ are parsed, and only their declarations are checked unless they declare names.
 */
export function compileRuleset(ruleFiles: readonly RuleFile[], previous?: Ruleset): Ruleset {
  const files = parseFiles(ruleFiles, previous);
  const sorted = [...files.values()].map(sortedOf);
  const all = sorted.flatMap(({ withoutRules }) => withoutRules);
  const plain = all.map(({ declaration }) => declaration);
  const forAnalysis = plain.filter(({ kind }) => !NOT_FOR_ANALYSIS.includes(kind));
  const analysis = derive(forAnalysis, previous?.derived.analysis, (report) =>
    compileAnalysisGrammar(forAnalysis, report),
  );
  const forSchema = [analysis, ...plain.filter(({ kind }) => SCHEMA_KINDS.includes(kind))];
  const names = derive(forSchema, previous?.derived.schema, (report) =>
    checkedSchema(all, analysis.value, report),
  );
  const { schema } = names.value;
  const forRewriting = plain.filter(({ kind }) => REWRITING_KINDS.includes(kind));
  const rewriting = derive(forRewriting, previous?.derived.rewriting, (report) =>
    compileRewriting(all, report),
  );

  const forLanguages = [names, ...plain.filter(({ kind }) => LANGUAGE_KINDS.includes(kind))];
  const languages = derive(forLanguages, previous?.derived.languages, (report) =>
    compileLanguages(all, schema, analysis.value, report),
  );

  const problems = [...files.values(), analysis, names, rewriting, languages].flatMap(
    (outcome) => outcome.problems,
  );
  const transfer = inForce<TransferDeclaration>(
    ([] as Layered<TransferDeclaration>[]).concat(...sorted.map((file) => file.transfer)),
    identify,
    (problem) => problems.push(problem),
  );
  function checkEach<D extends object, T>(
    declarations: readonly Layered<D>[],
    known: WeakMap<D, Checked<T>>,
    check: (checker: Checker, declaration: D) => T,
  ): { checked: T; layer: number }[] {
    const passed: { checked: T; layer: number }[] = [];
    for (const { declaration, layer } of declarations) {
      let outcome = known.get(declaration);
      if (!outcome) {
        const found: Problem[] = [];
        const checker = new Checker(schema, (problem) => found.push(problem));
        const value = attempt(checker.report, () => check(checker, declaration));
        outcome = { value, problems: found, uses: checker.uses };
        known.set(declaration, outcome);
      }
      for (const problem of outcome.problems) problems.push(problem);
      if (outcome.value) passed.push({ checked: outcome.value, layer });
    }
    return passed;
  }
  const nearestFirst = <T>(items: { checked: T; layer: number }[]): T[] =>
    items.sort((a, b) => b.layer - a.layer).map(({ checked }) => checked);
  const rules = nearestFirst(checkEach(ofKind(transfer, 'rule'), names.value.rules, checkRule));
  const others = transfer.filter(({ declaration }) => declaration.kind !== 'rule');
  const transformations = nearestFirst(
    checkEach(ofKind(others, 'transformation'), names.value.transformations, checkTransformation),
  );
  const tables = checkEach(ofKind(others, ...TABLE_KINDS), names.value.tables, checkTable);
  const reverse = compileReverse(
    { schema, analysis: analysis.value, preferences: ofKind(all, 'prefer') },
    languages.value,
    { rules, transformations, tables },
    (problem) => problems.push(problem),
  );
  const forwards = rules.filter(({ declaration }) => declaration.direction !== 'backwards');
  return {
    schema,
    analysis: analysis.value,
    rewriting: rewriting.value,
    bases: new RuleIndex(
      forwards.filter(({ head }) => !head),
      previous?.bases,
    ),
    additions: new RuleIndex(
      forwards.filter(({ head }) => head),
      previous?.additions,
    ),
    transformations: transformations
      .filter(({ direction }) => direction !== 'backwards')
      .sort((a, b) => a.cost - b.cost),
    tables: new TableIndex(tables.filter(({ checked }) => checked.direction !== 'backwards')),
    reverse,
    declarations: transfer.map(({ declaration }) => declaration),
    problems: problems.sort((a, b) => inFileOrder(a.place, b.place)),
    files,
    derived: { analysis, schema: names, rewriting, languages },
  };
}
