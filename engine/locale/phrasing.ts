import { currentLocale, defineMessages } from './catalogue';

/** Pieces of wording that many messages share. */

const CONJUNCTIONS = { and: { en: ' and ', ja: '、' }, or: { en: ' or ', ja: ' または ' } };
const COMMA = { en: ', ', ja: '、' };
const SPACE = { en: ' ', ja: '' };

/** `a, b or c`. */
export function listed(items: readonly string[], conjunction: 'and' | 'or' = 'or'): string {
  const locale = currentLocale();
  if (items.length < 2) return items.join('');
  return items.slice(0, -1).join(COMMA[locale]) + CONJUNCTIONS[conjunction][locale] + items.at(-1);
}

/** Whole sentences in a row, without the empty ones. */
export function sentences(...all: readonly (string | undefined | false)[]): string {
  return all.filter(Boolean).join(SPACE[currentLocale()]);
}

/** With a comma between thousands, as both languages write it. */
export function grouped(count: number): string {
  return count.toLocaleString('en');
}

/** For the English side of a message: `1 entry`, `2 entries`. */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${grouped(count)} ${count === 1 ? singular : plural}`;
}

export const shared = defineMessages({
  didYouMean: (name: string) => ({
    en: `Did you mean "${name}"?`,
    ja: `「${name}」の誤りではありませんか。`,
  }),
});
