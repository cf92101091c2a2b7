import { expect, test, vi } from 'vitest';
import { analyse } from '../../../engine/analysis/analyse';
import { entryKey } from '../../../engine/lexicon/entry';
import { analyserWith, entry, outline } from './analyser';

vi.setConfig({ testTimeout: 60_000 });

test.each([
  ['ググる verb godan', 'ググった', 'ググる+た'],
  ['ググる verb godan', 'ググらなければ', 'ググる+ない+ば'],
  ['ググる verb godan', 'ググれます', 'ググる+可能+ます'],
  ['ググる verb', 'ググろう', 'ググる+う'],
  ['鰻う verb godan', '鰻ってしまう', '鰻う+てしまう'],
  ['鰹つ verb godan', '鰹った', '鰹つ+た'],
  ['エモい adjective i', 'エモくなかった', 'エモい+ない+た'],
  ['一人/ひとり', '一人が来た', '一人+が 来る+た'],
  ['一人/ひとり', '十一人が来た', '11+複合 人+が 来る+た'],
  ['令和/れいわ', '令和の', '令和+の'],
  ['風邪をひく/かぜをひく verb godan', '風邪をひいている', '風邪をひく+ている'],
  ['もふもふ', 'もふもふが来た', 'もふもふ+が 来る+た'],
  ['アイヌイタㇰㇷ゚', 'アイヌイタㇰㇷ゚を', 'アイヌイタㇰㇷ゚+を'],
  ['か\u3099らす', 'がらすを', 'がらす+を'],
  ['食べる/たべる verb ichidan', 'たべました', '食べる+ます+た'],
  ['猫/ねこ', 'ネコが', '猫+が'],
  ['はいる verb godan', '妹はいます', '妹+は いる+ます'],
  ['京都/きょうと name', '東京都に', '東京+複合 都+に'],
])('with the entry %s, %s', (word, line, expected) => {
  expect(outline(analyserWith([word]), line)).toBe(expected);
});

test("the analyser's reading puts the likeliest entry first", () => {
  const [tree] = analyse(analyserWith(['本/あ', '本/ほん']), '本を読む');
  expect(tree?.bunsetsu[0]?.word.entries.map(({ entry }) => entry.reading)).toEqual(['ほん', 'あ']);
});

test('an entry is found by its reading only while it is in the dictionary', () => {
  const analyser = analyserWith();
  const cat = entry('猫/ねこ');
  expect(outline(analyser, 'ネコ')).toBe('ネコ');
  analyser.lexicon.set(cat, 0);
  expect(outline(analyser, 'ネコ')).toBe('猫');
  analyser.lexicon.delete(entryKey(cat), 0);
  expect(outline(analyser, 'ネコ')).toBe('ネコ');
});
