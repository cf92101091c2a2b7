import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { runExamples } from '../../engine/examples';
import { BUNDLED_FOLDER } from '../../engine/node/installation';
import { loadEngine } from '../../engine/node/load-engine';
import { resolveLayers } from '../../engine/node/storage/layers';
import { bundledPairs } from '../../engine/node/storage/locate';
import { formatProblem } from '../../engine/problem';
import { parseSuite } from '../../engine/suites/parse-suite';
import { translate } from '../../engine/translate';

const pairs = bundledPairs().filter((name) =>
  resolveLayers(join(BUNDLED_FOLDER, name)).some((layer) => layer.name === 'pairs/ja'),
);

function suitesOf(pair) {
  const folder = join(BUNDLED_FOLDER, pair, 'tests');
  return readdirSync(folder).map((file) => ({
    file,
    tests: parseSuite(file, readFileSync(join(folder, file), 'utf8')).tests,
  }));
}

const sourcesOf = (pair) =>
  suitesOf(pair).map(({ file, tests }) => [file, tests.map(({ source }) => source)]);

describe.each(pairs)('%s', async (pair) => {
  const engine = await loadEngine(pair);
  const tests = suitesOf(pair).flatMap((suite) => suite.tests);

  test('has no problems, and its examples and the shared ones pass', () => {
    expect(engine.problems.map(formatProblem)).toEqual([]);
    expect(runExamples(engine).filter(({ passed }) => !passed)).toEqual([]);
  });

  test('has an example on every rule', () => {
    const bare = engine.ruleset.declarations.filter(
      ({ kind, examples }) => kind === 'rule' && examples.length === 0,
    );
    expect(bare.map(({ name }) => name.text)).toEqual([]);
  });

  test('has the 200 shared sources', () => {
    expect(tests).toHaveLength(200);
    expect(sourcesOf(pair)).toEqual(sourcesOf('ja-zh'));
  });

  test('translates each of them rightly, except the known failures', () => {
    const wrong = tests.filter(
      ({ source, right, fails }) =>
        (fails === undefined) !== right.includes(translate(engine, source).translation),
    );
    expect(wrong.map(({ source }) => source)).toEqual([]);
  });
});

test.each(['ja-zh', 'ja-jsl'])('%s reports no loss in a right translation', async (pair) => {
  const engine = await loadEngine(pair);
  const lossy = suitesOf(pair)
    .flatMap(({ tests }) => tests)
    .filter(({ source, fails }) => fails === undefined && !translate(engine, source).complete);
  expect(lossy.map(({ source }) => source)).toEqual([]);
});

// Each sentence of the paper is followed by one of the same shape with other words.
describe('the Chinese examples of Uno et al.', async () => {
  const engine = await loadEngine('ja-zh');

  test.each([
    ['桜の花はとても美しい。', '樱花非常美丽。'],
    ['梅の花はとても白い。', '梅花非常白。'],
    ['彼は学生ですか。', '他是学生吗？'],
    ['彼女は医者ですか。', '她是医生吗？'],
    ['私はお金がない。', '我没有钱。'],
    ['弟は傘がない。', '弟弟没有伞。'],
    ['私は行かない。', '我不去。'],
    ['姉は来ない。', '姐姐不来。'],
  ])('%s', (source, translation) => {
    expect(translate(engine, source)).toMatchObject({ translation, complete: true });
  });

  test('桜の花はとても美しい uses a Base rule and an addition of each kind', () => {
    expect(translate(engine, '桜の花はとても美しい。').rules).toEqual(
      expect.arrayContaining(['adjective-predicate', 'degree', 'part-of-plant']),
    );
  });
});

test('a verb in する borrows the translation of its noun, and is reported', async () => {
  const engine = await loadEngine('ja-zh');
  engine.lexicon.set({ headword: '曳航', pos: 'noun', senses: [{ translation: '拖航' }] }, 99);
  expect(translate(engine, '私は船を曳航したい。')).toMatchObject({
    translation: '我想拖航船。',
    complete: false,
    unknown: ['曳航する'],
  });
});
