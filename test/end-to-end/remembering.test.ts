import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { describeWorkbench, eventually, type Session } from './harness';
import { eatingRule, OWN_FILE, onSmallRuleset } from './small-ruleset';

/** Choosing a language loads the page again. */
function languageTests(session: Session) {
  const page = () => session.workbench.page;

  test('a language is chosen from the menu, and unsaved text and the sentence stay', async () => {
    const { workbench } = session;
    await workbench.openFile(OWN_FILE);
    await workbench.translate('猫が狐を食べる。');
    await workbench.writeRules(eatingRule('devour'));
    await workbench.menu('View', 'Language (言語)', '日本語');
    await page().getByText('「狐」は辞書にありません。').waitFor();
    expect(await page().getByRole('status', { name: '訳文' }).innerText()).toBe('Cats devour 狐.');
    await eventually(() => workbench.ruleText.innerText()).toContain('devour');
    await page().keyboard.press('Control+E');
    await page().keyboard.press('Control+F');
    await page().locator('.find-widget [aria-label="検索"]').waitFor();
  });

  test("the palette leads back to the system's language", async () => {
    await session.workbench.button('コマンドパレット').click();
    await page().keyboard.insertText('language システム');
    await page().keyboard.press('Enter');
    await page().getByText('狐 is not in the dictionary.').waitFor();
  });
}

describeWorkbench('browser', 'the language', languageTests, onSmallRuleset);

describeWorkbench(
  'electron',
  'what the window remembers',
  (session) => {
    const page = () => session.workbench.page;

    languageTests(session);

    test('the size, the zoom, the dividers, the tabs and the language come back', async () => {
      const zoom = () => page().evaluate(() => devicePixelRatio);
      const sideShare = () => page().evaluate(() => document.getElementById('side').offsetWidth / innerWidth);
      await page().getByRole('separator').first().press('ArrowRight');
      await page().keyboard.press('Control+-');
      await eventually(zoom).toBeLessThan(1);
      await session.workbench.menu('Translate', 'Suggest from Parallel Text');
      await session.workbench.button('Choose parallel text…').waitFor();
      const before = { zoom: await zoom(), share: await sideShare() };

      await session.workbench.menu('View', 'Language (言語)', '日本語');
      await session.workbench.button('対訳ファイルを選ぶ…').waitFor();

      await session.restart();
      await session.workbench.button('対訳ファイルを選ぶ…').waitFor();
      expect(await zoom()).toBe(before.zoom);
      expect(await sideShare()).toBeCloseTo(before.share, 2);
      const place = JSON.parse(readFileSync(join(session.data, 'window', 'place.json'), 'utf8'));
      expect(place.bounds.width).toBe(1280);
    });
  },
  onSmallRuleset,
);
