import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { LIMITS } from '../../../../engine/limits';
import { createRuleset } from '../../../../engine/node/storage/create-ruleset';
import { formatDictionary } from '../../../../engine/node/storage/entries/dictionary-text';
import { StoredRuleset } from '../../../../engine/node/storage/stored-ruleset';
import { readFiles, scratchFolder, writeFiles } from '../../../scratch';
import { dictionaryOf, manifest, noun, rulesetFolder, translations } from './stored';

const saveOne = (stored: StoredRuleset) => stored.changeEntries(() => ({ put: [noun('a')] }));

test('ancestors come first and once each, and the nearest entry and shadow are in force', async () => {
  const stored = await StoredRuleset.open(
    rulesetFolder({
      'ruleset.json': manifest('../left', '../right'),
      'shadows/root/base.rules': '# mine\r\n',
      '../left/ruleset.json': manifest('../root'),
      '../right/ruleset.json': manifest('../root'),
      '../right/dictionary/words.json': formatDictionary([noun('a', 'nearer')]),
      '../root/ruleset.json': manifest(),
      '../root/base.rules': '# theirs\n',
      '../root/dictionary/words.json': dictionaryOf('a', 'b'),
    }),
  );
  expect(stored.layers.map(({ name }) => name)).toEqual(['root', 'left', 'right', 'own']);
  expect(translations(stored)).toEqual({ a: 'nearer', b: 'thing' });
  expect([...stored.ruleFiles.values()]).toMatchObject([
    { file: 'root/base.rules', layer: 0, text: '# mine\n' },
  ]);
});

test.each([
  ['{\n"format": 2, "novelty": 1}', '2:1: error newer-format: This ruleset has format 2'],
  ['{"format": 1,\n"extends": ["../gone"]}', '2:1: error missing-ruleset'],
  ['{"format": 1,\n"extends": ["."]}', '2:1: error extends-cycle'],
  ['{"format": 1,\n\n"extend": []}', '3:1: error invalid-manifest'],
  ['{"format": 1,\n<<<<<<< HEAD\n}', '2:1: error merge-conflict'],
  ['{"format": 1,\n"sou', '2:1: error truncated-file'],
  ['null', '1:1: error invalid-manifest'],
])('the manifest %j is refused by line', async (text, report) => {
  await expect(StoredRuleset.open(rulesetFolder({ 'ruleset.json': text }))).rejects.toThrow(
    `ruleset.json:${report}`,
  );
});

test('a ruleset that gets a newer format while it is open is not written to', async () => {
  const folder = rulesetFolder();
  const stored = await StoredRuleset.open(folder);
  writeFiles(folder, { 'ruleset.json': '{"format": 2}' });
  await expect(saveOne(stored)).rejects.toThrow('newer-format');
  expect(readFiles(folder)).toEqual({ 'ruleset.json': '{"format": 2}' });
});

test('a bundled ruleset is never written to', async () => {
  await expect(saveOne(await StoredRuleset.open('languages/ja'))).rejects.toThrow('is bundled');
});

test('a link out of the ruleset is neither read nor written through', async () => {
  const outside = scratchFolder({ 'entries.json': dictionaryOf('private'), 'private.rules': '# private' });
  const before = readFiles(outside);
  const folder = rulesetFolder();
  symlinkSync(outside, join(folder, 'dictionary'), 'dir');
  symlinkSync(join(outside, 'private.rules'), join(folder, 'linked.rules'));
  const stored = await StoredRuleset.open(folder);
  expect(stored.problems.map(({ code }) => code)).toEqual(['outside-link', 'outside-link']);
  expect([translations(stored), stored.ruleFiles.size]).toEqual([{}, 0]);
  await expect(saveOne(stored)).rejects.toThrow("leads out of the ruleset's folder");
  expect(readFiles(outside)).toEqual(before);
});

test('a rule file may fill the limit and not pass it', async () => {
  const full = '#'.repeat(LIMITS.ruleFileBytes);
  const stored = await StoredRuleset.open(rulesetFolder({ 'full.rules': full, 'over.rules': `${full}#` }));
  expect(stored.problems).toMatchObject([
    { place: { file: 'own/over.rules' }, message: 'This file is over the limit of 16 MB.' },
  ]);
});

test('a new ruleset names its parent by a relative path, and needs an empty folder', async () => {
  const parent = rulesetFolder({ 'dictionary/words.json': dictionaryOf('a') });
  const child = join(parent, '..', 'child');
  await createRuleset(child, parent);
  expect(JSON.parse(readFiles(child)['ruleset.json'])).toEqual({ format: 1, extends: ['../own'] });
  expect(translations(await StoredRuleset.open(child))).toEqual({ a: 'thing' });
  await expect(createRuleset(child, parent)).rejects.toThrow('is already a ruleset');
  await expect(createRuleset(scratchFolder({ 'notes.txt': '' }), parent)).rejects.toThrow('is not empty');
});
