import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startBuiltService } from '../../../built';
import { readFiles } from '../../../scratch';
import { smallPair } from '../small-pair';

async function startWith(content: string) {
  const root = smallPair();
  const { service, close } = startBuiltService({
    dataFolder: join(root, 'data'),
    folder: join(root, 'mine'),
  });
  onTestFinished(close);
  const bytes = Buffer.from(content);
  await service.beginImport('words.csv', bytes.length);
  for (const piece of [bytes.subarray(0, 10), bytes.subarray(10)])
    await service.sendImport(piece.toString('base64'));
  return { service, root };
}

test('a file is previewed, mapped, imported and exported', async () => {
  const { service } = await startWith('A,B,C\n猫,Kätzchen,kitten\n');
  expect(await service.previewImport({})).toMatchObject({ canApply: false, layout: { format: 'csv' } });
  const options = { header: 1, columns: ['headword', 'ignore', 'translation'] } as const;
  const preview = await service.previewImport(options);
  expect(preview.layout.columns?.[2]).toEqual({ heading: 'C', holds: 'translation', samples: ['kitten'] });
  expect((await service.translate('猫が走る')).translation).toBe('the cat runs');
  expect(await service.applyImport(options)).toEqual(preview);
  expect((await service.translate('猫が走る')).translation).toBe('the kitten runs');

  const summary = await service.beginExport('dix');
  expect(summary).toMatchObject({ name: 'mine.dix', entries: 1, losses: [{ field: 'reading', entries: 1 }] });
  expect(Buffer.from(await service.receiveExport(), 'base64').length).toBe(summary.bytes);
  expect(await service.receiveExport()).toBe('');
});

test('an import shows its progress, and can be cancelled', async () => {
  const rows = Array.from({ length: 200_000 }, (_, n) => `語${n},noun,word\n`);
  const { service, root } = await startWith(`headword,pos,translation\n${rows.join('')}`);
  const before = readFiles(join(root, 'mine'));
  const refused = expect(service.applyImport({})).rejects.toThrow(
    'The import was cancelled. Nothing was changed.',
  );
  await vi.waitFor(async () => expect((await service.importProgress())?.fraction).toBeGreaterThan(0), {
    timeout: 60_000,
    interval: 5,
  });
  await expect(service.previewImport({})).rejects.toThrow('An import is under way');
  await service.cancelImport();
  await refused;
  expect([readFiles(join(root, 'mine')), await service.importProgress()]).toEqual([before, undefined]);
});

test('a file that is too large, cut short or not there is refused', async () => {
  const { service } = await startWith('猫,kitten\n');
  await expect(service.sendImport('AAAA')).rejects.toThrow('longer than its stated size');
  await expect(service.beginImport('huge.csv', 2 ** 30)).rejects.toThrow('past the limit of 512 MB');
  await service.beginImport('short.csv', 5);
  await expect(service.applyImport({})).rejects.toThrow('has not arrived in full');
  await service.endImport();
  await expect(service.previewImport({})).rejects.toThrow('Choose a file');
});
