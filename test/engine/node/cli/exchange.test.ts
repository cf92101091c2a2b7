import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { History } from '../../../../engine/node/history/history';
import { StoredRuleset } from '../../../../engine/node/storage/stored-ruleset';
import { readFiles, scratchFolder } from '../../../scratch';
import { smallPair } from '../small-pair';
import { startTsugiki, tsugiki } from './tsugiki';

const WORDS = 'headword,translation\nドローン,drone\nググる,google\n猫,kitten\n';

test('imported words work at once in ja-en', async () => {
  const root = scratchFolder({ 'words.csv': WORDS.replace('google', 'to google') });
  await tsugiki(root, ['new', 'mine', '--from', 'ja-en']);
  expect(await tsugiki(root, ['import', 'mine', 'words.csv'])).toMatchObject({ status: 0, stderr: '' });
  const { stdout } = await tsugiki(root, ['translate', 'mine'], '猫がドローンをググった。\n');
  expect(stdout).toMatch(/kitten googled (?:a|the) drone/);
});

test('a dry run shows the mapping and the changes, and writes nothing', async () => {
  const root = smallPair({ 'words.csv': WORDS });
  const before = readFiles(root);
  expect((await tsugiki(root, ['import', 'mine', 'words.csv', '--dry-run'])).stdout.split('\n')).toEqual([
    'Format: csv, utf-8',
    'Columns: headword → headword, translation → translation',
    'line 2: new: ドローン noun: drone',
    'line 3: new: ググる verb: google',
    'line 4: override: 猫 [ねこ] noun: kitten; cat (was cat)',
    'Would import: 2 new, 1 overriding inherited, 0 changed, 0 in conflict, 0 unchanged. Nothing was changed.',
    '',
  ]);
  expect(readFiles(root)).toEqual(before);
});

test('an import is a step of the history, which a window can undo', async () => {
  const root = smallPair({ 'in/words.csv': WORDS });
  await tsugiki(root, ['import', 'mine', 'in/words.csv']);
  const stored = await StoredRuleset.open(join(root, 'mine'));
  const reversal = await new History(stored, join(root, 'data')).reverse('undo');
  expect(reversal?.step).toMatchObject({ action: 'import', subject: 'words.csv', added: 2, changed: 1 });
  expect(stored.ownDictionary.files.flatMap(({ entries }) => entries)).toEqual([]);
});

test('a dry run speaks Japanese', async () => {
  const root = smallPair({ 'words.csv': WORDS });
  const { child, ended } = startTsugiki(root, ['import', 'mine', 'words.csv', '-n'], {
    TSUGIKI_LOCALE: 'ja',
  });
  child.stdin.end();
  expect((await ended).stdout.split('\n').slice(1, -1)).toEqual([
    '列の対応: headword → 見出し語、translation → 訳語',
    '2 行目: 新規: ドローン 名詞: drone',
    '3 行目: 新規: ググる 動詞: google',
    '4 行目: 上書き: 猫 [ねこ] 名詞: kitten; cat（変更前: cat）',
    '取り込んだ場合: 新規 2、継承した項目の上書き 1、変更 0、競合 0、変更なし 0。何も変更していません。',
  ]);
});

test.each([
  [
    ['import', 'mine', 'bad.csv'],
    1,
    /^bad.csv:5:1: error import: This row has no headword.\nNothing was imported/,
  ],
  [['import', 'mine', 'missing.csv'], 1, /^Cannot read missing.csv: there is no such file/],
  [['import', 'mine', 'pair'], 1, /^Cannot read pair: it is a folder/],
  [['import', 'languages/ja', 'bad.csv'], 1, /is bundled/],
  [['import', 'mine', 'bad.csv', '--format', 'pdf'], 2, /Give one of csv/],
  [['import', 'mine', 'bad.csv', '--columns', 'headword,price'], 2, /"price" is not one of/],
  [['export', 'mine', 'words.pdf'], 2, /cannot tell the format/],
])('%j is refused, and writes nothing', async (args, status, message) => {
  const root = smallPair({ 'bad.csv': `${WORDS},thing\n` });
  const before = readFiles(root);
  expect(await tsugiki(root, args)).toMatchObject({
    status,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
  expect(readFiles(root)).toEqual(before);
});

test("export writes the ruleset's own entries, and says what the format cannot hold", async () => {
  const root = smallPair();
  await tsugiki(root, ['import', 'mine', '-'], '猫\tkitten\n');
  expect((await tsugiki(root, ['export', 'mine', 'out.dix'])).stderr).toMatch(
    /dix cannot hold reading \(1 entry\)/,
  );
  expect(readFileSync(join(root, 'out.dix'), 'utf8').match(/<r>\w+/g)).toEqual(['<r>kitten', '<r>cat']);
  expect((await tsugiki(root, ['export', 'mine', '-'])).stdout).toMatch(
    /^headword\treading\tpos\ttranslation\tcategory.*\n猫\tねこ\tnoun\tkitten/,
  );
});

test('killed at random moments while it saves, an import is there whole or not at all', async () => {
  const SIZE = 6000;
  const table = (word: string) =>
    `headword,pos,translation\n${Array.from({ length: SIZE }, (_, n) => `語${n},noun,${word}\n`).join('')}`;
  const root = smallPair();
  const mine = join(root, 'mine');
  const pending = join(mine, '.tsugiki-pending');
  await tsugiki(root, ['import', 'mine', '-'], table('first'));
  const files = readdirSync(join(mine, 'dictionary')).length;
  const moments = fc.sample(fc.tuple(fc.nat(files - 1), fc.nat(12)), {
    seed: 4,
    numRuns: Number(process.env.TSUGIKI_KILLS ?? 8),
  });
  let last = 'first';
  for (const [round, [file, delay]] of moments.entries()) {
    const { child, ended } = startTsugiki(root, ['import', 'mine', '-', '--conflicts', 'replace']);
    child.stdin.end(table(`round ${round}`));
    while (child.exitCode === null && !existsSync(join(pending, String(file)))) await pause(1);
    await pause(delay);
    child.kill('SIGKILL');
    const { status } = await ended;
    // A stale lock clears itself, but only after some seconds.
    rmSync(join(mine, '.tsugiki.lock'), { recursive: true, force: true });
    const stored = await StoredRuleset.open(mine);
    const found = stored.ownDictionary.files.flatMap(({ entries }) =>
      entries.map(({ senses }) => senses[0].translation),
    );
    expect([stored.problems, found.length, new Set(found).size]).toEqual([[], SIZE, 1]);
    expect(status === 0 ? [`round ${round}`] : [last, `round ${round}`]).toContain(found[0]);
    last = found[0];
    await stored.write(async () => undefined);
  }
}, 900_000);
