import { expect, test } from 'vitest';
import { citedTranslations, flawsOf } from '../../../engine/dictionary/flaws';
import { conjugated, SCHEMA } from './words';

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

test('a cited verb is given its lemma', () => {
  expect(citedTranslations(SCHEMA, conjugated('泳ぐ', '', 'godan', '(to) swim'))).toEqual([
    { code: 'cited-translation', name: 'swim' },
  ]);
});
