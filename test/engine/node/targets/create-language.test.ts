import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { runExamples } from '../../../../engine/examples';
import { loadEngine } from '../../../../engine/node/load-engine';
import { createLanguage } from '../../../../engine/node/targets/create-language';
import { translate } from '../../../../engine/translate';
import { readFiles } from '../../../scratch';
import { inJapanese } from '../../../set-up/in-japanese';

const root = mkdtempSync(join(tmpdir(), 'tsugiki-language-'));
afterAll(() => rmSync(root, { recursive: true }));

function choices(clause, side, language = 'xx') {
  return {
    language,
    clause,
    adposition: side,
    adjective: side,
    possessor: side,
    numeral: side,
    relative: side,
  };
}

async function made(name, clause, side) {
  await createLanguage(join(root, name), choices(clause, side));
  return loadEngine(join(root, name));
}

test.each([
  ['svo', 'I READ BOOK.'],
  ['sov', 'I BOOK READ.'],
  ['vso', 'READ I BOOK.'],
  ['vos', 'READ BOOK I.'],
  ['ovs', 'BOOK READ I.'],
  ['osv', 'BOOK I READ.'],
])('a clause is written %s', async (clause, translation) => {
  const engine = await made(clause, clause, 'before');
  expect(translate(engine, '私は本を読む。')).toMatchObject({ translation, complete: true });
});

test.each([
  ['before', ['AT PARK RUN.', 'FRIEND OF CAT', 'TWO CAT', 'WHITE CAT', 'I BUY-PAST REL BOOK']],
  ['after', ['PARK AT RUN.', 'CAT OF FRIEND', 'CAT TWO', 'CAT WHITE', 'BOOK REL I BUY-PAST']],
])('modifiers stand %s the noun, and the shared rules all fire', async (side, translations) => {
  const engine = await made(side, 'sov', side);
  const sources = ['公園で走る。', '友達の猫', '2匹の猫', '白い猫', '私が買った本'];
  expect(engine.problems).toEqual([]);
  expect(sources.map((source) => translate(engine, source).translation)).toEqual(translations);
  expect(
    runExamples(engine).filter(({ passed, place }) => !passed && place.file.startsWith('pairs/')),
  ).toEqual([]);
});

test('the lines that the template offers as comments work when the # is removed', async () => {
  const folder = join(root, 'cases');
  await createLanguage(folder, choices('sov', 'after'));
  const file = join(folder, 'rules', '4-inflection.rules');
  writeFileSync(file, readFileSync(file, 'utf8').replaceAll('  # form', '  form'));
  expect(translate(await loadEngine(folder), '私は友達に本をあげた。').translation).toBe(
    'I FRIEND-DAT BOOK-ACC GIVE-PAST.',
  );
});

test('a bad language code makes nothing, and a ruleset is not overwritten', async () => {
  const folder = join(root, 'refused');
  await expect(createLanguage(folder, choices('svo', 'after', '../x'))).rejects.toThrow(
    'is not a language code',
  );
  expect(existsSync(folder)).toBe(false);
  await createLanguage(folder, choices('svo', 'after'));
  await expect(createLanguage(folder, choices('svo', 'after'))).rejects.toThrow('is already a ruleset');
});

test("the comments are in the user's language alone, round the same rules", async () => {
  const rulesOf = async (name) => {
    await createLanguage(join(root, name), choices('sov', 'after'));
    return Object.values(readFiles(join(root, name, 'rules'))).join('\n');
  };
  const english = await rulesOf('english');
  inJapanese();
  const japanese = await rulesOf('japanese');
  expect(english).toContain('  # To change the basic order, move the # to another line.\n  # part core');
  expect(japanese).toContain('  # 基本語順を変えるには、# を別の行に移します。\n  # part core');
  expect(japanese).not.toMatch(/\b(the|is|your)\b|\[(en|ja)\]/i);
  const withoutComments = (text) => text.replace(/^ *#.*\n/gm, '');
  expect(withoutComments(japanese)).toBe(withoutComments(english));
});
