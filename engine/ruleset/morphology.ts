import { attempt, type Report, undeclared } from '../mistakes';
import type { Declaration, FormSyntax, SpellingLine, WordDeclaration } from '../syntax/tree';
import type { Place } from '../text/span';
import { inForce, type Layered, ofKind } from './layering';

export interface SuffixChange {
  /** Sets of letters that must come before `from`, and stay. */
  readonly after: readonly (readonly string[])[];
  readonly from: string;
  readonly to: string;
}

export interface Form {
  readonly name: string;
  /** The form applies when all the values of any one list are requested. */
  readonly when: readonly (readonly string[])[];
  readonly like?: Form;
  readonly changes: readonly SuffixChange[];
}

export interface WordClass {
  readonly name: string;
  readonly place: Place;
  readonly help: string;
  readonly inflect: 'first' | 'last';
  /** What dictionaries put before such a word, and is no part of its lemma. */
  readonly cited: readonly string[];
  readonly forms: readonly Form[];
  /** By word, its irregular forms and other features. */
  readonly listed: ReadonlyMap<string, ReadonlyMap<string, string>>;
}

export interface Morphology {
  readonly wordClasses: ReadonlyMap<string, WordClass>;
  /** The nearest layer's lines first. */
  readonly spelling: readonly SpellingLine[];
}

type Letters = ReadonlyMap<string, readonly string[]>;

/** `like` may name any other form, so long as the chain ends. */
function buildForm(syntax: FormSyntax, all: readonly FormSyntax[], letters: Letters): Form {
  const others = all.filter((other) => other !== syntax);
  const model = others.find((other) => other.name.text === syntax.like?.text);
  if (syntax.like && !model) {
    throw undeclared(
      syntax.like,
      'form',
      others.map(({ name }) => name.text),
    );
  }
  return {
    name: syntax.name.text,
    when: syntax.when.map((values) => values.map(({ text }) => text)),
    like: model && buildForm(model, others, letters),
    changes: syntax.changes.map(({ after, from, to }) => ({
      from,
      to,
      after: after.map((name) => {
        const members = letters.get(name.text);
        if (!members) throw undeclared(name, 'letter set', letters.keys());
        return members;
      }),
    })),
  };
}

function buildWordClass(
  { name, help, inflect, cited, forms }: WordDeclaration,
  letters: Letters,
  report: Report,
): Omit<WordClass, 'listed'> & { listed: Map<string, Map<string, string>> } {
  const built = forms.flatMap((form) => attempt(report, () => buildForm(form, forms, letters)) ?? []);
  return { name: name.text, place: name.place, help, inflect, cited, forms: built, listed: new Map() };
}

export function buildMorphology(all: readonly Layered<Declaration>[], report: Report): Morphology {
  const letters: Letters = new Map(
    inForce(ofKind(all, 'letters'), ({ name }) => ({ what: 'letter set', name }), report).map(
      ({ declaration }) => [declaration.name.text, declaration.letters],
    ),
  );
  const wordClasses = new Map(
    inForce(ofKind(all, 'word'), ({ name }) => ({ what: 'word class', name }), report).map(
      ({ declaration }) => [declaration.name.text, buildWordClass(declaration, letters, report)],
    ),
  );
  for (const { wordClass, columns, rows } of ofKind(all, 'words').map(({ declaration }) => declaration)) {
    const listed = wordClasses.get(wordClass.text)?.listed;
    if (!listed) {
      report(undeclared(wordClass, 'word class', wordClasses.keys()).problem);
      continue;
    }
    for (const { word, cells } of rows) {
      const features = listed.get(word) ?? new Map<string, string>();
      listed.set(word, features);
      for (const [index, column] of columns.entries()) {
        const cell = cells[index];
        if (cell !== undefined) features.set(column.text, cell);
      }
    }
  }
  const spelling = ofKind(all, 'spelling')
    .sort((a, b) => b.layer - a.layer)
    .flatMap(({ declaration }) => declaration.lines);
  return { wordClasses, spelling };
}

/** The class of a literal that an order line inflects: the first that lists it. */
export function classListing({ wordClasses }: Morphology, word: string): WordClass | undefined {
  for (const wordClass of wordClasses.values()) if (wordClass.listed.has(word)) return wordClass;
  return undefined;
}
