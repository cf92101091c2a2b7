import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseDictionary } from '../../engine/node/storage/entries/dictionary-text';

const FOLDER = 'rulesets/derived';
const files = readdirSync(FOLDER, { recursive: true }).filter((name) =>
  /dictionary.[^/\\]+\.json$/.test(name),
);

test('every entry of the derived dictionaries is sound, as opening them assumes', () => {
  expect(files.length).toBeGreaterThan(10);
  for (const file of files)
    expect(parseDictionary(file, readFileSync(join(FOLDER, file), 'utf8')).problems).toEqual([]);
});
