import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readCorpus } from '../../engine/formats/corpus';
import { FormatError } from '../../engine/formats/encoding';
import { ProblemError } from '../../engine/node/failure';
import { engineFor } from '../../engine/node/load-engine';
import { formatDictionary, parseDictionary } from '../../engine/node/storage/entries/dictionary-text';
import { resolveLayers } from '../../engine/node/storage/layers';
import { StoredRuleset } from '../../engine/node/storage/stored-ruleset';
import type { Problem } from '../../engine/problem';
import { compileRuleset } from '../../engine/ruleset/compile';
import { parseSuite } from '../../engine/suites/parse-suite';
import { translate } from '../../engine/translate';
import { FILES, FIXTURES, SENTENCES } from '../format-1/frozen';
import { scratchFolder, writeFiles } from '../scratch';

/** `FUZZ=20 npx vitest run test/hardening/fuzz` runs twenty times as long. */
const runs = (count: number) => ({
  seed: 1,
  numRuns: count * Number(process.env.FUZZ ?? 1),
  endOnFailure: true,
});

const JUNK = [
  ...'(){}[]<>*+|?,:=."\\/&\t\n 　#!猫A1\0',
  '\ud800',
  '=>',
  '""',
  '-1',
  '1e999',
  'null',
  '__proto__',
  'constructor',
];

/** Cuts, insertions, and swaps of one word for another of the same text, which get past the syntax. */
function damaged(text: string) {
  const words = [...text.matchAll(/[\p{L}\p{N}-]+/gu)];
  const anyOf = <T>(items: T[]) => fc.noBias(fc.nat(items.length - 1)).map((index) => items[index]);
  const piece = fc.oneof(
    anyOf(JUNK),
    anyOf(words).map(([word]) => word),
  );
  const edit = fc.oneof(
    fc.tuple(fc.noBias(fc.nat(text.length)), fc.nat(8), piece),
    fc.tuple(anyOf(words), piece).map(([word, put]) => [word.index, word[0].length, put] as const),
  );
  return fc
    .array(edit, { minLength: 1, maxLength: 4 })
    .map((edits) =>
      edits
        .sort(([a], [b]) => b - a)
        .reduce((all, [at, cut, put]) => all.slice(0, at) + put + all.slice(at + cut), text),
    );
}

function expectLine(text: string, line: number) {
  expect(line).toBeGreaterThanOrEqual(1);
  expect(line).toBeLessThanOrEqual(text.split('\n').length);
}

function expectLocated(text: string, line: number, message: string) {
  expect(message).not.toMatch(/^$|\[object |Cannot read prop|is not a function|call stack/);
  expectLine(text, line);
}

function expectProblemsLocated(text: string, problems: readonly Problem[]) {
  for (const { place, message } of problems) expectLocated(text, place.line, message);
}

test('a damaged suite gives located problems', () => {
  const reads = (text: string) => expectProblemsLocated(text, parseSuite('a.tests', text).problems);
  fc.assert(fc.property(damaged(FILES['pair/tests/clauses.tests']), reads), runs(500));
});

test('a damaged dictionary gives located problems, and entries that can be written and read again', () => {
  const reads = (text: string) => {
    const { entries, problems } = parseDictionary('a.json', text);
    expectProblemsLocated(text, problems);
    expect(parseDictionary('a.json', formatDictionary(entries))).toMatchObject({ entries, problems: [] });
  };
  fc.assert(fc.property(damaged(FILES['base/dictionary/nouns.json']), reads), runs(300));
});

test.each([
  ['TSV', 'Source\tTarget\n猫だ\t"A ""cat""."\n\n犬だ\t"A\ndog."\tnote\n'],
  [
    'TMX',
    `<?xml version="1.0"?>\n<!DOCTYPE tmx SYSTEM "tmx14.dtd">\n<tmx><header srclang="ja"/><body>
<tu><tuv xml:lang="ja"><seg>猫&amp;犬</seg></tuv>\n<tuv xml:lang="en"><seg>A <hi>cat</hi><![CDATA[&]]></seg></tuv></tu>
</body></tmx>\n`,
  ],
])('damaged %s is read, or refused at a line', (_, sound) => {
  const reads = (text: string) => {
    try {
      for (const { line } of readCorpus(text, { source: 'ja', target: 'en' })) expectLine(text, line);
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      expectLocated(text, error.line, error.message);
    }
  };
  fc.assert(fc.property(damaged(sound), reads), runs(500));
});

test('a damaged ruleset.json is read, or refused at a line', () => {
  const folder = scratchFolder({ 'parent/ruleset.json': '{"format":1}' });
  const sound = FILES['base/ruleset.json'].replace('"reverse":', '"extends": ["./parent"],\n"reverse":');
  const reads = (text: string) => {
    writeFiles(folder, { 'ruleset.json': text });
    try {
      expect(resolveLayers(folder).at(-1)?.folder).toBe(folder);
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      expectProblemsLocated(text, [error.problem]);
    }
  };
  const deep = `{"format":1,"extends":${'['.repeat(50_000)}${']'.repeat(50_000)}}`;
  fc.assert(fc.property(damaged(sound), reads), { ...runs(300), examples: [[deep]] });
});

test.each([
  ['pair', 'base/rules/japanese.rules'],
  ['pair', 'base/rules/english.rules'],
  ['pair', 'base/rules/transfer.rules'],
  ['backwards', 'base/rules/japanese.rules'],
  ['backwards', 'base/rules/english.rules'],
  ['backwards', 'base/rules/transfer.rules'],
  ['rewriter', 'rewriter/all.rules'],
])('%s still answers with a damaged %s', async (name, file) => {
  const stored = await StoredRuleset.open(join(FIXTURES, name));
  const engine = engineFor(stored);
  const answers = (text: string, sentences: string[]) => {
    const files = [...stored.ruleFiles.values()].map((one) => (one.file === file ? { ...one, text } : one));
    const ruleset = compileRuleset(files);
    expectProblemsLocated(
      text,
      ruleset.problems.filter(({ place }) => place.file === file),
    );
    for (const source of sentences) {
      const { translation } = translate({ ...engine, ruleset }, source);
      expect(translation).not.toMatch(/undefined|\[object |native code/);
    }
  };
  const some = fc.subarray(SENTENCES[name], { minLength: 3, maxLength: 3 });
  fc.assert(fc.property(damaged(FILES[file]), some, answers), runs(30));
});
