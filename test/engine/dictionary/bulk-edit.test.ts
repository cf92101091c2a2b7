import { expect, test } from 'vitest';
import { edited } from '../../../engine/dictionary/bulk-edit';
import { noun } from '../node/storage/stored';

test('a bulk edit takes its text as text', () => {
  const priced = edited(noun('値', 'a.b'), { kind: 'replace', text: '.', value: '$&' });
  const odd = edited(priced, { kind: 'feature', name: '__proto__', value: 'x', senses: 'all' });
  expect(JSON.stringify(odd.senses)).toBe('[{"translation":"a$&b","features":{"__proto__":"x"}}]');
});
