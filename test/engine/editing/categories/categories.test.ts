import { expect, test } from 'vitest';
import { categoryEdits } from '../../../../engine/editing/categories/category-edits';
import { categoryMembers, categoryTree } from '../../../../engine/editing/categories/category-tree';
import { marked } from '../marked';

function open(rules: string) {
  const { editable, own, edited } = marked(rules);
  for (const [headword, translation, category] of [
    ['猫', 'cat', 'animal'],
    ['姉', 'sister', 'human'],
  ])
    editable.lexicon.set({ headword, pos: 'noun', senses: [{ translation, category }] }, 0);
  return {
    editable,
    change: (kind, name, parent = '') => edited(categoryEdits(editable, own, { kind, name, parent })),
  };
}

test('a category has the words and rules of those below it', () => {
  const { editable } = open('rule who\n  match *N<human|animal>\n  build Noun(noun: N)');
  expect(categoryTree(editable).find(({ name }) => name === 'animate')).toMatchObject({
    parent: 'thing',
    words: 2,
    rules: 1,
  });
  expect(categoryMembers(editable, 'animate', 'ＣＡＴ', 10)).toMatchObject({
    total: 1,
    words: [{ headword: '猫' }],
    rules: [{ name: 'who' }],
  });
  expect(categoryMembers(editable, 'food', '', 10)).toEqual({ total: 0, words: [], rules: [] });
});

test('categories are added, moved and deleted by small edits', () => {
  const rules = 'category fruit, nut < food  # plants\ncategory peach < fruit\n';
  const { change } = open(rules);
  expect(change('add', 'pet', 'animal')).toBe(`${rules}\ncategory pet < animal\n`);
  expect(change('move', 'peach')).toBe(rules.replace(' < fruit', ''));
  expect(change('move', 'nut', 'fruit')).toBe(
    'category fruit < food  # plants\ncategory nut < fruit\ncategory peach < fruit\n',
  );
  expect(change('move', 'animal', 'food')).toBe(`${rules}\ncategory animal < food\n`);
  expect(change('delete', 'fruit')).toBe('category nut < food  # plants\ncategory peach < food\n');
});

test('a change that would strand a word or make a cycle is refused', () => {
  const { change } = open('');
  expect(() => change('delete', 'animal')).toThrow(/still used by 猫/);
  expect(() => change('move', 'animate', 'human')).toThrow(/under itself/);
  expect(() => change('add', 'human')).toThrow(/already a category/);
});
