import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LIMITS } from '../../../engine/limits';
import { formatProblem } from '../../../engine/problem';
import { compileRuleset } from '../../../engine/ruleset/compile';
import { parseFile } from '../../../engine/syntax/parse-file';
import { GRAMMAR } from '../small-grammar';

const RULE = 'rule eat\n  match A<noun>が *食べる\n  build Clause(verb: "eat", subject: A)\n';
const problems = (text) => parseFile('a.rules', text).problems.map(formatProblem);
const withoutPlaces = (text) =>
  JSON.stringify(parseFile('a.rules', text).declarations, (key, value) =>
    key === 'place' ? undefined : value,
  );

test('a half-typed rule spoils only itself, and every mistake is reported in one pass', () => {
  const text = `rule one\n  match A<noun\n${RULE}rule two\n  match *猫\n  build Noun(noun: "cat)\nrul three\n`;
  expect(parseFile('a.rules', text).declarations.map(({ name }) => name.text)).toEqual(['eat']);
  expect(problems(text)).toEqual([
    'a.rules:2:10: error syntax: This condition has no closing ">".',
    'a.rules:8:20: error unclosed-text: This text has no closing quotation mark.',
    'a.rules:9:1: error unknown-keyword: A line at the left margin cannot start with "rul". Did you mean "rule"?',
  ]);
});

test.each([
  [
    'full-width signs and spaces',
    'rule eat\n　match　A＜noun＞が　＊食べる\n　build Clause（verb： "eat"， subject： A）\n',
  ],
  ['separate voicing marks', RULE.normalize('NFD')],
  ['CRLF and a BOM', `\ufeff${RULE.replaceAll('\n', '\r\n')}`],
  ['a line that goes on after a comma', RULE.replace(', subject', ',\n    subject')],
])('%s mean the same', (_, text) => {
  expect(problems(text)).toEqual([]);
  expect(withoutPlaces(text)).toBe(withoutPlaces(RULE));
});

test('the comment above a declaration is its help', () => {
  expect(parseFile('a.rules', `# Not this.\n\n# Eating,\n# of anything.\n${RULE}`).declarations[0].help).toBe(
    'Eating, of anything.',
  );
});

test('nesting is allowed up to the limit and refused past it', () => {
  const nested = (depth) =>
    `rule a\n  match ${'['.repeat(depth)}猫${']'.repeat(depth)} *犬\n  build Noun()\n`;
  expect(problems(nested(LIMITS.nesting))).toEqual([]);
  expect(problems(nested(LIMITS.nesting + 1))).toEqual([expect.stringContaining('more than 64 levels')]);
});

test('a file past the limit on size is refused', () => {
  expect(problems('#'.repeat(LIMITS.ruleFileBytes))).toEqual([]);
  expect(problems('#'.repeat(LIMITS.ruleFileBytes + 1))).toEqual([expect.stringContaining('at most 16 MB')]);
});

test('a damaged grammar never throws, and each problem lies inside the file', () => {
  const pieces = fc.constantFrom(
    ...'()[]<>*+|?,:=."\n 　#!猫Aa1',
    '=>',
    '->',
    'when ',
    '__proto__',
    '\0',
    '\ud800',
  );
  const edits = fc.array(fc.tuple(fc.nat(GRAMMAR.length), fc.nat(6), pieces), { minLength: 1, maxLength: 6 });
  const staysInside = fc.property(edits, (changes) => {
    const text = changes.reduce(
      (all, [at, cut, piece]) => all.slice(0, at) + piece + all.slice(at + cut),
      GRAMMAR,
    );
    const lines = text.split('\n');
    for (const { place, message } of compileRuleset([{ file: 'a.rules', layer: 0, text }]).problems) {
      expect(message).not.toMatch(/^$|undefined/);
      expect(place.column).toBeLessThanOrEqual(lines[place.line - 1].length + 1);
    }
  });
  fc.assert(staysInside, { seed: 1, numRuns: 400 });
});
