import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { StoredRuleset } from '../../../../engine/node/storage/stored-ruleset';
import { LayerWatcher } from '../../../../engine/node/storage/watch';
import { readFiles, scratchFolder, writeFiles } from '../../../scratch';

test('a change is noticed in a folder that is new, or has been replaced as by a checkout', async () => {
  const folder = scratchFolder({ 'ruleset.json': '{"format":1,"source":"ja","target":"en"}' });
  const file = 'rules/verbs/a.rules';
  let seen: Record<string, string> = {};
  const watcher = new LayerWatcher(() => {
    seen = readFiles(folder);
  });
  onTestFinished(() => watcher.close());
  watcher.follow((await StoredRuleset.open(folder)).layers);
  await expect.poll(() => seen, { timeout: 30_000 }).toHaveProperty(['ruleset.json']);

  for (const text of ['new', 'edited', 'replaced', 'edited again']) {
    if (text === 'replaced') rmSync(join(folder, 'rules'), { recursive: true });
    writeFiles(folder, { [file]: text });
    await expect.poll(() => seen[file], { timeout: 30_000 }).toBe(text);
  }
});
