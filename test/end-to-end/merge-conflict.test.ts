import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeFiles } from '../scratch';
import { deskOf } from './desk';
import { describeWorkbench } from './harness';
import { faultsOf } from './inspection';
import { onSmallRuleset } from './small-ruleset';

const line = (headword: string, translation: string) =>
  JSON.stringify({ headword, pos: 'noun', senses: [{ translation }] });

const CONFLICT = `{"entries":[
<<<<<<< HEAD
${line('熊', 'bears')},
${line('狐', 'foxes')}
=======
${line('兎', 'hares')},
${line('狐', 'vixens')}
>>>>>>> aki
]}
`;

describeWorkbench(
  'browser',
  'a merge conflict in a dictionary',
  (session) => {
    const { page, dialog, stored } = deskOf(session);

    test('is reached from its problem, and resolved word by word', async () => {
      const { workbench } = session;
      writeFiles(join(session.data, 'mine'), { 'dictionary/entries.json': CONFLICT });
      await page().locator('.status-bar button:has(.error)').click();
      await workbench.button(/A merge conflict starts here/).click();
      await workbench.button('Resolve…').click();
      await workbench.button('Resolve').click();
      await dialog().getByText('Choose what to keep of 狐').waitFor();
      expect(await faultsOf(page(), 'merge-conflict')).toEqual([]);
      await dialog().getByLabel('What to keep of 狐').selectOption('The senses of both');
      await dialog().getByLabel('What to keep of 熊').selectOption('Leave it out');
      await workbench.button('Resolve').click();
      await workbench.button('Resolve…').waitFor({ state: 'detached' });
      await stored().toEqual({
        兎: JSON.parse(line('兎', 'hares')),
        狐: { headword: '狐', pos: 'noun', senses: [{ translation: 'foxes' }, { translation: 'vixens' }] },
      });
    });
  },
  onSmallRuleset,
);
