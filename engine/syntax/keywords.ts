import type { Declaration } from './tree';

/** Nishimura's seven, and two more. */
export const OPERATIONS = [
  'phrase',
  'reverse',
  'substitute',
  'insert',
  'delete',
  'transpose',
  'skip',
  'replace',
  'choose',
] as const;

const ROWS = ['when', 'else', 'example'] as const;
const ARC_LINES = ['from', 'to', 'weight', 'never', 'always', 'example'] as const;
const CLASS_LINES = ['order', 'part', 'condition'] as const;
const WORD_CHANGES = ['add', 'drop', 'join'] as const;

/** By the keyword of a declaration, those that may start its indented lines. */
export const LINE_KEYWORDS = {
  rule: ['match', 'build', 'attach', 'cost', 'example'],
  transformation: ['voice', 'particle', 'gap', 'omit', 'when', 'phrase', 'cost', 'example'],
  ending: ROWS,
  focus: ROWS,
  adjust: ROWS,
  action: ROWS,
  class: CLASS_LINES,
  extend: CLASS_LINES,
  word: ['form', 'inflect', 'cited'],
  spelling: ['space', 'affix', 'capitalise', 'glue-left', 'glue-right', 'join', 'before'],
  dependency: ARC_LINES,
  share: ['ending', 'particle', 'phrase', 'both-ways', ...ARC_LINES],
  rewrite: ['match', 'stage', ...OPERATIONS, 'example'],
  rewriter: ['whole-words', 'space', 'goal'],
  reading: ['order', 'part', 'weigh', 'never', 'apart', 'lexical', 'ignore', 'words', 'sentence', 'fragment'],
  scanning: ['read', 'stops', 'abbreviations', 'skip', 'unknown', 'names', 'numbers', 'feature'],
  writing: [...WORD_CHANGES, 'sequence', 'dependent', 'open', 'unlisted', 'digits'],
  style: WORD_CHANGES,
} as const satisfies Partial<Record<Declaration['kind'], readonly string[]>>;

export function lineKeywordsOf(kind: string): readonly string[] {
  return Object.entries(LINE_KEYWORDS).find(([other]) => other === kind)?.[1] ?? [];
}

/** Their rows are many, so they are split into cells and never tokenised. */
export const TABULAR_KINDS: readonly string[] = ['words', 'weights', 'prefer'];
