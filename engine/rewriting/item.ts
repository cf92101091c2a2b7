import type { Span } from '../text/span';

/** One thing that an item may be. A word with several parts of speech has a reading for each. */
export interface Reading {
  /** Its own symbol first. The sets and classes above these hold too, and are not listed. */
  readonly symbols: readonly string[];
  /** What a word in a pattern is compared with. Empty for a phrase, unless it is made `like` a word. */
  readonly word: string;
  /** What it writes. Empty for a phrase. */
  readonly text: string;
  readonly features?: Readonly<Record<string, string>>;
  /** The dictionary sense that it stands for. */
  readonly sense?: { readonly entry: string; readonly index: number };
}

/** All that a pattern sees of an item. */
export interface Readable {
  /** The likeliest first; never empty. */
  readonly readings: readonly Reading[];
}

/** A member of the string that is rewritten: a word or a phrase. Immutable, so a copy is the item itself. */
export interface Item extends Readable {
  /** The source that it stands for. Empty for an inserted word. */
  readonly span: Span;
  /** In the order of the output. None for a word. */
  readonly children: readonly Item[];
  /** How many items expanding it visits, itself included. */
  readonly size: number;
  /** For a word of the input, its index there. */
  readonly origin?: number;
}

const BLANK_READING: Reading = { symbols: [], word: '', text: '' };

export function wordItem(readings: readonly Reading[], span: Span, origin?: number): Item {
  return { readings, span, children: [], size: 1, origin };
}

export function readingOf(item: Readable | undefined): Reading {
  return item?.readings[0] ?? BLANK_READING;
}

export function sizeOf(items: readonly Item[]): number {
  return items.reduce((sum, item) => sum + item.size, 0);
}

/** From the first source character of any item to the last; `otherwise` for no items. */
export function spanOf(items: readonly { readonly span: Span }[], otherwise: Span): Span {
  let { start, end } = items[0]?.span ?? otherwise;
  for (const { span } of items) {
    start = Math.min(start, span.start);
    end = Math.max(end, span.end);
  }
  return { start, end };
}

/** The words below the items, in order. Phrases nest as deep as a sentence is long, hence no recursion. */
export function expand(items: readonly Item[]): Item[] {
  const words: Item[] = [];
  const waiting = [...items].reverse();
  for (let item = waiting.pop(); item; item = waiting.pop()) {
    if (item.children.length === 0) words.push(item);
    else for (const child of [...item.children].reverse()) waiting.push(child);
  }
  return words;
}
