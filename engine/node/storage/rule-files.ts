import type { Problem } from '../../problem';
import type { RuleFile } from '../../ruleset/compile';
import { warningAt } from '../failure';
import { type EditableText, readEditableText } from './disk/editable-text';
import { type FileAddress, stampOf } from './disk/text-file';
import type { LayerFiles } from './layer-files';
import { rulesetMessages } from './messages';

/** A rule file as it is on disk. A shadow has the name and the layer of the file that it replaces. */
export interface StoredRuleFile extends RuleFile, EditableText {
  readonly path: string;
  /** The layer whose folder holds `path`: for a shadow, nearer than `layer`. */
  readonly holder: number;
  readonly stamp: string;
}

function readRuleFile(
  address: FileAddress,
  layer: number,
  holder: number,
  known?: StoredRuleFile,
): StoredRuleFile {
  const stamp = stampOf(address.path);
  if (known?.path === address.path && known.stamp === stamp) return { ...known, layer, holder };
  return { ...address, layer, holder, stamp, ...readEditableText(address) };
}

/** The rule files in force, by name, ancestors first. Files that `known` has unchanged are not read again. */
export function readRuleFiles(
  layers: readonly LayerFiles[],
  known: ReadonlyMap<string, StoredRuleFile>,
): { files: Map<string, StoredRuleFile>; problems: Problem[] } {
  const places = new Map<string, { address: FileAddress; layer: number; holder: number }>();
  const problems: Problem[] = [];
  for (const [holder, { rules, shadows }] of layers.entries()) {
    for (const address of shadows) {
      const original = places.get(address.file);
      if (original) places.set(address.file, { address, layer: original.layer, holder });
      else
        problems.push(
          warningAt(address.path, 1, 'unused-shadow', rulesetMessages.unusedShadow(address.file)),
        );
    }
    for (const address of rules) places.set(address.file, { address, layer: holder, holder });
  }
  const files = new Map<string, StoredRuleFile>();
  for (const [file, { address, layer, holder }] of places) {
    files.set(file, readRuleFile(address, layer, holder, known.get(file)));
  }
  return { files, problems };
}
