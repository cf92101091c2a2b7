import { expect, test } from 'vitest';
import { formatEntry } from '../../../../engine/node/storage/entries/dictionary-text';
import {
  BLANK_SENSE,
  toEntry,
  toSheet,
  withoutBlankSenses,
} from '../../../../renderer/dictionary/form/sheet';

test('a form gives back every field of an entry, those that it does not show too', () => {
  const line =
    '{"headword":"弾く","reading":"ひく","pos":"verb","conjugation":"godan","spellings":["a, b"],"rank":-1,' +
    '"senses":[{"translation":"play","category":"action","frame":"transitive","features":{"__proto__":"x"},' +
    '"collocates":{"を":["ピアノ"]},"extra":{"id":"s1"}}],"note":"n","examples":[{"source":"s","translation":"t"}],"extra":{"id":"e1"}}';
  expect(formatEntry(toEntry(toSheet(JSON.parse(line))))).toBe(line);
});

test('what was left blank is left out, and a particle given twice keeps all its words', () => {
  const sense = {
    ...BLANK_SENSE,
    translation: ' play ',
    features: [['past', '']] as const,
    collocates: [
      ['を', ['琴', ' ']],
      ['を', [' 笛']],
      ['が', []],
    ] as const,
  };
  const sheet = {
    ...toSheet({ headword: 'ひく ', reading: 'ひく', pos: 'verb', senses: [] }),
    senses: [BLANK_SENSE, sense],
  };
  expect(formatEntry(withoutBlankSenses(toEntry(sheet)))).toBe(
    '{"headword":"ひく","pos":"verb","senses":[{"translation":"play","collocates":{"を":["琴","笛"]}}]}',
  );
});
