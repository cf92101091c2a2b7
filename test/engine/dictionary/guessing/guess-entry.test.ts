import { expect, test } from 'vitest';
import { GUESSABLE, withGuesses } from '../../../../engine/dictionary/guessing/guess-entry';
import { Lexicon } from '../../../../engine/lexicon/lexicon';
import { loadTokenizer } from '../../../../engine/node/tokenizer';
import { noun } from '../../node/storage/stored';
import { SCHEMA } from '../words';

test.each([
  ['泳ぎ回る', 'およぎまわる verb godan transitive'],
  ['油を売る', 'あぶらをうる verb godan intransitive'],
  ['ググる', ' verb godan transitive'],
  ['眩しい', 'まぶしい adjective i '],
  ['電子辞書', 'でんしじしょ noun  '],
  ['𩸽', ' noun  '],
])('the form guesses what %s is', (headword, wanted) => {
  const { reading, pos, conjugation, senses } = withGuesses(noun(headword), GUESSABLE, {
    lexicon: new Lexicon(),
    layer: 0,
    schema: SCHEMA,
    tokenize: loadTokenizer(),
  });
  expect([reading, pos, conjugation, senses[0].frame].join(' ')).toBe(wanted);
});

test('a new verb loses the mark that dictionaries cite it with, and a noun keeps the same letters', () => {
  const destination = { lexicon: new Lexicon(), layer: 0, schema: SCHEMA, tokenize: loadTokenizer() };
  const translations = [noun('泳ぐ', 'To swim'), noun('予定', 'to do list')].map(
    (entry) => withGuesses(entry, GUESSABLE, destination).senses[0].translation,
  );
  expect(translations).toEqual(['swim', 'to do list']);
});
