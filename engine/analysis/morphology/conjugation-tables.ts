import { CONJUGATIONS } from '../../lexicon/entry';
import { attempt, cycle, type Report, undeclared } from '../../mistakes';
import type { ConjugationDeclaration } from '../../syntax/declarations/writing';
import type { Place } from '../../text/span';
import type { Ending, Inflection, Paradigm } from './conjugation';
import { type Forms, forms } from './forms';

/** Analysis reads the tables, and generation writes from them. A row may be for one use only. */
export type Use = 'read' | 'written';

interface Table {
  readonly declaration: ConjugationDeclaration;
  readonly endings: Readonly<Record<Use, readonly Ending[]>>;
}

const ANY = '?';
const MOST_ENDINGS = 2_000;

function isLike(word: string, pattern: string): boolean {
  return (
    word.length === pattern.length && pattern.split('').every((unit, at) => unit === ANY || unit === word[at])
  );
}

/** How much of the word a table names; -1 when it is not for the word. */
function closeness({ tail, ends, is }: ConjugationDeclaration, word: string): number {
  if (!word.endsWith(tail)) return -1;
  if (ends.length + is.length === 0) return tail.length;
  let best = is.some((pattern) => isLike(word, pattern)) ? word.length + 1 : -1;
  for (const end of ends) if (word.endsWith(end)) best = Math.max(best, end.length + 0.5);
  return best;
}

/** The `conjugation` tables in force. */
export class Conjugations {
  readonly #named = new Map<string, Table>();
  readonly #byParadigm = new Map<Paradigm | undefined, Table[]>();
  #tails?: Map<string, string[]>;
  readonly #uninflected = new Map<Forms, readonly Ending[]>();

  constructor(declared: ReadonlyMap<string, ConjugationDeclaration>, report: Report) {
    const endingsOf = (declaration: ConjugationDeclaration, use: Use, open: readonly string[]): Ending[] =>
      declaration.endings
        .flatMap(({ text, forms: names, followedBy, holds: held, only = use }): Ending[] => {
          const holds = held.map((name) => name.text);
          if (only !== use) return [];
          if (!followedBy) return [{ text, forms: forms(...names), holds }];
          const next = declared.get(followedBy.text);
          if (!next) throw undeclared(followedBy, 'conjugation', declared.keys());
          if (open.includes(followedBy.text))
            throw cycle(followedBy, 'conjugation', [...open, followedBy.text]);
          return endingsOf(next, use, [...open, followedBy.text]).map((each) => ({
            ...each,
            text: text + each.text,
            holds: [...holds, ...each.holds],
          }));
        })
        .slice(0, MOST_ENDINGS);
    for (const [name, declaration] of declared) {
      const endings = attempt(report, () => ({
        read: endingsOf(declaration, 'read', [name]),
        written: endingsOf(declaration, 'written', [name]),
      }));
      if (!endings) continue;
      const table = { declaration, endings };
      this.#named.set(name, table);
      this.#byParadigm.set(declaration.paradigm, [
        ...(this.#byParadigm.get(declaration.paradigm) ?? []),
        table,
      ]);
    }
  }

  #tableFor(lemma: string, paradigm: Paradigm | undefined, use: Use): Table | undefined {
    let best: Table | undefined;
    let closest = 0;
    for (const table of (paradigm && this.#byParadigm.get(paradigm)) || []) {
      if ((table.declaration.only ?? use) !== use) continue;
      const score = closeness(table.declaration, lemma);
      if (score >= closest) [best, closest] = [table, score];
    }
    return best;
  }

  /** Splits a dictionary form into its stem and the endings that it takes, if a table of the paradigm fits it. */
  inflect(lemma: string, paradigm: Paradigm, use: Use = 'read'): Inflection | undefined {
    const table = this.#tableFor(lemma, paradigm, use);
    return (
      table && {
        stem: lemma.slice(0, lemma.length - table.declaration.tail.length),
        endings: table.endings[use],
      }
    );
  }

  placeOf(lemma: string, paradigm: Paradigm | undefined): Place | undefined {
    return this.#tableFor(lemma, paradigm, 'written')?.declaration.name.place;
  }

  /** The rows of one table, as they are read. */
  endingsOf(name: string): readonly Ending[] {
    return this.#named.get(name)?.endings.read ?? [];
  }

  /** What a dictionary form may end in, when its stem is followed by this character. */
  tailsBefore(next: string): readonly string[] {
    this.#tails ??= this.#indexTails();
    return this.#tails.get(next) ?? this.#tails.get('') ?? [];
  }

  /** A table with an empty ending may be followed by anything. */
  #indexTails(): Map<string, string[]> {
    const tables = CONJUGATIONS.flatMap((paradigm) => this.#byParadigm.get(paradigm) ?? []).filter(
      ({ declaration }) => declaration.tail !== '' && declaration.only !== 'written',
    );
    const tailsOf = (first: string): string[] =>
      tables
        .filter(({ endings }) => endings.read.some(({ text }) => text.charAt(0) === first))
        .map(({ declaration }) => declaration.tail);
    const firsts = new Set(tables.flatMap(({ endings }) => endings.read.map(({ text }) => text.charAt(0))));
    return new Map([...firsts].map((first) => [first, [...new Set([...tailsOf(''), ...tailsOf(first)])]]));
  }

  /** The dictionary form of the copula. */
  get copula(): string {
    return this.#byParadigm.get('copula')?.[0]?.declaration.tail ?? '';
  }

  /** For writing a word that has these forms by itself, and the copula's after it. */
  uninflected(own: Forms): readonly Ending[] {
    const endings = this.#uninflected.get(own) ?? [
      { text: '', forms: own, holds: [] },
      ...(this.inflect(this.copula, 'copula', 'written')?.endings ?? []),
    ];
    this.#uninflected.set(own, endings);
    return endings;
  }
}
