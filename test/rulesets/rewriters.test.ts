import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runExamples } from '../../engine/examples';
import { loadEngine } from '../../engine/node/load-engine';
import { rewrittenTreebank } from '../../engine/rewriting/dependencies';
import { checkEntry } from '../../engine/ruleset/checks/entry';
import { translate } from '../../engine/translate';

const starter = await loadEngine('ja-en-starter');
const english = await loadEngine('en-ja-rewrite');

describe.each([
  ['ja-en-starter', starter],
  ['en-ja-rewrite', english],
])('%s', (_, engine) => {
  const entries = [...engine.lexicon.entries()].map(({ entry }) => entry);
  const { declarations, rewriter } = engine.ruleset.rewriting;

  it('has no problems, and a complete example of every rule', () => {
    expect([...engine.problems, ...entries.flatMap((entry) => checkEntry(engine.ruleset, entry))]).toEqual(
      [],
    );
    expect(declarations.filter(({ examples }) => examples.length === 0)).toEqual([]);
    expect(
      runExamples(engine).filter(({ passed, source }) => !passed || !translate(engine, source).complete),
    ).toEqual([]);
  });

  it('ends on any string of its words, gives the same with the trace, and parses it whole', () => {
    const word = fc.oneof(
      { weight: 9, arbitrary: fc.constantFrom(...entries.map(({ headword }) => headword)) },
      fc.string({ unit: 'binary' }),
    );
    fc.assert(
      fc.property(fc.array(word, { minLength: 1, maxLength: 20, size: 'max' }), (words) => {
        const line = words.join(' ');
        const plain = translate(engine, line);
        expect(plain.refusal).toBeUndefined();
        expect(plain.sentences.filter(({ rewriting }) => rewriting)).toEqual([]);
        expect(translate(engine, line, { trace: true })).toMatchObject(plain);
        if (!rewriter || line.trim() === '') return;
        const { bunsetsu } = rewrittenTreebank(engine, rewriter, line);
        expect(bunsetsu.map(({ text }) => text).join('')).toBe(line);
        expect(
          bunsetsu.filter(({ head }, at) => head !== -1 && (head <= at || head >= bunsetsu.length)),
        ).toEqual([]);
      }),
      { seed: 7, numRuns: 400 },
    );
  });
});

describe('ja-en-starter', () => {
  it.each([
    ['ワタシ ガッコウ ヘ イク ダロウ', 'I WILL GO TO SCHOOL'],
    ['カノジョ トテモ ウツクシイ デス', 'SHE IS VERY BEAUTIFUL'],
    ['ワタシ アタラシイ ホン ユックリ ヨム', 'I READ NEW BOOK SLOWLY'],
    ['ワタシ カレニ ホン アタエル', 'I GIVE HIM BOOK'],
    ['ワタシ カノジョヲ シアワセ スル', 'I MAKE HER HAPPY'],
    ['ﾜﾀｼ ｶﾞｯｺｳ ﾍ ｲｸ ﾀﾞﾛｳ', 'I WILL GO TO SCHOOL'],
    ['ワタシハ　ガッコウヘ　イキマス。'.normalize('NFD'), 'I GO TO SCHOOL.'],
    ['ワタシ カレヲ センセイ ヨブ', 'I CALL HIM TEACHER'],
    ['ワタシ トテモ ハヤク ハシル コトガデキル', 'I CAN RUN VERY FAST'],
    [
      'ワカイ センセイ アシタ ガッコウ デ コドモタチ トテモ フルイ ホン ミセル ダロウ',
      'YOUNG TEACHER WILL SHOW CHILDREN VERY OLD BOOK AT SCHOOL TOMORROW',
    ],
  ])('%s', (source, translation) => {
    expect(translate(starter, source)).toMatchObject({ translation, complete: true });
  });

  it.each([
    ['オキル', ['WAKE UP', 'HAPPEN', 'RISE']],
    ['カエル', ['FROG', 'CHANGE', 'COME BACK']],
  ])('offers every sense of %s, and uses the one chosen', (word, translations) => {
    const [{ span, senses }] =
      translate(starter, `カレ ${word}`, { trace: true }).sentences[0].homonyms ?? [];
    expect(senses.map(({ translation }) => translation)).toEqual(translations);
    for (const [chosen, { entry, index, translation }] of senses.entries()) {
      const result = translate(starter, `カレ ${word}`, {
        trace: true,
        choices: [{ start: span.start, entry, sense: index }],
      });
      expect(result.sentences[0]).toMatchObject({ translation: `HE ${translation}`, homonyms: [{ chosen }] });
    }
  });

  it.each(['アカイ ', 'ヤマヘ ', 'ホン ', 'キノウ ', 'キノウ ヤマヘ '])(
    'takes a sentence of 2,000 characters of %s',
    (words) => {
      expect(
        translate(starter, `ワタシ ${words.repeat(1980 / words.length)}ホン ヨム`).refusal,
      ).toBeUndefined();
    },
  );
});

describe('en-ja-rewrite', () => {
  it.each([
    // Nishimura's two sentences.
    [
      'The discussion which follows is concerned with a time-shared digital computer system.',
      '後に続くところの議論は時分割計数型計算機組織に関する。',
    ],
    [
      'When it became possible to do several processes simultaneously, attempts were made to keep the hardware.',
      '同時に幾つかの過程をなすことが可能となった時、試みはハードウェアを保つために作られた。',
    ],
    [
      'The hardware which is concerned with the discussion follows.',
      '議論に関するところのハードウェアは後に続く。',
    ],
    [
      'When attempts were made, it became possible to keep the system.',
      '試みが作られた時、組織を保つことは可能となった。',
    ],
    [
      'Processes which were made to keep the hardware follow.',
      'ハードウェアを保つために作られたところの過程は後に続く。',
    ],
    ['The system attempts several processes.', '組織は幾つかの過程を試みる。'],
  ])('%s', (source, translation) => {
    for (const typed of [source, source.toUpperCase()]) {
      expect(translate(english, typed)).toMatchObject({ translation, complete: true });
    }
  });

  it('parses into words, each phrase headed by its last', () => {
    const { rewriter } = english.ruleset.rewriting;
    expect(rewriter && rewrittenTreebank(english, rewriter, 'The data was kept.').bunsetsu).toEqual([
      { text: 'The ', head: 1 },
      { text: 'data ', head: 3 },
      { text: 'was ', head: 3 },
      { text: 'kept', head: 4 },
      { text: '.', head: -1 },
    ]);
  });

  it('uses all seven operations', () => {
    const used = [...english.ruleset.rewriting.rules.values()].map(({ operation }) => operation);
    expect(used).toEqual(
      expect.arrayContaining(['phrase', 'reverse', 'substitute', 'insert', 'delete', 'transpose', 'skip']),
    );
  });
});
