/** Files name languages loosely: `EN_us`, `jpn`, `Japanese`, 日本語. */

/** In lower case, and in its shortest form: `jpn` is `ja`. */
export function canonicalCode(code: string): string {
  const tag = code.trim().replaceAll('_', '-');
  try {
    return (Intl.getCanonicalLocales(tag)[0] ?? tag).toLowerCase();
  } catch {
    return tag.toLowerCase();
  }
}

/** Of canonical codes: `en` takes in `en-us`, and the other way round. */
export function isSameLanguage(a: string, b: string): boolean {
  return a === b || a.startsWith(`${b}-`) || b.startsWith(`${a}-`);
}

/** What may head the language's column: its code, and its English and Japanese names. */
export function namesOfLanguage(code: string): string[] {
  try {
    const nameIn = (locale: string): string =>
      new Intl.DisplayNames(locale, { type: 'language' }).of(code) ?? code;
    return [code, nameIn('en'), nameIn('ja')];
  } catch {
    return [code];
  }
}
