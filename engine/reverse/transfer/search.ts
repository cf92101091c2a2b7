import { isPhrase, itemsOf, type Phrase, type Word } from '../../expression/phrase';
import type { Run } from '../../expression/run';
import type { ElementSyntax } from '../../syntax/tree';
import type { Choice } from '../../trace/trace';
import type { ReverseGrammar } from '../grammar';
import type { Equivalent } from '../words/equivalents';
import { shelfOf } from '../words/supplies';
import type { Vocabulary } from '../words/vocabulary';
import { COSTS, costing, type Derivation, leaf, losing, withDependent, withWords } from './derivation';
import { type Bound, type Match, type Mismatch, type Taken, TemplateMatcher } from './match-template';
import type { ReversedRule } from './template';
import { type Endings, isFilled, textIn } from './undo-tables';
import { type Below, closeness, PatternWriter, type Unwritable } from './write-pattern';

/** Follows one rule through the search, for a question about it. */
export interface Watch {
  readonly rule: string;
  readonly mismatch: Mismatch;
  unwritable(phrase: Phrase, ...details: Parameters<Unwritable>): void;
  wrongHead(phrase: Phrase, element: ElementSyntax, head: Derivation): void;
  lost(loser: Derivation, winner: Derivation): void;
}

/** What the search knows of the sentence besides its tree. */
export interface Surroundings {
  /** The tokens and lemmas near a token, for the preferences that look at them. */
  around(token: number): readonly string[];
  /** The equivalent that a word was read as, where the dictionary has none. */
  echoes(word: Word): readonly Equivalent[];
  /** The sense that the user has settled on for a token. */
  chosen(token: number): Choice | undefined;
  readonly watch?: Watch;
}

interface Addition {
  readonly reversed: ReversedRule;
  readonly taken: Taken;
  readonly derivation: Derivation;
}

/** For each phrase, so many ways with different words are offered to the rules above it. */
const KEPT = 4;
const MOST_SENSES = 8;
const SENSE_MARGIN = 12;

function byTotal(a: Derivation, b: Derivation): number {
  return a.total - b.total;
}

/** The cheapest cover of an expression tree by the templates of rules, found from the root down with a memo. */
export class ReverseSearch implements Below {
  readonly #phrases = new Map<Phrase, Map<string, readonly Derivation[]>>();
  readonly #words = new Map<Word, readonly Derivation[]>();
  readonly #additions = new Map<Phrase, Map<string, readonly Addition[]>>();

  constructor(
    readonly grammar: ReverseGrammar,
    private readonly vocabulary: Vocabulary,
    private readonly run: Run,
    private readonly endings: Endings,
    private readonly sentence: Surroundings,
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
    if (bound.kind === 'word') return this.#senses(bound);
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

  #senses({ word, shelf, phrase }: Bound & { kind: 'word' }): readonly Derivation[] {
    const known = this.#words.get(word);
    if (known) return known;
    const lexeme =
      !word.echo &&
      this.vocabulary
        .lexemes(shelf, this.grammar.scanner.key(word.text))
        .find(({ text }) => text === word.text);
    const around = this.sentence.around(word.bunsetsu);
    const senses = (
      lexeme && lexeme.equivalents.length > 0 ? lexeme.equivalents : this.sentence.echoes(word)
    ).map((equivalent) => {
      const beside =
        equivalent.beside?.filter(({ words }) => words.some((each) => around.includes(each))) ?? [];
      const amount = Math.min(equivalent.cost, ...beside.map(({ cost }) => cost));
      const draft = {
        word: equivalent,
        token: word.bunsetsu,
        phrase,
        functionWords: equivalent.brings,
        dependents: [],
      };
      const derivation = leaf(draft, [
        { criterion: 'sense', amount, reason: `${word.text} as ${equivalent.spelling}` },
      ]);
      const loss = {
        kind: 'unknown-word',
        token: word.bunsetsu,
        message: `${word.text} is not in the dictionary.`,
      } as const;
      return equivalent.echo === 'unknown' ? { ...derivation, losses: [loss] } : derivation;
    });
    const choice = this.sentence.chosen(word.bunsetsu);
    const chosen = senses.filter(
      ({ draft: { word: one } }) =>
        choice && one.entry?.key === choice.entry && one.senseIndex === choice.sense,
    );
    const kept =
      chosen.length > 0
        ? chosen
        : senses
            .sort(byTotal)
            .filter(({ total }, at) => at < MOST_SENSES && total < (senses[0]?.total ?? 0) + SENSE_MARGIN);
    this.#words.set(word, kept);
    return kept;
  }

  #matches(reversed: ReversedRule, phrase: Phrase, taken: Taken): Match[] {
    const isWatched = this.sentence.watch?.rule === reversed.rule.reference.name;
    return new TemplateMatcher(
      this.grammar,
      reversed,
      isWatched ? this.sentence.watch?.mismatch : undefined,
    ).matches(phrase, taken);
  }

  #write(reversed: ReversedRule, match: Match, phrase: Phrase): Derivation[] {
    const { name } = reversed.rule.reference;
    const unwritable: Unwritable | undefined =
      this.sentence.watch?.rule === name
        ? (...details) => this.sentence.watch?.unwritable(phrase, ...details)
        : undefined;
    this.run.enter(name);
    const written = new PatternWriter(this, reversed, match, phrase, unwritable).write();
    this.run.leave();
    return written;
  }

  #derive(phrase: Phrase, taken: Taken): readonly Derivation[] {
    const all: Derivation[] = [];
    for (const reversed of this.grammar.bases.get(phrase.phraseClass?.name ?? '') ?? []) {
      const wraps = reversed.template.from !== undefined;
      for (const match of this.#matches(reversed, phrase, taken)) {
        if (wraps && match.taken.length === taken.length) continue;
        for (const written of this.#write(reversed, match, phrase))
          all.push(wraps ? written : this.finish(phrase, match.taken, written));
      }
    }
    const [best, ...rivals] = all.sort(byTotal);
    if (!best) return [this.#gloss(phrase, taken)];
    for (const rival of rivals)
      if (rival.rule?.reference.name === this.sentence.watch?.rule) this.sentence.watch?.lost(rival, best);
    const kept: Derivation[] = [];
    for (const each of all) {
      if (kept.length < KEPT && !kept.some(({ draft }) => draft.word === each.draft.word))
        kept.push(this.run.steps ? { ...each, rivals: all.filter((other) => other !== each) } : each);
    }
    return kept;
  }

  /** No rule builds the phrase: its first word or phrase stands for it. */
  #gloss(phrase: Phrase, taken: Taken): Derivation {
    const className = phrase.phraseClass?.name ?? '';
    const token = phrase.source.node.index;
    let head = leaf({
      word: this.vocabulary.senses.bare('', 'noun'),
      token,
      phrase,
      functionWords: [],
      dependents: [],
    });
    let used: Taken = taken;
    for (const name of phrase.phraseClass?.fields.keys() ?? []) {
      const value = taken.includes(name) ? undefined : phrase.fields.get(name);
      const shelf = shelfOf(this.grammar, className, name);
      const [found] = isPhrase(value)
        ? [this.best(value)]
        : shelf && value
          ? this.#senses({ kind: 'word', word: value as Word, shelf, phrase })
          : [];
      if (!found) continue;
      head = isPhrase(value)
        ? { ...leaf(found.draft), phrase, total: found.total, children: [found] }
        : found;
      used = [...taken, name];
      break;
    }
    const message = `No rule builds this ${className}, so it is glossed.`;
    return this.finish(phrase, used, losing(head, { kind: 'no-rule', token, message }, COSTS.gloss));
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
    const ignored = grammar.reading.ignored.get(phrase.phraseClass?.name ?? '');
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
      if (element && amount === undefined && this.sentence.watch?.rule === rule.reference.name)
        this.sentence.watch.wrongHead(phrase, element, head);
      if (amount === undefined) continue;
      const total = addition.derivation.total + amount;
      if (this.run.steps) passed.push({ ...addition.derivation, total });
      if (!best || total < best.total) best = { ...addition, total };
    }
    if (!best) return undefined;
    const { reversed, derivation, taken, total } = best;
    const rivals = passed.sort(byTotal).slice(1);
    const dependent = {
      ...costing(derivation, 'distance', total - derivation.total, 'how the head fits'),
      rivals,
    };
    for (const rival of rivals)
      if (rival.rule?.reference.name === this.sentence.watch?.rule)
        this.sentence.watch?.lost(rival, dependent);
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
    const owner = `the ${field} of a ${phrase.phraseClass?.name}`;
    if (isPhrase(item)) {
      const loss = {
        kind: 'no-rule',
        token: item.source.node.index,
        message: `No rule attaches this phrase as ${owner}.`,
      } as const;
      return losing(withDependent(head, this.best(item)), loss, COSTS.unplaced);
    }
    const message = `No rule translates "${textIn(phrase, field)}", ${owner}.`;
    if (typeof item === 'string')
      return losing(
        head,
        { kind: 'function-word', token: phrase.source.node.index, message },
        COSTS.untranslatedValue,
      );
    const shelf = shelfOf(this.grammar, phrase.phraseClass?.name ?? '', field) ?? '';
    const [gloss] = this.#senses({ kind: 'word', word: item, shelf, phrase });
    return losing(
      gloss ? withDependent(head, gloss) : head,
      { kind: 'not-written', token: item.bunsetsu, message },
      COSTS.untranslatedWord,
    );
  }
}
