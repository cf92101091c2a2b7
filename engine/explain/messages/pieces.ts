/** Pieces of wording that the answers share. */

/** For the English side of a message. */
export function withArticle(noun: string): string {
  return `${/^[aeiou]/i.test(noun) ? 'an' : 'a'} ${noun}`;
}

/** For the English side: a noun phrase at the start of a sentence. */
export function opening(phrase: string): string {
  return phrase.charAt(0).toUpperCase() + phrase.slice(1);
}

/** For the Japanese side: 「に」か「へ」. */
export function anyOf(names: readonly string[]): string {
  return names.map((name) => `「${name}」`).join('か');
}

/** For the Japanese side: 「に」「へ」. */
export function allOf(names: readonly string[]): string {
  return names.map((name) => `「${name}」`).join('');
}

/** For the Japanese side, before a negative: 「に」が, or 「に」も「へ」も. */
export function noneOf(names: readonly string[]): string {
  return names.map((name) => `「${name}」${names.length > 1 ? 'も' : 'が'}`).join('');
}
