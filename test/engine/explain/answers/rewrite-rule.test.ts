import { expect, it } from 'vitest';
import { whyNot } from '../../../../engine/explain/why-not';
import { inJapanese } from '../../../set-up/in-japanese';
import { lettersWith } from '../../rewriting/engines';

function answer(rules: string[]) {
  return whyNot(lettersWith(...rules), 'abc', 'r')[0].findings[0];
}

it.each([
  [['r: d => delete'], 'Nothing in the sentence matches d.'],
  [['r: a b d|e => delete'], 'It came nearest at a(a) b(b): next it needs d|e, but found c(c).'],
  [['r: a [b] => choose'], 'Its pattern fits a(a) b(b), but there is nothing there for it to change.'],
  [['r: c a => delete'], 'It came nearest at c(c): next it needs a, but found the end.'],
  [
    ['r: a => delete', 'o: a b => phrase m'],
    'It matched a(a), but "o" matched more symbols from the same place (2 against 1).',
  ],
  [
    ['o: a => phrase m', 'r: a => delete'],
    'It matched a(a), but "o" matched as many symbols, and comes first.',
  ],
  [
    ['r: b c => delete', 'o: a b => phrase m'],
    'It matched b(b) c(c), but "o" matched further left, and rewrote part of it first.',
  ],
  [['r: b => delete', 'o: a b [c] => skip'], 'It matched b(b), but "o" skipped over it.'],
])('says why a rule did not fire: %j', (rules, reason) => {
  expect(answer(rules).message).toBe(reason);
});

it('says where a rule fired', () => {
  expect(answer(['inner: b c => phrase m', 'r: [a] m => delete'])).toEqual({
    standing: 'fired',
    message: 'It fired on a(a) m.',
  });
});

it('points to the rule that won, in Japanese too', () => {
  inJapanese();
  expect(answer(['o: a => phrase m', 'r: a => delete'])).toMatchObject({
    standing: 'lost',
    message: '「a(a)」に一致しましたが、同じ長さで一致する「o」のほうが先にあります。',
    place: { line: 3 },
  });
});
