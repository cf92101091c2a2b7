import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { runExamples } from '../../../engine/examples';
import { loadEngine } from '../../../engine/node/load-engine';
import { formatDictionary } from '../../../engine/node/storage/entries/dictionary-text';
import { translate } from '../../../engine/translate';
import { smallPair } from '../node/small-pair';

const rule = (name: string, stage: string, pattern: string, text: string) =>
  `rewrite ${name}\n  stage ${stage}\n  match ${pattern}\n  replace "${text}"\n`;

async function transferWith(rules: string) {
  const senses = [{ translation: 'cat' }, { translation: 'wheelbarrow' }];
  const dictionary = formatDictionary([{ headword: '猫', reading: 'ねこ', pos: 'noun', senses }]);
  const engine = await loadEngine(
    join(smallPair({ 'mine/my.rules': rules, 'mine/dictionary/words.json': dictionary }), 'mine'),
  );
  expect(engine.problems).toEqual([]);
  return engine;
}

describe('rewriting around tree transfer', () => {
  const RULES = `${rule('pet-name', 'before-analysis', '"ニャンコ"', '猫')}  example ニャンコが走る => the cat is running
${rule('progressive', 'after-generation', '"runs"', 'is running')}`;

  it('runs before analysis and after generation, with or without the trace', async () => {
    const engine = await transferWith(RULES);
    for (const trace of [false, true]) {
      const { source, translation, rules } = translate(engine, 'ﾆｬﾝｺが走る', { trace });
      expect([source, translation, rules[0], rules.at(-1)]).toEqual([
        'ﾆｬﾝｺが走る',
        'the cat is running',
        'pet-name',
        'progressive',
      ]);
    }
    expect(runExamples(engine, 'mine/my.rules')).toMatchObject([{ rule: 'pet-name', passed: true }]);
  });

  it('keeps spans in the line as typed and in the output as written', async () => {
    const line = '犬が走る。ニャンコが走る。';
    const { sentences } = translate(await transferWith(RULES), line, { trace: true });
    const { trace, translation, rewriting } = sentences[1];
    expect(trace?.input.bunsetsu.map(({ span }) => line.slice(span.start, span.end))).toEqual([
      'ニャンコが',
      '走る。',
    ]);
    expect(trace?.output.map(({ span }) => translation.slice(span.start, span.end))).toEqual([
      'the',
      'cat',
      'is running',
    ]);
    expect(rewriting?.flatMap(({ steps }) => steps.map(({ rule }) => rule.name))).toEqual([
      'pet-name',
      'progressive',
    ]);
  });

  it('settles a homonym that stands after rewritten text', async () => {
    const engine = await transferWith(RULES);
    const line = 'ニャンコが走る。ニャンコが走る。';
    const [{ span, senses }] = translate(engine, line, { trace: true }).sentences[1].homonyms ?? [];
    const choices = [{ start: span.start, entry: senses[1].entry, sense: 1 }];
    expect(translate(engine, line, { choices }).translation).toBe(
      'the cat is running the wheelbarrow is running',
    );
  });

  it('matches whole Latin words, and keeps the capital of a sentence', async () => {
    const rules = `spelling\n  space " "\n  capitalise\n${rule('a', 'after-generation', '"the"', 'a')}${rule('part', 'after-generation', '"run"', 'walk')}`;
    expect(translate(await transferWith(rules), '猫が走る').translation).toBe('A cat runs');
  });

  it('refuses a line on which the rules loop, and no other', async () => {
    const engine = await transferWith(rule('longer', 'before-analysis', '"サーバ"', 'サーバー'));
    expect(translate(engine, 'サーバが走る')).toMatchObject({
      translation: 'サーバが走る',
      refusal: expect.stringContaining('longer → longer'),
    });
    expect(translate(engine, '猫が走る').translation).toBe('the cat runs');
  });
});
