import { malformed } from '../../mistakes';
import type { Place } from '../../text/span';
import type { Block } from '../block';
import type { Cursor } from '../cursor';
import { LINE_KEYWORDS } from '../keywords';
import { lineOf, messages, wanted } from '../messages';
import { placeOfLine } from '../paragraphs';
import { cellsOf, type SourceLine } from '../tokens';
import type { ConditionSyntax, Declared, Name, OrderLineSyntax } from '../tree';
import { orderLine } from './class';
import { condition } from './expression';
import { sourceWord } from './pattern';

/** The declarations that help to read the target language. Generation never sees them. */

export type ReadingLine = { readonly place: Place } & (
  | { readonly kind: 'line'; readonly line: OrderLineSyntax; readonly cost: number }
  /** With a field, it is weighed each time that the field is read. `never` is an infinite cost. */
  | { readonly kind: 'weigh'; readonly field?: Name; readonly cost: number; readonly when?: ConditionSyntax }
  | { readonly kind: 'never'; readonly when: ConditionSyntax }
  | { readonly kind: 'apart'; readonly conditions: readonly ConditionSyntax[] }
  | { readonly kind: 'lexical' | 'ignore'; readonly fields: readonly Name[] }
  | { readonly kind: 'words'; readonly field: Name; readonly words: readonly string[] }
  | { readonly kind: 'sentence' }
  | { readonly kind: 'fragment'; readonly cost: number; readonly when?: ConditionSyntax }
);

export interface ReadingDeclaration extends Declared {
  readonly kind: 'reading';
  readonly name: Name;
  readonly lines: readonly ReadingLine[];
}

export type ScanningLine = { readonly place: Place } & (
  | { readonly kind: 'read'; readonly written: string; readonly words: readonly string[] }
  | { readonly kind: 'stops' | 'abbreviations' | 'skip'; readonly words: readonly string[] }
  | { readonly kind: 'unknown' | 'names' | 'numbers'; readonly wordClass: Name; readonly cost: number }
  | {
      readonly kind: 'feature';
      readonly feature: Name;
      readonly wordClass: Name;
      readonly functionWords: readonly Name[];
    }
);

export interface ScanningDeclaration extends Declared {
  readonly kind: 'scanning';
  readonly lines: readonly ScanningLine[];
}

export interface PreferenceRow {
  readonly word: string;
  /** A spelling of an entry, and the function words that it brings, joined by `+`. */
  readonly equivalent: string;
  readonly cost: number;
  /** The row counts only near one of these words. */
  readonly beside: readonly string[];
}

export interface PreferDeclaration extends Declared {
  readonly kind: 'prefer';
  /** A word class, or a feature of senses. */
  readonly name: Name;
  readonly rows: readonly PreferenceRow[];
}

export interface FunctionsDeclaration extends Declared {
  readonly kind: 'functions';
  readonly name: Name;
  /** `P` is given to the phrase itself, by its head word's field. */
  readonly functions: readonly {
    readonly label: string;
    readonly field: Name;
    readonly when?: ConditionSyntax;
  }[];
  readonly patterns: readonly { readonly label: string; readonly when: ConditionSyntax }[];
}

export type ReadingDeclarations =
  ReadingDeclaration | ScanningDeclaration | PreferDeclaration | FunctionsDeclaration;

function optionalCondition(line: Cursor): ConditionSyntax | undefined {
  return line.accept('when') ? condition(line) : undefined;
}

function optionalCost(line: Cursor): number {
  return line.accept('cost') ? line.number() : 0;
}

function className(heading: Cursor): Name {
  const name = heading.name(wanted.className);
  heading.expectEnd();
  return name;
}

function readingLine(line: Cursor): ReadingLine {
  const { place } = line;
  const { text: kind } = line.keyword(lineOf.reading, LINE_KEYWORDS.reading);
  switch (kind) {
    case 'order':
    case 'part': {
      const part = kind === 'part' ? line.name(wanted.part) : undefined;
      return { place, kind: 'line', cost: optionalCost(line), line: orderLine(line, part) };
    }
    case 'weigh': {
      const field = line.atKind('name') && !line.at('never') ? line.name(wanted.field) : undefined;
      const cost = line.accept('never') ? Number.POSITIVE_INFINITY : line.number();
      return { place, kind, field, cost, when: optionalCondition(line) };
    }
    case 'never':
      return { place, kind, when: condition(line) };
    case 'apart':
      return { place, kind, conditions: line.separated(',', () => condition(line)) };
    case 'lexical':
    case 'ignore':
      return { place, kind, fields: line.separated(',', () => line.name(wanted.field)) };
    case 'words': {
      const field = line.name(wanted.field);
      line.expect(':');
      return { place, kind, field, words: line.texts() };
    }
    case 'sentence':
      return { place, kind };
    case 'fragment':
      return { place, kind, cost: line.number(), when: optionalCondition(line) };
  }
}

export function reading(heading: Cursor, block: Block): ReadingDeclaration {
  const name = className(heading);
  const lines: ReadingLine[] = [];
  block.eachLine((line) => lines.push(readingLine(line)));
  return { kind: 'reading', ...block.declared, name, lines };
}

function scanningLine(line: Cursor): ScanningLine {
  const { place } = line;
  const { text: kind } = line.keyword(lineOf.scanning, LINE_KEYWORDS.scanning);
  if (kind === 'read') {
    const written = line.text();
    line.expect('=>');
    return { place, kind, written, words: line.texts() };
  }
  if (kind === 'stops' || kind === 'abbreviations' || kind === 'skip')
    return { place, kind, words: line.texts() };
  if (kind !== 'feature')
    return { place, kind, wordClass: line.name(wanted.wordClass), cost: optionalCost(line) };
  const feature = line.name(wanted.feature);
  line.expect('as', wanted.asWordClass);
  const wordClass = line.name(wanted.wordClass);
  const functionWords: Name[] = [];
  while (line.accept('+')) functionWords.push(sourceWord(line, wanted.functionWord));
  return { place, kind, feature, wordClass, functionWords };
}

export function scanning(heading: Cursor, block: Block): ScanningDeclaration {
  heading.expectEnd();
  const lines: ScanningLine[] = [];
  block.eachLine((line) => lines.push(scanningLine(line)));
  return { kind: 'scanning', ...block.declared, lines };
}

function preferenceRow(line: SourceLine): PreferenceRow {
  const [word, equivalent, amount = '0', keyword = 'beside', ...beside] = cellsOf(line).map(
    ({ text }) => text,
  );
  const cost = Number(amount.normalize('NFKC'));
  if (!word || !equivalent || !Number.isFinite(cost) || keyword !== 'beside')
    throw malformed(placeOfLine(line), messages.preferenceRow);
  return { word, equivalent, cost, beside };
}

/** Matches only rows that `preferenceRow` accepts, and nearly all of them. */
const SOUND_ROW = /^ +(?:(?:[^\s"#＃]+|"[^"\\]+") +){2}-?\d{1,9}(?:\.\d+)?(?:$| +beside )/;

/** Tables run to tens of thousands of rows that one direction never reads, so sound rows are split on demand. */
export function prefer(heading: Cursor, block: Block): PreferDeclaration {
  const name = heading.name(wanted.wordClassOrFeature);
  heading.expectEnd();
  const lines: SourceLine[] = [];
  block.eachRawLine((line) => {
    if (SOUND_ROW.test(line.text) || preferenceRow(line)) lines.push(line);
  });
  let rows: readonly PreferenceRow[] | undefined;
  return {
    kind: 'prefer',
    ...block.declared,
    name,
    get rows() {
      rows ??= lines.map(preferenceRow);
      return rows;
    },
  };
}

export function functions(heading: Cursor, block: Block): FunctionsDeclaration {
  const name = className(heading);
  const labelled: FunctionsDeclaration['functions'][number][] = [];
  const patterns: FunctionsDeclaration['patterns'][number][] = [];
  block.eachLine((line) => {
    const isPattern = line.accept('pattern');
    const { text: label } = line.name(wanted.label);
    if (!isPattern) labelled.push({ label, field: line.name(wanted.field), when: optionalCondition(line) });
    else {
      line.expect('when');
      patterns.push({ label, when: condition(line) });
    }
  });
  return { kind: 'functions', ...block.declared, name, functions: labelled, patterns };
}
