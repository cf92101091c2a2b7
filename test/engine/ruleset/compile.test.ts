import { expect, test } from 'vitest';
import { checkEntry } from '../../../engine/ruleset/checks/entry';
import { compile, problemsOf, run } from '../small-grammar';

const rule = (match, action) => `rule r\n  match ${match}\n  ${action}\n`;

test('the small grammar is sound', () => {
  expect(problemsOf('')).toEqual([]);
});

test.each([
  [
    rule('A<noun>が *踊る', 'build Clause(subjet: A)'),
    '3:16: error unknown-field: Clause has no field "subjet". Did you mean "subject"?',
  ],
  [
    rule('*踊る', 'build Claus()'),
    '3:9: error unknown-class: There is no class "Claus". Did you mean "Clause"?',
  ],
  [
    rule('*踊る', 'build Clause(tense: future)'),
    '3:23: error unknown-value: tense cannot be "future". It can be present or past.',
  ],
  [rule('*踊る', 'build Clause(subject: "I")'), '3:25: error wrong-type: subject takes Noun, not a word.'],
  [
    rule('*踊る', 'build Clause(subject: Adverb())'),
    '3:25: error wrong-type: subject takes Noun, not Adverb.',
  ],
  [rule('*踊る', 'build Clause(subject: Who)'), '3:25: error unknown-variable: There is no variable "Who".'],
  [
    rule('*A<humen>', 'build Noun(noun: A)'),
    '2:12: error unknown-category: There is no category "humen". Did you mean "human"?',
  ],
  [
    rule('*A<frame=transitiv>', 'build Noun(noun: A)'),
    '2:18: error unknown-frame: There is no frame "transitiv". Did you mean "transitive"?',
  ],
  [
    rule('猫+へ *踊る', 'build Clause()'),
    '2:11: error unknown-function-word: There is no function word "へ".',
  ],
  [
    rule('猫+が 踊る', 'build Clause()'),
    '2:13: error bad-pattern: Mark exactly one word of this bunsetsu as the keyword, with *.',
  ],
  [
    rule('*猫+が 踊る', 'build Clause()'),
    '2:9: error bad-pattern: The keyword (*) belongs in the last bunsetsu.',
  ],
  [
    rule('*A<noun>', 'build Noun(owner: A)'),
    "2:9: error misused: A is this rule's keyword, so it gives a word. Put it in a field that takes one.",
  ],
  [
    rule('A<noun>*の -> H', 'attach H.owner += A'),
    '3:12: error misused: owner is not a list, so it takes "=" and not "+=".',
  ],
  [
    rule('A<noun>*の -> H', 'attach H.ownr = A'),
    '3:12: error unknown-field: There is no field "ownr". Did you mean "owner"?',
  ],
  [
    rule('A<noun>が *踊る', 'build Clause()'),
    '2:9: warning unused-variable: A is matched but never used, so its translation is dropped. Use it, or remove the name.',
  ],
  ['ending た for Clause => do it', '1:27: error unknown-action: There is no action "it".'],
  [
    'ending た for Clause\n  when tense == pest => nothing',
    '2:17: error unknown-value: tense cannot be "pest". Did you mean "past"?',
  ],
  ['category a < b\ncategory b < a', '2:10: error cycle: The category "b" leads back to itself: b → a → b.'],
  ['category a\ncategory a', '2:10: error duplicate: The category "a" is already declared at own.rules:1.'],
  ['extend Noun\n  order: nown', '2:10: error unknown-field: Noun has no field "nown". Did you mean "noun"?'],
  [
    'extend Noun\n  order: "the"[past]',
    '2:10: error misused: "the" is in no words table, so it has no forms. List it in one.',
  ],
  [
    'extend Clause\n  order: verb[pastt]',
    '2:15: error unknown-value: There is no value "pastt". Did you mean "past"?',
  ],
  ['class Empty\n  word: text', '1:7: error missing-line: "Empty" needs an order line, indented below it.'],
])('%s', (rules, problem) => {
  expect(problemsOf(rules)).toEqual([`own.rules:${problem}`]);
});

test('a nearer layer replaces a rule of the same name', () => {
  expect(run('rule noun\n  match *N<noun>\n  build Noun(noun: N, focus: "a")', '猫').text).toBe('a cat');
});

test('an extension adds fields, and its order lines come first', () => {
  expect(run('extend Clause\n  order when tense == past: verb[tense] subject', '猫+が 踊る+た').text).toBe(
    'danced cat',
  );
});

test('an entry is checked against the categories and frames', () => {
  const entry = { headword: '猫', pos: 'noun', senses: [{ translation: 'cat', category: 'animl' }] };
  expect(checkEntry(compile(), entry)).toEqual([
    { code: 'unknown-category', message: '猫: There is no category "animl". Did you mean "animal"?' },
  ]);
});
