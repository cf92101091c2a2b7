import { fold } from '../text/fold';
import type { InputTree } from './input-tree';

/**
 * A correction is one line, `LEFT SIGN RIGHT`, that says something about the analysis of a line of text.
 * It names places by anchors, so it reads well in a test suite: an anchor is a stretch of the text without
 * white space, and stands for where that first occurs, or with `@2` for where it occurs second.
 */
export type Correction = { readonly text: string; readonly at: number } & (
  | { readonly kind: 'head'; readonly head: number }
  | { readonly kind: 'boundary'; readonly present: boolean }
  /** The bunsetsu has this function word, or shares the argument that it marks. A claim may name its lemma. */
  | { readonly kind: 'word'; readonly name: string; readonly present: boolean }
);

export const CORRECTION_FORMS = ['A -> B', 'A | B', 'A ~ B', 'A + WORD', 'A - WORD'];
const FORM = /^(\S+)\s+(->|→|[|~+-])\s+(\S+)$/;
const JAPANESE = /[\p{Script=Han}ぁ-ヿ]/u;
const LONGEST_ANCHOR = 12;

function locate(line: string, anchor: string, before = ''): number | undefined {
  const [, own = anchor, count = '1'] = /^(.+)@(\d+)$/s.exec(anchor) ?? [];
  let at = line.indexOf(before + own);
  for (let left = Number(count); left > 1 && at >= 0; left--) at = line.indexOf(before + own, at + 1);
  return at < 0 ? undefined : at + before.length;
}

function numbered(line: string, at: number, text: string, before = ''): string {
  let count = 1;
  for (let found = line.indexOf(before + text); found >= 0 && found < at - before.length; count++)
    found = line.indexOf(before + text, found + 1);
  return count > 1 || /@\d+$/.test(text) ? `${text}@${count}` : text;
}

function wordAt(line: string, start: number, end: number): string {
  const [word = ''] = line.slice(start, end).split(/\s/);
  return [...word.replace(/(?<=.)[、。，．]+$/, '')].slice(0, LONGEST_ANCHOR).join('');
}

/** The anchor of a bunsetsu, from its content word on. A restored word without text shares the one before. */
export function anchorOf(line: string, { bunsetsu }: InputTree, index: number): string {
  const own = bunsetsu[index];
  if (!own) return '';
  const text = wordAt(line, own.word.span.start, own.span.end);
  if (text === '' && index > 0) return anchorOf(line, { bunsetsu, span: own.span }, index - 1);
  return numbered(line, own.word.span.start, text);
}

/** Forces or forbids a boundary at `at`, quoting the text on both sides. Undefined beside white space. */
export function boundaryCorrection(line: string, at: number, present: boolean): string | undefined {
  const before = /\S{1,3}$/u.exec(line.slice(Math.max(0, at - 6), at))?.[0];
  const after = /^\S{1,3}/u.exec(line.slice(at, at + 6))?.[0];
  return before && after && `${before} ${present ? '|' : '~'} ${numbered(line, at, after, before)}`;
}

export function isCorrection(text: string): boolean {
  return FORM.test(text.trim());
}

/** Undefined when the text is no correction, or quotes something that the line lacks. */
export function readCorrection(line: string, text: string): Correction | undefined {
  const [, left, sign, right] = FORM.exec(text.trim()) ?? [];
  if (!left || !right) return undefined;
  const isBoundary = sign === '|' || sign === '~';
  const at = isBoundary ? locate(line, right, left) : locate(line, left);
  if (at === undefined) return undefined;
  if (isBoundary) return { text, at, kind: 'boundary', present: sign === '|' };
  if (sign === '+' || sign === '-')
    return { text, at, kind: 'word', name: fold(right), present: sign === '+' };
  const head = locate(line, right);
  return head === undefined ? undefined : { text, at, kind: 'head', head };
}

/** The bunsetsu that an anchor names, and after it any word without text that shares its anchor. */
function namedAt({ bunsetsu }: InputTree, at: number): number[] {
  const index = bunsetsu.findIndex(({ span }) => span.start <= at && at < span.end);
  if (index < 0) return [];
  return bunsetsu[index + 1]?.text === '' ? [index, index + 1] : [index];
}

export function holdsIn(tree: InputTree, correction: Correction): boolean {
  const own = namedAt(tree, correction.at).flatMap((index) => tree.bunsetsu[index] ?? []);
  if (own.length === 0) return false;
  if (correction.kind === 'head')
    return own.some(({ head }) => namedAt(tree, correction.head).includes(head));
  if (correction.kind === 'boundary') return boundariesOf(tree).has(correction.at) === correction.present;
  const names = own.flatMap(({ word, functionWords, shared = [] }) => [
    { name: word.lemma },
    ...functionWords,
    ...shared,
  ]);
  return names.some(({ name }) => name === correction.name) === correction.present;
}

/** Where the bunsetsu start, counting a compound, or a noun and its copula, as one. */
export function boundariesOf({ bunsetsu }: InputTree): Set<number> {
  return new Set(bunsetsu.flatMap(({ span }, index) => (bunsetsu[index - 1]?.joinsNext ? [] : span.start)));
}

const OPPOSITES: Record<string, string> = { '|': '~', '~': '|', '+': '-', '-': '+' };

/**
 * An example may expect a correction to be true already. This gives what is true of the same place:
 * the text itself where it holds. Undefined for any other text, such as a translation.
 */
export function statementAbout(line: string, trees: readonly InputTree[], text: string): string | undefined {
  const claim = readCorrection(line, text);
  const tree = claim && trees.find(({ span }) => span.start <= claim.at && claim.at < span.end);
  if (!claim || !tree || !JAPANESE.test(text)) return undefined;
  if (holdsIn(tree, claim)) return text;
  const [left, sign = '', right] = text.trim().split(/\s+/);
  if (claim.kind !== 'head') return `${left} ${OPPOSITES[sign]} ${right}`;
  const head = tree.bunsetsu[namedAt(tree, claim.at).at(-1) ?? -1]?.head ?? -1;
  return `${left} -> ${anchorOf(line, tree, head)}`;
}
