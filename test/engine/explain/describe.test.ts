import { expect, test } from 'vitest';
import { describeExplanation, describeSentence } from '../../../engine/explain/describe';
import { whyNot } from '../../../engine/explain/why-not';
import type { Place } from '../../../engine/text/span';
import { type Engine, translate } from '../../../engine/translate';
import { inJapanese } from '../../set-up/in-japanese';
import { lettersWith } from '../rewriting/engines';
import { engine } from './small-engine';

const where = ({ file, line }: Place) => `${file}:${line}`;

function described(translator: Engine, line: string) {
  return describeSentence(translate(translator, line, { trace: true }).sentences[0], [], where);
}

test('a rewriter lists its steps', () => {
  expect(described(lettersWith('inner: b c => phrase m', 'outer: [a] m => delete'), 'abc')).toEqual([
    '',
    'Rewriting: grammar',
    '  inner (phrase, 0.rules:3): a(a) [b(b) c(c)]',
    '  outer (delete, 0.rules:6): [a(a)] m',
    '  result: m',
  ]);
});

test('the sections, the costs and the losses follow the locale', () => {
  inJapanese();
  const lines = described(engine, 'ポポラが先生を見た');
  expect(lines.filter((line) => /^\S/.test(line))).toEqual(
    expect.arrayContaining([
      '入力木',
      '変換木',
      '機能語表と調整',
      '表現木',
      '語順と綴り',
      '正しく訳せなかったもの',
    ]),
  );
  expect(lines).toContain('  「ポポラ」は辞書にありません。');
  expect(lines.join('\n')).toContain('うちこの規則の分: 10 Base 型のパターン');
});

test('an answer is headed by its standing', () => {
  inJapanese();
  const lines = describeExplanation(whyNot(engine, '犬が先生を見る', 'acts')[0], where);
  expect(lines[1]).toMatch(/^acts 一致したが不採用 {2}my:/);
  expect(lines).toContain('    適用した場合: dog see teacher');
});
