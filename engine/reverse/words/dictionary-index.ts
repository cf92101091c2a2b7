import type { LayeredEntry, Lexicon } from '../../lexicon/lexicon';

export interface SensePlace {
  readonly entry: LayeredEntry;
  readonly index: number;
  /** The translation or the feature's value, as the entry writes it. */
  readonly text: string;
}

/** The feature that keeps a sense out of reverse translation, when its value is `one-way`. */
const DIRECTION = 'direction';

/** The dictionary by translation, and by the value of any feature. It holds no copy of an entry. */
export class DictionaryIndex {
  readonly #byFeature = new Map<string | undefined, Map<string, SensePlace[]>>();
  readonly #featured: SensePlace[] = [];

  constructor(
    lexicon: Lexicon,
    private readonly keyOf: (text: string) => string,
  ) {
    const translations = new Map<string, SensePlace[]>();
    this.#byFeature.set(undefined, translations);
    for (const entry of lexicon.entries()) {
      if (entry.entry.hidden) continue;
      for (const [index, { translation, features }] of entry.entry.senses.entries()) {
        if (features?.[DIRECTION] === 'one-way') continue;
        const place = { entry, index, text: translation };
        this.#file(translations, place);
        if (features) this.#featured.push(place);
      }
    }
  }

  #file(index: Map<string, SensePlace[]>, place: SensePlace): void {
    const key = this.keyOf(place.text);
    const found = index.get(key);
    if (found) found.push(place);
    else index.set(key, [place]);
  }

  /** By the key of the feature's value or, for no feature, of the translation. */
  by(feature?: string): ReadonlyMap<string, readonly SensePlace[]> {
    const known = this.#byFeature.get(feature);
    if (known || feature === undefined) return known ?? new Map();
    const index = new Map<string, SensePlace[]>();
    for (const place of this.#featured) {
      const features = place.entry.entry.senses[place.index]?.features ?? {};
      const text = Object.hasOwn(features, feature) ? features[feature] : undefined;
      if (text) this.#file(index, { ...place, text });
    }
    this.#byFeature.set(feature, index);
    return index;
  }
}
