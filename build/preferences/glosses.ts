import type { Lexicon } from '../../engine/lexicon/lexicon';
import { parseEdict } from '../dictionary/edict';
import { cleanGloss } from '../dictionary/gloss';

/** Which English words the dictionaries give for a Japanese one. */
export class Glosses {
  readonly #bundled = new Set<string>();
  readonly #edict = new Set<string>();

  constructor(lexicon: Lexicon, edict: string) {
    for (const { entry } of lexicon.entries()) {
      for (const { translation, features } of entry.senses)
        if (features?.direction !== 'one-way') this.#bundled.add(pairKey(entry.headword, translation));
    }
    for (const { spellings, reading, senses } of parseEdict(edict)) {
      for (const { tags, glosses } of senses) {
        const texts = [...spellings.map(({ text }) => text), ...(tags.has('uk') ? [reading] : [])];
        for (const gloss of glosses) {
          const english = cleanGloss(gloss, false) ?? '';
          const verb = cleanGloss(gloss, true);
          for (const text of texts) this.#edict.add(pairKey(text, verb ?? english));
        }
      }
    }
  }

  /** 1 for a sense of the bundled dictionary, less for a gloss that only EDICT has, else 0. */
  support(japanese: string, english: string): number {
    const key = pairKey(japanese, english);
    if (this.#bundled.has(key)) return 1;
    return this.#edict.has(key) ? 0.6 : 0;
  }
}

function pairKey(japanese: string, english: string): string {
  return `${japanese}\t${english.toLowerCase()}`;
}
