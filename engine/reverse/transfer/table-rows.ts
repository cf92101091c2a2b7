import { LIMITS } from '../../limits';
import { Mistake } from '../../mistakes';
import type { PhraseClass } from '../../ruleset/classes';
import type { Table } from '../../ruleset/rule';
import { actionKey } from '../../ruleset/schema';
import type { ActionSyntax, ExpressionSyntax, RowSyntax } from '../../syntax/tree';
import type { Place } from '../../text/span';
import { obstacles } from '../messages';
import { irreversible } from './template';

/** What a field holds after a row has run, in terms of what the fields held before. */
export type Outcome =
  | { readonly kind: 'earlier'; readonly field: string }
  | { readonly kind: 'literal'; readonly texts: readonly string[] }
  | { readonly kind: 'empty' }
  | { readonly kind: 'phrase'; readonly className: string; readonly fields: Map<string, Outcome> }
  /** A list with one more phrase. */
  | { readonly kind: 'added'; readonly phrase: Outcome };

/** A row of a function-word table, ready to be undone on phrases of one class. */
export interface ReversedRow {
  readonly table: Table;
  readonly row: RowSyntax;
  readonly className: string;
  readonly outcomes: ReadonlyMap<string, Outcome>;
  /** How many words and values it leaves to be seen. */
  readonly signs: number;
  /** It moves the phrase's own fields into a new phrase, as "want" does with "go". */
  readonly descends: boolean;
}

const EMPTY = ['none', 'no', 'omitted', 'gap'];

function within(outcome: Outcome): Outcome[] {
  if (outcome.kind === 'added') return within(outcome.phrase);
  return outcome.kind === 'phrase' ? [...outcome.fields.values()].flatMap(within) : [outcome];
}

/** Runs a row's actions on no phrase in particular. Of an action that it calls, the last row is taken. */
class Rehearsal {
  readonly outcomes = new Map<string, Outcome>();

  constructor(
    private readonly table: Table,
    private readonly phraseClass: PhraseClass,
    private readonly actions: ReadonlyMap<string, Table>,
  ) {}

  #refuse(place: Place, obstacle: string): Error {
    return irreversible(place, this.table.reference.name, obstacle);
  }

  run(actions: readonly ActionSyntax[], depth = 0): void {
    for (const action of actions) {
      if (action.kind !== 'do') {
        this.#change(action);
        continue;
      }
      const usual = this.actions.get(actionKey(action.action.text, this.phraseClass.name))?.rows.at(-1);
      if (depth > LIMITS.nesting) throw this.#refuse(action.action.place, obstacles.endlessActions);
      if (usual && !usual.when) this.run(usual.actions, depth + 1);
    }
  }

  #change({ kind, target, value }: ActionSyntax & { kind: 'set' | 'add' }): void {
    const [{ name }, inner, further] = target;
    const outcome = this.#outcomeOf(value);
    const owner = this.outcomes.get(name.text);
    if (!inner) this.outcomes.set(name.text, kind === 'add' ? { kind: 'added', phrase: outcome } : outcome);
    else if (owner?.kind === 'phrase' && !further) owner.fields.set(inner.name.text, outcome);
    else throw this.#refuse(name.place, obstacles.insideField(name.text));
  }

  #outcomeOf(value: ExpressionSyntax): Outcome {
    if (value.kind === 'text') return { kind: 'literal', texts: [value.text.text] };
    if (value.kind === 'or') {
      const all = value.alternatives.map((each) => this.#outcomeOf(each));
      const texts = all.flatMap((each) => (each.kind === 'literal' ? each.texts : []));
      return all[0]?.kind === 'literal' ? { kind: 'literal', texts } : (all[0] ?? { kind: 'empty' });
    }
    if (value.kind === 'construction') {
      const fields = new Map(value.fields.map((each) => [each.field.text, this.#outcomeOf(each.value)]));
      return { kind: 'phrase', className: value.className.text, fields };
    }
    const [{ name }, member] = value.path;
    const known = this.outcomes.get(name.text);
    if (member) {
      const inner = known?.kind === 'phrase' && known.fields.get(member.name.text);
      if (inner) return inner;
      throw this.#refuse(name.place, obstacles.partOfField(member.name.text, name.text));
    }
    if (this.phraseClass.fields.has(name.text)) return known ?? { kind: 'earlier', field: name.text };
    return EMPTY.includes(name.text) ? { kind: 'empty' } : { kind: 'literal', texts: [name.text] };
  }
}

/** The rows that can be undone. Throws a Mistake that says why, if there is none. */
export function reverseTable(
  table: Table,
  classes: ReadonlyMap<string, PhraseClass>,
  actions: ReadonlyMap<string, Table>,
): ReversedRow[] {
  const rows: ReversedRow[] = [];
  let firstMistake: Mistake | undefined;
  for (const phraseClass of (table.classes ?? []).flatMap((name) => classes.get(name) ?? [])) {
    for (const row of table.rows) {
      const rehearsal = new Rehearsal(table, phraseClass, actions);
      try {
        rehearsal.run(row.actions);
      } catch (thrown) {
        if (!(thrown instanceof Mistake)) throw thrown;
        firstMistake ??= thrown;
        continue;
      }
      const { outcomes } = rehearsal;
      const signs = [...outcomes.values()].flatMap(within).filter(({ kind }) => kind === 'literal').length;
      const descends = [...outcomes.values()].some(
        (outcome) => outcome.kind === 'phrase' && within(outcome).some(({ kind }) => kind === 'earlier'),
      );
      if (signs > 0) rows.push({ table, row, className: phraseClass.name, outcomes, signs, descends });
    }
  }
  if (rows.length > 0) return rows;
  const { name, place } = table.reference;
  throw firstMistake ?? irreversible(place, name, obstacles.tableWithoutSign);
}
