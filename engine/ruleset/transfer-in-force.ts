import type { Checked } from './checks/declarations';
import { type Derived, derive } from './derived';
import { inForce, joined } from './layering';
import type { Rule, Table, Transformation } from './rule';

/** The rules, transformations and tables that no nearer ruleset replaces. */
export interface TransferInForce {
  /** With or without mistakes. */
  readonly all: readonly Checked[];
  /** The positions of `all` among the declarations of every file. They hold until one is renamed, added or removed. */
  readonly positions: Derived<readonly number[]>;
  /** The sound ones, the nearest layer's first. */
  readonly rules: readonly Rule[];
  readonly transformations: readonly Transformation[];
  /** The sound ones, in the order of their files. */
  readonly tables: readonly { readonly checked: Table; readonly layer: number }[];
}

const namesByFile = new WeakMap<readonly Checked[], string>();

function namesIn(file: readonly Checked[]): string {
  const names =
    namesByFile.get(file) ??
    file.map(({ layer, identity: { what, name, key } }) => `${layer} ${what} ${key ?? name.text}`).join('\n');
  namesByFile.set(file, names);
  return names;
}

function add<T>(byLayer: T[][], layer: number, item: T): void {
  byLayer[layer] ??= [];
  byLayer[layer].push(item);
}

export function transferInForce(
  files: readonly (readonly Checked[])[],
  previous?: TransferInForce,
): TransferInForce {
  const declared = joined(files);
  // The report of a duplicate has places, which may have moved.
  const earlier = previous?.positions.problems.length === 0 ? previous.positions : undefined;
  const positions = derive(files.map(namesIn), earlier, (report) => {
    const numbered = declared.map(({ identity, layer }, at) => ({ declaration: identity, layer, at }));
    return inForce(numbered, (identity) => identity, report).map(({ at }) => at);
  });
  const all = positions.value.map((at) => declared[at] as Checked);
  const [rules, transformations]: [Rule[][], Transformation[][]] = [[], []];
  const tables: { checked: Table; layer: number }[] = [];
  for (const { layer, rule, transformation, table } of all) {
    if (rule) add(rules, layer, rule);
    else if (transformation) add(transformations, layer, transformation);
    else if (table) tables.push({ checked: table, layer });
  }
  const nearestFirst = <T>(byLayer: T[][]): T[] => joined(byLayer.filter(Boolean).reverse());
  return {
    all,
    positions,
    rules: nearestFirst(rules),
    transformations: nearestFirst(transformations),
    tables,
  };
}
