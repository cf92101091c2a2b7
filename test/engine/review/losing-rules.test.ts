import fc from 'fast-check';
import { expect, test } from 'vitest';
import { losingRules } from '../../../engine/review/losing-rules';
import { compile, run } from '../small-grammar';

const rule = (name, match, cost) =>
  `rule ${name}\n  match ${match}\n  build Clause(verb: "${name}", subject: A)\n  cost ${cost}\n`;
const losers = (rules: string) =>
  [...losingRules(compile(rules))].flatMap((problem) => problem?.message.match(/\w+/)[0] ?? []);

test.each([
  ['A<human>が *踊る', 'A<human|food>が *踊る|追う', 1],
  ['A<human>が *踊る', 'A<animate>が *踊る', 2],
  ['A<human>が *踊る', 'A<thing>が *踊る', 3],
  ['A<noun 猫>が *踊る', 'A<noun>が *踊る', 7],
  ['A<pronoun>が *踊る', 'A<noun>が *<踊る !+た>', Infinity],
  ['A<human +は>が *踊る', 'A<human>が *踊る', 2],
  ['A<food>が *踊る', 'A<!animate>が *踊る', 6],
  ['A<noun>に *<verb frame=intransitive>', 'A<noun>に *<predicate>', 4],
  ['A<human>が *踊る', 'A<!animate>が *踊る', Infinity],
  ['A<noun>が *<frame=intransitive>', 'A<noun>が *<frame=*>', 1],
  ['A<猫>が *踊る', 'A<noun>が *踊る', Infinity],
  ['A<animate>が *踊る', 'A<human>が *踊る', Infinity],
  ['A<human>が *踊る+た', 'A<human>が *踊る', Infinity],
])('%s loses to %s from a cost of %d more', (narrow, wide, margin) => {
  const at = (cost) => losers(rule('narrow', narrow, cost) + rule('wide', wide, 0)).includes('narrow');
  expect(at(Math.min(margin - 1, 99))).toBe(false);
  if (margin < Infinity) expect(at(margin)).toBe(true);
});

test('a rule that is said never to win fires on no sentence', () => {
  const conditions = (...tests) =>
    fc
      .array(fc.uniqueArray(fc.constantFrom(...tests), { minLength: 1, maxLength: 2 }), { maxLength: 2 })
      .map((groups) => groups.map((group) => group.join('|')).join(' '));
  const noun = conditions('noun', 'animal', 'animate', 'thing', '猫', '!food', '+は');
  const verb = conditions('verb', '踊る', 'frame=intransitive', '+た');
  const wider = fc.constantFrom(
    (text) => text,
    (text) => text.replace(/animal|animate/, '!thing').replace('猫', '!food'),
    (text) => text.replace('animal', 'thing'),
    (text) => text.replace(/\S+ ?/, ''),
    (text) => text.replace(/\S$/, '$&|noun'),
  );
  const sentences = [
    '猫+が+は 踊る+た',
    '猫+が 踊る',
    '姉+が+は 開く',
    '魚+が 踊る+た',
    '犬+が 追う+た',
    '踊る+た',
  ];
  let found = 0;
  fc.assert(
    fc.property(noun, verb, wider, wider, fc.integer({ min: 0, max: 8 }), (a, v, widenA, widenV, cost) => {
      const rules =
        rule('narrow', `A<${a}>が *<${v}>`, cost - 30) +
        rule('wide', `A<${widenA(a)}>が *<${widenV(v)}>`, -30);
      if (!losers(rules).includes('narrow')) return;
      found++;
      for (const sentence of sentences) expect(run(rules, sentence).text).not.toContain('narrow');
    }),
    { seed: 4, numRuns: 200 },
  );
  expect(found).toBeGreaterThan(50);
});
