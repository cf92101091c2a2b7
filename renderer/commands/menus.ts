import type { Menu, MenuItem } from '../../electron/bridge';
import { type Command, type MenuName, registered } from '../registry';
import { desktop } from '../service/desktop';
import { keepingFocus, leadingFocus } from '../shell/regions';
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
  if (!command || !isEnabled(command)) return;
  const run = (): unknown => command.run?.();
  void attempt(() => keepingFocus(command.leavesFocus ? run : () => leadingFocus(run)));
}

/** A menu's commands, in their groups. */
export function groupsOf(name: MenuName): Command[][] {
  const groupOf = ({ group = 5 }: Command): number => group;
  const own = commands().filter(({ menu }) => menu === name);
  return [...new Set(own.map(groupOf))]
    .sort((a, b) => a - b)
    .map((group) => own.filter((command) => groupOf(command) === group));
}

function itemFor(command: Command): MenuItem {
  const { id, title, shortcut, role } = command;
  return {
    id,
    label: title,
    shortcut,
    role,
    enabled: isEnabled(command),
    checked: command.checked?.(),
    submenu: command.submenu?.().map(itemFor),
  };
}

export function currentMenus(): Menu[] {
  return MENU_NAMES.map((name) => ({
    label: t(name),
    groups: groupsOf(name).map((group) => group.map(itemFor)),
  }));
}
