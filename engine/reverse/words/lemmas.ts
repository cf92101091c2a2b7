import { inForm } from '../../generation/inflect';
import type { WordClass } from '../../ruleset/morphology';
import type { Lexeme } from '../parsing/constituent';

const IRREGULAR = new WeakMap<WordClass, Map<string, string[]>>();

function irregularForms(wordClass: WordClass): Map<string, string[]> {
  const known = IRREGULAR.get(wordClass);
  if (known) return known;
  const index = new Map<string, string[]>();
  for (const [word, features] of wordClass.listed) {
    for (const { name } of wordClass.forms) {
      const form = features.get(name)?.toLowerCase();
      if (form !== undefined) index.set(form, [...(index.get(form) ?? []), word.toLowerCase()]);
    }
  }
  IRREGULAR.set(wordClass, index);
  return index;
}

/** Runs a class's tables and endings backwards: all that this may be a form of, itself among them. */
export function possibleLemmas(wordClass: WordClass, spelling: string): Set<string> {
  const lemmas = new Set([spelling, ...(irregularForms(wordClass).get(spelling) ?? [])]);
  for (const { changes } of wordClass.forms) {
    for (const { from, to } of changes)
      if (spelling.length > to.length && spelling.endsWith(to))
        lemmas.add(spelling.slice(0, spelling.length - to.length) + from);
  }
  return lemmas;
}

/** The lemma, and then each form of its class as generation would write it. */
export function spellingsOf({ text, features, wordClass, echo }: Lexeme): string[] {
  const word = { kind: 'word', text, features, wordClass, bunsetsu: 0 } as const;
  return [text, ...(wordClass?.forms ?? []).map((form) => (echo === 'verbatim' ? text : inForm(word, form)))];
}
