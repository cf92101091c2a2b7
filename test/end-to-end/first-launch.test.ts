import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { describeWorkbench, eventually } from './harness';

const FILE = 'my-ruleset/rules/my.rules';
const SENTENCE = '先生が手紙を書いた。';
const RULE = `rule compose
  match  Agent<noun>が  Theme<noun>を  *書く
  build  Clause(verb: "compose", subject: Agent, object: Theme)
  cost   -9
`;

describeWorkbench('electron', 'the first launch, on ja-en', (session) => {
  test('shows a translated sentence and a rule that fired on it', async () => {
    const { workbench } = session;
    expect(await workbench.source.inputValue()).toMatch(/\p{Script=Hiragana}/u);
    expect(await workbench.translation.innerText()).toMatch(/^[A-Z][ -~]+$/);
    await eventually(() => workbench.ruleText.innerText()).toMatch(/match/);
    await workbench.page.locator('.fired-rule').first().waitFor();
  });

  test('transfer rules come first in the list, which still names the rules of the analysis', async () => {
    const kinds = await session.workbench.rulesFired
      .getByRole('button')
      .evaluateAll((chips) => chips.map(({ dataset }) => dataset.kind));
    expect([kinds[0], kinds.at(-1)]).toEqual(['base', 'dependency']);
  });

  test('the welcome selects a word of that rule, so that typing changes the translation', async () => {
    const { workbench } = session;
    await workbench.button(/^Change a rule/).click();
    await workbench.page.locator('.rule-text .selected-text').waitFor();
    await workbench.page.keyboard.insertText('surprise');
    await eventually(() => workbench.translation.innerText()).toBe('The result surprised the teacher.');
    await workbench.menu('File', 'Discard Unsaved Changes');
    await workbench.button('Hide the first steps').click();
  });

  test('an edited rule changes the translation, and is kept over a restart', async () => {
    let { workbench } = session;
    expect(await workbench.translate(SENTENCE)).toMatch(/wrote/);
    await workbench.openFile(FILE);
    await workbench.writeRules(RULE);
    await eventually(() => workbench.translation.innerText()).toMatch(/composed/);
    await workbench.menu('File', 'Save');
    await eventually(() => readFileSync(join(session.data, FILE), 'utf8')).toBe(RULE);

    workbench = await session.restart();
    expect(await workbench.translate(SENTENCE)).toMatch(/composed/);
    expect(await workbench.rulesFired.getByRole('listitem').allInnerTexts()).toContain('compose');
    await eventually(() => workbench.ruleText.innerText()).toContain('"compose"');
  });

  test('the welcome stays hidden until it is asked for', async () => {
    const welcome = session.workbench.page.getByRole('region', { name: 'First Steps' });
    expect(await welcome.count()).toBe(0);
    await session.workbench.menu('Help', 'First Steps');
    await welcome.waitFor();
  });
});
