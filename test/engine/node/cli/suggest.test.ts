import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { History } from '../../../../engine/node/history/history';
import { StoredRuleset } from '../../../../engine/node/storage/stored-ruleset';
import { onSmallRuleset } from '../../../end-to-end/small-ruleset';
import { readFiles, scratchFolder, writeFiles } from '../../../scratch';
import { smallCorpus } from '../../suggestion/small-corpus';
import { tsugiki } from './tsugiki';

async function start() {
  const root = scratchFolder({ 'corpus.tsv': smallCorpus() });
  await onSmallRuleset(root);
  return {
    root,
    suggest: (...options: string[]) => tsugiki(root, ['suggest', 'mine', 'corpus.tsv', ...options]),
  };
}

test('lists suggestions, applies and rejects the chosen ones, and then offers the rest', async () => {
  const { root, suggest } = await start();
  const before = readFiles(join(root, 'mine'));
  const { stdout, status } = await suggest();
  expect(status).toBe(0);
  expect(stdout).toMatch(/new word {2}兎 => rabbits\n {2}evidence {2}18 of 18 uses\n {2}line \d+: /);
  expect(stdout).toMatch(/corpus {4}18 better, 0 worse, chrF \+\d/);
  const idOf = (translation: string) => new RegExp(`^(\\w+) .* => ${translation}$`, 'm').exec(stdout)[1];

  const refused = await suggest('--apply', `${idOf('rabbits')},nonsense`);
  expect(refused).toMatchObject({ status: 1, stderr: expect.stringContaining('"nonsense"') });
  expect(readFiles(join(root, 'mine'))).toEqual(before);

  const chosen = await suggest('--apply', `${idOf('rabbits')},${idOf('have')}`, '--reject', idOf('hounds'));
  expect(chosen.stdout).toMatch(
    /Applied 2 suggestions\.\n {2}corpus {4}22 better[\s\S]*Rejected 1 suggestion\./,
  );
  expect(readFileSync(join(root, 'mine/rejected-suggestions.json'), 'utf8')).toBe(
    '{"rejected":[\n{"kind":"sense","key":"犬|いぬ|noun","translation":"hounds"}\n]}\n',
  );

  const history = new History(await StoredRuleset.open(join(root, 'mine')), join(root, 'data'));
  expect((await history.status()).undo).toMatchObject({ action: 'suggestion', added: 1, changed: 1 });

  const rest = JSON.parse((await suggest('--json', '--apply', 'all')).stdout);
  expect(rest.suggestions.map(({ proposal }) => proposal.translation)).toEqual(['sea monsters', 'dreams']);
  expect(rest.applied).toHaveLength(2);
  expect((await tsugiki(root, ['translate', 'mine'], '犬が夢を見る。\n兎が蛸を見る。\n')).stdout).toBe(
    'Dogs have dreams.\nRabbits see sea monsters.\n',
  );
});

test('names the cause when it cannot go on', async () => {
  const { root, suggest } = await start();
  const failure = async (run: ReturnType<typeof suggest>) => {
    const { status, stderr } = await run;
    return `${status} ${stderr}`;
  };
  expect(await failure(tsugiki(root, ['suggest', 'ja-en-starter', 'corpus.tsv']))).toMatch(
    /^1 .*need a transfer ruleset/,
  );
  writeFiles(root, { 'mine/rejected-suggestions.json': '{"rejected":[\n{"kind":"word"}\n]}' });
  expect(await failure(suggest())).toMatch(/^1 .*rejected-suggestions.json:2:1: /);
  writeFiles(root, { 'corpus.tsv': '猫\tcats\n犬 dogs\n' });
  expect(await failure(suggest())).toMatch(/^1 .*corpus.tsv:2:1: .*no tab/);
});
