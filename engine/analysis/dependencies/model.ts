import { attempt, type Report, undeclared } from '../../mistakes';
import type { WeightsDeclaration } from '../../syntax/declarations/analysis';
import type { ArcScorer } from './decode';
import { TRAITS, traitReader } from './traits';
import type { Unit } from './units';
import { WeightTable } from './weight-table';

/** Rows are found by a hash of their values, so that scoring an arc builds no strings. */
interface Table {
  /** Indexes into TRAITS. */
  readonly traits: readonly number[];
  readonly weights: WeightTable;
}

export type AttachmentModel = readonly Table[];

/** The tables hold tenths, so that they are short to write. */
export const WEIGHT_SCALE = 10;

/** A step of FNV-1a with a shift, kept to 30 bits so that the result is a small integer. */
function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x01000193);
  return (product ^ (product >>> 15)) & 0x3fffffff;
}

function hashOf(text: string): number {
  let hash = 0x011c9dc5;
  for (let at = 0; at < text.length; at++) hash = mix(hash, text.charCodeAt(at));
  return hash;
}

/** The tables are large, and outlast edits to the rest of the analysis. */
const compiled = new WeakMap<WeightsDeclaration, Table>();

function compileTable(declaration: WeightsDeclaration): Table {
  const known = compiled.get(declaration);
  if (known) return known;
  const { traits, rows } = declaration;
  const unknown = traits.find(({ text }) => !TRAITS.includes(text));
  if (unknown) throw undeclared(unknown, 'trait', TRAITS);
  const weights = new WeightTable(rows.length);
  for (const { values, weight } of rows)
    weights.set(values.map(hashOf).reduce(mix, 0), weight / WEIGHT_SCALE);
  const table = { traits: traits.map(({ text }) => TRAITS.indexOf(text)), weights };
  compiled.set(declaration, table);
  return table;
}

export function compileModel(declarations: Iterable<WeightsDeclaration>, report: Report): AttachmentModel {
  return [...declarations].flatMap((declaration) => attempt(report, () => compileTable(declaration)) ?? []);
}

export function modelScorer(model: AttachmentModel, units: readonly Unit[]): ArcScorer {
  let read: ReturnType<typeof traitReader<number>> | undefined;
  return (choice) => {
    read ??= traitReader(units, hashOf);
    return read(choice).map((values) => {
      let score = 0;
      for (const { traits, weights } of model) {
        let hash = 0;
        for (const trait of traits) hash = mix(hash, values[trait] ?? 0);
        score += weights.get(hash);
      }
      return score;
    });
  };
}
