import { sentences, shared } from '../locale/phrasing';
import { whyNotBackwards } from '../reverse/explain/why-not';
import type { Ruleset } from '../ruleset/compile';
import type { Table } from '../ruleset/rule';
import { fold } from '../text/fold';
import { nearest } from '../text/nearest';
import type { Choice, RuleReference, Trace, Translation } from '../trace/trace';
import { type Engine, translate } from '../translate';
import { whyNotInAnalysis } from './answers/analysis';
import { explainPattern } from './answers/pattern';
import { explainRewriteRule } from './answers/rewrite-rule';
import { explainTable } from './answers/table';
import { explainTransformation } from './answers/transformation';
import { ABSENT, type Ranked, type RuleExplanation, type Standing, unmatched } from './explanation';
import { headingsIn } from './headings';
import { type Case, inquire } from './inquiry';
import { messages } from './messages/report';

interface Question {
  readonly engine: Engine;
  /** With its trace. */
  readonly translation: Translation;
  readonly choices?: readonly Choice[];
  readonly corrections?: readonly string[];
  /** A rule's name, a table's heading, or a function word that tables take. */
  readonly name: string;
}

/** Explains each declaration of that name, if it knows of any and of the way that they were used. */
type Explainer = (question: Question) => RuleExplanation[];

const NEAREST_FIRST: readonly Standing[] = ['fired', 'lost', 'unmatched', 'broken'];
const MOST_FINDINGS = 8;

function explanationOf(rule: RuleReference, ranked: readonly Ranked[]): RuleExplanation {
  const order = ({ standing }: Ranked): number => NEAREST_FIRST.indexOf(standing);
  const findings = [...ranked]
    .sort((a, b) => order(a) - order(b) || Number(b.progress > a.progress) - Number(b.progress < a.progress))
    .filter(({ progress, standing }, at) => at === 0 || progress !== ABSENT || standing !== 'unmatched')
    .slice(0, MOST_FINDINGS)
    .map(({ progress: _, ...finding }) => finding);
  return { rule, standing: findings[0]?.standing ?? 'unmatched', findings };
}

function tablesNamed({ tables }: Ruleset, name: string): Table[] {
  const all = [
    ...[...tables.byFirstWord.values(), ...tables.adjustments.values()].flat(),
    ...tables.actions.values(),
  ];
  return [
    ...new Set([
      ...all.filter(({ reference }) => reference.name === name),
      ...(tables.byFirstWord.get(name) ?? []),
    ]),
  ];
}

const explainTransfer: Explainer = ({ engine: { ruleset }, translation, choices, name }) => {
  const inEachSentence = (
    rule: RuleReference,
    explain: (sentence: Case, trace: Trace) => Ranked[],
  ): RuleExplanation => {
    const findings = translation.sentences.flatMap(({ trace }, sentence) =>
      trace
        ? explain({ ruleset, tree: trace.input, choices }, trace).map((finding) => ({ ...finding, sentence }))
        : [],
    );
    return explanationOf(
      rule,
      findings.length > 0 ? findings : [unmatched(translation.refusal ?? messages.noTransfer, 0)],
    );
  };
  const isNamed = ({ reference }: { reference: RuleReference }): boolean => reference.name === name;
  return [
    ...[...ruleset.bases.rules, ...ruleset.additions.rules]
      .filter(isNamed)
      .map((rule) =>
        inEachSentence(rule.reference, (sentence) => explainPattern(sentence, inquire(sentence), rule)),
      ),
    ...ruleset.transformations.all
      .filter(isNamed)
      .map((one) =>
        inEachSentence(one.reference, (sentence) => explainTransformation(sentence, inquire(sentence), one)),
      ),
    ...tablesNamed(ruleset, name).map((table) =>
      inEachSentence(table.reference, (sentence, trace) => explainTable(sentence, trace, table)),
    ),
  ];
};

const explainRewriting: Explainer = ({ engine: { ruleset }, translation, name }) => {
  const { rules, symbols } = ruleset.rewriting;
  const rule = rules.get(name);
  if (!rule) return [];
  const { refusal } = translation;
  const traces = translation.sentences.flatMap(({ rewriting = [] }) => rewriting);
  return [
    explanationOf(rule.reference, [
      refusal ? unmatched(refusal, 0) : explainRewriteRule(symbols, rule, traces),
    ]),
  ];
};

const explainReverse: Explainer = ({ engine, translation, name }) => {
  const { source, refusal } = translation;
  if (
    !engine.reversed &&
    !engine.ruleset.declarations.some((one) => one.name.text === name && one.direction === 'backwards')
  )
    return [];
  const message = refusal ?? messages.backwardsOnly;
  const isIdle = refusal !== undefined || !engine.reversed;
  const traces = translation.sentences.map(({ trace }) => trace);
  return whyNotBackwards(engine, isIdle ? '' : source, isIdle ? [] : traces, name).map(([rule, findings]) =>
    explanationOf(rule, isIdle ? [unmatched(message, 0)] : findings),
  );
};

const explainAnalysis: Explainer = ({ engine, translation, name, choices, corrections }) => {
  const line = translation.refusal || engine.reversed ? '' : translation.source;
  return whyNotInAnalysis(engine, line, name, { choices, corrections }).map(([rule, findings]) =>
    explanationOf(rule, findings),
  );
};

const explainMistakes: Explainer = ({ engine: { ruleset }, name }) => {
  const errors = ruleset.problems.filter(({ severity }) => severity === 'error');
  return [...new Set(errors.map(({ place }) => place.file))].flatMap((file) =>
    headingsIn(ruleset.files.get(file)?.text ?? '')
      .filter((heading) => heading.name === name)
      .flatMap(({ kind, line, endLine }) => {
        const findings = errors
          .filter(({ place }) => place.file === file && place.line >= line && place.line <= endLine)
          .map(
            ({ message, place }): Ranked => ({
              standing: 'broken',
              message: messages.broken(message),
              place,
              progress: 0,
            }),
          );
        const place = { file, line, column: 1, endLine, endColumn: 1 };
        return findings.length > 0 ? explanationOf({ name, kind, place }, findings) : [];
      }),
  );
};

/** The first that has anything to say answers. Another way of using the rules goes before `explainTransfer`. */
const EXPLAINERS: readonly Explainer[] = [explainRewriting, explainReverse, explainTransfer, explainAnalysis];

export function explainableNames({ declarations, rewriting, analysis }: Ruleset): string[] {
  return [
    ...new Set(
      [...declarations, ...rewriting.declarations, ...analysis.declarations].map(({ name }) => name.text),
    ),
  ];
}

/** Why each declaration with this name fired on a line, or did not. Throws when there is none. */
export function whyNot(
  engine: Engine,
  line: string,
  wanted: string,
  choices?: readonly Choice[],
  corrections?: readonly string[],
): RuleExplanation[] {
  const name = fold(wanted).trim().replace(/\s+/g, ' ');
  const question = {
    engine,
    translation: translate(engine, line, { trace: true, choices, corrections }),
    choices,
    corrections,
    name,
  };
  let answers: RuleExplanation[] = [];
  for (const explain of EXPLAINERS) if (answers.length === 0) answers = explain(question);
  answers = [...explainMistakes(question), ...answers];
  if (answers.length > 0) return answers;
  const suggestion = nearest(name, explainableNames(engine.ruleset));
  throw new Error(sentences(messages.unknownName(name), suggestion && shared.didYouMean(suggestion)));
}
