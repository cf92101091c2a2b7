import { expect, test } from 'vitest';
import { alternativesOf } from '../../../engine/explain/alternatives';
import { translate } from '../../../engine/translate';
import { engine } from './small-engine';

test('alternatives come cheapest first, each with its cause', () => {
  const tree = translate(engine, '犬が先生を見る', { trace: true }).sentences[0].trace?.input;
  const ranked = tree && alternativesOf({ ruleset: engine.ruleset, tree });
  expect(
    ranked?.map(({ margin, translation, because }) => [margin, translation, because?.description]),
  ).toEqual([
    [0, 'dog meet teacher', undefined],
    [6, 'dog meet doctor', '先生 as "doctor"'],
    [11, 'dog see teacher', 'acts on 見る'],
    [11, 'teacher see dog', 'twin on 見る'],
  ]);
});
