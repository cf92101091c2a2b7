import { expect, test } from 'vitest';
import { featureOffers } from '../../../engine/dictionary/features';
import { noun } from '../node/storage/stored';
import { RULESET } from './words';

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
