import type { Problem } from '../problem';
import type { Ruleset } from '../ruleset/compile';
import { DECLARATION_KEYWORDS } from '../syntax/parse-file';
import { placeIn, type SourceLine, tokenise } from '../syntax/tokens';
import { blockAt, type FileText, is, lastLine, linesOf, logicalLines, quoted } from './rule-text';
import { append, endOf, pointAt, removeLines, type TextEdit } from './text-edit';

/** The window words each kind of fix in its own language, with `subject` in it. */
export interface QuickFix {
  readonly kind: 'replace' | 'declare' | 'remove' | 'indent' | 'unindent' | 'close-text';
  readonly subject: string;
  readonly problem: Problem;
  readonly edits: readonly TextEdit[];
}

type Fix = Omit<QuickFix, 'problem'>;

const DECLARATIONS = new Map<string, (name: string) => string>([
  ['unknown-category', (name) => `category ${name}`],
  ['unknown-frame', (name) => `frame ${name}`],
  ['unknown-symbol', (name) => `symbol ${name}`],
  ['unknown-class', (name) => `class ${name}\n  word: text\n  order: word`],
  ['unknown-word-class', (name) => `word ${name}`],
]);
const NEEDLESS_DECLARATION = ['never-wins', 'duplicate-rule'];

function replacing({ place }: Problem, text: string, typed = ''): Fix {
  const edits = [{ place, text }];
  return text.trim()
    ? { kind: 'replace', subject: text.trim(), edits }
    : { kind: 'remove', subject: typed.trim(), edits };
}

/** Takes one name out of a heading that lists several, or the whole declaration with its comment. */
export function removeDeclared(source: FileText, line: number, column?: number): TextEdit[] {
  const lines = linesOf(source);
  const block = blockAt(lines, line);
  if (!block) return [];
  const tokens = logicalLines(block)[0]?.tokens ?? [];
  const at = tokens.findIndex(({ place }) => place.line === line && place.column === column);
  const [name, next, previous] = [tokens[at], tokens[at + 2], tokens[at - 2]];
  if (name && next && is(tokens[at + 1], ','))
    return [{ place: { ...name.place, endLine: next.place.line, endColumn: next.place.column }, text: '' }];
  if (name && previous && is(tokens[at - 1], ','))
    return [
      { place: { ...name.place, line: previous.place.endLine, column: previous.place.endColumn }, text: '' },
    ];
  let first = block[0].number;
  while (/^[#＃]/.test(lines[first - 2]?.text ?? '')) first--;
  const last = lastLine(block).number;
  const isSetApart =
    (lines[first - 2]?.text ?? '') === '' && lines[last]?.text === '' && last + 1 < lines.length;
  return [removeLines(source.file, first, isSetApart ? last + 1 : last)];
}

function lacksBracket(source: FileText, line: number): boolean {
  const logical = logicalLines(blockAt(linesOf(source), line) ?? []);
  const { tokens = [] } = logical.find(({ lines }) => lastLine(lines).number === line) ?? {};
  const count = (sign: string): number => tokens.filter((token) => is(token, sign)).length;
  return count('(') > count(')') && !is(tokens.at(-1), ':', '.', 'or');
}

function mendings(source: FileText, problem: Problem, line: SourceLine, subject: string): Fix[] {
  const { place, code } = problem;
  const tokens = tokenise(line);
  const next = tokens.find((token) => token.place.column >= place.endColumn);
  const isAtMargin = !/^\s/.test(line.text);
  const declare = DECLARATIONS.get(code);
  // A name that differs from a declared one only in case was not meant as a new one.
  if (declare && problem.replacement?.toLowerCase() !== subject.toLowerCase())
    return [{ kind: 'declare', subject, edits: [append(source, declare(subject))] }];
  if (code === 'unclosed-text') {
    const end = line.text.search(/[)\s]*$/);
    const text = subject.startsWith('“') ? '”' : '"';
    return [{ kind: 'close-text', subject, edits: [{ place: placeIn(line, end, end), text }] }];
  }
  if (code === 'unused-variable') {
    const text = is(next, '<') ? '' : '<>';
    return [{ kind: 'remove', subject, edits: [{ place, text }] }];
  }
  const isSmallName = /^\p{Ll}[\p{L}\d_-]*$/u.test(subject);
  if (code === 'bad-pattern' && isSmallName && !/[=＝]$/.test(line.text.slice(0, place.column - 1)))
    return [subject.charAt(0).toUpperCase() + subject.slice(1), quoted(subject)].map((text) =>
      replacing(problem, text),
    );
  if (code === 'misused' && !problem.replacement && next && is(next, '+='))
    return [replacing({ ...problem, place: next.place }, '=')];
  if (code === 'unindented')
    return [{ kind: 'indent', subject, edits: [{ place: pointAt(place), text: '  ' }] }];
  const startsDeclaration = DECLARATION_KEYWORDS.some((keyword) => is(tokens[0], keyword));
  if (code === 'stray-line' && startsDeclaration)
    return [{ kind: 'unindent', subject, edits: [{ place: placeIn(line, 0, place.column - 1), text: '' }] }];
  if (code === 'syntax' && subject === '' && lacksBracket(source, place.line))
    return [{ kind: 'close-text', subject, edits: [{ place: endOf(place), text: ')' }] }];
  if (code === 'unreachable-line')
    return [
      {
        kind: 'remove',
        subject: line.text.trim(),
        edits: [removeLines(place.file, place.line, place.endLine)],
      },
    ];
  if (isAtMargin && (NEEDLESS_DECLARATION.includes(code) || code.startsWith('unused-')))
    return [{ kind: 'remove', subject, edits: removeDeclared(source, place.line, place.column) }];
  return [];
}

/** The ways to mend a problem in a rule file, the likeliest first. */
export function quickFixes(ruleset: Ruleset, problem: Problem): QuickFix[] {
  const { place, replacement } = problem;
  const source = ruleset.files.get(place.file);
  const line = source && linesOf(source)[place.line - 1];
  if (!line) return [];
  const subject = line.text.slice(place.column - 1, place.endColumn - 1);
  const fixes = [
    ...(replacement === undefined ? [] : [replacing(problem, replacement, subject)]),
    ...mendings(source, problem, line, subject),
  ];
  return fixes.map((fix) => ({ ...fix, problem }));
}
