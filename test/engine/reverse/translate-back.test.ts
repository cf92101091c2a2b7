import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { whyNot } from '../../../engine/explain/why-not';
import { alternativesBackwards } from '../../../engine/reverse/explain/alternatives';
import { parseLine } from '../../../engine/reverse/parse-line';
import { translate } from '../../../engine/translate';
import { EN_JA, english, japanese, traceOf, withOwn } from './bundled';

test('en-ja has no mistake', () => {
  expect(EN_JA.problems).toEqual([]);
});

describe('the verb patterns of BIJET', () => {
  test.each([
    ['P1-1', 'SUB PIV', 'It is a hat.', 'それは帽子だ。'],
    ['P1-2', 'SUB PIV', 'The sky is red.', '空は赤い。'],
    ['P1-2', 'SUB', 'She dances.', '彼女は踊る。'],
    ['P1-3', 'SUB DO', 'He wrote this letter.', '彼はこの手紙を書いた。'],
    ['P1-4', 'SUB IO DO', 'She lent him a hat.', '彼女は彼に帽子を貸した。'],
    ['P1-5', 'SUB AC', 'He went to France.', '彼はフランスに行った。'],
    ['P1-6', 'SUB DO PIV', 'I think it strange.', '私はそれを変だと思う。'],
    ['P2-1', 'SUB NC', 'She stopped dancing.', '彼女は踊るのをやめた。'],
    ['P2-2', 'SUB NC', 'She made me dance.', '彼女は私を踊らせた。'],
    ['P2-3', 'SUB NO', 'I think that she dances.', '私は彼女が踊ると思う。'],
    ['P2-4', 'SUB IO NO', 'She told me that he danced.', '彼女は私に彼が踊ると言った。'],
  ])('%s %s: %s', (pattern, functions, source, expected) => {
    expect(japanese(source)).toBe(expected);
    const [top] = traceOf(source).functions;
    expect([top.label, top.pattern, top.children.map(({ label }) => label).join(' ')]).toEqual([
      'P',
      pattern,
      functions,
    ]);
  });

  test('are shown for Japanese too', () => {
    const [top] = traceOf('私は彼にその本を与えた。', { ...EN_JA, reversed: false }).functions;
    expect([top.pattern, ...top.children.map(({ label, word }) => `${label} ${word}`)]).toEqual([
      'P1-4',
      'SUB I',
      'IO he',
      'DO book',
    ]);
  });
});

test.each([
  ['a relative pronoun is dropped', 'The girl who sang danced.', '歌った少女は踊った。'],
  ['an object becomes the subject of a clause', 'She saw me dance.', '彼女は私が踊るのを見た。'],
  ['a noun is an adverb', 'She danced yesterday.', '彼女は昨日踊った。'],
  ['an active verb is a causative', 'This poem disappointed her.', 'この詩は彼女を失望させた。'],
  ['a passive keeps its agent', 'This poem was written by her.', 'この詩は彼女によって書かれた。'],
  ['contractions', "She didn't dance.", '彼女は踊らなかった。'],
  ['curly apostrophes', 'She’s dancing.', '彼女は踊っている。'],
  ['capitals', 'SHE WROTE THIS POEM.', '彼女はこの詩を書いた。'],
  ['small letters', 'she wrote this poem', '彼女はこの詩を書いた。'],
  ['full-width letters', 'Ｓｈｅ ｄａｎｃｅｄ.', '彼女は踊った。'],
  ['a name passes through', 'She saw Zorblat dance.', '彼女はZorblatが踊るのを見た。'],
  ['several sentences', 'She sang. He danced.', '彼女は歌った。彼は踊った。'],
  ['digits that also have a word', 'I have 15 cats.', '私は１５匹の猫を飼っている。'],
  ['a sign after a number', 'It is 5%.', 'それは５パーセントだ。'],
  ['a sign before a number', 'It is $5.', 'それは５ドルだ。'],
  ['a participle before its noun', 'The sleeping cat sang.', '眠っている猫は歌った。'],
  ['a participle after its noun', 'The girl singing a song came.', '歌を歌っている少女は来た。'],
  ['a comparison with a verb', 'He is taller than I am.', '彼は私より背が高い。'],
  ['an experience that is denied', 'I have never been to Kyoto.', '私は京都に行ったことがない。'],
])('%s', (_, source, expected) => {
  expect(translate(EN_JA, source)).toMatchObject({ translation: expected, complete: true });
});

test('an unknown word is inflected back, kept and reported', () => {
  expect(translate(EN_JA, 'She frobnicated this poem.')).toMatchObject({
    translation: expect.stringMatching(/^彼女はこの詩をfrobnicate?した。$/),
    complete: false,
    unknown: ['frobnicated'],
  });
});

test('a sentence with no parse is covered by fragments, and says so', () => {
  const { translation, complete, sentences } = translate(EN_JA, 'She danced ) the ( he wrote this poem.', {
    trace: true,
  });
  expect(translation).toMatch(/彼女.踊った/);
  expect(translation).toContain('この詩を書いた');
  expect([complete, sentences[0].trace?.reverse?.parsed]).toEqual([false, false]);
});

test('the style is a setting', () => {
  expect(japanese("She didn't dance.", { ...EN_JA, style: 'polite' })).toBe('彼女は踊りませんでした。');
  expect(japanese('It is a hat.', withOwn('style polite default'))).toBe('それは帽子です。');
  expect(japanese('Did she dance?', { ...EN_JA, style: 'plain' })).toBe('彼女は踊ったか。');
});

describe('one edit changes both directions', () => {
  test('a word, in all its forms', () => {
    const senses = [{ translation: 'zorp', frame: 'transitive', features: { past: 'zarp' } }];
    const engine = withOwn('', { headword: 'ぞぷる', pos: 'verb', conjugation: 'godan', senses });
    expect(english('彼女は彼をぞぷった。', engine)).toBe('She zarp him.');
    expect(japanese('She zarp him.', engine)).toBe('彼女は彼をぞぷった。');
    expect(japanese('She is zorping him.', engine)).toBe('彼女は彼をぞぷっている。');
  });

  test('but not a sense that is marked one-way', () => {
    const senses = [{ translation: 'hat', category: 'clothing', features: { direction: 'one-way' } }];
    const engine = withOwn('', { headword: 'シャポ', pos: 'noun', senses });
    expect(english('それはシャポだ。', engine)).toBe('It is a hat.');
    expect(japanese('It is a hat.', engine)).toBe('それは帽子だ。');
  });

  test('a rule', () => {
    const engine = withOwn(
      'rule yawning both-ways\n  match Agent<noun>が 顎+を *外す\n  build Clause(verb: "guffaw", subject: Agent)',
    );
    expect(english('彼女は顎を外した。', engine)).toBe('She guffawed.');
    expect(japanese('She guffawed.', engine)).toBe('彼女は顎を外した。');
  });

  test('an order line', () => {
    const engine = withOwn(
      'extend Clause\n  order when verb == "write": subject object verb[tense, subject]',
    );
    expect(english('彼女はこの詩を書いた。', engine)).toBe('She this poem wrote.');
    expect(japanese('She this poem wrote.', engine)).toBe('彼女はこの詩を書いた。');
  });

  test('a conjugation table', () => {
    const table = 'conjugation kansai for godan う\n  is 買う\n  う past-stem\n  う dictionary|conclusive';
    const engine = withOwn(table);
    expect(japanese('She bought this hat.', engine)).toBe('彼女はこの帽子を買うた。');
    expect(english('彼女はこの帽子を買うた。', engine)).toBe('She bought this hat.');
  });
});

test('a rule that only runs backwards leaves the rule of its name in the other direction', () => {
  const engine = withOwn('rule noun backwards\n  match *Noun<noun>\n  build NounPhrase(noun: Noun)');
  expect(english('鳥が飛ぶ。', engine)).toBe(english('鳥が飛ぶ。'));
});

test.each([
  [
    'rule a both-ways\n  match Thing<noun>を *食べる\n  build Clause(verb: "dine")',
    '2:9 the translation keeps nothing of Thing',
  ],
  ['rule a both-ways\n  match *<verb>\n  build Clause(verb: "do")', '2:9 this bunsetsu names no word'],
  [
    'rule a both-ways\n  match *Name<name>\n  build NounPhrase(noun: Name.romaji)',
    '3:31 the dictionary cannot find Name by its romaji',
  ],
  ['rule a both-ways\n  match Thing<noun>の *こと\n  build NounPhrase(Thing)', '1:6 it leaves no sign'],
  [
    'rule a both-ways\n  match *とても -> Head\n  attach Head.negative = yes, do govern',
    '3:34 it runs the action govern',
  ],
  ['ending ね both-ways => nothing', '1:1 no row leaves a sign'],
  ['adjust a for Clause both-ways => negative = yes', '1:1 an adjustment has no source words'],
])('check says why this cannot be reversed: %s', (text, wanted) => {
  const [place, ...words] = wanted.split(' ');
  const found = withOwn(text).ruleset.problems.filter(({ code }) => code === 'irreversible');
  expect(found.map(({ place: { line, column }, message }) => [`${line}:${column}`, message])).toEqual([
    [place, expect.stringContaining(words.join(' '))],
  ]);
});

test.each([
  ['rule a bothways\n  match *猫\n  build NounPhrase(noun: "cat")', 'Did you mean "both-ways"?'],
  ['reading Clause\n  weigh subjet 2', 'Did you mean "subject"?'],
  ['prefer noun\n  cat 猫 cheap', 'is a word, its equivalent and a cost'],
  ['conjugation a\n  "" + a', 'leads back to itself'],
  ['style politte default', 'Did you mean "polite"?'],
  ['writing\n  digits "123"', 'ten'],
  ['writing\n  add ますす <verb>', 'There is no function word "ますす"'],
])('a mistake has its place, and spoils nothing else: %s', (text, message) => {
  const engine = withOwn(text);
  expect(engine.ruleset.problems).toMatchObject([
    { place: { file: 'mine/rules/own.rules' }, message: expect.stringContaining(message) },
  ]);
  expect(japanese('She danced.', engine)).toBe('彼女は踊った。');
});

describe('why not', () => {
  const answer = (line: string, name: string) => whyNot(EN_JA, line, name)[0].findings[0];

  test.each([
    ['She ate this fish.', 'transitive', 'fired', 'It ran backwards on "ate".'],
    ['She ate this fish.', 'any-verb', 'lost', 'transitive cost'],
    ['She wrote this poem.', 'disappoint', 'unmatched', 'It needs "disappoint" as verb'],
    ['She wrote this poem.', 'motion', 'unmatched', 'Verb would be 書く, which is not <frame=motion>'],
    ['She wrote this poem.', 'unlisted-name', 'unmatched', 'It is one-way.'],
    ['She writes this poem.', 'ending た for Clause', 'unmatched', 'tense = past'],
  ])('%s %s', (line, name, standing, message) => {
    expect(answer(line, name)).toMatchObject({ standing, message: expect.stringContaining(message) });
  });

  test('other senses are offered', () => {
    const [first, ...others] = alternativesBackwards(EN_JA, 'She gave him a hat.', 0);
    expect(first).toEqual({ translation: japanese('She gave him a hat.'), margin: 0 });
    expect(others.map(({ translation }) => translation)).toContain('彼女は彼に帽子をあげた。');
  });
});

test('parse gives tokens, heads, functions and the tree', () => {
  const { bunsetsu, sentences } = parseLine(EN_JA, ' She wrote it.');
  expect(bunsetsu).toEqual([
    { text: ' She ', head: 1, function: 'SUB' },
    { text: 'wrote ', head: -1, function: 'P' },
    { text: 'it', head: 1, function: 'DO' },
    { text: '.', head: 1 },
  ]);
  expect(sentences).toMatchObject([
    {
      parsed: true,
      pattern: 'P1-3',
      tree: {
        class: 'Sentence',
        fields: { body: [{ class: 'Clause', fields: { verb: 'write', tense: 'past' } }] },
      },
    },
  ]);
});

test('any line gets an answer, the same with and without a trace, and a tree with one root', () => {
  const words =
    "she the a cat cats wrote is not n't 's to of and that , . ? \" ( 3 Zorblat __proto__ constructor 猫 😂 \ud800 \0 very".split(
      ' ',
    );
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...words), { maxLength: 10 }), (chosen) => {
      const line = chosen.join(' ');
      expect(translate(EN_JA, line, { trace: true }).translation).toBe(japanese(line));
      const { bunsetsu } = parseLine(EN_JA, line);
      expect(bunsetsu.map(({ text }) => text).join('')).toBe(line);
      expect(bunsetsu.filter(({ head }) => head < 0)).toHaveLength(Math.min(1, bunsetsu.length));
    }),
    { seed: 6, numRuns: 60 },
  );
});

test('a sentence at the limit is translated, and one past it refused', () => {
  const long = 'she saw the cat and '.repeat(99);
  expect(translate(EN_JA, long)).toMatchObject({
    translation: expect.stringContaining('猫'),
    complete: false,
  });
  expect(translate(EN_JA, `${long.repeat(2)}`).refusal).toContain('past the limit of 2,000');
});
