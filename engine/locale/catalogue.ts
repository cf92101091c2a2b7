/** The language of the engine's messages. It has no bearing on any translation. */
export type Locale = 'en' | 'ja';

export const LOCALES: readonly Locale[] = ['en', 'ja'];

let current: Locale = 'en';

/** Holds for the whole thread. A message that has already been made keeps its words. */
export function setLocale(locale: Locale): void {
  current = locale;
}

export function currentLocale(): Locale {
  return current;
}

/** One message in every language. */
export type Wording = Readonly<Record<Locale, string>>;

type Wordings = Record<string, Wording | ((...values: never[]) => Wording)>;

export type Messages<Table extends Wordings> = {
  readonly [Name in keyof Table]: Table[Name] extends (...values: infer Values) => Wording
    ? (...values: Values) => string
    : string;
};

/**
 * One folder's messages. A fixed message becomes a property, and one with values a function.
 * Both choose their language when they are used, so neither belongs in a module's constants.
 */
export function defineMessages<Table extends Wordings>(table: Table): Messages<Table> {
  const messages = {};
  for (const [name, entry] of Object.entries(table)) {
    const access: PropertyDescriptor =
      typeof entry === 'function'
        ? { value: (...values: never[]) => entry(...values)[current] }
        : { get: () => entry[current] };
    Object.defineProperty(messages, name, { ...access, enumerable: true });
  }
  return messages as Messages<Table>;
}
