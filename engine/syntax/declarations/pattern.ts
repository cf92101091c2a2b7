import { badPattern } from '../../mistakes';
import { fold } from '../../text/fold';
import type { Cursor } from '../cursor';
import { messages, wanted } from '../messages';
import { isCapitalised } from '../tokens';
import type {
  ElementSyntax,
  FunctionWordsSyntax,
  Name,
  PatternSyntax,
  WordConditionsSyntax,
  WordTestSyntax,
} from '../tree';

/** A word of the source language. One in Latin letters, or a sign, is written in quotation marks. */
export function sourceWord(cursor: Cursor, what: string): Name {
  if (cursor.atKind('word') && /^「.+」$/.test(cursor.peek()?.text ?? '')) throw cursor.unexpected(what);
  const { text, place } = cursor.take(what, 'word', 'text');
  return { text: fold(text), place };
}

export function functionWordAlternatives(cursor: Cursor): Name[] {
  return cursor.separated('|', () => sourceWord(cursor, wanted.functionWord));
}

function wordTest(cursor: Cursor): WordTestSyntax {
  const negated = cursor.accept('!');
  if (cursor.accept('+'))
    return { kind: 'function-word', negated, name: sourceWord(cursor, wanted.functionWord) };
  if (!cursor.atKind('name')) {
    return {
      kind: 'lemma',
      negated,
      name: sourceWord(cursor, wanted.wordTest),
    };
  }
  const name = cursor.name(wanted.condition);
  if (!cursor.accept('=')) return { kind: 'name', negated, name };
  const place = cursor.here;
  const value = cursor.accept('*')
    ? { text: '*', place }
    : cursor.take(wanted.value, 'name', 'word', 'text', 'number');
  return { kind: 'feature', negated, name, value };
}

export function wordConditions(cursor: Cursor): WordConditionsSyntax {
  const groups: WordTestSyntax[][] = [];
  cursor.expect('<', wanted.wordConditions);
  while (!cursor.accept('>')) groups.push(cursor.separated('|', () => wordTest(cursor)));
  return groups;
}

function functionWords(cursor: Cursor): FunctionWordsSyntax[] {
  const words: FunctionWordsSyntax[] = [];
  while (cursor.touching && (cursor.at('+') || cursor.at('*') || cursor.atKind('word', 'text'))) {
    cursor.accept('+');
    const keyword = cursor.accept('*');
    words.push({ keyword, alternatives: functionWordAlternatives(cursor) });
  }
  return words;
}

function contentWord(cursor: Cursor): Pick<ElementSyntax, 'variable' | 'conditions'> {
  const variable = cursor.atKind('name') ? cursor.name(wanted.variable) : undefined;
  if (variable && !isCapitalised(variable.text)) {
    throw badPattern(variable.place, messages.smallVariable);
  }
  const literal = variable || cursor.at('<') ? [] : [cursor.separated('|', () => literalWord(cursor))];
  const conditions = cursor.at('<') ? wordConditions(cursor) : [];
  return { variable, conditions: [...literal, ...conditions] };
}

function literalWord(cursor: Cursor): WordTestSyntax {
  return {
    kind: 'lemma',
    negated: false,
    name: sourceWord(cursor, wanted.element),
  };
}

function element(cursor: Cursor): ElementSyntax {
  const start = cursor.here;
  let inner: Omit<ElementSyntax, 'place' | 'optional'>;
  if (cursor.accept('[')) {
    inner = cursor.nested(() => elements(cursor));
    cursor.expect(']');
  } else {
    const keyword = cursor.accept('*');
    inner = { keyword, ...contentWord(cursor), functionWords: functionWords(cursor), dependents: [] };
  }
  const optional = cursor.accept('?');
  return { ...inner, optional, place: cursor.since(start) };
}

/** Elements side by side: the last is the head of the others. */
function elements(cursor: Cursor): ElementSyntax {
  const before: ElementSyntax[] = [];
  let last = element(cursor);
  while (!cursor.atEnd && !cursor.at(']') && !cursor.at('->')) {
    before.push(last);
    last = element(cursor);
  }
  return { ...last, dependents: [...before, ...last.dependents] };
}

export function pattern(cursor: Cursor): PatternSyntax {
  const start = cursor.here;
  const top = elements(cursor);
  const head = cursor.accept('->') ? element(cursor) : undefined;
  return { top, head, place: cursor.since(start) };
}
