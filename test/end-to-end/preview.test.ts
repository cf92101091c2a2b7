import { readFileSync } from 'node:fs';
import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { describeWorkbench, eventually } from './harness';
import { faultsOf } from './inspection';
import { onSmallRuleset } from './small-ruleset';

describeWorkbench(
  'browser',
  'the preview',
  (session) => {
    const lit = (within: string) =>
      eventually(() => session.workbench.page.locator(`${within} [data-lit]`).allTextContents());
    const node = (name: RegExp) => session.workbench.page.getByRole('treeitem', { name });
    const nodes = () => session.workbench.page.getByRole('treeitem');

    test('a fired rule opens at its line', async () => {
      const { workbench } = session;
      expect(await workbench.translate('犬の猫が魚を見る。')).toBe('Cats of dogs see fish.');
      const names = await workbench.rulesFired.getByRole('listitem').allInnerTexts();
      expect(names).toEqual(expect.arrayContaining(['statement', 'acts-on', 'plain-noun', 'owner']));
      await workbench.rulesFired.getByRole('button', { name: 'owner' }).click();
      await eventually(() => workbench.page.locator('.active-line-number').innerText()).toBe('9');
    });

    test('pointing at a word, a node or a rule lights its counterparts', async () => {
      const { workbench } = session;
      await workbench.translation.getByText('fish').hover();
      await lit('.source-field').toEqual(['魚を']);
      await lit('.fired').toEqual(['plain-noun']);
      await lit('.tree').toEqual([expect.stringContaining('魚 → fish')]);
      await workbench.page.locator('.lit-rule').first().waitFor();

      await workbench.source.hover({ position: { x: 18, y: 18 } });
      await lit('.translation').toEqual(['dogs']);
      await workbench.rulesFired.getByRole('button', { name: 'acts-on' }).hover();
      await lit('.source-field').toEqual(['見る。']);
      await workbench.tab('Input tree').click();
      await node(/^猫/).hover();
      await lit('.translation').toEqual(['Cats', 'of']);
    });

    test('a tree folds and is walked by keyboard', async () => {
      const { keyboard } = session.workbench.page;
      await session.workbench.page.mouse.move(0, 0);
      await node(/^見る/).focus();
      await keyboard.press('ArrowDown');
      await lit('.source-field').toEqual(['猫が']);
      await keyboard.press('ArrowLeft');
      await eventually(() => nodes().count()).toBe(3);
      await keyboard.press('ArrowRight');
      await keyboard.press('ArrowRight');
      await keyboard.press('Enter');
      await eventually(() => session.workbench.page.getByLabel('Headword').inputValue()).toBe('犬');
    });

    test('a tree pans, zooms and exports as SVG that stands alone', async () => {
      const { workbench } = session;
      const { page } = workbench;
      await workbench.tab('Output').click();
      const before = await nodes().first().boundingBox();
      await nodes().first().hover();
      await page.mouse.down();
      await page.mouse.move(before.x + before.width / 2 - 50, before.y + before.height / 2 + 20, {
        steps: 3,
      });
      await page.mouse.up();
      await eventually(async () => (await nodes().first().boundingBox()).x).toBeCloseTo(before.x - 50, -1);
      await workbench.button('Zoom in').click();
      await eventually(async () => (await nodes().first().boundingBox()).width / before.width).toBeCloseTo(
        1.25,
        1,
      );

      const [download] = await Promise.all([
        page.waitForEvent('download'),
        workbench.button('Export as SVG').click(),
      ]);
      const svg = readFileSync(await download.path(), 'utf8');
      const texts: string[] = [];
      const parser = new SaxesParser();
      parser.on('text', (text) => texts.push(text));
      parser.write(svg).close();
      expect(texts.filter((text) => /^(Cats|of|dogs|see|fish)$/.test(text))).toEqual([
        'Cats',
        'of',
        'dogs',
        'see',
        'fish',
      ]);
      expect(svg).not.toMatch(/var\(|class=/);
    });

    test('thirty bunsetsu stay legible, and the keyboard brings the farthest into sight', async () => {
      const { workbench } = session;
      await workbench.translate(`${'犬の'.repeat(27)}猫が魚を見る。`);
      await workbench.tab('Input tree').click();
      await eventually(() => nodes().count()).toBe(30);
      expect((await nodes().first().locator('text').first().boundingBox()).height).toBeGreaterThan(11);
      await nodes().first().focus();
      for (let step = 0; step < 28; step++) await workbench.page.keyboard.press('ArrowDown');
      const frame = await workbench.page.getByRole('tree').boundingBox();
      const box = await nodes().nth(28).boundingBox();
      expect(box.y).toBeGreaterThan(frame.y);
      expect(box.y + box.height).toBeLessThan(frame.y + frame.height);
    });

    test('a node that is out of sight comes into it when its word is pointed at', async () => {
      const { workbench } = session;
      await workbench.source.focus();
      await workbench.translation.getByText('fish').hover();
      const frame = await workbench.page.getByRole('tree').boundingBox();
      await eventually(async () => (await node(/^魚/).boundingBox()).y).toBeGreaterThan(frame.y);
    });

    test('each sentence of a line has its own trees', async () => {
      const { workbench } = session;
      expect(await workbench.translate('猫が魚を食べる。犬が猫を見る。')).toBe(
        'Cats eat fish. Dogs see cats.',
      );
      await workbench.button(/^2/).click();
      await node(/^犬/).hover();
      await lit('.translation').toEqual(['Dogs']);
    });

    test('the preview waits for an input method', async () => {
      const { workbench } = session;
      const input = await workbench.page.context().newCDPSession(workbench.page);
      await workbench.translate('');
      await input.send('Input.imeSetComposition', { text: 'ねこ', selectionStart: 2, selectionEnd: 2 });
      await workbench.page.waitForTimeout(300);
      expect([await workbench.source.inputValue(), await workbench.translation.innerText()]).toEqual([
        'ねこ',
        '',
      ]);
      await input.send('Input.insertText', { text: '猫が魚を見る。' });
      await eventually(() => workbench.translation.innerText()).toBe('Cats see fish.');
      expect(await workbench.source.inputValue()).toBe('猫が魚を見る。');
    });

    test('markup stays text, and a line past the limit names it', async () => {
      const { workbench } = session;
      expect(await workbench.translate('<b>猫</b>')).toMatch(/<\s*b\s*>/i);
      expect(await workbench.translation.locator('b').count()).toBe(0);
      await workbench.translate('猫'.repeat(2001));
      await workbench.page.getByRole('alert').getByText('2,000').waitFor();
    });

    test('an unknown word is marked in both texts', async () => {
      const { workbench } = session;
      await workbench.translate('狐が魚を見る。');
      expect(await workbench.page.locator('.source-field [data-mark=unknown]').allTextContents()).toEqual([
        '狐',
      ]);
      expect(await workbench.translation.locator('[data-mark=unknown]').count()).toBe(1);
      await workbench.page.getByRole('list', { name: 'Not translated properly' }).getByText('狐').waitFor();
    });

    test('axe finds nothing serious in a browser, with a menu open or not', async () => {
      const { page } = session.workbench;
      expect(await faultsOf(page, 'browser')).toEqual([]);
      await session.workbench.button('View').click();
      expect(await faultsOf(page, 'menu')).toEqual([]);
    });
  },
  onSmallRuleset,
);
