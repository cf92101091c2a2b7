import type { Place } from '../text/span';
import type { RewritingTrace } from '../trace/rewriting-trace';
import type { Candidate, CostPart, SentenceTranslation, Step, Trace, TransferNode } from '../trace/trace';
import { describeAnalysis } from './describe-analysis';
import { costsWithout } from './differences';
import type { Alternative, Finding, RuleExplanation } from './explanation';
import { report, standings } from './messages/report';
import { describeItems, stringsOf } from './rewritten-strings';

/** A trace and its explanations as lines of text. */

export type PlaceWriter = (place: Place) => string;

const MOST_LOSERS = 3;

function indented(lines: readonly string[]): string[] {
  return lines.flatMap((line) => line.split('\n')).map((line) => `  ${line}`);
}

function section(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? ['', title, ...indented(lines)] : [];
}

function rounded(cost: number): number {
  return Math.round(cost * 100) / 100;
}

function describeCosts(costs: readonly CostPart[]): string {
  return costs.map(({ amount, reason }) => `${rounded(amount)} ${reason}`).join('; ') || report.noCosts;
}

function describeInput({ input }: Trace): string[] {
  return input.bunsetsu.map(({ text, word, functionWords, head }, index) => {
    const words = functionWords.map(({ name }) => ` +${name}`).join('');
    return `${index} ${text.trim()}  ${word.lemma} (${word.pos})${words}${head < 0 ? '' : `  -> ${head}`}`;
  });
}

function describeTransfer(trace: Trace, node: TransferNode, where: PlaceWriter): string[] {
  const name = ({ rule, sense }: Candidate): string =>
    `${rule?.name ?? report.noRule}${sense ? ` "${sense.translation}"` : ''}`;
  const text = trace.input.bunsetsu[node.bunsetsu]?.text.trim();
  const more = node.runnersUp.length - MOST_LOSERS;
  return [
    `${node.variable ? `${node.variable}: ` : ''}${text}  ${name(node)}${node.rule ? `  ${where(node.rule.place)}` : ''}`,
    ...indented([
      report.cost(rounded(node.total), describeCosts(node.costs)),
      ...node.runnersUp
        .slice(0, MOST_LOSERS)
        .map((loser) =>
          report.lostBy(
            rounded(loser.total - node.total),
            name(loser),
            describeCosts(costsWithout(loser.costs, node.costs)),
          ),
        ),
      ...(more > 0 ? [report.moreLost(more)] : []),
      ...node.children.flatMap((child) => describeTransfer(trace, child, where)),
    ]),
  ];
}

function describeSteps(
  { steps, input }: Trace,
  stages: readonly Step['stage'][],
  where: PlaceWriter,
): string[] {
  return steps.flatMap(({ stage, rule, bunsetsu, text }) =>
    rule && stages.includes(stage)
      ? `${rule.name}: ${text ?? input.bunsetsu[bunsetsu]?.text.trim()}  ${where(rule.place)}`
      : [],
  );
}

function describeExpression({ expression }: Trace): string[] {
  const unwritten = new Map(expression.map((node) => [node.id, node]));
  function write(id: number, role = ''): string[] {
    const node = unwritten.get(id);
    if (!node || !unwritten.delete(id)) return [];
    const values = node.fields.flatMap(({ name, value }) =>
      value.kind === 'phrases' ? [] : `${name}: ${value.kind === 'word' ? `"${value.text}"` : value.text}`,
    );
    const phrases = node.fields.flatMap(({ name, value }) =>
      value.kind === 'phrases' ? value.ids.flatMap((child) => write(child, `${name}: `)) : [],
    );
    return [`${role}${node.className}(${values.join(', ')})`, ...indented(phrases)];
  }
  return write(expression[0]?.id ?? 0);
}

/** Each step's rule, and the string with the step's target in brackets. */
function describeRewriting(trace: RewritingTrace, where: PlaceWriter): string[] {
  return Array.from(stringsOf(trace), ([edged, step]) => {
    const stretch = (start: number, end?: number): string =>
      describeItems(edged.slice(1, -1).slice(start, end));
    if (!step) return report.result(stretch(0));
    const { start, end } = step.target;
    const marked = [stretch(0, start), `[${stretch(start, end)}]`, stretch(end)].join(' ').trim();
    return `${step.rule.name} (${step.operation}, ${where(step.rule.place)}): ${marked}`;
  });
}

export function describeSentence(
  { trace, rewriting = [], losses }: SentenceTranslation,
  alternatives: readonly Alternative[],
  where: PlaceWriter,
): string[] {
  const ofTransfer = trace && [
    section(report.input, describeInput(trace)),
    ...describeAnalysis(trace).map(([title, lines]) => section(title, lines)),
    section(report.parse, describeSteps(trace, ['parse'], where)),
    section(report.transfer, describeTransfer(trace, trace.transfer, where)),
    section(report.tables, describeSteps(trace, ['function-words', 'adjustment'], where)),
    section(report.expression, describeExpression(trace)),
    section(report.order, describeSteps(trace, ['order', 'spelling'], where)),
  ];
  return [
    ...(ofTransfer ?? []),
    // The style tree has its own section, and words that stayed as they were are in the input tree.
    ...rewriting
      .filter(({ stage, steps }) => stage !== 'style' && (stage !== 'words' || steps.length > 0))
      .map((pass) => section(report.rewriting(pass.stage), describeRewriting(pass, where))),
    section(
      report.losses,
      losses.map(({ message }) => message),
    ),
    section(
      report.alternatives,
      alternatives.flatMap(({ translation, margin, because }) =>
        because ? `+${margin}  ${translation}  (${because.description})` : [],
      ),
    ),
  ].flat();
}

function describeFinding({ message, place, instead, costs }: Finding, where: PlaceWriter): string[] {
  return [
    message,
    ...indented([
      ...(costs
        ? [report.ownCosts(describeCosts(costs.own)), report.winnerCosts(describeCosts(costs.winner))]
        : []),
      ...(instead === undefined ? [] : [report.instead(instead)]),
      ...(place ? [report.see(where(place))] : []),
    ]),
  ];
}

export function describeExplanation(
  { rule, standing, findings }: RuleExplanation,
  where: PlaceWriter,
): string[] {
  return section(
    `${rule.name} ${standings[standing]}  ${where(rule.place)}`,
    findings.flatMap((one) => describeFinding(one, where)),
  );
}
