import type { Block } from '../block';
import type { Cursor } from '../cursor';
import { wanted } from '../messages';
import type { ClassDeclaration, FieldSyntax, ItemSyntax, Name, OrderLineSyntax } from '../tree';
import { condition, path } from './expression';

function field(line: Cursor): FieldSyntax {
  const names = line.separated(',', () => line.name(wanted.classLine));
  line.expect(':', wanted.fieldType);
  const alternatives = line.separated('|', () => line.name(wanted.type));
  const list = line.accept('*');
  line.accept('?');
  const initial = line.accept('=') ? line.name(wanted.initial) : undefined;
  return { names, alternatives, list, initial };
}

function request(line: Cursor): ItemSyntax['request'] {
  if (!line.accept('[')) return [];
  const parts = line.separated(',', () => (line.accept('*') ? ('*' as const) : path(line)));
  line.expect(']', wanted.either(',', ']'));
  return parts;
}

function item(line: Cursor): ItemSyntax {
  if (line.atKind('name')) return { kind: 'path', path: path(line), request: request(line) };
  return {
    kind: 'text',
    text: line.take(wanted.item, 'text'),
    request: request(line),
  };
}

export function orderLine(line: Cursor, part?: Name): OrderLineSyntax {
  const asSource = line.accept('as-source');
  const when = line.accept('when') ? condition(line) : undefined;
  line.expect(':');
  const items: ItemSyntax[] = [];
  if (!line.accept('nothing')) {
    do items.push(item(line));
    while (!line.atEnd);
  }
  return { place: line.place, part, when, asSource, items };
}

/** A mistake costs a class only the line that holds it, since every rule leans on the classes. */
export function phraseClass(kind: ClassDeclaration['kind'], heading: Cursor, block: Block): ClassDeclaration {
  const name = heading.name(wanted.newClass);
  heading.expectEnd();
  const fields: FieldSyntax[] = [];
  const conditions: ClassDeclaration['conditions'][number][] = [];
  const lines: OrderLineSyntax[] = [];
  block.eachLine((line) => {
    const named = line.peek(1)?.kind === 'name';
    if (line.accept('order')) lines.push(orderLine(line));
    else if (named && line.accept('part')) lines.push(orderLine(line, line.name(wanted.name)));
    else if (named && line.accept('condition')) {
      const conditionName = line.name(wanted.name);
      line.expect(':');
      conditions.push({ name: conditionName, condition: condition(line) });
    } else fields.push(field(line));
  });
  return { kind, ...block.declared, name, fields, conditions, lines };
}
