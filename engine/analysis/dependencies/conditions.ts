import { PARTS_OF_SPEECH } from '../../lexicon/entry';
import { undeclared } from '../../mistakes';
import type { WordConditionsSyntax, WordTestSyntax } from '../../syntax/tree';
import type { Choice } from './decode';
import { siblingsOf } from './traits';
import { mainChunk, senseOf, type Unit } from './units';

/** The conditions of `dependency` and `share` rules. */

/** One end of an arc that is being weighed. */
export interface End {
  readonly units: readonly Unit[];
  readonly choice: Choice;
  readonly index: number;
  readonly unit: Unit;
}
export type Test = (end: End) => boolean;

export interface Vocabulary {
  readonly functionWords: ReadonlyMap<string, { readonly slot: string }>;
  /** Each category's parent. */
  readonly categories: ReadonlyMap<string, string | undefined>;
}

const FORM_LINKS = [
  'noun',
  'adverb',
  'determiner',
  'conjunction',
  'interjection',
  'attributive',
  'conclusive',
  'continuative',
  'adverbial',
];

/** Some sense of the head lists the dependent's word, or its own category, under its particle. */
function isCollocate(dependent: Unit | undefined, head: Unit): boolean {
  if (!dependent) return false;
  const names = [dependent.last.word.lemma, senseOf(dependent)?.category];
  return (mainChunk(head).word.entries[0]?.entry.senses ?? []).some(
    ({ collocates = {} }) =>
      Object.hasOwn(collocates, dependent.link) &&
      collocates[dependent.link]?.some((name) => names.includes(name)),
  );
}

const PROPERTIES = new Map<string, Test>([
  ...PARTS_OF_SPEECH.map((pos): [string, Test] => [
    pos,
    ({ unit }) => (unit.predicate ?? unit.last).word.pos === pos,
  ]),
  ['noun', ({ unit }) => unit.noun !== undefined],
  ['predicate', ({ unit }) => unit.predicate !== undefined],
  ['adnominal', ({ unit }) => unit.modifies === 'noun'],
  ['adverbal', ({ unit }) => unit.modifies === 'predicate'],
  ['first', ({ index }) => index === 0],
  ['root', ({ units, index }) => index === units.length - 1],
  ['next', ({ choice, index }) => index === choice.dependent + 1],
  ['nearest', () => true],
  ['alone', ({ choice, index }) => !choice.heads.includes(index)],
  ['collocate', ({ units, choice, unit }) => isCollocate(units[choice.dependent], unit)],
  ['inside', ({ units, choice, unit }) => unit.depth > (units[choice.dependent]?.depthAfter ?? 0)],
  [
    'outside',
    ({ units, choice, index }) => {
      const depth = units[choice.dependent]?.depthAfter ?? 0;
      return (
        depth > 0 && units.slice(choice.dependent + 1, index).some(({ depthAfter }) => depthAfter < depth)
      );
    },
  ],
]);

function categoryTest(wanted: string, categories: Vocabulary['categories']): Test {
  const below = new Set([wanted]);
  for (const known of below) for (const [name, parent] of categories) if (parent === known) below.add(name);
  return ({ unit }) => {
    const { word } = mainChunk(unit);
    return below.has(word.entries[0]?.entry.senses[0]?.category ?? word.category ?? '');
  };
}

function featureTest({ name, value }: WordTestSyntax & { kind: 'feature' }, vocabulary: Vocabulary): Test {
  const { text } = value;
  if (name.text === 'style') {
    return ({ units, choice, index }) => {
      const style = units[choice.dependent]?.style;
      return style?.head === index && (text === '*' || text === style.symbol);
    };
  }
  if (name.text === 'link' || name.text === 'has' || name.text === 'under') {
    if (!vocabulary.functionWords.has(text) && !FORM_LINKS.includes(text))
      throw undeclared(value, 'link', [...FORM_LINKS, ...vocabulary.functionWords.keys()]);
    if (name.text === 'link') return ({ unit }) => unit.link === text;
    if (name.text === 'under')
      return ({ units, choice, index }) => units[choice.heads[index] ?? -1]?.link === text;
    return ({ units, choice, index }) => siblingsOf(units, choice, index).some(({ link }) => link === text);
  }
  return ({ unit }) => {
    const sense = senseOf(unit);
    const own =
      sense?.features && Object.hasOwn(sense.features, name.text) ? sense.features[name.text] : undefined;
    const found = name.text === 'frame' ? sense?.frame : own;
    return text === '*' ? found !== undefined : found === text;
  };
}

function positiveTest(test: WordTestSyntax, vocabulary: Vocabulary): Test {
  const { text } = test.name;
  if (test.kind === 'feature') return featureTest(test, vocabulary);
  if (test.kind === 'lemma')
    return ({ unit }) => unit.last.word.lemma === text || mainChunk(unit).word.lemma === text;
  if (test.kind === 'function-word') {
    if (!vocabulary.functionWords.has(text))
      throw undeclared(test.name, 'function word', vocabulary.functionWords.keys());
    return ({ unit }) => unit.last.functionWords.some(({ name }) => name === text);
  }
  const property = PROPERTIES.get(text);
  if (property) return property;
  if (vocabulary.categories.has(text)) return categoryTest(text, vocabulary.categories);
  throw undeclared(test.name, 'condition', [...PROPERTIES.keys(), ...vocabulary.categories.keys()]);
}

export function compileConditions(conditions: WordConditionsSyntax, vocabulary: Vocabulary): Test {
  const groups = conditions.map((group) =>
    group.map((test) => ({ holds: positiveTest(test, vocabulary), negated: test.negated })),
  );
  return (end) => groups.every((group) => group.some(({ holds, negated }) => holds(end) !== negated));
}
