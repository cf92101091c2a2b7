import type { RuleReference, SenseChoice, Trace, TransferNode, Translation } from '../../engine/trace/trace';
import { openEntry, openPlace } from '../state/layout';
import { bunsetsuReferent, type Referent, ruleKey } from '../state/pointing';

export function textOf({ input }: Trace): string {
  return input.bunsetsu.map(({ text }) => text).join('');
}

/** Parents first. */
export function transferNodes(trace: Trace): TransferNode[] {
  const below = (node: TransferNode): TransferNode[] => [node, ...node.children.flatMap(below)];
  return below(trace.transfer);
}

/** The rule that covers most of a sentence, which shows best what a rule does. */
export function widestRule(translation: Translation | undefined): RuleReference | undefined {
  const nodes = translation?.sentences.flatMap(({ trace }) => (trace ? transferNodes(trace) : [])) ?? [];
  return nodes.filter(({ rule }) => rule).sort((a, b) => b.matched.length - a.matched.length)[0]?.rule;
}

export interface FiredRule {
  readonly rule: RuleReference;
  /** The bunsetsu at which it fired. */
  readonly referent: Referent;
}

function firingsOf(trace: Trace): { rule?: RuleReference; bunsetsu: number }[] {
  const ofPatterns = transferNodes(trace).flatMap(({ rule, transformations, bunsetsu }) =>
    [rule, ...transformations].map((used) => ({ rule: used, bunsetsu })),
  );
  return [...ofPatterns, ...trace.steps];
}

/** Of all the sentences of a line, in order, each once. */
export function firedRules(translation: Translation | undefined): FiredRule[] {
  const fired = new Map<string, { rule: RuleReference; bunsetsu: string[] }>();
  translation?.sentences.forEach(({ trace, rewriting = [] }, sentence) => {
    const rewrites = rewriting.flatMap(({ steps }) => steps.map(({ rule }) => rule));
    for (const rule of [...(trace?.fired ?? []), ...rewrites])
      if (!fired.has(ruleKey(rule))) fired.set(ruleKey(rule), { rule, bunsetsu: [] });
    for (const { rule, bunsetsu } of trace ? firingsOf(trace) : []) {
      if (rule) fired.get(ruleKey(rule))?.bunsetsu.push(...bunsetsuReferent(sentence, bunsetsu).bunsetsu);
    }
  });
  return [...fired].map(([key, { rule, bunsetsu }]) => ({ rule, referent: { rule: key, bunsetsu } }));
}

/** The innermost pattern whose keyword is in the bunsetsu, else the one that consumed it. */
function patternAt(trace: Trace, bunsetsu: number): TransferNode | undefined {
  const nodes = transferNodes(trace);
  return (
    nodes.findLast((node) => node.bunsetsu === bunsetsu) ??
    nodes.find(({ matched }) => matched.includes(bunsetsu))
  );
}

export function senseAt(trace: Trace, bunsetsu: number): SenseChoice | undefined {
  return transferNodes(trace).findLast((node) => node.bunsetsu === bunsetsu && node.sense)?.sense;
}

/** Opens the entry of a bunsetsu's word, or starts one if it has none. */
export function openWord(trace: Trace, bunsetsu: number): void {
  const word = trace.input.bunsetsu[bunsetsu]?.word;
  if (word) openEntry(senseAt(trace, bunsetsu)?.entry ?? word.entries[0]?.key ?? word.lemma);
}

/** Opens the rule that translated a bunsetsu, or its word where no rule did. */
export function openMaker(trace: Trace, bunsetsu: number): void {
  const rule = patternAt(trace, bunsetsu)?.rule;
  if (rule) openPlace(rule.place);
  else openWord(trace, bunsetsu);
}
