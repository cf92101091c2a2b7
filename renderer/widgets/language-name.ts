import { LANGUAGE } from '../language';
import { t } from './messages';

const NAMES = new Intl.DisplayNames([LANGUAGE], { type: 'language' });

/** In the interface's language. A code that has no name stands for itself. */
export function languageName(code: string): string {
  // Browsers have no names for sign languages.
  if (code === 'jsl') return t('jsl');
  try {
    return NAMES.of(code) ?? code;
  } catch {
    // A ruleset may use a code that is not well formed.
    return code;
  }
}
