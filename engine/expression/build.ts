import type { Rule } from '../ruleset/rule';
import type { Span } from '../text/span';
import { lossMessages } from '../trace/losses';
import { allBindings, type Cover, isCover, type Remainder, type Voice } from '../transfer/cover';
import { consume, has, type Node } from '../transfer/nodes';
import { type Bound, construct, type Frame, perform, translated } from './evaluate';
import { GLOSS_FIELD, isPhrase, type Phrase } from './phrase';
import type { Run } from './run';

/** What transfer leaves of a bunsetsu for the function-word tables. */
export interface Residue {
  readonly consumed: number;
  readonly voices: readonly Voice[];
  /** The phrases made for it, the innermost first. */
  readonly phrases: Phrase[];
}

function spansOf(node: Node, consumed: number): Span[] {
  const { word, functionWords } = node.bunsetsu;
  return [word.span, ...functionWords.filter((_, at) => has(consumed, at)).map(({ span }) => span)];
}

function usedSpans({ request, bindings }: Cover, rule: Rule): Span[] {
  const { node } = request.reading;
  return [
    ...allBindings(bindings).flatMap(({ reading, consumed }) =>
      reading ? spansOf(reading.node, consumed) : [],
    ),
    ...spansOf(node, consume(node, request.consumed, rule.top.functionWords) & ~request.consumed),
  ];
}

/** Runs the rule functions of a cover, from the leaves up, to make the expression tree. */
export class Builder {
  readonly residues = new Map<Node, Residue>();

  constructor(private readonly run: Run) {}

  phrase(cover: Cover): Phrase {
    const made = cover.rule ? this.#apply(cover, cover.rule) : undefined;
    return made ?? this.#gloss(cover);
  }

  #apply(cover: Cover, rule: Rule, head?: Phrase): Phrase | undefined {
    const { run } = this;
    const { reading } = cover.request;
    const { rest, voices } = cover;
    const bindings = allBindings(cover.bindings);
    const variables = new Map<string, Bound>();
    for (const { element, reading: bound, hole, consumed, cover: below } of bindings) {
      if (bound && !below) this.residues.set(bound.node, { consumed, voices: [], phrases: [] });
      const phrase = below && this.phrase(below);
      if (element.variable) variables.set(element.variable, { reading: bound, hole, phrase });
    }
    const inner = isCover(rest) ? this.phrase(rest) : undefined;
    if (rule.top.variable) variables.set(rule.top.variable, { reading, phrase: inner });

    for (const { transformation } of [...voices, ...bindings])
      if (transformation) run.fired.add(transformation.reference);
    run.fired.add(rule.reference);
    const { name } = rule.reference;
    const { main } = rule;
    const frame: Frame = {
      run,
      name,
      source: reading,
      self: head,
      variables,
      head: rule.head?.element.variable,
      main,
      made: undefined,
    };
    if (head) perform(frame, rule.declaration.attach);
    else if (main) construct(frame, main);
    if (run.steps) run.record('transfer', rule.reference, reading.node.index, usedSpans(cover, rule));

    const { made } = frame;
    if (!isCover(rest)) this.#finish(cover, rest, made);
    else if (made && made !== inner) this.residues.get(reading.node)?.phrases.push(made);
    return made;
  }

  #gloss(cover: Cover): Phrase {
    const { reading } = cover.request;
    const { lemma, span } = reading.node.bunsetsu.word;
    const phrase = this.run.newPhrase(undefined, reading);
    phrase.fields.set(GLOSS_FIELD, translated(this.run, reading));
    this.run.lose('no-rule', lemma, span, lossMessages.glossed(lemma));
    this.run.record('transfer', undefined, reading.node.index, [span]);
    if (!isCover(cover.rest)) this.#finish(cover, cover.rest, phrase);
    return phrase;
  }

  #finish(
    { request, voices }: Cover,
    { additions, unplaced, consumed }: Remainder,
    made: Phrase | undefined,
  ): void {
    const { node } = request.reading;
    this.residues.set(node, { consumed, voices, phrases: made ? [made] : [] });
    if (!isPhrase(made)) return;
    for (const addition of additions) if (addition.rule) this.#apply(addition, addition.rule, made);
    for (const cover of unplaced) {
      const { index, bunsetsu } = cover.request.reading.node;
      const message = lossMessages.unjoined(bunsetsu.text.trim(), node.bunsetsu.word.lemma);
      made.unplaced.push(this.phrase(cover));
      this.run.lose('no-rule', bunsetsu.word.lemma, bunsetsu.word.span, message);
      this.run.changed(made);
      this.run.record('transfer', undefined, index, [bunsetsu.span]);
    }
  }
}
