/** A way to change one part of a form, and those for the parts inside it. */

/** Resolves to false if the change was refused. */
export type Change<Value> = (update: (before: Value) => Value) => Promise<boolean>;

export function member<Value, Key extends keyof Value>(change: Change<Value>, key: Key): Change<Value[Key]> {
  return (update) => change((before) => ({ ...before, [key]: update(before[key]) }));
}

export function item<Item>(change: Change<readonly Item[]>, index: number): Change<Item> {
  return (update) => change((before) => before.map((each, at) => (at === index ? update(each) : each)));
}

export function memberOfItem<Item, Key extends keyof Item>(
  change: Change<readonly Item[]>,
  index: number,
  key: Key,
): Change<Item[Key]> {
  return member<Item, Key>(item(change, index), key);
}

export function removeItem<Item>(change: Change<readonly Item[]>, index: number): Promise<boolean> {
  return change((before) => before.filter((_, at) => at !== index));
}
