import { LOCALES, type Locale } from '../locale/catalogue';

/** The variables that name the user's language, in the order in which gettext reads them, after our own. */
const VARIABLES = ['TSUGIKI_LOCALE', 'LC_ALL', 'LC_MESSAGES', 'LANG'];

/** The locale that a tag such as `ja-JP` or `ja_JP.UTF-8` names, if there are messages in it. */
export function localeOf(tag: string): Locale | undefined {
  const [code] = tag.toLowerCase().split(/[-_.@]/);
  return LOCALES.find((locale) => locale === code);
}

/** Windows, and apps on macOS, have none of the variables: there the runtime knows the language. */
export function systemLocale(environment: NodeJS.ProcessEnv = process.env): Locale {
  const named = VARIABLES.map((name) => environment[name]).find(Boolean);
  const isRuntimeInformed = process.platform !== 'linux';
  const tag = named ?? (isRuntimeInformed ? new Intl.DateTimeFormat().resolvedOptions().locale : '');
  return localeOf(tag) ?? 'en';
}
