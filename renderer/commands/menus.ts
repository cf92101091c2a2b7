import type { Menu, MenuItem } from '../../electron/bridge';
import { type Command, type MenuName, registered } from '../registry';
import { desktop } from '../service/desktop';
import { attempt } from '../state/notices';
import { t } from './messages';

export const MENU_NAMES: readonly MenuName[] = ['file', 'edit', 'view', 'translate', 'help'];

/** The commands of this host, each with the shortcut that it has here. */
export function commands(): Command[] {
  const all = registered('commands');
  if (desktop) return all;
  return all
    .filter(({ desktopOnly }) => !desktopOnly)
    .map((command) => ({ ...command, shortcut: command.browserShortcut ?? command.shortcut }));
}

export function isEnabled(command: Command): boolean {
  return command.enabled?.() ?? command.submenu?.().length !== 0;
}

export function runCommand(id: string): void {
  const command = commands()
    .flatMap((parent) => parent.submenu?.() ?? [parent])
    .find((candidate) => candidate.id === id);
  if (command && isEnabled(command)) void attempt(() => command.run?.());
}

function itemFor(command: Command): MenuItem {
  const { id, title, shortcut, role } = command;
  return {
    id,
    label: title,
    shortcut,
    role,
    enabled: isEnabled(command),
    submenu: command.submenu?.().map(itemFor),
  };
}

export function currentMenus(): Menu[] {
  const groupOf = ({ group = 5 }: Command): number => group;
  return MENU_NAMES.flatMap((name) => {
    const own = commands().filter(({ menu }) => menu === name);
    const groups = [...new Set(own.map(groupOf))]
      .sort((a, b) => a - b)
      .map((group) => own.filter((command) => groupOf(command) === group).map(itemFor));
    return groups.length > 0 ? [{ label: t(name), groups }] : [];
  });
}
