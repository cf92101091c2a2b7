import type { RewriteStage } from '../syntax/declarations/rewrite';
import type { RewriteStep, RewritingTrace, TracedItem } from '../trace/rewriting-trace';
import type { Item } from './item';
import type { Match } from './match';
import { targetOf } from './operations';

/** Turns one pass over a string into plain data. */
export class Recording {
  readonly #ids = new Map<Item, number>();
  readonly #items: TracedItem[] = [];
  readonly #steps: RewriteStep[] = [];
  readonly trace: RewritingTrace;

  constructor(stage: RewriteStage, input: readonly Item[]) {
    this.trace = {
      stage,
      items: this.#items,
      input: input.map((item) => this.#id(item)),
      steps: this.#steps,
    };
  }

  /** `position` is where the match starts in the string with its edges. */
  step(match: Match, position: number, replacement: readonly Item[]): void {
    const { reference: rule, operation } = match.rule;
    const first = position - 1;
    const [from, to] = targetOf(match);
    this.#steps.push({
      rule,
      operation,
      matched: { start: first, end: first + match.length },
      target: { start: first + from, end: first + (operation === 'skip' ? from : to) },
      replacement: replacement.map((item) => this.#id(item)),
    });
  }

  /** Children are nearly always known already, so this recurses no deeper than a rule nests. */
  #id(item: Item): number {
    let id = this.#ids.get(item);
    if (id === undefined) {
      const children = item.children.map((child) => this.#id(child));
      id = this.#items.push({ readings: item.readings, span: item.span, children }) - 1;
      this.#ids.set(item, id);
    }
    return id;
  }
}
