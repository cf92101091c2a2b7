import { describe, expect, test } from 'vitest';
import type { Entry } from '../../../../engine/lexicon/entry';
import { readFiles } from '../../../scratch';
import { desk, FIXTURES, fixture, imported, summary } from '../desk';

const TEACHER: Entry = {
  headword: '先生',
  reading: 'せんせい',
  pos: 'noun',
  spellings: ['せんせい'],
  senses: [
    { translation: 'teacher', category: 'human', features: { article: 'the' } },
    { translation: 'doctor', category: 'human' },
  ],
  note: 'A title too.',
};
const table = (...rows: string[]) => ['headword,translation,pos,reading,category', ...rows].join('\n');

test.each([
  ['ググる,google', 'ググる verb godan transitive google'],
  ['コピる,to copy', 'コピる verb godan transitive copy'],
  ['帰る,to return', '帰る verb godan transitive return'],
  ['見る,see', '見る verb ichidan transitive see'],
  ['剪定,to prune', '剪定する verb suru transitive prune'],
  ['剪定,prune,動詞', '剪定する verb suru transitive prune'],
  ['実る,ripen,自動詞', '実る verb godan intransitive ripen'],
  ['実を結ぶ,bear fruit', '実を結ぶ verb godan intransitive bear fruit'],
  ['エモい,moving', 'エモい adjective i - moving'],
  ['きれい,pretty,adjective', 'きれい adjective na - pretty'],
  ['静かな,quiet,adj', '静か adjective na - quiet'],
  ['匂い,smell', '匂い noun - - smell'],
  ['ゆっくり,slowly', 'ゆっくり adverb - - slowly'],
  ['ﾄﾞﾛｰﾝ,drone', 'ドローン noun - - drone'],
  ['__proto__,constructor', '__proto__ noun - - constructor'],
])('%s is completed', async (row, wanted) => {
  const [{ headword, pos, conjugation = '-', senses }] = await imported(table(row));
  expect([headword, pos, conjugation, senses[0].frame ?? '-', senses[0].translation].join(' ')).toBe(wanted);
});

test('the rows of one word are its senses, in their order', async () => {
  const entries = await imported(table('芽,bud', '枝,branch', '芽,sprout,noun,め', '芽,bud', '芽,germ,noun'));
  expect(entries.map(summary)).toEqual(['枝 - noun: branch', '芽 め noun: bud; sprout; germ']);
});

describe('a word that is there already', () => {
  test('is overridden if inherited, and loses nothing', async () => {
    const { apply, entries } = await desk({ inherited: [TEACHER] });
    expect((await apply(table('先生,professor'))).counts).toMatchObject({ new: 0, override: 1 });
    expect(entries()).toEqual([
      { ...TEACHER, senses: [{ translation: 'professor', category: 'human' }, ...TEACHER.senses] },
    ]);
  });

  test.each([
    ['update', 'doctor; master; teacher'],
    ['keep', 'teacher; doctor; master'],
    ['replace', 'doctor; master'],
  ] as const)('is in conflict, which %s settles', async (conflicts, senses) => {
    const { apply, entries } = await desk({ own: [TEACHER] });
    const { changes } = await apply(table('先生,doctor', '先生,master'), { conflicts });
    expect(changes).toMatchObject([
      { line: 2, outcome: 'conflict', clashes: ['translation'], before: TEACHER },
    ]);
    expect([summary(entries()[0]), entries()[0].note]).toEqual([
      `先生 せんせい noun: ${senses}`,
      TEACHER.note,
    ]);
  });

  test('takes a field from a table with no translations', async () => {
    const { apply, entries } = await desk({ own: [TEACHER] });
    expect((await apply('headword,features\n先生,plural=sensei')).counts.changed).toBe(1);
    expect(entries()[0].senses.map(({ features }) => features)).toEqual([
      { article: 'the', plural: 'sensei' },
      undefined,
    ]);
    expect((await apply('headword,category\n台木,plant')).problems[0].message).toMatch(/has no translation/);
  });

  test('takes the reading that it lacked', async () => {
    const { apply, entries } = await desk();
    await apply(table('芽,bud,,,plant'));
    await apply(table('芽,bud,noun,め'));
    expect(entries()).toEqual([
      { headword: '芽', reading: 'め', pos: 'noun', senses: [{ translation: 'bud', category: 'plant' }] },
    ]);
  });

  test('comes back if it was hidden', async () => {
    const hider = { headword: '先生', reading: 'せんせい', pos: 'noun', senses: [], hidden: true } as const;
    const { apply, entries } = await desk({ inherited: [TEACHER], own: [hider] });
    await apply('先生 [せんせい] /(n) teacher/\n');
    expect(entries()).toEqual([hider]);
    await apply(table('先生,teacher'));
    expect(entries()).toEqual([TEACHER]);
  });

  test('keeps its order where EDICT lists one of its translations, and takes no noun for a verb', async () => {
    const senses = [{ translation: 'prune', frame: 'transitive' }];
    const prune: Entry = {
      headword: '剪定する',
      reading: 'せんていする',
      pos: 'verb',
      conjugation: 'suru',
      senses,
    };
    const { apply, entries } = await desk({ inherited: [TEACHER, prune] });
    await apply('先生 [せんせい] /(n) master/doctor/\n剪定 [せんてい] /(n,vs) pruning/\n');
    expect(entries().map(summary)).toEqual([
      '先生 せんせい noun: teacher; doctor; master',
      '剪定 せんてい noun: pruning',
    ]);
  });

  test('is found again under a spelling that EDICT also gives to another word', async () => {
    const { apply } = await desk({
      inherited: [{ headword: '川', reading: 'かわ', pos: 'noun', senses: [{ translation: 'river' }] }],
    });
    const lines = '河;川 [かわ] /(n) river/\n河 [かわ] /(n) discards/\n';
    expect((await apply(lines)).counts).toMatchObject({ new: 1, override: 1 });
    expect((await apply(lines)).changes).toEqual([]);
  });

  test("comes before EDICT's other words of its spelling, unless one overrides it", async () => {
    const { apply, stored } = await desk({ inherited: [TEACHER] });
    await apply('先生 [せんじょう] /(n) elder/(P)/\n');
    expect(stored.lexicon.lookup('先生').map(({ entry }) => entry.reading)).toEqual([
      'せんせい',
      'せんじょう',
    ]);
    await apply('headword,reading,translation,rank\n先生,せんせい,master,500');
    expect(stored.lexicon.versions('先生|せんせい|noun').map(({ layer }) => layer)).toEqual([1, 0]);
  });

  test("takes no spelling from EDICT that is another word's", async () => {
    const that: Entry = { headword: 'あれ', pos: 'pronoun', senses: [{ translation: 'that' }] };
    const he: Entry = { headword: '彼', reading: 'かれ', pos: 'pronoun', senses: [{ translation: 'he' }] };
    const { apply, entries } = await desk({ inherited: [that, he] });
    await apply('彼;彼れ [あれ] /(pn) (uk) that/\n');
    expect(entries()).toEqual([{ ...that, spellings: ['彼れ'] }]);
  });

  test("keeps its frame and its spelling against EDICT's", async () => {
    const meet: Entry = {
      headword: 'あう',
      pos: 'verb',
      conjugation: 'godan',
      senses: [{ translation: 'meet', frame: 'ni-object' }],
    };
    const { apply, entries } = await desk({ inherited: [meet] });
    await apply('逢う [あう] /(v5u,vi) (uk) to meet/\n');
    expect(entries()).toEqual([{ ...meet, spellings: ['逢う'] }]);
  });
});

test.each(FIXTURES)('a preview of %s changes nothing, and neither does a second import', async (name) => {
  const { root, preview, apply, entries } = await desk();
  const empty = readFiles(root);
  const previewed = await preview(fixture(name));
  expect(readFiles(root)).toEqual(empty);
  expect(await apply(fixture(name))).toEqual(previewed);
  const once = readFiles(root);
  expect(await apply(fixture(name))).toMatchObject({ changes: [], counts: { unchanged: entries().length } });
  expect(readFiles(root)).toEqual(once);
});

test.each(['reading', 'comparing', 'saving'])(
  'an import that is cancelled while %s leaves no trace',
  async (when) => {
    const { root, apply, entries } = await desk();
    const before = readFiles(root);
    const controller = new AbortController();
    const rows = Array.from({ length: 3000 }, (_, index) => `語${index},word,noun`);
    const onProgress = ({ stage }: { stage: string }) =>
      stage === when && controller.abort(new Error('Cancelled'));
    await expect(apply(table(...rows), {}, { signal: controller.signal, onProgress })).rejects.toThrow(
      'Cancelled',
    );
    expect([readFiles(root), entries()]).toEqual([before, []]);
  },
);
