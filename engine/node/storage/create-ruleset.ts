import { existsSync, mkdirSync, readdirSync, realpathSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { causeOf } from '../failure';
import { BUNDLED_FOLDER } from '../installation';
import { writeAtomically } from './disk/atomic-write';
import { isIgnored, isInside, relativeName } from './disk/paths';
import { formatDictionary } from './entries/dictionary-text';
import { DICTIONARY_FOLDER, FIRST_DICTIONARY } from './layer-files';
import { inherited, resolveLayers } from './layers';
import { isRuleset, locateRuleset, MANIFEST } from './locate';
import { rulesetMessages } from './messages';
import { FORMAT, type Manifest } from './schemas';

export const RULES_FOLDER = 'rules';

export function makeRulesetFolder(folder: string): string {
  if (isInside(BUNDLED_FOLDER, folder)) throw new Error(rulesetMessages.insideBundled);
  if (isRuleset(folder)) throw new Error(rulesetMessages.alreadyRuleset(folder));
  let names: string[];
  try {
    if (!existsSync(folder)) mkdirSync(folder, { recursive: true });
    names = readdirSync(folder);
  } catch (error) {
    throw new Error(rulesetMessages.cannotMake(folder, causeOf(error)), { cause: error });
  }
  if (!names.every(isIgnored)) throw new Error(rulesetMessages.notEmpty(folder));
  return realpathSync(folder);
}

/** The manifest comes last, so that a folder is not taken for a ruleset until it is whole. */
export async function finishRuleset(folder: string, manifest: Manifest): Promise<void> {
  await writeAtomically(join(folder, DICTIONARY_FOLDER, FIRST_DICTIONARY), formatDictionary([]));
  await writeAtomically(join(folder, MANIFEST), `${JSON.stringify(manifest, undefined, 2)}\n`);
}

function referenceTo(parent: string, folder: string): string {
  if (isInside(BUNDLED_FOLDER, parent)) return relativeName(BUNDLED_FOLDER, parent);
  const way = relativeName(folder, parent);
  if (isAbsolute(way)) throw new Error(rulesetMessages.otherDrive(parent));
  return way.startsWith('../') ? way : `./${way}`;
}

/** Starts a ruleset that extends `from`, a folder or a bundled name. */
export async function createRuleset(target: string, from: string): Promise<void> {
  const parent = locateRuleset(from);
  const layers = resolveLayers(parent);
  const folder = makeRulesetFolder(target);
  const manifest: Manifest = {
    format: FORMAT,
    source: inherited(layers, 'source') || undefined,
    target: inherited(layers, 'target') || undefined,
    extends: [referenceTo(parent, folder)],
  };
  await writeAtomically(join(folder, RULES_FOLDER, 'my.rules'), `# ${rulesetMessages.firstComment}\n\n`);
  await finishRuleset(folder, manifest);
}
