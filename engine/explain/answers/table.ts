import type { Phrase } from '../../expression/phrase';
import type { Run } from '../../expression/run';
import type { Table } from '../../ruleset/rule';
import type { RowSyntax } from '../../syntax/tree';
import type { Place, Span } from '../../text/span';
import type { Trace } from '../../trace/trace';
import type { Node } from '../../transfer/nodes';
import { ABSENT, type Ranked, unmatched } from '../explanation';
import { type Case, type Inquiry, inquire } from '../inquiry';
import { messages } from '../messages/tables';
import { textOf } from '../naming';
import { consumerOf } from './consumers';
import { failedCondition } from './failed-condition';

/** Why a table, an adjustment or an action fired on each phrase, or did not. */

/** How far a table got. */
const PROGRESS = { renamed: 1, words: 2, partner: 3, class: 4, taken: 5, noRow: 10, noChange: 11 } as const;

function isWithin(inner: Place, outer: Place): boolean {
  return inner.file === outer.file && inner.line >= outer.line && inner.line <= outer.endLine;
}

/** The function word at a position, under the name that a voice gave it. */
function nameAt({ sites }: Inquiry, node: Node, position: number): { name: string; renamer?: string } {
  const voices = sites.flatMap((site) => (site.node === node ? site.cover.voices : []));
  const { voice, reference } = voices.find(({ at }) => at === position)?.transformation ?? {};
  return { name: voice?.to ?? node.bunsetsu.functionWords[position]?.name ?? '', renamer: reference?.name };
}

/** Why the words from a position on are not those of the table. */
function otherWords(
  won: Inquiry,
  { words, partner }: Table,
  node: Node,
  position: number,
): Ranked | undefined {
  const { name, renamer } = nameAt(won, node, position);
  const { functionWords } = node.bunsetsu;
  const text = textOf(node);
  if (renamer && !words[0]?.includes(name)) {
    const written = functionWords[position]?.name ?? '';
    return unmatched(messages.renamed(renamer, written, text, name), PROGRESS.renamed);
  }
  const later = functionWords.flatMap((_, at) =>
    at > position && !consumerOf(won, node, at) ? nameAt(won, node, at).name : [],
  );
  const missing = words.slice(1).find((names, at) => !names.includes(later[at] ?? ''));
  if (missing) return unmatched(messages.notFollowed(text, name, missing), PROGRESS.words);
  if (!partner || node.head?.functionWords.has(partner)) return undefined;
  return unmatched(messages.noPartner(text, partner), PROGRESS.partner);
}

/** Why a table was not tried on its words, which start at a position. */
function untried(won: Inquiry, trace: Trace, table: Table, node: Node, position: number): Ranked {
  const { name } = nameAt(won, node, position);
  const text = textOf(node);
  const lost = (message: string, place: Place): Ranked => ({ standing: 'lost', message, place, progress: 0 });
  const consumer = consumerOf(won, node, position)?.reference;
  if (consumer) return lost(messages.consumed(consumer.name, name, text), consumer.place);
  const made = trace.expression.flatMap(({ bunsetsu, className }) =>
    bunsetsu === node.index ? className : [],
  );
  if (table.classes && !table.classes.some((wanted) => made.includes(wanted)))
    return unmatched(messages.otherClass(table.classes, text, [...new Set(made)]), PROGRESS.class);
  const span = node.bunsetsu.functionWords[position]?.span;
  const isIt = ({ start, end }: Span): boolean => start === span?.start && end === span.end;
  const rival = trace.steps.find(({ stage, spans }) => stage === 'function-words' && spans.some(isIt))?.rule;
  if (rival) return lost(messages.outranked(text, rival.name, name), rival.place);
  return unmatched(messages.takenEarlier(table.partner ?? name, text), PROGRESS.taken);
}

/** For a table that was tried on a phrase. `row` held, and changed nothing. */
function idleOn(run: Run, { rows }: Table, phrase: Phrase, row: RowSyntax | undefined): Ranked {
  const { node } = phrase.source;
  const where = { bunsetsu: node.index, place: (row ?? rows[0])?.place };
  if (row)
    return { ...unmatched(messages.unchanging(row.place.line, textOf(node)), PROGRESS.noChange), ...where };
  const lines = new Map<string, number[]>();
  for (const { when, place } of rows) {
    const reason = when ? failedCondition(run, phrase, when) : '';
    lines.set(reason, [...(lines.get(reason) ?? []), place.line]);
  }
  const reasons = [...lines].map(([reason, at]) => messages.rows(at, reason));
  return { ...unmatched([messages.noRow(textOf(node)), ...reasons].join('\n'), PROGRESS.noRow), ...where };
}

function firings({ nodes, fired }: Inquiry, { steps }: Trace, { kind, reference }: Table): Ranked[] {
  if (kind === 'action' && fired.includes(reference))
    return [{ standing: 'fired', message: messages.called(reference.name), progress: 0 }];
  return steps.flatMap(({ rule, bunsetsu }): Ranked[] => {
    const node = nodes[bunsetsu];
    if (!rule || !node || !isWithin(rule.place, reference.place)) return [];
    const message = messages.fired(rule.place.line, textOf(node));
    return [{ standing: 'fired', message, bunsetsu, place: rule.place, progress: 0 }];
  });
}

function absence({ kind, words, classes = [], reference }: Table): string {
  if (kind === 'action') return messages.notCalled(reference.name);
  return kind === 'adjust' ? messages.noPhrase(classes) : messages.noWord(words[0] ?? []);
}

export function explainTable(sentence: Case, trace: Trace, table: Table): Ranked[] {
  const findings: Ranked[] = [];
  const won = inquire(sentence, undefined, (run, tried, phrase, row) => {
    if (tried === table) findings.push(idleOn(run, table, phrase, row));
  });
  findings.push(...firings(won, trace, table));
  for (const node of won.nodes) {
    const position = node.bunsetsu.functionWords.findIndex(({ name }, at) =>
      table.words[0]?.some((wanted) => wanted === name || wanted === nameAt(won, node, at).name),
    );
    if (position < 0 || findings.some(({ bunsetsu }) => bunsetsu === node.index)) continue;
    const finding = otherWords(won, table, node, position) ?? untried(won, trace, table, node, position);
    findings.push({ ...finding, bunsetsu: node.index });
  }
  return findings.length > 0 ? findings : [unmatched(absence(table), ABSENT)];
}
