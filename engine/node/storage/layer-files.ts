import { type Dirent, existsSync, readdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Problem } from '../../problem';
import { causeOf, problemAt, warningAt } from '../failure';
import { TEMPORARY_PREFIX } from './disk/atomic-write';
import { isIgnored, leadsOut } from './disk/paths';
import type { FileAddress } from './disk/text-file';
import type { Layer } from './layers';
import { isRuleset } from './locate';
import { fileMessages, rulesetMessages } from './messages';

export const DICTIONARY_FOLDER = 'dictionary';
export const FIRST_DICTIONARY = 'entries.json';
export const SHADOW_FOLDER = 'shadows';
export const SUITE_FOLDER = 'tests';
export const SUITE_ENDING = '.tests';

export interface LayerFiles {
  readonly rules: FileAddress[];
  /** Each under the name of the inherited file that it replaces. */
  readonly shadows: FileAddress[];
  readonly dictionaries: FileAddress[];
  readonly suites: FileAddress[];
  /** Under the write lock, these can only be what a crash has left. */
  readonly temporaries: string[];
  readonly problems: Problem[];
}

function linksToFileInside(folder: string, path: string): boolean {
  return existsSync(path) && !leadsOut(folder, path) && statSync(path).isFile();
}

/** The files that make up one layer, in the order of their names. */
export function listLayerFiles(layer: Layer): LayerFiles {
  const found: LayerFiles = {
    rules: [],
    shadows: [],
    dictionaries: [],
    suites: [],
    temporaries: [],
    problems: [],
  };
  const nameOf = (inner: string): string => `${layer.name}/${inner}`;

  // `inner` is the way from the layer's folder. It is handed down, since every save lists every file.
  const addFile = (path: string, inner: string): void => {
    if (inner.endsWith('.rules')) {
      const isShadow = inner.startsWith(`${SHADOW_FOLDER}/`);
      if (isShadow) found.shadows.push({ file: inner.slice(SHADOW_FOLDER.length + 1), path });
      else found.rules.push({ file: nameOf(inner), path });
    } else if (inner.endsWith('.json') && dirname(inner) === DICTIONARY_FOLDER) {
      found.dictionaries.push({ file: nameOf(inner), path });
    } else if (inner.endsWith(SUITE_ENDING) && inner.startsWith(`${SUITE_FOLDER}/`)) {
      found.suites.push({ file: nameOf(inner), path });
    }
  };

  const visit = (folder: string, way: string): void => {
    let children: Dirent[] = [];
    try {
      children = readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      found.problems.push(
        problemAt(nameOf(way), 1, 'unreadable-file', fileMessages.unreadableFolder(causeOf(error))),
      );
    }
    for (const child of children.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const path = join(folder, child.name);
      const inner = way ? `${way}/${child.name}` : child.name;
      if (child.isFile() && child.name.startsWith(TEMPORARY_PREFIX)) found.temporaries.push(path);
      if (isIgnored(child.name)) continue;
      if (child.isDirectory() && !isRuleset(path)) visit(path, inner);
      if (child.isFile()) addFile(path, inner);
      if (!child.isSymbolicLink()) continue;
      if (linksToFileInside(layer.folder, path)) addFile(path, inner);
      else found.problems.push(warningAt(nameOf(inner), 1, 'outside-link', rulesetMessages.linkNotFollowed));
    }
  };

  visit(layer.folder, '');
  return found;
}

/** Refuses a path that `..` or a symbolic link leads out of the layer, and any in a bundled layer. */
export function assertWritable(layer: Layer, path: string): void {
  if (layer.bundled) throw new Error(rulesetMessages.bundled(layer.name));
  let existing = path;
  while (!existsSync(existing) && dirname(existing) !== existing) existing = dirname(existing);
  if (leadsOut(layer.folder, existing)) {
    throw new Error(fileMessages.cannotSave(path, fileMessages.leadsOut));
  }
}
