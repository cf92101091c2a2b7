import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readTsv } from '../../../engine/formats/tsv';
import { engineFor } from '../../../engine/node/load-engine';
import { formatDictionary } from '../../../engine/node/storage/entries/dictionary-text';
import { StoredRuleset } from '../../../engine/node/storage/stored-ruleset';
import { inTurns, Study } from '../../../engine/node/suggestion/study';
import { entriesFor, entryFor, phraseOf } from '../../../engine/suggestion/proposal';
import { TargetLanguage } from '../../../engine/suggestion/target-language';
import { translate } from '../../../engine/translate';
import { scratchFolder, writeFiles } from '../../scratch';
import { smallCorpus } from './small-corpus';

const SMALL = join(import.meta.dirname, '../../end-to-end/fixtures/small');
const word = (headword, pos, ...translations) => ({
  headword,
  pos,
  ...(pos === 'verb' && { conjugation: 'ichidan' as const }),
  senses: translations.map((translation) => ({ translation })),
});

async function study(corpus: string, files = {}, onPause = () => undefined) {
  const folder = scratchFolder();
  cpSync(SMALL, folder, { recursive: true });
  writeFiles(folder, files);
  const stored = await StoredRuleset.open(folder);
  const engine = engineFor(stored);
  const started = new Study(stored, engine, readTsv(corpus, { source: 'ja', target: '' }));
  const pace = inTurns(0, onPause);
  const suggestions = await started.measure(await started.candidates(2, pace), pace, 50);
  const claims = suggestions.map(
    ({ proposal }) => `${proposal.kind} ${phraseOf(proposal)} ${proposal.translation}`,
  );
  return { engine, suggestions, claims: claims.sort() };
}

test('finds missing words and phrases, a new sense and a collocation, and changes nothing', async () => {
  const { engine, suggestions, claims } = await study(smallCorpus());
  expect(claims).toEqual([
    'collocation 夢を見る have',
    'sense 犬 hounds',
    'word 兎 rabbits',
    'word 夢 dreams',
    'word 蛸 sea monsters',
  ]);
  const { evidence, corpus, proposal } = suggestions.find((one) => one.proposal.translation === 'rabbits');
  expect(proposal.word).toEqual({ headword: '兎', reading: 'うさぎ', pos: 'noun' });
  expect([evidence.support, evidence.occurrences, corpus.better, corpus.worse]).toEqual([18, 18, 18, 0]);
  for (const { source, reference, word, translation } of evidence.quotations) {
    expect(source.slice(word.start, word.end)).toBe('兎');
    expect(reference.slice(translation.start, translation.end)).toMatch(/^rabbits$/i);
  }
  expect(translate(engine, '犬が夢を見る。').translation).toBe('Dogs see 夢.');

  const proposals = suggestions.map((one) => one.proposal);
  for (const entry of entriesFor(proposals, engine.lexicon)) engine.lexicon.set(entry, 99);
  for (const [source, reference] of smallCorpus()
    .trim()
    .split('\n')
    .map((line) => line.split('\t')))
    expect(translate(engine, source).translation).toBe(reference);
  expect(proposals.flatMap((one) => entryFor(one, engine.lexicon) ?? [])).toEqual([]);
});

test('puts a listed sense first, and counts the tests and examples that this spoils', async () => {
  const entries = [
    ...Object.entries({ 猫: 'cats', 魚: 'fish' }).map(([headword, translation]) =>
      word(headword, 'noun', translation),
    ),
    word('食べる', 'verb', 'eat', 'devour'),
    word('見る', 'verb', 'see'),
  ];
  const { suggestions } = await study(smallCorpus(undefined, ['devour', 'see', 'see']), {
    'dictionary/entries.json': formatDictionary(entries),
    'tests/meals.tests': '魚が猫を食べる。 => Fish eat cats.\n猫が魚を見る。 => Cats see fish.\n',
  });
  const { proposal, tests } = suggestions.find((one) => one.proposal.translation === 'devour');
  expect(proposal.kind).toBe('order');
  expect(tests.changes.map(({ after, direction }) => `${direction} ${after}`).sort()).toEqual([
    'worse Cats devour fish.',
    'worse Fish devour cats.',
  ]);
});

test('reads a target that is written without spaces', async () => {
  const nouns = { 猫: '猫', 犬: '狗', 魚: '鱼', 兎: '兔子', 蛸: '章鱼', 夢: '电视' };
  const known = [
    ...['猫', '犬', '魚', '夢'].map((noun) => word(noun, 'noun', nouns[noun])),
    word('食べる', 'verb', '喜欢'),
    word('見る', 'verb', '发现'),
  ];
  const { claims } = await study(smallCorpus(nouns, ['喜欢', '发现', '观看'], ''), {
    'ruleset.json': JSON.stringify({ format: 1, source: 'ja', target: 'zh', extends: ['languages/ja'] }),
    'rules/classes.rules': readFileSync(join(SMALL, 'rules/classes.rules'), 'utf8').replace(
      'space " "',
      'space ""',
    ),
    'dictionary/entries.json': formatDictionary(known),
  });
  expect(claims).toEqual(['collocation 夢を見る 观看', 'word 兎 兔子', 'word 蛸 章鱼']);
});

test('stops at the first pause after it is cancelled', async () => {
  let pauses = 0;
  const cancelling = () => {
    if (++pauses === 5) throw new Error('cancelled');
  };
  await expect(study(smallCorpus(), {}, cancelling)).rejects.toThrow('cancelled');
  expect(pauses).toBe(5);
});

test("knows a target's forms from the ruleset alone", async () => {
  const { ruleset, lexicon } = engineFor(await StoredRuleset.open('ja-en'));
  const english = new TargetLanguage('en', ruleset.schema, lexicon);
  expect(['bought', 'studies', 'gave up'].map((form) => english.lemma(form, 'verb'))).toEqual([
    'buy',
    'study',
    'give up',
  ]);
  expect(english.lemma('news', 'noun')).toBe('news');
  expect(english.find('the bullet ate it', 'verb', { translation: 'eat' })).toEqual([{ start: 11, end: 14 }]);
  expect(english.find('a great heater', 'verb', { translation: 'eat' })).toEqual([]);
  expect([english.mayBe('across', 'verb'), english.mayBe('cross', 'verb')]).toEqual([false, true]);
  expect(english.senseFor('water', 'noun').features).toMatchObject({ mass: 'yes' });
});
