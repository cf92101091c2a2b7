import { LIMITS } from '../limits';
import { attempt, type Report, tooLarge } from '../mistakes';
import type { Problem } from '../problem';
import { type Block, blocksOf } from './block';
import type { Cursor } from './cursor';
import { dependency, functionWord, share, weights } from './declarations/analysis';
import { phraseClass } from './declarations/class';
import { letters, spelling, wordClass, wordTable } from './declarations/morphology';
import { functions, prefer, reading, scanning } from './declarations/reading';
import { rewrite, rewriter, symbol } from './declarations/rewrite';
import { rule, transformation } from './declarations/rule';
import { table } from './declarations/table';
import { conjugation, style, writing, written } from './declarations/writing';
import { lineOf, wanted } from './messages';
import type { CategoryDeclaration, Declaration, FrameDeclaration } from './tree';

export interface ParsedFile {
  /** Without those that a mistake spoiled. */
  readonly declarations: readonly Declaration[];
  readonly problems: readonly Problem[];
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

function isTooLarge(text: string): boolean {
  const mayBe = text.length * 3 > LIMITS.ruleFileBytes;
  return mayBe && new TextEncoder().encode(text).length > LIMITS.ruleFileBytes;
}

export function parseFile(file: string, text: string): ParsedFile {
  if (isTooLarge(text)) {
    return {
      declarations: [],
      problems: [tooLarge({ file, line: 1, column: 1, endLine: 1, endColumn: 1 }).problem],
    };
  }
  const problems: Problem[] = [];
  const report: Report = (problem) => problems.push(problem);
  const declarations = blocksOf(file, text, report).flatMap((block) => {
    const declaration = attempt(report, () => {
      const heading = block.heading();
      return PARSERS[heading.keyword(lineOf.heading, DECLARATION_KEYWORDS).text](heading, block);
    });
    return declaration ? [declaration] : [];
  });
  return { declarations, problems };
}
