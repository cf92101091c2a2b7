import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import type { Entry } from '../../../../../engine/lexicon/entry';
import { conflictIn, resolveConflict } from '../../../../../engine/node/dictionary/conflicts';
import { formatDictionary, formatEntry } from '../../../../../engine/node/storage/entries/dictionary-text';
import type { SideChoice } from '../../../../../engine/node/storage/entries/merge-sides';
import { StoredRuleset } from '../../../../../engine/node/storage/stored-ruleset';
import { scratchFolder, writeFiles } from '../../../../scratch';

const PATH = 'mine/dictionary/entries.json';

function word(headword: string, translations = headword, fields: Partial<Entry> = {}): Entry {
  const senses = translations.split(' ').map((translation) => ({ translation }));
  return { headword, pos: 'noun', senses, ...fields };
}

/** As git writes a conflict at the end of a file, after the word `a`. */
function conflicted(ours: Entry[], theirs: Entry[], base?: Entry[]) {
  const lines = (entries: Entry[]) => entries.map(formatEntry).join(',\n');
  const middle = base ? `||||||| 12ab\n${lines(base)}\n` : '';
  return `{"entries":[\n${lines([word('a')])},\n<<<<<<< HEAD\n${lines(ours)}\n${middle}=======\n${lines(theirs)}\n>>>>>>> aki\n]}\n`;
}

async function open(text: string) {
  const root = scratchFolder({
    'mine/ruleset.json': '{"format":1,"source":"ja","target":"en"}',
    [PATH]: text,
  });
  const stored = await StoredRuleset.open(join(root, 'mine'));
  const onDisk = () => readFileSync(join(root, PATH), 'utf8');
  async function resolve(choices: Record<string, SideChoice> = {}) {
    const byKey = Object.entries(choices).map(([headword, choice]) => [`${headword}||noun`, choice] as const);
    await resolveConflict(stored, conflictIn(stored, PATH), new Map(byKey));
    expect(stored.problems).toEqual([]);
    return onDisk();
  }
  return { root, stored, onDisk, resolve };
}

const fileOf = (...entries: Entry[]) => formatDictionary([word('a'), ...entries]);

test('words that each side added are all kept, in order, unless one is left out', async () => {
  const text = conflicted([word('b'), word('d')], [word('c'), word('e')]);
  expect(await (await open(text)).resolve({ e: 'ours' })).toBe(fileOf(word('b'), word('c'), word('d')));
});

test('with a base, changes to other words and other fields merge, and a deletion stands', async () => {
  const text = conflicted(
    [word('b', 'bee'), word('c'), word('d', 'd', { note: 'ours' })],
    [word('b'), word('d', 'dee')],
    [word('b'), word('c'), word('d')],
  );
  expect(await (await open(text)).resolve()).toBe(
    fileOf(word('b', 'bee'), word('d', 'dee', { note: 'ours' })),
  );
});

test.each<[SideChoice, string]>([
  ['ours', 'b bee'],
  ['theirs', 'be b'],
  ['both', 'b bee be'],
])('a word that both changed needs a choice: %s', async (choice, translations) => {
  const text = conflicted([word('b', 'b bee')], [word('b', 'be b')], [word('b')]);
  const { resolve, onDisk } = await open(text);
  await expect(resolve()).rejects.toThrow('Choose what to keep of b.');
  expect(onDisk()).toBe(text);
  expect(await resolve({ b: choice })).toBe(fileOf(word('b', translations)));
});

test('a change to a word that the other side deleted needs a choice, and CRLF is kept', async () => {
  const crlf = (text: string) => text.replaceAll('\n', '\r\n');
  const { resolve } = await open(crlf(conflicted([], [word('b', 'bee')], [word('b')])));
  await expect(resolve()).rejects.toThrow('Choose what to keep of b.');
  expect(await resolve({ b: 'theirs' })).toBe(crlf(fileOf(word('b', 'bee'))));
});

test.each([
  ['a marker is missing', (text: string) => text.replace('>>>>>>> aki\n', '')],
  ['a line is no entry', (text: string) => text.replace('"c"}]}', '"c"}')],
])('a file is left alone if %s', async (_, spoil) => {
  const { resolve } = await open(spoil(conflicted([word('b')], [word('c')])));
  await expect(resolve()).rejects.toThrow('Resolve it in a text editor');
});

test('choices are not applied to a file that has changed since it was shown', async () => {
  const { root, stored } = await open(conflicted([word('b')], [word('c')]));
  const seen = conflictIn(stored, PATH);
  writeFiles(root, { [PATH]: conflicted([word('b')], [word('d')]) });
  await expect(resolveConflict(stored, seen, new Map())).rejects.toThrow('has just changed');
});
