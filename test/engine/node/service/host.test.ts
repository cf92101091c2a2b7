import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { setLocale } from '../../../../engine/locale/catalogue';
import { startBuiltService } from '../../../built';
import { CLAUSE_RULES, smallPair } from '../small-pair';
import { keyOf, noun } from '../storage/stored';

const FILE = 'pair/clause.rules';

function start(root: string) {
  const running = startBuiltService({ dataFolder: join(root, 'data'), folder: join(root, 'mine') });
  onTestFinished(running.close);
  onTestFinished(() => setLocale('en'));
  const firstProblem = async () => (await running.service.state()).problems[0]?.message;
  return { ...running, firstProblem };
}

const withEmptyFile = () => smallPair({ 'mine/dictionary/empty.json': '' });

test('another language replaces the worker, and loses neither a write nor unsaved text', async () => {
  const { service, speak, workers, firstProblem } = start(withEmptyFile());
  speak('en');
  expect(await firstProblem()).toBe('This file is empty. Restore it, or delete it.');
  const { revision } = await service.editFile(FILE, CLAUSE_RULES.replace('"the"', '"a"'));
  expect(workers).toHaveLength(1);

  const saving = service.saveEntry(noun('鳥', 'bird'));
  speak('ja');
  expect(await firstProblem()).toBe('このファイルは空です。復元するか、削除してください。');
  await saving;
  expect(await service.getEntry(keyOf('鳥'))).toMatchObject({ origin: 'own' });
  expect((await service.translate('鳥が走る')).translation).toBe('a bird runs');
  expect((await service.state()).revision).toBeGreaterThan(revision);
  expect(workers).toHaveLength(2);
});

test('the next launch starts in the language last asked for', async () => {
  const root = withEmptyFile();
  const first = start(root);
  await first.service.state();
  first.speak('ja');
  await first.close();
  setLocale('en');

  const { speak, workers, firstProblem } = start(root);
  speak('ja');
  expect(await firstProblem()).toMatch(/^このファイルは空です。/);
  expect(workers).toHaveLength(1);
});
