import { listed } from '../locale/phrasing';
import type { Table } from '../ruleset/rule';
import type { Place, Span } from '../text/span';
import type { Trace } from '../trace/trace';
import type { Node } from '../transfer/nodes';
import { consumerOf } from './consumers';
import type { Ranked } from './explanation';
import { failedCondition } from './failed-condition';
import { type Case, type Inquiry, inquire } from './inquiry';
import { textOf, withArticle } from './wording';

function isWithin(inner: Place, outer: Place): boolean {
  return inner.file === outer.file && inner.line >= outer.line && inner.line <= outer.endLine;
}

/** The table's word at a position, under the name that a voice gave it. */
function nameAt({ sites }: Inquiry, node: Node, position: number): { name?: string; renamer?: string } {
  const voices = sites.flatMap((site) => (site.node === node ? site.cover.voices : []));
  const { voice, reference } = voices.find(({ at }) => at === position)?.transformation ?? {};
  return { name: voice?.to ?? node.bunsetsu.functionWords[position]?.name, renamer: reference?.name };
}

/** Why a table was not tried on the word at a position, which is its first. */
function untried(
  won: Inquiry,
  trace: Trace,
  table: Table,
  node: Node,
  position: number,
): Omit<Ranked, 'bunsetsu'> {
  const { name: written = '', span } = node.bunsetsu.functionWords[position] ?? {};
  const { name = '', renamer } = nameAt(won, node, position);
  const text = textOf(node);
  const unmatched = (progress: number, message: string): Ranked => ({
    standing: 'unmatched',
    message,
    progress,
  });
  const lost = (message: string, place: Place | undefined): Ranked => ({
    standing: 'lost',
    message,
    place,
    progress: 0,
  });
  if (!table.words[0]?.includes(name))
    return unmatched(1, `${renamer} reads the ${written} of ${text} as ${name}.`);
  const later = node.bunsetsu.functionWords
    .map((_, at) => at)
    .filter((at) => at > position && !consumerOf(won, node, at))
    .map((at) => nameAt(won, node, at).name ?? '');
  const missing = table.words.slice(1).find((names, at) => !names.includes(later[at] ?? ''));
  if (missing) return unmatched(2, `In ${text}, ${name} is not followed by ${listed(missing)}.`);
  if (table.partner && !node.head?.functionWords.has(table.partner)) {
    return unmatched(3, `${text} does not depend on a word with ${table.partner}.`);
  }
  const consumer = consumerOf(won, node, position)?.reference;
  if (consumer)
    return lost(`${consumer.name} consumes the ${name} of ${text}, so no table sees it.`, consumer.place);
  const classes = [
    ...new Set(
      trace.expression.filter(({ bunsetsu }) => bunsetsu === node.index).map(({ className }) => className),
    ),
  ];
  if (table.classes && !classes.some((made) => table.classes?.includes(made))) {
    const made =
      classes.length > 0 ? `became ${listed(classes.map(withArticle), 'and')}` : 'has no phrase of its own';
    return unmatched(4, `The table is for ${withArticle(listed(table.classes))}, and ${text} ${made}.`);
  }
  const isIt = ({ start, end }: Span): boolean => start === span?.start && end === span.end;
  const { rule } =
    trace.steps.find(({ stage, spans }) => stage === 'function-words' && spans.some(isIt)) ?? {};
  if (!rule)
    return unmatched(
      5,
      `The ${table.partner ?? name} that it needs was taken before the table could see ${text}.`,
    );
  const order =
    'Longer tables are tried first, then those with a partner, those with "for", and those of the nearer ruleset.';
  return lost(`It matches ${text}, but ${rule.name} takes the ${name} first. ${order}`, rule.place);
}

function absence({ kind, words, classes = [], reference }: Table): string {
  if (kind === 'action') return `No row or rule that ran says "do ${reference.name}".`;
  if (kind === 'adjust') return `The sentence has no ${listed(classes)}.`;
  return `No word of the sentence has ${listed(words[0] ?? [])}.`;
}

export function explainTable(sentence: Case, trace: Trace, table: Table): Ranked[] {
  const findings: Ranked[] = [];
  const won = inquire(sentence, undefined, (run, tried, phrase, row) => {
    if (tried !== table) return;
    const { node } = phrase.source;
    if (row) {
      const message = `Its row on line ${row.place.line} holds for ${textOf(node)}, but changes nothing.`;
      findings.push({ standing: 'unmatched', message, bunsetsu: node.index, place: row.place, progress: 11 });
      return;
    }
    const lines = new Map<string, string[]>();
    for (const { when, place } of table.rows) {
      const reason = when ? failedCondition(run, phrase, when) : '';
      lines.set(reason, [...(lines.get(reason) ?? []), String(place.line)]);
    }
    const rows = [...lines].map(
      ([reason, at]) => `Line${at.length > 1 ? 's' : ''} ${listed(at, 'and')}: ${reason}.`,
    );
    const message = [`No row holds for ${textOf(node)}.`, ...rows].join('\n');
    findings.push({
      standing: 'unmatched',
      message,
      bunsetsu: node.index,
      place: table.rows[0]?.place,
      progress: 10,
    });
  });
  for (const { rule, bunsetsu } of trace.steps) {
    const node = won.nodes[bunsetsu];
    if (!rule || !node || !isWithin(rule.place, table.reference.place)) continue;
    const message = `Its row on line ${rule.place.line} fired on ${textOf(node)}.`;
    findings.push({ standing: 'fired', message, bunsetsu, place: rule.place, progress: 0 });
  }
  if (table.kind === 'action' && won.fired.includes(table.reference)) {
    findings.push({
      standing: 'fired',
      message: `It fired where a row says "do ${table.reference.name}".`,
      progress: 0,
    });
  }
  for (const node of won.nodes.filter(({ index }) => !findings.some(({ bunsetsu }) => bunsetsu === index))) {
    const position = node.bunsetsu.functionWords.findIndex(({ name }, at) =>
      table.words[0]?.some((wanted) => wanted === name || wanted === nameAt(won, node, at).name),
    );
    if (position >= 0) findings.push({ ...untried(won, trace, table, node, position), bunsetsu: node.index });
  }
  return findings.length > 0 ? findings : [{ standing: 'unmatched', message: absence(table), progress: -1 }];
}
