import { describe, expect, test } from 'vitest';
import { exemplified, runExamples } from '../../engine/examples';
import { loadEngine } from '../../engine/node/load-engine';
import { formatProblem } from '../../engine/problem';
import { translate } from '../../engine/translate';

const engine = await loadEngine('ja-en');

test('the ruleset has no problems', () => {
  expect(engine.problems.map(formatProblem)).toEqual([]);
});

test.each([
  ['姉は14日に二回歌った。', 'My sister sang twice on the 14th.'],
  ['姉は1990年に二回歌った。', 'My sister sang twice in 1990.'],
  ['姉は二週間に一回歌う。', 'My sister sings once every two weeks.'],
])('a date and a period are told apart in %s', (source, expected) => {
  expect(translate(engine, source).translation).toBe(expected);
});

test('every rule of the pair has an example, and every example passes', () => {
  const bare = engine.ruleset.declarations.filter(
    ({ place, examples }) => place.file.startsWith('ja-en/') && examples.length === 0,
  );
  expect(bare.map(({ name }) => name.text)).toEqual([]);
  const results = runExamples(engine);
  expect(results.filter(({ passed }) => !passed)).toEqual([]);
  expect(results).toHaveLength(exemplified(engine).flatMap(({ examples }) => examples).length);
});

const translatesTo = (source, translation) =>
  expect(translate(engine, source)).toMatchObject({ translation, complete: true });

// Each sentence of a paper is followed by one of the same shape with other words.
describe('the examples of Uno et al.', () => {
  test.each([
    ['これこそが決め手だ。', 'This is the deciding factor.'],
    ['AがBを失望させる。', 'A disappoints B.'],
    ['その手紙が母を失望させた。', 'The letter disappointed my mother.'],
    ['私の兄が歌って踊る。', 'My older brother sings and dances.'],
    ['彼の犬が走って泳ぐ。', 'His dog runs and swims.'],
  ])('%s', translatesTo);
});

describe('the examples and verb patterns of Yoshitake, Miike and Tamati', () => {
  test.each([
    ['私は彼にその本を与えた', 'I gave him the book.'],
    ['彼は私たちにその地図を見せた', 'He showed us the map.'],
    ['私はその本を彼女へ与える', 'I give the book to her.'],
    ['私はそれを美しいと思う', 'I think it beautiful.'],
    ['私は彼に彼女の名前はジェーンですと言った', 'I told him that her name is Jane.'],
    ['それは本です。', 'It is a book.'],
    ['空が青い。 鳥が飛ぶ。', 'The sky is blue. The bird flies.'],
    ['海が赤い。 馬が走る。', 'The sea is red. The horse runs.'],
    ['私はその本を読む。', 'I read the book.'],
    ['私は彼に本をやる。', 'I give him a book.'],
    ['私は中国へ行く。', 'I go to China.'],
    ['私は泳ぐのをやめる。', 'I stop swimming.'],
    ['彼女は踊るのをやめた。', 'She stopped dancing.'],
    ['私は彼に仕事をさせる。', 'I make him work.'],
    ['彼は私に料理をさせた。', 'He made me cook.'],
    ['私は彼が泳ぐのをみた。', 'I saw him swim.'],
    ['彼は私たちが踊るのを見た。', 'He saw us dance.'],
    ['私は母に弟が明日帰ると言った。', 'I told my mother that my brother would return tomorrow.'],
  ])('%s', translatesTo);
});

test.each([
  ['雪が降ります。', 'It snows.'],
  ['駅の近くに図書館ができた。', 'The library was built near the station.'],
  ['この詩は誰にも読めない。', 'No one can read this poem.'],
  ['私が買った本は青い。', 'The book I bought is blue.'],
])('an everyday sentence: %s', translatesTo);

test.each([
  ['', ''],
  ['Hello world', 'Hello world'],
  ['😂😂猫が好きだ', 'I like 😂😂 cats.'],
  ['ｶﾒﾗが壊れた．', 'The camera broke.'],
  ['猫が歌った。'.normalize('NFD'), 'The cat sang.'],
])('odd input is translated: %j', (source, translation) => {
  expect(translate(engine, source).translation).toBe(translation);
});

test.each(['𩸽𩸽を食べる', '\ud800を食べる', '\0を食べる', '__proto__を食べる'])(
  'no word vanishes from %j',
  (source) => {
    const { translation } = translate(engine, source);
    expect(translation).toContain('eat');
    expect(translation).toContain(source.slice(0, source.indexOf('を')));
  },
);
