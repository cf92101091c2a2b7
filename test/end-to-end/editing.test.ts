import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { describeWorkbench, eventually } from './harness';
import { eatingRule, GRAMMAR, GRAMMAR_TEXT, OWN_FILE, onSmallRuleset } from './small-ruleset';

describeWorkbench(
  'electron',
  'editing rules',
  (session) => {
    const translation = () => eventually(() => session.workbench.translation.innerText());
    const onDisk = (file: string) => readFileSync(join(session.data, file), 'utf8');
    const answer = (name: string) =>
      session.workbench.page.getByRole('dialog').getByRole('button', { name, exact: true }).click();
    const askToClose = () =>
      session.workbench.app?.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close());

    test('the preview follows unsaved text, and undo', async () => {
      const { workbench } = session;
      await translation().toBe('Cats eat fish.');
      await workbench.openFile(OWN_FILE);
      await workbench.writeRules(eatingRule('devour'));
      await translation().toBe('Cats devour fish.');
      expect(onDisk(OWN_FILE)).not.toContain('devour');
      await workbench.menu('Edit', 'Undo');
      await translation().toBe('Cats eat fish.');
      await workbench.menu('Edit', 'Redo');
      await translation().toBe('Cats devour fish.');
    });

    test('a mistake is marked as it is typed, and spoils only its own rule', async () => {
      const { workbench } = session;
      const { page } = workbench;
      await workbench.writeRules('\nrule broken\n  match *見る\n  build Clause(subjet: "x")\n', 'after');
      await page.locator('.squiggly-error').first().waitFor();
      await page.keyboard.press('ControlOrMeta+Shift+M');
      await page
        .getByRole('list', { name: 'Problems' })
        .getByRole('button', { name: /subjet/ })
        .click();
      await page.keyboard.press('ControlOrMeta+Delete');
      await page.keyboard.type('verb');
      await page.getByText('No problems.').waitFor();
      await translation().toBe('Cats devour fish.');
      await page.keyboard.press('ControlOrMeta+S');
      await eventually(() => onDisk(OWN_FILE)).toContain('Clause(verb: "x")');
    });

    test('text that an input method is composing does not reach the engine', async () => {
      const { workbench } = session;
      const { page } = workbench;
      const input = await page.context().newCDPSession(page);
      await workbench.writeRules('# ', 'after');
      await page.keyboard.press('ControlOrMeta+S');
      await eventually(() => onDisk(OWN_FILE)).toMatch(/# $/);
      const inEngine = async () =>
        (await page.evaluate(`desktop.call('readFile', ['${OWN_FILE}']).then(JSON.parse)`)) as {
          value: string;
        };
      await input.send('Input.imeSetComposition', { text: 'ねこ', selectionStart: 2, selectionEnd: 2 });
      await eventually(() => workbench.ruleText.innerText()).toContain('ねこ');
      expect((await inEngine()).value).toMatch(/# $/);
      await input.send('Input.insertText', { text: '猫' });
      await eventually(async () => (await inEngine()).value).toMatch(/# 猫$/);
      await workbench.menu('File', 'Discard Unsaved Changes');
      await eventually(() => workbench.ruleText.innerText()).not.toContain('猫');
    });

    test('a change on disk is picked up, and a clash with unsaved text is put to the user', async () => {
      const { workbench } = session;
      const path = join(session.data, OWN_FILE);
      writeFileSync(path, eatingRule('nibble'));
      await translation().toBe('Cats nibble fish.');
      await eventually(() => workbench.ruleText.innerText()).toContain('nibble');

      await workbench.writeRules(eatingRule('chew'));
      await translation().toBe('Cats chew fish.');
      writeFileSync(path, eatingRule('gulp'));
      await workbench.button('Take the text on disk').click();
      await translation().toBe('Cats gulp fish.');
      await eventually(() => workbench.ruleText.innerText()).toContain('gulp');

      await workbench.writeRules('# mine\n');
      await translation().toBe('Cats eat fish.');
      writeFileSync(path, eatingRule('bolt'));
      await workbench.button('Save my text over it').click();
      await eventually(() => onDisk(OWN_FILE)).toBe('# mine\n');
    });

    test('saving an inherited file makes a copy, which can be reverted', async () => {
      const { workbench } = session;
      await workbench.openFile(GRAMMAR);
      await workbench.writeRules(
        GRAMMAR_TEXT.replace('subject: Agent, object: Theme', 'subject: Theme, object: Agent'),
      );
      await translation().toBe('Fish eat cats.');
      await workbench.button('Save').click();
      await workbench.page.getByRole('option', { name: /grammar.*your copy/ }).waitFor();
      expect(onDisk(GRAMMAR)).toBe(GRAMMAR_TEXT);
      await workbench.button('Revert').click();
      await answer('Revert');
      await translation().toBe('Cats eat fish.');
      await eventually(() => workbench.ruleText.innerText()).toMatch(/subject:\sAgent/);
    });

    test('a new file needs a proper name, and its tab asks before it drops text', async () => {
      const { workbench } = session;
      const name = workbench.page.getByRole('textbox', { name: 'Name' });
      await workbench.menu('File', 'New Rule File…');
      await name.fill('a/b');
      await answer('Create');
      await workbench.page.getByRole('alert').getByText('cannot name a file').waitFor();
      await name.fill('食事');
      await answer('Create');
      await workbench.openFile('mine/rules/食事.rules');
      expect(existsSync(join(session.data, 'mine/rules/食事.rules'))).toBe(true);
      await workbench.writeRules(eatingRule('taste'));
      await translation().toBe('Cats taste fish.');
      await workbench.button('Close Tab: 食事.rules').click();
      await answer('Discard');
      await translation().toBe('Cats eat fish.');
    });

    test('closing the window asks about unsaved text, which can wait for the next launch', async () => {
      await session.workbench.openFile(OWN_FILE);
      await session.workbench.writeRules(eatingRule('savour'));
      await translation().toBe('Cats savour fish.');
      await askToClose();
      await answer('Cancel');
      await askToClose();
      await Promise.all([
        session.workbench.page.waitForEvent('close'),
        answer('Keep for next time').catch(() => undefined),
      ]);

      const workbench = await session.restart();
      await translation().toBe('Cats savour fish.');
      expect(onDisk(OWN_FILE)).toBe('# mine\n');
      await askToClose();
      await Promise.all([workbench.page.waitForEvent('close'), answer('Save').catch(() => undefined)]);
      expect(onDisk(OWN_FILE)).toBe(eatingRule('savour'));
    });
  },
  onSmallRuleset,
);
