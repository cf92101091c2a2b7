import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import * as z from 'zod';
import { causeOf } from '../failure';
import { writeAtomically } from '../storage/disk/atomic-write';
import { isRuleset } from '../storage/locate';

const FILE = 'recent.json';
const MOST = 10;

/** The rulesets last opened that still exist, the latest first. */
export async function readRecents(dataFolder: string): Promise<string[]> {
  try {
    return z
      .array(z.string())
      .parse(JSON.parse(await readFile(join(dataFolder, FILE), 'utf8')))
      .filter(isRuleset);
  } catch {
    return [];
  }
}

/** The list is a convenience, so a failure to write it stops nothing. */
export async function noteRecent(dataFolder: string, folder: string): Promise<void> {
  const recents = await readRecents(dataFolder);
  if (recents[0] === folder) return;
  const latest = [folder, ...recents.filter((other) => other !== folder)].slice(0, MOST);
  await writeAtomically(join(dataFolder, FILE), `${JSON.stringify(latest, undefined, 2)}\n`).catch((error) =>
    console.error(causeOf(error)),
  );
}
