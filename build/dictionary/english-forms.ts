import type { Tally } from '../../engine/suggestion/tally';

/** What is known of one lemma: WordNet's exceptions for it, and how often a corpus has each written word. */
export interface FormEvidence {
  readonly lemma: string;
  readonly exceptions: readonly string[];
  readonly seen: Tally;
}

/** Stands for a form that the regular rules make. */
const REGULAR = '-';

function withEnding(lemma: string, ending: 'ed' | 'er' | 'est'): string {
  return lemma.replace(/e$/, '').replace(/([^aeiou])y$/, '$1i') + ending;
}

function syllables(word: string): number {
  return word.replace(/([^l])e$/, '$1').match(/[aeiouy]+/g)?.length ?? 1;
}

/** Past, participle and -ing form; nothing if the verb is regular, or more often written so. */
export function verbForms({ lemma, exceptions, seen }: FormEvidence): string[] | undefined {
  const regular = withEnding(lemma, 'ed');
  const stem = lemma + (lemma.endsWith('c') ? 'k' : lemma.slice(-1));
  const closed = /^(?:s?qu|[^aeiou]+)[aeiou][^aeiouhwxys]$/.test(lemma);
  const doubled = closed || exceptions.includes(`${stem}ing`) || exceptions.includes(`${stem}ed`);
  // American spelling doubles only under stress: "controlled" but "traveled".
  const unstressed = syllables(lemma) > 1 && /(?:[ai]l|(?<!p|reb|xc)el|[^r]ol|s)$/.test(lemma);
  const ing = doubled && !unstressed ? `${stem}ing` : REGULAR;
  const strong = exceptions
    .filter((form) => !/(?:ing|s)$/.test(form) && ![lemma, regular, `${stem}ed`].includes(form))
    .filter((form) => seen.count(form) > seen.count(regular, `${stem}ed`) / 4)
    .sort((a, b) => seen.count(b) - seen.count(a));
  if (strong.length === 0) {
    return ing !== REGULAR && (closed || exceptions.includes(`${stem}ed`))
      ? [`${stem}ed`, `${stem}ed`, ing]
      : undefined;
  }
  const participle = strong.find(
    (form) => /(?:[erwa]n|[aio]in|ne|u[nm][gk]?)$/.test(form) && !form.endsWith('an'),
  );
  const past =
    strong.find((form) => form !== participle) ?? (participle?.includes('u') ? participle : REGULAR);
  return [past, participle ?? past, ing];
}

/** An irregular plural that is in use, or a Latin or Greek one without a regular rival. */
export function nounForms({ lemma, exceptions, seen }: FormEvidence): string[] | undefined {
  const regular = `${lemma.replace(/([^aeiou])y$/, '$1ie').replace(/(?:s|x|z|ch|sh)$/, '$&e')}s`;
  const plural = exceptions
    .filter((form) => form !== regular && form !== lemma && !form.endsWith('ing'))
    .find(
      (form) => seen.count(form) > seen.count(regular) || (lemma.endsWith('sis') && form.endsWith('ses')),
    );
  if (plural) return [plural];
  const man = lemma.endsWith('man') && !/^(?:hu|ger|ro|sha|talis|cai|otto|nor|dol|pull|walk)man$/.test(lemma);
  return man ? [lemma.replace(/man$/, 'men')] : undefined;
}

/** The comparative and superlative of an adjective that takes -er and -est. */
export function adjectiveForms({ lemma, exceptions, seen }: FormEvidence): string[] | undefined {
  const short = syllables(lemma) <= 2 || lemma.startsWith('un');
  const listed = exceptions.find((form) => form.endsWith('est') && form.startsWith(lemma.slice(0, -1)));
  const superlative = listed ?? withEnding(lemma, 'est');
  const comparative = superlative.replace(/est$/, 'er');
  const usual = listed !== undefined && (syllables(lemma) === 1 || lemma.endsWith('y'));
  return short && (usual || seen.count(superlative) > 0) ? [comparative, superlative] : undefined;
}
