import { join, resolve } from 'node:path';
import { app, type BrowserWindow, Menu } from 'electron';
import { setLocale } from '../engine/locale/catalogue';
import { userDataFolder } from '../engine/node/installation';
import { startService } from '../engine/node/service/host';
import { localeOf, systemLocale } from '../engine/node/system-locale';
import { confinePages, serveWindowOnly } from './confinement';
import { openWindow } from './workbench-window';

/** A development runtime is given the app's own folder first. */
function folderArgument(): string | undefined {
  const operands = process.argv.slice(1).filter((argument) => !argument.startsWith('-'));
  const folder = operands[process.defaultApp ? 1 : 0];
  return folder && resolve(folder);
}

// A guess, until the page names its language.
setLocale(localeOf(app.commandLine.getSwitchValue('lang')) ?? systemLocale());

let window: BrowserWindow | undefined;
let hasUnsaved = false;

// The engine loads in its own thread while Chromium starts.
const service = startService({
  folder: folderArgument(),
  onChanged(state) {
    hasUnsaved = state.files.some(({ unsaved }) => unsaved);
    if (window && !window.isDestroyed()) window.webContents.send('event', 'changed', [state]);
  },
});

app.setPath('userData', join(userDataFolder(), 'window'));
Menu.setApplicationMenu(null);
confinePages();

app.on('window-all-closed', () => app.quit());
app.once('will-quit', (event) => {
  event.preventDefault();
  void service.close().finally(() => app.exit());
});

void app.whenReady().then(() => {
  serveWindowOnly();
  window = openWindow(service, () => hasUnsaved);
});
