import { follow, holds, isSomething } from '../expression/conditions';
import { type Item, itemsOf, type Phrase } from '../expression/phrase';
import type { Run } from '../expression/run';
import { listed } from '../locale/phrasing';
import type { ConditionSyntax, PathSyntax } from '../syntax/tree';
import { describeTests, unmetCondition, withArticle, wordOf } from './wording';

function describeItem(item: Item): string {
  if (typeof item === 'string') return item;
  return item.kind === 'word' ? `"${item.text}"` : withArticle(item.phraseClass?.name ?? 'gloss');
}

function describePath(path: PathSyntax): string {
  return path.map(({ name, filter }) => name.text + (filter ? '(…)' : '')).join('.');
}

function need(condition: Extract<ConditionSyntax, { path: PathSyntax }>): string {
  if (condition.kind === 'equals') return `be ${listed(condition.values.map(({ text }) => text))}`;
  if (condition.kind === 'is') return `be ${withArticle(condition.className.text)}`;
  if (condition.kind === 'set') return 'be set';
  return `have ${condition.relation === '<' ? 'fewer' : 'more'} than ${condition.words} words`;
}

/** Says why a condition on a phrase does not come out as `wanted`: `tense is present, and must be past`. */
export function failedCondition(run: Run, phrase: Phrase, condition: ConditionSyntax, wanted = true): string {
  switch (condition.kind) {
    case 'not':
      return failedCondition(run, phrase, condition.operand, !wanted);
    case 'and':
    case 'or': {
      const failed = condition.operands.filter((operand) => holds(run, phrase, operand) !== wanted);
      const needsAll = (condition.kind === 'and') === wanted;
      return (needsAll ? failed.slice(0, 1) : failed)
        .map((one) => failedCondition(run, phrase, one, wanted))
        .join('; or ');
    }
    case 'source': {
      const unmet = unmetCondition(condition.conditions, phrase.source, 'the row');
      const met = listed(condition.conditions.map(describeTests), 'and');
      return unmet?.message.slice(0, -1) ?? `${wordOf(phrase.source.node)} is ${met}, and must not be`;
    }
    default: {
      const items = itemsOf(follow(run, phrase, condition.path));
      const shown = condition.kind === 'set' ? items.filter(isSomething) : items;
      const value = shown.length > 0 ? listed(shown.map(describeItem), 'and') : 'empty';
      return `${describePath(condition.path)} is ${value}, and must ${wanted ? '' : 'not '}${need(condition)}`;
    }
  }
}
