import { badPattern, missingLine, misused } from '../../mistakes';
import type { Place } from '../../text/span';
import type { Block } from '../block';
import type { Cursor } from '../cursor';
import type { OPERATIONS } from '../keywords';
import { LINE_KEYWORDS } from '../keywords';
import { lineOf, messages, needs, wanted } from '../messages';
import type { Declared, Example, Name, WordConditionsSyntax, WordTestSyntax } from '../tree';
import { sourceWord, wordConditions } from './pattern';
import { headingName, onceEach } from './rule';

/** In the order that they run. A rewriter alone has `grammar` where tree transfer has `words` and `style`. */
export const REWRITE_STAGES = ['before-analysis', 'words', 'style', 'grammar', 'after-generation'] as const;
export type RewriteStage = (typeof REWRITE_STAGES)[number];
export const DEFAULT_STAGE: RewriteStage = 'grammar';

export type Operation = (typeof OPERATIONS)[number];

export interface SymbolPatternSyntax {
  readonly place: Place;
  /** A name that stands alone or right before `<`: a symbol if one is declared, else a variable. */
  readonly name?: Name;
  readonly conditions?: WordConditionsSyntax;
  readonly repeat?: '?' | '*' | '+';
}

export interface SequencePatternSyntax {
  readonly place: Place;
  readonly before: readonly SymbolPatternSyntax[];
  /** What stands in square brackets, or the whole pattern. */
  readonly target: readonly SymbolPatternSyntax[];
  readonly after: readonly SymbolPatternSyntax[];
}

export interface FeatureSyntax {
  readonly name: Name;
  readonly value: Name;
}

export interface LabelSyntax {
  readonly name: Name;
  readonly features: readonly FeatureSyntax[];
  readonly like?: Name;
}

export type PieceSyntax =
  | { readonly kind: 'text'; readonly text: Name }
  | { readonly kind: 'variable'; readonly variable: Name; readonly feature?: Name }
  | { readonly kind: 'phrase'; readonly label: LabelSyntax; readonly pieces: readonly PieceSyntax[] };

export interface OperationSyntax {
  readonly keyword: Name & { readonly text: Operation };
  readonly label?: LabelSyntax;
  readonly pieces: readonly PieceSyntax[];
}

export interface RewriteDeclaration extends Declared {
  readonly kind: 'rewrite';
  readonly name: Name;
  readonly stage: RewriteStage;
  readonly pattern: SequencePatternSyntax;
  readonly operation: OperationSyntax;
  readonly examples: readonly Example[];
}

export interface SymbolDeclaration extends Declared {
  readonly kind: 'symbol';
  readonly names: readonly Name[];
  readonly parents: readonly Name[];
  readonly members: readonly Name[];
  readonly features: readonly FeatureSyntax[];
}

export interface RewriterDeclaration extends Declared {
  readonly kind: 'rewriter';
  readonly wholeWords: boolean;
  readonly space: string;
  readonly goals: readonly Name[];
}

export type RewritingDeclaration = RewriteDeclaration | SymbolDeclaration | RewriterDeclaration;

function bareTest(line: Cursor): WordTestSyntax {
  const negated = line.accept('!');
  return line.atKind('name')
    ? { kind: 'name', negated, name: line.name(wanted.symbol) }
    : {
        kind: 'lemma',
        negated,
        name: sourceWord(line, wanted.symbolTest),
      };
}

function symbolPattern(line: Cursor): SymbolPatternSyntax {
  const start = line.here;
  let name: Name | undefined;
  let conditions: WordConditionsSyntax | undefined;
  if (line.accept('_')) conditions = [];
  else if (line.at('<')) conditions = wordConditions(line);
  else if (line.atKind('name') && !line.at('|', 1)) {
    name = line.name(wanted.symbol);
    if (line.touching && line.at('<')) conditions = wordConditions(line);
  } else conditions = [line.separated('|', () => bareTest(line))];
  const repeat = (['?', '*', '+'] as const).find((sign) => line.touching && line.accept(sign));
  return { name, conditions, repeat, place: line.since(start) };
}

function symbolPatterns(line: Cursor): SymbolPatternSyntax[] {
  const all: SymbolPatternSyntax[] = [];
  while (!line.atEnd && !line.at('[') && !line.at(']')) all.push(symbolPattern(line));
  return all;
}

function sequencePattern(line: Cursor): SequencePatternSyntax {
  const start = line.here;
  if (line.atEnd) throw line.unexpected(wanted.symbols);
  const before = symbolPatterns(line);
  if (!line.accept('[')) return { before: [], target: before, after: [], place: line.since(start) };
  const target = symbolPatterns(line);
  line.expect(']');
  const after = symbolPatterns(line);
  if (line.at('[')) throw badPattern(line.here, messages.oneStretch);
  return { before, target, after, place: line.since(start) };
}

function feature(line: Cursor): FeatureSyntax {
  const name = line.name(wanted.featureValue);
  line.expect('=');
  return { name, value: line.take(wanted.value, 'name', 'word', 'text', 'number') };
}

function labelAfter(name: Name, line: Cursor): LabelSyntax {
  const features: FeatureSyntax[] = [];
  if (line.accept('<')) while (!line.accept('>')) features.push(feature(line));
  return { name, features, like: line.accept('like') ? line.name(wanted.variable) : undefined };
}

function piece(line: Cursor): PieceSyntax {
  if (!line.atKind('name')) return { kind: 'text', text: line.take(wanted.piece, 'word', 'text') };
  const name = line.name(wanted.variable);
  if (line.accept('.')) return { kind: 'variable', variable: name, feature: line.name(wanted.feature) };
  if (!line.at('(') && !line.at('<') && !line.at('like')) return { kind: 'variable', variable: name };
  const label = labelAfter(name, line);
  line.expect('(');
  const inner = line.nested(() => pieces(line));
  line.expect(')');
  return { kind: 'phrase', label, pieces: inner };
}

function pieces(line: Cursor): PieceSyntax[] {
  const all = [piece(line)];
  while (!line.atEnd && !line.at(')')) all.push(piece(line));
  return all;
}

function operationLine(keyword: OperationSyntax['keyword'], line: Cursor): OperationSyntax {
  const label = (): LabelSyntax => labelAfter(line.name(wanted.resultSymbol), line);
  switch (keyword.text) {
    case 'phrase':
    case 'reverse':
      return { keyword, label: label(), pieces: [] };
    case 'substitute':
    case 'insert': {
      const labelled = line.atKind('name') && !line.at('.', 1);
      return { keyword, label: labelled ? label() : undefined, pieces: [wordPiece(line)] };
    }
    case 'replace':
      return { keyword, pieces: pieces(line) };
    default:
      return { keyword, pieces: [] };
  }
}

function wordPiece(line: Cursor): PieceSyntax {
  if (line.atKind('word', 'text') || line.at('.', 1)) return piece(line);
  throw line.unexpected(wanted.wordPiece);
}

export function rewrite(heading: Cursor, block: Block): RewriteDeclaration | undefined {
  const name = headingName(heading);
  const once = onceEach();
  const examples: Example[] = [];
  let stage = DEFAULT_STAGE;
  let pattern: SequencePatternSyntax | undefined;
  let operation: OperationSyntax | undefined;
  block.eachLine((line) => {
    const { text, place } = line.keyword(lineOf.rewrite, LINE_KEYWORDS.rewrite);
    once({ text, place });
    if (text === 'match') pattern = sequencePattern(line);
    else if (text === 'stage') stage = line.oneOf(wanted.stage, REWRITE_STAGES);
    else if (operation) throw misused(place, messages.oneOperation(operation.keyword.text));
    else if (text !== 'example') operation = operationLine({ text, place }, line);
  }, examples);
  if (block.spoiled) return undefined;
  if (!pattern) throw missingLine(name, needs.match);
  if (!operation) throw missingLine(name, needs.operation);
  return { kind: 'rewrite', ...block.declared, name, stage, pattern, operation, examples };
}

export function symbol(heading: Cursor, block: Block): SymbolDeclaration {
  const name = (): Name => heading.name(wanted.newSymbol);
  const names = heading.separated(',', name);
  const parents = heading.accept('<') ? heading.separated(',', name) : [];
  const members = heading.accept('=') ? heading.separated('|', name) : [];
  heading.expectEnd();
  const features: FeatureSyntax[] = [];
  block.eachLine((line) => {
    while (!line.atEnd) features.push(feature(line));
  });
  return { kind: 'symbol', ...block.declared, names, parents, members, features };
}

export function rewriter(heading: Cursor, block: Block): RewriterDeclaration {
  heading.expectEnd();
  const once = onceEach();
  const settings = { wholeWords: false, space: '', goals: [] as Name[] };
  block.eachLine((line) => {
    const keyword = line.keyword(lineOf.rewriter, LINE_KEYWORDS.rewriter);
    once(keyword);
    if (keyword.text === 'whole-words') settings.wholeWords = true;
    else if (keyword.text === 'space') settings.space = line.text();
    else settings.goals = line.separated('|', () => line.name(wanted.symbol));
  });
  return { kind: 'rewriter', ...block.declared, ...settings };
}
