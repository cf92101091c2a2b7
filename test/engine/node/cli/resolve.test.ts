import { expect, test } from 'vitest';
import { readFiles, scratchFolder } from '../../../scratch';
import { tsugiki } from './tsugiki';

const line = (headword: string, translation: string) =>
  JSON.stringify({ headword, pos: 'noun', senses: [{ translation }] });

const CONFLICT = `{"entries":[
<<<<<<< HEAD
${line('狐', 'fox')}
=======
${line('兎', 'hare')},
${line('狐', 'vixen')}
>>>>>>> aki
]}
`;

test('resolve lists the words that need a choice, and writes the file once it has one', async () => {
  const root = scratchFolder({
    'mine/ruleset.json': '{"format":1,"source":"ja","target":"en"}',
    'mine/dictionary/entries.json': CONFLICT,
  });
  expect(await tsugiki(root, ['resolve', 'mine'])).toEqual({
    stdout: `ours    ${line('狐', 'fox')}\ntheirs  ${line('狐', 'vixen')}\n`,
    stderr: expect.stringContaining('disagree on 1 word'),
    status: 1,
  });
  expect(await tsugiki(root, ['resolve', 'mine', '--keep', 'ours'])).toMatchObject({
    stderr: expect.stringMatching(/one side only.*: 兎\nResolved 2 words/),
    status: 0,
  });
  expect(readFiles(root)['mine/dictionary/entries.json']).toBe(
    `{"entries":[\n${line('兎', 'hare')},\n${line('狐', 'fox')}\n]}\n`,
  );
});
