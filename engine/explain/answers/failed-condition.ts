import { follow, holds, isSomething } from '../../expression/conditions';
import { type Item, isPhrase, itemsOf, type Phrase } from '../../expression/phrase';
import type { Run } from '../../expression/run';
import type { ConditionSyntax, PathSyntax, StepSyntax } from '../../syntax/tree';
import { contents, failures } from '../messages/tables';
import { askers } from '../messages/words';
import { wordOf } from '../naming';
import { describeTests, failureOf, passes } from './word-conditions';

/** Why a row's condition does not come out as wanted: `tense is present, and must be past`. */

type PathCondition = Extract<ConditionSyntax, { path: PathSyntax }>;

/** Named conditions and filters are looked into this deep, which keeps an answer to a line or two. */
const DEEPEST = 2;

interface Asked {
  readonly run: Run;
  readonly phrase: Phrase;
  readonly wanted: boolean;
  readonly depth: number;
}

function describeItem(item: Item): string {
  if (typeof item === 'string') return contents.value(item);
  return item.kind === 'word' ? contents.word(item.text) : contents.phrase(item.phraseClass?.name);
}

function describePath(path: readonly StepSyntax[]): string {
  return path.map(({ name, filter }) => name.text + (filter ? '(…)' : '')).join('.');
}

/** Where a path leads nowhere because a filter let no phrase through, why the first was kept out. */
function failedFilter({ run, phrase, depth }: Asked, path: PathSyntax): string | undefined {
  const at = path.findIndex((_, step) => follow(run, phrase, path, 0, step + 1) === undefined);
  const step = path[at];
  if (!step?.filter) return undefined;
  const unfiltered = [...path.slice(0, at), { name: step.name }];
  const member = itemsOf(follow(run, phrase, unfiltered)).find(isPhrase);
  if (!member) return undefined;
  const reason = failure({ run, phrase: member, wanted: true, depth: depth + 1 }, step.filter);
  return failures.filtered(describePath(unfiltered), reason);
}

/** Where a path ends in a class's named condition, why that came out the other way. */
function failedName({ run, phrase, wanted, depth }: Asked, path: PathSyntax): string | undefined {
  const name = path.at(-1)?.name.text ?? '';
  for (const owner of itemsOf(follow(run, phrase, path, 0, path.length - 1)).filter(isPhrase)) {
    const condition = owner.phraseClass?.conditions.get(name)?.condition;
    if (!condition || holds(run, owner, condition) === wanted) continue;
    const reason =
      depth < DEEPEST - 1 ? failure({ run, phrase: owner, wanted, depth: DEEPEST }, condition) : '';
    return failures.named(describePath(path), wanted, reason);
  }
  return undefined;
}

function failedPath(asked: Asked, condition: PathCondition): string {
  const { run, phrase, wanted, depth } = asked;
  const inner =
    (wanted && depth < DEEPEST ? failedFilter(asked, condition.path) : undefined) ??
    (condition.kind === 'set' ? failedName(asked, condition.path) : undefined);
  if (inner) return inner;
  const path = describePath(condition.path);
  const items = itemsOf(follow(run, phrase, condition.path));
  const held = (shown: readonly Item[]): string =>
    shown.length > 0 ? contents.several([...new Set(shown.map(describeItem))]) : contents.nothing;
  if (condition.kind === 'length')
    return failures.length(path, condition.relation === '<', condition.words, wanted);
  if (condition.kind === 'set') {
    if (!wanted) return failures.mustBeEmpty(path, held(items.filter(isSomething)));
    return failures.mustBeSet(path, held(items.filter((item) => item === 'gap' || item === 'omitted')));
  }
  if (!wanted) return failures.mustDiffer(path, held(items));
  if (condition.kind === 'is') return failures.mustBeOfClass(path, held(items), condition.className.text);
  const values = condition.values.map(({ text }) => text);
  return failures.mustEqual(path, held(items), values);
}

function failure(asked: Asked, condition: ConditionSyntax): string {
  const { run, phrase, wanted } = asked;
  switch (condition.kind) {
    case 'not':
      return failure({ ...asked, wanted: !wanted }, condition.operand);
    case 'and':
    case 'or': {
      const fails = (operand: ConditionSyntax): boolean => holds(run, phrase, operand) !== wanted;
      const needsAll = (condition.kind === 'and') === wanted;
      const first = needsAll && condition.operands.find(fails);
      const reasons = (first ? [first] : condition.operands).map((operand) => failure(asked, operand));
      return failures.either([...new Set(reasons)]);
    }
    case 'source': {
      const tests = condition.conditions.find((group) => !passes(group, phrase.source));
      if (tests) return failureOf(tests, phrase.source, askers.row);
      return failures.source(wordOf(phrase.source.node), condition.conditions.map(describeTests));
    }
    default:
      return failedPath(asked, condition);
  }
}

/** For a condition that does not hold. It is a clause without a stop. */
export function failedCondition(run: Run, phrase: Phrase, condition: ConditionSyntax): string {
  return failure({ run, phrase, wanted: true, depth: 0 }, condition);
}
