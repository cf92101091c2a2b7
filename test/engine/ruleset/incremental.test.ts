import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileRuleset } from '../../../engine/ruleset/compile';
import { compile, GRAMMAR } from '../small-grammar';

const rule = (name, match, action) => `rule ${name}\n  match ${match}\n  ${action}\n`;
const fresh = (before, after) =>
  after.bases.rules.filter((one) => !before.bases.rules.includes(one)).map(({ reference }) => reference.name);

test('an edit inside a rule leaves the rest of its file parsed and checked', () => {
  const text = (word) =>
    `category pet\n${rule('cat', '*猫', `build Noun(noun: "${word}")`)}${rule('dog', '*犬', 'build Noun()')}`;
  const before = compile(text('puss'));
  const after = compile(text('kitty'), before);
  expect(after.schema).toBe(before.schema);
  expect(fresh(before, after)).toEqual(['cat']);
});

test('a new name is no reason to check the files that do not hold it', () => {
  const before = compile('category pet');
  expect(fresh(before, compile('\ncategory pets\nextend Noun\n  size: text', before))).toEqual([]);
});

test('a rule is checked again when a name in it changes its meaning', () => {
  const user = rule('r', '*猫', 'build Noun(ｓｉｚｅ: "big")');
  const before = compile(`${user}extend Noun\n  size: text\n`);
  expect(before.problems).toEqual([]);
  expect(compile(user, before).problems.map(({ code }) => code)).toEqual(['unknown-field']);
});

test('after any run of edits, the ruleset is what it would be if compiled afresh', () => {
  const others = [
    rule('a', 'A<human>*の -> H', 'attach H.owner = A, H.focus = "x"'),
    rule('b', '*よく -> H', 'attach nothing'),
    rule('c', 'A<pet>で *V<frame=transitive>', 'build Clause(verb: V, subject: A, tense: future)'),
    'ending ば\n  when subject.focus => negative = yes, do flip\n',
    'transformation t\n  particle が => は\n',
  ];
  const added = [
    '',
    '# note',
    'category pet',
    'category pets',
    '  focus: Noun',
    '  owner: Noun',
    '  tense: past | future',
    'action flip for Clause => nothing',
    'function で focus',
    'class Other',
    'rule a',
  ];
  const summary = ({ problems, bases, additions, tables, transformations }) => [
    problems,
    bases.rules,
    additions.rules,
    tables,
    transformations,
  ];
  const edit = fc.tuple(fc.nat(GRAMMAR.split('\n').length), fc.nat(1), fc.constantFrom(...added));
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 5 }), (edits) => {
      const lines = GRAMMAR.split('\n');
      const files = () =>
        [lines.join('\n'), ...others].map((text, at) => ({ file: `${at}.rules`, layer: at, text }));
      let ruleset = compileRuleset(files());
      for (const [at, cut, line] of edits) {
        lines.splice(at, cut, line);
        ruleset = compileRuleset(files(), ruleset);
        expect(summary(ruleset)).toEqual(summary(compileRuleset(files())));
      }
    }),
    { seed: 2, numRuns: 150 },
  );
});
