import { layerOf, type Ruleset } from '../ruleset/compile';
import { placeIn } from '../syntax/tokens';
import { fold } from '../text/fold';
import type { Place } from '../text/span';
import { blockAt, linesOf } from './rule-text';

export interface Hit {
  readonly place: Place;
  /** The line that holds it. */
  readonly text: string;
  /** The first line of its declaration. */
  readonly heading: string;
}

export interface Hits {
  readonly total: number;
  /** The first of them, the nearest ruleset's first. */
  readonly hits: readonly Hit[];
}

const MOST_HITS = 500;

export function hitsAt(ruleset: Ruleset, places: readonly Place[]): Hits {
  const shown = [...places].sort((a, b) => layerOf(ruleset, b) - layerOf(ruleset, a)).slice(0, MOST_HITS);
  const hits = shown.map((place) => {
    const file = ruleset.files.get(place.file);
    const lines = file ? linesOf(file) : [];
    const heading = blockAt(lines, place.line)?.[0].text.replace(/\s*(?:=>|#).*/, '') ?? '';
    return { place, text: lines[place.line - 1]?.text ?? '', heading };
  });
  return { total: places.length, hits };
}

function plain(text: string): string {
  return fold(text).toLowerCase();
}

/** The lines of every rule file that hold some text, whatever its case and width. */
export function searchRules(ruleset: Ruleset, query: string): Hits {
  const wanted = plain(query).trim();
  const places = [...(wanted ? ruleset.files.values() : [])].flatMap(linesOf).flatMap((line) => {
    const text = plain(line.text);
    const start = text.indexOf(wanted);
    if (start < 0) return [];
    // Where folding moves the columns, the whole line stands for the hit.
    const isInPlace = text.length === line.text.length;
    return isInPlace ? placeIn(line, start, start + wanted.length) : placeIn(line, 0, line.text.length);
  });
  return hitsAt(ruleset, places);
}
