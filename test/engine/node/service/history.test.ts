import { appendFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startBuiltService } from '../../../built';
import { smallPair } from '../small-pair';
import { dictionaryOf, keyOf, noun, reopened } from '../storage/stored';

const CAT = '猫|ねこ|noun';
const INHERITED = { 犬: 'dog', 猫: 'cat', 走る: 'runs' };

function start(root = smallPair()) {
  const running = startBuiltService({ dataFolder: join(root, 'data'), folder: join(root, 'mine') });
  onTestFinished(running.close);
  return { ...running, root, words: () => reopened(join(root, 'mine')) };
}

function historyFolder(root: string) {
  return join(root, 'data/history', readdirSync(join(root, 'data/history'))[0]);
}

test('every kind of change is undone and redone, across a restart and a torn line', async () => {
  const first = start();
  const { service, root, words } = first;
  const states = [await words()];
  const csv = Buffer.from(
    `headword,translation\n${Array.from({ length: 2500 }, (_, at) => `語${at},word ${at}\n`).join('')}`,
  );
  for (const change of [
    () => service.saveEntry(noun('a'), ''),
    () => service.saveEntry(noun('b'), keyOf('a')),
    async () => {
      await service.beginImport('words.csv', csv.length);
      await service.sendImport(csv.toString('base64'));
      await service.applyImport({});
    },
    () => service.editEntries([CAT, keyOf('b')], { kind: 'replace', text: 't', value: 'T' }),
    () => service.editEntries([CAT, keyOf('b')], { kind: 'withdraw' }),
  ]) {
    await change();
    states.push(await words());
  }
  await first.close();
  appendFileSync(join(historyFolder(root), 'steps.jsonl'), '{"step":{"id":"cut sh');

  const again = start(root).service;
  for (const state of states.slice(0, -1).reverse()) {
    await again.reverseStep('undo');
    expect(await words()).toEqual(state);
  }
  expect([await again.reverseStep('undo'), await words()]).toEqual([undefined, INHERITED]);
  const redone = await Promise.all(states.map(() => again.reverseStep('redo')));
  expect(redone.map((reversal) => reversal?.step.action)).toEqual([
    'edit',
    'edit',
    'import',
    'bulk',
    'bulk',
    undefined,
  ]);
  expect(await words()).toEqual(states.at(-1));
  expect((await again.listHistory({ query: 'WORD 2499' }, 9)).map(({ action }) => action)).toEqual([
    'redo',
    'undo',
    'import',
  ]);

  for (const part of readdirSync(historyFolder(root)).filter((name) => name.endsWith('.gz')))
    writeFileSync(join(historyFolder(root), part), 'not gzip');
  const [{ id }] = await again.listHistory({ query: 'word 1' }, 1);
  await expect(again.stepChanges(id, {}, 1)).rejects.toThrow('it is damaged');
});

test('a deleted entry is found and restored, and undo leaves alone what changed outside', async () => {
  const { service, root, words } = start(
    smallPair({ 'mine/dictionary/entries.json': dictionaryOf('a', 'b') }),
  );
  await service.deleteEntry(keyOf('a'));
  await service.editEntries([keyOf('b'), CAT], { kind: 'note', value: 'checked' });
  const [deletion, ...others] = await service.listHistory({ removals: true }, 9);
  expect([others, await service.stepChanges(deletion.id, {}, 9)]).toEqual([
    [],
    [{ key: keyOf('a'), before: noun('a') }],
  ]);

  const file = join(root, 'mine/dictionary/entries.json');
  writeFileSync(file, readFileSync(file, 'utf8').replace('"thing"', '"theirs"'));
  expect(await service.reverseStep('undo')).toMatchObject({ skipped: 1 });
  await service.restoreEntry(deletion.id, keyOf('a'));
  expect(await words()).toEqual({ ...INHERITED, a: 'thing', b: 'theirs' });
  expect([(await service.getEntry(CAT))?.origin, (await service.historyStatus()).redo]).toEqual([
    'inherited',
    undefined,
  ]);
});

test('where the history cannot be written, the edit is saved, can be undone, and the reason is given', async () => {
  const { service, words } = start(smallPair({ 'data/history': 'a file in the way' }));
  await service.saveEntry(noun('a'));
  expect(await words()).toHaveProperty('a');
  expect((await service.historyStatus()).failure).toContain('The history cannot be written');
  await service.reverseStep('undo');
  expect(await words()).toEqual(INHERITED);
});

test('no edit overwrites another word, and one that inheritance already gives leaves no override', async () => {
  const { service } = start(smallPair({ 'mine/dictionary/entries.json': dictionaryOf('a') }));
  await expect(service.saveEntry(noun('a', 'other'), '')).rejects.toThrow('already has a');
  await service.saveEntry({ ...noun('a'), pos: 'name' }, '');
  await expect(service.editEntries([keyOf('a')], { kind: 'pos', value: 'name' })).rejects.toThrow(
    'two entries for a',
  );
  const cat = { ...noun('猫', 'cat'), reading: 'ねこ' };
  expect((await service.saveEntry({ ...cat, note: 'mine' }, CAT)).origin).toBe('overridden');
  expect((await service.saveEntry(cat, CAT)).origin).toBe('inherited');
});
