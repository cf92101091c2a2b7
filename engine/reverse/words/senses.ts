import type { PartOfSpeech } from '../../lexicon/entry';
import type { LayeredEntry, Lexicon } from '../../lexicon/lexicon';
import { ancestry } from '../../ruleset/categories';
import type { PreferenceRow } from '../../syntax/declarations/reading';
import { fold } from '../../text/fold';
import type { ReverseGrammar } from '../grammar';
import type { DictionaryIndex, SensePlace } from './dictionary-index';
import { type Equivalent, fits } from './equivalents';
import type { Supply } from './supplies';

const COSTS = {
  /** A sense that no preference names, before its entry's rank and its own position are counted. */
  unranked: 11,
  perRank: 0.03,
  laterSense: 1,
  nearerLayer: -0.3,
  /** A sense of the user's own. */
  own: -4,
  /** A preference names an entry, and this sense of it has another translation. */
  borrowed: 1,
  collocation: 2,
};
const NOT_NOMINAL: readonly PartOfSpeech[] = ['verb', 'adverb', 'number'];
const MOST_EQUIVALENTS = 16;

interface Preference extends PreferenceRow {
  readonly layer: number;
}

/** Finds what a word of the target language may become: the senses that it translates, weighted by `prefer` tables. */
export class Senses {
  /** By the name of the table, and then by the key of the word. */
  readonly preferences = new Map<string, Map<string, Preference[]>>();
  /** That of the most distant table. An entry above it, and above its word's rows, is the user's own. */
  readonly #baseLayer: number;

  constructor(
    private readonly grammar: ReverseGrammar,
    private readonly lexicon: Lexicon,
    private readonly index: DictionaryIndex,
  ) {
    for (const { declaration, layer } of grammar.preferences) {
      const table = this.preferences.get(declaration.name.text) ?? new Map<string, Preference[]>();
      this.preferences.set(declaration.name.text, table);
      for (const row of declaration.rows) {
        const key = grammar.scanner.key(row.word);
        // A layer's rows for a word replace those that it inherits.
        const own = (table.get(key) ?? []).filter((earlier) => earlier.layer === layer);
        table.set(key, [...own, { ...row, layer }]);
      }
    }
    this.#baseLayer = grammar.preferences[0]?.layer ?? Number.POSITIVE_INFINITY;
  }

  #equivalent(
    entry: LayeredEntry,
    senseIndex: number,
    cost: number,
    brings: readonly string[],
    spelling = entry.entry.headword,
  ): Equivalent {
    const sense = entry.entry.senses[senseIndex] ?? { translation: '' };
    const categories = ancestry(this.grammar.schema.categories, sense.category);
    return { spelling, pos: entry.entry.pos, entry, senseIndex, sense, categories, cost, brings };
  }

  #unranked({ entry, index }: SensePlace, rowLayer: number): Equivalent {
    const { rank = 0, senses } = entry.entry;
    const base = entry.layer > rowLayer ? COSTS.own : COSTS.unranked + COSTS.nearerLayer * entry.layer;
    const later = senses[index]?.collocates ? COSTS.collocation : COSTS.laterSense * Math.min(index, 3);
    return this.#equivalent(entry, index, base + later + COSTS.perRank * Math.min(rank, 100), []);
  }

  /** A word that has no entry. */
  bare(spelling: string, pos: PartOfSpeech, cost = 0, echo?: Equivalent['echo']): Equivalent {
    return {
      spelling,
      pos,
      senseIndex: 0,
      sense: { translation: spelling },
      categories: [],
      cost,
      brings: [],
      echo,
    };
  }

  /** The senses of the words that are spelt so, those with it as their headword first. */
  named(spelling: string): Equivalent[] {
    const entries = this.lexicon.lookup(spelling);
    const own = entries.filter(({ entry }) => entry.headword === spelling);
    return (own.length > 0 ? own : entries).flatMap((entry) =>
      entry.entry.senses.map((_, index) => this.#equivalent(entry, index, 0, [], spelling)),
    );
  }

  /** A preference's word without an entry is a noun, unless its word class takes verbs, adverbs or numbers. */
  #unlisted(spelling: string, supplies: readonly Supply[], cost: number): Equivalent {
    const pos =
      supplies.map((supply) => supply.pos).find((each) => each && NOT_NOMINAL.includes(each)) ?? 'noun';
    const added = this.grammar.writing.unlisted.get(pos)?.text;
    return this.bare(
      added && spelling.endsWith(added) ? spelling.slice(0, -added.length) : spelling,
      pos,
      cost,
    );
  }

  /** Of the entries that a preference may mean: one with this translation, else one that the word class takes. */
  #preferred(row: Preference, found: readonly Equivalent[], supplies: readonly Supply[]): Equivalent[] {
    const [spelling = '', ...brings] = fold(row.equivalent).split('+');
    const entries = this.lexicon.lookup(spelling);
    const direct = found.filter(({ entry }) => entry && entries.includes(entry));
    const senses = entries.flatMap((entry) =>
      entry.entry.senses.map((_, index) => this.#equivalent(entry, index, 0, [])),
    );
    const taken = senses.find((one) => supplies.some(({ conditions }) => fits(conditions, one)));
    const entry = direct[0]?.entry ?? taken?.entry ?? entries[0];
    if (!entry) return [{ ...this.#unlisted(spelling, supplies, row.cost), brings }];
    // An entry that the user has rewritten says for itself what it translates.
    if (entry.layer > row.layer) return [];
    const frames = new Set(direct.map(({ sense }) => sense.frame));
    const result = direct
      .filter((one) => one.entry === entry)
      .map((one) => ({
        ...one,
        spelling,
        brings: brings.length > 0 ? brings : one.brings,
        cost: row.cost + (one.sense.collocates ? COSTS.borrowed : 0),
      }));
    for (const one of senses) {
      if (one.entry !== entry || frames.has(one.sense.frame) || (one.sense.collocates && frames.size > 0))
        continue;
      frames.add(one.sense.frame);
      const sense = {
        ...one.sense,
        collocates: undefined,
        features: direct.length > 0 || one.pos !== 'verb' ? one.sense.features : undefined,
      };
      result.push({
        ...one,
        sense,
        spelling,
        brings,
        cost: row.cost + (result.length > 0 ? COSTS.borrowed : 0),
      });
    }
    return result;
  }

  /** The rows in force for a word that is written just so. */
  rowsFor(table: string, word: string): PreferenceRow[] {
    const rows = this.preferences.get(table)?.get(this.grammar.scanner.key(word)) ?? [];
    return rows.filter((row) => row.word === word);
  }

  /** False where `of` would find nothing. */
  mayHave(table: string, key: string, supplies: readonly Supply[]): boolean {
    return (
      this.preferences.get(table)?.has(key) || supplies.some(({ feature }) => this.index.by(feature).has(key))
    );
  }

  /**
   * By each way that a word with this key is written, its equivalents, the cheapest first.
   * `table` is a word class or a feature, and `supplies` say which senses can give such a word.
   */
  of(table: string, key: string, supplies: readonly Supply[]): Map<string, Equivalent[]> {
    const found = new Map<string, Equivalent[]>();
    const rows = this.preferences.get(table)?.get(key) ?? [];
    for (const feature of new Set(supplies.map((supply) => supply.feature))) {
      for (const place of this.index.by(feature).get(key) ?? []) {
        const word = this.#unranked(place, rows[0]?.layer ?? this.#baseLayer);
        const supply = supplies.find((each) => each.feature === feature && fits(each.conditions, word));
        if (supply)
          found.set(place.text, [...(found.get(place.text) ?? []), { ...word, brings: supply.brings }]);
      }
    }
    for (const row of rows) {
      const known = found.get(row.word) ?? [];
      found.set(row.word, merged(known, this.#preferred(row, known, supplies), row));
    }
    for (const [text, all] of found) {
      all.sort((a, b) => a.cost - b.cost);
      if (all.length === 0) found.delete(text);
      else
        found.set(
          text,
          all.filter((one, at) => at < MOST_EQUIVALENTS || one.beside),
        );
    }
    return found;
  }
}

function merged(
  known: readonly Equivalent[],
  preferred: readonly Equivalent[],
  { beside: words }: Preference,
): Equivalent[] {
  const all = [...known];
  for (const one of preferred) {
    const at = all.findIndex(
      (other) =>
        other.entry === one.entry &&
        other.senseIndex === one.senseIndex &&
        other.brings.join() === one.brings.join() &&
        (one.entry || other.spelling === one.spelling),
    );
    const earlier = all[at];
    const usual = words.length === 0 ? one : (earlier ?? { ...one, cost: COSTS.unranked });
    const beside =
      words.length === 0 ? earlier?.beside : [...(earlier?.beside ?? []), { words, cost: one.cost }];
    all[at < 0 ? all.length : at] = { ...usual, beside };
  }
  return all;
}
