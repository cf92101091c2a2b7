import { spellTest } from '../editing/form/read-form';
import { PARTS_OF_SPEECH } from '../lexicon/entry';
import { warning } from '../mistakes';
import { ancestry, type Categories } from '../ruleset/categories';
import { elementsOf } from '../ruleset/checks/pattern';
import type { Ruleset } from '../ruleset/compile';
import { widerKind } from '../ruleset/word-kinds';
import type { WordTestSyntax } from '../syntax/tree';
import type { Findings } from './finding';
import { messages } from './messages';

/** What a test says of a word: a word has one value of each trait, and with it those in `implies`. */
interface Claim {
  readonly trait: string;
  readonly value: string;
  readonly implies: readonly string[];
}

function claimOf(test: WordTestSyntax, categories: Categories): Claim {
  const { text } = test.name;
  if (test.kind === 'feature' && test.value.text !== '*' && text !== 'same')
    return { trait: `${text}=`, value: test.value.text, implies: [test.value.text] };
  if (test.kind === 'name') {
    if (categories.has(text)) return { trait: 'category', value: text, implies: ancestry(categories, text) };
    const pos = PARTS_OF_SPEECH.find((name) => name === text);
    if (pos || text === 'predicate')
      return { trait: 'pos', value: text, implies: [text, (pos && widerKind(pos)) ?? text] };
  }
  return { trait: spellTest({ ...test, negated: false }), value: '', implies: [''] };
}

function clash(a: WordTestSyntax, b: WordTestSyntax, categories: Categories): boolean {
  const [first, second] = [claimOf(a, categories), claimOf(b, categories)];
  if (first.trait !== second.trait || (a.negated && b.negated)) return false;
  const [isFirstWithin, isSecondWithin] = [
    first.implies.includes(second.value),
    second.implies.includes(first.value),
  ];
  if (a.negated || b.negated) return a.negated ? isSecondWithin : isFirstWithin;
  return !isFirstWithin && !isSecondWithin;
}

/** Rules with a bunsetsu that must meet two conditions which no word meets together. */
export function* impossiblePatterns({ bases, additions, schema }: Ruleset): Findings {
  for (const { declaration } of [...bases.rules, ...additions.rules]) {
    for (const { conditions, place, optional } of elementsOf(declaration.pattern)) {
      const pairs = conditions.flatMap((group, at) =>
        conditions.slice(at + 1).map((other) => [group, other] as const),
      );
      const found = pairs.find(([one, other]) =>
        one.every((a) => other.every((b) => clash(a, b, schema.categories))),
      );
      if (!found) continue;
      const [one = '', other = ''] = found.map((group) => group.map(spellTest).join('|'));
      const message = optional
        ? messages.bunsetsuNeverMatches(one, other)
        : messages.ruleNeverMatches(declaration.name.text, one, other);
      yield warning(place, 'never-matches', message);
    }
    yield;
  }
}
