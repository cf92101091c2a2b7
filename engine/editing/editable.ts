import type { Lexicon } from '../lexicon/lexicon';
import type { Ruleset } from '../ruleset/compile';

/** A ruleset with its dictionary, and which of their layers the user may change. */
export interface Editable {
  readonly ruleset: Ruleset;
  readonly lexicon: Lexicon;
  readonly ownLayer: number;
}
