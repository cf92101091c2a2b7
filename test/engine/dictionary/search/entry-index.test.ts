import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SORT_COLUMNS, type Sorting } from '../../../../engine/dictionary/search/column-order';
import { EntryIndex } from '../../../../engine/dictionary/search/entry-index';
import { needlesFor } from '../../../../engine/dictionary/search/needles';
import { type Entry, entryKey } from '../../../../engine/lexicon/entry';
import { Lexicon } from '../../../../engine/lexicon/lexicon';
import { noun } from '../../node/storage/stored';
import { conjugated, SCHEMA } from '../words';

function finder(index: EntryIndex) {
  return (query: string, filter = {}, sorting?: Sorting) =>
    index
      .search(needlesFor(query, SCHEMA), filter, SCHEMA, sorting)
      .keys(0, Infinity)
      .map((key) => key.split('|')[0]);
}

function indexOf(entries: Entry[], own: Entry[] = []) {
  const lexicon = new Lexicon();
  for (const entry of entries) lexicon.set(entry, 0);
  for (const entry of own) lexicon.set(entry, 1);
  const index = new EntryIndex(lexicon, 1);
  return { lexicon, index, find: finder(index) };
}

test('whole terms come first, then beginnings, then words, then the rest', () => {
  const { find } = indexOf([
    noun('あ', 'bobcat'),
    noun('い', 'scatty stray cat'),
    noun('う', 'catalogue'),
    noun('え', 'Cat'),
    noun('お', 'dog'),
  ]);
  expect(find(' ＣＡＴ ')).toEqual(['え', 'う', 'い', 'あ']);
});

test('words are listed as in a Japanese dictionary', () => {
  const order = ['カード', 'かい', 'かく', 'ガク', 'かさ', 'きって', 'きつね', 'きやく', 'きゃしゃ', 'CD'];
  expect(indexOf(order.map((headword) => noun(headword)).reverse()).find('')).toEqual(order);
});

const WORDS = [
  conjugated('食べる', 'たべる', 'ichidan', 'eat'),
  conjugated('読む', 'よむ', 'godan', 'read'),
  conjugated('来る', 'くる', 'kuru', 'come'),
  conjugated('起きる', 'おきる', 'ichidan', 'get up'),
  conjugated('勉強する', 'べんきょうする', 'suru', 'study'),
  conjugated('高い', 'たかい', 'i', 'tall'),
  conjugated('静か', 'しずか', 'na', 'quiet'),
  { ...noun('新聞', 'newspaper'), reading: 'しんぶん', note: 'Daily press' },
  { ...noun('東京', 'capital city'), reading: 'とうきょう', spellings: ['東亰'] },
  noun('コーヒー', 'coffee'),
];

test.each(
  Object.entries({
    食べる: '食 ﾀﾍﾞ taberu tabe tab 食べました たべさせられた tabenakatta ate',
    読む: '読んで 読まれる 読めない yonda',
    来る: '来ない こなかった kimashita',
    勉強する: '勉強しています benkyōshita studied',
    高い: '高くない takakatta',
    静か: '静かな 静かでした',
    新聞: 'shimbun sinnbunn newspapers press',
    東京: 'tōkyō toukyou 東亰 cities',
    コーヒー: 'ko-hi- kōhī こーひー',
  }).flatMap(([headword, queries]) =>
    queries.split(' ').map((query) => [query.replace('cities', 'capital cities'), headword]),
  ),
)('%s finds %s', (query, headword) => {
  expect(indexOf(WORDS).find(query)[0]).toBe(headword);
});

test('a phrase inflects at its head, and a form that a word lacks does not find it', () => {
  const { find } = indexOf(WORDS);
  expect([find('got up'), find('eated'), find('食べって')]).toEqual([['起きる'], [], []]);
});

test('filters go by part of speech, category, frame, origin and flaws', () => {
  const animal = (headword: string, category: string) => ({
    ...noun(headword),
    senses: [{ translation: 'x', category }],
  });
  const { find, index } = indexOf(
    [
      animal('あ', 'animal'),
      animal('い', 'bird'),
      noun('う'),
      { ...WORDS[0], senses: [{ translation: 'eat', frame: 'transitive' }] },
    ],
    [animal('え', 'brid'), animal('い', 'bird'), { ...noun('う'), senses: [], hidden: true }, noun('お', '')],
  );
  expect(find('', { pos: 'verb' })).toEqual(['食べる']);
  expect(find('', { frame: 'transitive' })).toEqual(['食べる']);
  expect(find('', { category: 'animal' })).toEqual(['あ', 'い']);
  expect(find('bird')).toEqual(['い']);
  expect(find('', { flawed: true })).toEqual(['え', 'お']);
  expect(find('thing', { origin: 'hidden' })).toEqual(['う']);
  expect(index.search([], { origin: 'own', pos: 'noun' }, SCHEMA)).toMatchObject({
    total: 2,
    origins: { own: 2, overridden: 1, hidden: 1, inherited: 1 },
  });
});

test('what is found is sorted by any column, in either direction, with ties in dictionary order', () => {
  const { find } = indexOf(
    [noun('う', 'Zebra'), { ...noun('亜', 'éclair'), reading: 'え' }, { ...noun('い', 'fig'), pos: 'name' }],
    [{ ...noun('お'), senses: [{ translation: 'ape', category: 'animal' }] }],
  );
  const sorted = SORT_COLUMNS.map((column) => find('', {}, { column, descending: false }).join(''));
  expect(sorted).toEqual(['いうお亜', 'いう亜お', 'う亜おい', 'お亜いう', 'おいう亜', 'おいう亜']);
  expect(find('', { pos: 'noun' }, { column: 'translation', descending: true })).toEqual(['う', '亜', 'お']);
});

test('an index that follows changes, even while it is being built, equals a new one', () => {
  const step = fc.record({ word: fc.nat(1300), layer: fc.nat(1), deletes: fc.boolean(), work: fc.nat(2) });
  const sorting = { column: 'translation', descending: false } as const;
  fc.assert(
    fc.property(fc.array(step, { minLength: 20, maxLength: 60 }), (steps) => {
      const { lexicon, index, find } = indexOf(Array.from({ length: 600 }, (_, at) => noun(`w${at * 2}`)));
      for (const { word, layer, deletes, work } of steps) {
        for (let turn = 0; turn < work; turn++) index.advance();
        if (word % 23 === 0) find('', {}, sorting);
        const entry = noun(`w${word}`, 'changed');
        if (deletes) lexicon.delete(entryKey(entry), layer);
        else lexicon.set(entry, layer);
        index.markChanged(entryKey(entry));
      }
      const fresh = finder(new EntryIndex(lexicon, 1));
      expect(find('', {}, sorting)).toEqual(fresh('', {}, sorting));
      for (const query of ['', 'changed', 'w1']) expect(find(query)).toEqual(fresh(query));
      expect(find('', { origin: 'overridden' })).toEqual(fresh('', { origin: 'overridden' }));
    }),
    { seed: 4, numRuns: 25 },
  );
});
