/** The words of several tokens, so that the parser looks up only what may be one. All are keys. */
export class LongWords {
  /** Every proper start of a word. Its last token may inflect. */
  readonly #starts = new Set<string>();
  /** Every start of what follows a word's first token, which may inflect, and whether it is all of it. */
  readonly #tails = new Map<string, boolean>();

  constructor(lists: readonly Iterable<string>[]) {
    for (const keys of lists) {
      for (const key of keys) {
        const tail = key.indexOf(' ') + 1;
        if (tail === 0) continue;
        for (let at = tail - 1; at >= 0; at = key.indexOf(' ', at + 1)) {
          this.#starts.add(key.slice(0, at));
          if (at > tail && !this.#tails.has(key.slice(tail, at))) this.#tails.set(key.slice(tail, at), false);
        }
        this.#tails.set(key.slice(tail), true);
      }
    }
  }

  mayStart(text: string): boolean {
    return this.#starts.has(text);
  }

  /** True for all that follows the first token of some word, false for a start of that, else undefined. */
  tail(text: string): boolean | undefined {
    return this.#tails.get(text);
  }
}
