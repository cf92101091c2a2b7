import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { toConllu } from '../../../engine/analysis/treebanks/conllu';
import { toTreebank } from '../../../engine/analysis/treebanks/treebank';
import { runExamples } from '../../../engine/examples';
import { whyNot } from '../../../engine/explain/why-not';
import { loadEngine } from '../../../engine/node/load-engine';
import { parse } from '../../../engine/parse';
import { compileRuleset } from '../../../engine/ruleset/compile';
import { parseSuite } from '../../../engine/suites/parse-suite';
import { type Engine, translate } from '../../../engine/translate';

let engine: Engine;
beforeAll(async () => {
  engine = await loadEngine('ja-en');
});

function withRules(text: string): Engine {
  const files = [...engine.ruleset.files.values(), { file: 'own.rules', layer: 99, text }];
  return { ...engine, ruleset: compileRuleset(files, engine.ruleset) };
}

function analysisOf(line: string, corrections: string[] = [], using = engine) {
  const [{ trace, translation }] = translate(using, line, { trace: true, corrections }).sentences;
  if (!trace?.analysis) throw new Error('No trace.');
  return { ...trace.analysis, translation, input: trace.input };
}

test('every rule of the analysis has an example, and it passes', () => {
  const { analysis, rewriting } = engine.ruleset;
  const own = [...analysis.declarations, ...rewriting.declarations].filter(({ place }) =>
    /^languages\/ja\/(clauses|dependencies)/.test(place.file),
  );
  expect(own.filter(({ examples }) => examples.length === 0)).toEqual([]);
  const files = new Set(own.map(({ place }) => place.file));
  expect([...files].flatMap((file) => runExamples(engine, file)).filter(({ passed }) => !passed)).toEqual([]);
});

test('an example that expects another head names the head that was found', () => {
  const own = withRules(
    'dependency d\n  from <+が>\n  to <root>\n  weight 1\n  example 猫が魚を食べた。 => 猫が -> 魚を',
  );
  expect(runExamples(own, 'own.rules')).toMatchObject([{ actual: '猫が -> 食べた', passed: false }]);
});

test('the transfer cost overrules the weights where no pattern takes a phrase', () => {
  const own = withRules('dependency d\n  from <+が>\n  to <next>\n  weight 9');
  const { attachments, translation } = analysisOf('猫が魚を食べた。', [], own);
  expect(translation).toMatch(/^The cat ate/);
  expect(attachments[0].decidedBy).toBe('transfer');
});

test('a noun stays a noun where no phrase waits for a predicate', () => {
  for (const line of ['私の場合、猫が来る。', '昨日の会議の後、寝た。'])
    expect(analysisOf(line).restored).toEqual([]);
});

test('a condition stands over a relative clause', () => {
  const { segments } = analysisOf('鐘が鳴る場合、屋根にいる鳥が飛ぶ。');
  expect(segments.map(({ symbol, head }) => [symbol, head])).toEqual([
    ['CONDITION', 2],
    ['EMBEDDED', 2],
    ['MAIN', -1],
  ]);
});

test('an ending and a subject pass along a chain of clauses', () => {
  const { restored } = analysisOf('姉は詩を書き、歌を歌い、絵を描かなければならない。');
  expect(restored.map(({ text }) => text).sort()).toEqual([
    'なければならない',
    'なければならない',
    '姉は',
    '姉は',
  ]);
});

test.each(['姉は詩を書いて、歌を歌わなければならない。', '姉は詩を書いて、歌を歌わない。'])(
  '%s offers the other scope, which offers the first again',
  (line) => {
    const first = analysisOf(line);
    const other = first.readings.find(({ correction }) => / [+-] な/.test(correction));
    const second = analysisOf(line, [other?.correction ?? '']);
    expect(second.translation).toBe(other?.translation);
    expect(second.readings.map(({ translation }) => translation)).toContain(first.translation);
  },
);

test.each(['printf("%d\\n", x);', '*.txt', 'foo[0]', '"$?"', '`make all`', 'C:\\a\\b.txt', 'PARAM=NEW'])(
  '%s comes through untouched',
  (code) => expect(translate(engine, `姉は ${code} を消した。`).translation).toContain(` ${code}`),
);

test('a correction finds a repeated word by its number, and overrules a hard rule', () => {
  const own = withRules('dependency d\n  from <+の>\n  to <next>\n  always');
  const { input, corrected } = analysisOf(
    '猫の猫の猫の皿だ。',
    ['猫の@2 -> 皿', '犬 -> 皿', '皿 -> 猫の'],
    own,
  );
  expect(input.bunsetsu.map(({ head }) => head)).toEqual([1, 3, 3, 4, -1]);
  expect(corrected).toEqual(['猫の@2 -> 皿']);
});

test('a suite names a correction that is miswritten or stale', () => {
  const { problems } = parseSuite('a', '猫が来た\n  analysis 猫が\n  analysis 犬が -> 来た\n');
  expect(problems.map(({ code }) => code)).toEqual(['bad-correction', 'stale-correction']);
});

test('why-not answers for dependency and share rules', () => {
  const message = (line: string, name: string) => whyNot(engine, line, name)[0].findings[0].message;
  expect(message('姉しか詩を書かない。', 'only-goes-to-negative')).toMatch(
    /spoke for 書かない as the head of 姉しか/,
  );
  expect(message('姉しか詩を書く。', 'only-goes-to-negative')).toMatch(/none of its possible heads/);
  expect(message('姉は詩を書き、寝る。', 'duty-over-both')).toMatch(/neither has a なければならない/);
});

test('an ending that could never be shared is a mistake', () => {
  const { problems } = withRules('share question\n  ending か\n  from <link=て>\n  weight 1').ruleset;
  expect(problems).toMatchObject([{ code: 'not-an-auxiliary', place: { line: 2, column: 10 } }]);
});

test('parse runs the rules before analysis, and keeps the text as it was typed', () => {
  const own = withRules('rewrite r\n  stage before-analysis\n  match "にゃんこ"\n  replace "猫"');
  expect(toTreebank('にゃんこが来た', parse(own, 'にゃんこが来た')).bunsetsu).toEqual([
    { text: 'にゃんこが', head: 1 },
    { text: '来た', head: -1 },
  ]);
});

test('any sentence and corrections give a tree that joins up, with or without a trace, and valid CoNLL-U', () => {
  const parts = [
    '値が',
    'NEW',
    'の場合',
    '、',
    '表を',
    '印刷',
    '後',
    'の',
    '書き',
    '書いて',
    'できる',
    'だ',
    '寒さ',
    'は',
    '(',
    ')',
    ' ',
    '😀',
    'ﾊﾟﾝ',
    '。',
    '「',
    '"',
  ];
  const part = fc.constantFrom(...parts);
  const line = fc.array(part, { minLength: 1, maxLength: 10 }).map((all) => all.join(''));
  const correction = fc
    .tuple(part, fc.constantFrom('->', '|', '~', '+', '-'), part)
    .map((all) => all.join(' '));
  const property = fc.property(line, fc.array(correction, { maxLength: 6 }), (text, corrections) => {
    fc.pre(text.trim() !== '');
    const traced = translate(engine, text, { trace: true, corrections });
    const plain = translate(engine, text, { corrections });
    expect([plain.translation, plain.rules]).toEqual([traced.translation, traced.rules]);
    expect(
      traced.sentences.flatMap(({ trace }) => trace?.input.bunsetsu.map((one) => one.text)).join(''),
    ).toBe(text);
    const blocks = toConllu('1', text, parse(engine, text)).join('\n').trim().split('\n\n');
    const sentences = blocks.map((block) =>
      block
        .split('\n')
        .slice(2)
        .map((row) => row.split('\t')),
    );
    for (const rows of sentences) {
      expect(rows.every((row) => row.length === 10 && row.every(Boolean) && row[0] !== row[6])).toBe(true);
      expect(rows.filter((row) => row[6] === '0').map((row) => row[7])).toEqual(['root']);
    }
    expect(
      sentences
        .flat()
        .map((row) => row[1])
        .join('')
        .replaceAll(' ', ''),
    ).toBe(text.replaceAll(' ', ''));
  });
  fc.assert(property, { seed: 5, numRuns: 200 });
});
