import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readCorpus } from '../../../engine/formats/corpus';
import { inJapanese } from '../../set-up/in-japanese';
import { FIXTURES, fixture, problemsOf } from './desk';

/** Three English words in a row, outside what is quoted. */
function isEnglish(message: string) {
  return /[a-z]+ [a-z]+ [a-z]+/i.test(message.replace(/「.*?」/g, '')) || !/[ぁ-ん]/.test(message);
}

test('the problems of a table are in Japanese', async () => {
  inJapanese();
  expect(
    await problemsOf(
      '見出し語,品詞,訳語,分類,値段\n台木,名氏,stock\n,名詞,x\n穂木,名詞,scion,plamt,3\n???,名詞,tree\n',
    ),
  ).toEqual([
    '1: 列「値段」は取り込みません。',
    expect.stringMatching(/^2: 「名氏」という品詞はありません。名詞、代名詞、/),
    '3: この行には見出し語がありません。',
    '4: この規則セットに意味分類「plamt」はありません。「plant」の誤りではありませんか。',
    '5: 「???」は文字が「?」に化けています。シートを .xlsx か「CSV UTF-8」で保存してください。',
  ]);
});

test('no damaged file is answered in English', async () => {
  inJapanese();
  const files = [
    '',
    '<html/>',
    'A,B,C\n台木,x,y\n',
    'headword,translation,rank,features,hidden,conjugation\n枝,a,first\n葉,b,,=\n根,c,,,maybe\n幹,d,,,,六段\n花,"e',
    '<lift><entry/><entry a=1/></lift>',
    '<lift>&</lift>',
    Buffer.from('504b030400', 'hex'),
    Buffer.from('d0cf11e0', 'hex'),
    ...FIXTURES.map(fixture).flatMap((bytes) => [
      bytes,
      bytes.subarray(0, -30),
      gzipSync(bytes).subarray(0, -9),
    ]),
  ];
  const problems: string[] = [];
  for (const file of files) problems.push(...(await problemsOf(file)));
  expect(problems.length).toBeGreaterThan(20);
  expect(problems.filter(isEnglish)).toEqual([]);
});

test('a corpus is refused in Japanese', () => {
  inJapanese();
  const read = (text: string) => () => readCorpus(text, { source: 'ja', target: 'en' });
  expect(read('猫\tcat\n犬')).toThrow('この行には参照訳の前のタブがありません。');
  expect(read('<tmx><tu></tmx>')).toThrow(
    'XML の形式が正しくありません。終了タグが開始タグと対応していません。',
  );
});
