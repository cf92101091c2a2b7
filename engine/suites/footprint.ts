import type { LayeredEntry, Lexicon } from '../lexicon/lexicon';
import type { Ruleset } from '../ruleset/compile';
import { type TransformationUse, transformationKey } from '../ruleset/transformation-index';
import type { Engine } from '../translate';

/**
 * All that a translation looked up, found or not, as sorted hashes of marks such as `spelling 猫`.
 * A change has a footprint too, and can alter only the translations that it overlaps. Two marks with
 * one hash cost a needless translation, and never a wrong result.
 */
export type Footprint = Int32Array;

export type MarkKind =
  | 'spelling'
  | 'reading'
  | 'entry'
  | 'bases'
  | 'additions'
  | 'byFirstWord'
  | 'adjustments'
  | 'actions'
  | 'classes'
  | 'transformations'
  /** Of `grammar`, which every translation has, and of `dictionary` and `rules` when read as a whole. */
  | 'all';

/** After FNV-1a, seeded by the kind. */
export function mark(kind: MarkKind, key: string): number {
  let hash = Math.imul(kind.charCodeAt(0) * 32 + kind.length, 0x9e3779b1);
  for (let at = 0; at < key.length; at++)
    hash = Math.imul(hash ^ key.charCodeAt(at), 0x01000193) ^ (hash >>> 19);
  return hash;
}

export const GRAMMAR = mark('all', 'grammar');
export const ALL_RULES = mark('all', 'rules');
export const ALL_ENTRIES = mark('all', 'dictionary');

export function footprintOf(marks: Iterable<number>): Footprint {
  return Int32Array.from(marks).sort();
}

export function holdsMark(footprint: Footprint, wanted: number): boolean {
  let [low, high] = [0, footprint.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((footprint[middle] ?? 0) < wanted) low = middle + 1;
    else high = middle;
  }
  return footprint[low] === wanted;
}

export function overlap(a: Footprint, b: Footprint): boolean {
  return a.length > b.length ? overlap(b, a) : a.some((one) => holdsMark(b, one));
}

/**
 * `target`, with `watched` in place of some members. To read any other is to read it as a whole, so a
 * new way of using the dictionary or the rules makes more sentences run again, and never too few.
 */
function view<T extends object>(target: T, watched: Partial<T>, onWhole: () => void): T {
  const members = new Map<PropertyKey, unknown>(Object.entries(watched));
  return new Proxy(target, {
    get(_, name) {
      const member = members.get(name) ?? Reflect.get(target, name);
      if (member === undefined || members.has(name)) return member;
      onWhole();
      return typeof member === 'function' ? member.bind(target) : member;
    },
  });
}

/** Gives out engines that note what is looked up in them. */
export class Watcher {
  readonly #views = new WeakMap<object, object>();
  readonly #marks = new Set<number>();
  /** These outlast a sentence, since what was read may have gone into an index that later ones use. */
  readonly #wholes = new Set([GRAMMAR]);

  watch<Result>(engine: Engine, work: (watched: Engine) => Result): [Result, Footprint] {
    this.#marks.clear();
    const result = work({
      ...engine,
      ruleset: this.#viewOf(engine.ruleset, (ruleset) => this.#watchRuleset(ruleset)),
      lexicon: this.#viewOf(engine.lexicon, (lexicon) => this.#watchLexicon(lexicon)),
    });
    for (const whole of this.#wholes) this.#marks.add(whole);
    return [result, footprintOf(this.#marks)];
  }

  #viewOf<T extends object>(target: T, make: (target: T) => T): T {
    if (!this.#views.has(target)) this.#views.set(target, make(target));
    return this.#views.get(target) as T;
  }

  #watchLexicon(lexicon: Lexicon): Lexicon {
    const noting = (kind: MarkKind, key: string, found: readonly LayeredEntry[]): readonly LayeredEntry[] => {
      this.#marks.add(mark(kind, key));
      for (const entry of found) this.#marks.add(mark('entry', entry.key));
      return found;
    };
    // A yes is followed by a look-up, and never turns into a no. A prefix is marked by its own hash.
    const mayStart = (hash: number): boolean => {
      const answer = lexicon.prefixes.mayStart(hash);
      if (!answer) this.#marks.add(hash);
      return answer;
    };
    const onWhole = (): unknown => this.#wholes.add(ALL_ENTRIES);
    const watched: Partial<Lexicon> = {
      prefixes: view(lexicon.prefixes, { mayStart }, onWhole),
      lookup: (spelling) => noting('spelling', spelling, lexicon.lookup(spelling)),
      lookupReading: (reading) => noting('reading', reading, lexicon.lookupReading(reading)),
      versions: (key) => noting('entry', key, lexicon.versions(key)),
    };
    return view(lexicon, watched, onWhole);
  }

  #watchRuleset(ruleset: Ruleset): Ruleset {
    const onWhole = (): unknown => this.#wholes.add(ALL_RULES);
    const index = (kind: 'bases' | 'additions'): Ruleset['bases'] => {
      const find: Ruleset['bases']['find'] = (keys) => {
        for (const key of keys) this.#marks.add(mark(kind, key));
        return ruleset[kind].find(keys);
      };
      return view(ruleset[kind], { find }, onWhole);
    };
    const filed = <Filed extends ReadonlyMap<string, unknown>>(kind: MarkKind, map: Filed): Filed => {
      const get = (key: string): unknown => {
        this.#marks.add(mark(kind, key));
        return map.get(key);
      };
      return view(map, { get } as Partial<Filed>, onWhole);
    };
    const { schema, analysis, rewriting, transformations, tables } = ruleset;
    const watchedTables = {
      byFirstWord: filed('byFirstWord', tables.byFirstWord),
      adjustments: filed('adjustments', tables.adjustments),
      // A change to it is a change to the adjustments of some class, which are marked.
      adjustsFirst: tables.adjustsFirst,
      actions: filed('actions', tables.actions),
    };
    const { categories, wordClasses, spelling } = schema;
    const classes = filed('classes', schema.classes);
    const find = (use: TransformationUse, names: readonly string[]) => {
      for (const name of names) this.#marks.add(mark('transformations', transformationKey(use, name)));
      return transformations.find(use, names);
    };
    const indexes = {
      schema: view(schema, { categories, wordClasses, spelling, classes }, onWhole),
      transformations: view(transformations, { find }, onWhole),
      bases: index('bases'),
      additions: index('additions'),
      tables: view(tables, watchedTables, onWhole),
    };
    return view(ruleset, { analysis, rewriting, ...indexes }, onWhole);
  }
}
