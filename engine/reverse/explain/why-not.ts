import type { Ranked } from '../../explain/explanation';
import { listed } from '../../locale/phrasing';
import type { TransferDeclaration } from '../../ruleset/checks/declarations';
import { runsBackwards } from '../../syntax/declarations/direction';
import type { Choice, RuleReference, Trace } from '../../trace/trace';
import type { Outcome, ReversedRow } from '../transfer/table-rows';
import { type ReverseEngine, translateBack } from '../translate-back';
import { messages } from './messages';
import { RuleWatch } from './watch';

const KINDS = {
  rule: 'base',
  transformation: 'transformation',
  adjust: 'adjustment',
  ending: 'table',
  focus: 'table',
  action: 'table',
} as const;

function unmatched(message: string): Ranked[] {
  return [{ standing: 'unmatched', message, progress: 0 }];
}

function signsOf(outcomes: ReadonlyMap<string, Outcome>, prefix = ''): string[] {
  return [...outcomes].flatMap(([name, whole]) => {
    const outcome = whole.kind === 'added' ? whole.phrase : whole;
    if (outcome.kind === 'phrase') return signsOf(outcome.fields, `${prefix}${name}.`);
    return outcome.kind === 'literal' ? [`${prefix}${name} = ${outcome.texts.join(' or ')}`] : [];
  });
}

function idleRow({ className, outcomes, row }: ReversedRow): Ranked {
  const word = row.when ? messages.noSignsOrCondition : messages.noSigns;
  const message = word(className, listed(signsOf(outcomes), 'and'));
  return { standing: 'unmatched', message, place: row.place, progress: 0 };
}

/** Runs the line again, watching the rule. */
function idleRule(engine: ReverseEngine, line: string, name: string, choices?: readonly Choice[]): Ranked[] {
  const watch = new RuleWatch(name);
  translateBack(engine, line, { trace: true, choices, watch });
  if (watch.findings.length > 0) return watch.findings;
  const { className, fields = [] } =
    engine.ruleset.reverse.rules.find(({ rule }) => rule.reference.name === name)?.template ?? {};
  return unmatched(className ? messages.noPhrase(className) : messages.nothingLeft(fields[0]?.name ?? ''));
}

function whyIdle(
  engine: ReverseEngine,
  line: string,
  declaration: TransferDeclaration,
  choices?: readonly Choice[],
): Ranked[] {
  const { kind, name } = declaration;
  if (kind === 'action') return unmatched(messages.uncalled);
  if (!runsBackwards(declaration))
    return unmatched(kind === 'adjust' ? messages.oneWayAdjustment : messages.oneWay);
  if (kind === 'adjust') return unmatched(messages.noRowHeld);
  if (kind === 'transformation') return unmatched(messages.noVoice);
  if (kind === 'rule') return idleRule(engine, line, name.text, choices);
  const rows = [...engine.ruleset.reverse.rows.values()].flat();
  return rows.filter(({ table }) => table.reference.name === name.text).map(idleRow);
}

function firings(trace: Trace | undefined, sentence: number, name: string): Ranked[] {
  if (!trace?.fired.some((rule) => rule.name === name)) return [];
  const fired = { standing: 'fired', sentence, progress: 0 } as const;
  const tokens = new Set(
    trace.steps.filter(({ rule }) => rule?.name === name).map(({ bunsetsu }) => bunsetsu),
  );
  if (tokens.size === 0) return [{ ...fired, message: messages.ran }];
  return [...tokens].map((bunsetsu) => ({
    ...fired,
    bunsetsu,
    message: messages.ranOn(trace.input.bunsetsu[bunsetsu]?.word.surface ?? ''),
  }));
}

/** Why each declaration with this name, or each table for this function word, ran backwards or did not. */
export function whyNotBackwards(
  engine: ReverseEngine,
  line: string,
  traces: readonly (Trace | undefined)[],
  name: string,
  choices?: readonly Choice[],
): [RuleReference, Ranked[]][] {
  const isAsked = (each: TransferDeclaration): boolean =>
    each.name.text === name || ('words' in each && each.words[0]?.some(({ text }) => text === name) === true);
  return engine.ruleset.declarations.filter(isAsked).map((declaration) => {
    const { kind, place } = declaration;
    const own = declaration.name.text;
    const reference = traces
      .flatMap((trace) => trace?.fired ?? [])
      .find((rule) => rule.name === own && rule.place.file === place.file);
    if (reference) return [reference, traces.flatMap((trace, sentence) => firings(trace, sentence, own))];
    const findings = whyIdle(engine, line, declaration, choices);
    return [
      { name: own, kind: KINDS[kind], place },
      traces.length === 1 ? findings.map((finding) => ({ ...finding, sentence: 0 })) : findings,
    ];
  });
}
