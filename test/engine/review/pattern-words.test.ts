import { expect, test } from 'vitest';
import { quickFixes } from '../../../engine/editing/quick-fixes';
import { applyEdits } from '../../../engine/editing/text-edit';
import { engineFor } from '../../../engine/node/load-engine';
import { StoredRuleset } from '../../../engine/node/storage/stored-ruleset';
import { misspeltPatterns } from '../../../engine/review/pattern-words';
import { compileRuleset } from '../../../engine/ruleset/compile';

const OWN = { file: 'own.rules', layer: 99 };
const engine = engineFor(await StoredRuleset.open('ja-en'));

function checked(pattern: string) {
  const text = `rule r\n  match ${pattern}\n  build Clause(verb: "x")\n`;
  const ruleset = compileRuleset([...engine.ruleset.files.values(), { ...OWN, text }], engine.ruleset);
  const found = [...ruleset.problems, ...misspeltPatterns({ ...engine, ruleset, ownLayer: OWN.layer })];
  const problems = found.filter((problem) => problem?.place.file === OWN.file);
  const edits = problems.flatMap((problem) => quickFixes(ruleset, problem)[0]?.edits ?? []);
  return { problems, mended: /match (.*)/.exec(applyEdits(text, edits))[1] };
}

test.each([
  ['匙を *投げる', '匙+を *投げる'],
  ['匙 を *投げる', '匙+を *投げる'],
  ['<noun> が *走る', '<noun>+が *走る'],
  ['*走った', '*走る+た'],
  ['*ない', '*ある+ない'],
  ['*猫がいる', '猫+が  *いる'],
  ['<名詞>が *走る', '<noun>が *走る'],
  ['<noun>には *走る', '<noun>に+は *走る'],
  ['*走る+なかった', '*走る+ない+た'],
  ['*走る+ません', '*走る+ます+ない'],
  ['<human or animal>が *走る', '<human | animal>が *走る'],
])('%s is mended to %s', (typed, meant) => {
  expect(checked(typed).mended).toBe(meant);
  expect(checked(meant).problems).toEqual([]);
});

test.each(['"匙を" *投げる', '<"名詞">が *走る', '名詞+が *走る', '*〇〇', '*ほげらぷす', 'いつも *走る'])(
  '%s is left alone',
  (pattern) => expect(checked(pattern).problems).toEqual([]),
);

test('among alternatives, the message says how the word is cut, and nothing is offered', () => {
  expect(checked('<猫|匙を> *投げる').problems).toMatchObject([
    {
      code: 'not-a-word',
      message:
        'The analysis reads 匙を as 匙+を, so this will not match. Write it so, or add 匙を to the dictionary as one word.',
    },
  ]);
  expect(checked('<猫|匙を> *投げる').mended).toBe('<猫|匙を> *投げる');
});
