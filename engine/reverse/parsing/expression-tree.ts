import type { Bunsetsu, InputTree } from '../../analysis/input-tree';
import type { Phrase, Value, Word } from '../../expression/phrase';
import type { Run } from '../../expression/run';
import type { OrderLineSyntax } from '../../syntax/tree';
import type { Node } from '../../transfer/nodes';
import type { Reading } from '../../transfer/readings';
import type { Token } from '../words/scanner';
import { mainWord } from './conditions';
import type { Constituent, Lexeme, ReadWord, Trail } from './constituent';

const NO_WORDS: ReadonlySet<string> = new Set();

function stepsOf(trail: Trail | undefined): Trail[] {
  const steps: Trail[] = [];
  for (let step = trail; step; step = step.previous) steps.push(step);
  return steps.reverse();
}

/** Turns the parser's phrases into an expression tree, and their tokens into an input tree of one word each. */
export class TreeReader {
  /** By token, the word that starts there. */
  readonly lexemes: (Lexeme | undefined)[] = [];
  readonly #heads: (number | undefined)[] = [];

  constructor(
    private readonly run: Run,
    private readonly line: string,
    private readonly tokens: readonly Token[],
  ) {}

  #bunsetsu(index: number, head: number): Bunsetsu {
    const { text = '', span = { start: 0, end: 0 } } = this.tokens[index] ?? {};
    const lexeme = this.lexemes[index];
    const entries = [...new Set(lexeme?.equivalents.flatMap(({ entry }) => entry ?? []))];
    const pos = lexeme?.equivalents[0]?.pos ?? 'symbol';
    const whole = { start: span.start, end: this.tokens[index + 1]?.span.start ?? span.end };
    const word = {
      lemma: lexeme?.text ?? text,
      surface: text,
      reading: '',
      pos,
      entries,
      verbatim: entries.length === 0 && lexeme?.echo !== 'unknown',
      span,
    };
    return {
      text: this.line.slice(whole.start, whole.end),
      span: whole,
      word,
      functionWords: [],
      head,
      joinsNext: false,
    };
  }

  /** Conditions on `source` see a word's likeliest equivalent. */
  source(index: number, lexeme?: Lexeme): Reading {
    if (lexeme) this.lexemes[index] = lexeme;
    const bunsetsu = this.#bunsetsu(index, -1);
    const node: Node = {
      index,
      bunsetsu,
      functionWords: NO_WORDS,
      links: 0,
      dependents: [],
      detached: false,
      readings: [],
    };
    const {
      entry,
      senseIndex = 0,
      sense = { translation: '' },
      categories = [],
      spelling = '',
    } = lexeme?.equivalents[0] ?? {};
    return {
      node,
      entry,
      senseIndex,
      sense,
      pos: bunsetsu.word.pos,
      lemmas: [spelling, entry?.entry.headword ?? spelling],
      categories,
      cost: 0,
    };
  }

  #word({ lexeme, start }: ReadWord): Word {
    const { text, features, wordClass, echo } = lexeme;
    this.lexemes[start] = lexeme;
    return { kind: 'word', text, features, wordClass, echo, bunsetsu: start };
  }

  phrase(constituent: Constituent, above = -1): Phrase {
    const { layout, values, start, end, trail } = constituent;
    const main = mainWord(constituent);
    const own = main?.start ?? start;
    const fields = new Map<string, Value>();
    this.#heads[own] ??= above;
    this.run.enter(layout.name);
    for (const slot of layout.slots.values()) {
      const held = values[slot.index];
      if (slot.all > 0) {
        const value = layout.valueOf(constituent, slot);
        if (value !== slot.values[0]) fields.set(slot.name, value);
      } else if (Array.isArray(held))
        fields.set(
          slot.name,
          held.map((each) => this.phrase(each, own)),
        );
      else if (typeof held === 'object' && 'kind' in held)
        fields.set(slot.name, held.kind === 'word' ? this.#word(held) : this.phrase(held, own));
    }
    this.run.leave();
    // It is made after those inside it, so that the steps show the tree growing from its leaves.
    const phrase = this.run.newPhrase(layout.phraseClass, this.source(own, main?.lexeme));
    for (const [name, value] of fields) phrase.fields.set(name, value);
    const steps = stepsOf(trail);
    for (const step of steps)
      for (let at = step.start; at < step.end && !step.isPhrase; at++) this.#heads[at] ??= own;
    if (this.run.steps) this.#record(phrase, steps, start, end);
    return phrase;
  }

  /** One step for each phrase, and one for each order line that led straight to a word. */
  #record(phrase: Phrase, steps: readonly Trail[], start: number, end: number): void {
    const name = phrase.phraseClass?.name ?? '';
    const record = (line: OrderLineSyntax | undefined, from: number, to: number): void => {
      const span = { start: this.tokens[from]?.span.start ?? 0, end: this.tokens[to - 1]?.span.end ?? 0 };
      const rule =
        line &&
        ({ name: line.part ? `${name}.${line.part.text}` : name, kind: 'order', place: line.place } as const);
      this.run.changed(phrase);
      this.run.record('parse', rule, phrase.source.node.index, [span], this.line.slice(span.start, span.end));
    };
    for (const step of steps) {
      const line = step.lines.at(-1);
      if (!step.isPhrase && step.end > step.start && line?.part) record(line, step.start, step.end);
    }
    record(steps[0]?.lines[0], start, end);
  }

  /** Tokens that no phrase took, and the heads of all fragments but one, depend on the root. */
  inputTree(root: number): InputTree {
    const bunsetsu = this.tokens.map((_, at) => {
      const head = this.#heads[at] ?? -1;
      return this.#bunsetsu(at, at === root ? -1 : head < 0 || head === at ? root : head);
    });
    return { span: { start: bunsetsu[0]?.span.start ?? 0, end: bunsetsu.at(-1)?.span.end ?? 0 }, bunsetsu };
  }
}
