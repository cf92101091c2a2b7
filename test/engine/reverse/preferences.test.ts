import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rowsPreferring, withRows } from '../../../engine/reverse/words/preference-text';
import { parseFile } from '../../../engine/syntax/parse-file';
import { translate } from '../../../engine/translate';
import { japanese, withOwn } from './bundled';

const HATS = withOwn('prefer noun\n  hat 帽子 0\n  hat キャップ 3\n  hat キャップ -2 beside red "hat ?"');

function rowsIn(text: string) {
  return parseFile('own.rules', text).declarations.flatMap((each) =>
    each.kind === 'prefer' ? each.rows : [],
  );
}

test('a row with `beside` counts near a word, or where the word makes a pair with the next token', () => {
  expect(['It is a hat.', 'It is a red hat.', 'Is it a hat?'].map((line) => japanese(line, HATS))).toEqual([
    'それは帽子だ。',
    'それは赤いキャップだ。',
    'それはキャップですか。',
  ]);
});

test('rows that differ only in their function words each keep their cost', () => {
  const engine = withOwn(
    'prefer verb\n  sing 歌う 0\n  sing 歌う+ている 5\n  sing 歌う+てみる -3 beside cat',
  );
  expect(['She sings.', 'A cat sings.'].map((line) => japanese(line, engine))).toEqual([
    '彼女は歌う。',
    '猫は歌ってみる。',
  ]);
});

test('a word with several equivalents is offered as a homonym, and a choice holds for that place alone', () => {
  const line = 'The hats are hats.';
  const offered = (choices = [] as { start: number; entry: string; sense: number }[]) => {
    const { translation, sentences } = translate(HATS, line, { trace: true, choices });
    return { translation, last: sentences[0].homonyms?.at(-1) };
  };
  const { last } = offered();
  expect(last).toMatchObject({
    span: { start: 13, end: 17 },
    chosen: 0,
    preference: { table: 'noun', word: 'hat' },
  });
  const [usual, other] = last?.senses ?? [];
  expect([usual.translation, other.translation]).toEqual(['帽子', 'キャップ']);
  expect(offered([{ start: 13, entry: other.entry, sense: other.index }])).toMatchObject({
    translation: 'その帽子はキャップだ。',
    last: { chosen: 1 },
  });
});

test('a lasting choice leads the rows, keeps its function words, and leaves the rest of the file alone', () => {
  const text =
    '# Mine.\nprefer verb\n  know 分かる 0\n  knowing 悟る\n  know 知る+ている 3\n\nprefer noun\n  know 知識\n';
  const rows = rowsPreferring(
    rowsIn(text)
      .slice(0, 3)
      .filter(({ word }) => word === 'know'),
    'know',
    '知る',
  );
  expect(withRows(text, 'verb', rows)).toBe(
    '# Mine.\nprefer verb\n  knowing 悟る\n  know  知る+ている  -4\n  know  分かる  0\n\nprefer noun\n  know 知識\n',
  );
});

test('a word with a space or a comment sign is quoted, and replaced the next time', () => {
  const choose = (text: string, spelling: string) =>
    withRows(text, 'noun', rowsPreferring([], 'C# book', spelling));
  expect(rowsIn(choose(choose('', '本'), '書籍'))).toEqual([
    { word: 'C# book', equivalent: '書籍', cost: 0, beside: [] },
  ]);
});

test('every row is either reported when its file is parsed, or can be read later', () => {
  const cell = fc.constantFrom(
    'hat',
    '"a b"',
    '""',
    '"',
    '帽子',
    '-1.5',
    '1e999',
    '３',
    'beside',
    '#',
    'a#',
    '\\',
  );
  fc.assert(
    fc.property(fc.array(cell, { minLength: 1, maxLength: 5 }), (cells) => {
      const text = `prefer noun\n  ${cells.join(' ')}`;
      const { problems } = parseFile('own.rules', text);
      expect(problems.length + rowsIn(text).length).toBe(cells[0] === '#' ? 0 : 1);
    }),
    { seed: 1, numRuns: 2_000 },
  );
});
