import type { Entry } from '../../lexicon/entry';
import type { Standing } from '../standing';
import { orderOf, searchable } from './collation';
import type { FacetTable } from './facets';
import type { Needle } from './needles';

/** How well a word matches, the best first. 0 is no match. */
export const MATCH = { whole: 1, inflected: 2, start: 3, word: 4, inside: 5 } as const;

const FILTER_BITS = 1 << 14;
const LINE_FEED = 10;
const SPACE = 32;

function trigramAt(text: string, at: number): number {
  const mixed = text.charCodeAt(at) * 961 + text.charCodeAt(at + 1) * 31 + text.charCodeAt(at + 2) * 30_011;
  return (Math.imul(mixed, 0x9e3779b1) >>> 16) % FILTER_BITS;
}

/** The bits that a block's filter has if its text holds the needle. */
export function trigramsOf({ text, reach }: Needle): number[] {
  const bounded = `${reach === 'anywhere' ? '' : '\n'}${text}${reach === 'whole' ? '\n' : ''}`;
  return Array.from({ length: Math.max(0, bounded.length - 2) }, (_, at) => trigramAt(bounded, at));
}

/** Spellings and translations stand between line feeds. The other fields follow tabs, and so match less well. */
function termsOf({ headword, reading, spellings = [], senses, note, examples = [] }: Entry): string {
  const terms = ['', headword, ...spellings];
  if (reading) terms.push(reading);
  const others = note ? ['', note] : [''];
  for (const { translation, features, collocates } of senses) {
    terms.push(translation);
    if (features) for (const [name, value] of Object.entries(features)) others.push(`${name}=${value}`);
    if (collocates) others.push(Object.values(collocates).flat().join('\t'));
  }
  for (const { source, translation } of examples) others.push(source, translation);
  terms.push(others.join('\t'));
  return searchable(terms.join('\n'));
}

/**
 * Words that are neighbours in dictionary order. One string holds all that they can be found by, and
 * a Bloom filter of its trigrams lets a search pass over most blocks. An edit rebuilds one block.
 */
export class IndexBlock {
  readonly keys: readonly string[];
  readonly entries: readonly Entry[];
  /** Of the first key. */
  readonly order: string;
  /** Each word's number in the table of facets. */
  readonly facets: Uint32Array;
  readonly #text: string;
  /** Where each word's terms end in the text. */
  readonly #ends: Uint32Array;
  /** Where each term starts, and its first character: a far shorter text to scan for beginnings. */
  readonly #starts: Uint32Array;
  readonly #initials: string;
  readonly #filter = new Uint8Array(FILTER_BITS / 8);

  constructor(words: readonly (readonly [key: string, standing: Standing])[], table: FacetTable) {
    this.keys = words.map(([key]) => key);
    this.entries = words.map(([, { entry }]) => entry);
    this.order = orderOf(this.keys[0] ?? '');
    this.facets = Uint32Array.from(words, ([, standing]) => table.numberOf(standing));
    const terms = this.entries.map(termsOf);
    let end = 0;
    this.#ends = Uint32Array.from(terms, ({ length }) => {
      end += length;
      return end;
    });
    const text = terms.join('');
    this.#text = text;
    const starts: number[] = [];
    for (let at = 0; at < text.length - 2; at++) {
      if (text.charCodeAt(at) === LINE_FEED && text.charCodeAt(at + 1) !== LINE_FEED) starts.push(at + 1);
      const bit = trigramAt(text, at);
      this.#filter[bit >> 3] = (this.#filter[bit >> 3] ?? 0) | (1 << (bit & 7));
    }
    this.#starts = new Uint32Array(starts);
    this.#initials = starts.map((start) => text.charAt(start)).join('');
  }

  /** Improves `matches`, which holds this block's words from `first` on. */
  mark(needle: Needle, trigrams: readonly number[], matches: Uint8Array, first: number): void {
    for (const bit of trigrams) if (((this.#filter[bit >> 3] ?? 0) & (1 << (bit & 7))) === 0) return;
    const text = this.#text;
    const isAnchored = needle.reach !== 'anywhere';
    const [scanned, wanted] = isAnchored ? [this.#initials, needle.text.charAt(0)] : [text, needle.text];
    let word = 0;
    for (let hit = scanned.indexOf(wanted); hit >= 0; hit = scanned.indexOf(wanted, hit + wanted.length)) {
      const at = isAnchored ? (this.#starts[hit] ?? 0) : hit;
      if (isAnchored && !text.startsWith(needle.text, at)) continue;
      while ((this.#ends[word] ?? text.length) <= at) word++;
      const match = this.#matchAt(needle, at, word);
      if (match !== 0 && match < (matches[first + word] || Number.POSITIVE_INFINITY))
        matches[first + word] = match;
    }
  }

  #matchAt({ text, reach, accepts }: Needle, at: number, word: number): number {
    const before = this.#text.charCodeAt(at - 1);
    if (before !== LINE_FEED) return before === SPACE ? MATCH.word : MATCH.inside;
    if (this.#text.charCodeAt(at + text.length) !== LINE_FEED) return reach === 'whole' ? 0 : MATCH.start;
    if (!accepts) return MATCH.whole;
    const entry = this.entries[word];
    return entry && accepts(entry) ? MATCH.inflected : 0;
  }
}
