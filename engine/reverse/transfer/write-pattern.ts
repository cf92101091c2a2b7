import type { Phrase } from '../../expression/phrase';
import type { Transformation } from '../../ruleset/rule';
import { BUILT_IN_CONDITIONS } from '../../ruleset/word-kinds';
import type { ElementSyntax, WordConditionsSyntax, WordTestSyntax } from '../../syntax/tree';
import type { ReverseGrammar } from '../grammar';
import { reasons } from '../messages';
import { type Equivalent, featureOf, fits, isSpelt, passed, type Setting } from '../words/equivalents';
import {
  bareDraft,
  COSTS,
  cheapest,
  costing,
  type Derivation,
  type Draft,
  leaf,
  over,
  withDependent,
  withWords,
} from './derivation';
import type { Bound, Match, Taken } from './match-template';
import { literalOf, type ReversedRule } from './template';

/** What writing a pattern needs from the search. */
export interface Below {
  readonly grammar: ReverseGrammar;
  derivations(bound: Bound): readonly Derivation[];
  named(spelling: string | undefined): readonly Equivalent[];
  endingsOf(phrase: Phrase): readonly string[];
  /** Adds what is left of a phrase to a bunsetsu. */
  finish(phrase: Phrase, taken: Taken, derivation: Derivation): Derivation;
}

/** Told of an element that cannot be written, and of the words that were tried for it. */
export type Unwritable = (element: ElementSyntax, tried: readonly Derivation[]) => void;

function bonusOf({ kind, name, negated }: WordTestSyntax): number {
  if (negated || kind === 'function-word') return COSTS.condition.other;
  if (kind !== 'name') return COSTS.condition[kind];
  return BUILT_IN_CONDITIONS.includes(name.text) ? COSTS.condition.other : COSTS.condition.category;
}

/** Less than nothing, by how much the conditions say; undefined when they fail. */
export function closeness(
  conditions: WordConditionsSyntax,
  word: Equivalent,
  setting: Setting,
): number | undefined {
  let sum = 0;
  for (const tests of conditions) {
    const test = passed(tests, word, setting);
    if (!test) return undefined;
    sum += bonusOf(test);
  }
  return sum;
}

function hasCollocate({ word, dependents }: Draft): boolean {
  return Object.entries(word.sense.collocates ?? {}).some(([particle, wanted]) =>
    dependents.some(
      (each) =>
        each.functionWords.includes(particle) &&
        wanted.some((name) => isSpelt(each.word, name) || each.word.categories.includes(name)),
    ),
  );
}

/** Writes the pattern of a rule whose template has matched. */
export class PatternWriter {
  constructor(
    private readonly below: Below,
    private readonly reversed: ReversedRule,
    private readonly match: Match,
    private readonly phrase: Phrase,
    private readonly unwritable?: Unwritable,
  ) {}

  /** One derivation for each word that may head the pattern. */
  write(): Derivation[] {
    const { rule } = this.reversed;
    const { top } = rule.declaration.pattern;
    const cost = (rule.head ? COSTS.addition : COSTS.base) + COSTS.literal * this.match.literals;
    return this.#element(top).map((written) => {
      const own = {
        ...(rule.head ? written : this.#voiced(written)),
        rule,
        phrase: this.phrase,
        variable: undefined,
      };
      return costing(
        costing(own, 'pattern', cost, () => reasons.rule(rule.reference.name)),
        'rule',
        rule.declaration.cost,
        () => reasons.costLine,
      );
    });
  }

  #bound({ variable }: ElementSyntax): Bound | undefined {
    return this.match.variables.find(([name]) => name === variable?.text)?.[1];
  }

  #isMissing(element: ElementSyntax): boolean {
    return this.reversed.whole.has(element.variable?.text ?? '') && !this.#bound(element);
  }

  #element(element: ElementSyntax): Derivation[] {
    const tried = this.#candidates(element);
    let heads = tried.flatMap((each) => this.#conditioned(element, each) ?? []);
    if (heads.length === 0) this.unwritable?.(element, tried);
    for (const dependent of heads.length > 0 ? element.dependents : []) {
      if (this.#isMissing(dependent)) {
        const particle = dependent.functionWords[0]?.alternatives[0]?.text ?? '';
        if (dependent.optional) continue;
        if (!this.below.grammar.omissible.has(particle)) {
          this.unwritable?.(dependent, []);
          return [];
        }
        heads = heads.map((head) =>
          costing(head, 'transformation', COSTS.omitted, () => reasons.omitted(particle)),
        );
        continue;
      }
      const best = cheapest(this.#element(dependent));
      if (!best) return [];
      heads = heads.map((head) => withDependent(head, { ...best, variable: dependent.variable?.text }));
    }
    return heads.map((head) => this.#completed(element, head));
  }

  #candidates(element: ElementSyntax): readonly Derivation[] {
    const bound = this.#bound(element);
    if (bound?.kind === 'word') return this.below.derivations(bound);
    // The bunsetsu of a phrase is written by its own rule, which becomes a child of this one.
    if (bound)
      return this.below.derivations(bound).map((each) => over({ ...each, variable: element.variable?.text }));
    if (this.#isMissing(element)) return [];
    const { phrase } = this;
    const word = this.below.named(literalOf(element)).find((each) => fits(element.conditions, each));
    return word ? [leaf(bareDraft(word, phrase.source.node.index, phrase))] : [];
  }

  /** A particle that a condition asks for is added; an auxiliary must be there already. */
  #conditioned(element: ElementSyntax, candidate: Derivation): Derivation | undefined {
    const { word, dependents } = candidate.draft;
    if (!fits(element.conditions, word)) return undefined;
    let { functionWords } = candidate.draft;
    for (const tests of element.conditions) {
      const [first] = tests;
      const isParticle =
        first?.kind === 'function-word' &&
        !first.negated &&
        this.below.grammar.schema.functionWords.get(first.name.text)?.slot !== 'auxiliary';
      if (isParticle && !tests.some(({ name }) => functionWords.includes(name.text)))
        functionWords = [...functionWords, first.name.text];
    }
    const bound = this.#bound(element);
    const pending =
      bound?.kind === 'word' && bound.phrase === this.phrase ? this.below.endingsOf(this.phrase) : [];
    const setting = {
      functionWords: pending.length > 0 ? [...functionWords, ...pending] : functionWords,
      dependents,
    };
    const amount = closeness(element.conditions, word, setting);
    const features = amount === undefined ? undefined : this.#featureCost(element, word);
    if (amount === undefined || features === undefined) return undefined;
    // A word that the pattern names has been counted among the rule's literals.
    return costing(withWords(candidate, functionWords), 'distance', (bound ? amount : 0) + features, () =>
      reasons.wordFit(word.spelling),
    );
  }

  #featureCost({ variable }: ElementSyntax, word: Equivalent): number | undefined {
    let sum = 0;
    for (const { wanted, text } of this.match.features) {
      if (wanted.variable !== variable?.text) continue;
      const own = featureOf(word, wanted.feature);
      if (text === undefined) {
        if (wanted.texts.length > 0 && !wanted.texts.includes('none')) return undefined;
        if (own !== undefined && own !== 'none') sum += COSTS.unusedFeature;
      } else if (own === text) sum += COSTS.literal;
      else if (wanted.texts.includes(text))
        sum += own === undefined ? COSTS.literal : COSTS.literal + COSTS.fallback;
      else return undefined;
    }
    return sum;
  }

  #completed(element: ElementSyntax, head: Derivation): Derivation {
    let { functionWords } = head.draft;
    for (const { alternatives } of element.functionWords) {
      const isThere = alternatives.some(({ text }) => text === functionWords.at(-1));
      if (!isThere) functionWords = [...functionWords, alternatives[0]?.text ?? ''];
    }
    let result = withWords(head, functionWords);
    if (head.draft.word.sense.collocates && this.#bound(element)?.kind === 'word')
      result = costing(
        result,
        'sense',
        hasCollocate(head.draft) ? COSTS.collocation : COSTS.noCollocate,
        () => reasons.collocates,
      );
    const isTop = element === this.reversed.rule.declaration.pattern.top;
    for (const { phrase, taken, variable } of this.match.inner) {
      if (variable === undefined ? isTop : variable === element.variable?.text)
        result = this.below.finish(phrase, taken, result);
    }
    return result;
  }

  /** The voices that the tables gave the phrase change the particles of the pattern. */
  #voiced(written: Derivation): Derivation {
    let result = written;
    for (const ending of this.reversed.template.from ? [] : this.below.endingsOf(this.phrase)) {
      const { draft } = result;
      const transformation = this.below.grammar.voices
        .get(ending)
        ?.find(({ when }) => fits(when, draft.word));
      if (!transformation) continue;
      const dependents = draft.dependents.map((dependent) => withParticles(dependent, transformation));
      result = {
        ...result,
        draft: { ...draft, dependents },
        transformations: [...result.transformations, transformation],
      };
    }
    return result;
  }
}

export function withParticles(draft: Draft, { particles }: Transformation): Draft {
  const change = particles.find(({ from }) => from.includes(draft.functionWords.at(-1) ?? ''));
  if (!change) return draft;
  return {
    ...draft,
    functionWords: [
      ...draft.functionWords.slice(0, -1),
      ...change.to.slice(0, 1).filter((name) => name !== 'none'),
    ],
  };
}
