import { SLOTS, type Slot } from '../../analysis/input-tree';
import { PARADIGMS, type Paradigm } from '../../analysis/morphology/conjugation';
import { FORM_NAMES, type FormName } from '../../analysis/morphology/forms';
import { listed } from '../../locale/phrasing';
import { malformed, missingLine, repeatedLine } from '../../mistakes';
import type { Place } from '../../text/span';
import type { Block } from '../block';
import type { Cursor } from '../cursor';
import { LINE_KEYWORDS } from '../keywords';
import { lineOf, messages, needs, wanted } from '../messages';
import { placeOfLine } from '../paragraphs';
import type { Declared, Example, Name, WordConditionsSyntax } from '../tree';
import { functionWordAlternatives, sourceWord, wordConditions } from './pattern';

/** What may come next, besides a literal text. */
export const NEIGHBOURS = ['end', 'pause', 'noun', 'predicate'] as const;
export interface NeighbourSyntax {
  readonly kind: (typeof NEIGHBOURS)[number] | 'text';
  readonly text: string;
}

/** One line of a `function`: some spellings, and where they may stand. */
export interface VariantSyntax {
  readonly place: Place;
  /** Side by side, each with its alternatives. `/` marks where treebanks start a new bunsetsu. */
  readonly parts: readonly (readonly string[])[];
  after?: readonly FormName[];
  leaves?: readonly FormName[];
  conjugates?: Paradigm;
  means?: readonly Name[];
  before?: readonly NeighbourSyntax[];
  unless?: readonly NeighbourSyntax[];
  following?: readonly string[];
  with?: string;
  tagged?: string;
  cost?: number;
}

export interface FunctionWordDeclaration extends Declared {
  readonly kind: 'function';
  readonly names: readonly Name[];
  readonly slot: Slot;
  readonly variants: readonly VariantSyntax[];
}

/** A rule about the arcs from one kind of bunsetsu to another. */
interface ArcRuleSyntax extends Declared {
  readonly name: Name;
  readonly from: WordConditionsSyntax;
  readonly to: WordConditionsSyntax;
  readonly weight: number | 'never' | 'always';
  readonly examples: readonly Example[];
}

export interface DependencyDeclaration extends ArcRuleSyntax {
  readonly kind: 'dependency';
}

export interface ShareDeclaration extends ArcRuleSyntax {
  readonly kind: 'share';
  readonly endings: readonly Name[];
  readonly particles: readonly Name[];
  /** What an argument must be. */
  readonly phrase: WordConditionsSyntax;
  readonly bothWays: boolean;
}

export interface WeightRow {
  readonly values: readonly string[];
  readonly weight: number;
}

/** A table of the attachment model: a weight for each combination of values of some traits. */
export interface WeightsDeclaration extends Declared {
  readonly kind: 'weights';
  readonly traits: readonly Name[];
  readonly rows: readonly WeightRow[];
}

/** The declarations that steer the analysis of the source language. */
export type AnalysisDeclaration =
  FunctionWordDeclaration | DependencyDeclaration | ShareDeclaration | WeightsDeclaration;

export const TREEBANK_BREAK = '\n';
const OPTIONS = [
  'after',
  'leaves',
  'conjugates',
  'means',
  'before',
  'unless',
  'following',
  'with',
  'tagged',
  'cost',
] as const;

function texts(line: Cursor, what: string): string[] {
  return line.separated('|', () => sourceWord(line, what).text);
}

function neighbour(line: Cursor): NeighbourSyntax {
  if (line.atKind('name')) return { kind: line.oneOf(wanted.neighbour, NEIGHBOURS), text: '' };
  return { kind: 'text', text: sourceWord(line, wanted.textOrNeighbour).text };
}

function spellingPart(line: Cursor): string[] {
  if (line.accept('/')) return [TREEBANK_BREAK];
  const alternatives = texts(line, wanted.spelling);
  return line.accept('?') ? [...alternatives, ''] : alternatives;
}

export function variant(line: Cursor): VariantSyntax {
  const start = line.here;
  const parts = [spellingPart(line)];
  while (!line.atEnd && !line.atKind('name')) parts.push(spellingPart(line));
  const result: VariantSyntax = { parts, place: line.since(start) };
  while (!line.atEnd) {
    const { text: option, place } = line.keyword(lineOf.variant, OPTIONS);
    if (result[option] !== undefined) throw repeatedLine({ text: option, place });
    if (option === 'after' || option === 'leaves')
      result[option] = line.separated('|', () => line.oneOf(wanted.form, FORM_NAMES));
    else if (option === 'before' || option === 'unless')
      result[option] = line.separated('|', () => neighbour(line));
    else if (option === 'conjugates') result.conjugates = line.oneOf(wanted.conjugation, PARADIGMS);
    else if (option === 'means')
      result.means = line.separated('+', () => sourceWord(line, wanted.functionWord));
    else if (option === 'following') result.following = texts(line, wanted.text);
    else if (option === 'cost') result.cost = line.number();
    else result[option] = sourceWord(line, wanted.text).text;
  }
  return result;
}

/** A mistake in one variant leaves the name and the other variants working. */
export function functionWord(heading: Cursor, block: Block): FunctionWordDeclaration {
  const names = heading.separated(',', () => sourceWord(heading, wanted.functionWord));
  const slot = heading.oneOf(wanted.slot, SLOTS);
  heading.expectEnd();
  const variants: VariantSyntax[] = [];
  if (names.length > 1) block.expectNoLines();
  else block.eachLine((line) => variants.push(variant(line)));
  return { kind: 'function', ...block.declared, names, slot, variants };
}

/** `others` parses the lines that only one kind of rule has. */
function arcRule(
  heading: Cursor,
  block: Block,
  kind: 'dependency' | 'share',
  others: Record<string, (line: Cursor) => void> = {},
): ArcRuleSyntax | undefined {
  const name = heading.name(wanted.latinName);
  heading.expectEnd();
  const ends: Record<'from' | 'to', WordConditionsSyntax> = { from: [], to: [] };
  const examples: Example[] = [];
  let weight: ArcRuleSyntax['weight'] | undefined;
  block.eachLine((line) => {
    const { text, place } = line.keyword(lineOf[kind], LINE_KEYWORDS[kind]);
    if (text === 'from' || text === 'to') ends[text] = [...ends[text], ...wordConditions(line)];
    else if (text !== 'weight' && text !== 'never' && text !== 'always') others[text]?.(line);
    else if (weight !== undefined) throw repeatedLine({ place, text: listed(['weight', 'never', 'always']) });
    else weight = text === 'weight' ? line.number() : text;
  }, examples);
  if (block.spoiled) return undefined;
  if (weight === undefined) throw missingLine(name, needs.weight);
  return { ...block.declared, name, ...ends, weight, examples };
}

export function dependency(heading: Cursor, block: Block): DependencyDeclaration | undefined {
  const rule = arcRule(heading, block, 'dependency');
  return rule && { kind: 'dependency', ...rule };
}

export function share(heading: Cursor, block: Block): ShareDeclaration | undefined {
  const [endings, particles]: [Name[], Name[]] = [[], []];
  let phrase: WordConditionsSyntax = [];
  let bothWays = false;
  const rule = arcRule(heading, block, 'share', {
    ending: (line) => endings.push(...functionWordAlternatives(line)),
    particle: (line) => particles.push(...functionWordAlternatives(line)),
    phrase(line) {
      phrase = [...phrase, ...wordConditions(line)];
    },
    'both-ways'() {
      bothWays = true;
    },
  });
  if (rule && endings.length + particles.length === 0) throw missingLine(rule.name, needs.shared);
  return rule && { kind: 'share', ...rule, endings, particles, phrase, bothWays };
}

export function weights(heading: Cursor, block: Block): WeightsDeclaration {
  const traits = heading.separated(',', () => heading.name(wanted.trait));
  heading.expectEnd();
  const rows: WeightRow[] = [];
  block.eachRawLine((line) => {
    const values = line.text.trim().split(/\s+/);
    const weight = Number(values.shift());
    if (!Number.isFinite(weight) || values.length !== traits.length)
      throw malformed(placeOfLine(line), messages.weightRow(traits.length));
    rows.push({ values, weight });
  });
  return { kind: 'weights', ...block.declared, traits, rows };
}
