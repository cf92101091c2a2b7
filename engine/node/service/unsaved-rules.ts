import type { RuleFile } from '../../ruleset/compile';
import { digest } from '../storage/disk/text-file';
import { SUITE_ENDING } from '../storage/layer-files';
import type { StoredRuleset } from '../storage/stored-ruleset';
import type { Draft } from './drafts';

/** The unsaved text that stands in for a ruleset's stored rule files and suites. */
export class UnsavedRules {
  /** Grows with every change. */
  version = 0;
  readonly #drafts: Map<string, Draft>;
  /** Files being written, whose stored text is about to change. */
  readonly #saving = new Set<string>();

  constructor(
    readonly stored: StoredRuleset,
    restored: readonly Draft[],
    readonly onChange: (file: string, draft: Draft | undefined) => void,
  ) {
    this.#drafts = new Map(restored.map((draft) => [draft.file, draft]));
  }

  textOf(file: string): string | undefined {
    return this.#drafts.get(file)?.text;
  }

  /** The file has changed on disk, or gone, since its editing began. */
  clashes(file: string): boolean {
    const draft = this.#drafts.get(file);
    return draft !== undefined && draft.base !== this.#storedDigest(file);
  }

  /** The rule files in force. */
  files(): RuleFile[] {
    return this.#withDrafts([...this.stored.ruleFiles.values()], false);
  }

  suites(): RuleFile[] {
    return this.#withDrafts(this.stored.suiteFiles, true);
  }

  edit(file: string, text: string): void {
    this.#set(file, { file, text, base: this.#drafts.get(file)?.base ?? this.#storedDigest(file) });
    this.dropSaved();
  }

  discard(file: string): void {
    if (this.#drafts.has(file)) this.#set(file, undefined);
  }

  /** Text typed while `write` is under way stays unsaved, and does not count as a clash. */
  async save(file: string, write: (text: string) => Promise<void>): Promise<void> {
    const text = this.textOf(file);
    if (text === undefined) return;
    this.#saving.add(file);
    try {
      await write(text);
    } finally {
      this.#saving.delete(file);
    }
    const latest = this.textOf(file) ?? text;
    this.#set(file, latest === text ? undefined : { file, text: latest, base: digest(text) });
  }

  /** Forgets drafts that say what the disk says. */
  dropSaved(): void {
    for (const { file, text } of this.#drafts.values()) {
      if (!this.#saving.has(file) && this.stored.editable(file)?.text === text) this.discard(file);
    }
  }

  /** A file that was deleted on disk stays while it has unsaved text. */
  #withDrafts(onDisk: readonly Omit<RuleFile, 'text'>[], areSuites: boolean): RuleFile[] {
    const { stored } = this;
    const files = onDisk.map(({ file, layer }) => ({
      file,
      text: this.textOf(file) ?? stored.editable(file)?.text ?? '',
      layer,
    }));
    for (const { file, text } of this.#drafts.values()) {
      const layer = stored.layers.findIndex(({ name }) => file.startsWith(`${name}/`));
      const isGone = layer >= 0 && !stored.editable(file);
      if (isGone && file.endsWith(SUITE_ENDING) === areSuites) files.push({ file, text, layer });
    }
    return files;
  }

  #storedDigest(file: string): string {
    const stored = this.stored.editable(file);
    return stored ? digest(stored.text) : '';
  }

  #set(file: string, draft: Draft | undefined): void {
    if (draft) this.#drafts.set(file, draft);
    else this.#drafts.delete(file);
    this.version++;
    this.onChange(file, draft);
  }
}
