import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { LIMITS } from '../../limits';
import { formatProblem } from '../../problem';
import { addTests, changeTests } from '../../suites/edit-suite';
import type { Expectation, Test } from '../../suites/suite';
import { causes } from '../messages';
import { writeAtomically } from './disk/atomic-write';
import { withLineEndings } from './disk/editable-text';
import { isPortableName, LONGEST_NAME } from './disk/file-name';
import { assertWritable, SUITE_ENDING, SUITE_FOLDER } from './layer-files';
import { fileMessages, suiteMessages } from './messages';
import type { StoredRuleset } from './stored-ruleset';
import { type SuiteFile, testsInForce } from './suite-files';

/** Only the ruleset's own folder is ever written. Each edit starts from what is on disk under the write lock. */

type Edit = (file: string, text: string) => string;

/** `relatives` for `ja-en/tests/relatives.tests`. */
export function suiteName(stored: StoredRuleset, { file, layer }: SuiteFile): string {
  return file.slice(`${stored.layers[layer]?.name}/${SUITE_FOLDER}/`.length, -SUITE_ENDING.length);
}

export function isOwnSuite(stored: StoredRuleset, { layer }: SuiteFile): boolean {
  return layer === stored.layers.length - 1;
}

function checkName(name: string): void {
  if (!name.split('/').every(isPortableName)) throw new Error(suiteMessages.unfitName(name, LONGEST_NAME));
}

/** Nothing is written unless every file can be. */
async function writeSuites(stored: StoredRuleset, edits: ReadonlyMap<string, Edit>): Promise<void> {
  const writes = [...edits].flatMap(([name, edit]) => {
    const file = `${stored.own.name}/${SUITE_FOLDER}/${name}${SUITE_ENDING}`;
    const old = stored.suiteFiles.find((suite) => suite.file === file);
    const path = old?.path ?? join(stored.folder, SUITE_FOLDER, name + SUITE_ENDING);
    assertWritable(stored.own, path);
    if (!old && existsSync(path)) throw new Error(fileMessages.cannotSave(path, causes.EEXIST));
    if (old?.problem) throw new Error(suiteMessages.mendFirst(formatProblem(old.problem)));
    const text = edit(file, old?.text ?? '');
    if (Buffer.byteLength(text) > LIMITS.ruleFileBytes) {
      throw new Error(suiteMessages.tooLarge(file, LIMITS.ruleFileBytes / 2 ** 20));
    }
    return text === (old?.text ?? '') ? [] : { path, text: withLineEndings(text, old?.crlf) };
  });
  for (const { path, text } of writes) await writeAtomically(path, text);
}

/** Adds to one of the ruleset's own suites, which is made if need be. */
export function addToSuite(
  stored: StoredRuleset,
  name: string,
  tests: readonly Expectation[],
): Promise<void> {
  return stored.write(() => {
    if (!stored.suiteFiles.some((suite) => suiteName(stored, suite) === name)) checkName(name);
    return writeSuites(stored, new Map([[name, (file, text) => addTests(file, text, tests)]]));
  });
}

/**
 * `change` gives what a test in force is to be: itself to leave it, undefined to remove it. An
 * inherited test that changes is copied into the ruleset's own suite of the same name, and so
 * replaced. Resolves with the number changed.
 */
export function changeStoredTests(
  stored: StoredRuleset,
  change: (test: Test) => Expectation | undefined,
): Promise<number> {
  return stored.write(async () => {
    const changes = new Map<string, Expectation | undefined>();
    for (const test of testsInForce(stored.suiteFiles)) {
      const after = change(test);
      if (after !== test) changes.set(test.id, after);
    }
    const copies = new Map<string, Expectation[]>();
    for (const suite of stored.suiteFiles) {
      const changed = suite.tests.filter(({ id }) => changes.has(id));
      if (changed.length === 0) continue;
      const name = suiteName(stored, suite);
      const copied = (isOwnSuite(stored, suite) ? [] : changed).map(({ id }) => {
        const after = changes.get(id);
        if (!after) throw new Error(suiteMessages.inheritedTest(suite.file));
        return after;
      });
      copies.set(name, [...(copies.get(name) ?? []), ...copied]);
    }
    const inPlace = (test: Test): Expectation | undefined =>
      changes.has(test.id) ? changes.get(test.id) : test;
    const editFor =
      (copied: readonly Expectation[]): Edit =>
      (file, text) =>
        addTests(file, changeTests(file, text, inPlace), copied);
    await writeSuites(stored, new Map([...copies].map(([name, copied]) => [name, editFor(copied)])));
    return changes.size;
  });
}
