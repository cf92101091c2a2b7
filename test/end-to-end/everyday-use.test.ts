import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { readCorpus } from '../../engine/formats/corpus';
import { smallCorpus } from '../engine/suggestion/small-corpus';
import { writeFiles } from '../scratch';
import { describeWorkbench, eventually } from './harness';
import { faultsOf } from './inspection';
import { onSmallRuleset } from './small-ruleset';

const SUITE = 'mine/tests/pets.tests';

describeWorkbench(
  'browser',
  'everyday use',
  (session) => {
    const page = () => session.workbench.page;
    const button = (name: string | RegExp) => session.workbench.button(name);
    const onDisk = (file: string) => readFileSync(join(session.data, file), 'utf8');

    async function runCommand(query: string) {
      await page().keyboard.press('F1');
      await page().getByRole('combobox', { name: 'Type a command' }).fill(query);
      await page().keyboard.press('Enter');
    }

    async function choose(label: string, name: string, content: string | Buffer) {
      await button(label).focus();
      const [chooser] = await Promise.all([page().waitForEvent('filechooser'), button(label).click()]);
      await chooser.setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
    }

    test('the palette finds a command by any of its words, and offers the last one first', async () => {
      await page().keyboard.press('F1');
      const options = page().getByRole('listbox', { name: 'Commands' }).getByRole('option');
      await options.first().waitFor();
      expect(await faultsOf(page(), 'palette')).toEqual([]);
      await page().keyboard.type('no such thing');
      await page().getByText('Nothing matches').waitFor();
      await page().keyboard.press('Escape');

      await runCommand('keyb SHORT');
      const list = page().getByRole('region', { name: 'Keyboard Shortcuts' });
      expect(await list.innerText()).toMatch(/Close Tab\s+Alt\+W[\s\S]*Command Palette\s+F1/);
      expect(await faultsOf(page(), 'shortcuts')).toEqual([]);
      await page().keyboard.press('Escape');

      await page().keyboard.press('F1');
      expect(await options.first().innerText()).toContain('Keyboard Shortcuts');
      await page().keyboard.type('source sentence');
      await page().keyboard.press('Enter');
      await eventually(() =>
        session.workbench.source.evaluate((field) => field === document.activeElement),
      ).toBe(true);
    });

    test('a text file is translated, and exported in three formats', async () => {
      await runCommand('translate a text');
      await page().getByText('translate it line by line').waitFor();
      await choose('Choose a text file…', 'empty.txt', '\n');
      await page().getByText('empty.txt:1: This file has no text.').waitFor();
      await button('Dismiss').click();
      await choose(
        'Choose a text file…',
        'pets.txt',
        iconv.encode('猫が魚を食べる。\r\n\r\n犬が兎を見る。\r\n', 'shift_jis'),
      );
      await page().getByText('pets.txt: 3 of 3 lines translated, 1 incomplete').waitFor();
      await button('Add 兎 to the dictionary').waitFor();
      expect(await faultsOf(page(), 'text-file')).toEqual([]);
      async function exported(format: string) {
        await page().getByRole('combobox', { name: 'Format' }).selectOption(format);
        const [download] = await Promise.all([page().waitForEvent('download'), button('Export').click()]);
        return [download.suggestedFilename(), readFileSync(await download.path(), 'utf8')];
      }
      expect(await exported('Text')).toEqual(['pets.en.txt', 'Cats eat fish.\n\nDogs see 兎.\n']);
      expect((await exported('TSV'))[1]).toContain('猫が魚を食べる。\tCats eat fish.\n');
      expect(readCorpus((await exported('TMX'))[1], { source: 'ja', target: 'en' })).toHaveLength(2);
    });

    test('a long file can be cancelled and continued, and the preview answers meanwhile', async () => {
      await choose('Choose a text file…', 'long.txt', '猫が魚を食べる。\n'.repeat(100_000));
      await page()
        .getByRole('progressbar', { name: /^[1-9]\d* of 100000 lines/ })
        .waitFor();
      expect(await session.workbench.translate('犬が猫を見る。')).toBe('Dogs see cats.');
      const doneAtCancel = async () => {
        await button('Cancel').click();
        return Number(/\d+/.exec(await button(/^Export \d+ lines/).innerText()));
      };
      const first = await doneAtCancel();
      await button('Continue').click();
      await page()
        .getByRole('progressbar', { name: new RegExp(`^(?!${first} )`) })
        .waitFor();
      expect(await doneAtCancel()).toBeGreaterThan(first);
    });

    test('a study can be cancelled', async () => {
      await runCommand('suggest');
      await choose('Choose parallel text…', 'large.tsv', smallCorpus().repeat(600));
      await page().getByRole('progressbar', { name: 'Analysing the sentences' }).waitFor();
      expect(await session.workbench.translate('犬が兎を見る。')).toBe('Dogs see 兎.');
      await button('Cancel').click();
      await page().getByText('Cancelled. Choose a file').waitFor();
    });

    test('suggestions show their evidence, and are accepted, undone and rejected', async () => {
      const translation = () => session.workbench.translation.innerText();
      await choose('Choose parallel text…', 'pets.tsv', smallCorpus());
      const hounds = page().getByRole('listitem').filter({ hasText: '犬 → hounds' });
      expect(await hounds.innerText()).toMatch(/Now: dogs[\s\S]*Corpus 18 better[\s\S]*Tests 1 worse/);
      await hounds.getByText('Evidence: 18 of 18 uses').press('Enter');
      await eventually(() => hounds.locator('mark').first().innerText()).toBe('犬');
      expect(await faultsOf(page(), 'suggestions')).toEqual([]);

      await button('Accept: 兎').press('Enter');
      await eventually(translation).toBe('Dogs see rabbits.');
      await button('Undo: 兎').waitFor();
      await page().keyboard.press('Enter');
      await eventually(translation).toBe('Dogs see 兎.');

      await button('Reject: 犬').click();
      await page().getByText('never suggested again (1)').waitFor();
      expect(onDisk('mine/rejected-suggestions.json')).toContain('hounds');
      await button('Measure again').click();
      await page().getByText('pets.tsv: 50 pairs').waitFor();
      await button('Accept 4 that spoil no test').click();
      expect(await button('Undo: 蛸').isEnabled()).toBe(true);
      expect(await session.workbench.translate('兎が夢を見る。')).toBe('Rabbits have dreams.');
    });

    test("accepting is one step of the dictionary's history, and a rejection is remembered", async () => {
      await button('Undo: 蛸').press('Control+Z');
      await button('Accept 4 that spoil no test').waitFor();
      await choose('Choose parallel text…', 'again.tsv', smallCorpus());
      await button('Accept: 兎').waitFor();
      await eventually(() =>
        page().getByRole('list', { name: 'Suggestions' }).getByRole('listitem').count(),
      ).toBe(4);
      await page().getByText('never suggested again (1)').click();
      await button('Allow again').click();
      await eventually(() => onDisk('mine/rejected-suggestions.json')).not.toContain('hounds');
    });

    test('a problem in a suite opens it in the editor, where it is mended', async () => {
      await runCommand('view problems');
      await page()
        .getByRole('button', { name: /pets\.tests:3:/ })
        .click();
      await eventually(() => session.workbench.ruleText.innerText()).toContain('rihgt');
      expect(await faultsOf(page(), 'suite-file')).toEqual([]);
      await session.workbench.writeRules('魚が猫を見る。 => Fish see cats.\n');
      await eventually(() =>
        page()
          .getByRole('button', { name: /pets\.tests:3:/ })
          .count(),
      ).toBe(0);
      await page().keyboard.press('Control+S');
      await eventually(() => onDisk(SUITE)).toBe('魚が猫を見る。 => Fish see cats.\n');
    });

    test('About has the data sources and licences, and markup in one stays text', async () => {
      await session.workbench.menu('Help', 'About Tsugiki');
      for (const [name, text] of [
        ['derived/ja-en/LICENSE.md', 'James William Breen'],
        ['mine/LICENSE.md', '<b>All mine</b>'],
        ['IPADIC 2', 'ICOT Free Software'],
        ['noto-sans-myanmar', 'SIL Open Font License'],
        ['Codicons', 'Creative Commons Attribution 4.0'],
        [/^react MIT/, 'Permission is hereby granted'],
      ] as const) {
        await page().locator('summary', { hasText: name }).click();
        await eventually(() => page().locator('details', { hasText: name }).innerText()).toContain(text);
      }
      await page()
        .getByRole('heading', { name: /^Tsugiki \d/ })
        .scrollIntoViewIfNeeded();
      expect(await faultsOf(page(), 'about')).toEqual([]);
    });
  },
  async (data) => {
    const options = await onSmallRuleset(data);
    writeFiles(data, {
      [SUITE]: '犬が魚を見る。 => Dogs see fish.\n猫が犬を食べる\n  rihgt  Cats eat dogs\n',
      'mine/LICENSE.md': '# Licence\n\n<b>All mine</b> ![logo](logo.png)\n',
    });
    return options;
  },
);
