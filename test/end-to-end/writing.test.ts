import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import { expect, test } from 'vitest';
import { describeWorkbench, eventually } from './harness';
import { eatingRule, GRAMMAR, OWN_FILE, onSmallRuleset } from './small-ruleset';

const PET =
  '{"headword":"鳥","reading":"とり","pos":"noun","senses":[{"translation":"birds","category":"pet"}]}';
const ENTRIES = 'mine/dictionary/pets.json';

async function withPets(data: string) {
  const options = await onSmallRuleset(data);
  mkdirSync(join(data, 'mine/dictionary'), { recursive: true });
  writeFileSync(join(data, ENTRIES), `{"entries":[\n${PET}\n]}\n`);
  writeFileSync(join(data, 'mine/rules/pets.rules'), 'category pet < animal\n');
  return options;
}

describeWorkbench(
  'electron',
  'writing rules',
  (session) => {
    const page = () => session.workbench.page;
    const press = async (...keys: string[]) => {
      for (const key of keys) await page().keyboard.press(key);
    };
    const translation = () => eventually(() => session.workbench.translation.innerText());
    const shown = async () => (await session.workbench.ruleText.innerText()).replace(/\s+/g, ' ');
    const onDisk = (file: string) => readFileSync(join(session.data, file), 'utf8');
    const token = (text: string) => session.workbench.ruleText.getByText(text, { exact: true }).last();
    const form = () => page().getByRole('region', { name: 'Rule form' });
    const dialog = () => page().getByRole('dialog');
    async function expectAccessible() {
      const axe = new AxeBuilder({ page: page() })
        .setLegacyMode()
        .include('.documents')
        .exclude('.monaco-editor');
      const { violations } = await axe.analyze();
      const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
      expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    }
    async function write(text: string) {
      await session.workbench.openFile(OWN_FILE);
      await session.workbench.writeRules(text);
    }
    async function saved() {
      await session.workbench.button('Save').click();
      await session.workbench.button('Save').waitFor({ state: 'detached' });
      return onDisk(OWN_FILE);
    }
    async function commit(field, text: string) {
      await field.fill(text);
      await field.press('Enter');
    }

    test('completion finishes a half-typed rule', async () => {
      async function accept(typed: string, offer: string) {
        await page().keyboard.type(typed);
        await page()
          .locator('.suggest-widget.visible .focused .label-name')
          .getByText(offer, { exact: true })
          .waitFor();
        await press('Tab');
      }
      await write('rule seeing\n  match  Who');
      await accept('<anima', 'animate');
      await accept('>ga', 'が');
      await page().keyboard.insertText(' *見る');
      await press('Escape', 'Enter');
      await accept('bui', 'build');
      await accept('Cla', 'Clause');
      await accept('sub', 'subject');
      await accept('W', 'Who');
      await accept(', ve', 'verb');
      await page().keyboard.type('"watch"');
      await eventually(shown).toContain('Who<animate>が *見る build Clause(subject: Who, verb: "watch")');
      expect(await session.workbench.translate('猫が見る。')).toBe('Cats watch.');
      await session.workbench.translate('猫が魚を食べる。');
    });

    test('Enter after a function word typed in full starts a new line', async () => {
      await write('rule seeing\n  match  Who<noun>');
      await page().keyboard.type('+が');
      await page().locator('.suggest-widget.visible .focused').getByText('が', { exact: true }).waitFor();
      await press('Enter');
      await eventually(() => page().locator('.active-line-number').innerText()).toBe('3');
    });

    test('after a blank line, the next declaration starts at the margin', async () => {
      await write('');
      await page().keyboard.type('# A\nending た for Clause  # B\nelse => nothing  # C\n\nframe spare  # D');
      expect(await saved()).toMatch(
        /# A\nending た for Clause {2}# B\n {2}else => nothing {2}# C\n *\nframe spare {2}# D$/,
      );
    });

    test('a word with its particle attached is pointed out, and a quick fix parts them', async () => {
      await write('rule eating\n  build Clause(verb: "dine")\n  match *食べる');
      await eventually(() => page().locator('.squiggly-warning').count()).toBe(0);
      await press('Home');
      for (const _ of 'match ') await press('ArrowRight');
      await page().keyboard.insertText('魚を ');
      await page().locator('.squiggly-warning').waitFor();
      await press('ArrowLeft', 'ControlOrMeta+.');
      await page().getByText('Change to 魚+を').waitFor();
      await press('Enter');
      await eventually(shown).toContain('match 魚+を *食べる');
    });

    test('each rule says whether it fired and how its examples do, and a quick fix accepts a translation', async () => {
      await write(
        `${eatingRule('devour')}  example  犬が魚を食べる。 => Dogs eat fish.\n  example  犬が魚を見る。 => Dogs see fish.`,
      );
      await eventually(shown).toMatch(
        /rule eating ● fired ✗ 0\/2.*✗ gives: Dogs devour fish\..*✗ the rule did not fire/,
      );
      await token('犬が魚を食べる。').click();
      await press('ControlOrMeta+.');
      await page().getByText('Expect the present translation').waitFor();
      await press('Enter');
      await eventually(shown).toMatch(/✗ 1\/2.*=> Dogs devour fish\. ✓/);
    });

    test('a quick fix mends a name, and formatting tidies what an input method typed', async () => {
      await write(
        'rule eating  # mine\n\u3000match Ａ＜noun＞が B<noun>を ＊食べる\n build  Clause(verb:"gulp",subject:A,objet:B)',
      );
      await page().locator('.squiggly-error').first().waitFor();
      await press('ControlOrMeta+.');
      await page().getByText('Change to object').waitFor();
      await press('Enter');
      await translation().toBe('Cats gulp fish.');
      await session.workbench.menu('Edit', 'Format File');
      await eventually(shown).toContain('verb: "gulp"');
      expect(await saved()).toBe(
        'rule eating  # mine\n  match  A<noun>が B<noun>を *食べる\n  build  Clause(verb: "gulp", subject: A, object: B)\n',
      );
    });

    test('hover, definition, outline, uses and search lead across files', async () => {
      await token('Clause').hover();
      await page()
        .locator('.monaco-hover', { hasText: /order:\s+subject\sverb\sobject/ })
        .waitFor();
      await token('Clause').click();
      await press('F12');
      await eventually(shown).toContain('class NounPhrase');
      await press('Shift+F12');
      const results = page().getByRole('list', { name: 'Search results' }).getByRole('button');
      await eventually(() => results.count()).toBe(4);
      await press('ControlOrMeta+Shift+F');
      await page().getByRole('searchbox', { name: 'Search the Ruleset' }).fill('head.OWNER');
      await eventually(() => results.count()).toBe(1);
      await results.click();
      await eventually(shown).toContain('rule owner');
      await press('ControlOrMeta+Shift+O');
      await page().locator('.quick-input-list').getByText('plain-noun').click();
      await eventually(() => page().locator('.active-line-number').innerText()).toBe('5');
      await press('ControlOrMeta+J');
    });

    test('renaming a class changes every file, and saving makes shadows', async () => {
      await token('NounPhrase').click();
      await press('F2');
      await commit(dialog().getByLabel('New name'), 'Clause');
      await dialog().getByText('already declared').waitFor();
      await commit(dialog().getByLabel('New name'), 'Nominal');
      await dialog().getByText('2 are inherited').waitFor();
      await dialog().getByRole('button', { name: 'Rename' }).click();
      await eventually(shown).toContain('Nominal(noun');
      await session.workbench.menu('File', 'Save All');
      await eventually(() =>
        [GRAMMAR, 'small/rules/classes.rules'].every((file) =>
          existsSync(join(session.data, 'mine/shadows', file)),
        ),
      ).toBe(true);
      expect(onDisk('mine/shadows/small/rules/classes.rules')).toContain('subject, object: Nominal');
      await translation().toBe('Cats gulp fish.');
    });

    test('Problems has what only the whole ruleset shows', async () => {
      await write(
        `${eatingRule('a')}${eatingRule('b').replace('eating', 'second')}frame idle\naction loop for Clause => do loop\n`,
      );
      await press('ControlOrMeta+Shift+M');
      const problems = page().getByRole('list', { name: 'Problems' });
      await eventually(() => problems.innerText()).toMatch(
        /leads back to itself.*"second" can never win.*uses the frame "idle"/s,
      );
      await session.workbench.writeRules(eatingRule('a'));
      await problems.waitFor({ state: 'detached' });
      await press('ControlOrMeta+J');
    });

    test('a draft fires at once, and the form generalises it', async () => {
      const { workbench } = session;
      await write('# My rules\n');
      await workbench.button('Draft a rule').click();
      const selection = page().getByRole('group', { name: /Select the bunsetsu/ });
      for (const name of ['魚を', '食べる。']) await selection.getByRole('button', { name }).click();
      await workbench.button('Write the rule').click();
      await eventually(shown).toContain('rule sakana-taberu ● fired ✓ 1/1');

      await workbench.button('Form').click();
      const theme = form().getByRole('group', { name: 'Bunsetsu Theme' });
      await commit(theme.getByLabel('Word', { exact: true }), '');
      await theme.getByRole('button', { name: 'Category: noun' }).click();
      await dialog().getByRole('searchbox').fill('conc');
      await dialog().getByRole('row', { name: 'concrete' }).click();
      await form().getByRole('combobox', { name: 'verb', exact: true }).fill('Verb.source');
      await press('Enter');
      await eventually(shown).toContain('Theme<concrete>を');
      await eventually(() => workbench.translate('猫が犬を食べる。')).toBe('Cats 食べる dogs.');
      await expectAccessible();
    });

    test('the form keeps comments and layout, and shares its undo history with the text', async () => {
      const text =
        'rule eating   # mine\n  match  A<noun>が   B<noun>を   *食べる\n  build  Clause(verb:    "gulp",  # quickly\n                subject: A, object: B)\n';
      await write(text);
      await translation().toBe('Cats gulp dogs.');
      const verb = form().getByRole('combobox', { name: 'verb', exact: true });
      await eventually(() => verb.inputValue()).toBe('"gulp"');
      await commit(verb, '"open');
      await form().getByText('no closing quotation mark').waitFor();
      await commit(verb, 'wolf down');
      await translation().toBe('Cats wolf down dogs.');
      await commit(form().getByRole('group', { name: 'Bunsetsu A' }).getByLabel('Variable'), 'eater');
      await eventually(shown).toContain('subject: Eater');
      expect(await saved()).toBe(text.replace('gulp', 'wolf down').replace(/A(?=[<,])/g, 'Eater'));
      await verb.press('ControlOrMeta+Z');
      await eventually(shown).toContain('subject: A,');
      await page().getByRole('textbox', { name: 'Rule text' }).press('ControlOrMeta+Z');
      await eventually(() => verb.inputValue()).toBe('"gulp"');
    });

    test('an addition is made in the form alone', async () => {
      await write('# Modifiers\n');
      await session.workbench.translate('犬の魚が猫を見る。');
      await form().getByLabel('New…').selectOption('addition');
      const keyword = form()
        .getByRole('group', { name: /^Bunsetsu/ })
        .first();
      await commit(keyword.getByLabel('Variable'), 'Owner');
      await commit(keyword.getByLabel('Word', { exact: true }), '犬、猫');
      await commit(keyword.getByLabel('Function words'), 'の');
      await keyword.getByLabel('Keyword').selectOption('* の');
      await form().getByRole('button', { name: 'Category: verb' }).click();
      await dialog().getByRole('row', { name: 'noun', exact: true }).click();
      await eventually(shown).toContain('Head<noun>');
      await form().getByLabel('Add a field…').selectOption('owner');
      await commit(form().getByRole('combobox', { name: 'Head.owner =' }), 'Nominal()');
      await form().getByLabel('Class').waitFor();
      await form().getByLabel('Add a field…').first().selectOption('noun');
      await commit(form().getByRole('combobox', { name: 'noun', exact: true }), 'Owner.romaji');
      await translation().toBe('Fish of inu see cats.');
      expect(await saved()).toContain(
        'match    Owner<犬|猫>*の -> Head<noun>\n  attach   Head.owner = Nominal(noun: Owner.romaji)\n',
      );
    });

    test('a function-word table is filled in as a grid', async () => {
      await write('# Endings\n');
      await session.workbench.translate('猫が魚を見た。');
      await form().getByLabel('New…').selectOption('table');
      await form().getByRole('table').waitFor();
      await commit(form().getByLabel('Function words'), 'た');
      await form().getByLabel('Add a column…').selectOption('verb');
      await commit(form().getByLabel('verb, row 1'), 'ate');
      await translation().toBe('Cats ate fish.');
      await session.workbench.button('Add a row').click();
      await form().getByLabel('When, row 2').waitFor();
      await commit(form().getByLabel('When, row 1'), 'verb == "see"');
      await commit(form().getByLabel('verb, row 1'), 'saw');
      await translation().toBe('Cats saw fish.');
      await session.workbench.button('Add the preview’s sentence').click();
      await eventually(shown).toContain('✓ 1/1');
      await expectAccessible();
      expect(await saved()).toBe(
        '# Endings\n\nending た for Clause\n  when verb == "see" => verb = "saw"\n  else => verb = "ate"\n  example  猫が魚を見た。 => Cats saw fish.\n',
      );
    });

    test('a rewrite rule is made in the form alone', async () => {
      await write('# Tidying\n');
      await session.workbench.translate('猫が魚を見る。');
      await form().getByLabel('New…').selectOption('rewrite');
      await commit(form().getByLabel('Target, symbol 1'), '"fish"');
      await commit(form().getByLabel('Result'), '"eels"');
      await translation().toBe('Cats see eels.');
      await commit(form().getByLabel('Context after: add a symbol'), 'space');
      await translation().toBe('Cats see fish.');
      await commit(form().getByLabel('Context after, symbol 1'), '');
      await translation().toBe('Cats see eels.');
      await commit(form().getByLabel('Context before: add a symbol'), 'space');
      await form().getByRole('combobox', { name: 'Operation' }).selectOption('delete');
      await form().getByLabel('Result').waitFor({ state: 'detached' });
      await expectAccessible();
      expect(await saved()).toBe(
        '# Tidying\n\nrewrite new-rewrite\n  stage    after-generation\n  match    space ["fish"]\n  delete\n',
      );
    });

    test('the category tree shows its words, and its changes reach the text and the entries', async () => {
      const { workbench } = session;
      await workbench.menu('View', 'Categories');
      const row = (name: string) => page().getByRole('row', { name, exact: true });
      await row('animal').click();
      await eventually(() => page().getByRole('list', { name: 'Words' }).innerText()).toMatch(/犬.*猫.*鳥/s);
      await workbench.button('Add below…').click();
      await commit(dialog().getByLabel('Name'), 'bird');
      await page().getByRole('heading', { name: 'bird' }).waitFor();
      await workbench.button('Move…').click();
      await dialog().getByRole('row', { name: 'pet' }).click();
      await eventually(() => row('bird').getAttribute('aria-level')).toBe('6');
      await row('pet').click();
      await workbench.button('Delete').click();
      await page().getByText('"pet" is still used by 鳥').waitFor();
      await expectAccessible();
      await workbench.button('Rename…').click();
      await commit(dialog().getByLabel('New name'), 'companion');
      await dialog().getByRole('button', { name: 'Rename and save' }).click();
      await page().getByRole('heading', { name: 'companion' }).waitFor();
      expect([onDisk(ENTRIES), onDisk('mine/rules/pets.rules')]).toEqual([
        expect.stringContaining('"companion"'),
        'category companion < animal\n',
      ]);
      expect(onDisk(OWN_FILE)).toContain('category bird < companion');
    });
  },
  withPets,
);
