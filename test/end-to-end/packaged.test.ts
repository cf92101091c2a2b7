import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { installedElectron } from '../../engine/node/cli/desktop';
import { PACKAGE_FOLDER } from '../../engine/node/installation';
import { describeWorkbench, eventually } from './harness';
import { onSmallRuleset } from './small-ruleset';

async function packageApp(data: string) {
  const runtime = dirname(installedElectron() ?? '');
  const version = readFileSync(join(runtime, 'version'), 'utf8').trim();
  const settings = [
    `electronDist=${runtime}`,
    `electronVersion=${version}`,
    `directories.output=${join(data, 'release')}`,
  ];
  const args = [
    '--config',
    'build/electron-builder.yml',
    '--linux',
    'dir',
    '--x64',
    ...settings.map((setting) => `-c.${setting}`),
  ];
  await promisify(execFile)(join(PACKAGE_FOLDER, 'node_modules', '.bin', 'electron-builder'), args, {
    cwd: PACKAGE_FOLDER,
  });
  return { ...(await onSmallRuleset(data)), packaged: join(data, 'release', 'linux-unpacked', 'tsugiki') };
}

if (process.platform === 'linux') {
  describeWorkbench(
    'electron',
    'the unpacked Linux app',
    (session) => {
      test('its analyser, rulesets, worker and editor load from inside the package', async () => {
        const { workbench } = session;
        expect(await workbench.app?.evaluate(({ app }) => app.getAppPath())).toContain('linux-unpacked');
        expect(await workbench.translate('犬が猫を見る。')).toBe('Dogs see cats.');
        await eventually(() => workbench.ruleText.innerText()).toContain('acts-on');
      });

      test('its fonts load from there too', async () => {
        const { page } = session.workbench;
        const faces = await page.evaluate(async () => {
          const loaded = await document.fonts.load('16px "Bundled Sinhala"', 'පොත');
          return loaded.map(({ status }) => status);
        });
        expect(faces).toEqual(['loaded']);
      });
    },
    packageApp,
  );
} else {
  test.skip('the unpacked app is built only on Linux');
}
