import type { ContextMenuParams, MenuItemConstructorOptions } from 'electron';
import { defineMessages } from '../engine/locale/catalogue';

/** Menus whose items the system carries out. Electron's own labels for them are in English only. */

const labels = defineMessages({
  cut: { en: 'Cut', ja: '切り取り' },
  copy: { en: 'Copy', ja: 'コピー' },
  paste: { en: 'Paste', ja: '貼り付け' },
  selectAll: { en: 'Select All', ja: 'すべて選択' },
  services: { en: 'Services', ja: 'サービス' },
  hide: { en: 'Hide Tsugiki', ja: 'Tsugiki を非表示' },
  hideOthers: { en: 'Hide Others', ja: 'ほかを非表示' },
  unhide: { en: 'Show All', ja: 'すべてを表示' },
  quit: { en: 'Quit Tsugiki', ja: 'Tsugiki を終了' },
  window: { en: 'Window', ja: 'ウインドウ' },
  minimize: { en: 'Minimize', ja: 'しまう' },
  zoom: { en: 'Zoom', ja: '拡大／縮小' },
  front: { en: 'Bring All to Front', ja: 'すべてを手前に移動' },
});

const LINE: MenuItemConstructorOptions = { type: 'separator' };

function item(role: keyof typeof labels): MenuItemConstructorOptions {
  return { role, label: labels[role] };
}

/** On macOS. */
export function applicationMenu(): MenuItemConstructorOptions {
  const hiding = [item('hide'), item('hideOthers'), item('unhide')];
  return { label: 'Tsugiki', submenu: [item('services'), LINE, ...hiding, LINE, item('quit')] };
}

/** On macOS. */
export function windowMenu(): MenuItemConstructorOptions {
  return { ...item('window'), submenu: [item('minimize'), item('zoom'), LINE, item('front')] };
}

/** For a right click in a text field or on selected text. Elsewhere there is no menu. */
export function textMenuTemplate({
  isEditable,
  selectionText,
}: ContextMenuParams): MenuItemConstructorOptions[] {
  const enabled = selectionText !== '';
  if (!isEditable) return enabled ? [item('copy')] : [];
  return [{ ...item('cut'), enabled }, { ...item('copy'), enabled }, item('paste'), LINE, item('selectAll')];
}
