import { expect, test } from 'vitest';
import { describeWorkbench } from './harness';
import { faultsOf, focusFaultsOf, japaneseFaultsOf } from './inspection';
import { tour } from './tour';

const TOUR = { timeout: 900_000 };

describeWorkbench('electron', 'every panel, dialog and popover', (session) => {
  test(
    'fits 1280 by 720, shows the focus, and has nothing serious for axe in light or dark',
    TOUR,
    async () => {
      const { page } = session.workbench;
      const faults = [];
      await tour(session.workbench, async (name) =>
        faults.push(...(await faultsOf(page, name)), ...(await focusFaultsOf(page, name))),
      );
      expect(faults).toEqual([]);
    },
  );
});

describeWorkbench(
  'electron',
  'the same in Japanese',
  (session) => {
    test('fits, and has no English left', TOUR, async () => {
      const faults = [];
      await tour(session.workbench, async (name) =>
        faults.push(...(await japaneseFaultsOf(session.workbench.page, name))),
      );
      expect(faults).toEqual([]);
    });
  },
  () => ({ language: 'ja' }),
);
