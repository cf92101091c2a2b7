import type { ItemSyntax, OrderLineSyntax } from '../../../syntax/tree';
import type { Layout, Slot } from '../layout';
import type { Reasoner } from './assumptions';

/** The form that an item asks for: some values, and perhaps all those of a phrase. */
export interface Request {
  readonly values: readonly string[];
  /** Fields whose values are asked for too. Each value is tried when a word is read. */
  readonly fields: readonly Slot[];
  readonly phrase?: Slot;
}

export const NO_REQUEST: Request = { values: [], fields: [] };

export function requestKey({ values, fields, phrase }: Request): string {
  return `${values}/${fields.map(({ index }) => index)}/${phrase?.index ?? ''}`;
}

/** The fields that some items test, and those that they write. */
export interface Uses {
  readonly tested: ReadonlySet<Slot>;
  readonly written: ReadonlySet<Slot>;
}

/** The items that are left to read, through every order line that is open. Equal ones are one object. */
export interface Continuation extends Uses {
  readonly id: number;
  readonly item: ItemSyntax;
  /** What `[*]` stands for. */
  readonly given: Request;
  readonly next?: Continuation;
  readonly depth: number;
}

function joined(all: readonly (Uses | undefined)[]): Uses {
  return {
    tested: new Set(all.flatMap((uses) => [...(uses?.tested ?? [])])),
    written: new Set(all.flatMap((uses) => [...(uses?.written ?? [])])),
  };
}

export class Continuations {
  readonly #all = new Map<string, Continuation>();
  readonly #parts = new Map<string, Uses | undefined>();
  /** By the id of a continuation. */
  readonly #requests: Request[] = [];

  constructor(
    private readonly layout: Layout,
    private readonly reasoner: Reasoner,
  ) {}

  isPart(name: string): boolean {
    return this.layout.phraseClass.lines.has(name) || this.layout.variants.has(name);
  }

  /** Its condition is that one of its own fields holds something. */
  mustWrite({ when, items }: OrderLineSyntax): boolean {
    const condition = when && this.reasoner.expand(when);
    if (condition?.kind !== 'or') return false;
    const written = items.map((item) => item.kind === 'path' && item.path[0].name.text);
    return condition.operands.every((one) => one.kind === 'set' && written.includes(one.path[0].name.text));
  }

  before(items: readonly ItemSyntax[], request: Request, rest?: Continuation): Continuation | undefined {
    return items.reduceRight((next: Continuation | undefined, item) => {
      const given = item.request.includes('*') ? request : NO_REQUEST;
      const key = `${itemKey(item)} ${requestKey(given)} ${next?.id}`;
      const found = this.#all.get(key) ?? {
        id: this.#all.size,
        item,
        given,
        next,
        depth: (next?.depth ?? 0) + 1,
        ...joined([this.#usesOf(item), { tested: new Set(given.fields), written: new Set() }, next]),
      };
      this.#all.set(key, found);
      return found;
    }, rest);
  }

  requestOf(rest: Continuation): Request {
    const request = this.#requests[rest.id] ?? this.#requestOf(rest);
    this.#requests[rest.id] = request;
    return request;
  }

  #requestOf({ item, given }: Continuation): Request {
    const own = item.request.includes('*') ? given : NO_REQUEST;
    const names = item.request.flatMap((path) => (path === '*' ? [] : [path[0].name.text]));
    const slots = names.flatMap((name) => this.layout.slots.get(name) ?? []);
    return {
      values: [...own.values, ...names.filter((name) => !this.layout.slots.has(name))],
      fields: [...own.fields, ...slots.filter(({ all }) => all > 0)],
      phrase: slots.find(({ all }) => all === 0) ?? own.phrase,
    };
  }

  #usesOf(item: ItemSyntax): Uses {
    const { slots } = this.layout;
    const tested = new Set(
      item.request.flatMap((path) => (path === '*' ? [] : (slots.get(path[0].name.text) ?? []))),
    );
    const name = item.kind === 'path' ? item.path[0].name.text : undefined;
    if (name !== undefined && this.isPart(name))
      return joined([{ tested, written: new Set() }, this.#usesOfPart(name)]);
    const slot = name !== undefined && slots.get(name);
    return { tested, written: new Set(slot ? [slot] : []) };
  }

  #usesOfPart(name: string): Uses | undefined {
    if (this.#parts.has(name)) return this.#parts.get(name);
    this.#parts.set(name, undefined);
    const { phraseClass, variants } = this.layout;
    const lines = [
      ...(phraseClass.lines.get(name) ?? []),
      ...(variants.get(name) ?? []).map(({ line }) => line),
    ];
    const tested = new Set(
      lines.flatMap(({ when }) => (when ? this.reasoner.slotsIn(this.reasoner.expand(when)) : [])),
    );
    const uses = joined([
      { tested, written: new Set() },
      ...lines.flatMap(({ items }) => items.map((item) => this.#usesOf(item))),
    ]);
    this.#parts.set(name, uses);
    return uses;
  }
}

const ITEM_KEYS = new WeakMap<ItemSyntax, string>();

export function itemKey(item: ItemSyntax): string {
  const key =
    ITEM_KEYS.get(item) ?? JSON.stringify(item, (name, value) => (name === 'place' ? undefined : value));
  ITEM_KEYS.set(item, key);
  return key;
}
