import type { PartOfSpeech } from '../../lexicon/entry';
import { ancestry } from '../../ruleset/categories';
import { type DeclaredNames, namesIn, ownFlaws, undeclaredNames } from '../flaws';
import type { Origin, Standing } from '../standing';

export interface EntryFilter {
  readonly pos?: PartOfSpeech;
  /** With the categories below it. */
  readonly category?: string;
  readonly frame?: string;
  readonly origin?: Origin;
  /** The layer that the entry comes from. */
  readonly layer?: number;
  readonly flawed?: boolean;
}

/** All that a filter can ask about a word. Few differ, so a filter is put to each once, and not to each word. */
export interface Facets {
  readonly pos: PartOfSpeech;
  readonly origin: Origin;
  readonly layer: number;
  readonly categories: readonly string[];
  readonly frames: readonly string[];
  readonly hasOwnFlaw: boolean;
}

export class FacetTable {
  readonly all: Facets[] = [];
  readonly #numbers = new Map<string, number>();

  /** The position in `all`. */
  numberOf({ entry, origin, layer }: Standing): number {
    const { pos } = entry;
    const [categories, frames] = [namesIn(entry, 'category'), namesIn(entry, 'frame')];
    const hasOwnFlaw = origin !== 'hidden' && ownFlaws(entry).length > 0;
    const name = [pos, origin, layer, hasOwnFlaw, categories.length, ...categories, ...frames].join('\n');
    let number = this.#numbers.get(name);
    if (number === undefined) {
      number = this.all.push({ pos, origin, layer, categories, frames, hasOwnFlaw }) - 1;
      this.#numbers.set(name, number);
    }
    return number;
  }
}

function isFlawed({ origin, hasOwnFlaw, categories, frames }: Facets, declared: DeclaredNames): boolean {
  return origin !== 'hidden' && (hasOwnFlaw || undeclaredNames(declared, categories, frames).length > 0);
}

export function passes(facets: Facets, filter: EntryFilter, declared: DeclaredNames): boolean {
  const { pos = facets.pos, origin = facets.origin, layer = facets.layer, category, frame, flawed } = filter;
  return (
    pos === facets.pos &&
    origin === facets.origin &&
    layer === facets.layer &&
    (!frame || facets.frames.includes(frame)) &&
    (!category || facets.categories.some((name) => ancestry(declared.categories, name).includes(category))) &&
    (!flawed || isFlawed(facets, declared))
  );
}
