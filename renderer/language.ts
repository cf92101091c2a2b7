import { createInstance } from 'i18next';
import { recall, remember } from './state/remembered';

export type Language = 'en' | 'ja';

const CHOICE_KEY = 'language';

function isLanguage(code: unknown): code is Language {
  return code === 'en' || code === 'ja';
}

/** Nothing while the interface follows the system. */
export function chosenLanguage(): Language | undefined {
  return [recall<{ code: unknown }>(CHOICE_KEY).code].find(isLanguage);
}

/** Takes effect when the page is next loaded. */
export function rememberLanguage(code: Language | undefined): void {
  remember(CHOICE_KEY, { code });
}

/** The user's choice, else the first of the system's languages that the interface has. */
export function wantedLanguage(): Language {
  return chosenLanguage() ?? navigator.languages.map((tag) => tag.split('-')[0]).find(isLanguage) ?? 'en';
}

/** It holds for the life of the page, so a message may be kept in a constant. */
export const LANGUAGE: Language = wantedLanguage();

const i18next = createInstance();
void i18next.init({
  lng: LANGUAGE,
  fallbackLng: 'en',
  resources: {},
  initAsync: false,
  // React writes every message as text.
  interpolation: { escapeValue: false },
});

/** English has `files_one` and `files_other` where Japanese, and the caller, have `files`. */
type Key<English> = {
  [Name in keyof English & string]: Name extends `${infer Stem}_${'one' | 'other'}` ? Stem : Name;
}[keyof English & string];

export type Messages<English> = (key: Key<English>, values?: Record<string, string | number>) => string;

/** One folder's messages. The compiler refuses a key that either language lacks. */
export function defineMessages<English extends Record<string, string>>(
  namespace: string,
  messages: { readonly en: English; readonly ja: Record<Key<NoInfer<English>>, string> },
): Messages<English> {
  i18next.addResourceBundle('en', namespace, messages.en);
  i18next.addResourceBundle('ja', namespace, messages.ja);
  // A look-up costs more than drawing the label does, and most messages take no values.
  const fixed = new Map<string, string>();
  return (key: string, values) => {
    const text =
      (values ? undefined : fixed.get(key)) ??
      i18next.t(key, { ns: namespace, count: values?.count as number, replace: values });
    if (!values) fixed.set(key, text);
    return text;
  };
}
