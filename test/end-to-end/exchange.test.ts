import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { deskOf } from './desk';
import { describeWorkbench, eventually } from './harness';
import { onSmallRuleset } from './small-ruleset';

const TERMS = Object.entries({ ja: '鹿', en: 'deer', de: 'Hirsch' })
  .map(
    ([language, term]) => `<langSec xml:lang="${language}"><termSec><term>${term}</term></termSec></langSec>`,
  )
  .join('');
const TBX = `<tbx><text><body><conceptEntry id="1">${TERMS}</conceptEntry></body></text></tbx>`;

function manyWords(count: number) {
  return `headword,pos,translation\n${Array.from({ length: count }, (_, at) => `w${100_000 + at},noun,word ${at}\n`).join('')}`;
}

for (const host of ['browser', 'electron'] as const) {
  describeWorkbench(
    host,
    'import and export',
    (session) => {
      const { page, table, dialog, press, listed, stored, paste } = deskOf(session);
      const button = (name: string | RegExp) => session.workbench.button(name);
      const tabs = () =>
        eventually(async () => (await dialog().getByRole('tab').allTextContents()).join(' '));

      async function choose(name: string, content: string | Buffer) {
        await session.workbench.menu('File', 'Import a Dictionary…');
        await dialog()
          .locator('input[type=file]')
          .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
      }

      async function apply() {
        await button('Import').click();
        await dialog().waitFor({ state: 'detached' });
      }

      test('cells pasted from a spreadsheet are previewed and imported', async () => {
        await session.workbench.tab('Dictionary').click();
        await paste('狐\tきつね\tfoxes\r\n兎\tうさぎ\trabbits\r\n');
        await tabs().toBe('New2');
        await apply();
        expect(await session.workbench.translate('狐が兎を見る。')).toBe('Foxes see rabbits.');
      });

      test('columns are mapped, conflicts and problem rows are shown, and the import is undone', async () => {
        const rows = '見出し語;品詞;英語で\n狐;名詞;vixens\n熊;名詞;bears\n猫;名詞;kittens\n;名詞;nothing\n';
        await choose('語彙.csv', iconv.encode(rows, 'shift_jis'));
        await dialog().getByLabel('英語で').selectOption('Translation');
        await tabs().toBe('Problems1 Conflicts1 New1 Overriding1');
        expect(await dialog().getByRole('tabpanel').innerText()).toContain('line 5');
        expect(await button('Import').isDisabled()).toBe(true);
        await dialog().getByRole('tab', { name: 'Conflicts' }).click();
        await eventually(() => dialog().getByRole('tabpanel').innerText()).toContain('vixens');
        await dialog().getByLabel('In a conflict').selectOption('The entry wins');
        await dialog().getByLabel('Skip the row with an error').check();
        await apply();
        expect(await session.workbench.translate('狐が熊を見る。')).toBe('Foxes see bears.');
        await button('Undo: Imported 語彙.csv').click();
        await stored().toSatisfy((entries) => Object.keys(entries).join() === '兎,狐');
      });

      test('the sides of a bilingual file can be chosen', async () => {
        await choose('words.tbx', TBX);
        await eventually(() => dialog().getByRole('tabpanel').innerText()).toContain('deer');
        await dialog().getByLabel('Translations from').selectOption('de');
        await eventually(() => dialog().getByRole('tabpanel').innerText()).toContain('Hirsch');
        await button('Cancel').click();
      });

      test('an export names the fields that its format lacks, and arrives as a file', async () => {
        const path = join(session.data, 'exported.csv');
        const { app } = session.workbench;
        await session.workbench.menu('File', 'Export the Dictionary…');
        await dialog().getByLabel('Format', { exact: true }).selectOption('Apertium');
        await eventually(() => dialog().getByRole('status').innerText()).toMatch(
          /cannot hold\s+Reading in 2 entries/,
        );
        await dialog().getByLabel('Format', { exact: true }).selectOption('CSV');
        await dialog().getByText('holds every field').waitFor();
        await app?.evaluate(
          ({ session }, to) =>
            void session.defaultSession.once('will-download', (_, item) => item.setSavePath(to)),
          path,
        );
        const saved = app
          ? undefined
          : page()
              .waitForEvent('download')
              .then((download) => download.saveAs(path));
        await button('Export').click();
        await saved;
        await eventually(() => existsSync(path) && readFileSync(path, 'utf8')).toMatch(
          /兎.*rabbits[\s\S]*狐.*foxes/,
        );
      });

      if (host === 'electron') return;

      test('a long import shows its progress and is cancelled; once made, its last row is a key away', async () => {
        const words = manyWords(20_000);
        await choose('many.csv', words);
        await tabs().toBe('New20,000');
        await button('Import').click();
        await dialog().getByRole('progressbar').waitFor();
        await press('Escape');
        await choose('many.csv', words);
        await tabs().toBe('New20,000');
        await apply();
        await page().getByText('20,007 entries', { exact: true }).waitFor();
        await table().press('End');
        await listed().toContain('w119999');
        expect(await table().getByRole('row').count()).toBeLessThan(50);
        await press('ControlOrMeta+A');
        await page().getByText('20,007 selected').waitFor();
      });
    },
    onSmallRuleset,
  );
}
