import { onTestFinished } from 'vitest';
import { setLocale } from '../../engine/locale/catalogue';

/** Messages are in Japanese for the rest of this test. */
export function inJapanese() {
  setLocale('ja');
  onTestFinished(() => setLocale('en'));
}
