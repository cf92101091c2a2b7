import { PARADIGMS, type Paradigm } from '../../analysis/morphology/conjugation';
import { FORM_NAMES, type FormName } from '../../analysis/morphology/forms';
import type { Place } from '../../text/span';
import type { Block } from '../block';
import type { Cursor } from '../cursor';
import { LINE_KEYWORDS } from '../keywords';
import { lineOf, wanted } from '../messages';
import type { Declared, Name, WordConditionsSyntax } from '../tree';
import { type VariantSyntax, variant } from './analysis';
import { functionWordAlternatives, sourceWord, wordConditions } from './pattern';

/** The declarations that conjugate and write the source language. */

export interface EndingSyntax {
  readonly place: Place;
  readonly text: string;
  readonly forms: readonly FormName[];
  /** The text is followed by each ending of this conjugation. */
  readonly followedBy?: Name;
  readonly holds: readonly Name[];
  readonly only?: 'read' | 'written';
}

export interface ConjugationDeclaration extends Declared {
  readonly kind: 'conjugation';
  readonly name: Name;
  /** None for a table that only other tables use. */
  readonly paradigm?: Paradigm;
  /** What the endings replace in the dictionary form. */
  readonly tail: string;
  /** It is only for the words that end so, and for those that are so. `?` is any one character. */
  readonly ends: readonly string[];
  readonly is: readonly string[];
  readonly only?: EndingSyntax['only'];
  readonly endings: readonly EndingSyntax[];
}

/** Spellings of a function word that are tried first in writing, and never read. */
export interface WrittenDeclaration extends Declared {
  readonly kind: 'written';
  readonly name: Name;
  readonly variants: readonly VariantSyntax[];
}

export type WordChange = { readonly place: Place } & (
  | {
      readonly kind: 'add' | 'drop';
      readonly word: Name;
      readonly when: WordConditionsSyntax;
      /** An added word goes last, or before a closing run of these. */
      readonly before: readonly Name[];
    }
  | { readonly kind: 'join'; readonly from: readonly (readonly Name[])[]; readonly to: readonly Name[] }
);

export type WritingLine =
  | WordChange
  | ({ readonly place: Place } & (
      | { readonly kind: 'sequence'; readonly words: readonly Name[] }
      /** No conditions stand for the dependents that no other line takes. */
      | {
          readonly kind: 'dependent';
          readonly when: WordConditionsSyntax;
          readonly head: WordConditionsSyntax;
        }
      /** From zero to nine. */
      | { readonly kind: 'digits'; readonly digits: readonly string[] }
      | { readonly kind: 'open'; readonly word: Name; readonly text: string }
      | { readonly kind: 'unlisted'; readonly pos: Name; readonly text: string; readonly paradigm: Paradigm }
    ));

export interface WritingDeclaration extends Declared {
  readonly kind: 'writing';
  readonly lines: readonly WritingLine[];
}

export interface StyleDeclaration extends Declared {
  readonly kind: 'style';
  readonly name: Name;
  /** The heading says `default`. With no lines, it only chooses a style that is declared elsewhere. */
  readonly chosen: boolean;
  readonly changes: readonly WordChange[];
}

export type WritingDeclarations =
  ConjugationDeclaration | WrittenDeclaration | WritingDeclaration | StyleDeclaration;

/** Those that a line names outside its conditions. */
export function functionWordsIn(line: WritingLine): readonly Name[] {
  if (line.kind === 'join') return [...line.from.flat(), ...line.to];
  if (line.kind === 'sequence') return line.words;
  return 'word' in line ? [line.word, ...('before' in line ? line.before : [])] : [];
}

function functionWords(line: Cursor): Name[] {
  return line.separated('+', () => sourceWord(line, wanted.functionWord));
}

function use(line: Cursor): EndingSyntax['only'] {
  return line.accept('only') ? line.oneOf(wanted.use, ['read', 'written'] as const) : undefined;
}

function ending(line: Cursor): EndingSyntax {
  const { text } = sourceWord(line, wanted.conjugationLine);
  const followedBy = line.accept('+') ? line.name(wanted.conjugation) : undefined;
  const forms = followedBy ? [] : line.separated('|', () => line.oneOf(wanted.form, FORM_NAMES));
  const holds = line.accept('holds') ? functionWords(line) : [];
  return { place: line.place, text, forms, followedBy, holds, only: use(line) };
}

export function conjugation(heading: Cursor, block: Block): ConjugationDeclaration {
  const name = heading.name(wanted.latinName);
  const paradigm = heading.accept('for') ? heading.oneOf(wanted.conjugation, PARADIGMS) : undefined;
  const tail = paradigm && !heading.atEnd ? sourceWord(heading, wanted.tail).text : '';
  heading.expectEnd();
  const words: Record<'ends' | 'is', string[]> = { ends: [], is: [] };
  const endings: EndingSyntax[] = [];
  let only: EndingSyntax['only'];
  block.eachLine((line) => {
    const list = line.accept('ends') ? words.ends : line.accept('is') && words.is;
    if (list) list.push(...line.separated('|', () => sourceWord(line, wanted.word).text));
    else if (line.at('only')) only = use(line);
    else endings.push(ending(line));
  });
  return { kind: 'conjugation', ...block.declared, name, paradigm, tail, ...words, only, endings };
}

export function written(heading: Cursor, block: Block): WrittenDeclaration {
  const name = sourceWord(heading, wanted.functionWord);
  heading.expectEnd();
  const variants: VariantSyntax[] = [];
  block.eachLine((line) => variants.push(variant(line)));
  return { kind: 'written', ...block.declared, name, variants };
}

function wordChange(line: Cursor, kind: WordChange['kind']): WordChange {
  const { place } = line;
  if (kind === 'join') {
    const from = line.separated('+', () => functionWordAlternatives(line));
    line.expect('=>');
    return { place, kind, from, to: functionWords(line) };
  }
  const word = sourceWord(line, wanted.functionWord);
  const when = wordConditions(line);
  const before = kind === 'add' && line.accept('before') ? functionWordAlternatives(line) : [];
  return { place, kind, word, when, before };
}

function writingLine(line: Cursor): WritingLine {
  const { place } = line;
  const { text: kind } = line.keyword(lineOf.writing, LINE_KEYWORDS.writing);
  if (kind === 'dependent')
    return { place, kind, when: wordConditions(line), head: line.accept('->') ? wordConditions(line) : [] };
  if (kind === 'digits') return { place, kind, digits: [...line.text()] };
  if (kind === 'sequence')
    return { place, kind, words: line.separated(',', () => sourceWord(line, wanted.functionWord)) };
  if (kind === 'open')
    return {
      place,
      kind,
      word: sourceWord(line, wanted.functionWord),
      text: sourceWord(line, wanted.text).text,
    };
  if (kind !== 'unlisted') return wordChange(line, kind);
  const pos = line.name(wanted.partOfSpeech);
  const { text } = sourceWord(line, wanted.addedText);
  line.expect('conjugates');
  return { place, kind, pos, text, paradigm: line.oneOf(wanted.conjugation, PARADIGMS) };
}

export function writing(heading: Cursor, block: Block): WritingDeclaration {
  heading.expectEnd();
  const lines: WritingLine[] = [];
  block.eachLine((line) => lines.push(writingLine(line)));
  return { kind: 'writing', ...block.declared, lines };
}

export function style(heading: Cursor, block: Block): StyleDeclaration {
  const name = heading.name(wanted.latinName);
  const chosen = heading.accept('default');
  heading.expectEnd();
  const changes: WordChange[] = [];
  block.eachLine((line) =>
    changes.push(wordChange(line, line.keyword(lineOf.style, LINE_KEYWORDS.style).text)),
  );
  return { kind: 'style', ...block.declared, name, chosen, changes };
}
