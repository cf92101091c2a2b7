import { expect, test } from 'vitest';
import { analyse } from '../../../engine/analysis/analyse';
import { analyserWith, outline } from './analyser';

const analyser = analyserWith([
  ...'山 木 上 下 本 新聞 昨日 毎日 暇 雪 馬'.split(' '),
  'いつ pronoun',
  '日本 name',
  '送る verb godan',
  '来る verb kuru',
  'さす verb godan',
  'ときには adverb',
  'そうですね interjection',
]);

test.each([
  ['山の上に', '山+の 上+に'],
  ['木の下で', '木+の 下+で'],
  ['昨日本を', '昨日 本+を'],
  ['毎日本を', '毎日 本+を'],
  ['毎日新聞を', '毎日 新聞+を'],
  ['いつお暇', 'いつ 暇+お'],
  ['お送りします', '送る+謙譲+ます'],
])('%s is cut into everyday words', (line, expected) => {
  expect(outline(analyser, line)).toBe(expected);
});

test('a name that the dictionary has stays whole', () => {
  expect(outline(analyserWith(['毎日', '新聞', '毎日新聞 name']), '毎日新聞を')).toBe('毎日新聞+を');
});

test.each([
  ['来るべきだ', '来る+べきだ'],
  ['来れなかった', '来る+可能+ない+た'],
  ['いつ来るのか', 'いつ 来る+のだ+か'],
  ['雪が降ります', '雪+が 降る+ます'],
  ['馬から降ります', '馬+から 降りる+ます'],
  ['来たときには', '来る+た+とき+は'],
  ['来るそうですね', '来る+伝聞+ます+ね'],
  ['三分の二を', '2/3+を'],
  ['来てばかりいる', '来る+ばかり+ている'],
  ['雪と馬とを', '雪+と並列 馬+を'],
])('%s is read as %s', (line, expected) => {
  expect(outline(analyser, line)).toBe(expected);
});

test('a word that a rule reads anew keeps its text', () => {
  const [{ bunsetsu }] = analyse(analyser, '雪が降ります。');
  expect(bunsetsu.map(({ text, word }) => [text, word.surface, word.lemma])).toEqual([
    ['雪が', '雪', '雪'],
    ['降ります。', '降り', '降る'],
  ]);
});
