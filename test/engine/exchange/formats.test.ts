import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { desk, fixture, imported, problemsOf, summary } from './desk';

const summaries = async (...args: Parameters<typeof imported>) => (await imported(...args)).map(summary);

describe('LIFT', () => {
  test('gives subsenses, variants, examples and notes', async () => {
    expect(await imported(fixture('words.lift'))).toMatchObject([
      {
        headword: '接ぎ木',
        reading: 'つぎき',
        pos: 'noun',
        spellings: ['継ぎ木'],
        senses: [{ translation: 'graft' }, { translation: 'grafted tree' }],
        examples: [{ source: '接ぎ木が育つ。', translation: 'The graft grows.' }],
        note: 'Gardening.',
      },
    ]);
  });

  test('returns ids and unknown fields once each, and reads its own export as the same entries', async () => {
    const { apply, exported, entries } = await desk();
    await apply(fixture('words.lift'));
    const xml = (await exported('lift')).bytes.toString();
    const kept = [
      'version="0.13"',
      'id="tsugiki_1"',
      'id="tsugiki_1b"',
      '"2001-02-03"',
      '>tsugiki<',
      'Pfropfung',
      '<etymology',
      '"era"',
      '継ぎ木',
      '"notebook"',
      '育つ',
    ];
    expect(kept.filter((part) => xml.split(part).length !== 2)).toEqual([]);
    expect(await imported(xml)).toEqual(entries());
  });

  test('deletes the entry whose id has a dateDeleted', async () => {
    const { apply, entries } = await desk();
    await apply(fixture('words.lift'));
    const { counts } = await apply('<lift><entry id="tsugiki_1" dateDeleted="2003-04-05"/></lift>');
    expect([counts.deleted, entries()]).toEqual([1, []]);
  });

  test('is turned round when its glosses are the Japanese', async () => {
    const entry =
      '<lexical-unit><form lang="en"><text>scion</text></form></lexical-unit><sense><gloss lang="ja"><text>穂木</text></gloss></sense>';
    expect(await summaries(`<lift><entry>${entry}</entry></lift>`)).toEqual(['穂木 - noun: scion']);
  });

  test('never pastes kept text into the file as markup', async () => {
    const own = [
      {
        headword: '枝',
        pos: 'noun' as const,
        senses: [{ translation: 'branch' }],
        extra: { 'lift:elements': '</entry><x' },
      },
    ];
    expect(await imported((await (await desk({ own })).exported('lift')).bytes)).toEqual(own);
  });
});

describe('TBX', () => {
  test.each(['words-2008.tbx', 'words-2019.tbx'])(
    '%s gives the terms in use, the preferred first',
    async (name) => {
      const senses = ['rootstock', 'stock'].map((translation) => ({ translation, category: 'plant' }));
      expect(await imported(fixture(name))).toMatchObject([{ headword: '台木', pos: 'noun', senses }]);
    },
  );

  const termbase = (...concepts: string[][]) =>
    `<martif>${concepts
      .map(
        ([id, ja, ...en]) =>
          `<termEntry id="${id}"><langSet xml:lang="ja"><tig><term>${ja}</term></tig></langSet><langSet xml:lang="en">${en.map((term) => `<tig><term>${term}</term></tig>`).join('')}</langSet></termEntry>`,
      )
      .join('')}</martif>`;

  test('returns its ids, each once, and loses nothing of them', async () => {
    const { apply, exported, entries } = await desk();
    await apply(termbase(['a7', '台木', 'rootstock', 'stock'], ['a8', '穂木', 'scion']));
    await apply('果樹,fruit tree');
    const { bytes, losses } = await exported('tbx');
    expect([bytes.toString().match(/(?<=id=")[^"]+/g), losses]).toEqual([['a7', 'tsugiki-2', 'a8'], []]);
    expect(await imported(bytes)).toEqual(entries());
  });

  test('finds a renamed term by its id, but not a stranger with the same id', async () => {
    const { apply, entries } = await desk();
    await apply(termbase(['c1', '台木', 'rootstock'], ['c2', '穂木', 'scion']));
    await apply('headword,note\n台木,mine');
    const later = termbase(['c1', '砧木', 'rootstock'], ['c2', '果樹', 'fruit tree']);
    await apply(later, { conflicts: 'keep' });
    expect(entries().map(({ headword }) => headword)).toEqual(['台木', '果樹', '穂木']);
    expect((await apply(later)).changes).toMatchObject([{ outcome: 'conflict', clashes: ['headword'] }]);
    expect(entries()).toMatchObject([
      { headword: '果樹' },
      { headword: '砧木', note: 'mine' },
      { headword: '穂木' },
    ]);
    expect((await apply(later)).counts.unchanged).toBe(2);
  });

  test('names its languages when it lacks one, and they can be chosen', async () => {
    expect(await problemsOf(fixture('words-2008.tbx'), { target: 'de' })).toContain(
      '1: No entry has both ja and de. The file has EN-us, ja, fr: choose its source and target.',
    );
    expect(await summaries(fixture('words-2008.tbx'), { target: 'fr' })).toEqual([
      '台木 - noun: porte-greffe',
    ]);
  });
});

describe('Apertium', () => {
  test('finds the Japanese side, and leaves out what does not hold in its direction', async () => {
    expect(await summaries(fixture('words.dix'))).toEqual([
      '刈り込む - verb: cut back',
      '果樹 - noun: fruit tree',
    ]);
    expect((await problemsOf(fixture('words.dix'))).map((problem) => problem.split(':')[0])).toEqual([
      '7',
      '8',
      '10',
    ]);
  });

  test('asks for the side where the script does not tell', async () => {
    const xml = '<dictionary><section><e><p><l>greffe</l><r>graft</r></p></e></section></dictionary>';
    expect(await problemsOf(xml)).toEqual([expect.stringContaining('Choose left or right')]);
    expect(await summaries(xml, { source: 'left' })).toEqual(['greffe - noun: graft']);
  });

  test('writes a space as <b/>, with no other white space in a side', async () => {
    const { apply, exported } = await desk();
    await apply(fixture('words.dix'));
    expect((await exported('dix')).bytes.toString()).toContain(
      '<l>果樹<s n="n"/></l><r>fruit<b/>tree<s n="n"/></r>',
    );
  });
});

describe('EDICT and JMdict', () => {
  test('EDICT joins the lines of one word, and cleans its glosses', async () => {
    const entries = await imported(gzipSync(iconv.encode(fixture('words.edict').toString(), 'euc-jp')));
    expect(entries.map(summary)).toEqual([
      '接ぎ木 つぎき noun: graft; scion',
      '接ぎ木する つぎきする verb: graft',
      '萎びる しなびる verb: shrivel; wilt',
    ]);
    expect(entries).toMatchObject([
      { spellings: ['継ぎ木'], rank: 100 },
      { spellings: ['継ぎ木する'], conjugation: 'suru' },
      {
        spellings: ['しなびる'],
        conjugation: 'ichidan',
        rank: 200,
        senses: [{ frame: 'intransitive' }, { frame: 'intransitive' }],
      },
    ]);
  });

  test("EDICT's infinitives are its own affair, and a table's are the target language's", async () => {
    const { apply, entries } = await desk({ target: 'de' });
    await apply('接ぐ [つぐ] /(v5g,vt) to graft/\n');
    await apply('headword,pos,translation\n刈る,verb,to mow\n');
    expect(entries().map(summary)).toEqual(['刈る - verb: to mow', '接ぐ つぐ verb: graft']);
  });

  test('EDICT names a line that is not one of its own', async () => {
    expect(await problemsOf(`${fixture('words.edict')}台木 stock\n`)).toEqual([
      '5: "ばかり" is left out, as it is a function word or a classical form.',
      expect.stringMatching(/^6: This is not an EDICT line/),
    ]);
  });

  test('EDICT2 pairs spellings, readings and senses as it restricts them', async () => {
    const entries = await imported(fixture('words.edict2'));
    expect(entries.map(summary)).toEqual(['接穂 つぎほ noun: scion; opening', '穂木 ほぎ noun: scion']);
    expect(entries[1].spellings).toEqual(['ほ木']);
  });

  test('JMdict carries a part of speech on, and honours re_restr, stagk and stagr', async () => {
    const entries = await imported(fixture('jmdict.xml'));
    expect(entries.map(summary)).toEqual([
      '接ぐ つぐ verb: join; graft',
      '接ぐ はぐ verb: join',
      '矧ぐ はぐ verb: join; fletch',
    ]);
    expect(entries.map(({ conjugation }) => conjugation)).toEqual(['godan', 'godan', 'godan']);
  });
});

describe('XML', () => {
  const dix = (doctype: string, word: string) =>
    `<!DOCTYPE dictionary [${doctype}]>\n<dictionary><section><e><p><l>台木</l><r>${word}</r></p></e></section></dictionary>`;
  const doubling = Array.from({ length: 40 }, (_, n) => `<!ENTITY e${n + 1} "&e${n};&e${n};">`).join('');

  test('expands its own entities', async () => {
    expect(await summaries(dix('<!ENTITY a "root"><!ENTITY b "&a; &amp; st&#111;ck">', '&b;'))).toEqual([
      '台木 - noun: root & stock',
    ]);
  });

  test('reads a Western encoding that it declares', async () => {
    const xml = `<?xml version="1.0" encoding="ISO-8859-1"?>${dix('', 'grefé').replace('台木', '&#21488;')}`;
    expect(await summaries(Buffer.from(xml, 'latin1'))).toEqual(['台 - noun: grefé']);
  });

  test.each([
    [dix('<!ENTITY a SYSTEM "words.csv">', '&a;'), /^2: The entity &a; is external/],
    [dix(`<!ENTITY e0 "">${doubling}`, '&e40;'), /^2: Entities expand past the limit/],
    [dix('<!ENTITY a "&a;">', '&a;'), /^2: Entities expand past the limit/],
    [dix('', '<g>'.repeat(100)), /^2: Elements are nested past the limit/],
    [dix('', 'a'.repeat(5_000_000)), /^2: .* past the limit of 4 million/],
    [dix('', 'stock').slice(0, -20), /^2: This is not well-formed XML/],
    ['<html></html>', /^1: A file that starts with <html> is not a dictionary/],
  ])('is refused at its line (%#)', async (xml, problem) => {
    expect(await problemsOf(xml)).toEqual([expect.stringMatching(problem)]);
  });
});
