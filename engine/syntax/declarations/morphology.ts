import { malformed } from '../../mistakes';
import type { Block } from '../block';
import type { Cursor } from '../cursor';
import { LINE_KEYWORDS } from '../keywords';
import { lineOf, messages, wanted } from '../messages';
import { placeOfLine } from '../paragraphs';
import { cellsOf } from '../tokens';
import type {
  FormSyntax,
  LettersDeclaration,
  Name,
  SpellingDeclaration,
  SpellingLine,
  SuffixChangeSyntax,
  WordDeclaration,
  WordsDeclaration,
} from '../tree';

function names(line: Cursor): Name[] {
  const all: Name[] = [];
  while (line.atKind('name')) all.push(line.name(wanted.name));
  return all;
}

export function letters(heading: Cursor, block: Block): LettersDeclaration {
  const name = heading.name(wanted.letters);
  heading.expect(':');
  const members = heading.texts();
  heading.expectEnd();
  block.expectNoLines();
  return { kind: 'letters', ...block.declared, name, letters: members };
}

function suffixChange(line: Cursor): SuffixChangeSyntax {
  const after = names(line);
  const from = line.text(wanted.oldEnding);
  line.expect('=>');
  return { after, from, to: line.text(wanted.newEnding) };
}

function form(line: Cursor): FormSyntax {
  const name = line.name(wanted.newForm);
  const when = line.accept('when')
    ? line.separated('|', () => [line.name(wanted.value), ...names(line)])
    : [[name]];
  if (!line.accept(':')) return { name, when, changes: [] };
  const like = line.accept('like') ? line.name(wanted.earlierForm) : undefined;
  if (like && !line.accept(',')) return { name, when, like, changes: [] };
  return { name, when, like, changes: line.separated(',', () => suffixChange(line)) };
}

export function wordClass(heading: Cursor, block: Block): WordDeclaration {
  const name = heading.name(wanted.newWordClass);
  heading.expectEnd();
  const forms: FormSyntax[] = [];
  const cited: string[] = [];
  let inflect: WordDeclaration['inflect'] = 'last';
  block.eachLine((line) => {
    const keyword = line.keyword(lineOf.wordClass, LINE_KEYWORDS.word).text;
    if (keyword === 'form') forms.push(form(line));
    else if (keyword === 'cited') cited.push(...line.separated(',', () => line.text()));
    else {
      inflect = line.at('first') ? 'first' : 'last';
      line.expect(inflect, wanted.either('first', 'last'));
    }
  });
  return { kind: 'word', ...block.declared, name, inflect, cited, forms };
}

export function wordTable(heading: Cursor, block: Block): WordsDeclaration {
  const owner = heading.name(wanted.wordClass);
  const columns = heading.accept(':') ? heading.separated(',', () => heading.name(wanted.formOrFeature)) : [];
  heading.expectEnd();
  const rows: WordsDeclaration['rows'][number][] = [];
  block.eachRawLine((line) => {
    const [word, ...cells] = cellsOf(line).map(({ text, quoted }) =>
      text === '-' && !quoted ? undefined : text,
    );
    if (word === undefined || cells.length > columns.length) {
      throw malformed(placeOfLine(line), messages.wordRow(columns.length, cells.length + 1));
    }
    rows.push({ word, cells });
  });
  return { kind: 'words', ...block.declared, wordClass: owner, columns, rows };
}

function spellingLine(line: Cursor): SpellingLine {
  const { place } = line;
  const kind = line.keyword(lineOf.spelling, LINE_KEYWORDS.spelling).text;
  if (kind === 'capitalise') return { kind, place };
  if (kind === 'space' || kind === 'affix') return { kind, place, text: line.text() };
  const words = line.texts();
  if (kind === 'glue-left' || kind === 'glue-right') return { kind, place, words };
  if (kind === 'join') {
    line.expect('=>');
    return { kind, place, words, to: line.text() };
  }
  const except = line.accept('except') ? line.texts() : [];
  line.expect(':');
  const from = line.text();
  line.expect('=>');
  return { kind, place, starts: words, except, from, to: line.text() };
}

export function spelling(heading: Cursor, block: Block): SpellingDeclaration {
  heading.expectEnd();
  const lines: SpellingLine[] = [];
  block.eachLine((line) => lines.push(spellingLine(line)));
  return { kind: 'spelling', ...block.declared, lines };
}
