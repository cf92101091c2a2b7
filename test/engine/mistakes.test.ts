import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { review } from '../../engine/review/review';
import { inJapanese } from '../set-up/in-japanese';
import { marked } from './editing/marked';

function messagesOf(rules: string) {
  const { ruleset, editable } = marked(rules);
  return [...ruleset.problems, ...review(editable)].map(({ code, message }) => `${code}: ${message}`);
}

test.each([
  ['rule r\n  match A<', 'syntax: ここには品詞、意味分類、語、または「>」が必要ですが、行が終わっています。'],
  ['frame a b', 'syntax: 行はここで終わるはずですが、「b」が続いています。'],
  [
    'rule r\n  mach *猫',
    'unknown-keyword: 規則の行を「mach」で始めることはできません。「match」の誤りではありませんか。',
  ],
  [
    'adjust a for Clause sideways',
    'unknown-value: 「sideways」という方向はありません。使えるのは one-way、both-ways、backwards です。',
  ],
  ['rule r', 'missing-line: 「r」の下に、字下げして「match」の行を書いてください。'],
  ['ending へ => nothing', 'unknown-function-word: 機能語「へ」はありません。'],
  ['ending て for Clause => subject = "I"', 'wrong-type: subject に入るのは「Noun」で、「語」は入りません。'],
  ['extend Clause\n  part a: a', 'cycle: 部分「a」が循環しています（a → a）。'],
  ['function ぞい final\n  ぞい?', 'misused: 表記を空にはできません。どれか一つの部分を必須にしてください。'],
  ['category pet', 'unused-category: 意味分類「pet」を使っている規則や項目はありません。'],
])('%j is reported in Japanese', (rules, message) => {
  inJapanese();
  expect(messagesOf(rules)).toEqual([message]);
});

test('no damage to any kind of declaration brings out an English sentence in Japanese', () => {
  inJapanese();
  const folder = join(import.meta.dirname, '../format-1');
  const declarations = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.rules'))
    .flatMap((file) => readFileSync(join(folder, file), 'utf8').split(/^(?=[a-z])/m));
  const damage = fc.tuple(
    fc.constantFrom(...declarations),
    fc.nat(),
    fc.nat(8),
    fc.constantFrom(...'(<*|:"x猫1\n '),
  );
  fc.assert(
    fc.property(damage, ([text, at, cut, piece]) => {
      const start = at % text.length;
      for (const message of messagesOf(text.slice(0, start) + piece + text.slice(start + cut))) {
        const words = message.replace(/^\S+ |「[^」]*」/g, '');
        expect(words).not.toMatch(/[a-z]+ [a-z]+ [a-z]+|\b(?:a|the|is) [a-z]|undefined/i);
        expect(words).toMatch(/。$/);
      }
    }),
    { seed: 6, numRuns: 600 },
  );
});
