import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formEdits } from '../../../../engine/editing/form/form-edits';
import { formView, newDeclaration, TEMPLATES } from '../../../../engine/editing/form/form-view';
import { formText } from '../../../../engine/editing/form/print-form';
import { marked } from '../marked';

function changed(rules: string, change: (form) => unknown) {
  const { ruleset, own, edited } = marked(rules);
  const form = structuredClone(formView(ruleset, own, 1).form);
  change(form);
  return edited(formEdits(ruleset, own.declarations[0], form));
}

const RULE = `rule chase   # heading
  cost   2
  match  A<noun>が   B<animal>を?   *追う+た  # pattern
  # between
  build  Clause(verb:    "chase",  # the verb
                subject: A,
                object:  B)
  example  猫が犬を追った =>  cat chased dog  # checked
`;

test.each<[string, (form) => unknown, string, string]>([
  [
    'a category',
    (form) => Object.assign(form.top.dependents[1].conditions[0], { text: 'animate|food' }),
    '<animal>',
    '<animate|food>',
  ],
  ['a value', (form) => Object.assign(form.build.fields[0], { value: '"hunt"' }), '"chase"', '"hunt"'],
  ['the name', (form) => Object.assign(form, { name: 'hunt' }), 'rule chase', 'rule hunt'],
  [
    'the direction',
    (form) => Object.assign(form, { direction: 'both-ways' }),
    'rule chase',
    'rule chase both-ways',
  ],
  ['no cost', (form) => Object.assign(form, { cost: 0 }), '  cost   2\n', ''],
  ['not optional', (form) => Object.assign(form.top.dependents[1], { optional: false }), 'を?', 'を'],
  ['a function word', (form) => form.top.functionWords.unshift('ない'), '追う+た', '追う+ない+た'],
  [
    'a new field',
    (form) => form.build.fields.push({ name: 'tense', value: 'past' }),
    'B)',
    'B, tense: past)',
  ],
  ['the last field', (form) => form.build.fields.pop(), ',\n                object:  B)', ')'],
  ['a middle field', (form) => form.build.fields.splice(1, 1), 'subject: A,\n                ', ''],
  ['an example', (form) => Object.assign(form.examples[0], { expected: 'x' }), '=>  cat chased dog', '=> x'],
  [
    'a new example',
    (form) => form.examples.push({ source: '犬', expected: 'dog' }),
    'checked\n',
    'checked\n  example 犬 => dog\n',
  ],
])('changing %s touches nothing else', (_, change, before, after) => {
  expect(changed(RULE, change)).toBe(RULE.replace(before, after));
});

test('a renamed variable takes its uses along', () => {
  const text = changed(RULE, (form) => Object.assign(form.top.dependents[0], { variable: 'Hunter' }));
  expect(text).toBe(RULE.replace('A<', 'Hunter<').replace('A,', 'Hunter,'));
});

test('a comment outlives the fields around it', () => {
  const text = changed(RULE, (form) => form.build.fields.splice(0));
  expect(text).toContain('# the verb');
  expect(marked(text).own.declarations[0]).toMatchObject({ build: { fields: [] } });
});

test('after any run of changes the text says what the form does, and has all its comments', () => {
  const dependent = {
    variable: '',
    conditions: [{ kind: 'word', text: '庭' }],
    functionWords: ['で'],
    joined: true,
    optional: false,
    dependents: [],
  };
  const inner = { className: 'Adverb', from: '', fields: [{ name: 'word', value: '"a, b"' }] };
  const steps = [
    (form, at) => form.top.dependents.splice(at, 1),
    (form, at) => form.top.dependents.splice(at, 0, structuredClone(dependent)),
    (form, at) => form.top.dependents[at]?.dependents.push(structuredClone(dependent)),
    (form, at) => form.top.dependents[at]?.functionWords.splice(0, 1, 'に|で', 'は'),
    (form, at) => form.top.dependents[at]?.conditions.push({ kind: 'other', text: '!+も' }),
    (form, at) => form.build.fields.splice(at, 1),
    (form, at) => form.build.fields.splice(at, 0, { name: 'adverbs', value: inner }),
    (form) => form.build.fields.reverse(),
    (form, at) => form.examples.splice(at, 0, { source: '犬', expected: '' }),
    (form, at) => form.examples.splice(at, 1),
    (form, at) => Object.assign(form, { cost: -at }),
  ];
  const said = (form) => formText(form).replaceAll('+', '');
  const step = fc.tuple(fc.constantFrom(...steps), fc.nat(2));
  fc.assert(
    fc.property(fc.array(fc.array(step, { maxLength: 3 }), { maxLength: 4 }), (changes) => {
      let text = RULE;
      for (const change of changes) {
        let wanted = '';
        text = changed(text, (form) => {
          for (const [make, at] of change) make(form, at);
          wanted = said(form);
        });
        const { ruleset, own } = marked(text);
        expect(said(formView(ruleset, own, 1).form), text).toBe(wanted);
      }
      expect(text.match(/# .*/g).sort()).toEqual(RULE.match(/# .*/g).sort());
    }),
    { seed: 5, numRuns: 150 },
  );
});

test('a table of one line grows into rows, and keeps its comment', () => {
  const row = { when: 'negative', actions: [{ target: '', sign: 'do', value: 'flip' }] };
  expect(
    changed('ending て for Clause => tense = past  # past\n  example 見て => saw\n', (form) =>
      form.rows.unshift(row),
    ),
  ).toBe(
    'ending て for Clause  # past\n  when negative => do flip\n  else => tense = past\n  example 見て => saw\n',
  );
});

test('rows are added, changed and removed where they stand', () => {
  const table = 'ending て\n  when negative => negative = no  # twice\n  else          => negative = yes\n';
  expect(changed(table, (form) => form.rows.shift())).toBe(
    'ending て\n  # twice\n  else          => negative = yes\n',
  );
  expect(changed(table, (form) => Object.assign(form.rows[1], { actions: [] }))).toBe(
    table.replace('negative = yes', 'nothing'),
  );
  expect(changed(table, (form) => Object.assign(form.rows[0], { when: '' }))).toContain(
    '  else => negative = no  # twice',
  );
});

test.each([
  ['"open', /no closing quotation mark/],
  ['A B', /Expected "," or "\)"/],
  ['A) # (', /cannot hold a comment/],
  ['A)\nframe x #', /cannot hold a comment or a line break/],
])('the value %j is refused', (value, message) => {
  expect(() => changed(RULE, (form) => Object.assign(form.build.fields[0], { value }))).toThrow(message);
});

test.each(TEMPLATES)('a new %s has a form', (template) => {
  const { ruleset, own, edited } = marked('');
  const after = marked(edited([newDeclaration(ruleset, own, template)]));
  expect(formView(after.ruleset, after.own, 1).form).toBeDefined();
});

const REWRITE = `rewrite tidy
  match    start  ["colour" Rest<word>*]  # context
  stage    after-generation
  replace  "color" Rest
`;

test('a rewrite rule is read as its context, its target and its operation', () => {
  const { ruleset, own } = marked(REWRITE);
  expect(formView(ruleset, own, 1)).toMatchObject({
    stages: ['before-analysis', 'words', 'style', 'after-generation'],
    form: { before: ['start'], target: ['"colour"', 'Rest<word>*'], after: [], result: '"color" Rest' },
  });
});

test.each<[object, string, string]>([
  [{ after: ['end'] }, '*]', '*] end'],
  [{ before: [] }, 'start  ["colour" Rest<word>*]', '"colour" Rest<word>*'],
  [{ target: [] }, '"colour" Rest<word>*', ''],
  [{ stage: 'before-analysis' }, 'after-generation', 'before-analysis'],
  [{ stage: 'grammar' }, '  stage    after-generation\n', ''],
  [{ result: '"hue"' }, '"color" Rest', '"hue"'],
  [{ operation: 'delete' }, 'replace  "color" Rest', 'delete'],
  [{ operation: 'phrase' }, 'replace  "color" Rest', 'phrase  Rest'],
  [{ operation: 'substitute' }, 'replace  "color" Rest', 'substitute  "…"'],
])('in a rewrite rule, %j touches nothing else', (change, before, after) => {
  expect(changed(REWRITE, (form) => Object.assign(form, change))).toBe(REWRITE.replace(before, after));
});
