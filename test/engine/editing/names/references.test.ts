import { expect, test } from 'vitest';
import { hoverAt } from '../../../../engine/editing/names/hover';
import { definitionsAt, placesOf, usesOf } from '../../../../engine/editing/names/references';
import { outline } from '../../../../engine/editing/outline';
import { searchRules } from '../../../../engine/editing/search';
import { marked } from '../marked';

const lineAt = (ruleset, { file, line }) => ruleset.files.get(file).text.split('\n')[line - 1].trim();

test.each([
  ['rule r\n  match *N<hum‸an>\n  build Noun(noun: N)', 'category human, animal < animate'],
  ['rule r\n  match *N<noun>\n  build Noun(noun: ‸N)', 'match *N<noun>'],
  ['rule r\n  match *N<nonsense>\n  build Noun(own‸er: N)', 'owner: Noun'],
  ['ending ‸て => negative = yes', 'function 連体, て, ば, ほど connective'],
  ['ending て for Clause\n  when subject.fo‸cus => nothing', 'focus: text'],
  ['category human < thing\ncategory kin < ‸human', 'category human < thing'],
  [
    'extend Clause\n  order: re‸st\n  part rest when object: object\n  part rest: verb',
    'part rest when object: object',
  ],
  ['symbol np\nrewrite r\n  match n‸p\n  delete', 'symbol np'],
])('%j is defined at %j', (rules, line) => {
  const { ruleset, at } = marked(rules);
  expect(definitionsAt(ruleset, at).map((place) => lineAt(ruleset, place))).toEqual([line]);
});

test('the uses of a field leave out a like-named field of another class', () => {
  const { ruleset, at } = marked('rule r\n  match *N<noun>\n  build Adverb(no‸un: Noun(noun: N))');
  expect(placesOf(usesOf(ruleset, at)).map((place) => lineAt(ruleset, place))).toEqual([
    'noun: Noun',
    'order: word noun',
    'build Adverb(noun: Noun(noun: N))',
  ]);
});

test('hover shows a declaration with its comment, or names a keyword', () => {
  const hover = (rules) => hoverAt(marked(rules).ruleset, marked(rules).at);
  expect(hover('# Family.\ncategory k‸in < human').explanations).toEqual([
    { code: 'category kin < human < animate < thing', help: 'Family.' },
  ]);
  expect(hover('extend Noun\n  # Said twice.\n  echo: flag\nfocus も => ec‸ho = yes').explanations).toEqual([
    { code: 'class Noun\n  echo: flag', help: 'Said twice.' },
  ]);
  expect(hover('rule half\n  mat‸ch').keyword).toBe('match');
});

test('the outline has spoiled declarations too', () => {
  const items = outline(marked('rule a\n  match\n\n# b\nending た for Clause => nothing\n').own);
  expect(items.map(({ kind, name, place }) => [kind, name, place.line, place.endLine])).toEqual([
    ['rule', 'a', 1, 2],
    ['ending', 'た for Clause', 5, 5],
  ]);
});

test("search ignores case and width, and puts the user's files first", () => {
  const { hits } = searchRules(marked('rule r\n  build ＡＤＶＥＲＢ(').ruleset, 'adverb');
  expect(hits[0]).toMatchObject({
    heading: 'rule r',
    place: { file: 'own.rules', line: 2, column: 9, endColumn: 15 },
  });
  expect(hits[1].text).toBe('class Adverb');
});
