import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { installedElectron } from '../../../../engine/node/cli/desktop';
import { COMMAND_LINE } from '../../../built';
import { CLAUSE_RULES, smallPair } from '../small-pair';
import { tsugiki } from './tsugiki';

/** The arguments, the exit code, and part of the message in English and in Japanese. */
const REFUSED = [
  ['translte pair', 2, 'Did you mean "translate"?', '「translate」の誤りではありませんか。'],
  [
    'help translte',
    2,
    'no command "translte". Did you mean "translate"?',
    '「translte」というコマンドはありません。',
  ],
  [
    'export mine mine/ruleset.json --format CSV',
    1,
    'the export would replace it',
    '別の名前を指定してください。',
  ],
  ['translate', 2, "missing required argument 'ruleset'", '引数「ruleset」を指定してください。'],
  ['translate pair --jobs', 2, 'argument missing', '「-j, --jobs <n>」には値が必要です。'],
  ['translate pair --jobs 0', 2, 'from 1 to 64', '「0」は指定できません。1 から 64 までの整数'],
  ['translate pair --encoding klingon', 2, 'Give one of utf-8', 'のいずれかを指定してください。'],
  [
    'translate pair --jsn',
    2,
    `'--jsn'. Did you mean "--json"?`,
    '「--jsn」というオプションはありません。「--json」の',
  ],
  ['check pair mine', 2, 'too many arguments', '引数が多すぎます。1 個のところに 2 個あります。'],
  ['new other', 2, '--from', '新しい目的言語なら'],
  ['new other --from pair --clause sov', 2, 'cannot be used with', '同時に使えません。'],
  ['new other --language ko --clause vvv', 2, 'Give one of svo, sov', '「vvv」は指定できません。svo, sov'],
  ['serve --port 70000', 2, 'from 0 to 65535', '0 から 65535 までの整数'],
  ['--nonsense', 2, 'unknown option', '「--nonsense」というオプションはありません。'],
  ['./absent', 1, 'There is no ruleset "./absent"', '規則セット「./absent」はありません。'],
  [
    'translate pair absent.txt',
    1,
    'Cannot read absent.txt: there is no such file or folder.',
    'absent.txt を読み込めません（そのような',
  ],
  [
    'translate pair mine',
    1,
    'Cannot read mine: it is a folder, not a file.',
    '（ファイルではなくフォルダーです）。',
  ],
  ['new mine --from pair', 1, 'mine is already a ruleset', 'mine はすでに規則セットです。'],
] as const;

const JAPANESE = { TSUGIKI_LOCALE: 'ja' };

test.each(REFUSED)('tsugiki %s ends with %i and a message', async (command, status, english, japanese) => {
  const run = (env = {}) => tsugiki(smallPair(), command.split(' '), '', env);
  const runs = await Promise.all([run(), run(JAPANESE)]);
  expect(runs).toEqual(
    [english, japanese].map((message) => ({ stdout: '', stderr: expect.stringContaining(message), status })),
  );
  expect(runs[1].stderr).not.toMatch(/[a-z]+ [a-z]+ [a-z]+/);
});

test('eval names the line of a file that is no corpus', async () => {
  expect(await tsugiki(smallPair(), ['eval', 'pair', 'pair/clause.rules'])).toMatchObject({
    stderr: expect.stringContaining('pair/clause.rules:1:1: error invalid-corpus'),
    status: 1,
  });
});

test.each(['--help', 'new --help', 'help translate'])(
  'tsugiki %s is in Japanese, within 80 columns',
  async (command) => {
    const { stdout } = await tsugiki(smallPair(), command.split(' '), '', JAPANESE);
    expect(stdout).toMatch(/^使い方: tsugiki .*\nオプション:\n/s);
    expect(stdout).not.toMatch(/default|choices|display|\bthe\b/);
    const widths = stdout.split('\n').map((line) => line.replace(/[^ -~]/g, '--').length);
    expect(Math.max(...widths)).toBeLessThanOrEqual(80);
  },
);

test.skipIf(!installedElectron())('the arguments are read alike when Electron runs it as Node', () => {
  const output = execFileSync(installedElectron() ?? '', [COMMAND_LINE, 'translate', `${smallPair()}/pair`], {
    env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
    input: '犬が走る',
  });
  expect(String(output)).toBe('the dog runs\n');
});

test('--help lists the commands', async () => {
  expect(await tsugiki(smallPair(), ['--help'])).toMatchObject({
    stdout: expect.stringContaining('translate [options]'),
    status: 0,
  });
});

test('new makes a ruleset that passes check and test', async () => {
  const folder = smallPair();
  expect(await tsugiki(folder, ['new', 'deep/other', '--from', 'pair'])).toMatchObject({
    stdout: '',
    status: 0,
  });
  expect(await tsugiki(folder, ['check', 'deep/other'])).toEqual({
    stdout: '',
    stderr: 'No problems.\n',
    status: 0,
  });
  expect(await tsugiki(folder, ['test', 'deep/other'])).toMatchObject({
    stdout: expect.stringMatching(/1 of 1 /),
    status: 0,
  });
});

test('check lists the problems of rules, entries and files in one pass', async () => {
  const folder = smallPair({
    'mine/my.rules': 'rule wrong\n  match *Word<noun>\n  build Thing(wrd: Word)\n',
    'mine/dictionary/a.json':
      '{"entries":[\n{"headword":"鳥","pos":"noun","senses":[{"translation":"bird","category":"animl"}]}\n]}',
    'mine/dictionary/b.json': '{"entries":[\n{"headword":"魚",',
  });
  const { stdout, status } = await tsugiki(folder, ['check', 'mine']);
  expect(stdout.replaceAll('\\', '/').match(/^\S+ error [\w-]+/gm)).toEqual([
    'mine/dictionary/a.json:2:1: error unknown-category',
    'mine/dictionary/b.json:2:1: error truncated-file',
    'mine/my.rules:3:15: error unknown-field',
  ]);
  expect(status).toBe(1);
});

test('test shows an example that fails', async () => {
  const folder = smallPair({ 'pair/clause.rules': CLAUSE_RULES.replace('the cat runs', 'a cat ran') });
  const { stdout, status } = await tsugiki(folder, ['test', 'pair']);
  expect(stdout).toMatch(/clause.rules:17:.*expected +a cat ran\n +actual +the cat runs/s);
  expect(status).toBe(1);
});

test('a ruleset may be named by its ruleset.json, and a word order in capitals', async () => {
  const folder = smallPair();
  expect((await tsugiki(folder, ['translate', 'pair/ruleset.json'], '犬が走る')).stdout).toBe(
    'the dog runs\n',
  );
  expect(await tsugiki(folder, ['new', 'ko', '--language', 'ko', '--clause', 'SOV'])).toMatchObject({
    status: 0,
  });
});
