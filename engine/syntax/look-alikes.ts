import { narrow, type SourceLine } from './tokens';

/**
 * The signs that a Japanese input method gives for the keys of the rule language. Unlike full-width
 * ones they may be part of a Japanese word, so they are not read as signs, but offered as a mending.
 */

/** In order. A quoted text or a comment matches first, and stays. */
const LOOK_ALIKE =
  /"(?:[^"\\]|\\.)*"|“[^”]*”|#.*|[「『][^」』]*[」』]|”[^”]*”|['‘’][^'’]*['’]|、 ?|[ー−‐―]>|[ー−‐](?=\d)|(?<=[A-Za-z])[ー−‐](?=[A-Za-z])|[。→⇒〈〉《》]/g;
const SIGNS: Readonly<Record<string, string>> = {
  '、': ', ',
  '。': '.',
  '⇒': '=>',
  '〈': '<',
  '《': '<',
  '〉': '>',
  '》': '>',
};

function meant(typed: string, isPattern: boolean): string {
  const first = typed.charAt(0);
  if ('"“#'.includes(first)) return typed;
  if ("「『”'‘’".includes(first)) return `"${typed.slice(1, -1)}"`;
  if (first === '→') return isPattern ? '->' : '=>';
  return SIGNS[first] ?? `-${typed.slice(1)}`;
}

export interface LookAlike {
  /** An offset in its line. */
  readonly start: number;
  readonly typed: string;
  readonly meant: string;
}

/** In an example, only the arrow is a sign. */
export function lookAlikesIn({ text }: SourceLine): LookAlike[] {
  const line = narrow(text);
  const isExample = /^\s+example\s/.test(line);
  if (isExample && line.includes('=>')) return [];
  const all = [...line.matchAll(isExample ? /[→⇒]|[-ー]>/g : LOOK_ALIKE)].map(
    ({ 0: typed, index: start }) => ({
      start,
      typed,
      meant: isExample ? '=>' : meant(typed, /^\s+match\s/.test(line)),
    }),
  );
  return all.filter((found) => found.meant !== found.typed).slice(0, isExample ? 1 : undefined);
}

export function mended(text: string, lookAlikes: readonly LookAlike[]): string {
  return lookAlikes.reduceRight(
    (line, { start, typed, meant }) => line.slice(0, start) + meant + line.slice(start + typed.length),
    text,
  );
}
