import { parseLabel } from '../dictionary/guessing/labels';
import type { Languages } from '../formats/segment';
import {
  childrenOf,
  type Element,
  element,
  localName,
  rawText,
  serialise,
  tidyText,
  XML_DECLARATION,
} from '../formats/xml/element';
import { readRecords } from '../formats/xml/records';
import type { Entry, Sense } from '../lexicon/entry';
import { compact, type Reading, type Source } from './draft';
import { CONCEPT_ID } from './ids';
import { leftOut, wordMessages } from './messages';
import { Sides } from './sides';
import { textOf } from './text';

/** TermBase eXchange. Both the 2008 and the 2019 names of the elements are read; the 2008 ones are written. */

const PRODUCER = 'Exported from Tsugiki';
/** Starts the id of a concept that had none. It says nothing of the word, and is not kept. */
const OWN_ID = 'tsugiki-';

/** A data category, whether it is written as a `type` or as an element's name, and grouped or not. */
function find(parent: Element, category: string): Element | undefined {
  return childrenOf(parent)
    .flatMap((child) => (child.name.endsWith('Grp') ? childrenOf(child) : child))
    .find(({ name, attributes }) => (attributes.type ?? localName(name)) === category);
}

function statusOf(term: Element): string {
  return tidyText(
    find(term, 'administrativeStatus') ?? find(term, 'usageStatus') ?? find(term, 'normativeAuthorization'),
  );
}

function isVariant(term: Element): boolean {
  return tidyText(find(term, 'termType')) === 'variant';
}

/** Preferred terms first. */
function termsOf(languages: readonly Element[]): Element[] {
  const isPreferred = (term: Element): number => Number(statusOf(term).startsWith('preferred'));
  return languages
    .flatMap((language) => childrenOf(language, 'tig', 'ntig', 'termSec'))
    .flatMap((term) => (term.name === 'ntig' ? childrenOf(term, 'termGrp') : term))
    .filter((term) => tidyText(find(term, 'term')))
    .sort((a, b) => isPreferred(b) - isPreferred(a));
}

/** Each source term is a word, and each target term that is still in use is one of its senses. */
function addConcept(concept: Element, sides: Sides, isOurs: boolean): void {
  const { reading } = sides;
  const text = (parent: Element | undefined, category: string): string | undefined =>
    (isOurs ? rawText : tidyText)(parent && find(parent, category)) || undefined;
  const languages = childrenOf(concept, 'langSet', 'langSec');
  const [from = [], to = []] = (['source', 'target'] as const).map((side) =>
    languages.filter(({ attributes }) => sides.is(attributes['xml:lang'] ?? attributes.lang, side)),
  );
  const terms = termsOf(from);
  const translations = termsOf(to).filter(
    (term) => !/^(?:deprecated|superseded|obsolete|notRec)/.test(statusOf(term)),
  );
  if (terms.length === 0 || translations.length === 0) {
    reading.warn(concept.line, leftOut.noTerm(terms.length ? sides.target : sides.source));
    return;
  }
  const field = text(concept, 'subjectField');
  const category = isOurs
    ? field
    : [field?.toLowerCase()].find((name) => name && reading.categories.has(name));
  const { id } = concept.attributes;
  const extra = id && !id.startsWith(OWN_ID) ? { [CONCEPT_ID]: id } : undefined;
  const senses = translations.map((term) => compact({ translation: text(term, 'term'), category, extra }));
  const variants = terms.every(isVariant) ? [] : terms.filter(isVariant);
  const note =
    text(concept, 'note') ?? [concept, ...from, ...to].map((part) => text(part, 'definition')).find(Boolean);
  for (const [index, term] of terms.filter((term) => !variants.includes(term)).entries()) {
    const name = text(term, 'partOfSpeech') ?? text(translations[0], 'partOfSpeech');
    const label = name ? parseLabel(name) : undefined;
    if (name && name !== 'other' && !label) reading.warn(term.line, wordMessages.guessedPos(name));
    reading.drafts.push({
      line: term.line,
      headword: text(term, 'term') ?? '',
      reading: text(term, 'pronunciation') ?? text(term, 'reading'),
      pos: label?.pos,
      conjugation: label?.conjugation,
      spellings: index === 0 ? variants.flatMap((variant) => text(variant, 'term') ?? []) : undefined,
      senses,
      note,
    });
  }
}

export async function readTbx(source: Source, reading: Reading): Promise<void> {
  const sides = new Sides(reading);
  let isOurs = false;
  await readRecords(textOf(source, reading), {
    format: 'TBX',
    roots: ['martif', 'tbx'],
    records: ['sourceDesc', 'termEntry', 'conceptEntry'],
    visit(record) {
      if (localName(record.name) === 'sourceDesc') isOurs = tidyText(record) === PRODUCER;
      else addConcept(record, sides, isOurs);
    },
  });
  sides.settle();
}

function typed(name: string, type: string | undefined, value: string | undefined): Element | undefined {
  return value ? element(name, { type }, value) : undefined;
}

function termXml(term: string, ...notes: (readonly [type: string, value: string | undefined])[]): Element {
  return element(
    'tig',
    {},
    element('term', {}, term),
    notes.map(([type, value]) => typed('termNote', type, value)),
  );
}

/** The senses that came from one concept return to it, while they are neighbours and agree. */
function conceptsOf(senses: readonly Sense[]): Sense[][] {
  const concepts: Sense[][] = [];
  for (const sense of senses) {
    const last = concepts.at(-1);
    const id = sense.extra?.[CONCEPT_ID];
    if (id && last?.[0]?.extra?.[CONCEPT_ID] === id && last[0].category === sense.category) last.push(sense);
    else concepts.push([sense]);
  }
  return concepts;
}

/** No id may be used twice, so of two headwords from one concept, the first keeps it. */
export function* writeTbx(entries: readonly Entry[], { source, target }: Languages): Generator<string> {
  const header = element('fileDesc', {}, element('sourceDesc', {}, element('p', {}, PRODUCER)));
  yield `${XML_DECLARATION}${serialise(element('martif', { type: 'TBX', 'xml:lang': source })).replace(/\/>$/, '>')}\n`;
  yield `  ${serialise(element('martifHeader', {}, header))}\n  <text><body>\n`;
  const ids = new Set<string>();
  for (const { headword, reading, pos, spellings = [], senses, note } of entries) {
    const terms = [
      termXml(headword, ['partOfSpeech', pos === 'name' ? 'properNoun' : pos], ['pronunciation', reading]),
      spellings.map((spelling) => termXml(spelling, ['termType', 'variant'])),
    ];
    for (const group of conceptsOf(senses)) {
      const { category, extra } = group[0] ?? {};
      const kept = extra?.[CONCEPT_ID];
      const id = kept && !ids.has(kept) && !kept.startsWith(OWN_ID) ? kept : `${OWN_ID}${ids.size + 1}`;
      ids.add(id);
      const concept = element(
        'termEntry',
        { id },
        typed('descrip', 'subjectField', category),
        typed('note', undefined, note),
        element('langSet', { 'xml:lang': source }, terms),
        element(
          'langSet',
          { 'xml:lang': target },
          group.map(({ translation }) => termXml(translation)),
        ),
      );
      yield `    ${serialise(concept)}\n`;
    }
  }
  yield '  </body></text>\n</martif>\n';
}
