import { expect, test } from 'vitest';
import { describeWorkbench, eventually } from './harness';
import { onSmallRuleset } from './small-ruleset';

describeWorkbench(
  'electron',
  'by keyboard alone',
  (session) => {
    const page = () => session.workbench.page;
    const region = () =>
      eventually(() => page().evaluate(() => document.activeElement.closest('[data-panel]')?.id));
    const focused = () =>
      eventually(() =>
        page().evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent),
      );

    async function press(...keys: string[]) {
      for (const key of keys) await page().keyboard.press(key);
    }

    test('Ctrl+F6 goes round the panels', async () => {
      await session.workbench.ruleText.waitFor();
      await press('Control+L');
      for (const [key, wanted] of [
        ['Control+F6', 'side'],
        ['Control+F6', 'documents'],
        ['Control+F6', 'preview'],
        ['Control+Shift+F6', 'documents'],
      ]) {
        await press(key);
        await region().toBe(wanted);
      }
    });

    test('the focus goes to what a command shows, and is not lost when that closes', async () => {
      await press('Control+Shift+M');
      await region().toBe('bottom');
      await press('Control+J');
      await region().toBe('documents');
      await press('Control+Shift+E');
      await region().toBe('side');
      await session.workbench.menu('Translate', 'Translate a Text File');
      await focused().toBe('Choose a text file…');
      await press('Control+W');
      await focused().toMatch(/^Rule text/);
    });

    test('with every tab closed, the window says what to do', async () => {
      for (const _ of await page().locator('.document-tab').all()) await press('Control+W');
      await page().getByText('Choose a file on the left').waitFor();
      await focused().toMatch(/^New Rule File…/);
      await press('Enter');
      await page().getByRole('dialog', { name: 'New rule file' }).waitFor();
      await press('Enter');
      expect(await page().getByRole('dialog').getByRole('alert').innerText()).toBe('Fill in “Name”.');
      await press('Escape');
      await focused().toMatch(/^New Rule File…/);
    });

    test('Tab leads from the sentence to the stages and into the tree, which opens a rule', async () => {
      await session.workbench.translate('猫が魚を見る。');
      await press('Tab', 'Tab');
      await focused().toBe('Transfer tree');
      await press('Tab', 'ArrowDown');
      await focused().toContain('acts-on');
      await press('Enter');
      await focused().toMatch(/^Rule text/);
    });

    test('a tree that fills the window gives way when the focus leaves it', async () => {
      await session.workbench.button('Fill the window').press('Enter');
      await page().locator('.tree[data-enlarged]').waitFor();
      await press('Tab');
      await page().locator('.tree:not([data-enlarged])').waitFor();
    });

    test('zoom works where = takes Shift', async () => {
      await page().evaluate(() =>
        window.dispatchEvent(
          new KeyboardEvent('keydown', { key: '=', code: 'Minus', ctrlKey: true, shiftKey: true }),
        ),
      );
      await eventually(() => page().evaluate(() => devicePixelRatio)).toBeGreaterThan(1);
    });
  },
  onSmallRuleset,
);
