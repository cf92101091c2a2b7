import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { causeOf } from '../failure';
import { BUNDLED_FOLDER, PACKAGE_FOLDER, packageFacts } from '../installation';
import { readTextFile } from '../storage/disk/text-file';
import type { Layer } from '../storage/layers';
import { bundledNames } from '../storage/locate';

export interface Credit {
  readonly name: string;
  /** In a few words, where that is known. */
  readonly licence?: string;
  readonly text: string;
  readonly isMarkdown: boolean;
}

export interface Credits {
  readonly version: string;
  /** The licence files of the open ruleset, its ancestors and every bundled ruleset. */
  readonly data: readonly Credit[];
  /** Tsugiki, the analyser's dictionary and the fonts. */
  readonly bundled: readonly Credit[];
  readonly libraries: readonly Credit[];
}

/** What the build leaves for each of its bundles. */
export type BundleCredits = Pick<Credits, 'bundled' | 'libraries'>;

export const CREDITS_FOLDER: string = join(PACKAGE_FOLDER, 'dist', 'credits');

const LICENCE_FILE = /^(?:licen[cs]e|copying|notice|thirdpartynotices)\b/i;
const MOST_BYTES = 2 ** 20;

/** Links are passed over, since they could lead anywhere. */
export function licenceFiles(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter((child) => child.isFile() && LICENCE_FILE.test(child.name))
    .map(({ name }) => name)
    .sort();
}

function creditOf(name: string, path: string): Credit {
  try {
    return { name, text: readTextFile({ file: name, path }, MOST_BYTES), isMarkdown: path.endsWith('.md') };
  } catch (error) {
    return { name, text: causeOf(error), isMarkdown: false };
  }
}

export function readCredits(layers: readonly Layer[]): Credits {
  const rulesets = [
    ...layers.filter(({ bundled }) => !bundled).reverse(),
    ...bundledNames().map((name) => ({ name, folder: join(BUNDLED_FOLDER, name) })),
  ];
  const bundles = (existsSync(CREDITS_FOLDER) ? readdirSync(CREDITS_FOLDER) : []).map(
    (file): BundleCredits => JSON.parse(readFileSync(join(CREDITS_FOLDER, file), 'utf8')),
  );
  const libraries = new Map(bundles.flatMap((bundle) => bundle.libraries).map((one) => [one.name, one]));
  const { version, license } = packageFacts();
  return {
    version,
    data: rulesets.flatMap(({ name, folder }) =>
      licenceFiles(folder).map((file) => creditOf(`${name}/${file}`, join(folder, file))),
    ),
    bundled: [
      { ...creditOf('Tsugiki', join(PACKAGE_FOLDER, 'LICENSE')), licence: license },
      ...bundles.flatMap(({ bundled }) => bundled),
    ],
    libraries: [...libraries.values()].sort((a, b) => a.name.localeCompare(b.name, 'en')),
  };
}
