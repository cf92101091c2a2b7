import { holds } from '../../expression/conditions';
import { childrenOf, isPhrase, itemsOf, type Phrase, type Value } from '../../expression/phrase';
import type { Run } from '../../expression/run';
import { LIMITS } from '../../limits';
import type { ReverseGrammar } from '../grammar';
import { classNameOf, initialOf, isFilled, textIn } from './fields';
import type { Outcome, ReversedRow } from './table-rows';

/** By phrase, the function words that stand for what was taken out of it, from the word outwards. */
export type Endings = Map<Phrase, readonly string[]>;

/** Works out the phrase that a row would have turned into the one at hand. */
class Undoing {
  readonly #earlier = new Map<string, Value | undefined>();
  readonly #hoisted = new Map<string, Value>();
  /** The phrase that had the head word. */
  source?: Phrase;

  constructor(private readonly grammar: ReverseGrammar) {}

  fieldsBefore({ outcomes }: ReversedRow, phrase: Phrase): Map<string, Value> | undefined {
    for (const [name, outcome] of outcomes) if (!this.#matches(outcome, phrase, name)) return undefined;
    const fields = new Map(phrase.fields);
    for (const [name, { kind }] of outcomes) if (kind !== 'empty') fields.delete(name);
    for (const [name, value] of this.#earlier) if (value !== undefined) fields.set(name, value);
    for (const [name, value] of this.#hoisted) {
      if (Array.isArray(value)) fields.set(name, [...value, ...itemsOf(fields.get(name))]);
      else if (isFilled({ ...phrase, fields }, name)) return undefined;
      else fields.set(name, value);
    }
    return fields;
  }

  #matches(outcome: Outcome, phrase: Phrase, name: string): boolean {
    const value = phrase.fields.get(name);
    switch (outcome.kind) {
      case 'empty':
        return !isFilled(phrase, name);
      case 'literal':
        return outcome.texts.includes(textIn(phrase, name) ?? initialOf(phrase, name) ?? '');
      case 'earlier':
        if (outcome.field === phrase.phraseClass?.headField) this.source = phrase;
        this.#earlier.set(outcome.field, value);
        return true;
      case 'phrase':
        return isPhrase(value) && this.#matchesPhrase(outcome, value);
      case 'added': {
        const added = outcome.phrase;
        const found = itemsOf(value).find(
          (item) => isPhrase(item) && added.kind === 'phrase' && this.#matchesPhrase(added, item),
        );
        const others = itemsOf(value).filter((item) => item !== found);
        if (found) this.#earlier.set(name, others.length > 0 ? others : undefined);
        return found !== undefined;
      }
    }
  }

  #matchesPhrase({ className, fields }: Outcome & { kind: 'phrase' }, phrase: Phrase): boolean {
    if (phrase.phraseClass?.name !== className) return false;
    const ignored = this.grammar.reading.ignored.get(className);
    for (const [name, outcome] of fields)
      if (!(outcome.kind === 'literal' && ignored?.has(name)) && !this.#matches(outcome, phrase, name))
        return false;
    const rest = [...phrase.fields].filter(
      ([name]) => !fields.has(name) && !ignored?.has(name) && isFilled(phrase, name),
    );
    if (this.source !== phrase) return rest.length === 0;
    for (const [name, value] of rest) this.#hoisted.set(name, value);
    return true;
  }
}

/** Takes a row's signs out of the phrase, if it has them and the row's condition then holds. */
function undo(run: Run, grammar: ReverseGrammar, reversed: ReversedRow, phrase: Phrase): boolean {
  for (const [name, { kind }] of reversed.outcomes)
    if (kind !== 'empty' && kind !== 'earlier' && !phrase.fields.has(name) && !initialOf(phrase, name))
      return false;
  const undoing = new Undoing(grammar);
  const fields = undoing.fieldsBefore(reversed, phrase);
  const { source } = undoing.source ?? phrase;
  const { table, row } = reversed;
  if (!fields || (row.when && !holds(run, { ...phrase, fields, source }, row.when))) return false;
  const { node } = phrase.source;
  Object.assign(phrase, { fields, source });
  run.changed(phrase);
  run.fired.add(table.reference);
  run.record('function-words', { ...table.reference, place: row.place }, node.index, [
    node.bunsetsu.word.span,
  ]);
  return true;
}

function endingsOf(run: Run, grammar: ReverseGrammar, phrase: Phrase): string[] {
  const rows = grammar.rows.get(classNameOf(phrase)) ?? [];
  const wordsOf = ({ table }: ReversedRow): string[] => table.words.flatMap((names) => names[0] ?? []);
  const rank = (words: readonly string[]): number => grammar.writing.rank(words[0] ?? '');
  let endings: string[] = [];
  for (let level = 0; level < LIMITS.nesting; level++) {
    const found = rows.filter((row) => !row.descends && undo(run, grammar, row, phrase)).map(wordsOf);
    endings = [...found.sort((a, b) => rank(a) - rank(b)).flat(), ...endings];
    const governing = rows.find((row) => row.descends && undo(run, grammar, row, phrase));
    if (!governing) break;
    endings = [...wordsOf(governing), ...endings];
  }
  return endings;
}

/** Runs the function-word tables backwards over a tree, from the outermost verb of each phrase inwards. */
export function undoTables(
  run: Run,
  grammar: ReverseGrammar,
  phrase: Phrase,
  endings: Endings = new Map(),
): Endings {
  if (endings.has(phrase)) return endings;
  endings.set(phrase, endingsOf(run, grammar, phrase));
  for (const child of childrenOf(phrase)) undoTables(run, grammar, child, endings);
  return endings;
}
