import { readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Locale } from '../../locale/catalogue';
import { localeOf } from '../system-locale';

/**
 * The language that the window last asked for, where that was not the host's guess. The next launch
 * starts its worker in it. Losing it costs one restart of the worker, so no failure is reported.
 */

const FILE = 'locale';

export function lastLocale(dataFolder: string): Locale | undefined {
  try {
    return localeOf(readFileSync(join(dataFolder, FILE), 'utf8'));
  } catch {
    return undefined;
  }
}

export async function keepLocale(dataFolder: string, locale: Locale): Promise<void> {
  await writeFile(join(dataFolder, FILE), locale).catch(() => undefined);
}
