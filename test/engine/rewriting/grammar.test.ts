import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formatProblem } from '../../../engine/problem';
import { checkEntry } from '../../../engine/ruleset/checks/entry';
import { translate } from '../../../engine/translate';
import { compiled, lettersWith, word } from './engines';

const problemsOf = (text: string) =>
  compiled(`rewriter\nsymbol phrase-of, NP\n${text}`).problems.map((problem) =>
    formatProblem(problem).replace('0.rules:', ''),
  );

describe('mistakes', () => {
  it.each([
    ['nown', 'phrase NP', '4:9: error unknown-symbol: There is no symbol "nown". Did you mean "noun"?'],
    ['noun', 'phrase NPP', '5:10: error unknown-symbol: There is no symbol "NPP". Did you mean "NP"?'],
    [
      'Head<noun>',
      'replace Heed',
      '5:11: error unknown-variable: There is no variable "Heed". Did you mean "Head"?',
    ],
    [
      'noun noun',
      'replace noun',
      '5:11: error misused: noun is matched twice. Name the one you mean: First<noun>.',
    ],
    [
      'X<> X<>',
      'delete',
      '4:13: error bad-pattern: X is already a variable here. For the same word, write <same=X>.',
    ],
    ['start noun', 'delete', '4:9: error bad-pattern: "start" cannot be rewritten. Put [ ] around the rest.'],
    [
      'noun*',
      'delete',
      '4:9: error bad-pattern: Everything in this pattern is optional, so it would match everywhere.',
    ],
    [
      '[noun] verb',
      'skip',
      '4:9: error bad-pattern: skip goes on from the "[", so it needs a symbol before it: noun [preposition].',
    ],
    [
      'noun',
      'insert "x"',
      '4:9: error bad-pattern: insert needs empty brackets where the word goes: noun [] verb.',
    ],
    ['noun', 'transpose', '4:9: error bad-pattern: transpose needs two or more symbols to turn round.'],
    ['noun []', 'delete', '4:9: error bad-pattern: delete needs a symbol between the brackets.'],
    [
      '[noun] [verb]',
      'delete',
      '4:16: error bad-pattern: A rule rewrites one stretch, so it has one pair of brackets.',
    ],
    ['[noun', 'delete', '4:14: error syntax: Expected "]", but found the end of the line.'],
    [
      'noun',
      'delete\n  skip',
      '6:3: error misused: A rewrite rule does one thing, and this one has delete already.',
    ],
    [
      'noun',
      'delet',
      '5:3: error unknown-keyword: A line of a rewrite rule cannot start with "delet". Did you mean "delete"?',
    ],
    [
      'noun',
      '',
      '3:9: error missing-line: "r" needs a line that says what to do, such as phrase, replace or delete, indented below it.',
    ],
  ])('match %s, %s', (pattern, operation, problem) => {
    expect(problemsOf(`rewrite r\n  match ${pattern}\n  ${operation}`)).toEqual([problem]);
  });

  it('finds a set that holds itself', () => {
    expect(problemsOf('symbol a < b\nsymbol b < c\nsymbol c < a')).toEqual([
      '5:8: error cycle: The symbol "c" leads back to itself: c → a → b → c.',
    ]);
  });

  it('warns of a rule whose stage the ruleset does not have', () => {
    expect(compiled('rewrite r\n  match noun\n  delete').problems).toMatchObject([
      { severity: 'warning', code: 'idle-stage' },
    ]);
  });

  it('spoils only the rule that holds the mistake', () => {
    const { rules } = compiled(
      'rewriter\nrewrite bad\n  match nuon\n  delete\nrewrite good\n  match noun\n  delete',
    ).rewriting;
    expect([...rules.keys()]).toEqual(['good']);
  });

  it('either reports a jumbled rule or runs it to an end', () => {
    const jumble = (pieces: string) =>
      fc
        .array(fc.constantFrom(...pieces.split(' ')), { minLength: 1, maxLength: 4 })
        .map((it) => it.join(' '));
    const pattern = jumble(
      'a a b b X<> X<a>* _ _* a? !a [ ] [] [a] [b?] start end "a" "" <same=X> <__proto__=*> <',
    );
    const operation = fc.oneof(
      fc.constantFrom(
        'delete',
        'skip',
        'choose',
        'transpose',
        'phrase X',
        'reverse a',
        'insert "x"',
        'substitute X.text',
      ),
      jumble('a b X "" "x" X.constructor a(X) X(b) b<n=X>(a) (').map((pieces) => `replace ${pieces}`),
    );
    const stage = fc.constantFrom('grammar', 'grammar', 'before-analysis', 'after-generation');
    const engine = lettersWith();
    fc.assert(
      fc.property(pattern, operation, stage, (match, does, when) => {
        const ruleset = compiled(
          `rewriter\nsymbol a, b\nrewrite r\n  stage ${when}\n  match ${match}\n  ${does}`,
        );
        expect(ruleset.problems.length > 0).toBe(!ruleset.rewriting.rules.has('r'));
        expect(translate({ ...engine, ruleset }, 'a b a', { trace: true }).refusal ?? 'limit').toContain(
          'limit',
        );
      }),
      { seed: 7, numRuns: 250 },
    );
  });

  it('accepts full-width signs', () => {
    expect(problemsOf('rewrite r\n　match　verb　［Head＜noun＞＊］\n　phrase　NP')).toEqual([]);
  });
});

it("checks a rewriter's entries against its symbols", () => {
  const ruleset = compiled('rewriter\nsymbol PREP');
  expect([word('a', 'PREP'), word('a', 'respelling')].flatMap((entry) => checkEntry(ruleset, entry))).toEqual(
    [],
  );
  expect(checkEntry(ruleset, word('a', 'PERP'))).toMatchObject([{ code: 'unknown-category' }]);
});
