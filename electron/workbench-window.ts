import { join } from 'node:path';
import { BrowserWindow, dialog, Menu, nativeTheme } from 'electron';
import * as z from 'zod/mini';
import { PACKAGE_FOLDER } from '../engine/node/installation';
import type { RunningService } from '../engine/node/service/host';
import type { PathKind } from './bridge';
import { WINDOW_URL } from './confinement';
import { hostFunctions } from './host-functions';
import { menuTemplate } from './native-menu';
import { textMenuTemplate } from './system-menus';
import { WINDOW_FOLDER } from './window-files';
import { FURTHEST_ZOOM, fitted, keepPlace, lastPlace } from './window-place';

const ZOOM_STEP = 0.5;

const command = z.object({
  id: z.string(),
  label: z.string(),
  shortcut: z.optional(z.string().check(z.regex(/^[!-~]+$/))),
  enabled: z.boolean(),
  checked: z.optional(z.boolean()),
  role: z.optional(z.enum(['cut', 'copy', 'paste', 'selectAll'])),
});
const item = z.extend(command, { submenu: z.optional(z.array(command)) });
const menus = z.array(z.object({ label: z.string(), groups: z.array(z.array(item)) }));

async function choosePath(window: BrowserWindow, kind: PathKind, title: string): Promise<string | undefined> {
  if (kind === 'file-to-save') return (await dialog.showSaveDialog(window, { title })).filePath || undefined;
  const { filePaths } = await dialog.showOpenDialog(window, {
    title,
    properties: kind === 'folder' ? ['openDirectory', 'createDirectory'] : ['openFile'],
  });
  return filePaths[0];
}

/** Answers the calls of `DesktopBridge`, from this window's page alone. */
function listen(window: BrowserWindow, service: RunningService, run: (id: string) => void): void {
  const { webContents } = window;
  const { ipc } = webContents;
  const { speak, call } = hostFunctions(service);
  ipc.handle('speak', (_, locale) => speak(locale));
  ipc.handle('call', async (_, method, args) => JSON.stringify(await call(method, args)));
  ipc.handle('choose-path', (_, kind, title) => choosePath(window, kind, String(title)));
  ipc.on('set-menus', (_, given) => {
    const { data } = menus.safeParse(given);
    if (data) Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(data, run)));
  });
  webContents.on('context-menu', (_, place) => {
    const items = textMenuTemplate(place);
    if (items.length > 0) Menu.buildFromTemplate(items).popup({ window });
  });
  ipc.on('zoom', (_, steps) => {
    const level = steps ? webContents.getZoomLevel() + (steps > 0 ? ZOOM_STEP : -ZOOM_STEP) : 0;
    if (Math.abs(level) <= FURTHEST_ZOOM) webContents.setZoomLevel(level);
  });
}

export function openWindow(service: RunningService, hasUnsaved: () => boolean): BrowserWindow {
  const place = lastPlace();
  const window = new BrowserWindow({
    ...fitted(place?.bounds),
    minWidth: 900,
    minHeight: 560,
    title: 'Tsugiki',
    icon: join(WINDOW_FOLDER, 'icon.png'),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#1b1e1c' : '#fdfdfb',
    webPreferences: {
      preload: join(PACKAGE_FOLDER, 'dist', 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  if (place?.isMaximised) window.maximize();
  window.webContents.once('did-navigate', () => window.webContents.setZoomLevel(place?.zoom ?? 0));
  window.on('close', () => keepPlace(window));
  const run = (id: string): void => window.webContents.send('command', id);
  listen(window, service, run);

  // The service holds every edit, so a new page takes up where a lost one stopped. Only once, lest it loop.
  window.webContents.once('render-process-gone', (_, { reason }) => {
    if (reason !== 'clean-exit') window.reload();
  });

  // A page that cannot ask must not keep the window open. The service keeps its unsaved text anyway.
  let canAsk = true;
  window.on('unresponsive', () => (canAsk = false));
  window.on('responsive', () => (canAsk = true));
  window.webContents.ipc.on('close', () => {
    canAsk = false;
    window.close();
  });
  window.on('close', (event) => {
    if (!canAsk || !hasUnsaved() || window.webContents.isCrashed()) return;
    event.preventDefault();
    run('workbench.close');
  });

  void window.loadURL(WINDOW_URL).catch(() => undefined);
  return window;
}
