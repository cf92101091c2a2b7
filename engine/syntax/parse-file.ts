import { LIMITS } from '../limits';
import { attempt, indentedHeading, type Report, tooLarge, unindented } from '../mistakes';
import type { Problem } from '../problem';
import { Block } from './block';
import type { Cursor } from './cursor';
import { dependency, functionWord, share, weights } from './declarations/analysis';
import { phraseClass } from './declarations/class';
import { letters, spelling, wordClass, wordTable } from './declarations/morphology';
import { functions, prefer, reading, scanning } from './declarations/reading';
import { rewrite, rewriter, symbol } from './declarations/rewrite';
import { rule, transformation } from './declarations/rule';
import { table } from './declarations/table';
import { conjugation, style, writing, written } from './declarations/writing';
import { LINE_KEYWORDS } from './keywords';
import { lineOf, wanted } from './messages';
import { explained } from './mistyped';
import { indentOf, type Paragraph, paragraphsOf, splitLines } from './paragraphs';
import { tokenise } from './tokens';
import type { CategoryDeclaration, Declaration, FrameDeclaration } from './tree';

interface ParsedParagraph {
  /** Its help and its lines, from the first to the last. */
  readonly source: string;
  readonly declaration: Declaration | undefined;
  readonly problems: readonly Problem[];
}

export interface ParsedFile {
  /** Without those that a mistake spoiled. */
  readonly declarations: readonly Declaration[];
  readonly problems: readonly Problem[];
  /** By first line, for the next parse of the file. */
  readonly paragraphs: ReadonlyMap<number, ParsedParagraph>;
}

function category(heading: Cursor, block: Block): CategoryDeclaration {
  const names = heading.separated(',', () => heading.name(wanted.category));
  const parent = heading.accept('<') ? heading.name(wanted.parent) : undefined;
  heading.expectEnd();
  block.expectNoLines();
  return { kind: 'category', ...block.declared, names, parent };
}

function frame(heading: Cursor, block: Block): FrameDeclaration {
  const names = heading.separated(',', () => heading.name(wanted.frame));
  heading.expectEnd();
  block.expectNoLines();
  return { kind: 'frame', ...block.declared, names };
}

const PARSERS: Record<Declaration['kind'], (heading: Cursor, block: Block) => Declaration | undefined> = {
  rule,
  ending: (heading, block) => table('ending', heading, block),
  focus: (heading, block) => table('focus', heading, block),
  adjust: (heading, block) => table('adjust', heading, block),
  action: (heading, block) => table('action', heading, block),
  transformation,
  category,
  frame,
  class: (heading, block) => phraseClass('class', heading, block),
  extend: (heading, block) => phraseClass('extend', heading, block),
  word: wordClass,
  words: wordTable,
  letters,
  spelling,
  rewrite,
  symbol,
  rewriter,
  function: functionWord,
  dependency,
  share,
  weights,
  conjugation,
  written,
  writing,
  style,
  reading,
  scanning,
  prefer,
  functions,
};

export const DECLARATION_KEYWORDS = Object.keys(PARSERS) as Declaration['kind'][];

/** Those that start a line of a declaration, and never a declaration. */
const INDENTED_KEYWORDS = new Set<string>(
  Object.values(LINE_KEYWORDS)
    .flat()
    .filter((keyword) => !Object.hasOwn(PARSERS, keyword)),
);

function isTooLarge(text: string): boolean {
  const mayBe = text.length * 3 > LIMITS.ruleFileBytes;
  return mayBe && new TextEncoder().encode(text).length > LIMITS.ruleFileBytes;
}

function asIndentedHeading({ lines }: Paragraph, { code, place }: Problem): Problem | undefined {
  const line = code === 'unknown-keyword' && lines.find(({ number }) => number === place.line);
  const [first] = line && line !== lines[0] && indentOf(line) + 1 === place.column ? tokenise(line) : [];
  return first && Object.hasOwn(PARSERS, first.text) ? indentedHeading(first).problem : undefined;
}

function parseAsTyped(paragraph: Paragraph): Omit<ParsedParagraph, 'source'> {
  const problems: Problem[] = [];
  const report: Report = (problem) => problems.push(asIndentedHeading(paragraph, problem) ?? problem);
  const block = new Block(paragraph, report);
  const declaration = attempt(report, () => {
    const heading = block.heading();
    const first = heading.peek();
    if (first && INDENTED_KEYWORDS.has(first.text)) throw unindented(first);
    return PARSERS[heading.keyword(lineOf.heading, DECLARATION_KEYWORDS).text](heading, block);
  });
  return { declaration, problems };
}

function parseParagraph(paragraph: Paragraph, source: string): ParsedParagraph {
  const { declaration, problems } = parseAsTyped(paragraph);
  return {
    source,
    declaration,
    problems: explained(paragraph, problems, (copy) => parseAsTyped(copy).problems),
  };
}

/** A declaration that has neither changed nor moved since `previous` stays the same object, so what was made of it holds. */
export function parseFile(file: string, text: string, previous?: ParsedFile): ParsedFile {
  const declarations: Declaration[] = [];
  const problems: Problem[] = [];
  const paragraphs = new Map<number, ParsedParagraph>();
  const isRefused = isTooLarge(text);
  if (isRefused) problems.push(tooLarge({ file, line: 1, column: 1, endLine: 1, endColumn: 1 }).problem);
  const lines = isRefused ? [] : splitLines(file, text);
  for (const paragraph of paragraphsOf(lines, (problem) => problems.push(problem))) {
    const first = paragraph.lines[0].number;
    const stretch = lines.slice(first - 1, paragraph.lines.at(-1)?.number);
    const source = `${paragraph.help}\n${stretch.map((line) => line.text).join('\n')}`;
    const earlier = previous?.paragraphs.get(first);
    const parsed = earlier?.source === source ? earlier : parseParagraph(paragraph, source);
    paragraphs.set(first, parsed);
    if (parsed.declaration) declarations.push(parsed.declaration);
    for (const problem of parsed.problems) problems.push(problem);
  }
  return { declarations, problems, paragraphs };
}
