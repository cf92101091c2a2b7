import { isPhrase, itemsOf, type Phrase, type Value, type Word } from '../../expression/phrase';
import type { Run } from '../../expression/run';
import type { Rule } from '../../ruleset/rule';
import type { ElementSyntax } from '../../syntax/tree';
import type { ReverseGrammar } from '../grammar';
import { losses, reasons } from '../messages';
import type { Equivalent } from '../words/equivalents';
import { shelfOf } from '../words/supplies';
import type { Vocabulary } from '../words/vocabulary';
import {
  bareDraft,
  byTotal,
  COSTS,
  costing,
  type Derivation,
  leaf,
  losing,
  over,
  withDependent,
  withWords,
} from './derivation';
import { classNameOf, isFilled, textIn } from './fields';
import { type Bound, type Match, type Mismatch, type Taken, TemplateMatcher } from './match-template';
import type { ReversedRule } from './template';
import type { Endings } from './undo-tables';
import type { WordChoice } from './word-choice';
import { type Below, closeness, PatternWriter, type Unwritable } from './write-pattern';

/** Follows one rule through the search, for a question about it. */
export interface Watch {
  readonly rule: string;
  readonly mismatch: Mismatch;
  unwritable(phrase: Phrase, ...details: Parameters<Unwritable>): void;
  wrongHead(phrase: Phrase, element: ElementSyntax, head: Derivation): void;
  lost(loser: Derivation, winner: Derivation): void;
}

interface Addition {
  readonly reversed: ReversedRule;
  readonly taken: Taken;
  readonly derivation: Derivation;
}

/** For each phrase, so many ways with different words are offered to the rules above it. */
const KEPT = 4;

/** The cheapest cover of an expression tree by the templates of rules, found from the root down with a memo. */
export class ReverseSearch implements Below {
  readonly #phrases = new Map<Phrase, Map<string, readonly Derivation[]>>();
  readonly #additions = new Map<Phrase, Map<string, readonly Addition[]>>();

  constructor(
    readonly grammar: ReverseGrammar,
    private readonly vocabulary: Vocabulary,
    private readonly run: Run,
    private readonly endings: Endings,
    private readonly words: WordChoice,
    private readonly watch?: Watch,
  ) {}

  endingsOf(phrase: Phrase): readonly string[] {
    return this.endings.get(phrase) ?? [];
  }

  named(spelling: string | undefined): readonly Equivalent[] {
    return this.vocabulary.named(spelling);
  }

  best(phrase: Phrase): Derivation {
    return this.derivations({ kind: 'phrase', phrase, taken: [] })[0] ?? this.#gloss(phrase, []);
  }

  derivations(bound: Bound): readonly Derivation[] {
    if (bound.kind === 'word') return this.words.derivations(bound);
    const { phrase, taken } = bound;
    const known = this.#phrases.get(phrase) ?? new Map<string, readonly Derivation[]>();
    this.#phrases.set(phrase, known);
    const key = taken.map((part) => (typeof part === 'string' ? part : part.id)).join();
    let found = known.get(key);
    if (!found) {
      // While it is being worked out, a rule that leads back to the same question finds no answer.
      known.set(key, []);
      found = this.#derive(phrase, taken);
      known.set(key, found);
    }
    return found;
  }

  /** The watch, if it follows this rule. */
  #watching(rule: Rule | undefined): Watch | undefined {
    return this.watch && this.watch.rule === rule?.reference.name ? this.watch : undefined;
  }

  #matches(reversed: ReversedRule, phrase: Phrase, taken: Taken): Match[] {
    const mismatch = this.#watching(reversed.rule)?.mismatch;
    return new TemplateMatcher(this.grammar, reversed, mismatch).matches(phrase, taken);
  }

  #write(reversed: ReversedRule, match: Match, phrase: Phrase): Derivation[] {
    const unwritable = this.#watching(reversed.rule)?.unwritable.bind(undefined, phrase);
    this.run.enter(reversed.rule.reference.name);
    const written = new PatternWriter(this, reversed, match, phrase, unwritable).write();
    this.run.leave();
    return written;
  }

  #derive(phrase: Phrase, taken: Taken): readonly Derivation[] {
    const all: Derivation[] = [];
    for (const reversed of this.grammar.bases.get(classNameOf(phrase)) ?? []) {
      const wraps = reversed.template.from !== undefined;
      for (const match of this.#matches(reversed, phrase, taken)) {
        if (wraps && match.taken.length === taken.length) continue;
        for (const written of this.#write(reversed, match, phrase))
          all.push(wraps ? written : this.finish(phrase, match.taken, written));
      }
    }
    const [best, ...rivals] = all.sort(byTotal);
    if (!best) return [this.#gloss(phrase, taken)];
    for (const rival of rivals) this.#watching(rival.rule)?.lost(rival, best);
    const kept: Derivation[] = [];
    for (const each of all) {
      if (kept.length < KEPT && !kept.some(({ draft }) => draft.word === each.draft.word))
        kept.push(this.run.steps ? { ...each, rivals: all.filter((other) => other !== each) } : each);
    }
    return kept;
  }

  /** No rule builds the phrase: its first word or phrase stands for it. */
  #gloss(phrase: Phrase, taken: Taken): Derivation {
    const token = phrase.source.node.index;
    const loss = { kind: 'no-rule', token, message: losses.glossed(classNameOf(phrase)) } as const;
    for (const name of phrase.phraseClass?.fields.keys() ?? []) {
      const value = taken.includes(name) ? undefined : phrase.fields.get(name);
      const head = isPhrase(value)
        ? { ...over(this.best(value)), phrase }
        : this.#wordIn(phrase, name, value);
      if (head) return this.finish(phrase, [...taken, name], losing(head, loss, COSTS.gloss));
    }
    const empty = leaf(bareDraft(this.vocabulary.senses.bare('', 'noun'), token, phrase));
    return this.finish(phrase, taken, losing(empty, loss, COSTS.gloss));
  }

  /** The likeliest equivalent of a field's word. */
  #wordIn(phrase: Phrase, field: string, value: Value | undefined): Derivation | undefined {
    const shelf = shelfOf(this.grammar, classNameOf(phrase), field);
    if (!shelf || !value) return undefined;
    return this.words.derivations({ kind: 'word', word: value as Word, shelf, phrase })[0];
  }

  finish(phrase: Phrase, taken: Taken, derivation: Derivation): Derivation {
    const { grammar } = this;
    let { functionWords } = derivation.draft;
    const brought = derivation.draft.word.brings;
    const endings = this.endingsOf(phrase).map((name) => grammar.voices.get(name)?.[0]?.voice?.from ?? name);
    if (endings.length > 0 && functionWords === brought)
      functionWords = brought.reduce<readonly string[]>(
        (words, name) => grammar.writing.inserted(words, name),
        endings,
      );
    else if (endings.length > 0) functionWords = [...functionWords, ...endings];
    let result = withWords(derivation, functionWords);
    let done = taken;
    const ignored = grammar.reading.ignored.get(classNameOf(phrase));
    // Phrases come first, as their rules may account for a value too: "than" for the comparative.
    for (const wantsPhrases of [true, false]) {
      for (const [name, value] of phrase.fields) {
        if (ignored?.has(name) || !isFilled(phrase, name)) continue;
        for (const item of itemsOf(value)) {
          const part = Array.isArray(value) ? (item as Phrase) : name;
          if (isPhrase(item) !== wantsPhrases || done.includes(part)) continue;
          const added = this.#add(phrase, name, part, result);
          result = added?.derivation ?? this.#leftOver(phrase, name, item, result);
          done = [...done, part, ...(added?.taken ?? [])];
        }
      }
    }
    return result;
  }

  #add(
    phrase: Phrase,
    field: string,
    part: string | Phrase,
    head: Derivation,
  ): Omit<Addition, 'reversed'> | undefined {
    let best: (Addition & { total: number }) | undefined;
    const passed: Derivation[] = [];
    for (const addition of this.#additionsFor(phrase, field, part)) {
      const { rule } = addition.reversed;
      const element = rule.declaration.pattern.head;
      const amount = element && closeness(element.conditions, head.draft.word, head.draft);
      if (element && amount === undefined) this.#watching(rule)?.wrongHead(phrase, element, head);
      if (amount === undefined) continue;
      const total = addition.derivation.total + amount;
      if (this.run.steps) passed.push({ ...addition.derivation, total });
      if (!best || total < best.total) best = { ...addition, total };
    }
    if (!best) return undefined;
    const { reversed, derivation, taken, total } = best;
    const rivals = passed.sort(byTotal).slice(1);
    const dependent = {
      ...costing(derivation, 'distance', total - derivation.total, () => reasons.headFit),
      rivals,
    };
    for (const rival of rivals) this.#watching(rival.rule)?.lost(rival, dependent);
    const wanted =
      reversed.rule.declaration.pattern.head?.functionWords.map(
        ({ alternatives }) => alternatives[0]?.text ?? '',
      ) ?? [];
    const words = wanted.reduce(
      (all, name) => this.grammar.writing.inserted(all, name),
      head.draft.functionWords,
    );
    return { derivation: withDependent(wanted.length > 0 ? withWords(head, words) : head, dependent), taken };
  }

  #additionsFor(phrase: Phrase, field: string, part: string | Phrase): readonly Addition[] {
    const known = this.#additions.get(phrase) ?? new Map<string, readonly Addition[]>();
    this.#additions.set(phrase, known);
    const key = typeof part === 'string' ? part : `${field} ${part.id}`;
    let found = known.get(key);
    if (!found) {
      const others = itemsOf(phrase.fields.get(field)).filter(
        (item): item is Phrase => isPhrase(item) && item !== part,
      );
      found = (this.grammar.additions.get(`${phrase.phraseClass?.name}.${field}`) ?? []).flatMap((reversed) =>
        this.#matches(reversed, phrase, typeof part === 'string' ? [] : others)
          .filter(({ taken }) => taken.includes(part))
          .flatMap((match) => {
            const taken = match.taken.filter((each) => typeof each === 'string' || !others.includes(each));
            return this.#write(reversed, match, phrase).map((derivation) => ({
              reversed,
              taken,
              derivation,
            }));
          }),
      );
      known.set(key, found);
    }
    return found;
  }

  #leftOver(phrase: Phrase, field: string, item: Phrase | Word | string, head: Derivation): Derivation {
    const className = classNameOf(phrase);
    if (isPhrase(item)) {
      const message = losses.unattached(field, className);
      const loss = { kind: 'no-rule', token: item.source.node.index, message } as const;
      return losing(withDependent(head, this.best(item)), loss, COSTS.unplaced);
    }
    const message = losses.untranslated(textIn(phrase, field) ?? '', field, className);
    if (typeof item === 'string') {
      const loss = { kind: 'function-word', token: phrase.source.node.index, message } as const;
      return losing(head, loss, COSTS.untranslatedValue);
    }
    const gloss = this.#wordIn(phrase, field, item);
    const loss = { kind: 'not-written', token: item.bunsetsu, message } as const;
    return losing(gloss ? withDependent(head, gloss) : head, loss, COSTS.untranslatedWord);
  }
}
