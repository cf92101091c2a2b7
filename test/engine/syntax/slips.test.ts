import { expect, test } from 'vitest';
import { applyEdits } from '../../../engine/editing/text-edit';
import { formatProblem } from '../../../engine/problem';
import { parseFile } from '../../../engine/syntax/parse-file';

const RULE =
  '# Idiom\nrule be-fond both-ways\n  match A<human|animal>は  B<noun>に  *ある\n  build Clause(verb: "be fond", subject: A)  # a: b = c\n';
const ADDITION = 'rule very\n  match *とても -> Head\n  attach Head.degree = "a: b"\n';
const TABLE =
  'ending た for Clause\n  when tense == past and source <frame=x> => tense = past, link = Link(word: "=")\n';

test.each([
  [RULE, '# Idiom', '// Idiom'],
  [RULE, '  # a: b = c', '  // a: b = c'],
  [RULE, 'both-ways', 'both-ways:'],
  [RULE, 'match ', 'match: '],
  [RULE, 'be-fond', 'be fond'],
  [RULE, '<noun>', '(noun)'],
  [RULE, '<noun>', '［noun］'],
  [RULE, '<human|animal>', '<human|animal'],
  [RULE, 'human|', 'human, '],
  [RULE, 'は  B<noun>に', 'wa  B<noun>ni'],
  [RULE, 'は  B<noun>に  ', 'は, B<noun>に, '],
  [RULE, 'verb: "be fond", subject: ', 'verb = "be fond", subject='],
  [RULE, '"be fond"', 'be fond'],
  [RULE, '", ', '" '],
  [ADDITION, '->', '=>'],
  [ADDITION, 'degree =', 'degree:'],
  [ADDITION, 'b"', 'b";'],
  [TABLE, 'when', 'if'],
  [TABLE, '=>', 'then'],
  [TABLE, '=>', '->'],
  [TABLE, '==', '='],
  [TABLE, 'tense = past, link =', 'tense: past, link:'],
  [TABLE, 'tense = ', 'tense == '],
])('case %#: the slip is the one problem, and its replacement is what was meant', (text, meant, typed) => {
  const mistyped = text.replace(meant, typed);
  const { problems } = parseFile('a.rules', mistyped);
  expect(problems).toHaveLength(1);
  expect(applyEdits(mistyped, [{ place: problems[0].place, text: problems[0].replacement }])).toBe(text);
});

const problemsIn = (text: string) => parseFile('a.rules', text).problems.map(formatProblem);

test('a guess that would not mend the line is not offered', () => {
  expect(problemsIn(ADDITION.replace('-> Head', '=> Head )'))).toEqual([
    'a.rules:2:14: error syntax: Expected a word, or a variable such as Thing<noun>, but found "=>".',
  ]);
});

test('a line on the wrong side of the margin is told where it belongs', () => {
  expect(problemsIn('ending た => nothing\n\n  rule b\nelse => nothing')).toEqual([
    'a.rules:3:3: error stray-line: "rule" starts a new declaration. Move it to the left margin.',
    'a.rules:4:1: error unindented: "else" starts a line of the declaration above. Indent it.',
  ]);
});

test('the next field of a class needs no deeper indentation', () => {
  const { declarations, problems } = parseFile('a.rules', RULE.replace(', subject', ',\n  subject'));
  expect(problems).toEqual([]);
  expect(declarations).toMatchObject([{ build: { fields: [{}, { field: { text: 'subject' } }] } }]);
});
