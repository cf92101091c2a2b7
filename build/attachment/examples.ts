import { type Analyser, chunkSentence } from '../../engine/analysis/analyse';
import { candidatesOf } from '../../engine/analysis/dependencies/decode';
import { traitReader } from '../../engine/analysis/dependencies/traits';
import { type Unit, unitsOf } from '../../engine/analysis/dependencies/units';
import type { TreebankLine } from '../../engine/analysis/treebanks/treebank';
import { fold } from '../../engine/text/fold';

/** One attachment of the treebank: the traits of each candidate head, and which was right. */
export interface Example {
  readonly candidates: readonly (readonly string[])[];
  readonly right: number;
}

/** The treebank's arcs carried over to our units, whose boundaries differ in places. */
function goldHeads(units: readonly Unit[], { bunsetsu }: TreebankLine): number[] {
  const starts = [0];
  for (const { text } of bunsetsu) starts.push((starts.at(-1) ?? 0) + fold(text).length);
  return units.map((unit, index) => {
    if (index === units.length - 1) return -1;
    const own = starts.findLastIndex((start) => start < unit.last.end);
    if (starts[own + 1] !== unit.last.end) return index + 1;
    const headStart = starts[bunsetsu[own]?.head ?? -1] ?? Infinity;
    return Math.max(
      index + 1,
      units.findLastIndex(({ chunks }) => (chunks[0]?.start ?? 0) <= headStart),
    );
  });
}

/** The choices that the decoder would face in this sentence if it made no mistake. */
export function examplesIn(analyser: Analyser, line: TreebankLine): Example[] {
  const units = unitsOf(chunkSentence(analyser, fold(line.text)).chunks);
  const heads = goldHeads(units, line);
  const read = traitReader(units, (value) => value);
  return heads.slice(0, -1).flatMap((head, dependent) => {
    const candidates = candidatesOf(dependent, heads);
    const right = candidates.indexOf(head);
    return right < 0 || candidates.length < 2
      ? []
      : [{ candidates: read({ dependent, candidates, heads }), right }];
  });
}
