import { type FSWatcher, readdirSync, watch } from 'node:fs';
import { join } from 'node:path';
import { isIgnored } from './disk/paths';
import type { Layer } from './layers';

/** A checkout touches many files; they are read once it has paused. */
const QUIET_MILLISECONDS = 80;
/** How often to look where the system gives no notice of changes. */
const POLL_MILLISECONDS = 2_000;

/**
 * Calls back when something may have changed in the folders of a ruleset's layers. It watches folders and
 * keeps no account of their files: the reading that follows finds out what changed.
 */
export class LayerWatcher {
  #folders: readonly string[] = [];
  #watchers: FSWatcher[] = [];
  #pause: NodeJS.Timeout | undefined;
  #closed = false;

  constructor(readonly onChange: () => void) {}

  follow(layers: readonly Layer[]): void {
    const folders = layers.filter((layer) => !layer.bundled).map((layer) => layer.folder);
    if (folders.join('\n') === this.#folders.join('\n')) return;
    this.#folders = folders;
    // The first look starts the watch, and covers what has changed since the layers were read.
    this.#schedule(QUIET_MILLISECONDS);
  }

  close(): void {
    this.#closed = true;
    clearTimeout(this.#pause);
    for (const watcher of this.#watchers) watcher.close();
  }

  #schedule(milliseconds: number): void {
    clearTimeout(this.#pause);
    if (!this.#closed) this.#pause = setTimeout(() => this.#look(), milliseconds);
  }

  /** Folders may have come, gone or been replaced, so all are watched afresh before anything is read. */
  #look(): void {
    for (const watcher of this.#watchers.splice(0)) watcher.close();
    for (const folder of this.#folders) this.#watch(folder);
    this.onChange();
  }

  #watch(folder: string): void {
    try {
      const watcher = watch(folder, (_, name) => {
        if (!name || !isIgnored(name)) this.#schedule(QUIET_MILLISECONDS);
      });
      this.#watchers.push(watcher.on('error', () => this.#schedule(QUIET_MILLISECONDS)));
      for (const child of readdirSync(folder, { withFileTypes: true })) {
        if (child.isDirectory() && !isIgnored(child.name)) this.#watch(join(folder, child.name));
      }
    } catch {
      this.#schedule(POLL_MILLISECONDS);
    }
  }
}
