/**
 * What a word leaves behind for the next one to connect to. A word may be in several forms at once
 * (食べ is negative, continuative and past stem), so a set of forms is a bit mask.
 */
export const FORM_NAMES = [
  'noun',
  'adverb',
  'verbal-noun',
  'na-stem',
  'adjective-stem',
  'adverbial',
  'negative-stem',
  'zu-stem',
  'a-stem',
  'ichidan-stem',
  'continuative',
  'honorific-stem',
  'past-stem',
  'voiced-past-stem',
  'conditional-stem',
  'volitional-stem',
  'dictionary',
  'conclusive',
  'attributive',
  'imperative',
  'te',
  'masen',
  'range',
  'case',
  'focus',
  'connective',
  'final',
  'pause',
  'quote',
  'opening',
  'honorific',
] as const;
export type FormName = (typeof FORM_NAMES)[number];
export type Forms = number;

export function forms(...names: readonly FormName[]): Forms {
  return names.reduce((mask, name) => mask | (1 << FORM_NAMES.indexOf(name)), 0);
}

export const FORM = Object.fromEntries(FORM_NAMES.map((name) => [name, forms(name)])) as Record<
  FormName,
  Forms
>;

/** Forms that begin a bunsetsu, so that a content word must follow. */
export const LEADING = forms('opening', 'honorific');

/** Forms that cannot end a bunsetsu. */
const BOUND = forms(
  'verbal-noun',
  'adjective-stem',
  'negative-stem',
  'zu-stem',
  'a-stem',
  'ichidan-stem',
  'honorific-stem',
  'past-stem',
  'voiced-past-stem',
  'conditional-stem',
  'volitional-stem',
);

export const FREE = forms(...FORM_NAMES) & ~BOUND & ~LEADING;
