import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import { expect, test } from 'vitest';
import { createRuleset } from '../../engine/node/storage/create-ruleset';
import { writeFiles } from '../scratch';
import { deskOf } from './desk';
import { describeWorkbench, eventually } from './harness';
import { onSmallRuleset } from './small-ruleset';

async function withWordClassAndTest(data: string) {
  const options = await onSmallRuleset(data);
  writeFiles(options.folder, {
    'rules/words.rules': 'word verb\n  inflect first\n  form past: "" => "ed"\n',
    'tests/eating.tests': '猫が魚を食べる。 => Cats eat fish.\n',
  });
  return options;
}

describeWorkbench(
  'browser',
  'the dictionary',
  (session) => {
    const { page, form, table, search, dialog, press, field, listed, translation, stored, open } =
      deskOf(session);
    const button = (name: string | RegExp) => session.workbench.button(name);
    const violations = async () =>
      (await new AxeBuilder({ page: page() }).analyze()).violations.map(
        ({ id, nodes }) => `${id} ${nodes[0].html}`,
      );

    async function openRuleset(name: string) {
      await session.workbench.menu('File', 'Open Ruleset…');
      await dialog().getByRole('textbox').fill(join(session.data, name));
      await press('Enter');
      await dialog().waitFor({ state: 'detached' });
    }

    test('an unknown word is added in the preview, with its reading guessed', async () => {
      await session.workbench.translate('狐が魚を見る。');
      await button('Add to the dictionary').click();
      await eventually(() => field('Reading').inputValue()).toBe('きつね');
      await page().keyboard.type('foxes');
      await press('Enter');
      await translation().toBe('Foxes see fish.');
      await stored().toEqual({
        狐: { headword: '狐', reading: 'きつね', pos: 'noun', senses: [{ translation: 'foxes' }] },
      });
    });

    test('the table is in dictionary order, and is searched and filtered', async () => {
      await session.workbench.tab('Dictionary').click();
      await listed().toEqual(['犬', '狐', '魚', '食べる', '猫', '見る']);
      for (const [query, found] of Object.entries({ neko: '猫', 食べました: '食べる', FISH: '魚' })) {
        await search().fill(query);
        await listed().toEqual([found]);
      }
      await search().fill('');
      const heading = table().getByRole('button', { name: 'Translation' });
      await heading.click();
      await listed().toEqual(['猫', '犬', '食べる', '魚', '狐', '見る']);
      await press('Enter');
      await listed().toEqual(['見る', '狐', '魚', '食べる', '犬', '猫']);
      await heading.click();
      await page().getByLabel('Category').selectOption('animal');
      await listed().toEqual(['犬', '猫']);
      await button('Clear the filters').click();
      await button('Yours 1').click();
      await listed().toEqual(['狐']);
      await button('Clear the filters').click();
    });

    test('an override shows its effect on the tests before it is saved, and is undone and redone', async () => {
      await open('魚');
      const tests = form().getByRole('region', { name: 'Test sentences' });
      await eventually(() => tests.innerText()).toContain('Cats eat fish.');
      await field('Translation').fill('trout');
      await eventually(() => tests.locator('ins').innerText()).toBe('Cats eat trout.');
      await press('ControlOrMeta+S');
      await translation().toBe('Foxes see trout.');
      await eventually(() => table().innerText()).toContain('overridden');
      await press('ControlOrMeta+Z');
      await translation().toBe('Foxes see fish.');
      await press('ControlOrMeta+Shift+Z');
      await translation().toBe('Foxes see trout.');
      expect(await violations()).toEqual([]);
    });

    test('an inherited entry is reverted, hidden and shown again', async () => {
      await button('Revert').click();
      await translation().toBe('Foxes see fish.');
      await button('Hide').click();
      await translation().toBe('Foxes see 魚.');
      await button('Show again').click();
      await translation().toBe('Foxes see fish.');
    });

    test('a phrase is entered with guesses, forms, offered features, collocates and an example', async () => {
      await press('Alt+A');
      await form().locator('input:focus[value=""]').waitFor();
      await page().keyboard.insertText('油を売る');
      await eventually(() => field('Forms of the headword').innerText()).toContain('油を売った');
      expect(await form().innerText()).toContain('油 + 売る is matched as one word');
      await field('Translation').fill('loiter about');
      await eventually(() => field('Forms of the translation').innerText()).toContain('loitered about');
      await button('Feature').click();
      await form().locator('input:focus + datalist option[value=past]').waitFor({ state: 'attached' });
      await page().keyboard.type('past');
      await field('Value').fill('idled');
      await eventually(() => field('Forms of the translation').innerText()).toContain('idled');
      await button('Add a sense').click();
      await page().keyboard.type('chat');
      await button('Collocates').last().click();
      await page().keyboard.insertText('猫, animal');
      await field('Particle').selectOption('が');
      await button('Move this sense up').last().click();
      await button('Add an example').click();
      await page().keyboard.insertText('猫が油を売る。');
      await press('ControlOrMeta+Enter');
      await stored().toHaveProperty('油を売る', {
        headword: '油を売る',
        reading: 'あぶらをうる',
        pos: 'verb',
        conjugation: 'godan',
        senses: [
          { translation: 'chat', frame: 'intransitive', collocates: { が: ['猫', 'animal'] } },
          { translation: 'loiter about', frame: 'intransitive', features: { past: 'idled' } },
        ],
        examples: [{ source: '猫が油を売る。', translation: '' }],
      });
    });

    test('an input method neither saves nor is interrupted, and a duplicate is warned of and refused', async () => {
      await form().locator('input:focus[value=""]').waitFor();
      const browser = await page().context().newCDPSession(page());
      await browser.send('Input.imeSetComposition', { text: 'きつね', selectionStart: 3, selectionEnd: 3 });
      await browser.send('Input.dispatchKeyEvent', {
        type: 'rawKeyDown',
        key: 'Enter',
        windowsVirtualKeyCode: 229,
      });
      await browser.send('Input.insertText', { text: '狐' });
      await eventually(() => field('Warnings').innerText()).toContain('You have this word already');
      expect(await field('Headword').inputValue()).toBe('狐');
      await press('Enter');
      await eventually(() => form().getByRole('alert').innerText()).toContain('already has 狐');
      await stored().not.toHaveProperty('きつね');
      await button('Discard').click();
    });

    test('a homonym is settled for the sentence, and then for good', async () => {
      await open('見る');
      await button('Add a sense').click();
      await page().keyboard.type('watch');
      await press('Enter');
      await page().getByRole('combobox', { name: 'Sense of 見る' }).selectOption('watch');
      await translation().toBe('Foxes watch fish.');
      await button('Let the rules choose the sense of 見る').click();
      await translation().toBe('Foxes see fish.');
      await page().getByRole('combobox', { name: 'Sense of 見る' }).selectOption('watch');
      await button('Always').click();
      await page().getByText('watch is now the first sense of 見る.').waitFor();
      expect(await session.workbench.translate('犬が狐を見る。')).toBe('Dogs watch foxes.');
    });

    test('entries are selected, edited together and deleted by keyboard', async () => {
      await search().fill('');
      await listed().toHaveLength(7);
      for (const key of ['ArrowDown', 'ArrowDown', 'Shift+ArrowDown']) await press(key);
      await page().getByText('2 selected').waitFor();
      await press('Enter');
      await dialog().getByLabel('Change', { exact: true }).selectOption('replace');
      await dialog().getByLabel('Find').fill('o');
      await dialog().getByLabel('Replace with').fill('O');
      await eventually(() => dialog().getByRole('status').innerText()).toBe('2 of 2 entries will change.');
      await press('Enter');
      await translation().toBe('DOgs watch fOxes.');
      await page().locator('[role=grid]:focus').waitFor();
      for (const key of ['ControlOrMeta+Z', 'Home', 'ArrowDown', 'ArrowDown', 'Delete']) await press(key);
      await translation().toBe('Dogs watch 狐.');
    });

    test('unsaved edits are undone before saved ones, and redone after them', async () => {
      await open('犬');
      await field('Translation').fill('hounds');
      await press('Enter');
      await translation().toBe('Hounds watch 狐.');
      await button('Add a sense').click();
      const senses = () => eventually(() => field('Translation').count());
      await senses().toBe(2);
      await field('Headword').press('ControlOrMeta+Z');
      await senses().toBe(1);
      await press('ControlOrMeta+Z');
      await translation().toBe('Dogs watch 狐.');
      await press('ControlOrMeta+Y');
      await translation().toBe('Hounds watch 狐.');
      await press('ControlOrMeta+Y');
      await senses().toBe(2);
    });

    test('a change on disk under an unsaved edit is shown, and its flaw is filtered for', async () => {
      const file = join(session.data, 'mine/dictionary/entries.json');
      writeFileSync(
        file,
        readFileSync(file, 'utf8').replace('"hounds","category":"animal"', '"hounds","category":"aminal"'),
      );
      await eventually(() => field('Warnings').innerText()).toMatch(/changed after you began[\s\S]*aminal/);
      await button('Discard').click();
      await search().fill('');
      await page().getByLabel('Has problems').check();
      await listed().toEqual(['犬']);
    });

    test('rows are copied for a spreadsheet', async () => {
      await page().context().grantPermissions(['clipboard-read', 'clipboard-write']);
      await table().press('ControlOrMeta+A');
      await press('ControlOrMeta+C');
      await eventually(() => page().evaluate(() => navigator.clipboard.readText())).toMatch(
        /^headword\t.*\s+犬\tいぬ\tnoun\thounds/,
      );
      await button('Clear the filters').click();
    });

    test('a failed save keeps the edit and says why', async () => {
      const file = join(session.data, 'mine/dictionary/entries.json');
      await open('見る');
      await field('Note').fill('kept through everything');
      const sound = readFileSync(file, 'utf8');
      writeFileSync(file, sound.replace('[\n', '[\n<<<<<<< HEAD\n'));
      await button('Save the entry').click();
      await eventually(() => form().getByRole('alert').innerText()).toMatch(
        /your edit is kept.*entries.json:2/,
      );
      writeFileSync(file, sound);
    });

    test('unsaved edits outlive leaving the entry, the ruleset and the window', async () => {
      await open('猫');
      await openRuleset('small');
      await button('1 unsaved entry').waitFor({ state: 'detached' });
      await session.restart({ folder: join(session.data, 'mine') });
      await button('1 unsaved entry').click();
      await page().getByRole('list', { name: 'Unsaved entries' }).getByRole('button').click();
      await eventually(() => field('Note').inputValue()).toBe('kept through everything');
      await button('Save the entry').click();
      await stored().toHaveProperty('見る.note', 'kept through everything');
    });

    test('the history outlives the window, and restores a deleted entry', async () => {
      await button('History').click();
      await page().getByLabel('Deletions only').check();
      await page().getByRole('searchbox', { name: 'Search the history' }).fill('foxes');
      const steps = page().getByRole('list', { name: 'Changes to the dictionary' });
      await eventually(() => steps.locator('strong').allInnerTexts()).toEqual(['Removed 狐']);
      await button('Restore').click();
      await stored().toHaveProperty('狐.senses', [{ translation: 'foxes' }]);
      expect(await violations()).toEqual([]);
    });

    test('backwards, an unknown word becomes the translation of the new entry', async () => {
      await createRuleset(join(session.data, 'backwards'), 'en-ja');
      await openRuleset('backwards');
      await session.workbench.translate('I saw a quokka.');
      await press('ControlOrMeta+U');
      await eventually(() => field('Translation').inputValue()).toBe('quokka');
      await page().keyboard.insertText('クオッカ');
      await press('Enter');
      await translation().toContain('クオッカを見');
    });
  },
  withWordClassAndTest,
);
