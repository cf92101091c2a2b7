import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyse } from '../../../engine/analysis/analyse';
import type { Conjugation } from '../../../engine/lexicon/entry';
import { EN_JA, withOwn } from './bundled';

const { analysis, reverse } = EN_JA.ruleset;

function written(lemma: string, paradigm: Conjugation | 'copula', names: string[]) {
  const inflection = analysis.conjugations.inflect(lemma, paradigm, 'written');
  if (!inflection) throw new Error(`${lemma} is not ${paradigm}.`);
  return reverse.connections.write(inflection, names);
}

test.each([
  // The word information of table 2 in Yoshitake, Miike and Tamati.
  ['書く godan', 'ます', '書きます'],
  ['書く godan', 'た', '書いた'],
  ['書く godan', 'てしまう た', '書いてしまった'],
  ['書く godan', 'ない', '書かない'],
  ['書く godan', 'う', '書こう'],
  ['書く godan', 'てもいい', '書いていい'],
  ['書く godan', 'ている', '書いている'],
  ['書く godan', 'てはいけない', '書いてはいけない'],
  ['書く godan', '禁止', '書くな'],
  ['書く godan', 'れる', '書かれる'],
  ['書く godan', '可能', '書ける'],
  ['書く godan', 'たい', '書きたい'],
  ['書く godan', 'らしい', '書くらしい'],
  ['書く godan', '伝聞', '書くそうだ'],
  ['書く godan', 'そうだ', '書きそうだ'],
  ['書く godan', 'ます か', '書きますか'],
  ['泳ぐ godan', 'た', '泳いだ'],
  ['話す godan', 'て', '話して'],
  ['待つ godan', 'ば', '待てば'],
  ['死ぬ godan', 'ている', '死んでいる'],
  ['遊ぶ godan', 'たら', '遊んだら'],
  ['読む godan', 'させる れる ない た', '読ませられなかった'],
  ['買う godan', 'ない', '買わない'],
  ['行く godan', 'た', '行った'],
  ['問う godan', 'た', '問うた'],
  ['ある godan', 'ない た', 'なかった'],
  ['ある godan', 'ます ない', 'ありません'],
  ['くださる godan', 'ます', 'くださいます'],
  ['食べる ichidan', '可能 ます ない た', '食べられませんでした'],
  ['くれる ichidan', '命令', 'くれ'],
  ['する suru', '可能', 'できる'],
  ['勉強する suru', 'れる', '勉強される'],
  ['来る kuru', 'ない', '来ない'],
  ['やってくる kuru', 'う', 'やってこよう'],
  ['高い i', 'ます た', '高かったです'],
  ['高い i', 'ます ない', '高くありません'],
  ['高い i', 'て', '高くて'],
  ['いい i', 'ない た', 'よくなかった'],
  ['静か na', '連体', '静かな'],
  ['静か na', 'ます ない た', '静かではありませんでした'],
  ['だ copula', 'だろう ます', 'でしょう'],
  ['だ copula', 'ば', 'であれば'],
])('%s + %s', (word, names, text) => {
  const [lemma, paradigm] = word.split(' ');
  expect(written(lemma, paradigm as Conjugation, names.split(' '))).toEqual({ text, slips: [] });
});

test('a word that cannot connect is reported, and the rest is written', () => {
  expect(written('高い', 'i', ['させる', 'た'])).toEqual({ text: '高かった', slips: ['させる'] });
});

/**
 * Words that no dictionary has, for each row and class. The rows whose て form is って have compounds only:
 * after one kanji and って, the analyser takes いたい for 痛い.
 */
const NEW_VERBS = [
  ...'鰯く 鯖ぐ 鮭す 鯵ぬ 鯛ぶ 鮫む 鮪歌う 鮪書く 鮪泳ぐ 鮪話す 鮪待つ 鮪死ぬ 鮪遊ぶ 鮪読む 鮪走る'
    .split(' ')
    .map((word) => [word, 'godan']),
  ['鮪食べる', 'ichidan'],
  ['鮪鰤する', 'suru'],
  ['鮪持って来る', 'kuru'],
] as [string, Conjugation][];

test.each(['鰻びませんか', '鰻びました', '鰻びたい', '鰻んだ', '鰻ばない', '鰻ぶ'])(
  'a new verb of one kanji is found in %s',
  (text) => {
    const senses = [{ translation: 'zorp', frame: 'intransitive' }];
    const engine = withOwn('', { headword: '鰻ぶ', pos: 'verb', conjugation: 'godan', senses });
    expect(analyse(engine, text)[0].bunsetsu.map(({ word }) => word.lemma)).toEqual(['鰻ぶ']);
  },
);

test('the forms of a new word are analysed back to it and its function words', () => {
  const senses = [{ translation: 'zorp', frame: 'intransitive' }];
  const engine = withOwn(
    '',
    ...NEW_VERBS.map(([headword, conjugation]) => ({ headword, pos: 'verb' as const, conjugation, senses })),
  );
  const oneOf = (...names: string[]) => fc.constantFrom([], ...names.map((name) => name.split('+')));
  const chains = fc.tuple(
    oneOf('れる', 'させる'),
    oneOf('ている', 'てしまう', 'ことができる'),
    oneOf('ます', 'ます+ない', 'ない', 'たい', 'なければならない'),
    oneOf('た'),
    oneOf('か'),
  );
  fc.assert(
    fc.property(fc.constantFrom(...NEW_VERBS), chains, ([lemma, paradigm], chain) => {
      const { text, slips } = written(lemma, paradigm, chain.flat());
      const [{ bunsetsu }] = analyse(engine, `彼が${text}。`);
      const found = bunsetsu
        .slice(1)
        .map(({ word, functionWords }) => [word.lemma, ...functionWords.map(({ name }) => name)]);
      expect([slips, found]).toEqual([[], [[lemma, ...chain.flat(), '。', '文末']]]);
    }),
    { seed: 1985, numRuns: 400 },
  );
});
