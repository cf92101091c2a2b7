import type { Workbench } from './workbench';

/** A walk through every panel, document, dialog and popover of the first launch, in either language. */

/** Called at each stop, once it is on the screen. */
type Inspect = (name: string) => Promise<unknown>;

const SENTENCE = '彼は橋を渡って、ホゲラを買ったが、雨が降ったので、家に帰りました。';
const OWN_FILE = 'my-ruleset/rules/my.rules';
const RULES = `rule crossing
  match    Agent<human>が?  Way<noun>を  *渡る
  build    Clause(verb: "traverse", subject: Agent, object: Way)
  cost     -9
  example  猫が橋を渡る。 => A cat crosses.

ending っけ for Clause
  when tense == past => negative = yes
  else               => tense = past

rule misspelt
  match  *泳ぐ
  build  Clause(verb: "swim", subjet: none)
`;

/** Each command, and something that its document shows once it is ready. */
const DOCUMENTS = {
  'view.tests': '.test-source',
  'view.coverage': '[role=tab]',
  'view.categories': '.category-row',
  'dictionary.history': '.empty',
  'text-file.show': '.empty',
  'suggestions.show': '.empty',
  'help.about': 'summary',
  'targets.compare': '.target-text[lang=zh]',
  'dictionary.new': '.entry-form',
  'view.dictionary': '[role=gridcell]',
};

const DIALOGS = [
  'palette.show',
  'help.shortcuts',
  'ruleset.new',
  'file.new',
  'tests.new',
  'tests.import',
  'dictionary.export',
  'dictionary.import',
];

class Tour {
  constructor(
    readonly workbench: Workbench,
    readonly inspect: Inspect,
  ) {}

  find(selector: string) {
    return this.workbench.page.locator(selector).first();
  }

  async stop(name: string, selector: string) {
    await this.find(selector).waitFor();
    await this.inspect(name);
  }

  /** The focus must go into the dialog, and come back on Escape. */
  async dialog(name: string, open: () => Promise<unknown>, inside?: () => Promise<unknown>) {
    const { page } = this.workbench;
    const opener = await page.evaluateHandle(() => document.activeElement);
    await open();
    await this.stop(name, ':is([role=dialog], [role=menu]):focus-within');
    await inside?.();
    await page.keyboard.press('Escape');
    await page.waitForFunction((element) => document.activeElement === element, opener);
  }

  async pressing(name: string, selector: string) {
    await this.find(selector).focus();
    await this.dialog(name, () => this.workbench.page.keyboard.press('Enter'));
  }

  async editor() {
    const { workbench } = this;
    const { keyboard } = workbench.page;
    await this.stop('first-launch', '.fired-rule');
    await workbench.command('tests.add');
    await workbench.translate(SENTENCE);
    await workbench.command('tests.add');
    await workbench.openFile(OWN_FILE);
    await workbench.writeRules(RULES);
    await workbench.translation.getByText('traversed').waitFor();
    for (const [name, key, widget] of [
      ['find', 'Control+F', '.find-widget.visible'],
      ['suggest', 'Control+Space', '.suggest-widget.visible'],
      ['context-menu', 'Shift+F10', '.monaco-menu'],
    ]) {
      await keyboard.press(key);
      await this.stop(name, widget);
      await keyboard.press('Escape');
      await workbench.command('editor.focus');
    }
    await keyboard.press('Control+Home');
    await keyboard.press('End');
    await this.dialog('rename', () => keyboard.press('F2'));
    await this.dialog('unsaved', () => workbench.command('view.closeTab'));
  }

  async form() {
    const { workbench } = this;
    await workbench.command('view.form');
    await this.stop('rule-form', '.category-chip');
    await this.pressing('category-picker', '.category-chip');
    await this.find('.document select').selectOption({ label: 'ending っけ for Clause' });
    await this.stop('table-form', '#documents table');
    await workbench.command('view.form');
  }

  /** The parts of the window are independent, so each turn changes them all. */
  async panels() {
    const { workbench } = this;
    await workbench.command('view.problems');
    await this.find('#bottom').waitFor();
    const tabsOf = (region: string) => workbench.page.locator(`#${region} [role=tab]`).all();
    const rows = [await tabsOf('preview'), await tabsOf('bottom')];
    const documents = Object.entries(DOCUMENTS);
    for (let turn = 0; turn < Math.max(documents.length, rows[0].length); turn++) {
      const [id, sign] = documents[turn] ?? [];
      for (const row of rows) await row[turn]?.click();
      if (turn === rows[1].length) await workbench.command('view.bottom');
      if (id) await workbench.command(id);
      if (id) await this.find(`.document ${sign}`).waitFor();
      if (id === 'targets.compare') await this.find('.target-row').click();
      await this.inspect(`panels-${turn}`);
    }
  }

  async words() {
    const { workbench } = this;
    await this.find('.document input[type=search]').fill('わたる');
    await workbench.page.getByRole('gridcell', { name: '渡る', exact: true }).first().click();
    await workbench.command('dictionary.addUnknown');
    await this.stop('entry-forms', '.quick-entry');
    await this.find('.quick-entry input').press('Escape');
    await this.dialog('bulk-edit', () => workbench.command('dictionary.bulk'));
  }

  async dialogs() {
    const { workbench } = this;
    const buffer = Buffer.from('headword,pos,translation\nホゲラ,noun,hogera\n,noun,nothing\n');
    const insides: Record<string, () => Promise<unknown>> = {
      'ruleset.new': async () => {
        await this.find('input[type=radio]').check();
        await workbench.page.keyboard.press('Enter');
        await this.stop('new-language', '[role=dialog] [role=alert]');
      },
      'dictionary.import': async () => {
        await this.find('[role=dialog] input[type=file]').setInputFiles({
          name: 'a.csv',
          mimeType: 'text/csv',
          buffer,
        });
        await this.stop('import-preview', '[role=dialog] [role=tab]');
      },
    };
    await this.pressing('tab-menu', '.document-bar > button');
    await workbench.source.focus();
    for (const id of DIALOGS) await this.dialog(id, () => workbench.command(id), insides[id]);
  }

  async backwards() {
    const { workbench } = this;
    await workbench.translate('猫が魚を食べた。');
    await workbench.command('view.categories');
    await this.find('.category-row').click();
    await workbench.command('drafting.start');
    await workbench.command('direction.round-trip');
    await this.stop('drafting', '.drafting');
    await workbench.command('direction.swap');
    await this.stop('swapped', '.translation[lang=ja]:has-text("猫")');
  }
}

export async function tour(workbench: Workbench, inspect: Inspect) {
  const walk = new Tour(workbench, inspect);
  await walk.editor();
  await walk.form();
  await walk.panels();
  await walk.words();
  await walk.dialogs();
  await walk.backwards();
}
