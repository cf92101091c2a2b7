import { contextBridge, ipcRenderer } from 'electron';
import type { DesktopBridge } from './bridge';

const desktop: DesktopBridge = {
  speak: (locale) => ipcRenderer.invoke('speak', locale),
  call: (method, args) => ipcRenderer.invoke('call', method, args),
  onEvent: (listener) => void ipcRenderer.on('event', (_, name, args) => listener(name, args)),
  setMenus: (menus) => ipcRenderer.send('set-menus', menus),
  onCommand: (listener) => void ipcRenderer.on('command', (_, id) => listener(id)),
  choosePath: (kind, title) => ipcRenderer.invoke('choose-path', kind, title),
  zoom: (steps) => ipcRenderer.send('zoom', steps),
  close: () => ipcRenderer.send('close'),
};

contextBridge.exposeInMainWorld('desktop', desktop);
