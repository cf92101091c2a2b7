import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { analyse } from '../../../engine/analysis/analyse';
import { toTreebank } from '../../../engine/analysis/treebanks/treebank';
import { LimitError } from '../../../engine/limits';
import { analyserWith, outline } from './analyser';

vi.setConfig({ testTimeout: 120_000 });
const analyser = analyserWith(['猫', '好き adjective na', '風邪をひく verb godan', '見る verb ichidan']);

function expectOneTree(heads: readonly number[]) {
  expect(heads.filter((head) => head < 0)).toHaveLength(1);
  const reachesRoot = (from: number) => {
    let at: number | undefined = from;
    for (let steps = 0; steps <= heads.length && at !== undefined && at >= 0; steps++) at = heads[at];
    return at === -1;
  };
  expect(heads.every((_, index) => reachesRoot(index))).toBe(true);
}

function expectWellFormed(line: string) {
  const trees = analyse(analyser, line);
  const texts = trees.flatMap(({ bunsetsu }) => bunsetsu.map(({ text }) => text));
  expect(texts.join('')).toBe(line.trim() ? line : '');
  for (const tree of trees) {
    expectOneTree(tree.bunsetsu.map(({ head }) => head));
    expectOneTree(toTreebank(line, [tree]).bunsetsu.map(({ head }) => head));
    for (const { span, word, functionWords, head } of tree.bunsetsu) {
      const parts = [word, ...functionWords].map((part) => part.span);
      expect(parts.every(({ start, end }) => span.start <= start && start <= end && end <= span.end)).toBe(
        true,
      );
      expect(functionWords.at(-1)?.name === '文末').toBe(head < 0);
    }
  }
  const units = toTreebank(line, trees).bunsetsu;
  expect(units.map(({ text }) => text).join('')).toBe(line);
}

const FRAGMENTS = [
  ...'猫がはをのとだでな「」()"。、?・…お1一万 \t\0ｶﾞ\u3099😂𩸽a/.',
  ...'見 て いる ない 好き です こと とき 風邪をひい および らしい ください \ud800 \ufeff'.split(' '),
];

test('any text joins up and gives well-formed trees', () => {
  const japanese = fc.array(fc.constantFrom(...FRAGMENTS), { maxLength: 14 }).map((parts) => parts.join(''));
  fc.assert(fc.property(japanese, expectWellFormed), { seed: 1, numRuns: 2000 });
  fc.assert(fc.property(fc.string({ unit: 'binary' }), expectWellFormed), { seed: 2, numRuns: 300 });
});

test.each([
  ['😂😂猫が好きだ', '😂😂+複合 猫+が 好き'],
  ['猫が好きだ😂', '猫+が 好き 😂→好き'],
  ['𩸽𩸽を食べる', '𩸽𩸽+を 食べる'],
  ['猫か\u3099好きた\u3099', '猫+が 好き'],
  ['ﾊﾟﾗﾒﾀを見る．', 'パラメタ+を 見る'],
  ['ＮＥＷを見る', 'NEW+を 見る'],
  ['２０２４年', '2024+複合 年'],
  ['/etc/a.confを見る。3.14を見る。', '/etc/a.conf+を 見る / 3.14+を 見る'],
  ['PARAM=NEWを見る', 'PARAM=NEW+を 見る'],
  [' \t', ''],
])('%s', (line, expected) => expect(outline(analyser, line)).toBe(expected));

test('spans are in the text as it was typed', () => {
  const [tree] = analyse(analyser, 'ﾊﾟﾗﾒﾀを見る');
  expect(tree?.bunsetsu[0]?.word).toMatchObject({ surface: 'パラメタ', span: { start: 0, end: 5 } });
});

test('the limit is on a sentence, not on the line', () => {
  expectWellFormed('猫が'.repeat(1000));
  expect(analyse(analyser, '猫を見る。'.repeat(500))).toHaveLength(500);
  expect(() => analyse(analyser, '猫'.repeat(2001))).toThrow(LimitError);
});
