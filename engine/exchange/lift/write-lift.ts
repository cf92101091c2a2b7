import { parseLabel } from '../../dictionary/guessing/labels';
import type { Languages } from '../../formats/segment';
import {
  childOf,
  type Element,
  element,
  serialise,
  tidyText,
  XML_DECLARATION,
} from '../../formats/xml/element';
import { parseFragment } from '../../formats/xml/records';
import type { Entry, Sense } from '../../lexicon/entry';
import { entryFields, type Fields, senseFields } from '../fields';
import type { Column } from '../preview';
import { ATTRIBUTES, exampleXml, form, KEPT, PRODUCER, TRAIT_PREFIX, variantXml } from './elements';

/** Hands out what was kept from a LIFT file. What is left at the end is written as a trait. */
class Kept {
  readonly #rest: Map<string, string>;

  constructor(extra: Entry['extra']) {
    this.#rest = new Map(Object.entries(extra ?? {}));
  }

  get rest(): Record<string, string> {
    return Object.fromEntries(this.#rest);
  }

  text(key: string): string | undefined {
    const value = this.#rest.get(key);
    this.#rest.delete(key);
    return value;
  }

  /** Parsed, never pasted: the text may have been edited, or have come from a table. */
  elements(key: string): Element[] {
    const xml = this.#rest.get(key);
    const elements = xml ? parseFragment(xml) : [];
    if (elements.length > 0) this.#rest.delete(key);
    return elements;
  }

  attributes(names: readonly string[]): Element['attributes'] {
    return Object.fromEntries(names.map((name) => [name, this.text(`lift:${name}`)]));
  }
}

function traits(fields: Fields, ...columns: Column[]): Element[] {
  return columns.flatMap((column) => {
    const value = fields[column];
    return value ? element('trait', { name: TRAIT_PREFIX + column, value }) : [];
  });
}

function formText(node: Element): string {
  return tidyText(childOf(node, 'form'));
}

/** A kept variant or example with a form stands for a value of the entry, and goes when that goes. */
function standsAlone(node: Element): boolean {
  return !/^(?:variant|example)$/.test(node.name) || !childOf(node, 'form');
}

function senseXml(sense: Sense, { pos }: Entry, target: string, examples: readonly Element[]): Element {
  const kept = new Kept(sense.extra);
  const attributes = kept.attributes(ATTRIBUTES.sense);
  const others = kept.elements(KEPT.elements);
  const [grammar] = kept.elements(KEPT.grammar);
  const stillHolds = grammar && (parseLabel(grammar.attributes.value ?? '')?.pos ?? pos) === pos;
  return element(
    'sense',
    attributes,
    stillHolds ? grammar : element('grammatical-info', { value: pos }),
    form(target, sense.translation, 'gloss'),
    examples,
    others.filter(standsAlone),
    traits(
      senseFields({ ...sense, extra: kept.rest }),
      'category',
      'frame',
      'features',
      'collocates',
      'sense-extra',
    ),
  );
}

function entryXml(entry: Entry, languages: Languages): Element {
  const kept = new Kept(entry.extra);
  const attributes = kept.attributes(ATTRIBUTES.entry);
  const lang = kept.text(KEPT.lang) ?? languages.source;
  const others = kept.elements(KEPT.elements);
  const forms = [
    form(lang, entry.headword),
    entry.reading ? form(`${lang}-Hira`, entry.reading) : [],
    kept.elements(KEPT.forms),
  ];
  const keptAs = (nodes: readonly Element[], name: string, text: string): Element | undefined =>
    nodes.find((node) => node.name === name && formText(node) === text);

  // LIFT's examples belong to senses. One that came from a sense returns to it, and the rest go to the first.
  const keptBySense = entry.senses.map((sense) => new Kept(sense.extra).elements(KEPT.elements));
  const examplesOf = (index: number): Element[] =>
    (entry.examples ?? []).flatMap((example) => {
      const home = keptBySense.findIndex((nodes) => keptAs(nodes, 'example', example.source));
      if (Math.max(home, 0) !== index) return [];
      return (
        keptAs(keptBySense[home] ?? [], 'example', example.source) ??
        exampleXml(example, { ...languages, source: lang })
      );
    });
  const homeless: Column[] = entry.senses.length === 0 ? ['pos', 'examples'] : [];
  return element(
    'entry',
    attributes,
    element('lexical-unit', {}, forms),
    entry.spellings?.map((spelling) => keptAs(others, 'variant', spelling) ?? variantXml(spelling, lang)),
    entry.senses.map((sense, index) => senseXml(sense, entry, languages.target, examplesOf(index))),
    entry.note ? element('note', {}, form(languages.target, entry.note)) : undefined,
    others.filter(standsAlone),
    traits(
      entryFields({ ...entry, extra: kept.rest }),
      ...homeless,
      'conjugation',
      'rank',
      'hidden',
      'extra',
    ),
  );
}

/** LIFT 0.13. */
export function* writeLift(entries: readonly Entry[], languages: Languages): Generator<string> {
  yield `${XML_DECLARATION}<lift version="0.13" producer="${PRODUCER}">\n`;
  for (const entry of entries) yield `  ${serialise(entryXml(entry, languages))}\n`;
  yield '</lift>\n';
}
