import { expect, test } from 'vitest';
import { describeWorkbench, eventually } from './harness';

const RULE = `
rule guffaw both-ways
  match  Agent<noun>が  顎+を  *外す
  build  Clause(verb: "guffaw", subject: Agent)
`;

describeWorkbench('electron', 'both ways', (session) => {
  const shot = async (name: string) => {
    if (process.env.SCREENSHOTS)
      await session.workbench.page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png` });
  };

  test('one key swaps the direction, and the translation becomes the source', async () => {
    const { workbench } = session;
    await workbench.translate('私は彼にその本を与えた。');
    await workbench.page.keyboard.press('F6');
    await eventually(() => workbench.source.inputValue()).toBe('I gave him the book.');
    await eventually(() => workbench.translation.innerText()).toBe('私は彼にその本を与えた。');
    expect(await workbench.rulesFired.innerText()).toContain('ditransitive');
    await workbench.tab('Functions').click();
    await workbench.page.getByText('P1-4').waitFor();
    await shot('swapped');
  });

  test('the style is chosen beside the source, and the round trip shows its differences', async () => {
    const { workbench } = session;
    const { page } = workbench;
    await workbench.translate('She has written this poem.');
    await page.getByLabel('Style', { exact: true }).selectOption('polite');
    await eventually(() => workbench.translation.innerText()).toBe('彼女はこの詩を書きました。');
    await page.keyboard.press('Shift+F6');
    await eventually(() => page.getByLabel('Back translation').innerText()).toBe('She wrote this poem.');
    expect(await page.getByLabel('Differences').locator('ins').allInnerTexts()).toEqual(['wrote']);
    await workbench.tab('Steps').click();
    await eventually(() => page.locator('.step-caption').innerText()).toContain('Parsing');
    await shot('round-trip');
  });

  test('one both-ways rule changes both directions', async () => {
    const { workbench } = session;
    await workbench.translate('She guffawed.');
    await workbench.openFile('my-ruleset/rules/my.rules');
    await workbench.writeRules(RULE, 'after');
    await eventually(() => workbench.translation.innerText()).toBe('彼女は顎を外しました。');
    await eventually(() => workbench.page.getByLabel('Back translation').innerText()).toBe('She guffawed.');
    await workbench.button(/^Swap Direction/).click();
    await eventually(() => workbench.translation.innerText()).toBe('She guffawed.');
    await shot('rule');
  });
});
