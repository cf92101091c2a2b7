import { expect, test } from 'vitest';
import { planRename, renamedEntries } from '../../../../engine/editing/names/rename';
import { inJapanese } from '../../../set-up/in-japanese';
import { marked } from '../marked';

const GRAMMAR = 'grammar.rules';
const sense = (headword, sense) => ({
  headword,
  pos: 'noun' as const,
  senses: [{ translation: 'x', ...sense }],
});

test('a variable changes in its own rule alone', () => {
  const { editable, at, edited } = marked(
    'rule r\n  match A<noun>が B<same=‸A>を *V<verb>\n  build Clause(verb: A.x or V, subject: A, object: B) # A',
  );
  const { edits } = planRename(editable, at, 'Who');
  expect(edited(edits)).toBe(
    'rule r\n  match Who<noun>が B<same=Who>を *V<verb>\n  build Clause(verb: Who.x or V, subject: Who, object: B) # A',
  );
  expect(edits).toHaveLength(4);
});

test('fields that one rule reaches by one name change together, in inherited files too', () => {
  const { editable, at, edited } = marked('extend Clause\n  fo‸cus: text\nfocus も => focus = "also"');
  const { edits } = planRename(editable, at, 'stress');
  expect(edited(edits)).toBe('extend Clause\n  stress: text\nfocus も => stress = "also"');
  expect(edited(edits, GRAMMAR)).toContain('  stress: text\n  order: stress owner');
});

test("a category changes in the user's entries, and stays for inherited ones", () => {
  const { editable, at, edited } = marked('category fruit < fo‸od');
  editable.lexicon.set(sense('魚', { category: 'food' }), 0);
  editable.lexicon.set(sense('桃', { category: 'food', collocates: { を: ['food', '皿'] } }), 1);
  const plan = planRename(editable, at, 'edible');
  expect(plan).toMatchObject({ ownEntries: 1, inheritedEntries: 1 });
  expect(edited(plan.edits, GRAMMAR)).toMatch(
    /animate, edible, place < thing\n#.*\ncategory food < edible\n/,
  );
  expect(renamedEntries(editable, at, 'edible')).toEqual([
    sense('桃', { category: 'edible', collocates: { を: ['edible', '皿'] } }),
  ]);
});

test('a frame that inherited entries use is refused', () => {
  const { editable, at } = marked('rule r\n  match *V<frame=‸transitive>\n  build Clause(verb: V)');
  editable.lexicon.set(sense('追う', { frame: 'transitive' }), 0);
  expect(() => planRename(editable, at, 'acting')).toThrow(/inherited entries use it \(1\)/);
});

test('what it cannot reach is counted', () => {
  const { editable, at } = marked('ending て => nega‸tive = yes\nending ば => negative =');
  editable.lexicon.set(sense('決して', { features: { negative: 'yes' } }), 0);
  expect(planRename(editable, at, 'denied')).toMatchObject({ unresolved: 1, featureEntries: 1 });
});

test.each([
  ['category k‸in', 'human', /already declared at grammar.rules:9/],
  ['category k‸in', 'noun', /would break.*already means something/],
  ['category k‸in', 'two words', /cannot name a category/],
  ['extend No‸un', 'noun', /starts with a capital/],
  ['ending て => ten‸se = past', 'not', /word of the rule language/],
  ['ending ‸て => nothing', 'で', /analysis knows it by its name/],
  ['function ‸ぞい final', 'は', /already declared at grammar.rules:3/],
  ['function ‸ぞい final', 'zoi', /cannot name a function word/],
  ['ending て => tense = pa‸st', 'present', /already declared/],
  ['ending て => tense = pa‸st', 'subject', /already names a field/],
  ['ending て => negative = y‸es', 'aye', /Only a declared name/],
])('%j to %j is refused', (rules, name, message) => {
  const { editable, at } = marked(rules);
  expect(() => planRename(editable, at, name)).toThrow(message);
});

test('a function word changes wherever it is named, but keeps its spellings', () => {
  const rules = (name) => `function ${name} case
  めがけて
function めざして case
  めざして  means ${name}
dependency d
  from <link=${name}>
  weight 1
rewrite w
  stage words
  match ${name}
  delete
rule r
  match A<noun +${name}>${name}|に *追う
  build Clause(subject: A)
  example 猫めがけて追う => x`;
  const { editable, at, edited } = marked(rules('めがけて').replace('function ', 'function ‸'));
  editable.lexicon.set(sense('飛ぶ', { collocates: { めがけて: ['food'] } }), 1);
  expect(edited(planRename(editable, at, '目標').edits)).toBe(rules('目標'));
  expect(renamedEntries(editable, at, '目標')).toEqual([sense('飛ぶ', { collocates: { 目標: ['food'] } })]);
});

test('a value changes in fields, conditions, requests, tables and entries, and its form keeps its name', () => {
  const rules = (name) => `words verb: past, tense
  go  past  ${name}
extend Clause
  order when tense != present|${name}: verb[${name}] "past"
rule r
  match *V<verb tense=${name} kind=past>
  build Clause(verb: "past", tense: V.tense or ${name})`;
  const { editable, at, edited } = marked(rules('past').replace('or past', 'or p‸ast'));
  editable.lexicon.set(sense('昔', { features: { tense: 'past', past: 'past' } }), 1);
  const { edits } = planRename(editable, at, 'bygone');
  expect(edited(edits)).toBe(rules('bygone'));
  expect(edited(edits, GRAMMAR)).toMatch(
    /form past when bygone: .*present \| bygone = present.*tense = bygone/s,
  );
  expect(renamedEntries(editable, at, 'bygone')).toEqual([
    sense('昔', { features: { tense: 'bygone', past: 'past' } }),
  ]);
});

test('a refusal is worded in Japanese', () => {
  inJapanese();
  const { editable, at } = marked('category k‸in');
  expect(() => planRename(editable, at, 'human')).toThrow(
    '意味分類「human」は grammar.rules:9 ですでに宣言されています。',
  );
});
