import type { Entry } from '../lexicon/entry';
import type { Lexicon } from '../lexicon/lexicon';

export const ORIGINS = ['own', 'overridden', 'hidden', 'inherited'] as const;
export type Origin = (typeof ORIGINS)[number];

/** A word as one ruleset sees it through its layers. */
export interface Standing {
  /** For a hidden word, the entry that is hidden. */
  readonly entry: Entry;
  /** The layer that has the last word. */
  readonly layer: number;
  readonly origin: Origin;
}

export function standingOf(lexicon: Lexicon, ownLayer: number, key: string): Standing | undefined {
  const versions = lexicon.versions(key);
  const [nearest, below] = versions;
  if (!nearest) return undefined;
  const { entry, layer } = nearest;
  if (entry.hidden)
    return { entry: versions.find((other) => !other.entry.hidden)?.entry ?? entry, layer, origin: 'hidden' };
  if (layer !== ownLayer) return { entry, layer, origin: 'inherited' };
  return { entry, layer, origin: below ? 'overridden' : 'own' };
}

/** The ruleset's own entry, which may be one that hides a word. */
export function ownEntry(lexicon: Lexicon, ownLayer: number, key: string): Entry | undefined {
  const [nearest] = lexicon.versions(key);
  return nearest?.layer === ownLayer ? nearest.entry : undefined;
}

/** What would be in force if the ruleset's own layer said nothing. */
export function inheritedEntry(lexicon: Lexicon, ownLayer: number, key: string): Entry | undefined {
  return lexicon.versions(key).find(({ layer }) => layer < ownLayer)?.entry;
}
