import { READING_LINES, SCANNING_LINES } from '../../syntax/declarations/reading';
import { OPERATIONS } from '../../syntax/declarations/rewrite';

const ROWS = ['when', 'else', 'example'];
const ARC_LINES = ['from', 'to', 'weight', 'never', 'always', 'example'];
const CLASS_LINES = ['order', 'part', 'condition'];

/** By the keyword of a declaration, those that may start its indented lines. */
export const LINE_KEYWORDS: ReadonlyMap<string, readonly string[]> = new Map<string, readonly string[]>([
  ['rule', ['match', 'build', 'attach', 'cost', 'example']],
  ['transformation', ['voice', 'particle', 'gap', 'omit', 'when', 'phrase', 'cost', 'example']],
  ['ending', ROWS],
  ['focus', ROWS],
  ['adjust', ROWS],
  ['action', ROWS],
  ['class', CLASS_LINES],
  ['extend', CLASS_LINES],
  ['word', ['form', 'inflect']],
  ['spelling', ['space', 'affix', 'capitalise', 'glue-left', 'glue-right', 'join', 'before']],
  ['dependency', ARC_LINES],
  ['share', ['ending', 'particle', 'phrase', 'both-ways', ...ARC_LINES]],
  ['rewrite', ['match', 'stage', ...OPERATIONS, 'example']],
  ['reading', READING_LINES],
  ['scanning', SCANNING_LINES],
  ['rewriter', ['whole-words', 'space', 'goal']],
]);
