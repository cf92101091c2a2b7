import type { Locale } from '../engine/locale/catalogue';

/** What passes between a host and the window. The window imports only these types. */

/** A failure travels as its message, since neither IPC nor JSON keeps an Error whole. */
export type Reply = { readonly value?: unknown } | { readonly failure: string };

export interface HostFunctions {
  /** Names the page's language, before the first call on each connection. */
  speak(locale: Locale): Promise<void>;
  /** Calls a method of `Service`. */
  call(method: string, args: unknown[]): Promise<Reply>;
}

export interface WindowFunctions {
  /** Delivers one of `ServiceEvents`. */
  event(name: string, args: unknown[]): void;
}

export type EditingRole = 'cut' | 'copy' | 'paste' | 'selectAll';

export interface MenuItem {
  /** A command's id. */
  readonly id: string;
  readonly label: string;
  /** Such as `Mod+Shift+S`, where Mod is Command on macOS and Control elsewhere. */
  readonly shortcut?: string;
  readonly enabled: boolean;
  /** Given for an item of a group of which one is in force. */
  readonly checked?: boolean;
  /** The system carries out the command. */
  readonly role?: EditingRole;
  readonly submenu?: readonly MenuItem[];
}

export interface Menu {
  readonly label: string;
  /** A line is drawn between groups. */
  readonly groups: readonly (readonly MenuItem[])[];
}

export type PathKind = 'folder' | 'file-to-open' | 'file-to-save';

/** What the preload script gives the window as `window.desktop`. */
export interface DesktopBridge extends Pick<HostFunctions, 'speak'> {
  /** The `Reply` as JSON. One string crosses the isolated worlds much faster than a trace's many objects. */
  call(method: string, args: unknown[]): Promise<string>;
  onEvent(listener: WindowFunctions['event']): void;
  setMenus(menus: readonly Menu[]): void;
  onCommand(listener: (id: string) => void): void;
  /** Nothing when the user cancels. */
  choosePath(kind: PathKind, title: string): Promise<string | undefined>;
  /** In steps; 0 restores the usual size. */
  zoom(steps: number): void;
  /** Closes without asking about unsaved text. */
  close(): void;
}
