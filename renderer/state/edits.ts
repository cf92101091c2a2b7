import { service } from '../service/client';
import { latestOnly } from '../service/latest-only';
import { attempt } from './notices';
import { previewEdit } from './preview';

/** Rule text that the service has not acknowledged. Text that it refused stays here, to be sent again. */
const unsent = new Map<string, string>();
const run = latestOnly();

async function send(): Promise<void> {
  for (const [file, text] of [...unsent]) {
    const edited = service.editFile(file, text);
    previewEdit(edited);
    await edited;
    if (unsent.get(file) === text) unsent.delete(file);
  }
}

/** Resolves when the service has all that was typed. */
export function flushEdits(): Promise<void> {
  return run(send);
}

export function sendEdit(file: string, text: string): void {
  unsent.set(file, text);
  void attempt(flushEdits);
}

export function hasUnsentEdit(file?: string): boolean {
  return file === undefined ? unsent.size > 0 : unsent.has(file);
}

export function forgetUnsentEdit(file: string): void {
  unsent.delete(file);
}
