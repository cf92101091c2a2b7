import type { Inflection } from '../../analysis/morphology/conjugation';
import { FORM, forms } from '../../analysis/morphology/forms';
import type { Run } from '../../expression/run';
import type { Transformation } from '../../ruleset/rule';
import type { WordChange } from '../../syntax/declarations/writing';
import type { ReverseGrammar } from '../grammar';
import type { Draft } from '../transfer/derivation';
import { withParticles } from '../transfer/write-pattern';
import { type Equivalent, fits } from '../words/equivalents';

export interface WrittenBunsetsu {
  readonly draft: Draft;
  readonly text: string;
  readonly slips: readonly string[];
  /** The index of the bunsetsu that it depends on, or -1. */
  head: number;
}

/** A word that does not conjugate takes the endings of the copula where it must. */
export function inflectionOf(
  { analysis: { conjugations }, writing }: ReverseGrammar,
  { spelling, entry, pos }: Equivalent,
): Inflection {
  const paradigm = pos === 'copula' ? 'copula' : entry?.entry.conjugation;
  const unlisted = entry ? undefined : writing.unlisted.get(pos);
  const inflection = unlisted
    ? conjugations.inflect(spelling + unlisted.text, unlisted.paradigm, 'written')
    : paradigm && conjugations.inflect(spelling, paradigm, 'written');
  if (inflection) return inflection;
  const isNominal = !['adverb', 'conjunction', 'interjection', 'determiner'].includes(pos);
  return {
    stem:
      pos === 'number'
        ? spelling.replace(/\d/g, (digit) => writing.digits[Number(digit)] ?? digit)
        : spelling,
    endings: conjugations.uninflected(isNominal ? FORM.noun : forms('adverb', 'noun')),
  };
}

function changed(draft: Draft, change: WordChange): readonly string[] {
  const words = draft.functionWords;
  if (change.kind === 'join') {
    const at = words.findIndex((_, start) =>
      change.from.every((names, ahead) => names.some(({ text }) => text === words[start + ahead])),
    );
    return at < 0
      ? words
      : [
          ...words.slice(0, at),
          ...change.to.map(({ text }) => text),
          ...words.slice(at + change.from.length),
        ];
  }
  const { text } = change.word;
  if (words.includes(text) === (change.kind === 'add') || !fits(change.when, draft.word, draft)) return words;
  if (change.kind === 'drop') return words.filter((word) => word !== text);
  const later = change.before.map((name) => name.text);
  const at = words.findLastIndex((word) => !later.includes(word)) + 1;
  return [...words.slice(0, at), text, ...words.slice(at)];
}

/** Puts a tree of bunsetsu in order, each after its dependents, and conjugates them. */
export class TreeWriter {
  readonly written: WrittenBunsetsu[] = [];
  readonly #changes: readonly WordChange[];
  #opening = '';

  constructor(
    private readonly run: Run,
    private readonly grammar: ReverseGrammar,
    style: string | undefined,
  ) {
    const { writing } = grammar;
    this.#changes = [...(writing.styles.get(style ?? writing.defaultStyle ?? '') ?? []), ...writing.changes];
  }

  write(given: Draft): WrittenBunsetsu {
    const { grammar } = this;
    let draft = grammar.shifts.reduce((each, transformation) => this.#shifted(each, transformation), given);
    for (const change of this.#changes) {
      const functionWords = changed(draft, change);
      if (functionWords === draft.functionWords) continue;
      draft = { ...draft, functionWords };
      this.run.record(
        'order',
        { name: change.kind, kind: 'order', place: change.place },
        draft.token,
        [],
        [draft.word.spelling, ...functionWords].join('+'),
      );
    }
    for (const name of draft.functionWords) this.#opening += grammar.writing.openers.get(name) ?? '';
    const below = this.#inOrder(draft).map((dependent) => this.write(dependent));
    const isPrefix = (name: string): boolean => grammar.schema.functionWords.get(name)?.slot === 'prefix';
    const { text, slips } = grammar.connections.write(
      inflectionOf(grammar, draft.word),
      draft.functionWords.filter((name) => !isPrefix(name)),
    );
    const bunsetsu = {
      draft,
      text: this.#opening + draft.functionWords.filter(isPrefix).join('') + text,
      slips,
      head: -1,
    };
    this.#opening = '';
    for (const dependent of below) dependent.head = this.written.length;
    this.written.push(bunsetsu);
    const place = grammar.analysis.conjugations.placeOf(
      draft.word.spelling,
      draft.word.entry?.entry.conjugation,
    );
    this.run.record(
      'spelling',
      place && { name: 'conjugation', kind: 'spelling', place },
      draft.token,
      [],
      bunsetsu.text,
    );
    return bunsetsu;
  }

  #inOrder(head: Draft): readonly Draft[] {
    const { dependents } = head;
    if (dependents.length < 2) return dependents;
    const lines = this.grammar.writing.dependents.filter((line) => fits(line.head, head.word, head));
    const others = lines.findIndex(({ when }) => when.length === 0);
    const ranked = dependents.map((draft) => {
      const rank = lines.findLastIndex(({ when }) => when.length > 0 && fits(when, draft.word, draft));
      return { draft, rank: rank < 0 ? others : rank };
    });
    return ranked.sort((a, b) => a.rank - b.rank).map(({ draft }) => draft);
  }

  /** A transformation with no voice changes the particle of the first dependent that it suits, or leaves that one out. */
  #shifted(draft: Draft, transformation: Transformation): Draft {
    const { when, phrase, particles, omit, reference } = transformation;
    const takes = (name = ''): boolean =>
      omit.includes(name) || particles.some(({ from }) => from.includes(name));
    const found = draft.dependents.find((each) => takes(each.functionWords.at(-1)));
    if (!found || !fits(phrase, found.word, found) || !fits(when, draft.word, draft)) return draft;
    const isOmitted = omit.includes(found.functionWords.at(-1) ?? '');
    this.run.fired.add(reference);
    this.run.record('order', reference, found.token, []);
    const dependents = draft.dependents.flatMap((each) =>
      each !== found ? [each] : isOmitted ? [] : [withParticles(each, transformation)],
    );
    return { ...draft, dependents };
  }
}
