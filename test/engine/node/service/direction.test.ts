import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startBuiltService } from '../../../built';
import { scratchFolder } from '../../../scratch';

const GUFFAW = `rule guffaw both-ways
  match  Agent<noun>が  顎+を  *外す
  build  Clause(verb: "guffaw", subject: Agent)
`;
const [JAPANESE, ENGLISH] = ['彼女は顎を外した。', 'She guffawed.'];
const OWN_RULES = 'mine/rules/own.rules';
const PREFERENCES = 'mine/rules/preferences.rules';

function start(parent: string, files: Record<string, string> = {}) {
  const root = scratchFolder({
    'mine/ruleset.json': JSON.stringify({ format: 1, extends: [parent] }),
    [OWN_RULES]: '',
    ...files,
  });
  const { service, close } = startBuiltService({
    dataFolder: join(root, 'data'),
    folder: join(root, 'mine'),
  });
  onTestFinished(close);
  const settled = async () => {
    let status = await service.testStatus();
    while (status.pending > 0) status = await service.testStatus();
    return status;
  };
  return { service, settled, read: (file: string) => readFileSync(join(root, file), 'utf8') };
}

test('a test that is added while swapped runs backwards, and an edit shows its effect both ways', async () => {
  const { service, settled, read } = start('ja-en', {
    'mine/tests/laughs.tests': `${JAPANESE} => ${ENGLISH}\n`,
  });
  await service.setSwapped(true);
  await service.addTest('laughs', { source: ENGLISH, right: [JAPANESE], analysis: [] });
  expect(read('mine/tests/swapped/laughs.tests')).toContain(ENGLISH);
  const own = async () => (await settled()).suites.filter((suite) => suite.own).map(({ right }) => right);
  expect(await own()).toEqual([0, 0]);

  await service.editFile(OWN_RULES, GUFFAW);
  expect(await own()).toEqual([1, 1]);
  expect((await settled()).effects.edit).toMatchObject({ better: 2, worse: 0 });
  const { rows } = await service.listChanges('edit', 0, 5);
  expect(rows.map(({ after }) => after).sort()).toEqual([ENGLISH, JAPANESE]);

  await service.setSwapped(false);
  expect(await own()).toEqual([1, 1]);
});

test('in a ruleset that runs backwards, a preference and an entry each change the tests that use them', async () => {
  const suite = 'It is a hat. => それはシャポだ。\nShe zorped. => 彼女はぞぷった。\n';
  const { service, settled } = start('en-ja', { 'mine/tests/words.tests': suite });
  await settled();
  await service.editFile(OWN_RULES, 'prefer noun\n  hat シャポ\n');
  expect((await settled()).effects.edit).toMatchObject({ better: 1, worse: 0 });

  const senses = [{ translation: 'zorp', frame: 'intransitive' }];
  const { key } = await service.saveEntry({ headword: 'ぞぷる', pos: 'verb', conjugation: 'godan', senses });
  expect((await settled()).suites.find(({ own }) => own)).toMatchObject({ tests: 2, right: 2 });
  expect(await service.testsUsingEntry(key, 5)).toMatchObject([
    { output: '彼女はぞぷった。', verdict: 'right' },
  ]);
});

test('an equivalent that is chosen for good is saved as rows, unless their file has unsaved edits', async () => {
  const { service, read } = start('en-ja');
  const hat = { table: 'noun', word: 'hat' };
  await service.preferEquivalent(hat, 'キャップ');
  expect(read(PREFERENCES)).toMatch(/^prefer noun\n {2}hat {2}キャップ {2}-?[\d.]+\n {2}hat {2}帽子 /);
  expect((await service.translate('It is a hat.')).translation).toBe('それはキャップだ。');
  await service.preferEquivalent(hat, '帽子');
  expect((await service.translate('It is a hat.')).translation).toBe('それは帽子だ。');

  const saved = read(PREFERENCES);
  await expect(service.preferEquivalent(hat, 'ぞぷぞぷ')).rejects.toThrow('no longer in the dictionary');
  await service.editFile(PREFERENCES, `${saved}# unsaved\n`);
  await expect(service.preferEquivalent(hat, 'キャップ')).rejects.toThrow('Save or discard them first');
  expect(read(PREFERENCES)).toBe(saved);
});
