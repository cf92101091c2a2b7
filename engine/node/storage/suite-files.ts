import { parseSuite } from '../../suites/parse-suite';
import type { Suite, Test } from '../../suites/suite';
import { type EditableText, readEditableText } from './disk/editable-text';
import { type FileAddress, stampOf } from './disk/text-file';
import type { LayerFiles } from './layer-files';
import { firstTestedLayer, inherited, type Layer } from './layers';

/** A suite as it is on disk. One with a `problem` has no tests, and only the editor may write it. */
export interface SuiteFile extends Suite, FileAddress, EditableText {
  readonly layer: number;
  readonly stamp: string;
}

function readSuiteFile(address: FileAddress, layer: number, known?: SuiteFile): SuiteFile {
  const stamp = stampOf(address.path);
  if (known?.file === address.file && known.stamp === stamp && known.layer === layer) return known;
  const content = readEditableText(address);
  const suite = content.problem
    ? { tests: [], problems: [content.problem] }
    : parseSuite(address.file, content.text);
  return { ...address, layer, stamp, ...content, ...suite };
}

/** An ancestor's sentences are no test of a ruleset that translates between other languages. */
function hasSameLanguages(layers: readonly Layer[], layer: number): boolean {
  if (layers[layer]?.companion) return false;
  return (['source', 'target'] as const).every((side) =>
    ['', inherited(layers, side)].includes(inherited(layers.slice(0, layer + 1), side)),
  );
}

/** The suites of a ruleset and its ancestors, ancestors first. Unchanged files are not read again. */
export function readSuiteFiles(
  layers: readonly Layer[],
  listings: readonly LayerFiles[],
  known: readonly SuiteFile[],
): readonly SuiteFile[] {
  const byPath = new Map(known.map((file) => [file.path, file]));
  const files = listings.flatMap(({ suites }, layer) =>
    layer >= firstTestedLayer(layers) && hasSameLanguages(layers, layer)
      ? suites.map((at) => readSuiteFile(at, layer, byPath.get(at.path)))
      : [],
  );
  return files.length === known.length && files.every((file, at) => file === known[at]) ? known : files;
}

/** A test replaces the inherited ones that have its source. The nearest layer's come first. */
export function testsInForce(files: readonly SuiteFile[]): Test[] {
  const nearest = new Map<string, number>();
  for (const { tests, layer } of files) for (const { source } of tests) nearest.set(source, layer);
  return [...files]
    .sort((a, b) => b.layer - a.layer)
    .flatMap(({ tests, layer }) => tests.filter(({ source }) => nearest.get(source) === layer));
}
