import { ListPlus } from 'lucide-react';
import type { ReactNode } from 'react';
import { runCommand } from '../commands/menus';
import type { Feature } from '../registry';
import { showSideTab } from '../state/layout';
import { usePreview } from '../state/preview';
import { IconButton } from '../widgets/buttons';
import { importTests } from './import-form';
import { t } from './messages';
import { followTests, showTests, TESTS } from './state';
import { FailingCount, SuiteList } from './suite-list';
import { addCurrentSentence, newTest } from './test-form';
import { TestList } from './test-list';

function AddButton(): ReactNode {
  return <IconButton icon={ListPlus} label={t('addCommand')} onClick={() => runCommand('tests.add')} />;
}

function showAll(): void {
  showSideTab(TESTS);
  showTests({});
}

export const tests: Feature = {
  start: followTests,
  sideTabs: [{ id: TESTS, title: t('tests'), View: SuiteList }],
  documents: [{ kind: TESTS, title: () => t('tests'), View: TestList }],
  insets: [
    { id: 'add-test', at: 'source-tools', View: AddButton },
    { id: 'failing-tests', at: 'status-bar', View: FailingCount },
  ],
  commands: [
    { id: 'view.tests', title: t('tests'), menu: 'view', group: 1, run: showAll },
    {
      id: 'tests.add',
      title: t('addCommand'),
      menu: 'translate',
      group: 4,
      shortcut: 'Mod+T',
      browserShortcut: 'Alt+T',
      enabled: () => usePreview.getState().source.trim() !== '',
      run: addCurrentSentence,
    },
    { id: 'tests.new', title: t('newCommand'), menu: 'translate', group: 4, run: newTest },
    { id: 'tests.import', title: t('importCommand'), menu: 'translate', group: 4, run: importTests },
  ],
};
