import { TABULAR_KINDS } from '../syntax/keywords';
import { parseFile } from '../syntax/parse-file';
import { narrow, placeIn, type SourceLine, type Token, tokenise } from '../syntax/tokens';
import { withoutPlaces } from '../syntax/walk';
import {
  blocksIn,
  type FileText,
  is,
  isExample,
  type LogicalLine,
  linesOf,
  logicalLines,
  type TextBlock,
} from './rule-text';
import { removeLines, type TextEdit } from './text-edit';

/** Formatting never joins or breaks a line, and keeps the extra spaces by which an author lines things up. */

const INDENT = 2;
/** Declarations in which every line is a keyword and its value. */
const KEYED = ['rule', 'rewrite', 'transformation'];
const SPACED = ['=>', '->', '==', '!=', '+='];

function gapBetween(before: Token, after: Token, gap: number, inConditions: boolean): number {
  if (is(after, ',', ':', ')') || is(before, '(')) return 0;
  const signs = inConditions ? SPACED : [...SPACED, '='];
  return is(before, ',', ':', ...signs) || is(after, ...signs) ? Math.max(1, gap) : gap;
}

function respaced(line: SourceLine, kind: string): string {
  const tokens = tokenise(line);
  let inConditions = false;
  let text = '';
  for (const [at, token] of tokens.entries()) {
    const before = tokens[at - 1];
    const gap = token.place.column - (before?.place.endColumn ?? 0);
    if (before) text += ' '.repeat(gapBetween(before, token, gap, inConditions || kind === 'symbol'));
    if (is(token, '<', '>')) inConditions = token.text === '<';
    const raw = line.text.slice(token.place.column - 1, token.place.endColumn - 1);
    text += token.kind === 'text' || token.kind === 'unclosed' ? raw : narrow(raw);
  }
  const comment = line.text.slice((tokens.at(-1)?.place.endColumn ?? 1) - 1).trimEnd();
  return text + comment.replace(/^(\s*)[#＃]/, (_, gap) => `${' '.repeat(gap.length || 2)}#`);
}

function content(line: SourceLine, kind: string): string {
  if (!isExample(line)) return respaced(line, kind);
  return line.text
    .trim()
    .replace(/^\S+\s*/, (start) => narrow(start).replace(/\s/g, ' '))
    .replace(
      /(\s*)[=＝][>＞](\s*)/,
      (_, left, right) => `${' '.repeat(left.length || 1)}=>${' '.repeat(right.length || 1)}`,
    )
    .trimEnd();
}

/** Values that already start in one column stay there, wherever the examples start. */
function aligned(texts: readonly string[]): readonly string[] {
  const keys = texts.map((text) => /^([a-z-]+) +(?=[^ #])/.exec(text));
  const columns = keys.flatMap((key) => (key && key[1] !== 'example' ? key[0].length : []));
  if (new Set(columns).size < 2) return texts;
  const width = Math.max(...keys.map((key) => key?.[1]?.length ?? 0)) + 2;
  return texts.map((text, at) => {
    const [whole, keyword] = keys[at] ?? [];
    return whole && keyword ? keyword.padEnd(width) + text.slice(whole.length) : text;
  });
}

function laidOut(
  { lines: [first, ...rest] }: LogicalLine,
  text: string,
  indent: number,
  kind: string,
): string[] {
  const depth = (line: SourceLine): number => line.text.search(/\S/);
  const continued = rest.map((line) => {
    const further = depth(line) - depth(first);
    return ' '.repeat(indent + (further > 0 ? Math.max(INDENT, further) : 0)) + content(line, kind);
  });
  return [' '.repeat(indent) + text, ...continued];
}

function meaningOf(lines: readonly string[]): string {
  const { declarations, problems } = parseFile('', lines.join('\n'));
  return withoutPlaces([declarations, problems.map(({ code }) => code)]);
}

/** A declaration whose meaning would change is left as it is. */
function formatted(block: TextBlock): readonly string[] {
  const kind = tokenise(block[0])[0]?.text ?? '';
  if (TABULAR_KINDS.includes(kind))
    return block.map((line, at) => (at === 0 ? respaced(line, kind) : line.text.trimEnd()));
  const logical = logicalLines(block);
  const [heading = '', ...body] = logical.map(({ lines }) => content(lines[0], kind));
  const firsts = [heading, ...(KEYED.includes(kind) ? aligned(body) : body)];
  const after = logical.flatMap((line, at) => laidOut(line, firsts[at] ?? '', at === 0 ? 0 : INDENT, kind));
  const before = block.map(({ text }) => text);
  const isSame = after.every((text, at) => text === before[at]) || meaningOf(after) === meaningOf(before);
  return isSame ? after : before;
}

/** Mends indentation, spacing, full-width signs and blank lines, with one edit for each line that changes. */
export function format(source: FileText): TextEdit[] {
  const lines = linesOf(source);
  const wanted = new Map<SourceLine, string | undefined>();
  for (const block of blocksIn(lines)) {
    const texts = formatted(block);
    for (const [at, line] of block.entries()) wanted.set(line, texts[at]);
  }
  const isBlank = (at: number): boolean => (lines[at]?.text ?? '').trim() === '';
  const firstCode = lines.findIndex(({ text }) => text.trim() !== '');
  const lastCode = lines.findLastIndex(({ text }) => text.trim() !== '');
  // Two blank lines set sections apart.
  const isSpare = (at: number): boolean =>
    at < firstCode || at > lastCode || (isBlank(at + 1) && isBlank(at + 2));
  return lines.flatMap((line, at) => {
    const isLast = at === lines.length - 1;
    if (!isLast && isBlank(at) && isSpare(at)) return removeLines(source.file, line.number, line.number);
    const text = (wanted.get(line) ?? line.text.trimEnd()) + (isLast && !isBlank(at) ? '\n' : '');
    return text === line.text ? [] : { place: placeIn(line, 0, line.text.length), text };
  });
}
