import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import type { Entry } from '../../../engine/lexicon/entry';
import { entryKey } from '../../../engine/lexicon/entry';
import { loadEngine } from '../../../engine/node/load-engine';
import { compileRuleset, type RuleFile } from '../../../engine/ruleset/compile';
import { outcomeOf } from '../../../engine/suites/outcome';
import { parseSuite } from '../../../engine/suites/parse-suite';
import { compare, effectOf } from '../../../engine/suites/report';
import { SuiteRun } from '../../../engine/suites/suite-run';
import { Trial } from '../../../engine/suites/trial';
import type { Engine } from '../../../engine/translate';
import { generateSentences } from '../../bench/sentences';

const OWN = 99;
const SOURCES = [...generateSentences(14), '猫が魚を食べる。', '犬がポポラを見た。', 'ねこは走らない。'];
const TESTS = parseSuite('a', SOURCES.join('\n')).tests;

const verbRule = (name: string, keyword: string, verb: string) => `rule ${name}
  match Agent<noun>が Theme<noun>を *${keyword}
  build Clause(verb: "${verb}", subject: Agent, object: Theme)
  cost -30
`;
const word = (headword: string, translation: string, more: Partial<Entry> = {}): Entry => ({
  headword,
  pos: 'noun',
  senses: [{ translation }],
  ...more,
});

let base: Engine;
beforeAll(async () => {
  base = await loadEngine('ja-en');
});

function start() {
  const run = new SuiteRun(base);
  run.setTests(TESTS);
  run.work();
  const setFiles = (files: readonly RuleFile[], subject = '') =>
    run.setEngine({ ...base, ruleset: compileRuleset(files, run.engine.ruleset) }, { entries: [], subject });
  const write = (text: string, subject = '') =>
    setFiles([...base.ruleset.files.values(), { file: 'own', layer: OWN, text }], subject);
  const setEntry = (entry: Entry, isPresent = true) => {
    if (isPresent) base.lexicon.set(entry, OWN);
    else base.lexicon.delete(entryKey(entry), OWN);
    run.setEngine(run.engine, { entries: [entryKey(entry)], subject: entry.headword });
  };
  const changed = (baseline: 'edit' | 'accepted') =>
    effectOf(compare(run.records, (one) => one.before(baseline))).different;
  return { run, setFiles, write, setEntry, changed };
}

test('only the sentences that looked at a rule or a word are translated again', () => {
  const { run, write, setEntry } = start();
  const cost = (edit: () => void) => {
    const before = run.translated;
    edit();
    run.work();
    return run.translated - before;
  };
  expect(cost(() => write(verbRule('eating', '食べる', 'devour')))).toBe(1);
  expect(
    cost(() => write(`# A comment\n\n${verbRule('eating', '食べる', 'devour')}  example 猫 => cat\n`)),
  ).toBe(0);
  expect(cost(() => setEntry(word('ポポラ', 'popola')))).toBe(1);
  expect(cost(() => setEntry(word('ポポラ', 'popola'), false))).toBe(1);
  expect(cost(() => write('category gadget\n'))).toBe(TESTS.length);
  expect(cost(() => write(`category gadget\n${verbRule('eating', '食べる', 'devour')}`))).toBe(1);
});

test('a class or a transformation runs again only the sentences that could use it', () => {
  const { run, write } = start();
  const sources = ['猫が魚を食べる。', '魚が猫に食べられた。', '猫も走る。', '赤い魚を見た。'];
  run.setTests(parseSuite('a', sources.join('\n')).tests);
  const runAgain = (text: string) => {
    write('');
    run.work();
    const before = run.records.map(({ outcome }) => outcome);
    write(text);
    run.work();
    return sources.filter((_, at) => run.records[at].outcome !== before[at]);
  };
  expect(runAgain('transformation passive\n  voice れる => 受身\n  cost 50\n')).toEqual([sources[1]]);
  expect(runAgain('transformation too\n  particle が => も\n')).toEqual([sources[2]]);
  expect(runAgain('extend AdjectivePhrase\n  order: "so"\n')).toEqual([sources[3]]);
  expect(run.records[3].outcome?.output).toMatch(/ so fish/);
  expect(runAgain('extend Clause\n  order when negative: "no"\n')).toEqual(sources);
});

test('changes with one subject are one edit, and an edit before the first run still shows', () => {
  const { run, write, changed } = start();
  for (const verb of ['d', 'devour']) {
    write(verbRule('eating', '食べる', verb), 'first');
    run.work();
  }
  expect(run.records.at(-3)?.beforeEdit).toMatch(/eats/);
  write(
    `${verbRule('eating', '食べる', 'devour')}${verbRule('a', '買う', 'buy')}ending ない for Clause => nothing`,
    'second',
  );
  run.work();
  expect(changed('accepted')).toBe(changed('edit') + 1);

  const late = new SuiteRun(base);
  late.setTests(TESTS);
  late.setEngine(run.engine, { entries: [], subject: '' });
  late.work();
  expect(late.records.map(({ first }) => first)).toEqual(run.records.map(({ first }) => first));
});

test('a trial measures entries and leaves the dictionary as it was', () => {
  const { run } = start();
  const trial = new Trial(run, OWN, { put: [word('ポポラ', 'popola')] });
  expect(trial.pending).toBe(1);
  trial.work();
  expect(trial.result(5)).toMatchObject({
    different: 1,
    changes: [{ after: expect.stringContaining('popola') }],
  });
  expect(base.lexicon.lookup('ポポラ')).toEqual([]);
});

const OWN_DECLARATIONS = [
  verbRule('eating', '食べる', 'devour'),
  verbRule('dining', '食べる', 'dine'),
  verbRule('seeing', '見る|買う', 'spot'),
  verbRule('transitive', 'Verb<verb frame=transitive>', 'handle').replace('"handle"', 'Verb'),
  verbRule('broken', '見る', 'spot').replace('subject', 'subjet'),
  'ending た for Clause => nothing\n',
  'adjust deny for Clause\n  when verb == "run" => negative = no\n',
  'transformation topic-subject\n  particle が => も\n',
  'transformation silent\n  omit が|を\n  cost -9\n',
  'transformation wronged\n  voice れる => 迷惑\n  cost -20\n',
  'extend AdjectivePhrase\n  order: "so"\n',
  'extend NounPhrase\n  odd: flag\n  order when odd: "odd"\n',
  'adjust oddly for NounPhrase\n  when <animate> => odd = yes\n',
  'class Adverbial\n  word: text\n  order: word word\n',
  'words verb: past\n  see seed\n',
];
const ENTRIES = [
  word('ポポラ', 'popola'),
  word('犬がポポラ', 'dogpola'),
  word('ねこは', 'cathood'),
  word('猫', 'puss', { reading: 'ねこ' }),
  word('猫', '', { reading: 'ねこ', hidden: true }),
  word('寝子', 'sleeper', { reading: 'ねこ', rank: -5 }),
  word('狗', 'hound', { spellings: ['犬'] }),
  word('魚を食べる', 'dine', { pos: 'verb', conjugation: 'ichidan' }),
];

test('after any edits, interrupted anywhere, the results equal a run from scratch', {
  timeout: 240_000,
}, () => {
  const { run, setFiles, setEntry } = start();
  const original = new Map(base.ruleset.files);
  const ruleFiles = [...original.values()].filter(({ text }) =>
    /^(rule|ending|adjust|transformation|extend) /m.test(text),
  );
  const files = new Map<string, RuleFile>(original);
  const put = (file: RuleFile) => setFiles([...files.set(file.file, file).values()], file.file);
  const blocks = (file: RuleFile, change: (blocks: string[]) => string[]) =>
    put({ ...file, text: change(file.text.split('\n\n')).join('\n\n') });
  const anyFile = fc
    .constantFrom(...ruleFiles.map(({ file }) => file))
    .map((file) => original.get(file) as RuleFile);
  const edit = fc.oneof(
    fc
      .shuffledSubarray(OWN_DECLARATIONS, { maxLength: 5 })
      .map((own) => () => put({ file: 'own', layer: OWN, text: own.join('\n') })),
    fc.tuple(anyFile, fc.nat(2)).map(
      ([file, n]) =>
        () =>
          blocks(file, (all) => all.filter((_, at) => at % 3 !== n)),
    ),
    anyFile.map((file) => () => blocks(file, (all) => all.reverse())),
    fc.tuple(fc.constantFrom(...ENTRIES), fc.boolean()).map(
      ([entry, isPresent]) =>
        () =>
          setEntry(entry, isPresent),
    ),
  );
  const property = fc.property(
    fc.array(fc.tuple(edit, fc.nat(4)), { minLength: 1, maxLength: 3 }),
    (edits) => {
      for (const [apply, worked] of edits) {
        apply();
        let left = worked;
        if (left > 0) run.work(() => --left > 0);
      }
      run.work();
      const scratch = { ...base, ruleset: run.engine.ruleset };
      expect(run.records.map(({ outcome }) => outcome)).toEqual(TESTS.map((one) => outcomeOf(scratch, one)));
    },
  );
  fc.assert(property, { seed: 3, numRuns: 40, endOnFailure: true });
  const recompiled = { ...base, ruleset: compileRuleset([...files.values()]) };
  expect(run.records.map(({ outcome }) => outcome)).toEqual(TESTS.map((one) => outcomeOf(recompiled, one)));
});
