import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { decodeText } from '../../../engine/formats/encoding';
import { readLines } from '../../../engine/formats/lines';

const LINES = ['Title', '', '灰色の猫がソファで寝ている。', '表を見る', 'end'];

async function linesOf(bytes: Uint8Array, size = bytes.length) {
  async function* chunks() {
    for (let start = 0; start < bytes.length; start += size) yield bytes.subarray(start, start + size);
  }
  const lines: string[] = [];
  for await (const group of readLines(chunks())) lines.push(...group);
  return lines;
}

const FORMS = [
  ['utf-8', false],
  ['utf-8', true],
  ['utf-16le', true],
  ['utf-16be', true],
  ['utf-16le', false],
  ['utf-16be', false],
  ['shift_jis', false],
  ['euc-jp', false],
] as const;

test.each(FORMS)(
  '%s (mark: %s) reads alike with any line ending and any size of chunk',
  async (encoding, addBOM) => {
    const property = fc.asyncProperty(
      fc.constantFrom('\n', '\r\n', '\r'),
      fc.boolean(),
      fc.integer({ min: 1, max: 90 }),
      async (ending, isEnded, size) => {
        const text = LINES.join(ending) + (isEnded ? ending : '');
        const bytes = iconv.encode(text, encoding, { addBOM });
        expect(await linesOf(bytes, size)).toEqual(LINES);
        expect(decodeText(bytes)).toBe(text);
      },
    );
    await fc.assert(property, { seed: 3, numRuns: 60 });
  },
);

test('no input has no lines, and a lone line feed has one', async () => {
  expect([await linesOf(Buffer.from('')), await linesOf(Buffer.from('\n'))]).toEqual([[], ['']]);
});

test('a NUL does not make UTF-8 into UTF-16', async () => {
  expect(await linesOf(Buffer.from('猫\0が走る\na\0\n'))).toEqual(['猫\0が走る', 'a\0']);
  expect(await linesOf(Buffer.from('\0\n猫\n'))).toEqual(['\0', '猫']);
});

test('a damaged byte costs a stream one character, and is located in a file', async () => {
  const bytes = Buffer.concat([Buffer.from('猫が走る\n犬'), Buffer.of(0xff), Buffer.from('も走る\n')]);
  expect(await linesOf(bytes)).toEqual(['猫が走る', '犬\ufffdも走る']);
  expect(() => decodeText(bytes)).toThrow(expect.objectContaining({ line: 2 }));
});
