import { basename } from 'node:path';
import { type FSWatcher, watch } from 'chokidar';
import { isIgnored } from './disk/paths';
import type { Layer } from './layers';

/** A checkout touches many files; they are read once it has paused. */
const QUIET_MILLISECONDS = 80;
/** How often to look where the system gives no notice of changes. */
const POLL_MILLISECONDS = 2_000;

/** Calls back when something may have changed in the folders of a ruleset's layers. */
export class LayerWatcher {
  #folders = '';
  #watcher: FSWatcher | undefined;
  #pause: NodeJS.Timeout | undefined;
  #poll: NodeJS.Timeout | undefined;
  #closed = false;

  constructor(readonly onChange: () => void) {}

  follow(layers: readonly Layer[]): void {
    const folders = layers.filter((layer) => !layer.bundled).map((layer) => layer.folder);
    if (this.#closed || folders.join('\n') === this.#folders) return;
    this.#folders = folders.join('\n');
    void this.#watcher?.close();
    const ignored = (path: string): boolean => isIgnored(basename(path)) && !folders.includes(path);
    this.#watcher = watch(folders, { ignored, ignoreInitial: true, followSymlinks: false })
      .on('all', () => this.#schedule())
      // Covers what changed between the first reading and the start of the watch.
      .on('ready', () => this.#schedule())
      .on('error', () => {
        this.#poll ??= setInterval(this.onChange, POLL_MILLISECONDS);
      });
  }

  async close(): Promise<void> {
    this.#closed = true;
    await this.#watcher?.close();
    clearTimeout(this.#pause);
    clearInterval(this.#poll);
  }

  #schedule(): void {
    clearTimeout(this.#pause);
    this.#pause = setTimeout(this.onChange, QUIET_MILLISECONDS);
  }
}
