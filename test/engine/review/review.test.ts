import { expect, test } from 'vitest';
import { review } from '../../../engine/review/review';
import { compileRuleset } from '../../../engine/ruleset/compile';
import { marked } from '../editing/marked';

const found = (rules: string) =>
  review(marked(rules).editable).map(({ place, severity, code }) => `${place.line} ${severity} ${code}`);
const rule = (name, match, fields = 'verb: "x"', cost = 0) =>
  `rule ${name}\n  match ${match}\n  build Clause(${fields})\n  cost ${cost}\n`;
const addition = (name, attach) => `rule ${name}\n  match A<noun>*の -> H<noun>\n  attach H.${attach}\n`;

test.each<[string, string, string[]]>([
  ['names that an ancestor leaves unused', '', []],
  ['a dearer rule', rule('a', '*走る', 'verb: "run"', 2) + rule('b', '*走る|歩く'), ['1 warning never-wins']],
  ['a rule with a word of its own', rule('a', '*走る') + rule('b', '*走る|歩く', 'verb: "go"'), []],
  [
    'a tie, in another order',
    rule('a', '猫+が 庭+で *走る') + rule('b', '庭+で 猫+が *走る', 'verb: "y"'),
    ['5 warning never-wins'],
  ],
  [
    'a copy with other variables',
    rule('a', '*V<走る>', 'verb: V') + rule('b', '*W<走る>', 'verb: W'),
    ['5 warning duplicate-rule'],
  ],
  [
    'a rule that beats an inherited one',
    'rule mine\n  match *N<noun>\n  build Noun(noun: N, focus: "x")',
    [],
  ],
  [
    'a rule that loses to an inherited one',
    'rule mine\n  match *N<noun>\n  build Noun(noun: N, focus: "x")\n  cost 1',
    ['1 warning never-wins'],
  ],
  [
    'a second addition, for when the first field is full',
    addition('a', 'owner = A') + addition('b', 'relative = Clause(subject: A)'),
    [],
  ],
  ['categories that exclude each other', rule('a', '*<human food>'), ['2 warning never-matches']],
  ['a category outside its own parent', rule('a', '*<human !animate>'), ['2 warning never-matches']],
  ['two parts of speech', rule('a', '*<noun verb|adjective>'), ['2 warning never-matches']],
  ['conditions that agree', rule('a', '*<noun pronoun animate !animal human|food +は +も>'), []],
  [
    'a table behind another',
    'ending て|ば for Clause => nothing\nending ば for Clause => tense = past',
    ['2 warning never-wins'],
  ],
  [
    'a table behind one that may pass',
    'ending て|ば for Clause\n  when negative => nothing\nending ば for Clause => tense = past',
    [],
  ],
  [
    'a row behind a wider one',
    'ending て for Clause\n  when object or negative => nothing\n  when subject and negative => nothing\n  when subject => nothing',
    ['3 warning unreachable-line'],
  ],
  ['an order line that replaces inherited ones', 'extend Noun\n  order: noun', []],
  [
    'rows that are alternatives when read backwards',
    'ending て for Clause backwards\n  else => negative = yes\n  else => tense = past',
    [],
  ],
  [
    'a cycle of conditions',
    'extend Clause\n  condition a: b\n  condition b: negative or a',
    ['3 error cycle'],
  ],
  ['a condition that asks another phrase', 'extend Noun\n  condition deep: owner.deep', []],
  ['a cycle of parts', 'extend Clause\n  part a: b\n  part b: verb a', ['3 error cycle']],
  [
    'a guarded cycle of actions',
    'action a for Clause => do b\naction b for Clause\n  when negative => do a',
    ['3 warning cycle'],
  ],
  ['recursion that changes the phrase', 'action a for Clause\n  when negative => negative = no, do a', []],
  ['a frame declared twice', `frame odd, odd\n${rule('a', '*<frame=odd>')}`, ['1 warning duplicate']],
  [
    'unused names',
    'category pet\naction a for Noun => nothing\nextend Noun\n  spare: flag\n  part p: noun\nclass Idle\n  word: text\n  order: word',
    [
      '1 warning unused-category',
      '2 warning unused-action',
      '4 warning unused-field',
      '5 warning unused-part',
      '6 warning unused-class',
    ],
  ],
  ['a name that a half-typed rule may use', 'category pet\nrule a\n  match *<pet', []],
  [
    'undefined names after the first',
    rule('a', '<humna>が *<frame=nope>', 'vreb: Who'),
    ['3 error unknown-variable', '2 error unknown-frame', '3 error unknown-field'],
  ],
])('%s', (_, rules, problems) => {
  expect(found(rules)).toEqual(problems);
});

test('a message names the winner and the way out', () => {
  const [{ message }] = review(marked(rule('a', '*走る', 'verb: "run"', 2) + rule('b', '*走る')).editable);
  expect(message).toBe(
    '"a" can never win: "b" at own.rules:5 matches wherever it does, and costs at least 2 less. Narrow its pattern, or give it "cost -1" or less.',
  );
});

test('an entry uses its category and its frame', () => {
  const { editable } = marked('category pet\nframe odd');
  editable.lexicon.set(
    { headword: '猫', pos: 'noun', senses: [{ translation: 'cat', category: 'pet', frame: 'odd' }] },
    1,
  );
  expect(review(editable)).toEqual([]);
});

test('a ruleset without rules is a library, in which nothing is unused', () => {
  const ruleset = compileRuleset([{ file: 'a.rules', layer: 1, text: 'category pet' }]);
  expect(review({ ...marked('').editable, ruleset })).toEqual([]);
});
