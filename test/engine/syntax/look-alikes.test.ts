import { expect, test } from 'vitest';
import { applyEdits } from '../../../engine/editing/text-edit';
import { formatProblem } from '../../../engine/problem';
import { parseFile } from '../../../engine/syntax/parse-file';

const BASE =
  'rule eat-up\n  match [A<noun>の 上+で] *食べる\n  build Clause(verb: "eat", subject: A)  # 、\n  cost -2\n  example 「猫」、犬。 => x\n';
const ADDITION = 'rule very\n  match *とても -> Head\n  attach Head.degree = "very、"\n';

test.each([
  [BASE, '"eat", ', '「eat」、'],
  [BASE, '"eat"', '”eat”'],
  [BASE, '"eat"', "'eat'"],
  [BASE.replace('食べる', '"食べる"'), '"食べる"', '「食べる」'],
  [BASE, '-2', 'ー2'],
  [BASE, 'eat-up', 'eatーup'],
  [BASE, '=>', '→'],
  [ADDITION, '->', '→'],
  [ADDITION, '->', 'ー＞'],
  [ADDITION, 'Head.', 'Head。'],
  ['ending た => tense = past\n', '=>', '⇒'],
])('case %#: the look-alike is reported, and its replacement is what was meant', (text, sign, typed) => {
  const mistyped = text.replace(sign, typed);
  const { problems } = parseFile('a.rules', mistyped);
  expect(problems.map(({ code }) => code)).toEqual(['look-alike']);
  expect(applyEdits(mistyped, [{ place: problems[0].place, text: problems[0].replacement }])).toBe(text);
});

test('the message shows both signs', () => {
  expect(parseFile('a.rules', 'frame a、b').problems.map(formatProblem)).toEqual([
    'a.rules:1:8: error look-alike: The rule language has no 、 here. Write "," instead.',
  ]);
});

test('a Japanese sign that is meant as a word is left alone', () => {
  expect(
    parseFile('a.rules', 'function 、 punctuation\n  、 aftr noun').problems.map(({ code }) => code),
  ).toEqual(['unknown-keyword']);
});
