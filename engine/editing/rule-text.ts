import { continues } from '../syntax/block';
import { hasCode, paragraphsOf, splitLines } from '../syntax/paragraphs';
import { narrow, type SourceLine, type Token, tokenise } from '../syntax/tokens';
import type { WordTestSyntax } from '../syntax/tree';

/** A rule file as lines and tokens. Unlike the syntax tree, this holds half-typed declarations too. */

export interface FileText {
  readonly file: string;
  readonly text: string;
}

/** The lines of one declaration, without blank lines and comment lines. */
export type TextBlock = readonly [SourceLine, ...SourceLine[]];

/** A line and those that continue it. An example has only its keyword as a token. */
export interface LogicalLine {
  readonly lines: TextBlock;
  readonly tokens: readonly Token[];
}

const linesByFile = new WeakMap<FileText, readonly SourceLine[]>();

export function linesOf(source: FileText): readonly SourceLine[] {
  let lines = linesByFile.get(source);
  if (!lines) {
    lines = splitLines(source.file, source.text);
    linesByFile.set(source, lines);
  }
  return lines;
}

function isHeading({ text }: SourceLine): boolean {
  return /^[^\s#＃]/.test(text);
}

export function isExample({ text }: SourceLine): boolean {
  return /^\s+example(?:\s|$)/.test(narrow(text));
}

export function lastLine(block: TextBlock): SourceLine {
  return block.at(-1) ?? block[0];
}

/** The declaration that starts at a line, or most nearly above it. */
export function blockAt(lines: readonly SourceLine[], number: number): TextBlock | undefined {
  let at = Math.min(number, lines.length) - 1;
  for (let line = lines[at]; line && !isHeading(line); line = lines[at]) at--;
  const heading = lines[at];
  if (!heading) return undefined;
  const block: [SourceLine, ...SourceLine[]] = [heading];
  for (let line = lines[++at]; line && !isHeading(line); line = lines[++at])
    if (hasCode(line)) block.push(line);
  return block;
}

export function blocksIn(lines: readonly SourceLine[]): TextBlock[] {
  return paragraphsOf(lines).map((paragraph) => paragraph.lines);
}

/** The heading first. */
export function logicalLines(block: readonly SourceLine[]): LogicalLine[] {
  const all: { lines: [SourceLine, ...SourceLine[]]; tokens: Token[] }[] = [];
  for (const line of block) {
    const open = all.at(-1);
    if (open && continues(open.lines[0], open.tokens, line)) {
      open.lines.push(line);
      open.tokens.push(...tokenise(line));
    } else all.push({ lines: [line], tokens: tokenise(line).slice(0, isExample(line) ? 1 : undefined) });
  }
  return all;
}

/** Whether a token is one of these signs or keywords. */
export function is(token: Token | undefined, ...texts: readonly string[]): boolean {
  return (token?.kind === 'sign' || token?.kind === 'name') && texts.includes(token.text);
}

export function quoted(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}

/** A word of the source language as a pattern writes it. */
export function asSourceWord(text: string): string {
  return /^[^\p{ASCII}\p{Script=Latin}\s“]+$/u.test(text) ? text : quoted(text);
}

export function tokensOf(text: string): Token[] {
  return tokenise({ file: '', number: 1, text });
}

export function spelling({ kind, text }: Token): string {
  return kind === 'text' ? quoted(text) : text;
}

export function spellTest(test: WordTestSyntax): string {
  const not = test.negated ? '!' : '';
  const { text } = test.name;
  if (test.kind === 'name') return not + text;
  if (test.kind !== 'feature') return not + (test.kind === 'lemma' ? '' : '+') + asSourceWord(text);
  const value = test.value.text;
  return `${not}${text}=${tokensOf(value).length === 1 && !/^[^\p{L}\p{N}*]|\s/u.test(value) ? value : quoted(value)}`;
}

/** On one line, with one space wherever there was any. */
export function written(tokens: readonly Token[]): string {
  return tokens.map((token, at) => (at > 0 && token.spaced ? ' ' : '') + spelling(token)).join('');
}

/** Splits at a sign, wherever that stands outside brackets. */
export function splitAt(tokens: readonly Token[], ...signs: readonly string[]): Token[][] {
  const parts: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    if (is(token, '(', '[')) depth++;
    else if (is(token, ')', ']')) depth--;
    if (depth === 0 && is(token, ...signs)) parts.push([]);
    else parts.at(-1)?.push(token);
  }
  return parts;
}
