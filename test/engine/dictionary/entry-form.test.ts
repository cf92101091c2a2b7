import { expect, test } from 'vitest';
import { edited } from '../../../engine/dictionary/bulk-edit';
import { featureOffers } from '../../../engine/dictionary/features';
import { flawsOf } from '../../../engine/dictionary/flaws';
import { GUESSABLE, withGuesses } from '../../../engine/dictionary/guessing/guess-entry';
import { isFormOf, sourceForms } from '../../../engine/dictionary/source-forms';
import { targetForms } from '../../../engine/dictionary/target-forms';
import { Lexicon } from '../../../engine/lexicon/lexicon';
import { loadTokenizer } from '../../../engine/node/tokenizer';
import { noun } from '../node/storage/stored';
import { conjugated, RULESET, SCHEMA } from './words';

test.each([
  ['泳ぐ', 'godan', '泳ぎます 泳がない 泳いだ 泳いで 泳げば 泳ごう 泳がれる 泳がせる'],
  ['行く', 'godan', '行きます 行かない 行った 行って 行けば 行こう 行かれる 行かせる'],
  ['なさる', 'godan', 'なさいます なさらない なさった なさって なされば なさろう なさられる なさらせる'],
  ['見る', 'ichidan', '見ます 見ない 見た 見て 見れば 見よう 見られる 見させる'],
  ['愛する', 'suru', '愛します 愛しない 愛した 愛して 愛すれば 愛しよう 愛される 愛させる'],
  ['くる', 'kuru', 'きます こない きた きて くれば こよう こられる こさせる'],
  ['いい', 'i', 'よくない よかった よくて よければ よく'],
  ['静か', 'na', '静かな 静かです 静かではない 静かだった 静かで 静かに'],
] as const)('%s is conjugated, and found again from each form', (headword, conjugation, wanted) => {
  const forms = sourceForms(SCHEMA.conjugations, conjugated(headword, '', conjugation)).map(
    ({ text }) => text,
  );
  expect(forms.join(' ')).toBe(wanted);
  expect(forms.filter((form) => !isFormOf(SCHEMA.conjugations, form, headword, conjugation))).toEqual([]);
});

test('the negative of ある is ない', () => {
  expect(sourceForms(SCHEMA.conjugations, conjugated('興味がある', '', 'godan'))[1].text).toBe('興味がない');
});

test('a translation is inflected by the tables, and a feature overrides them', () => {
  const forms = (translation: string, features?: Record<string, string>) =>
    targetForms(SCHEMA, 'verb', { translation, features }).map(({ text }) => text);
  expect([forms('eat up'), forms('study'), forms('dive', { past: 'dove' })]).toEqual([
    ['ate up', 'eaten up'],
    ['studied'],
    ['dove'],
  ]);
});

test.each([
  ['泳ぎ回る', 'およぎまわる verb godan transitive'],
  ['油を売る', 'あぶらをうる verb godan intransitive'],
  ['ググる', ' verb godan transitive'],
  ['眩しい', 'まぶしい adjective i '],
  ['電子辞書', 'でんしじしょ noun  '],
  ['𩸽', ' noun  '],
])('the form guesses what %s is', (headword, wanted) => {
  const { reading, pos, conjugation, senses } = withGuesses(noun(headword), GUESSABLE, {
    lexicon: new Lexicon(),
    layer: 0,
    categories: new Set(),
    frames: new Set(SCHEMA.frames.keys()),
    tokenize: loadTokenizer(),
  });
  expect([reading, pos, conjugation, senses[0].frame].join(' ')).toBe(wanted);
});

test('features are offered from entries first, then from forms, fields and patterns', () => {
  const mass = { ...noun('水'), senses: [{ translation: 'water', features: { mass: 'yes' } }] };
  expect(RULESET.problems).toEqual([]);
  expect(featureOffers(RULESET, [[mass]], 'noun').map(({ name, values }) => `${name}:${values}`)).toEqual([
    'mass:yes',
    'plural:',
    'number:singular,plural',
    'at:on',
    'relation:',
  ]);
});

test('flaws are named', () => {
  const entry = {
    ...conjugated('泳ぐ', '泳ぐ', 'ichidan'),
    senses: [{ translation: 'swim', frame: 'motion' }],
  };
  expect(flawsOf(SCHEMA, entry)).toEqual([
    { code: 'wrong-conjugation' },
    { code: 'reading-not-kana' },
    { code: 'unknown-frame', name: 'motion' },
  ]);
});

test('a bulk edit takes its text as text', () => {
  const priced = edited(noun('値', 'a.b'), { kind: 'replace', text: '.', value: '$&' });
  const odd = edited(priced, { kind: 'feature', name: '__proto__', value: 'x', senses: 'all' });
  expect(JSON.stringify(odd.senses)).toBe('[{"translation":"a$&b","features":{"__proto__":"x"}}]');
});
