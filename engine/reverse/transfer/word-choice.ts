import type { Word } from '../../expression/phrase';
import type { Choice } from '../../trace/trace';
import { losses, reasons } from '../messages';
import type { Lexeme } from '../parsing/constituent';
import { type Equivalent, neighboursOf } from '../words/equivalents';
import type { Token } from '../words/scanner';
import type { Vocabulary } from '../words/vocabulary';
import { bareDraft, byTotal, costing, type Derivation, leaf } from './derivation';
import type { BoundWord } from './match-template';

const MOST_SENSES = 8;
const SENSE_MARGIN = 12;

/** All that a word may become, the cheapest first. */
export interface Offer {
  readonly bound: BoundWord;
  readonly equivalents: readonly Equivalent[];
}

/** Weighs the equivalents of the words of one sentence, by their neighbours and by what the user has chosen. */
export class WordChoice {
  /** By token. */
  readonly offered: (Offer | undefined)[] = [];
  readonly #known = new Map<Word, readonly Derivation[]>();

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly tokens: readonly Token[],
    /** By token, the word that the parser read there. */
    private readonly lexemes: readonly (Lexeme | undefined)[],
    private readonly choices: readonly Choice[],
  ) {}

  /** Those that are worth offering to the rules, the cheapest first. */
  derivations(bound: BoundWord): readonly Derivation[] {
    const found = this.#known.get(bound.word) ?? this.#choose(bound);
    this.#known.set(bound.word, found);
    return found;
  }

  #choose(bound: BoundWord): readonly Derivation[] {
    const at = bound.word.bunsetsu;
    const equivalents = this.#equivalentsOf(bound);
    const around = equivalents.some(({ beside }) => beside) ? this.#around(at) : [];
    const all = equivalents.map((equivalent) => weighed(bound, equivalent, around)).sort(byTotal);
    this.offered[at] ??= { bound, equivalents: all.map(({ draft }) => draft.word) };
    const choice = this.choices.find(({ start }) => start === this.tokens[at]?.span.start);
    const chosen = all.filter(
      ({ draft: { word } }) => choice && word.entry?.key === choice.entry && word.senseIndex === choice.sense,
    );
    if (chosen.length > 0) return chosen;
    const dearest = (all[0]?.total ?? 0) + SENSE_MARGIN;
    return all.filter(({ total }, rank) => rank < MOST_SENSES && total < dearest);
  }

  /** An adjustment may have changed the word since it was read, so it is looked up again. */
  #equivalentsOf({ word, shelf }: BoundWord): readonly Equivalent[] {
    const listed = word.echo ? undefined : this.vocabulary.lexeme(shelf, word.text);
    if (listed && listed.equivalents.length > 0) return listed.equivalents;
    const read = this.lexemes[word.bunsetsu];
    return read?.text === word.text && read.echo ? read.equivalents : [];
  }

  /** A word near the token counts by its form as well as its lemma. */
  #around(at: number): string[] {
    const spellings = this.tokens.map((token) => token.spellings[0]);
    const lemmas = this.lexemes.map((lexeme) => lexeme?.text);
    return [...neighboursOf(spellings, lemmas, at), ...neighboursOf(spellings, [], at)];
  }
}

function weighed({ word, phrase }: BoundWord, equivalent: Equivalent, around: readonly string[]): Derivation {
  const beside = equivalent.beside?.filter(({ words }) => words.some((each) => around.includes(each))) ?? [];
  const amount = Math.min(equivalent.cost, ...beside.map(({ cost }) => cost));
  const token = word.bunsetsu;
  const derivation = costing(leaf(bareDraft(equivalent, token, phrase)), 'sense', amount, () =>
    reasons.sense(word.text, equivalent.spelling),
  );
  if (equivalent.echo !== 'unknown') return derivation;
  return { ...derivation, losses: [{ kind: 'unknown-word', token, message: losses.unknownWord(word.text) }] };
}
