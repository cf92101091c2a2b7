import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { runExamples } from '../../engine/examples';
import { engineFor } from '../../engine/node/load-engine';
import { createRuleset } from '../../engine/node/storage/create-ruleset';
import { formatDictionary } from '../../engine/node/storage/entries/dictionary-text';
import { StoredRuleset } from '../../engine/node/storage/stored-ruleset';
import { translate } from '../../engine/translate';
import { writeFiles } from '../scratch';

/** On these pages a `rules` block is rule text, a `json` block an entry, and a `text` block lines of `A => B`. */

const folder = mkdtempSync(join(tmpdir(), 'tsugiki-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));
await createRuleset(folder, 'ja-en');
const stored = await StoredRuleset.open(folder);
const ownFile = `${stored.own.name}/rules/my.rules`;

function sectionsOf(page: string) {
  return readFileSync(new URL(`../../docs/${page}`, import.meta.url), 'utf8')
    .split('\n## ')
    .slice(1);
}

function blocks(language: string, text: string) {
  return [...text.matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms'))].map(([, block]) => block);
}

const steps = sectionsOf('tutorial.md');
const cases = [
  ...steps.map((section, index) => ({ section, written: steps.slice(0, index + 1).join('\n') })),
  ...sectionsOf('cookbook.md').map((section) => ({ section, written: section })),
]
  .filter(({ section }) => /^```(rules|text)$/m.test(section))
  .map((one) => ({ ...one, title: one.section.split('\n')[0] }));

test.each(cases)('$title', async ({ section, written }) => {
  const rules = blocks('rules', written).join('\n');
  const entries = blocks('json', written).map((block) => JSON.parse(block));
  writeFiles(folder, { 'rules/my.rules': rules, 'dictionary/entries.json': formatDictionary(entries) });
  await stored.refresh();
  const engine = engineFor(stored);
  expect(engine.problems.filter(({ place }) => place.file.startsWith(stored.own.name))).toEqual([]);

  const examples = runExamples(engine, ownFile);
  expect(examples).toHaveLength(rules.match(/^ {2}example /gm)?.length ?? 0);
  expect.soft(examples.filter(({ passed }) => !passed)).toEqual([]);

  const lines = blocks('text', section).flatMap((block) => block.trimEnd().split('\n'));
  const sources = lines.map((line) => line.split(' => ')[0]);
  expect(sources.map((source) => `${source} => ${translate(engine, source).translation}`)).toEqual(lines);
});

test('the tutorial adds words that the dictionary lacks, and a rule that is needed', async () => {
  writeFiles(folder, { 'rules/my.rules': '', 'dictionary/entries.json': formatDictionary([]) });
  await stored.refresh();
  const engine = engineFor(stored);
  const [noun, verb] = blocks('json', steps.join('\n')).map((block) => JSON.parse(block).headword);
  expect(translate(engine, `猫が${noun}を見た。`).unknown).toEqual([noun]);
  expect(engine.lexicon.lookup(verb)).toEqual([]);
  expect(translate(engine, '姉は猫に目がない。').translation).toContain('eye');
});
