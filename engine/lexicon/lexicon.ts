import { fold } from '../text/fold';
import { type Entry, entryKey, FALLBACK_RANK } from './entry';
import { PrefixFilter } from './prefix-filter';

/** An entry and the ruleset that it comes from. Layers count up from the most distant ancestor. */
export interface LayeredEntry {
  readonly key: string;
  readonly entry: Entry;
  readonly layer: number;
}

const NONE: readonly LayeredEntry[] = [];

function spellingsOf(entry: Entry): Iterable<string> {
  return entry.spellings ? new Set([entry.headword, ...entry.spellings].map(fold)) : [fold(entry.headword)];
}

export function byNearness(a: LayeredEntry, b: LayeredEntry): number {
  const isFallback = ({ entry }: LayeredEntry): number => Number((entry.rank ?? 0) >= FALLBACK_RANK);
  return isFallback(a) - isFallback(b) || b.layer - a.layer;
}

export function byPreference(a: LayeredEntry, b: LayeredEntry): number {
  return byNearness(a, b) || (a.entry.rank ?? 0) - (b.entry.rank ?? 0) || (a.key < b.key ? -1 : 1);
}

function headwordOf(key: string): string {
  return key.slice(0, key.indexOf('|'));
}

function hasHeadword(key: string, headword: string): boolean {
  return key.indexOf('|') === headword.length && key.startsWith(headword);
}

/** It cannot be found by looking up the headword in its key. */
function isUnlisted({ key, entry }: LayeredEntry): boolean {
  return entry.hidden === true || !hasHeadword(key, fold(entry.headword));
}

/** Most lists hold one entry. A list that grows by `push` or spreading reserves room for seventeen. */
function including(list: readonly LayeredEntry[], added: LayeredEntry): LayeredEntry[] {
  return list.length === 0 ? [added] : list.concat(added).sort(byPreference);
}

/** The entries of a ruleset and its ancestors, indexed by spelling. A change costs one entry. */
export class Lexicon {
  /**
   * Every layer's version of a word, the nearest layer first. Only the first is in force. The usual
   * word has one version, which is found under its headword; leaving it out here halves the index.
   */
  readonly #versions = new Map<string, LayeredEntry[]>();
  readonly #bySpelling = new Map<string, LayeredEntry[]>();
  /** Built when a reading is first looked up, and kept up to date from then on. */
  #byReading: Map<string, LayeredEntry[]> | undefined;
  readonly prefixes = new PrefixFilter();
  /** Grows with every change, so that an index kept elsewhere knows when it is stale. */
  revision = 0;

  set(entry: Entry, layer: number, key: string = entryKey(entry)): void {
    const version = { key, entry, layer };
    if (isUnlisted(version) || this.#has(version)) this.#replace(key, layer, version);
    else {
      // A new word, as nearly all are when a dictionary is read.
      this.revision += 1;
      this.#index(version);
    }
  }

  delete(key: string, layer: number): void {
    this.#replace(key, layer, undefined);
  }

  /** The entries in force with this folded spelling, the preferred one first. */
  lookup(spelling: string): readonly LayeredEntry[] {
    return this.#bySpelling.get(spelling) ?? NONE;
  }

  /** The entries in force with this reading, the preferred one first. */
  lookupReading(reading: string): readonly LayeredEntry[] {
    if (!this.#byReading) {
      this.#byReading = new Map();
      for (const version of this.entries()) if (!version.entry.hidden) this.#indexReading(version);
    }
    return this.#byReading.get(reading) ?? NONE;
  }

  versions(key: string): readonly LayeredEntry[] {
    return this.#versions.get(key) ?? this.lookup(headwordOf(key)).filter((version) => version.key === key);
  }

  /** The nearest version of every word, hidden ones included. */
  *entries(): Generator<LayeredEntry> {
    for (const [nearest] of this.#versions.values()) if (nearest) yield nearest;
    for (const [spelling, found] of this.#bySpelling) {
      for (const version of found) {
        if (hasHeadword(version.key, spelling) && !this.#versions.has(version.key)) yield version;
      }
    }
  }

  /** As `versions`, for a listed entry. It makes no string or list, for every entry comes here at every opening. */
  #has({ key, entry }: LayeredEntry): boolean {
    return this.#versions.has(key) || this.lookup(fold(entry.headword)).some((other) => other.key === key);
  }

  #replace(key: string, layer: number, version: LayeredEntry | undefined): void {
    this.revision += 1;
    const before = this.versions(key);
    const others = before.filter((other) => other.layer !== layer);
    const after = version ? including(others, version).sort((a, b) => b.layer - a.layer) : others;
    if (after.length > 1 || after.some(isUnlisted)) this.#versions.set(key, after);
    else this.#versions.delete(key);
    if (before[0]) this.#unindex(before[0]);
    if (after[0] && !after[0].entry.hidden) this.#index(after[0]);
  }

  #indexReading(version: LayeredEntry): void {
    const reading = this.#byReading && version.entry.reading && fold(version.entry.reading);
    if (reading) this.#byReading?.set(reading, including(this.lookupReading(reading), version));
  }

  #index(version: LayeredEntry): void {
    this.#indexReading(version);
    for (const spelling of spellingsOf(version.entry)) {
      this.prefixes.add(spelling);
      this.#bySpelling.set(spelling, including(this.lookup(spelling), version));
    }
  }

  #unindex(version: LayeredEntry): void {
    const reading = fold(version.entry.reading ?? '');
    this.#byReading?.set(
      reading,
      this.lookupReading(reading).filter((other) => other !== version),
    );
    for (const spelling of spellingsOf(version.entry)) {
      const others = this.lookup(spelling).filter((other) => other !== version);
      if (others.length > 0) this.#bySpelling.set(spelling, others);
      else this.#bySpelling.delete(spelling);
    }
  }
}
