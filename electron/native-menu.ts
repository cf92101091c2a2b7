import type { MenuItemConstructorOptions } from 'electron';
import type { Menu, MenuItem } from './bridge';
import { applicationMenu, windowMenu } from './system-menus';

/** The system's menu bar for the window's commands. */
export function menuTemplate(
  menus: readonly Menu[],
  run: (id: string) => void,
): MenuItemConstructorOptions[] {
  function item({
    id,
    label,
    shortcut,
    enabled,
    checked,
    role,
    submenu,
  }: MenuItem): MenuItemConstructorOptions {
    // A single ampersand would mark a mnemonic.
    const common = { id, label: label.replaceAll('&', '&&'), enabled };
    if (role) return { ...common, role };
    if (submenu) return { ...common, submenu: submenu.map(item) };
    if (checked !== undefined) return { ...common, type: 'radio', checked, click: () => run(id) };
    // The window listens for shortcuts itself, so that they wait for an input method.
    const accelerator = shortcut?.replace('Mod', 'CommandOrControl');
    return { ...common, accelerator, registerAccelerator: false, click: () => run(id) };
  }

  const line: MenuItemConstructorOptions = { type: 'separator' };
  const own = menus.map(({ label, groups }) => ({
    label,
    submenu: groups.flatMap((group) => [line, ...group.map(item)]).slice(1),
  }));
  return process.platform === 'darwin' ? [applicationMenu(), ...own, windowMenu()] : own;
}
