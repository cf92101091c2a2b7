import { firstHolding, type Reader, readerOf } from '../expression/conditions';
import type { Phrase } from '../expression/phrase';
import type { Run } from '../expression/run';
import { remembered } from '../remember';
import { type PhraseClass, WHOLE } from '../ruleset/classes';
import type { ItemSyntax, OrderLineSyntax, PathSyntax } from '../syntax/tree';

/** A class's order lines with their names resolved, made when the class is first written. */

export interface Requested {
  /** The path's last name. */
  readonly name: string;
  /** The name is no field or condition, and so is itself the value. */
  readonly isValue: boolean;
  readonly read: Reader;
}

/** Has one of `text`, `part` and `read`. */
export interface PlannedItem {
  readonly text: string | undefined;
  readonly part: Part | undefined;
  readonly read: Reader | undefined;
  readonly request: readonly (Requested | '*')[];
}

export interface PlannedLine extends Pick<OrderLineSyntax, 'when' | 'place' | 'asSource'> {
  readonly items: readonly PlannedItem[];
}

export interface Part {
  readonly name: string;
  lineFor: (run: Run, phrase: Phrase) => PlannedLine | undefined;
}

function planRequest({ fields, conditions }: PhraseClass, path: PathSyntax): Requested {
  const name = (path.at(-1) ?? path[0]).name.text;
  return {
    name,
    isValue: path.length === 1 && !fields.has(name) && !conditions.has(name),
    read: readerOf(path),
  };
}

function planItem(owner: PhraseClass, parts: ReadonlyMap<string, Part>, item: ItemSyntax): PlannedItem {
  const request = item.request.map((path) => (path === '*' ? path : planRequest(owner, path)));
  if (item.kind === 'text') return { text: item.text.text, part: undefined, read: undefined, request };
  const part = parts.get(item.path[0].name.text);
  return { text: undefined, part, read: part ? undefined : readerOf(item.path), request };
}

/** The class's `order` lines, from which its other parts are reached. */
export const planOf = remembered((owner: PhraseClass): Part | undefined => {
  // Parts name one another, so all of them exist before any has lines.
  const parts = new Map<string, Part>();
  for (const name of owner.lines.keys()) parts.set(name, { name, lineFor: () => undefined });
  for (const part of parts.values()) {
    const lines = (owner.lines.get(part.name) ?? []).map(({ when, place, asSource, items }) => ({
      when,
      place,
      asSource,
      items: items.map((item) => planItem(owner, parts, item)),
    }));
    part.lineFor = firstHolding(lines);
  }
  return parts.get(WHOLE);
});
