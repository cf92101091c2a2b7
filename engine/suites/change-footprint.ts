import type { Lexicon } from '../lexicon/lexicon';
import { extendPrefix } from '../lexicon/prefix-filter';
import type { Ruleset } from '../ruleset/compile';
import type { Rule } from '../ruleset/rule';
import { keysOf } from '../ruleset/rule-index';
import type { Declaration } from '../syntax/tree';
import { fold } from '../text/fold';
import { ALL_ENTRIES, ALL_RULES, GRAMMAR, mark } from './footprint';

/** The marks of all that a change may have altered. None when it alters no translation, as with a comment. */

const NO_BEARING = new Set(['place', 'help', 'examples']);
/** Translation reaches these only through an index. Any other declaration may bear on any sentence. */
const INDEXED: readonly Declaration['kind'][] = ['rule', 'ending', 'focus', 'adjust', 'action'];

const meanings = new WeakMap<object, string>();

/** The same for two declarations that differ only in where and how they are written. */
function meaningOf(declaration: object): string {
  let meaning = meanings.get(declaration);
  meaning ??= JSON.stringify(declaration, (key, value) => {
    if (value instanceof Map || value instanceof Set) return [...value];
    return NO_BEARING.has(key) ? undefined : value;
  });
  meanings.set(declaration, meaning);
  return meaning;
}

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

/** The stretches between the rules that both lists start and end with. An edit leaves most the same objects. */
function differing(before: readonly Rule[], after: readonly Rule[]): [Rule[], Rule[]] {
  const shorter = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < shorter && before[start] === after[start]) start++;
  while (start + end < shorter && before.at(-1 - end) === after.at(-1 - end)) end++;
  return [before.slice(start, before.length - end), after.slice(start, after.length - end)];
}

/** Order settles ties, so a rule that has changed places with another has changed. */
function changedRules(allBefore: readonly Rule[], allAfter: readonly Rule[]): Rule[] {
  const [before, after] = differing(allBefore, allAfter);
  const meaning = ({ declaration }: Rule): string => meaningOf(declaration);
  const [old, fresh] = [new Set(before.map(meaning)), new Set(after.map(meaning))];
  const keptBefore = before.filter((rule) => fresh.has(meaning(rule))).map(meaning);
  const keptAfter = after.filter((rule) => old.has(meaning(rule)));
  return [
    ...before.filter((rule) => !fresh.has(meaning(rule))),
    ...after.filter((rule) => !old.has(meaning(rule))),
    ...keptAfter.filter((rule, at) => meaning(rule) !== keptBefore[at]),
  ];
}

export function marksOfRules(before: Ruleset, after: Ruleset): number[] {
  if (before === after) return [];
  if (!isGrammarAlike(before, after)) return [GRAMMAR];
  const ofRules = (['bases', 'additions'] as const).flatMap((kind) =>
    changedRules(before[kind].rules, after[kind].rules)
      .flatMap((rule) => keysOf(rule))
      .map((key) => mark(kind, key)),
  );
  const ofTables = (['byFirstWord', 'adjustments', 'actions'] as const).flatMap((kind) => {
    const filed = ({ tables }: Ruleset, key: string): object[] => [tables[kind].get(key) ?? []].flat();
    return [...new Set([...before.tables[kind].keys(), ...after.tables[kind].keys()])]
      .filter((key) => !areAlike(filed(before, key), filed(after, key)))
      .map((key) => mark(kind, key));
  });
  const marks = [...ofRules, ...ofTables];
  // Reverse translation reads the rules as a whole, and has some that no index holds.
  const backwards = ({ declarations }: Ruleset): object[] =>
    declarations.filter(({ direction }) => direction === 'backwards');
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
