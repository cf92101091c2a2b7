import { type Label, parseLabel } from '../../dictionary/guessing/labels';
import {
  childOf,
  childrenOf,
  type Element,
  element,
  rawText,
  serialise,
  tidyText,
} from '../../formats/xml/element';
import { readRecords } from '../../formats/xml/records';
import type { Example, Sense } from '../../lexicon/entry';
import { compact, type Draft, type Reading, type Source } from '../draft';
import { draftOf, FieldError, type Fields } from '../fields';
import { fileMessages, leftOut, wordMessages } from '../messages';
import { COLUMNS } from '../preview';
import { Sides } from '../sides';
import { textOf } from '../text';
import { ATTRIBUTES, exampleXml, KEPT, PRODUCER, TRAIT_PREFIX, variantXml } from './elements';

const KANA_SCRIPT = /-(?:hira|kana|hrkt)\b/i;

/** Without the indentation between elements. Inside `<text>` white space counts. */
function unindented(node: Element): Element {
  if (node.name === 'text') return node;
  const children = node.children.flatMap((child): (Element | string)[] => {
    if (typeof child !== 'string') return [unindented(child)];
    return child.trim() ? [child] : [];
  });
  return { ...node, children };
}

function withSubsenses(sense: Element): Element[] {
  return [sense, ...childrenOf(sense, 'subsense').flatMap(withSubsenses)];
}

/** Reads one `<entry>`. The elements that it does not take are kept. */
class EntryReader {
  readonly #taken = new Set<Element | undefined>();
  readonly #examples: Example[] = [];

  constructor(
    readonly entry: Element,
    readonly sides: Sides,
    readonly isOurs: boolean,
  ) {}

  /** A draft for each sense, as each has its own part of speech. The first has the entry's own fields. */
  drafts(): Draft[] {
    const { entry, sides } = this;
    const forms = childrenOf(
      this.#take(childOf(entry, 'lexical-unit')) ?? childOf(entry, 'citation'),
      'form',
    );
    const main = this.#in('source', forms) ?? forms[0];
    const kana = forms.find((form) => form !== main && KANA_SCRIPT.test(form.attributes.lang ?? ''));
    const word = compact({
      line: entry.line,
      headword: this.#text(main),
      reading: this.#text(kana) || undefined,
    });
    if (entry.attributes.dateDeleted) {
      return [{ ...word, senses: [], deleted: true, extra: this.#kept(entry, ATTRIBUTES.entry) }];
    }
    if (!main || !word.headword.trim()) throw new FieldError(wordMessages.noLexicalUnit);
    const lang = main.attributes.lang ?? '';
    const senses = childrenOf(entry, 'sense').flatMap(withSubsenses);
    if (sides.is(lang, 'target') && !sides.is(lang, 'source')) return this.#reversed(word.headword, senses);

    const own = this.#traits(entry);
    let label: Label | undefined;
    const drafts = senses.flatMap((sense) => {
      const value = childOf(sense, 'grammatical-info')?.attributes.value;
      if (value) label = parseLabel(value);
      if (value && !label) sides.reading.warn(sense.line, wordMessages.guessedPos(value));
      const found = this.#senses(sense, lang, label);
      const { pos, conjugation } = label ?? {};
      return found.length > 0 ? { ...word, pos, conjugation, senses: found, whole: this.isOurs } : [];
    });
    const first = drafts[0] ?? (this.isOurs ? { ...word, senses: [], whole: true } : undefined);
    if (!first) {
      sides.reading.warn(entry.line, leftOut.noGloss(word.headword, sides.target));
      return [];
    }
    const spellings = this.#spellings(lang);
    const note = childrenOf(entry, 'note').find(
      (note) => !note.attributes.type && childrenOf(note).length === 1,
    );
    this.#take(note);
    const extra = this.#kept(entry, ATTRIBUTES.entry, {
      [KEPT.forms]: forms.flatMap((form) => (form === main || form === kana ? [] : serialise(form))).join(''),
      [KEPT.lang]: lang === sides.source ? '' : lang,
      ...own.extra,
    });
    const fields = compact({
      spellings,
      note: this.#text(childOf(note)) || undefined,
      examples: this.#examples,
    });
    return [{ ...own, ...fields, ...compact(first), extra }, ...drafts.slice(1)];
  }

  /** The file's headwords are in the ruleset's target language, so its glosses are the words. */
  #reversed(translation: string, senses: readonly Element[]): Draft[] {
    return senses.flatMap((sense) => {
      const pos = parseLabel(childOf(sense, 'grammatical-info')?.attributes.value ?? '')?.pos;
      return childrenOf(sense, 'gloss')
        .filter((gloss) => this.sides.is(gloss.attributes.lang, 'source') && this.#text(gloss))
        .map((gloss) => ({ line: gloss.line, headword: this.#text(gloss), pos, senses: [{ translation }] }));
    });
  }

  #senses(sense: Element, lang: string, label: Label | undefined): Partial<Sense>[] {
    const glosses = childrenOf(sense, 'gloss').filter(
      (gloss) => this.sides.is(gloss.attributes.lang, 'target') && (this.isOurs || this.#text(gloss)),
    );
    const definition = this.#in('target', childrenOf(childOf(sense, 'definition'), 'form'));
    const translations = glosses.map((gloss) => this.#text(this.#take(gloss)));
    if (glosses.length === 0 && this.#text(definition)) translations.push(this.#text(definition));
    for (const example of childrenOf(sense, 'example')) this.#addExample(example, lang);
    const grammar = this.#take(childOf(sense, 'grammatical-info'));
    const isUsual =
      !grammar || serialise(grammar) === serialise(element(grammar.name, { value: label?.pos }));
    const [own] = this.#traits(sense).senses;
    const extra = this.#kept(sense, ATTRIBUTES.sense, {
      [KEPT.grammar]: isUsual ? '' : serialise(grammar),
      ...own?.extra,
    });
    return translations.map((translation, index) =>
      compact({ frame: label?.frame, ...own, translation, extra: index === 0 ? extra : undefined }),
    );
  }

  #addExample(node: Element, lang: string): void {
    const translations = childrenOf(node, 'translation').flatMap((translation) =>
      childrenOf(translation, 'form'),
    );
    const example = {
      source: this.#text(childOf(node, 'form')),
      translation: this.#text(this.#in('target', translations)),
    };
    if (!childOf(node, 'form')) return;
    this.#examples.push(example);
    this.#takeIfPlain(node, exampleXml(example, { source: lang, target: this.sides.target }));
  }

  #spellings(lang: string): string[] {
    return childrenOf(this.entry, 'variant').flatMap((variant) => {
      const spelling = this.#text(childOf(variant, 'form'));
      this.#takeIfPlain(variant, variantXml(spelling, lang));
      return spelling.trim() ? spelling : [];
    });
  }

  #traits(parent: Element): Draft {
    const fields: Fields = {};
    for (const trait of childrenOf(parent, 'trait')) {
      const column = COLUMNS.find((name) => trait.attributes.name === TRAIT_PREFIX + name);
      if (column) fields[column] = this.#take(trait)?.attributes.value;
    }
    return draftOf(fields, parent.line);
  }

  #kept(
    parent: Element,
    attributes: readonly string[],
    more: Record<string, string> = {},
  ): Record<string, string> {
    const rest = childrenOf(parent).filter(
      (child) => !this.#taken.has(child) && !/^(?:sub)?sense$/.test(child.name),
    );
    // LIFT gives no meaning to the order of different elements, and the writer has its own.
    rest.sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
    const pairs = [
      ...attributes.map((name) => [`lift:${name}`, parent.attributes[name] ?? ''] as const),
      [KEPT.elements, rest.map(serialise).join('')] as const,
      ...Object.entries(more),
    ];
    return Object.fromEntries(pairs.filter(([key, value]) => value !== '' || !key.startsWith('lift:')));
  }

  /** An element that says more than its value is kept as well, and is written in place of the value. */
  #takeIfPlain(node: Element, plain: Element): void {
    if (serialise(node) === serialise(plain)) this.#take(node);
  }

  #take(node: Element | undefined): Element | undefined {
    this.#taken.add(node);
    return node;
  }

  #in(side: 'source' | 'target', forms: readonly Element[]): Element | undefined {
    const fitting = forms.filter(({ attributes }) => this.sides.is(attributes.lang, side));
    return (
      fitting.find(({ attributes }) => !/-(?:hira|kana|hrkt|latn|fonipa)\b/i.test(attributes.lang ?? '')) ??
      fitting[0]
    );
  }

  #text(form: Element | undefined): string {
    return (this.isOurs ? rawText : tidyText)(childOf(form, 'text') ?? form);
  }
}

export async function readLift(source: Source, reading: Reading): Promise<void> {
  const sides = new Sides(reading);
  const visit = (entry: Element, [root]: readonly Element[]): void => {
    try {
      const reader = new EntryReader(unindented(entry), sides, root?.attributes.producer === PRODUCER);
      for (const draft of reader.drafts()) reading.drafts.push(draft);
    } catch (error) {
      if (!(error instanceof FieldError)) throw error;
      reading.refuse(entry.line, error.message);
    }
  };
  await readRecords(textOf(source, reading), { format: 'LIFT', roots: ['lift'], records: ['entry'], visit });
  const lang = reading.drafts[0]?.extra?.[KEPT.lang];
  if (lang && !sides.is(lang, 'source')) reading.warn(1, fileMessages.otherLanguage(lang, sides.source));
  sides.settle(lang);
}
