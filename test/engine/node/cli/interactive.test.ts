import { expect, it } from 'vitest';
import { scratchFolder } from '../../../scratch';
import { startTsugiki, tsugiki } from './tsugiki';

const MINE = { 'mine/ruleset.json': JSON.stringify({ format: 1, extends: ['ja-en-starter'] }) };
const typed = (...lines: string[]) => `${lines.join('\n')}\n`;

it('asks for a homonym until the answer is one of its senses', async () => {
  const { stdout, stderr, status } = await tsugiki(
    scratchFolder(),
    ['translate', 'ja-en-starter', '--interactive'],
    typed('ジコ オキル', '9', '２', 'n', 'カレ オキル', ''),
  );
  expect([stdout, status]).toEqual([typed('ACCIDENT HAPPEN', 'HE WAKE UP'), 0]);
  expect(stderr).toMatch(/1 +WAKE UP.*2 +HAPPEN.*3 +RISE.*Type a number from 1 to 3/s);
});

it('saves a new word and a first sense only when told to', async () => {
  const folder = scratchFolder(MINE);
  const answers = typed(
    'ゾウ カエル',
    'ELEPHANT',
    'XX',
    'n-s',
    'y',
    '3',
    'y',
    'サル トブ',
    'MONKEY',
    'N',
    '',
    'サル ネル',
  );
  const asked = await tsugiki(folder, ['translate', 'mine', '-i'], answers);
  expect(asked.stdout).toBe(typed('ELEPHANT COME BACK', 'MONKEY FLY', 'MONKEY SLEEP'));
  const later = await tsugiki(folder, ['translate', 'mine'], typed('ゾウ カエル', 'サル トブ'));
  expect(later.stdout).toBe(typed('ELEPHANT COME BACK', 'サル FLY'));
  expect((await tsugiki(folder, ['check', 'mine'])).status).toBe(0);
});

it('saves beside a bundled ruleset, with the sentences from a file', async () => {
  const folder = scratchFolder({ 'in.txt': typed('トリ ナク') });
  const asked = await tsugiki(
    folder,
    ['translate', 'ja-en-starter', 'in.txt', '-i'],
    typed('CRY', 'V', 'y', 'words'),
  );
  expect(asked).toMatchObject({ stdout: typed('BIRD CRY'), status: 0 });
  expect((await tsugiki(folder, ['translate', 'words', 'in.txt'])).stdout).toBe(typed('BIRD CRY'));
});

it('takes the defaults when the answers run out', async () => {
  const { stdout } = await tsugiki(
    scratchFolder(),
    ['translate', 'ja-en-starter', '-i', '--json'],
    typed('ゾウ オキル'),
  );
  expect(JSON.parse(stdout)).toMatchObject({
    translation: 'ゾウ WAKE UP',
    unknown: ['ゾウ'],
    complete: false,
  });
});

it('ends with its file, though the keyboard stays open', async () => {
  const { child, ended } = startTsugiki(scratchFolder({ 'in.txt': typed('カレ オキル') }), [
    'translate',
    'ja-en-starter',
    'in.txt',
    '-i',
  ]);
  child.stdin.write(typed(''));
  expect((await ended).stdout).toBe(typed('HE WAKE UP'));
});

it('backwards, takes the answer for an unknown word as the headword', async () => {
  const folder = scratchFolder({ 'mine/ruleset.json': JSON.stringify({ format: 1, extends: ['en-ja'] }) });
  const asked = await tsugiki(folder, ['translate', 'mine', '-i'], typed('zorp', 'ゾープ', '', 'y'));
  expect(asked.stdout).toBe(typed('ゾープ'));
  expect((await tsugiki(folder, ['translate', 'mine'], typed('It is a zorp.'))).stdout).toBe(
    typed('それはゾープだ。'),
  );
});
