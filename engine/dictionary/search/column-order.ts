import { type Entry, PARTS_OF_SPEECH } from '../../lexicon/entry';
import { ORIGINS } from '../standing';
import { searchable } from './collation';
import type { Facets } from './facets';
import type { IndexBlock } from './index-block';

export const SORT_COLUMNS = ['headword', 'reading', 'pos', 'translation', 'category', 'origin'] as const;
export type SortColumn = (typeof SORT_COLUMNS)[number];

export interface Sorting {
  readonly column: SortColumn;
  readonly descending: boolean;
}

/** Sorts after any text. */
const BLANK = '\uffff';

/** What each column sorts by. Words that agree in it are in dictionary order, which is that of readings. */
const SORT_KEYS: Record<SortColumn, (entry: Entry, facets: Facets) => string | number> = {
  headword: ({ headword }) => searchable(headword),
  reading: () => 0,
  pos: ({ pos }) => PARTS_OF_SPEECH.indexOf(pos),
  translation: ({ senses }) => {
    const text = senses[0]?.translation.toLowerCase() || BLANK;
    return /[\xc0-\u1eff]/.test(text) ? text.normalize('NFD').replace(/[\u0300-\u036f]/g, '') : text;
  },
  category: ({ senses }) => senses[0]?.category ?? BLANK,
  origin: (_, { origin, layer }) => ORIGINS.indexOf(origin) - layer / (layer + 1),
};

interface Row {
  readonly value: string | number;
  readonly block: IndexBlock;
  readonly word: number;
}

function byValue(a: Row, b: Row): number {
  if (a.value !== b.value) return a.value < b.value ? -1 : 1;
  if (a.block === b.block) return a.word - b.word;
  return a.block.order < b.block.order ? -1 : 1;
}

/** An index's words in the order of one column. After an edit they are still nearly in order, which is quick to mend. */
export class ColumnOrder {
  #rows: Row[] = [];
  #blocks: ReadonlySet<IndexBlock> = new Set();

  constructor(
    readonly column: SortColumn,
    /** By a word's number in the table of facets. */
    private readonly facets: readonly Facets[],
  ) {}

  /** The positions that match, in this order. `starts` has each block's first position. */
  positions(starts: ReadonlyMap<IndexBlock, number>, matches: Uint8Array): Uint32Array {
    this.#follow(new Set(starts.keys()));
    const positions = new Uint32Array(matches.length);
    let total = 0;
    for (const { block, word } of this.#rows) {
      const position = (starts.get(block) ?? 0) + word;
      if (matches[position]) positions[total++] = position;
    }
    return positions.subarray(0, total);
  }

  #follow(blocks: ReadonlySet<IndexBlock>): void {
    const added = [...blocks].filter((block) => !this.#blocks.has(block));
    if (added.length === 0 && blocks.size === this.#blocks.size) return;
    const rows = this.#rows.filter(({ block }) => blocks.has(block));
    for (const block of added) {
      for (const [word, entry] of block.entries.entries()) {
        const facets = this.facets[block.facets[word] ?? 0];
        if (facets) rows.push({ value: SORT_KEYS[this.column](entry, facets), block, word });
      }
    }
    this.#rows = rows.sort(byValue);
    this.#blocks = blocks;
  }
}
