import { expect, test } from 'vitest';
import { pairSenses } from '../../../renderer/dictionary/sense-pairs';

test.each([
  ['a b', 'c a b', '1:>c 2:a>a 3:b>b', false],
  ['a b', 'a c', '1:a>a 2:b>c', false],
  ['a b c', 'a c', '1:a>a 2:c>c 2:b>', false],
  ['a b', 'b a', '1:b>b 2:a>a', true],
])('%s becomes %s', (before, after, wanted, wasReordered) => {
  const senses = (text: string) => text.split(' ').map((translation) => ({ translation }));
  const { pairs, isReordered } = pairSenses(senses(before), senses(after));
  const shown = pairs.map(
    (pair) => `${pair.number}:${pair.before?.translation ?? ''}>${pair.after?.translation ?? ''}`,
  );
  expect([shown.join(' '), isReordered]).toEqual([wanted, wasReordered]);
});
