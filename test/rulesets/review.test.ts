import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { formEdits } from '../../engine/editing/form/form-edits';
import { formText } from '../../engine/editing/form/print-form';
import { formOf } from '../../engine/editing/form/read-form';
import { format } from '../../engine/editing/format';
import { PACKAGE_FOLDER } from '../../engine/node/installation';
import { engineFor } from '../../engine/node/load-engine';
import { StoredRuleset } from '../../engine/node/storage/stored-ruleset';
import { formatProblem } from '../../engine/problem';
import { review } from '../../engine/review/review';
import { parseFile } from '../../engine/syntax/parse-file';
import { withoutPlaces } from '../../engine/syntax/walk';

const FOLDER = join(PACKAGE_FOLDER, 'rulesets');
const PAIRS = readdirSync(FOLDER).filter((name) => existsSync(join(FOLDER, name, 'ruleset.json')));

test.each(PAIRS)('%s reviews clean, is formatted, and loses nothing in the form', async (name) => {
  const stored = await StoredRuleset.open(name);
  const { ruleset, lexicon, tokenize } = engineFor(stored);
  expect(
    review({ ruleset, lexicon, tokenize, ownLayer: stored.layers.length - 1 }).map(formatProblem),
  ).toEqual([]);
  expect(
    [...ruleset.files.values()]
      .flatMap(format)
      .map(({ place, text }) => `${place.file}:${place.line}: ${text}`),
  ).toEqual([]);
  for (const declaration of [...ruleset.files.values()].flatMap((file) => file.declarations)) {
    const form = formOf(ruleset, declaration);
    if (!form) continue;
    expect(formEdits(ruleset, declaration, form)).toEqual([]);
    expect(withoutPlaces(parseFile('', formText(form)).declarations)).toBe(
      withoutPlaces([{ ...declaration, help: '' }]),
    );
  }
});
