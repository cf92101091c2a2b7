import { type AnalysisGrammar, compileAnalysisGrammar } from '../analysis/grammar';
import type { Report } from '../mistakes';
import type { Problem } from '../problem';
import { compileLanguages, LANGUAGE_KINDS, type ReverseLanguages } from '../reverse/grammar';
import { compileRewriting, REWRITING_KINDS, type RewritingGrammar } from '../rewriting/grammar';
import type { Declaration } from '../syntax/tree';
import { Checker, type Use } from './checks/checker';
import { checkClasses } from './checks/class';
import type { Layered } from './layering';
import { buildSchema, SCHEMA_KINDS, type Schema } from './schema';
import { type Vocabulary, vocabularyOf } from './vocabulary';

/** The result of some work, which the next compilation skips if its inputs are the same objects. */
export interface Derived<T> {
  readonly inputs: readonly unknown[];
  readonly value: T;
  readonly problems: readonly Problem[];
}

interface CheckedSchema {
  readonly schema: Schema;
  readonly vocabulary: Vocabulary;
  /** The names used inside classes. */
  readonly uses: readonly Use[];
}

/** The parts of a ruleset that are each built from all the declarations of some kinds. */
export interface DerivedParts {
  readonly analysis: Derived<AnalysisGrammar>;
  readonly schema: Derived<CheckedSchema>;
  readonly rewriting: Derived<RewritingGrammar>;
  readonly languages: Derived<ReverseLanguages>;
}

const ANALYSIS_KINDS: readonly Declaration['kind'][] = [
  'function',
  'conjugation',
  'dependency',
  'share',
  'weights',
  'category',
];

export function derive<T>(
  inputs: readonly unknown[],
  earlier: Derived<T> | undefined,
  work: (report: Report) => T,
): Derived<T> {
  if (earlier?.inputs.length === inputs.length && inputs.every((input, at) => input === earlier.inputs[at]))
    return earlier;
  const problems: Problem[] = [];
  return { inputs, value: work((problem) => problems.push(problem)), problems };
}

function checkedSchema(
  all: readonly Layered<Declaration>[],
  analysis: AnalysisGrammar,
  report: Report,
): CheckedSchema {
  const checker = new Checker(buildSchema(all, analysis, report), report);
  checkClasses(checker);
  const { schema, uses } = checker;
  return { schema, vocabulary: vocabularyOf(schema), uses };
}

export function deriveParts(all: readonly Layered<Declaration>[], previous?: DerivedParts): DerivedParts {
  const declarations = all.map(({ declaration }) => declaration);
  const among = (kinds: readonly Declaration['kind'][]): Declaration[] =>
    declarations.filter(({ kind }) => kinds.includes(kind));
  const forAnalysis = among(ANALYSIS_KINDS);
  const analysis = derive(forAnalysis, previous?.analysis, (report) =>
    compileAnalysisGrammar(forAnalysis, report),
  );
  const schema = derive([analysis, ...among(SCHEMA_KINDS)], previous?.schema, (report) =>
    checkedSchema(all, analysis.value, report),
  );
  return {
    analysis,
    schema,
    rewriting: derive(among(REWRITING_KINDS), previous?.rewriting, (report) => compileRewriting(all, report)),
    languages: derive([schema, ...among(LANGUAGE_KINDS)], previous?.languages, (report) =>
      compileLanguages(all, schema.value.schema, analysis.value, report),
    ),
  };
}
