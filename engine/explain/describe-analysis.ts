import type { WeighedHead } from '../trace/analysis-trace';
import type { Trace } from '../trace/trace';
import { deciders, report } from './messages/report';

function describeWeights({ model, rules, transfer }: WeighedHead): string {
  return [
    ...(model === undefined ? [] : [report.modelWeight(model.toFixed(1))]),
    ...rules.map(({ rule, weight }) => `${rule.name} ${weight}`),
    ...(transfer === undefined
      ? []
      : [report.transferWeight(`${transfer < 0 ? '' : '+'}${Math.round(transfer)}`)]),
  ].join(', ');
}

/** The trace of the analysis, as sections of lines with their titles. */
export function describeAnalysis({ analysis, input }: Trace): [title: string, lines: string[]][] {
  if (!analysis) return [];
  const text = (index: number | undefined): string => {
    const bunsetsu = input.bunsetsu[index ?? -1];
    return bunsetsu?.text.trim() || (bunsetsu?.word.lemma ?? '');
  };
  const { segments, attachments, restored, readings } = analysis;
  const style = segments.map(({ predicate, link, symbol, head, style: own }) => {
    const rule = own?.head === head && own.rule ? `  ${report.byRule(own.rule.name)}` : '';
    return `${text(predicate)}  ${symbol} (${link})${head < 0 ? '' : `  -> ${text(segments[head]?.predicate)}`}${rule}`;
  });
  const heads = attachments.flatMap(({ dependent, decidedBy, heads: weighed }) => [
    `${text(dependent)} -> ${text(input.bunsetsu[dependent]?.head)}  ${deciders[decidedBy]}`,
    ...weighed.map((one) => `  ${text(one.head)}  ${describeWeights(one)}`),
  ]);
  return [
    [report.style, segments.length > 1 ? style : []],
    [report.heads, heads],
    [
      report.restored,
      restored.map((one) => `${text(one.bunsetsu)}  ${one.text}  ${report.byRule(one.rule.name)}`),
    ],
    [report.readings, readings.map(({ translation, correction }) => `${translation}  (${correction})`)],
  ];
}
