import { readdirSync, readFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import * as z from 'zod/mini';
import { causeOf, errorCode } from '../failure';
import { writeAtomically } from '../storage/disk/atomic-write';
import { digest } from '../storage/disk/text-file';
import { messages } from './messages';

const draftSchema = z.object({ file: z.string(), text: z.string(), base: z.string() });

/** Unsaved rule text. `base` is the digest of the stored text that the editing began from. */
export type Draft = z.infer<typeof draftSchema>;

function readDrafts(folder: string): Map<string, Draft> {
  const drafts = new Map<string, Draft>();
  let names: string[];
  try {
    names = readdirSync(folder).filter((name) => name.endsWith('.json'));
  } catch {
    return drafts;
  }
  for (const name of names) {
    try {
      const draft = draftSchema.parse(JSON.parse(readFileSync(join(folder, name), 'utf8')));
      drafts.set(draft.file, draft);
    } catch (error) {
      const cause = errorCode(error) ? causeOf(error) : messages.damagedDraft;
      console.error(messages.cannotRestoreDraft(join(folder, name), cause));
    }
  }
  return drafts;
}

/**
 * Keeps unsaved text outside the worker: in memory, for when the worker dies, and on disk, a file
 * to a draft, for when the process does. Typing never waits for the disk.
 */
export class DraftStore {
  readonly #byRuleset = new Map<string, Map<string, Draft>>();
  /** By path, what has yet to be written there; `undefined` asks for removal. */
  readonly #waiting = new Map<string, Draft | undefined>();
  #writing: Promise<void> | undefined;

  constructor(readonly folder: string) {}

  list(ruleset: string): Draft[] {
    return [...this.#draftsOf(ruleset).values()];
  }

  keep(ruleset: string, file: string, draft: Draft | undefined): void {
    if (draft) this.#draftsOf(ruleset).set(file, draft);
    else this.#draftsOf(ruleset).delete(file);
    this.#waiting.set(join(this.folder, digest(ruleset), `${digest(file)}.json`), draft);
    this.#writing ??= this.#write();
  }

  async flush(): Promise<void> {
    await this.#writing;
  }

  #draftsOf(ruleset: string): Map<string, Draft> {
    const drafts = this.#byRuleset.get(ruleset) ?? readDrafts(join(this.folder, digest(ruleset)));
    this.#byRuleset.set(ruleset, drafts);
    return drafts;
  }

  async #write(): Promise<void> {
    // A Map's iterator also visits what is added while the loop waits.
    for (const [path, draft] of this.#waiting) {
      this.#waiting.delete(path);
      const written = draft ? writeAtomically(path, JSON.stringify(draft)) : rm(path, { force: true });
      await written.catch((error) => console.error(messages.draftInMemory(causeOf(error))));
    }
    this.#writing = undefined;
  }
}
