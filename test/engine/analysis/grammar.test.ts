import { expect, test, vi } from 'vitest';
import { decode } from '../../../engine/analysis/dependencies/decode';
import { formatProblem } from '../../../engine/problem';
import { analyserWith, outline } from './analyser';

vi.setConfig({ testTimeout: 60_000 });

test('the bundled grammar has no mistakes', () => {
  expect(analyserWith().problems).toEqual([]);
});

test('a declared function word is found in each spelling and conjugates on', () => {
  const analyser = analyserWith(
    [],
    'function てはる auxiliary\n  て は|や る  after past-stem  conjugates godan',
  );
  expect(outline(analyser, '読んではった')).toBe('読む+てはる+た');
});

test('a dependency rule overrules the model', () => {
  const rule = 'dependency far\n  from <+が>\n  to <root>\n  always';
  expect(outline(analyserWith(), '猫が食べた魚を見た')).toBe('猫+が 食べる+た+連体 魚+を 見る+た');
  expect(outline(analyserWith([], rule), '猫が食べた魚を見た')).toBe(
    '猫+が→見る 食べる+た+連体 魚+を 見る+た',
  );
});

test('a forced arc is kept, and no other arc crosses it', () => {
  const farthest = ({ candidates }: { candidates: readonly number[] }) => [...candidates];
  expect(decode(4, farthest)).toEqual([3, 3, 3, -1]);
  expect(decode(4, farthest, new Map([[0, 2]]))).toEqual([2, 2, 3, -1]);
});

test.each([
  [
    'function ぞい final\n  ぞい after conclusiv',
    '2:12: error unknown-value: "conclusiv" is not a form. Did you mean "conclusive"?',
  ],
  [
    'function ぞい final\n  ぞい conjugates ichidan',
    '2:3: error misused: "ぞい" is not a dictionary form of the ichidan conjugation.',
  ],
  [
    'function ぞい final\n  ぞい means ぽ',
    '2:12: error unknown-function-word: There is no function word "ぽ".',
  ],
  [
    'function ぞい final\n  ぞい?',
    '2:3: error misused: A spelling cannot be empty. Make one of its parts compulsory.',
  ],
  [
    'dependency d\n  to <rooot>\n  never',
    '2:7: error unknown-condition: There is no condition "rooot". Did you mean "root"?',
  ],
  [
    'dependency d\n  to <root>',
    '1:12: error missing-line: "d" needs a weight, never or always line, indented below it.',
  ],
  ['weights lnk\n  1 は', '1:9: error unknown-trait: There is no trait "lnk". Did you mean "link"?'],
])('%s', (rules, message) => {
  expect(analyserWith([], rules).problems.map(formatProblem)).toEqual([`own.rules:${message}`]);
});
