import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runExamples } from '../../engine/examples';
import { engineFor } from '../../engine/node/load-engine';
import { ENTRY_FIELDS, manifestSchema, SENSE_FIELDS } from '../../engine/node/storage/schemas';
import { StoredRuleset } from '../../engine/node/storage/stored-ruleset';
import { testsInForce } from '../../engine/node/storage/suite-files';
import { readRejections } from '../../engine/node/suggestion/rejections';
import { FIELDS } from '../../engine/suites/parse-suite';
import { translateTest } from '../../engine/suites/translate-test';
import { verdictOf } from '../../engine/suites/verdict';
import { DIRECTIONS } from '../../engine/syntax/declarations/direction';
import { REWRITE_STAGES } from '../../engine/syntax/declarations/rewrite';
import { LINE_KEYWORDS, OPERATIONS } from '../../engine/syntax/keywords';
import { DECLARATION_KEYWORDS } from '../../engine/syntax/parse-file';
import { translate } from '../../engine/translate';
import { FILES, FIXTURES, SENTENCES, textsEnding } from './frozen';

/**
 * Every release must open these rulesets and give the recorded results. Add to the fixtures when the
 * language grows. A change to a result that is already recorded needs a new format version.
 */

test.each(Object.keys(SENTENCES))(
  '%s opens without a problem, and gives its recorded results',
  async (name) => {
    const stored = await StoredRuleset.open(join(FIXTURES, name));
    const engine = engineFor(stored);
    expect(stored.layers.filter(({ bundled }) => bundled)).toEqual([]);
    expect(engine.problems).toEqual([]);
    expect(runExamples(engine).filter(({ passed }) => !passed)).toEqual([]);
    const results = {
      sentences: SENTENCES[name].map((source) => {
        const { translation, complete, unknown, rules } = translate(engine, source);
        return { source, translation, complete, unknown, rules: [...rules].sort() };
      }),
      tests: testsInForce(stored.suiteFiles).map((one) => {
        const { translation } = translateTest(engine, one);
        return { source: one.source, translation, verdict: verdictOf(one, translation) };
      }),
      rejected: [...readRejections(stored).values()],
    };
    expect(results).toEqual(JSON.parse(readFileSync(join(FIXTURES, `${name}.results.json`), 'utf8')));
  },
);

const RULES = textsEnding('.rules').join('\n');
const linesOf = (kind: string) =>
  RULES.match(new RegExp(`^${kind}\\b.*\\n(?: .*\\n)*`, 'gm'))?.join('') ?? '';

test.each([
  ['kind of declaration', DECLARATION_KEYWORDS, RULES, '^%(\\s|$)'],
  ['direction', DIRECTIONS, RULES, '^rule \\S+ %$'],
  ['rewrite stage', REWRITE_STAGES, linesOf('rewrite'), '^ +stage +%$'],
  ['rewrite operation', OPERATIONS, linesOf('rewrite'), '^ +%\\b'],
  ...Object.entries(LINE_KEYWORDS).map(([kind, keywords]) => [
    `line of ${kind}`,
    keywords,
    linesOf(kind),
    '^ +%\\b',
  ]),
  ['field of a test', FIELDS, textsEnding('.tests').join('\n'), '^ +%\\b'],
  ['field of ruleset.json', manifestSchema.keyof().options, textsEnding('ruleset.json').join('\n'), '"%":'],
  [
    'field of an entry',
    [...ENTRY_FIELDS, ...SENSE_FIELDS],
    Object.entries(FILES)
      .flatMap(([name, text]) => (name.includes('/dictionary/') ? text : []))
      .join('\n'),
    '"%":',
  ],
])('the fixtures use every %s', (_, names, text, pattern) => {
  expect(names.filter((name) => !new RegExp(pattern.replace('%', name), 'm').test(text))).toEqual([]);
});
