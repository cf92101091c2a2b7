import type { ScanningLine } from '../../syntax/declarations/reading';
import type { SpellingLine } from '../../syntax/tree';
import type { Span } from '../../text/span';

export interface Token {
  /** As written, in the usual widths. */
  readonly text: string;
  readonly span: Span;
  /** The words that it may be, in lower case. Words of several tokens are looked up by the first. */
  readonly spellings: readonly [string, ...string[]];
}

const TOKEN =
  /\p{N}+(?:[.,:]\p{N}+)+|[\p{L}\p{N}][\p{L}\p{N}\p{M}]*(?:[-'’_=/@&][\p{L}\p{N}][\p{L}\p{N}\p{M}]*)*|\.{3}|\p{RI}{2}|\S(?:\p{M}|\p{Emoji_Modifier}|\u200d\S)*/gu;
const CLOSER = /^["”’')\]]$/;
const LETTER = /\p{L}/u;
const PLAIN = /^[a-z ]*$/;

/** It is more than punctuation, so to leave it out would lose something. */
export function isWord(text: string): boolean {
  return /[\p{L}\p{N}\p{So}\p{Sc}%]/u.test(text);
}

function usual(text: string): string {
  return text.normalize('NFKC').replaceAll('’', "'");
}

/** Runs the target language's `spelling` lines backwards, with its `scanning` lines, to find tokens and sentences. */
export class Scanner {
  /** By what is written, the spellings of each token that it stands for. */
  readonly #contractions = new Map<string, [string, ...string[]][]>();
  readonly #suffixes: string[];
  readonly #stops = new Set<string>();
  readonly #abbreviations = new Set<string>();
  readonly #skipped = new Set<string>();

  constructor(spelling: readonly SpellingLine[], scanning: readonly ScanningLine[]) {
    const suffixes = spelling.flatMap((line) => (line.kind === 'glue-left' ? line.words : []));
    for (const line of spelling) {
      if (line.kind === 'join' && LETTER.test(line.to)) this.#contract(line.to, line.words);
      if (line.kind === 'before') this.#contract(line.to, [line.from]);
    }
    for (const line of scanning) {
      if (line.kind === 'read') {
        this.#contract(line.written, line.words);
        if (line.written.startsWith("'") || line.words.every((word) => suffixes.includes(word)))
          suffixes.push(line.written);
      }
      const list = { stops: this.#stops, abbreviations: this.#abbreviations, skip: this.#skipped };
      if (line.kind === 'stops' || line.kind === 'abbreviations' || line.kind === 'skip')
        for (const word of line.words) list[line.kind].add(word.toLowerCase());
    }
    this.#suffixes = suffixes.filter((suffix) => LETTER.test(suffix));
  }

  /** A contraction that is declared twice has both readings. One token also stands for itself. */
  #contract(written: string, words: readonly string[]): void {
    const key = written.toLowerCase();
    const known = this.#contractions.get(key) ?? [];
    this.#contractions.set(
      key,
      words.map((word, at) => {
        const own = words.length === 1 ? [key] : [];
        const earlier = known.length === words.length ? (known[at] ?? []) : [];
        return [...new Set([...earlier, word.toLowerCase(), ...own])] as [string, ...string[]];
      }),
    );
  }

  tokens(line: string): Token[] {
    const tokens: Token[] = [];
    let done = 0;
    for (const match of line.matchAll(TOKEN)) {
      if (match.index < done) continue;
      const abbreviation = this.#abbreviationAt(line, match.index);
      done = match.index + (abbreviation ?? match[0]).length;
      const text = usual(line.slice(match.index, done));
      if (!this.#skipped.has(text.toLowerCase()))
        this.#split(text, { start: match.index, end: done }, tokens);
    }
    return tokens;
  }

  #abbreviationAt(line: string, at: number): string | undefined {
    for (const word of this.#abbreviations)
      if (line.slice(at, at + word.length).toLowerCase() === word) return word;
    return undefined;
  }

  #split(text: string, span: Span, into: Token[]): void {
    const lower = text.toLowerCase();
    const parts = this.#contractions.get(lower);
    if (parts) {
      for (const [at, spellings] of parts.entries()) {
        const own = at === 0 ? span : { start: span.end, end: span.end };
        const isOneOf = parts.length > 1 ? this.#contractions.get(spellings.at(-1) ?? '')?.[0] : undefined;
        into.push({
          text: parts.length === 1 ? text : spellings[0],
          span: own,
          spellings: [...spellings, ...(isOneOf ?? [])],
        });
      }
      return;
    }
    // A suffix of letters alone comes off numbers only.
    const suffix = this.#suffixes.find(
      (each) =>
        lower.length > each.length &&
        lower.endsWith(each) &&
        (each.includes("'") || /^\d+$/.test(lower.slice(0, -each.length))),
    );
    if (!suffix) {
      into.push({ text, span, spellings: [lower] });
      return;
    }
    const middle = Math.max(span.start, span.end - suffix.length);
    this.#split(text.slice(0, -suffix.length), { start: span.start, end: middle }, into);
    this.#split(text.slice(-suffix.length), { start: middle, end: span.end }, into);
  }

  /** What a word or phrase is looked up by. */
  key(text: string): string {
    const lower = text.toLowerCase();
    if (PLAIN.test(lower) && !lower.includes(' ') && !this.#contractions.has(lower)) return lower;
    if (this.#suffixes.includes(lower)) return lower;
    return this.tokens(text)
      .map(({ spellings }) => spellings[0])
      .join(' ');
  }

  /** A sentence ends at a stop, with the stops and closing marks that touch it. */
  sentences(tokens: readonly Token[]): Token[][] {
    const sentences: Token[][] = [[]];
    let ended = false;
    for (const [at, token] of tokens.entries()) {
      const isStop = this.#stops.has(token.text);
      const touches = tokens[at - 1]?.span.end === token.span.start;
      if (ended && !isStop && !(touches && CLOSER.test(token.text))) {
        if (!touches) sentences.push([]);
        ended = false;
      }
      sentences.at(-1)?.push(token);
      ended ||= isStop;
    }
    return sentences.filter((sentence) => sentence.length > 0);
  }
}
