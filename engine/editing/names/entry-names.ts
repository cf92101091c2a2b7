import type { Entry, Sense } from '../../lexicon/entry';
import type { LayeredEntry } from '../../lexicon/lexicon';
import type { Schema } from '../../ruleset/schema';
import type { Editable } from '../editable';
import type { NameKind } from './mentions';
import { holdersIn } from './value-mentions';

/** The names from rule files that dictionary entries use. */

export function namesInSense(
  schema: Schema,
  kind: NameKind,
  { category, frame, collocates = {}, features = {} }: Sense,
): readonly (string | undefined)[] {
  switch (kind) {
    case 'category':
      return [category, features.after, ...Object.values(collocates).flat()];
    case 'frame':
      return [frame];
    case 'function word':
      return Object.keys(collocates);
    // A feature of a head word sets the field of the same name, in any class.
    case 'field':
      return Object.keys(features);
    case 'value':
      return Object.entries(features).map(([name, value]) =>
        holdersIn(schema).get(value)?.has(name) ? value : undefined,
      );
    default:
      return [];
  }
}

export function entriesNaming({ ruleset, lexicon }: Editable, kind: NameKind, name: string): LayeredEntry[] {
  return [...lexicon.entries()].filter(({ entry }) =>
    entry.senses.some((sense) => namesInSense(ruleset.schema, kind, sense).includes(name)),
  );
}

function mapped<Value>(
  record: Readonly<Record<string, Value>>,
  change: (key: string, value: Value) => [string, Value],
): Record<string, Value> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => change(key, value)));
}

/** A field's name is left as it is, since the feature may mean more than that field. */
export function renamedIn(schema: Schema, entry: Entry, kind: NameKind, from: string, to: string): Entry {
  const as = (wanted: NameKind, name: string): string => (kind === wanted && name === from ? to : name);
  const featureValue = (name: string, value: string): string =>
    holdersIn(schema).get(value)?.has(name)
      ? as('value', value)
      : name === 'after'
        ? as('category', value)
        : value;
  const senses = entry.senses.map((sense): Sense => {
    const { category, frame, collocates, features } = sense;
    return {
      ...sense,
      ...(category && { category: as('category', category) }),
      ...(frame && { frame: as('frame', frame) }),
      ...(features && { features: mapped(features, (name, value) => [name, featureValue(name, value)]) }),
      ...(collocates && {
        collocates: mapped(collocates, (particle, names) => [
          as('function word', particle),
          names.map((name) => as('category', name)),
        ]),
      }),
    };
  });
  return { ...entry, senses };
}
