import { lstatSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { engineFor, loadEngine } from '../../engine/node/load-engine';
import { digest } from '../../engine/node/storage/disk/text-file';
import { parseDictionary } from '../../engine/node/storage/entries/dictionary-text';
import { StoredRuleset } from '../../engine/node/storage/stored-ruleset';
import { testsInForce } from '../../engine/node/storage/suite-files';
import { addToSuite } from '../../engine/node/storage/write-suites';
import { readRejections } from '../../engine/node/suggestion/rejections';
import { translate } from '../../engine/translate';
import { dictionaryOf, manifest, noun, rulesetFolder, translations } from '../engine/node/storage/stored';
import { FILES, FIXTURES, SENTENCES } from '../format-1/frozen';
import { readFiles, scratchFolder } from '../scratch';

const codes = ({ problems }: StoredRuleset) => problems.map(({ code }) => code);
const expectation = (source: string) => ({ source, right: [source], analysis: [] });

async function outputs(root: string) {
  const all: string[] = [];
  for (const [name, sentences] of Object.entries(SENTENCES)) {
    const engine = await loadEngine(join(root, name));
    expect(engine.problems).toEqual([]);
    all.push(...sentences.map((source) => translate(engine, source).translation));
  }
  return all;
}

const usual = await outputs(FIXTURES);

describe.each(['__proto__', 'constructor'])('%s is an ordinary name', (odd) => {
  test.each([
    ['a rule', 'attribute'],
    ['an action', 'negate'],
    ['a category', 'animal'],
    ['a frame', 'intransitive'],
    ['a field', 'object'],
    ['a field that features set', 'bare'],
    ['a value, a form and a feature', 'plural'],
    ['a feature', 'preposition'],
    ['a feature of a symbol', 'polite'],
    ['a feature that is scanned', 'state'],
    ['a set of letters', 'consonant'],
  ])('for %s', async (_, name) => {
    const pattern = new RegExp(`(?<![\\w-])${name}(?![\\w-])`, 'g');
    const renamed = Object.entries(FILES).map(([file, text]) => [file, text.replace(pattern, odd)]);
    expect(await outputs(scratchFolder(Object.fromEntries(renamed)))).toEqual(usual);
  });

  test('for a collocate, a suite and a test', async () => {
    const root = scratchFolder({
      ...FILES,
      'base/dictionary/others.json': FILES['base/dictionary/others.json'].replace(
        '"を":["薬"]',
        `"を":["${odd}"],"${odd}":["薬"]`,
      ),
      'base/dictionary/odd.json': JSON.stringify({ entries: [{ ...noun(odd, 'pip'), spellings: ['種'] }] }),
    });
    const stored = await StoredRuleset.open(join(root, 'pair'));
    await addToSuite(stored, odd, [expectation(odd)]);
    expect(testsInForce(stored.suiteFiles)).toContainEqual(expect.objectContaining({ source: odd }));
    expect(translate(engineFor(stored), '猫が種を食べる。').translation).toBe('A cat swallows a pip.');
    expect(translate(engineFor(stored), '猫が薬を食べる。').translation).toBe('A cat eats a pill.');
  });

  test.each(['features', 'collocates', 'extra'])('whose value in %s is checked like any other', (field) => {
    const text = `{"entries":[{"headword":"a","pos":"noun","senses":[{"translation":"b","${field}":{"${odd}":7}}]}]}`;
    expect(parseDictionary('a.json', text)).toMatchObject({
      entries: [],
      problems: [{ place: { line: 1 } }],
    });
  });
});

test('markup and replacement signs in an entry come out as they are', async () => {
  const markup = '<b class="x">$&amp;$1</b>';
  const nouns = FILES['base/dictionary/nouns.json'].replace('"pill"', () => JSON.stringify(markup));
  const engine = await loadEngine(
    join(scratchFolder({ ...FILES, 'base/dictionary/nouns.json': nouns }), 'pair'),
  );
  expect(translate(engine, '猫が薬を見る。').translation).toBe(`A cat looks at a ${markup}.`);
});

describe('extends', () => {
  test.each(['..', '../private', '/', '../../../..', 'ja-en/../..'])(
    'cannot reach %s, which is no ruleset',
    async (parent) => {
      const root = scratchFolder({ 'private/a.rules': '# private', 'own/ruleset.json': manifest(parent) });
      await expect(StoredRuleset.open(join(root, 'own'))).rejects.toThrow('missing-ruleset');
    },
  );

  test('cannot make a folder into a ruleset by a link to a manifest', async () => {
    const root = scratchFolder({
      'private/a.rules': '',
      'own/ruleset.json': manifest('../private'),
      'own/a.json': manifest(),
    });
    symlinkSync(join(root, 'own/a.json'), join(root, 'private/ruleset.json'));
    await expect(StoredRuleset.open(join(root, 'own'))).rejects.toThrow('outside-link');
  });
});

describe('a link', () => {
  const record = (before: string) => JSON.stringify([{ name: 'a.json', before, removes: false }]);

  test("to a hidden file, such as git's settings, is neither read nor written by a pending change", async () => {
    const folder = rulesetFolder({
      '.git/config': 'mine',
      'dictionary/b.json': dictionaryOf('b'),
      '.tsugiki-pending/0': 'theirs',
      '.tsugiki-pending/commit': record(digest('mine')),
    });
    symlinkSync('../.git/config', join(folder, 'dictionary/a.json'));
    expect(codes(await StoredRuleset.open(folder))).toEqual(['unfinished-change', 'outside-link']);
    expect(readFiles(folder)['.git/config']).toBe('mine');
  });

  test.each(['0', 'commit'])('as the file %s of a pending change is not followed', async (name) => {
    const files = { '0': dictionaryOf('private'), commit: record('') };
    const outside = scratchFolder(files);
    const other = name === '0' ? 'commit' : '0';
    const folder = rulesetFolder({
      [`.tsugiki-pending/${other}`]: files[other],
      'dictionary/b.json': dictionaryOf('b'),
    });
    symlinkSync(join(outside, name), join(folder, '.tsugiki-pending', name));
    const stored = await StoredRuleset.open(folder);
    expect([codes(stored), translations(stored)]).toEqual([['unfinished-change'], { b: 'thing' }]);
    expect(readFiles(outside)).toEqual(files);
  });

  test('out of the ruleset carries neither suites nor rejected suggestions', async () => {
    const files = { 'a.tests': 'private\n', 'rejected.json': '{"rejected":[]}' };
    const outside = scratchFolder(files);
    const folder = rulesetFolder();
    symlinkSync(outside, join(folder, 'tests'), 'dir');
    symlinkSync(join(outside, 'rejected.json'), join(folder, 'rejected-suggestions.json'));
    const stored = await StoredRuleset.open(folder);
    expect(stored.suiteFiles).toEqual([]);
    expect(() => readRejections(stored)).toThrow('outside-link');
    await expect(addToSuite(stored, 'b', [expectation('b')])).rejects.toThrow('leads out');
    expect(readFiles(outside)).toEqual(files);
  });

  test('to a file that is not there yet does not create it', async () => {
    const outside = scratchFolder();
    const folder = rulesetFolder({ 'tests/a.tests': '' });
    symlinkSync(join(outside, 'new'), join(folder, 'tests/b.tests'));
    await addToSuite(await StoredRuleset.open(folder), 'b', [expectation('b')]);
    expect([readFiles(outside), lstatSync(join(folder, 'tests/b.tests')).isFile()]).toEqual([{}, true]);
  });
});
