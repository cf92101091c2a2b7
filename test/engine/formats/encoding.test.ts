import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import {
  decodeText,
  detectEncoding,
  encodingNamed,
  possibleEncodings,
} from '../../../engine/formats/encoding';

const JAPANESE = '見出し語,訳語\n接ぎ木,graft\n果樹園,orchard\n剪定する,prune\n';

test.each([
  ['shift_jis', JAPANESE],
  ['euc-jp', JAPANESE],
  ['shift_jis', '猫\tcat\n'],
  ['euc-jp', '犬\tcat\n'],
  ['euc-jp', '鰆,mackerel\n鰈,flounder\n鮑,abalone\n鱧,conger\n鰊,herring\n蜆,clam\n鮨,sushi\n'],
  ['shift_jis', 'ﾊﾟﾗﾒﾀ,parameter\nﾄﾞﾛｰﾝ,drone\n'],
  ['gbk', '接ぎ木,嫁接\n果樹園,果园\n'],
  ['gbk', 'りんごを育てています。\t我在种苹果。\nこれはさくらの枝です。\t这是樱花的枝条。\n'],
  ['gbk', '学校,学校\n先生,老师\n自由,自由\n中国,中国\n音,声音\n姉,姐姐\n指,手指\n'],
  ['big5', '果樹,果樹\n新聞,報紙\n手紙,信\n先生,老師\n'],
  ['big5hkscs', 'りんご,蘋果\nテレビ,電視\n'],
  ['euc-kr', 'りんご,사과\n果樹園,과수원\n'],
])('%s is told from %j', (encoding, text) => {
  const bytes = iconv.encode(text, encoding);
  expect([detectEncoding(bytes), decodeText(bytes)]).toEqual([encoding.replace('hkscs', ''), text]);
});

test('a few words that fit two encodings are in doubt only beside the language of the other', () => {
  const bytes = iconv.encode('接ぐ,嫁接\n', 'gbk');
  expect(possibleEncodings(bytes, 'zh').slice(0, 2)).toEqual(['euc-jp', 'gbk']);
  expect(possibleEncodings(bytes, 'en')).toEqual(['euc-jp']);
  expect(possibleEncodings(iconv.encode(JAPANESE, 'shift_jis'), 'zh')).toEqual(['shift_jis']);
});

test('a Western code page is refused at its line', () => {
  const bytes = iconv.encode('tea\ncafé au lait, crème brûlée\n', 'windows-1252');
  expect(() => decodeText(bytes)).toThrow(expect.objectContaining({ line: 2 }));
});

test.each([
  ['SJIS', 'shift_jis'],
  ['cp932', 'shift_jis'],
  ['UTF8', 'utf-8'],
  ['GB2312', 'gbk'],
  ['gb18030', 'gbk'],
  ['Big5', 'big5'],
  ['latin1', undefined],
  ['nonsense', undefined],
])('the name %s is taken for %s', (name, encoding) => {
  expect(encodingNamed(name)).toBe(encoding);
});
