import { expect, test } from 'vitest';
import { StoredRuleset } from '../../../../engine/node/storage/stored-ruleset';
import { inJapanese } from '../../../set-up/in-japanese';
import { dictionaryOf, noun, rulesetFolder } from './stored';

const ENGLISH = /[a-z]+ [a-z]+/;

test('every kind of damaged file is described in Japanese', async () => {
  inJapanese();
  const stored = await StoredRuleset.open(
    rulesetFolder({
      'dictionary/1.json': '',
      'dictionary/2.json': '{"entries":[\n{"headword":',
      'dictionary/3.json': '{"entries":[\n{"headword" "猫"}\n]}',
      'dictionary/4.json': '[]',
      'dictionary/5.json': '{"entries":[\n{"headword":"猫"}\n]}',
      'conflict.rules': '<<<<<<< ours\n',
      'crashed.rules': '# \0\0',
      'shadows/absent/a.rules': '',
    }),
  );
  const messages = stored.problems.map(({ message }) => message);
  expect(messages).toHaveLength(8);
  expect(messages).toContain('JSON として正しくありません（コロンが必要です）。');
  expect(messages.filter((message) => ENGLISH.test(message))).toEqual([]);
});

test.each([
  ['{"format": 2}', 'この規則セットは形式 2 ですが、この Tsugiki が読めるのは形式 1 です。'],
  ['{"format": 1, "extends": ["../gone"]}', 'フォルダー「../gone」が見つからないか、'],
  ['{"format": 1, "extends": ["."]}', '規則セットは自分自身を継承できません（own → own）。'],
  ['{"format": 1, "extend": []}', '「extend」というフィールドはありません。'],
])('the manifest %s is refused in Japanese', async (text, message) => {
  inJapanese();
  await expect(StoredRuleset.open(rulesetFolder({ 'ruleset.json': text }))).rejects.toThrow(message);
});

test('a save that is refused says why in Japanese', async () => {
  inJapanese();
  const stored = await StoredRuleset.open(
    rulesetFolder({ 'dictionary/a.json': dictionaryOf('a', 'a', 'b') }),
  );
  await expect(stored.changeEntries(() => ({ put: [noun('b', 'bee')] }))).rejects.toThrow(
    '何も保存していません。先にこのファイルを直してください。own/dictionary/a.json:2:1: warning duplicate-entry: 「a」（noun）は',
  );
});
