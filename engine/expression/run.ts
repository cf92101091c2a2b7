import { LIMITS, LimitError } from '../limits';
import type { PhraseClass } from '../ruleset/classes';
import type { Ruleset } from '../ruleset/compile';
import type { Table } from '../ruleset/rule';
import type { RowSyntax } from '../syntax/tree';
import type { Span } from '../text/span';
import { lossMessages } from '../trace/losses';
import { snapshot } from '../trace/snapshot';
import type { Loss, RuleReference, Step } from '../trace/trace';
import type { Reading } from '../transfer/readings';
import type { Phrase } from './phrase';

/** Well above what the deepest sentence needs, and well below what the call stack holds. */
const DEEPEST = LIMITS.nesting * 12;

/** The state of one sentence from its cover to its text: what fired, what was lost, and the budget. */
export class Run {
  readonly losses: Loss[] = [];
  readonly fired = new Set<RuleReference>();
  /** Only when a trace was asked for. */
  readonly steps?: Step[];
  /** Told of a table that was tried on a phrase, and had no row for it or one that changed nothing. */
  onIdle?: (run: Run, table: Table, phrase: Phrase, row?: RowSyntax) => void;
  /** How many times a field has been given a different value. */
  changes = 0;
  readonly #changed = new Set<Phrase>();
  readonly #open: string[] = [];
  #phrases = 0;
  #spent = 0;

  constructor(
    readonly ruleset: Ruleset,
    tracing: boolean,
    /** How many words a phrase comes out as. */
    readonly measure: (run: Run, phrase: Phrase) => number,
  ) {
    if (tracing) this.steps = [];
  }

  newPhrase(phraseClass: PhraseClass | undefined, source: Reading): Phrase {
    const phrase: Phrase = {
      kind: 'phrase',
      id: this.#phrases++,
      phraseClass,
      source,
      fields: new Map(),
      unplaced: [],
    };
    this.changed(phrase);
    return phrase;
  }

  changed(phrase: Phrase): void {
    if (this.steps) this.#changed.add(phrase);
  }

  /** Records a step with the phrases that have changed since the last. */
  record(
    stage: Step['stage'],
    rule: RuleReference | undefined,
    bunsetsu: number,
    spans: readonly Span[],
    text?: string,
    node?: number,
  ): void {
    if (!this.steps) return;
    this.steps.push({ stage, rule, bunsetsu, spans, nodes: [...this.#changed].map(snapshot), text, node });
    this.#changed.clear();
  }

  lose(kind: Loss['kind'], word: string, span: Span, message: string): void {
    if (
      this.losses.some((loss) => loss.kind === kind && loss.span.start === span.start && loss.word === word)
    )
      return;
    this.losses.push({ kind, word, span, message });
  }

  /** Brackets, with `leave`, each piece of a ruleset that may lead to another. */
  enter(name: string): void {
    this.#open.push(name);
    const isTooDeep = this.#open.length > DEEPEST;
    if (!isTooDeep && ++this.#spent <= LIMITS.steps) return;
    const looping = [...new Set(this.#open.slice(-LIMITS.nesting))].slice(-6);
    throw new LimitError(
      isTooDeep ? lossMessages.tooDeep(DEEPEST, looping) : lossMessages.tooManySteps(LIMITS.steps, looping),
    );
  }

  leave(): void {
    this.#open.pop();
  }
}
