import type { PartOfSpeech, Sense } from '../../lexicon/entry';
import type { LayeredEntry } from '../../lexicon/lexicon';
import { widerKind } from '../../ruleset/word-kinds';
import type { WordConditionsSyntax, WordTestSyntax } from '../../syntax/tree';

/** A preference's `beside` words count within so many tokens. */
const BESIDE = 4;

/** What `beside` can name at a token: each word near it by its lemma, its own form, and that with the token before or after. */
export function neighboursOf(
  tokens: readonly string[],
  lemmas: readonly (string | undefined)[],
  centre: number,
): string[] {
  const own = tokens[centre] ?? '';
  const found = [own, `${tokens[centre - 1] ?? '.'} ${own}`, `${own} ${tokens[centre + 1] ?? '.'}`];
  for (let at = Math.max(0, centre - BESIDE); at <= centre + BESIDE && at < tokens.length; at++)
    if (at !== centre) found.push(lemmas[at]?.toLowerCase() ?? tokens[at] ?? '');
  return found;
}

/** A word of the source language that a word of the target language may become. */
export interface Equivalent {
  readonly spelling: string;
  readonly pos: PartOfSpeech;
  /** None for a word that passes through, or that a rule or a preference names without an entry. */
  readonly entry?: LayeredEntry;
  readonly senseIndex: number;
  readonly sense: Sense;
  /** Its category and those above it, nearest first. */
  readonly categories: readonly string[];
  readonly cost: number;
  /** Function words that come with it: "know" is 知る with ている. */
  readonly brings: readonly string[];
  /** Lower costs, each near one of some words. */
  readonly beside?: readonly { readonly words: readonly string[]; readonly cost: number }[];
  readonly echo?: 'unknown' | 'verbatim';
}

/** What conditions can ask about a bunsetsu besides its word. */
export interface Setting {
  readonly functionWords: readonly string[];
  readonly dependents: readonly unknown[];
}

const ALONE: Setting = { functionWords: [], dependents: [] };

export function featureOf({ sense, entry }: Equivalent, name: string): string | undefined {
  if (name === 'frame') return sense.frame;
  if (name === 'conjugation') return entry?.entry.conjugation;
  return sense.features && Object.hasOwn(sense.features, name) ? sense.features[name] : undefined;
}

export function isSpelt({ spelling, entry }: Equivalent, text: string): boolean {
  return (
    spelling === text || entry?.entry.headword === text || entry?.entry.spellings?.includes(text) === true
  );
}

function isTrue(test: WordTestSyntax, word: Equivalent, setting: Setting): boolean {
  const { text } = test.name;
  if (test.kind === 'lemma') return isSpelt(word, text);
  if (test.kind === 'function-word') return setting.functionWords.includes(text);
  if (test.kind === 'feature') {
    const value = featureOf(word, text);
    return text === 'gap' || (value !== undefined && (test.value.text === '*' || test.value.text === value));
  }
  if (text === 'alone') return setting.dependents.length === 0;
  if (text === 'unknown' || text === 'verbatim') return word.echo === text;
  return text === word.pos || text === widerKind(word.pos) || word.categories.includes(text);
}

/** Without a setting, a test of the function words or dependents passes. */
function passes(test: WordTestSyntax, word: Equivalent, setting?: Setting): boolean {
  if (!setting && (test.kind === 'function-word' || test.name.text === 'alone')) return true;
  return isTrue(test, word, setting ?? ALONE) !== test.negated;
}

/** A group of more words than this is looked up in a set. */
const FEW = 8;
const LISTS = new WeakMap<readonly WordTestSyntax[], ReadonlyMap<string, WordTestSyntax> | undefined>();

function asList(tests: readonly WordTestSyntax[]): ReadonlyMap<string, WordTestSyntax> | undefined {
  if (!LISTS.has(tests)) {
    const isList = tests.every(({ kind, negated }) => kind === 'lemma' && !negated);
    LISTS.set(tests, isList ? new Map(tests.map((test) => [test.name.text, test])) : undefined);
  }
  return LISTS.get(tests);
}

/** The one of some alternatives that a word meets. */
export function passed(
  tests: readonly WordTestSyntax[],
  word: Equivalent,
  setting?: Setting,
): WordTestSyntax | undefined {
  const list = tests.length > FEW && asList(tests);
  if (!list) {
    for (const test of tests) if (passes(test, word, setting)) return test;
    return undefined;
  }
  const { headword = '', spellings = [] } = word.entry?.entry ?? {};
  return (
    list.get(word.spelling) ?? list.get(headword) ?? list.get(spellings.find((text) => list.has(text)) ?? '')
  );
}

export function fits(conditions: WordConditionsSyntax, word: Equivalent, setting?: Setting): boolean {
  for (const tests of conditions) if (!passed(tests, word, setting)) return false;
  return true;
}
