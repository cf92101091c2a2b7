import { flawsOf } from '../../dictionary/flaws';
import { standingOf } from '../../dictionary/standing';
import type { Workspace } from '../service/workspace';
import type { EntryRow } from './dictionary-service';
import { inheritedIn } from './entry-plans';

/** Leaves out the keys that no layer has. */
export function rowsOf({ stored, ruleset }: Workspace, wanted: Iterable<string>): EntryRow[] {
  const { lexicon, layers } = stored;
  return [...wanted].flatMap((key) => {
    const standing = standingOf(lexicon, layers.length - 1, key);
    if (!standing) return [];
    const { entry, layer, origin } = standing;
    const inherited = origin === 'overridden' ? inheritedIn(stored, key) : undefined;
    const flaws = origin === 'hidden' ? [] : flawsOf(ruleset.schema, entry);
    return { key, entry, ruleset: layers[layer]?.name ?? '', origin, inherited, flaws };
  });
}
