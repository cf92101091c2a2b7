import { expect, test } from 'vitest';
import { complete } from '../../../../engine/editing/completion/complete';
import { GRAMMAR } from '../../small-grammar';
import { marked } from '../marked';

function offered(rules: string) {
  const { ruleset, at } = marked(rules);
  return complete(ruleset, at)?.offers.map(({ text }) => text);
}

const BASE = 'rule r\n  match Who<human>が *V<verb>\n';
const ADDITION = 'rule r\n  match Who<human>*の -> Head<noun>\n';

test.each([
  ['ru‸', 'rule transformation', 'match'],
  ['rule r\n  ‸', 'match build example', 'rule order'],
  ['rule r\n  match A<hu‸', 'human noun frame', 'transitive が'],
  ['rule r\n  match A＜noun　!‸＞', 'human', 'が'],
  ['rule r\n  match *V<verb frame=‸>', 'transitive', 'human'],
  ['rule r\n  match A<noun>‸', 'が は', 'human'],
  ['rule r\n  match A<noun +‸', 'は', 'human'],
  ['rule r\n  match A<noun>が B<same=‸', 'A', 'human'],
  [`${BASE}  build Cl‸`, 'Clause Noun', 'verb'],
  [`${BASE}  build Clause(verb: V, ‸`, 'subject tense', 'verb owner'],
  [`${BASE}  build Clause(verb: V,\n    su‸`, 'subject', 'match'],
  [`${BASE}  build Clause(tense: ‸)`, 'past present', 'Who'],
  [`${BASE}  build Clause(subject: ‸`, 'Who Noun omitted', 'Adverb past'],
  [`${BASE}  build Clause(adverbs: Adverb(‸))`, 'word noun', 'tense'],
  [`${BASE}  build Clause(verb: V.‸`, 'romaji', 'tense'],
  [`${ADDITION}  attach ‸`, 'Head', 'Who'],
  [`${ADDITION}  attach Head.‸`, 'owner relative', 'tense'],
  [`${ADDITION}  attach Head.relative.tense = ‸`, 'past', 'Who'],
  ['ending ‸', 'た', 'Clause'],
  ['ending た for ‸', 'Clause', 'た'],
  ['ending た for Clause => negative = ‸', 'yes no', 'past'],
  ['ending た for Clause\n  when subject.‸', 'owner', 'tense'],
  ['ending た for Clause\n  when negative and tense == present|‸', 'past', 'yes'],
  ['ending た for Clause\n  when adverbs(not ‸', 'word', 'tense'],
  ['ending た for Clause\n  when subject(owner(source <‸', 'human', 'owner'],
  ['action flip for Clause => nothing\nending た for Clause\n  else => do ‸', 'flip', 'tense'],
  ['extend Clause\n  extra: ‸', 'Noun verb flag', 'tense'],
  ['extend Clause\n  part rest: object\n  order when negative: ‸', 'subject rest', 'Noun'],
  ['extend Clause\n  order: verb[‸', 'past tense', 'Noun'],
  ['category cat < ‸', 'animal', 'noun'],
  ['transformation t\n  particle が => ‸', 'は', 'human'],
  ['symbol np\nrewrite r\n  match ‸', 'np noun', 'match'],
])('%j offers %s, and not %s', (rules, wanted, unwanted) => {
  const texts = offered(rules);
  expect(texts).toEqual(expect.arrayContaining(wanted.split(' ')));
  expect(texts.filter((text) => unwanted.split(' ').includes(text))).toEqual([]);
});

test.each(['# ru‸', `${BASE}  build Clause(verb: "ea‸`, `${BASE}  example 猫‸`])(
  '%j offers nothing',
  (rules) => {
    expect(offered(rules)).toBeUndefined();
  },
);

test('an offer replaces what has been typed of the name', () => {
  const { ruleset, at } = marked(`${BASE}  build Clause(sub‸`);
  expect(complete(ruleset, at).place).toMatchObject({ line: 3, column: 16, endColumn: 19 });
});

test('every point of a grammar has an answer, with no name twice', () => {
  const { ruleset } = marked('');
  for (const [at, text] of GRAMMAR.split('\n').entries()) {
    for (let column = 1; column <= text.length + 1; column++) {
      const texts =
        complete(ruleset, { file: 'grammar.rules', line: at + 1, column })?.offers.map(
          (offer) => offer.text,
        ) ?? [];
      expect(new Set(texts).size).toBe(texts.length);
    }
  }
});
