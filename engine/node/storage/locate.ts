import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { BUNDLED_FOLDER } from '../installation';
import { relativeName } from './disk/paths';
import { rulesetMessages } from './messages';

export const MANIFEST = 'ruleset.json';

export function isRuleset(folder: string): boolean {
  return existsSync(join(folder, MANIFEST));
}

function namesBelow(folder: string): string[] {
  if (isRuleset(folder)) return [relativeName(BUNDLED_FOLDER, folder)];
  const children = existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [];
  return children
    .filter((child) => child.isDirectory())
    .flatMap((child) => namesBelow(join(folder, child.name)))
    .sort();
}

let knownNames: readonly string[] | undefined;

/** Listed once: every save resolves the layers again, and an installation does not change. */
export function bundledNames(): readonly string[] {
  knownNames ??= namesBelow(BUNDLED_FOLDER);
  return knownNames;
}

/** The bundled rulesets that translate, as opposed to the parts that they are made of. */
export function bundledPairs(): string[] {
  return bundledNames().filter((name) => !name.includes('/'));
}

/** The folder that a user means by its path, its manifest's, or a bundled name. A folder that exists comes first. */
export function locateRuleset(nameOrFolder: string): string {
  if (isRuleset(nameOrFolder)) return realpathSync(nameOrFolder);
  if (basename(nameOrFolder) === MANIFEST && existsSync(nameOrFolder))
    return realpathSync(dirname(nameOrFolder));
  if (bundledNames().includes(nameOrFolder)) return join(BUNDLED_FOLDER, nameOrFolder);
  if (existsSync(nameOrFolder)) throw new Error(rulesetMessages.notRuleset(nameOrFolder));
  throw new Error(rulesetMessages.noRuleset(nameOrFolder, bundledPairs()));
}
