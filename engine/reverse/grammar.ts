import type { AnalysisGrammar } from '../analysis/grammar';
import { attempt, type Report } from '../mistakes';
import { Checker, type Use } from '../ruleset/checks/checker';
import { type Layered, ofKind } from '../ruleset/layering';
import type { Rule, Table, Transformation } from '../ruleset/rule';
import type { Schema } from '../ruleset/schema';
import { TableIndex } from '../ruleset/table-index';
import { runsBackwards } from '../syntax/declarations/direction';
import type { PreferDeclaration } from '../syntax/declarations/reading';
import type { Declaration } from '../syntax/tree';
import { Connections } from './generation/connections';
import { Writing } from './generation/writing';
import { obstacles } from './messages';
import { compileReading, type Reading } from './parsing/reading';
import { type ReversedRow, reverseTable } from './transfer/table-rows';
import { irreversible, type ReversedRule, reverseRule } from './transfer/template';
import { Scanner } from './words/scanner';

/** What reads the target language and writes the source language. It depends on no rule. */
export interface ReverseLanguages {
  readonly reading: Reading;
  readonly scanner: Scanner;
  readonly writing: Writing;
  readonly connections: Connections;
  /** The names used in these declarations, for the editor. */
  readonly uses: readonly Use[];
}

/** A ruleset as it runs from the target language to the source language. */
export interface ReverseGrammar extends Omit<ReverseLanguages, 'uses'> {
  readonly schema: Schema;
  readonly analysis: AnalysisGrammar;
  readonly rules: readonly ReversedRule[];
  /** By the class that they build, and by the `Class.field` that they attach to. */
  readonly bases: ReadonlyMap<string, readonly ReversedRule[]>;
  readonly additions: ReadonlyMap<string, readonly ReversedRule[]>;
  /** By class, those that leave the most signs first. */
  readonly rows: ReadonlyMap<string, readonly ReversedRow[]>;
  /** The adjustments that run backwards, with every action. */
  readonly tables: TableIndex;
  /** By the name that the tables know the voice by, those with the most conditions first. */
  readonly voices: ReadonlyMap<string, readonly Transformation[]>;
  readonly shifts: readonly Transformation[];
  /** The particles whose phrase a clause may lack. */
  readonly omissible: ReadonlySet<string>;
  /** The most distant layer first. */
  readonly preferences: readonly Layered<PreferDeclaration>[];
}

export const LANGUAGE_KINDS: readonly Declaration['kind'][] = [
  'reading',
  'scanning',
  'functions',
  'writing',
  'style',
  'written',
];

export function compileLanguages(
  all: readonly Layered<Declaration>[],
  schema: Schema,
  analysis: AnalysisGrammar,
  report: Report,
): ReverseLanguages {
  const declared = <Kind extends Declaration['kind']>(...kinds: Kind[]): (Declaration & { kind: Kind })[] =>
    ofKind(all, ...kinds).map(({ declaration }) => declaration);
  const checker = new Checker(schema, report);
  const passes = (check: () => void): boolean => attempt(report, () => check() ?? true) ?? false;
  const reading = compileReading(declared('reading', 'scanning', 'functions'), checker, passes);
  const written = declared('written').filter(({ name, variants }) =>
    passes(() => void checker.functionWords([name, ...variants.flatMap(({ means }) => means ?? [])])),
  );
  let connections: Connections | undefined;
  return {
    reading,
    scanner: new Scanner(schema.spelling, reading.scanning),
    writing: new Writing(declared('writing', 'style'), checker, passes),
    uses: checker.uses,
    get connections() {
      connections ??= new Connections(declared('function'), written, analysis.conjugations);
      return connections;
    },
  };
}

function grouped<T>(items: readonly T[], keysOf: (item: T) => readonly string[]): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items)
    for (const key of keysOf(item)) groups.set(key, [...(groups.get(key) ?? []), item]);
  return groups;
}

/** As `Class.field`: the fields of phrases that an addition fills or, if there is none, its first field. */
function fieldsAttachedBy({ rule, template }: ReversedRule, { classes }: Schema): string[] {
  return (rule.head?.classes ?? []).flatMap((className) => {
    const names = [...new Set(template.fields.map(({ name }) => name))];
    const ofPhrases = names.filter(
      (name) => classes.get(className)?.fields.get(name)?.type.kind === 'phrase',
    );
    return (ofPhrases.length > 0 ? ofPhrases : names.slice(0, 1)).map((name) => `${className}.${name}`);
  });
}

/** What has passed the ordinary checks, the nearest layer's first. */
interface CheckedTransfer {
  readonly rules: readonly Rule[];
  readonly transformations: readonly Transformation[];
  /** In the order of their files. */
  readonly tables: readonly { readonly checked: Table; readonly layer: number }[];
}

/** Reports each declaration that is marked to run backwards and cannot. */
export function compileReverse(
  base: Pick<ReverseGrammar, 'schema' | 'analysis' | 'preferences'>,
  languages: ReverseLanguages,
  checked: CheckedTransfer,
  report: Report,
): ReverseGrammar {
  const rules = checked.rules
    .filter(({ declaration }) => runsBackwards(declaration))
    .flatMap((rule) => attempt(report, () => reverseRule(rule)) ?? []);
  const tables = new TableIndex(
    checked.tables.filter(
      ({ checked: { kind, direction } }) =>
        kind === 'action' || (kind === 'adjust' && direction === 'backwards'),
    ),
  );
  const rows = [...checked.tables]
    .sort((a, b) => b.layer - a.layer)
    .filter(({ checked: table }) => runsBackwards(table) && table.kind !== 'action')
    .flatMap(({ checked: table }) => attempt(report, () => rowsOf(table, base.schema, tables)) ?? []);
  const transformations = checked.transformations.filter(runsBackwards);
  return {
    ...base,
    reading: languages.reading,
    scanner: languages.scanner,
    writing: languages.writing,
    get connections() {
      return languages.connections;
    },
    rules,
    bases: grouped(rules, ({ template }) => (template.className ? [template.className] : [])),
    additions: grouped(rules, (reversed) => fieldsAttachedBy(reversed, base.schema)),
    rows: grouped(
      rows.sort((a, b) => b.signs - a.signs),
      ({ className }) => [className],
    ),
    tables,
    voices: grouped(
      [...transformations].sort((a, b) => b.when.length - a.when.length),
      ({ voice }) => (voice ? [voice.to] : []),
    ),
    shifts: transformations.filter(({ voice }) => !voice),
    omissible: new Set(checked.transformations.flatMap(({ omit }) => omit)),
  };
}

function rowsOf(table: Table, { classes }: Schema, { actions }: TableIndex): ReversedRow[] {
  if (table.kind !== 'adjust') return reverseTable(table, classes, actions);
  if (table.direction === 'backwards') return [];
  const { place, name } = table.reference;
  throw irreversible(place, name, obstacles.adjustment);
}
