import { chmodSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { digest } from '../../../../../engine/node/storage/disk/text-file';
import { StoredRuleset } from '../../../../../engine/node/storage/stored-ruleset';
import { formatProblem } from '../../../../../engine/problem';
import { readFiles, writeFiles } from '../../../../scratch';
import { dictionaryOf, keyOf, noun, reopened, rulesetFolder, THREE_FILES, translations } from '../stored';

const FILE = 'dictionary/entries.json';
const MANY = Array.from({ length: 4500 }, (_, index) => noun(`語${index}`));

async function open(files = {}) {
  const folder = rulesetFolder(files);
  return { folder, stored: await StoredRuleset.open(folder) };
}

describe('an edit', () => {
  test('is written one entry to a line, in the order of keys and of fields', async () => {
    const { folder, stored } = await open();
    await stored.changeEntries(() => ({
      put: [{ senses: [{ translation: 'cat' }], pos: 'noun', headword: '猫' }],
    }));
    await stored.changeEntries(() => ({ put: [noun('犬', 'dog')] }));
    expect(readFiles(folder)[FILE]).toBe(`{"entries":[
{"headword":"犬","pos":"noun","senses":[{"translation":"dog"}]},
{"headword":"猫","pos":"noun","senses":[{"translation":"cat"}]}
]}
`);
  });

  test('changes one line of one file in a dictionary that has been split', async () => {
    const { folder, stored } = await open();
    await stored.changeEntries(() => ({ put: MANY }));
    const lines = () => Object.values(readFiles(folder)).join('').split('\n');
    const before = lines();
    await stored.changeEntries(() => ({ put: [noun('語2345', 'word')] }));
    expect(stored.dictionaryFiles.map(({ entries }) => entries.length).sort()).toEqual([
      1000, 1000, 1000, 1000, 500,
    ]);
    expect(lines().filter((line, index) => line !== before[index])).toEqual([
      `${JSON.stringify(noun('語2345', 'word'))},`,
    ]);
  });

  test("keeps a file's own order, line endings and permissions", async () => {
    const text = dictionaryOf('z', 'a', 'k').replaceAll('\n', '\r\n');
    const { folder, stored } = await open({ [FILE]: text });
    chmodSync(join(folder, FILE), 0o600);
    const { mode } = statSync(join(folder, FILE));
    await stored.changeEntries(() => ({ put: [noun('z', 'zed')] }));
    expect(readFiles(folder)[FILE]).toBe(text.replace('thing', 'zed'));
    expect(statSync(join(folder, FILE)).mode).toBe(mode);
  });

  test('keeps what another program wrote just before it', async () => {
    const { folder, stored } = await open({ [FILE]: dictionaryOf('a') });
    writeFiles(folder, { [FILE]: dictionaryOf('a', 'outside') });
    await stored.changeEntries(() => ({ put: [noun('inside')] }));
    expect(Object.keys(await reopened(folder))).toEqual(['a', 'inside', 'outside']);
  });

  test('takes __proto__ as an ordinary word', async () => {
    const { folder, stored } = await open();
    const line =
      '{"headword":"__proto__","pos":"noun","senses":[{"translation":"a\\nb","features":{"__proto__":"x"}}]}';
    await stored.changeEntries(() => ({ put: [JSON.parse(line)] }));
    expect(JSON.stringify((await StoredRuleset.open(folder)).lexicon.lookup('__proto__')[0].entry)).toBe(
      line,
    );
  });

  test('leaves one copy of a word that two files held', async () => {
    const { folder, stored } = await open({
      'dictionary/1.json': dictionaryOf('a', 'b'),
      'dictionary/2.json': dictionaryOf('a'),
    });
    await stored.changeEntries(() => ({ put: [noun('a')] }));
    expect(readFiles(join(folder, 'dictionary'))).toEqual({
      '1.json': dictionaryOf('b'),
      '2.json': dictionaryOf('a'),
    });
  });
});

describe('a batch', () => {
  test('changes nothing when repeated, and can be undone', async () => {
    const { folder, stored } = await open(THREE_FILES);
    const before = readFiles(folder);
    const changes = { put: [...MANY, noun('a', 'changed')], remove: [keyOf('absent')] };
    const undo = await stored.changeEntries(() => changes);
    expect(await stored.changeEntries(() => changes)).toEqual({ put: [], remove: [] });
    await stored.changeEntries(() => undo);
    expect(readFiles(folder)).toEqual(before);
  });

  test('that is cancelled on the way leaves nothing', async () => {
    const { folder, stored } = await open(THREE_FILES);
    const before = readFiles(folder);
    const control = new AbortController();
    const options = { signal: control.signal, onProgress: (written) => written === 3 && control.abort() };
    await expect(stored.changeEntries(() => ({ put: MANY }), options)).rejects.toThrow('aborted');
    expect(readFiles(folder)).toEqual(before);
    expect(Object.keys(translations(stored))).toEqual(['a', 'm', 'x']);
  });

  test('yields to a file that another program changes on the way', async () => {
    const { folder, stored } = await open(THREE_FILES);
    const onProgress = () => writeFiles(folder, { 'dictionary/1.json': dictionaryOf('a', 'b') });
    const changing = stored.changeEntries(() => ({ put: [noun('a', 'new'), noun('x', 'new')] }), {
      onProgress,
    });
    await expect(changing).rejects.toThrow('Nothing was saved, as own/dictionary/1.json has just changed.');
    expect(await reopened(folder)).toEqual({ a: 'thing', b: 'thing', m: 'thing', x: 'thing' });
  });

  test('with one wrong entry is refused whole', async () => {
    const { folder, stored } = await open();
    await expect(stored.changeEntries(() => ({ put: [noun('a'), noun(' ')] }))).rejects.toThrow(
      'headword: Must not be blank',
    );
    expect(await reopened(folder)).toEqual({});
  });

  test('that a crash cut short is finished, without overwriting a file changed since', async () => {
    const steps = ['1.json', '2.json'].map((name) => ({
      name,
      before: digest(THREE_FILES[`dictionary/${name}`]),
      removes: false,
    }));
    const { stored } = await open({
      ...THREE_FILES,
      'dictionary/2.json': dictionaryOf('outside'),
      '.tsugiki-pending/0': dictionaryOf('a', 'b'),
      '.tsugiki-pending/1': dictionaryOf('m', 'n'),
      '.tsugiki-pending/commit': JSON.stringify(steps),
    });
    expect(Object.keys(translations(stored)).sort()).toEqual(['a', 'b', 'm', 'n', 'outside', 'x']);
  });

  test('whose record names a file elsewhere is reported and not carried out', async () => {
    const record = JSON.stringify([{ name: '../../out.json', before: '', removes: false }]);
    const { folder, stored } = await open({
      '.tsugiki-pending/0': 'text',
      '.tsugiki-pending/commit': record,
    });
    expect(stored.problems.map(({ code }) => code)).toEqual(['unfinished-change']);
    expect(readFiles(join(folder, '..'))['out.json']).toBeUndefined();
  });

  test('always leaves memory and disk as a plain map would be', async () => {
    const word = fc.constantFrom(...'abmnxy');
    const batch = fc.record({
      put: fc.array(fc.tuple(word, word), { maxLength: 4 }),
      remove: fc.array(word, { maxLength: 4 }),
    });
    const property = fc.asyncProperty(fc.array(batch, { maxLength: 5 }), async (batches) => {
      const { folder, stored } = await open(THREE_FILES);
      const model = translations(stored);
      for (const { put, remove } of batches) {
        await stored.changeEntries(() => ({
          put: put.map((pair) => noun(...pair)),
          remove: remove.map(keyOf),
        }));
        for (const headword of remove) delete model[headword];
        Object.assign(model, Object.fromEntries(put));
        expect(translations(stored)).toEqual(model);
      }
      expect(await reopened(folder)).toEqual(model);
    });
    await fc.assert(property, { seed: 2, numRuns: 25 });
  });
});

describe('a damaged file', () => {
  const sound = dictionaryOf('a', 'b', 'c');
  const lines = sound.split('\n');
  const conflict = [
    ...lines.slice(0, 2),
    '<<<<<<< HEAD',
    lines[2],
    '=======',
    '>>>>>>> other',
    ...lines.slice(3),
  ];

  test.each([
    ['1:1: error truncated-file', ''],
    ['3:1: error truncated-file', sound.slice(0, 100)],
    ['4:1: error truncated-file', sound.slice(0, -4)],
    ['5:1: error truncated-file', sound.slice(0, -2)],
    ['3:1: error merge-conflict', conflict.join('\n')],
    ['1:1: error damaged-file', '\0'.repeat(200)],
    ['3:1: error invalid-json', sound.replace('},\n', '}\n')],
    ['3:1: error invalid-entry: pos', sound.replace('"b","pos":"noun"', '"b","pos":"nuon"')],
    [
      '4:1: error invalid-entry',
      JSON.stringify({ entries: [1, {}] }, undefined, 2).replace('1', JSON.stringify(noun('a'))),
    ],
    ['1:1: error invalid-dictionary', sound.replace('{', '{"format":2,')],
  ])('is reported as %s, and never overwritten', async (report, text) => {
    const { folder, stored } = await open({ [FILE]: text });
    expect(stored.problems.map(formatProblem)).toEqual([expect.stringContaining(`own/${FILE}:${report}`)]);
    await stored.changeEntries(() => ({ put: [noun('a', 'edited')] })).catch(() => undefined);
    await stored.changeEntries(() => ({ put: [noun('new')] }));
    expect(readFiles(folder)[FILE]).toBe(text);
    expect(await reopened(folder)).toMatchObject({ new: 'thing' });
  });

  test('still lends its sound entries, which cannot be edited until it is mended', async () => {
    const { folder, stored } = await open({ [FILE]: conflict.join('\n') });
    const edit = () => stored.changeEntries(() => ({ remove: [keyOf('a')] }));
    expect(Object.keys(translations(stored))).toEqual(['a', 'b', 'c']);
    await expect(edit()).rejects.toThrow(`needs mending first. own/${FILE}:3:1`);
    writeFiles(folder, { [FILE]: sound });
    await edit();
    expect(Object.keys(await reopened(folder))).toEqual(['b', 'c']);
  });

  test('that holds a word twice loses neither copy to an edit of another word', async () => {
    const { stored } = await open({ [FILE]: dictionaryOf('a', 'a', 'b') });
    await expect(stored.changeEntries(() => ({ put: [noun('b', 'new')] }))).rejects.toThrow(
      '2:1: warning duplicate-entry',
    );
  });
});

test('a file with a byte-order mark, or in UTF-16, is read', async () => {
  const { stored } = await open({
    'dictionary/1.json': `\ufeff${dictionaryOf('猫')}`,
    'dictionary/2.json': Buffer.from(`\ufeff${dictionaryOf('犬')}`, 'utf16le'),
  });
  expect([stored.problems, Object.keys(translations(stored))]).toEqual([[], ['猫', '犬']]);
});

test('a refresh picks up files that were changed, added and removed', async () => {
  const { folder, stored } = await open(THREE_FILES);
  writeFiles(folder, { 'dictionary/1.json': dictionaryOf('b'), 'dictionary/4.json': dictionaryOf('m', 'z') });
  rmSync(join(folder, 'dictionary/2.json'));
  await stored.refresh();
  expect(Object.keys(translations(stored)).sort()).toEqual(['b', 'm', 'x', 'z']);
});
