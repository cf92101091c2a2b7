import type { EditingRole } from '../../electron/bridge';
import type { Command, Feature } from '../registry';
import { desktop } from '../service/desktop';
import { closeDocument, kindOf, rememberLayouts, useLayout } from '../state/layout';
import { languageMenu } from './language-menu';
import { t } from './messages';
import { cycleRegions } from './regions';

const ROLES: readonly EditingRole[] = ['cut', 'copy', 'paste', 'selectAll'];

function history(direction: 'undo' | 'redo', shortcut: string): Command {
  function run(): void {
    const { active } = useLayout.getState();
    if (!active || !kindOf(active)?.history?.(direction)) document.execCommand(direction);
  }
  return {
    id: `edit.${direction}`,
    title: t(direction),
    menu: 'edit',
    group: 1,
    shortcut,
    shortcutIsNative: true,
    run,
  };
}

function cycle(name: 'nextTab' | 'previousTab', key: string, step: number): Command {
  return {
    id: `view.${name}`,
    title: t(name),
    menu: 'view',
    group: 7,
    shortcut: `Ctrl+${key}`,
    browserShortcut: `Alt+${key}`,
    run: () =>
      useLayout.setState(({ documents, active }) => ({
        active: active && documents.at((documents.indexOf(active) + step) % documents.length),
      })),
  };
}

function zoom(name: 'zoomIn' | 'zoomOut' | 'actualSize', shortcut: string, steps: number): Command {
  const run = (): void => desktop?.zoom(steps);
  return { id: `view.${name}`, title: t(name), menu: 'view', group: 9, shortcut, desktopOnly: true, run };
}

export const shell: Feature = {
  start: rememberLayouts,
  commands: [
    history('undo', 'Mod+Z'),
    history('redo', 'Mod+Shift+Z'),
    ...ROLES.map(
      (role): Command => ({
        id: `edit.${role}`,
        title: t(role),
        menu: 'edit',
        group: 2,
        role,
        desktopOnly: true,
      }),
    ),
    {
      id: 'view.closeTab',
      title: t('closeTab'),
      menu: 'file',
      group: 9,
      shortcut: 'Mod+W',
      browserShortcut: 'Alt+W',
      enabled: () => useLayout.getState().active !== undefined,
      run() {
        const { active } = useLayout.getState();
        return active && closeDocument(active);
      },
    },
    {
      id: 'view.side',
      title: t('toggleSide'),
      menu: 'view',
      group: 6,
      shortcut: 'Mod+B',
      run: () => useLayout.setState(({ sideShown }) => ({ sideShown: !sideShown })),
    },
    {
      id: 'view.bottom',
      title: t('toggleBottom'),
      menu: 'view',
      group: 6,
      shortcut: 'Mod+J',
      run: () => useLayout.setState(({ bottomShown }) => ({ bottomShown: !bottomShown })),
    },
    {
      id: 'view.nextRegion',
      title: t('nextRegion'),
      menu: 'view',
      group: 7,
      shortcut: 'Mod+F6',
      run: () => cycleRegions(1),
    },
    {
      id: 'view.previousRegion',
      title: t('previousRegion'),
      menu: 'view',
      group: 7,
      shortcut: 'Mod+Shift+F6',
      run: () => cycleRegions(-1),
    },
    cycle('nextTab', 'PageDown', 1),
    cycle('previousTab', 'PageUp', -1),
    zoom('zoomIn', 'Mod+=', 1),
    zoom('zoomOut', 'Mod+-', -1),
    zoom('actualSize', 'Mod+0', 0),
    languageMenu,
  ],
};
