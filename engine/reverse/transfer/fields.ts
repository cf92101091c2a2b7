import { isSomething } from '../../expression/conditions';
import { itemsOf, type Phrase } from '../../expression/phrase';

/** Reading the fields of a phrase as rules and tables would have left them. */

export function classNameOf({ phraseClass }: Phrase): string {
  return phraseClass?.name ?? '';
}

/** The value that a field starts with, if its class gives one. */
export function initialOf({ phraseClass }: Phrase, name: string): string | undefined {
  const type = phraseClass?.fields.get(name)?.type;
  return type?.kind === 'choice' ? type.initial : undefined;
}

/** The word or the value that a field holds, where it is not the one that it starts with. */
export function textIn(phrase: Phrase, name: string): string | undefined {
  const value = phrase.fields.get(name);
  if (typeof value === 'string')
    return isSomething(value) && value !== initialOf(phrase, name) ? value : undefined;
  return value && !Array.isArray(value) && value.kind === 'word' ? value.text : undefined;
}

export function isFilled(phrase: Phrase, name: string): boolean {
  const value = phrase.fields.get(name);
  return typeof value === 'string' ? textIn(phrase, name) !== undefined : itemsOf(value).some(isSomething);
}
