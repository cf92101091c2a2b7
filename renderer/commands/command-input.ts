import { desktop } from '../service/desktop';
import { useLayout } from '../state/layout';
import { usePreview } from '../state/preview';
import { useWorkspace } from '../state/workspace';
import { isDialogOpen } from '../widgets/dialogs';
import { commands, currentMenus, isEnabled, runCommand } from './menus';
import { isComposing, matchesShortcut } from './shortcuts';

const MENU_DELAY_MILLISECONDS = 120;

function onKeyDown(event: KeyboardEvent): void {
  if (isComposing(event) || isDialogOpen()) return;
  const bound = commands().filter(
    ({ shortcut, shortcutIsNative }) => shortcut && !shortcutIsNative && matchesShortcut(event, shortcut),
  );
  const command = bound.find(isEnabled);
  // A disabled Save must not fall through to the browser's own.
  if (bound.length > 0 && (command || !isTextHistory(event))) {
    event.preventDefault();
  }
  if (!command) return;
  event.stopPropagation();
  runCommand(command.id);
}

function isTextHistory(event: KeyboardEvent): boolean {
  return ['Mod+Z', 'Mod+Shift+Z', 'Mod+Y'].some((shortcut) => matchesShortcut(event, shortcut));
}

let shownMenus = '';
let timer: number | undefined;

function showMenus(): void {
  timer = undefined;
  const menus = currentMenus();
  const text = JSON.stringify(menus);
  if (text !== shownMenus) desktop?.setMenus(menus);
  shownMenus = text;
}

/** Brings the system's menus up to date, soon. */
export function refreshMenus(): void {
  if (desktop && timer === undefined) timer = window.setTimeout(showMenus, MENU_DELAY_MILLISECONDS);
}

/** Runs commands from the keyboard and from the system's menus. */
export function listenForCommands(): void {
  window.addEventListener('keydown', onKeyDown, { capture: true });
  desktop?.onCommand(runCommand);
  for (const store of [useWorkspace, useLayout, usePreview]) store.subscribe(refreshMenus);
  showMenus();
}
