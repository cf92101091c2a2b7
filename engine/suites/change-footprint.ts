import type { Lexicon } from '../lexicon/lexicon';
import { extendPrefix } from '../lexicon/prefix-filter';
import type { Ruleset } from '../ruleset/compile';
import { keysOf } from '../ruleset/rule-index';
import { keysOfTransformation } from '../ruleset/transformation-index';
import { runsBackwards } from '../syntax/declarations/direction';
import type { Declaration } from '../syntax/tree';
import { fold } from '../text/fold';
import { ALL_ENTRIES, ALL_RULES, GRAMMAR, type MarkKind, mark } from './footprint';
import { meaningOf } from './meaning';

/** The marks of all that a change may have altered. None when it alters no translation, as with a comment. */

/** Translation reaches these only through an index. Any other declaration may bear on any sentence. */
const INDEXED: readonly Declaration['kind'][] = [
  'rule',
  'transformation',
  'ending',
  'focus',
  'adjust',
  'action',
  'class',
  'extend',
];

function areAlike(before: readonly object[], after: readonly object[]): boolean {
  return (
    before.length === after.length &&
    before.every((one, at) => one === after[at] || meaningOf(one) === meaningOf(after[at] ?? {}))
  );
}

function isGrammarAlike(before: Ruleset, after: Ruleset): boolean {
  const grammarOf = ({ files }: Ruleset): { declaration: Declaration; layer: number }[] =>
    [...files.values()].flatMap(({ withoutRules }) =>
      withoutRules.filter(({ declaration }) => !INDEXED.includes(declaration.kind)),
    );
  const [old = [], fresh = []] = [before, after].map(grammarOf);
  const bare = (all: typeof old): Declaration[] => all.map(({ declaration }) => declaration);
  return old.every(({ layer }, at) => layer === fresh[at]?.layer) && areAlike(bare(old), bare(fresh));
}

/** The stretches between the members that both lists start and end with. An edit leaves most the same objects. */
function differing<T>(before: readonly T[], after: readonly T[]): [T[], T[]] {
  const shorter = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < shorter && before[start] === after[start]) start++;
  while (start + end < shorter && before.at(-1 - end) === after.at(-1 - end)) end++;
  return [before.slice(start, before.length - end), after.slice(start, after.length - end)];
}

/** Order settles ties, so one that has changed places with another has changed. */
function changed<T extends object>(allBefore: readonly T[], allAfter: readonly T[]): T[] {
  const [before, after] = differing(allBefore, allAfter);
  const [old, fresh] = [new Set(before.map(meaningOf)), new Set(after.map(meaningOf))];
  const keptBefore = before.map(meaningOf).filter((meaning) => fresh.has(meaning));
  const keptAfter = after.filter((one) => old.has(meaningOf(one)));
  return [
    ...before.filter((one) => !fresh.has(meaningOf(one))),
    ...after.filter((one) => !old.has(meaningOf(one))),
    ...keptAfter.filter((one, at) => meaningOf(one) !== keptBefore[at]),
  ];
}

function changedKeys(before: ReadonlyMap<string, object>, after: ReadonlyMap<string, object>): string[] {
  const filed = (map: typeof before, key: string): object[] => [map.get(key) ?? []].flat();
  return [...new Set([...before.keys(), ...after.keys()])].filter(
    (key) => !areAlike(filed(before, key), filed(after, key)),
  );
}

/** Rules and tables are compared as checked, since a change to a class can alter what their text means. */
export function marksOfRules(before: Ruleset, after: Ruleset): number[] {
  if (before === after) return [];
  if (!isGrammarAlike(before, after)) return [GRAMMAR];
  const under = (kind: MarkKind, keys: readonly string[]): number[] => keys.map((key) => mark(kind, key));
  const marks = [
    ...(['bases', 'additions'] as const).flatMap((kind) =>
      under(kind, changed(before[kind].rules, after[kind].rules).flatMap(keysOf)),
    ),
    ...(['byFirstWord', 'adjustments', 'actions'] as const).flatMap((kind) =>
      under(kind, changedKeys(before.tables[kind], after.tables[kind])),
    ),
    ...under(
      'transformations',
      changed(before.transformations.all, after.transformations.all).flatMap(keysOfTransformation),
    ),
    ...under('classes', changedKeys(before.schema.classes, after.schema.classes)),
  ];
  // Reverse translation reads the rules and classes as a whole, in the order of their files.
  const backwards = ({ declarations, schema }: Ruleset): object[] => [
    ...declarations.filter(runsBackwards),
    ...schema.classes.values(),
  ];
  return marks.length > 0 || !areAlike(backwards(before), backwards(after)) ? [ALL_RULES, ...marks] : [];
}

function marksOfSpelling(spelling: string): number[] {
  const prefixes = Array.from({ length: spelling.length }, (_, last) =>
    extendPrefix(0, spelling.slice(0, last + 1)),
  );
  return [mark('spelling', spelling), ...prefixes];
}

/** Asked after the change. A sentence that found an entry as it was before has the mark of its key. */
export function marksOfEntries(lexicon: Lexicon, keys: readonly string[]): number[] {
  const marks = keys.flatMap((key) => {
    const { headword = '', spellings = [], reading = '' } = lexicon.versions(key)[0]?.entry ?? {};
    const spelt = [headword, ...spellings].filter(Boolean).map(fold).flatMap(marksOfSpelling);
    return [mark('entry', key), ...spelt, ...(reading ? [mark('reading', fold(reading))] : [])];
  });
  return marks.length > 0 ? [ALL_ENTRIES, ...marks] : [];
}
