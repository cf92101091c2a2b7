import { spellTest } from '../editing/rule-text';
import { warning } from '../mistakes';
import { elementsOf } from '../ruleset/checks/pattern';
import type { Ruleset } from '../ruleset/compile';
import type { Findings } from './finding';
import { messages } from './messages';
import { clash } from './word-tests';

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
