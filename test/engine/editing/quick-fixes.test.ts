import { expect, test } from 'vitest';
import { quickFixes } from '../../../engine/editing/quick-fixes';
import { review } from '../../../engine/review/review';
import { marked } from './marked';

const rule = (match, build) => `rule r\n  match ${match}\n  build Clause(${build})\n`;

test.each([
  [rule('*走る', 'vreb: "run"'), rule('*走る', 'verb: "run"')],
  [rule('*走る', 'verb: run'), rule('*走る', 'verb: "run"')],
  [rule('*走る', 'verb: "run'), rule('*走る', 'verb: "run"')],
  ['rule r\n  match *走る\n  build Clause(verb: "run"\n', rule('*走る', 'verb: "run"')],
  [rule('*V<sport>', 'verb: V'), `${rule('*V<sport>', 'verb: V')}\ncategory sport\n`],
  [rule('A<noun>が *走る', 'verb: "run"'), rule('<noun>が *走る', 'verb: "run"')],
  ['ending て for Clause => verb = sing', 'ending て for Clause => verb = "sing"'],
  ['ending て => nothing;', 'ending て => nothing'],
  ['ending て => nothing\n  ending ば => nothing', 'ending て => nothing\nending ば => nothing'],
  [
    'rule r\n  match *とても -> Head\n  attach tense = past',
    'rule r\n  match *とても -> Head\n  attach Head.tense = past',
  ],
  ['ending て => tense += past', 'ending て => tense = past'],
  ['ending て for Clause\nelse => nothing', 'ending て for Clause\n  else => nothing'],
  ['  ending て => nothing', 'ending て => nothing'],
  [
    'ending て for Clause\n  else => nothing\n  when negative => nothing\n',
    'ending て for Clause\n  else => nothing\n',
  ],
  ['frame spare, other\n', 'frame other\n'],
  [
    'ending て => nothing\n\n# Idle.\nframe spare\n\nending ば => nothing\n',
    'ending て => nothing\n\nending ば => nothing\n',
  ],
])('%j is mended', (rules, mended) => {
  const { ruleset, editable, edited } = marked(rules);
  const [fix] = [...ruleset.problems, ...review(editable)].flatMap((problem) => quickFixes(ruleset, problem));
  expect(edited(fix.edits)).toBe(mended);
});

test('a field that is no list cannot be given twice', () => {
  expect(marked(rule('*走る', 'verb: "run", verb: "go"')).ruleset.problems).toMatchObject([
    { code: 'misused', place: { line: 3, column: 29 } },
  ]);
});
