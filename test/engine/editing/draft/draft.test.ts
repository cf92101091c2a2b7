import { beforeAll, expect, test } from 'vitest';
import { draftRule } from '../../../../engine/editing/draft/draft';
import { newError, withEdits } from '../../../../engine/editing/trial';
import { runExamples } from '../../../../engine/examples';
import { loadEngine } from '../../../../engine/node/load-engine';
import { compileRuleset } from '../../../../engine/ruleset/compile';
import { translate } from '../../../../engine/translate';
import { CLAUSE_RULES } from '../../node/small-pair';

const OWN = { file: 'own.rules', layer: 99, text: '' };
let english: Awaited<ReturnType<typeof loadEngine>>;

beforeAll(async () => {
  const engine = await loadEngine('ja-en');
  english = { ...engine, ruleset: compileRuleset([...engine.ruleset.files.values(), OWN], engine.ruleset) };
});

/** Also checks what every draft promises: no mistakes, and an example that passes. */
function drafted(engine, sentence: string, bunsetsu: number[]) {
  const draft = draftRule(engine, OWN, sentence, bunsetsu);
  const after = { ...engine, ruleset: withEdits(engine.ruleset, [draft.edit]) };
  expect(newError(engine.ruleset, after.ruleset)).toBeUndefined();
  expect(runExamples(after, OWN.file)).toMatchObject([{ rule: draft.name, source: sentence, passed: true }]);
  return { ...draft, text: draft.edit.text, after };
}

test('the selected bunsetsu are named, and the others stay general', () => {
  const { text, after, name } = drafted(english, '姉が帽子を買った。', [1, 2]);
  expect(text).toMatch(/# 帽子: clothing < artefact[\s\S]*<noun>が {2}\w+<noun 帽子>を {2}\*\w+<.*買う>/);
  expect(translate(after, '犬が帽子を買う。').rules).toContain(name);
  expect(translate(after, '姉が靴を買った。').rules).not.toContain(name);
});

test('a modifier and its head make an addition', () => {
  expect(drafted(english, '私の兄が歌う。', [0, 1]).text).toMatch(/私>\*の -> \w+<noun 兄>\n {2}attach/);
});

test.each([
  '姉の犬がとても速く走った。',
  '魚は猫に食べられた。',
  '兄が書いた手紙を読みたい。',
  '雨が降ったら家で休む。',
  'これはＡＢＣです。',
])('every selection in %s gives a rule that fires', (sentence) => {
  const count = translate(english, sentence, { trace: true }).sentences[0].trace.input.bunsetsu.length;
  for (let mask = 1; mask < 2 ** count; mask++) {
    drafted(
      english,
      sentence,
      [...Array(count).keys()].filter((index) => mask & (1 << index)),
    );
  }
});

test('where no rule matches, the draft uses the classes of whatever ruleset is open', () => {
  const analysis = [...english.ruleset.files.values()].filter(({ file }) =>
    /^(languages|derived)\/ja\//.test(file),
  );
  const text = CLAUSE_RULES.replace(/rule happens[\s\S]*runs\n/, '');
  const engine = {
    ...english,
    ruleset: compileRuleset([...analysis, { file: 'pair.rules', layer: 98, text }, OWN]),
  };
  const { text: draft, after } = drafted(engine, '猫が走る', [0, 1]);
  expect(draft).toContain('Clause(verb: Word, subject: Part)');
  expect(translate(after, '猫が走る')).toMatchObject({ translation: 'the cat run', complete: true });
});

test('an empty selection is refused', () => {
  expect(() => draftRule(english, OWN, '猫が歌う。', [7])).toThrow(/Select at least one/);
});
