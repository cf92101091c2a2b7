import { expect, test } from 'vitest';
import { defineMessages } from '../../../engine/locale/catalogue';
import { counted, listed, sentences } from '../../../engine/locale/phrasing';
import { systemLocale } from '../../../engine/node/system-locale';
import { inJapanese } from '../../set-up/in-japanese';

const messages = defineMessages({
  end: { en: 'the end', ja: '終わり' },
  found: (count) => ({ en: `Found ${counted(count, 'entry', 'entries')}.`, ja: `${count} 件あります。` }),
});

test('a message chooses its language when it is used', () => {
  expect([messages.end, messages.found(1), messages.found(1200)]).toEqual([
    'the end',
    'Found 1 entry.',
    'Found 1,200 entries.',
  ]);
  inJapanese();
  expect([messages.end, messages.found(2)]).toEqual(['終わり', '2 件あります。']);
});

test('lists and sentences are joined as the language joins them', () => {
  const joined = () => [listed(['a', 'b', 'c']), listed(['a', 'b'], 'and'), sentences('A.', '', false, 'B.')];
  expect(joined()).toEqual(['a, b or c', 'a and b', 'A. B.']);
  inJapanese();
  expect(joined()).toEqual(['a、b または c', 'a、b', 'A.B.']);
});

test.each([
  [{ LANG: 'ja_JP.UTF-8' }, 'ja'],
  [{ LANG: 'ja_JP.UTF-8', LC_ALL: 'C' }, 'en'],
  [{ LANG: 'en_GB.UTF-8', LC_MESSAGES: 'ja_JP.eucJP', LC_ALL: '' }, 'ja'],
  [{ LANG: 'ja_JP.UTF-8', TSUGIKI_LOCALE: 'en' }, 'en'],
  [{ LANG: 'jam_JM' }, 'en'],
])('the system %j speaks %s', (environment, locale) => {
  expect(systemLocale(environment)).toBe(locale);
});
