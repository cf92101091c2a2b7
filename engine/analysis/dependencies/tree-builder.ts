import type { Span } from '../../text/span';
import type { Chunk } from '../chunks/chunk';
import type { Sharing } from '../clauses/sharing';
import type { Bunsetsu, FunctionWord, InputTree } from '../input-tree';
import { linkedWords, targetIn } from './attach';
import type { Unit } from './units';

/** A folded sentence in chunks. `spanOf` carries its offsets over to the line as it was typed. */
export interface Chunked {
  readonly text: string;
  readonly chunks: readonly Chunk[];
  readonly spanOf: (span: Span) => Span;
}

/** Shared endings stand after the predicate's own, and have no text. */
function withEndings(
  chunk: Chunk,
  words: readonly FunctionWord[],
  shared: readonly Sharing[],
): FunctionWord[] {
  const after = words.findIndex(({ slot, span }) => slot !== 'auxiliary' && span.start >= chunk.wordStart);
  const index = after < 0 ? words.length : after;
  const at = words[index]?.span.start ?? chunk.end;
  const endings = shared
    .filter(({ kind }) => kind === 'ending')
    .map(({ name }): FunctionWord => ({ name, slot: 'auxiliary', span: { start: at, end: at } }));
  return [...words.slice(0, index), ...endings, ...words.slice(index)];
}

/** Turns arcs between units into input trees. A bunsetsu that is alike in two trees is one object. */
export class TreeBuilder {
  readonly #made = new Map<string, Bunsetsu>();
  readonly #indexes: ReadonlyMap<Chunk, number>;

  constructor(
    private readonly line: string,
    private readonly chunked: Chunked,
    private readonly units: readonly Unit[],
    /** The exact heads that the user chose, where a unit has several chunks. */
    private readonly targets: ReadonlyMap<Unit, Chunk>,
  ) {
    this.#indexes = new Map(chunked.chunks.map((chunk, index) => [chunk, index]));
  }

  indexOf(chunk: Chunk | undefined): number {
    return (chunk && this.#indexes.get(chunk)) ?? -1;
  }

  targetOf(unit: Unit, head: Unit): Chunk {
    const chosen = this.targets.get(unit);
    return chosen && head.chunks.includes(chosen) ? chosen : targetIn(head, unit);
  }

  build(heads: readonly number[], sharings: readonly Sharing[]): InputTree {
    const { chunks, spanOf, text } = this.chunked;
    const bunsetsu: Bunsetsu[] = [];
    this.units.forEach((unit, index) => {
      for (const chunk of unit.chunks.slice(0, -1)) bunsetsu.push(this.#bunsetsu(chunk, bunsetsu.length + 1));
      const head = this.units[heads[index] ?? -1];
      const target = head && this.targetOf(unit, head);
      const isRelative =
        head?.link === 'attributive' ? head !== this.units.at(-1) : target?.joinsNext === true;
      const shared = sharings.filter((one) => one.shared && one.receiver === index);
      const words = (): FunctionWord[] =>
        withEndings(
          unit.last,
          target ? linkedWords(unit, target, isRelative) : unit.last.functionWords,
          shared,
        );
      bunsetsu.push(this.#bunsetsu(unit.last, this.indexOf(target), words, shared));
    });
    const root = bunsetsu.length - 1;
    for (const sign of chunks.slice(root + 1))
      bunsetsu.push(this.#bunsetsu(sign, sign.joinsNext ? bunsetsu.length + 1 : root));
    return { span: spanOf({ start: 0, end: text.length }), bunsetsu };
  }

  #bunsetsu(
    chunk: Chunk,
    head: number,
    words?: () => FunctionWord[],
    sharings: readonly Sharing[] = [],
  ): Bunsetsu {
    const key = `${this.indexOf(chunk)} ${head} ${sharings.map(({ name }) => name)}`;
    const known = this.#made.get(key);
    if (known) return known;
    const { spanOf, text } = this.chunked;
    const { word, wordStart, wordEnd, joinsNext, breaks } = chunk;
    const span = spanOf(chunk);
    const functionWords = (words?.() ?? chunk.functionWords).map(({ name, slot, span: own }) => ({
      name,
      slot,
      span: spanOf(own),
    }));
    if (head < 0)
      functionWords.push({ name: '文末', slot: 'final', span: { start: span.end, end: span.end } });
    const shared = sharings
      .filter(({ kind }) => kind === 'argument')
      .map(({ name, rules }) => ({ name, by: rules[0]?.reference.name ?? '' }));
    const made = {
      text: this.line.slice(span.start, span.end),
      span,
      word: {
        lemma: word.lemma,
        surface: text.slice(wordStart, wordEnd),
        reading: word.reading,
        pos: word.pos,
        entries: word.entries,
        category: word.category,
        verbatim: word.verbatim,
        span: spanOf({ start: wordStart, end: wordEnd }),
      },
      functionWords,
      head,
      joinsNext,
      breaks: breaks.map((at) => spanOf({ start: at, end: at }).start),
      shared: shared.length > 0 ? shared : undefined,
    };
    this.#made.set(key, made);
    return made;
  }
}
