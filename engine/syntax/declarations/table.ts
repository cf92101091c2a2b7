import { missingLine } from '../../mistakes';
import type { Block } from '../block';
import type { Cursor } from '../cursor';
import { LINE_KEYWORDS } from '../keywords';
import { lineOf, needs, wanted } from '../messages';
import type { Example, Name, RowSyntax, TableDeclaration } from '../tree';
import { direction } from './direction';
import { actions, condition } from './expression';
import { functionWordAlternatives, sourceWord } from './pattern';

type Subject = Pick<TableDeclaration, 'name' | 'words' | 'partner' | 'className' | 'first' | 'direction'>;

function functionWordSubject(kind: string, heading: Cursor): Subject {
  const start = heading.here;
  const words = heading.separated('+', () => functionWordAlternatives(heading));
  const partner = heading.accept('->') ? sourceWord(heading, wanted.partner) : undefined;
  const className = heading.accept('for') ? heading.name(wanted.className) : undefined;
  const spelt = words.map((alternatives) => alternatives.map((word) => word.text).join('|')).join('+');
  const after = (sign: string, name?: Name): string => (name ? ` ${sign} ${name.text}` : '');
  const place = heading.since(start);
  const marked = direction(heading);
  // A table that only runs backwards stands beside the one for the same words, and does not replace it.
  const mark = marked === 'backwards' ? ' backwards' : '';
  const text = `${kind} ${spelt}${after('->', partner)}${after('for', className)}${mark}`;
  return { name: { text, place }, words, partner, className, direction: marked };
}

function namedSubject(kind: string, heading: Cursor): Subject {
  const name = heading.take(wanted.name, 'name', 'word');
  heading.expect('for', wanted.forClass);
  const className = heading.name(wanted.className);
  const first = kind === 'adjust' && heading.accept('first');
  return { name, words: [], className, first, direction: direction(heading) };
}

function row(kind: TableDeclaration['kind'], line: Cursor): RowSyntax {
  const keyword = line.keyword(lineOf.table, LINE_KEYWORDS[kind]);
  const when = keyword.text === 'when' ? condition(line) : undefined;
  line.expect('=>');
  return { place: line.place, when, actions: actions(line) };
}

export function table(
  kind: TableDeclaration['kind'],
  heading: Cursor,
  block: Block,
): TableDeclaration | undefined {
  const subject =
    kind === 'ending' || kind === 'focus' ? functionWordSubject(kind, heading) : namedSubject(kind, heading);
  const rows: RowSyntax[] = heading.accept('=>') ? [{ place: heading.place, actions: actions(heading) }] : [];
  heading.expectEnd();
  const examples: Example[] = [];
  block.eachLine((line) => rows.push(row(kind, line)), examples);
  if (block.spoiled) return undefined;
  if (rows.length === 0) throw missingLine(subject.name, needs.rows);
  return { kind, ...block.declared, ...subject, rows, examples };
}
