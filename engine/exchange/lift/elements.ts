import type { Languages } from '../../formats/segment';
import { type Element, element } from '../../formats/xml/element';
import type { Example } from '../../lexicon/entry';

/**
 * What LIFT's reader and writer share. A field that LIFT lacks is a trait named `tsugiki-FIELD`.
 * What Tsugiki lacks is kept in `extra`: each attribute under `lift:NAME`, and these:
 */
export const KEPT = {
  /** Child elements, as XML. */
  elements: 'lift:elements',
  /** Further forms of the lexical unit, as XML. */
  forms: 'lift:forms',
  /** The headword's writing system, where it is not the ruleset's language. */
  lang: 'lift:lang',
  /** The file's `grammatical-info`, where it is not what would be written. */
  grammar: 'lift:grammatical-info',
} as const;

export const ATTRIBUTES = {
  entry: ['id', 'guid', 'order', 'dateCreated', 'dateModified'],
  sense: ['id', 'dateCreated', 'dateModified'],
} as const;

export const PRODUCER = 'Tsugiki';
export const TRAIT_PREFIX = 'tsugiki-';

export function form(lang: string, text: string, name = 'form'): Element {
  return element(name, { lang }, element('text', {}, text));
}

export function variantXml(spelling: string, lang: string): Element {
  return element('variant', {}, form(lang, spelling));
}

export function exampleXml({ source, translation }: Example, languages: Languages): Element {
  const translated = translation
    ? element('translation', {}, form(languages.target, translation))
    : undefined;
  return element('example', {}, form(languages.source, source), translated);
}
