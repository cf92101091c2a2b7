import { expect, test } from 'vitest';
import { describeInvalid } from '../../../engine/node/invalid';
import { entryError } from '../../../engine/node/storage/schemas';
import { inJapanese } from '../../set-up/in-japanese';
import { noun } from './storage/stored';

test.each([
  [{ senses: [{}] }, 'senses.0.translation: This is missing.', 'senses.0.translation: 指定がありません。'],
  [{ headword: ' ' }, 'headword: Must not be blank.', 'headword: 空にはできません。'],
  [{ rank: '1' }, 'rank: Must be a number.', 'rank: 数にしてください。'],
  [{ senses: 'cat' }, 'senses: Must be a list in [ ].', 'senses: リスト（[ ] で囲んだもの）にしてください。'],
  [{ notes: '' }, 'There is no field "notes".', '「notes」というフィールドはありません。'],
  [
    { conjugation: 'go' },
    'conjugation: Must be godan, ichidan, suru, kuru, i or na.',
    'conjugation: godan、ichidan、suru、kuru、i または na にしてください。',
  ],
  [
    { extra: JSON.parse('{"__proto__": 1}') },
    'extra.__proto__: This value is not allowed.',
    'extra.__proto__: この値は使えません。',
  ],
])('an entry with %j is refused in plain words', (fields, english, japanese) => {
  const refusal = () => {
    const error = entryError({ ...noun('猫'), ...fields });
    return error && describeInvalid(error);
  };
  expect(refusal()).toBe(english);
  inJapanese();
  expect(refusal()).toBe(japanese);
});
