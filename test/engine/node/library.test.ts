import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { loadEngine, setLocale, translate } from '../../../engine/index';
import { smallPair } from './small-pair';

const pair = () => loadEngine(join(smallPair(), 'pair'));

test('a wrong argument is named', async () => {
  const loading = pair();
  await expect(loadEngine(undefined)).rejects.toThrow('a bundled name');
  expect(() => translate(loading, '犬が走る')).toThrow('await loadEngine');
  const engine = await loading;
  expect(() => translate(engine, undefined)).toThrow('must be a string');
});

test.each([
  ['ja-JP', '文を分けてください'],
  ['fr', 'characters'],
])('setLocale(%j) words a refusal', async (tag, part) => {
  onTestFinished(() => setLocale('en'));
  setLocale(tag);
  expect(translate(await pair(), 'あ'.repeat(2_001)).refusal).toContain(part);
});
