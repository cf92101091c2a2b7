import type { Entry } from '../../lexicon/entry';
import { byPreference, type Lexicon } from '../../lexicon/lexicon';
import type { DeclaredNames } from '../flaws';
import { type Origin, standingOf } from '../standing';
import { orderOf } from './collation';
import { ColumnOrder, type Sorting } from './column-order';
import { type EntryFilter, FacetTable, passes } from './facets';
import { IndexBlock, MATCH, trigramsOf } from './index-block';
import type { Needle } from './needles';

const WORDS_PER_BLOCK = 128;
/** Past this many changes, it is quicker to start again. */
const MOST_CHANGES = 2000;
/** More whole matches than this stay in dictionary order. */
const MOST_PREFERRED = 500;

export interface Found {
  readonly total: number;
  /** How many would be found with each origin in place of the filter's. */
  readonly origins: Readonly<Record<Origin, number>>;
  /**
   * Unless they are sorted, best first: whole terms, inflected ones, terms that start with the query, terms with a word that
   * does, then the rest. Whole terms are in order of preference, and the others in dictionary order.
   */
  keys(from: number, to: number): string[];
}

/** The last position in a sorted list whose value passes; 0 if none does. */
function lastWhere<T>(sorted: readonly T[], test: (value: T) => boolean): number {
  let low = 0;
  for (let high = sorted.length; high - low > 1; ) {
    const middle = (low + high) >> 1;
    if (test(sorted[middle] as T)) low = middle;
    else high = middle;
  }
  return low;
}

interface Ordered {
  readonly key: string;
  readonly order: string;
}

/** Each once: a word that changes while the index is being built may be met twice. */
function sortedKeys(words: Ordered[]): string[] {
  return words
    .sort((a, b) => (a.order < b.order ? -1 : 1))
    .map(({ key }) => key)
    .filter((key, at, keys) => key !== keys[at - 1]);
}

/** A lexicon's words in dictionary order, to search and to filter. */
export class EntryIndex {
  #blocks: IndexBlock[] = [];
  #isBuilt = false;
  #work: Generator<void> | undefined;
  readonly #changed = new Set<string>();
  readonly #table = new FacetTable();
  /** Of the column that the last search was sorted by. */
  #columnOrder: ColumnOrder | undefined;

  constructor(
    readonly lexicon: Lexicon,
    readonly ownLayer: number,
  ) {}

  markChanged(key: string): void {
    if (!this.#isBuilt && !this.#work) return;
    this.#changed.add(key);
    if (this.#changed.size <= MOST_CHANGES) return;
    this.#changed.clear();
    this.#blocks = [];
    this.#columnOrder = undefined;
    this.#isBuilt = false;
    this.#work = undefined;
  }

  /** Does a little of the work of catching up with the lexicon, which may change between calls. False when none is left. */
  advance(): boolean {
    if (!this.#isBuilt) {
      this.#work ??= this.#build();
      if (this.#work.next().done) this.#work = undefined;
      return true;
    }
    const [key] = this.#changed;
    if (key !== undefined) this.#rebuildBlockOf(key);
    return key !== undefined;
  }

  /** The entries of each block. A list stays the same object until one of its words changes. */
  get entryLists(): (readonly Entry[])[] {
    return this.#blocks.map(({ entries }) => entries);
  }

  search(needles: readonly Needle[], filter: EntryFilter, declared: DeclaredNames, sorting?: Sorting): Found {
    while (this.advance());
    const blocks = [...this.#blocks];
    const starts = [0];
    for (const { keys } of blocks) starts.push((starts.at(-1) ?? 0) + keys.length);
    const matches = new Uint8Array(starts.pop() ?? 0).fill(needles.length === 0 ? MATCH.inside : 0);
    for (const needle of needles) {
      const trigrams = trigramsOf(needle);
      for (let at = 0; at < blocks.length; at++) blocks[at]?.mark(needle, trigrams, matches, starts[at] ?? 0);
    }
    const { origins, sizes } = this.#sift(matches, needles[0]?.text ?? '', filter, declared);

    const keyAt = (position: number): string => {
      const at = lastWhere(starts, (start) => start <= position);
      return blocks[at]?.keys[position - (starts[at] ?? 0)] ?? '';
    };
    if (this.#columnOrder?.column !== sorting?.column)
      this.#columnOrder = sorting && new ColumnOrder(sorting.column, this.#table.all);
    const positions =
      this.#columnOrder?.positions(new Map(blocks.map((block, at) => [block, starts[at] ?? 0])), matches) ??
      this.#bestFirst(matches, sizes, keyAt);
    if (sorting?.descending) positions.reverse();
    return {
      total: positions.length,
      origins,
      keys: (from, to) => Array.from(positions.subarray(from, to), keyAt),
    };
  }

  #bestFirst(matches: Uint8Array, sizes: Uint32Array, keyAt: (position: number) => string): Uint32Array {
    const positions = inGroups(matches, sizes);
    const preferred = (a: number, b: number): number => {
      const [first, second] = [a, b].map((position) => this.lexicon.versions(keyAt(position))[0]);
      return first && second ? byPreference(first, second) : 0;
    };
    const [, whole = 0, inflected = 0] = sizes;
    if (whole <= MOST_PREFERRED) positions.subarray(0, whole).sort(preferred);
    if (inflected <= MOST_PREFERRED) positions.subarray(whole, whole + inflected).sort(preferred);
    return positions;
  }

  /** Adds the words whose category or frame the query names, clears those that the filter refuses, and counts. */
  #sift(
    matches: Uint8Array,
    query: string,
    filter: EntryFilter,
    declared: DeclaredNames,
  ): { origins: Record<Origin, number>; sizes: Uint32Array } {
    const { all } = this.#table;
    const anyOrigin = { ...filter, origin: undefined };
    const isNamed = all.map(({ categories, frames }) =>
      categories.includes(query) || frames.includes(query) ? MATCH.inside : 0,
    );
    const isKept = all.map((facets) => passes(facets, filter, declared));
    const counts = new Uint32Array(all.length);
    const sizes = new Uint32Array(MATCH.inside + 1);
    let position = 0;
    for (const { facets } of this.#blocks) {
      for (let word = 0; word < facets.length; word++, position++) {
        const number = facets[word] ?? 0;
        const match = matches[position] || isNamed[number];
        if (!match) continue;
        counts[number] = (counts[number] ?? 0) + 1;
        matches[position] = isKept[number] ? match : 0;
        if (isKept[number]) sizes[match] = (sizes[match] ?? 0) + 1;
      }
    }
    const origins = { own: 0, overridden: 0, hidden: 0, inherited: 0 };
    for (const [number, facets] of all.entries()) {
      if (counts[number] && passes(facets, anyOrigin, declared)) origins[facets.origin] += counts[number];
    }
    return { origins, sizes };
  }

  /** Words are dealt out by their first two letters, so that no one sort takes long. */
  *#build(): Generator<void> {
    const buckets = new Map<string, Ordered[]>();
    let count = 0;
    for (const { key } of this.lexicon.entries()) {
      const word = { key, order: orderOf(key) };
      const start = word.order.slice(0, 2);
      const bucket = buckets.get(start);
      if (bucket) bucket.push(word);
      else buckets.set(start, [word]);
      if (++count % WORDS_PER_BLOCK === 0) yield;
    }
    const blocks: IndexBlock[] = [];
    let waiting: string[] = [];
    for (const start of [...buckets.keys()].sort()) {
      waiting = waiting.concat(sortedKeys(buckets.get(start) ?? []));
      buckets.delete(start);
      while (waiting.length >= WORDS_PER_BLOCK) {
        blocks.push(...this.#blockOf(waiting.splice(0, WORDS_PER_BLOCK)));
        yield;
      }
    }
    this.#blocks = [...blocks, ...this.#blockOf(waiting)];
    this.#isBuilt = true;
  }

  /** None if none of the words is in the lexicon any longer. */
  #blockOf(keys: readonly string[]): IndexBlock[] {
    const words = keys.flatMap((key) => {
      const standing = standingOf(this.lexicon, this.ownLayer, key);
      return standing ? [[key, standing] as const] : [];
    });
    return words.length > 0 ? [new IndexBlock(words, this.#table)] : [];
  }

  #rebuildBlockOf(changed: string): void {
    const order = orderOf(changed);
    const at = lastWhere(this.#blocks, (block) => block.order <= order);
    const members = new Set(this.#blocks[at]?.keys).add(changed);
    for (const key of members) this.#changed.delete(key);
    const keys = sortedKeys([...members].map((key) => ({ key, order: orderOf(key) })));
    const rest = keys.length > 2 * WORDS_PER_BLOCK ? keys.splice(WORDS_PER_BLOCK) : [];
    this.#blocks.splice(at, 1, ...this.#blockOf(keys), ...this.#blockOf(rest));
  }
}

/** The positions of the matches, sorted by how well they match. `sizes` counts each kind. */
function inGroups(matches: Uint8Array, sizes: Uint32Array): Uint32Array {
  let total = 0;
  const next = sizes.map((size) => {
    total += size;
    return total - size;
  });
  const positions = new Uint32Array(total);
  for (let position = 0; position < matches.length; position++) {
    const match = matches[position];
    if (!match) continue;
    const slot = next[match] ?? 0;
    positions[slot] = position;
    next[match] = slot + 1;
  }
  return positions;
}
