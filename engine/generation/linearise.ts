import { GLOSS_FIELD, type Item, itemsOf, type Phrase, type Word } from '../expression/phrase';
import type { Run } from '../expression/run';
import { plainWord } from '../expression/word';
import { remembered } from '../remember';
import { FLAG, type PhraseClass } from '../ruleset/classes';
import { classListing } from '../ruleset/morphology';
import { inflect } from './inflect';
import { type Part, type PlannedItem, type PlannedLine, planOf, type Requested } from './plan';

/** A word of the translation, before spelling joins it to the others. */
export interface Written {
  readonly text: string;
  readonly word: Word;
  readonly phrase: Phrase;
}

const NO_REQUEST: readonly string[] = [];

/** The fields that requests read and set. */
const choicesOf = remembered(({ fields }: PhraseClass) =>
  [...fields.values()].flatMap(({ name, type }) => (type.kind === 'choice' ? { name, type } : [])),
);

function valuesOf({ phraseClass, fields }: Phrase, into: string[]): void {
  if (!phraseClass) return;
  for (const { name, type } of choicesOf(phraseClass)) {
    const value = type !== FLAG && (fields.get(name) ?? type.initial);
    if (typeof value === 'string') into.push(value);
  }
}

/** A requested value sets each field that has it, and a flag's name sets the flag. */
function impose(run: Run, phrase: Phrase, request: readonly string[]): void {
  if (!phrase.phraseClass) return;
  for (const { name, type } of choicesOf(phrase.phraseClass)) {
    const value =
      type === FLAG ? request.includes(name) && 'yes' : request.find((one) => type.values.includes(one));
    if (!value) continue;
    phrase.fields.set(name, value);
    run.changed(phrase);
  }
}

class Lineariser {
  readonly written: Written[] = [];

  /** A trial leaves no step in the trace. */
  constructor(
    private readonly run: Run,
    private readonly isTrial: boolean,
  ) {}

  phrase(phrase: Phrase): void {
    for (const unplaced of phrase.unplaced) this.phrase(unplaced);
    if (phrase.phraseClass) this.#part(phrase, planOf(phrase.phraseClass), NO_REQUEST);
    else for (const item of itemsOf(phrase.fields.get(GLOSS_FIELD))) this.#write(phrase, item, NO_REQUEST);
  }

  #part(phrase: Phrase, part: Part | undefined, given: readonly string[]): void {
    const { run } = this;
    const line = part?.lineFor(run, phrase);
    if (!part || !line) return;
    const start = this.written.length;
    run.enter(part.name || (phrase.phraseClass?.name ?? ''));
    if (line.asSource) this.#inSourceOrder(phrase, line.items, given);
    else for (const item of line.items) this.#item(phrase, item, given);
    run.leave();
    if (run.steps && !this.isTrial) this.#record(phrase, line, part.name, start);
  }

  /** Each member of a list, and each other item, goes where the first of its words stood in the source. */
  #inSourceOrder(phrase: Phrase, items: readonly PlannedItem[], given: readonly string[]): void {
    const start = this.written.length;
    const runs: Written[][] = [];
    const endRun = (): void => void runs.push(this.written.splice(start));
    for (const item of items) {
      this.#item(phrase, item, given, endRun);
      endRun();
    }
    const position = (words: Written[]): number => Math.min(...words.map(({ word }) => word.bunsetsu));
    const ordered = runs.filter(({ length }) => length > 0).sort((a, b) => position(a) - position(b));
    this.written.push(...ordered.flat());
  }

  #record({ source, id, phraseClass }: Phrase, { place }: PlannedLine, part: string, start: number): void {
    const words = this.written.slice(start).map(({ text }) => text);
    if (part && words.length === 0) return;
    const name = `${phraseClass?.name}${part && `.${part}`}`;
    this.run.record('order', { name, kind: 'order', place }, source.node.index, [], words.join(' '), id);
  }

  #item(phrase: Phrase, item: PlannedItem, given: readonly string[], afterEach?: () => void): void {
    const { part, read } = item;
    if (part) {
      this.#part(phrase, part, this.#request(phrase, item, given));
      return;
    }
    const value = read ? read(this.run, phrase) : this.#literal(phrase, item);
    if (value === undefined) return;
    const request = this.#request(phrase, item, given);
    for (const one of itemsOf(value)) {
      this.#write(phrase, one, request);
      afterEach?.();
    }
  }

  #literal(phrase: Phrase, { request, text = '' }: PlannedItem): Word {
    const wordClass = request.length > 0 ? classListing(this.run.ruleset.schema, text) : undefined;
    return plainWord(text, phrase.source.node.index, wordClass);
  }

  #write(phrase: Phrase, item: Item, request: readonly string[]): void {
    if (typeof item === 'string') return;
    if (item.kind === 'word') {
      const text = inflect(item, request);
      if (text !== '') this.written.push({ text, word: item, phrase });
      return;
    }
    if (request.length > 0) impose(this.run, item, request);
    this.phrase(item);
  }

  #request(phrase: Phrase, { request }: PlannedItem, given: readonly string[]): readonly string[] {
    if (request.length === 0) return NO_REQUEST;
    const values: string[] = [];
    for (const path of request) {
      if (path === '*') values.push(...given);
      else this.#requested(phrase, path, values);
    }
    return values;
  }

  #requested(phrase: Phrase, { name, isValue, read }: Requested, into: string[]): void {
    if (isValue) into.push(name);
    for (const item of itemsOf(read(this.run, phrase))) {
      if (typeof item === 'string') into.push(item === 'yes' ? name : item);
      else if (item.kind === 'word') into.push(item.text);
      else valuesOf(item, into);
    }
  }
}

export function linearise(run: Run, root: Phrase): Written[] {
  const lineariser = new Lineariser(run, false);
  lineariser.phrase(root);
  return lineariser.written;
}

/** For `length(…)`: how many words a phrase would come out as. */
export function measure(run: Run, phrase: Phrase): number {
  const trial = new Lineariser(run, true);
  trial.phrase(phrase);
  return trial.written.reduce((count, { text }) => count + text.split(' ').length, 0);
}
