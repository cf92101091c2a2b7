import { refreshMenus } from '../commands/command-input';
import type { Feature } from '../registry';
import { service } from '../service/client';
import { desktop } from '../service/desktop';
import { flushEdits } from '../state/edits';
import { attempt } from '../state/notices';
import { onRulesetOpened, useWorkspace } from '../state/workspace';
import { showDialog } from '../widgets/dialogs';
import { NewForm, OpenForm } from './forms';
import { t } from './messages';

/** Without the ruleset that is open. */
let recent: readonly string[] = [];

// The service keeps each ruleset's unsaved text, so leaving one only has to wait for the last edit to arrive.

async function openFolder(folder: string | undefined): Promise<void> {
  await flushEdits();
  if (folder) await service.open(folder);
}

async function newRuleset(): Promise<void> {
  await flushEdits();
  const templates = await service.templates();
  const suggestion = useWorkspace.getState()?.folder.replace(/[^/\\]*$/, 'new-ruleset') ?? '';
  await showDialog(t('newTitle'), (close) => (
    <NewForm templates={templates} suggestion={suggestion} close={close} />
  ));
}

async function openRuleset(): Promise<void> {
  if (desktop) return openFolder(await desktop.choosePath('folder', t('openTitle')));
  await flushEdits();
  await showDialog(t('openTitle'), (close) => <OpenForm recent={recent} close={close} />);
}

export const rulesets: Feature = {
  start: () =>
    onRulesetOpened(({ folder }) =>
      attempt(async () => {
        recent = (await service.recent()).filter((other) => other !== folder);
        refreshMenus();
      }),
    ),
  commands: [
    {
      id: 'ruleset.new',
      title: t('new'),
      menu: 'file',
      group: 1,
      shortcut: 'Mod+Shift+N',
      browserShortcut: 'Alt+Shift+N',
      run: newRuleset,
    },
    { id: 'ruleset.open', title: t('open'), menu: 'file', group: 1, shortcut: 'Mod+O', run: openRuleset },
    {
      id: 'ruleset.recent',
      title: t('recent'),
      menu: 'file',
      group: 1,
      submenu: () =>
        recent.map((folder) => ({
          id: `ruleset.recent ${folder}`,
          title: folder,
          run: () => openFolder(folder),
        })),
    },
  ],
};
