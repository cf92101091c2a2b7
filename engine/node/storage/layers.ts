import { realpathSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { LIMITS } from '../../limits';
import { ProblemError, problemAt } from '../failure';
import { BUNDLED_FOLDER } from '../installation';
import { describeInvalid } from '../invalid';
import { lineOfValue, parseJson } from './disk/json-text';
import { isInside, leadsOut, relativeName } from './disk/paths';
import { readTextFile } from './disk/text-file';
import { bundledNames, isRuleset, MANIFEST } from './locate';
import { rulesetMessages } from './messages';
import { FORMAT, type Manifest, manifestSchema } from './schemas';

/** A ruleset, or one of its ancestors. */
export interface Layer {
  /** A bundled name such as `languages/ja`, or the folder's name. Unique among a ruleset's layers. */
  readonly name: string;
  /** With symbolic links resolved. */
  readonly folder: string;
  readonly bundled: boolean;
  readonly manifest: Manifest;
  /** It is here only as the `reverse` of an ancestor, and says nothing of this ruleset's languages. */
  readonly companion?: boolean;
}

function readManifest(folder: string): { manifest: Manifest; text: string } {
  const path = join(folder, MANIFEST);
  if (isRuleset(folder) && leadsOut(folder, path)) {
    throw new ProblemError(problemAt(path, 1, 'outside-link', rulesetMessages.manifestLeadsOut));
  }
  const text = readTextFile({ file: path, path }, LIMITS.ruleFileBytes);
  const value = parseJson(path, text);
  const format = (value as { format?: unknown } | null)?.format;
  if (typeof format === 'number' && format > FORMAT) {
    const message = rulesetMessages.newerFormat(format, FORMAT);
    throw new ProblemError(problemAt(path, lineOfValue(text, ['format']), 'newer-format', message));
  }
  const { data, error } = manifestSchema.safeParse(value);
  if (data) return { manifest: data, text };
  const [issue] = error.issues;
  const line = lineOfValue(
    text,
    issue?.code === 'unrecognized_keys' ? issue.keys.slice(0, 1) : (issue?.path ?? []),
  );
  throw new ProblemError(problemAt(path, line, 'invalid-manifest', describeInvalid(error)));
}

/** In `extends`, a folder starts with a dot, so that a bundled name means the same in every place. */
function locateParent(folder: string, parent: string): string | undefined {
  if (!parent.startsWith('.')) {
    return bundledNames().includes(parent) ? join(BUNDLED_FOLDER, parent) : undefined;
  }
  return isRuleset(resolve(folder, parent)) ? realpathSync(resolve(folder, parent)) : undefined;
}

function describeMissing(parent: string): string {
  return parent.startsWith('.')
    ? rulesetMessages.missingFolder(parent)
    : rulesetMessages.missingBundled(parent, bundledNames());
}

function nameLayers(manifests: ReadonlyMap<string, Manifest>): Layer[] {
  const bundled = [...manifests.keys()].filter((folder) => isInside(BUNDLED_FOLDER, folder));
  const taken = new Set(bundled.map((folder) => relativeName(BUNDLED_FOLDER, folder).split('/')[0]));
  return [...manifests].map(([folder, manifest]) => {
    if (bundled.includes(folder)) {
      return { name: relativeName(BUNDLED_FOLDER, folder), folder, bundled: true, manifest };
    }
    let name = basename(folder);
    for (let number = 2; taken.has(name); number++) name = `${basename(folder)} (${number})`;
    taken.add(name);
    return { name, folder, bundled: false, manifest };
  });
}

/** The ruleset in `root` after its ancestors: each once, and each after all that it extends. */
export function resolveLayers(root: string): Layer[] {
  const manifests = new Map<string, Manifest>();
  const companions = new Set<string>();
  const visit = (folder: string, descendants: readonly string[]): void => {
    if (manifests.has(folder)) return;
    const { manifest, text } = readManifest(folder);
    const chain = [...descendants, folder];
    for (const [index, name] of (manifest.extends ?? []).entries()) {
      const refuse = (code: string, message: string): ProblemError =>
        new ProblemError(
          problemAt(join(folder, MANIFEST), lineOfValue(text, ['extends', index]), code, message),
        );
      const parent = locateParent(folder, name);
      if (!parent) throw refuse('missing-ruleset', describeMissing(name));
      if (chain.includes(parent)) {
        const cycle = [...chain.slice(chain.indexOf(parent)), parent].map((link) => basename(link));
        throw refuse('extends-cycle', rulesetMessages.extendsItself(cycle));
      }
      if (chain.length >= LIMITS.nesting) {
        throw refuse('too-deep', rulesetMessages.extendsTooDeep(LIMITS.nesting));
      }
      visit(parent, chain);
      companions.delete(parent);
    }
    manifests.set(folder, manifest);
    const reverse = descendants.length > 0 && manifest.reverse && locateParent(folder, manifest.reverse);
    if (!reverse || descendants.includes(reverse) || manifests.has(reverse)) return;
    companions.add(reverse);
    visit(reverse, descendants);
  };
  visit(root, []);
  return nameLayers(manifests).map((layer) =>
    companions.has(layer.folder) ? { ...layer, companion: true } : layer,
  );
}

/** The nearest layer's value for a field of the manifest. */
export function inherited(layers: readonly Layer[], field: 'source' | 'target' | 'sample'): string {
  const own = layers.filter(({ companion }) => !companion);
  return own.findLast(({ manifest }) => manifest[field] !== undefined)?.manifest[field] ?? '';
}

export function isReversed(layers: readonly Layer[]): boolean {
  const deciding = layers.findLast(
    ({ manifest, companion }) => !companion && manifest.reversed !== undefined,
  );
  return deciding?.manifest.reversed === true;
}

/** The most distant layer whose examples and suites a ruleset must pass. */
export function firstTestedLayer(layers: readonly Layer[]): number {
  return Math.max(
    0,
    layers.findLastIndex(({ manifest }) => manifest.restyles),
  );
}
