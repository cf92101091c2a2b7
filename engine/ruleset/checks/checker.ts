import type { Term } from '../../locale/terms';
import { Mistake, mistake, type Report, spelledOut, undeclared } from '../../mistakes';
import { slips } from '../../syntax/messages';
import type { Name, WordConditionsSyntax } from '../../syntax/tree';
import type { PhraseClass, Type } from '../classes';
import type { Schema } from '../schema';
import { BUILT_IN_CONDITIONS } from '../word-kinds';
import { namesWrittenAs } from './function-word-names';

/** A name whose meaning only the types tell: a member of the class `owner`. A named condition counts as a field. */
export interface Use {
  readonly kind: 'field' | 'part' | 'action';
  readonly name: Name;
  readonly owner: string;
}

/** Resolves the names in one declaration. A name that is not declared throws a Mistake. */
export class Checker {
  readonly uses: Use[] = [];

  constructor(
    readonly schema: Schema,
    readonly report: Report,
  ) {}

  use(kind: Use['kind'], name: Name, owner: string): void {
    this.uses.push({ kind, name, owner });
  }

  phraseClass(name: Name): PhraseClass {
    return this.#resolve('class', name, this.schema.classes);
  }

  /** Returns the names of the words. */
  functionWords(names: readonly Name[]): string[] {
    const { functionWords, variants } = this.schema;
    for (const name of names) {
      const meant = functionWords.has(name.text) ? undefined : namesWrittenAs(variants, name.text);
      if (meant?.length) throw spelledOut(name, meant);
      this.#resolve('function word', name, functionWords);
    }
    return names.map(({ text }) => text);
  }

  wordConditions(conditions: WordConditionsSyntax): void {
    const { categories, frames } = this.schema;
    for (const test of conditions.flat()) {
      if (test.kind === 'function-word') this.functionWords([test.name]);
      else if (test.kind === 'name' && !BUILT_IN_CONDITIONS.includes(test.name.text)) {
        if (test.name.text === 'or' || test.name.text === 'and')
          throw mistake(test.name.place, 'syntax', slips.alternatives, test.name.text === 'or' ? '|' : '');
        this.#resolve('category', test.name, categories, BUILT_IN_CONDITIONS);
      } else if (test.kind === 'feature' && test.name.text === 'frame' && test.value.text !== '*') {
        this.#resolve('frame', test.value, frames);
      }
    }
  }

  /**
   * For actions that name no class: the classes that have `field` and for which `check` passes.
   * When there is none, the first mistake is thrown.
   */
  classesWhere(field: Name, check: (type: Type) => void): string[] {
    const all = [...this.schema.classes.values()];
    const candidates = all.filter(({ fields }) => fields.has(field.text));
    if (candidates.length === 0) {
      throw undeclared(
        field,
        'field',
        all.flatMap(({ fields }) => [...fields.keys()]),
      );
    }
    const mistakes: Mistake[] = [];
    const passing = candidates.filter(({ name }) => {
      const used = this.uses.length;
      try {
        check(phraseOf(name));
        return true;
      } catch (thrown) {
        if (!(thrown instanceof Mistake)) throw thrown;
        mistakes.push(thrown);
        this.uses.length = used;
        return false;
      }
    });
    if (passing.length === 0) throw mistakes[0];
    return passing.map(({ name }) => name);
  }

  #resolve<T>(kind: Term, name: Name, known: ReadonlyMap<string, T>, builtIn: readonly string[] = []): T {
    const found = known.get(name.text);
    if (!found) throw undeclared(name, kind, [...known.keys(), ...builtIn]);
    return found;
  }
}

export function phraseOf(className: string): Type {
  return { kind: 'phrase', classes: [className], list: false };
}
