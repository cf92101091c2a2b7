import { analyse } from '../../engine/analysis/analyse';
import type { PartOfSpeech } from '../../engine/lexicon/entry';
import type { Lexicon } from '../../engine/lexicon/lexicon';
import { LimitError } from '../../engine/limits';
import type { Engine } from '../../engine/translate';

/** The content word of a bunsetsu. */
export interface JapaneseWord {
  readonly lemma: string;
  readonly surface: string;
  readonly pos: PartOfSpeech;
  readonly hasEntry: boolean;
  readonly functionWords: readonly string[];
  /** The index in the line of the one that it depends on, or -1. */
  readonly head: number;
}

export function japaneseWords(engine: Engine, line: string): JapaneseWord[] {
  try {
    const words: JapaneseWord[] = [];
    for (const { bunsetsu } of analyse(engine, line)) {
      const first = words.length;
      for (const { word, functionWords, head } of bunsetsu) {
        const { lemma, surface, pos, entries } = word;
        words.push({
          lemma,
          surface,
          pos,
          hasEntry: entries.length > 0,
          functionWords: functionWords.map(({ name }) => name),
          head: head < 0 ? head : first + head,
        });
      }
    }
    return words;
  } catch (thrown) {
    if (thrown instanceof LimitError) return [];
    throw thrown;
  }
}

function sharedStart(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** The entry's spelling that the text uses, so long as looking it up leads back to the same entry. */
export function spellingOf(lexicon: Lexicon, { lemma, surface, pos }: JapaneseWord): string {
  const found = lexicon.lookup(lemma).find(({ entry }) => entry.headword === lemma && entry.pos === pos);
  const spellings = (found?.entry.spellings ?? []).filter(
    (spelling) => lexicon.lookup(spelling).find(({ entry }) => entry.pos === pos) === found,
  );
  return spellings.reduce(
    (best, spelling) => (sharedStart(spelling, surface) > sharedStart(best, surface) ? spelling : best),
    lemma,
  );
}
