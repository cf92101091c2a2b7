import { expect, test } from 'vitest';
import { isFormOf, sourceForms } from '../../../engine/dictionary/source-forms';
import { conjugated, SCHEMA } from './words';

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
