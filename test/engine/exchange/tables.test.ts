import { gzipSync } from 'node:zlib';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { desk, fixture, imported, problemsOf, summary } from './desk';

const CLEAN = fixture('words.csv').toString();
const separated = (mark: string) => CLEAN.replace(/,(?! )/g, mark);

test('a table gives its words, with what they lack guessed', async () => {
  expect(await imported(CLEAN)).toEqual([
    {
      headword: '台木',
      reading: 'だいぎ',
      pos: 'noun',
      senses: [{ translation: 'rootstock, grafted', category: 'plant' }],
    },
    {
      headword: '接ぎ木',
      reading: 'つぎき',
      pos: 'noun',
      senses: [{ translation: 'graft', category: 'plant' }],
    },
    {
      headword: '接ぐ',
      reading: 'つぐ',
      pos: 'verb',
      conjugation: 'godan',
      senses: [{ translation: 'graft', frame: 'transitive' }],
    },
    {
      headword: '瑞々しい',
      reading: 'みずみずしい',
      pos: 'adjective',
      conjugation: 'i',
      senses: [{ translation: 'juicy' }],
    },
  ]);
});

test.each<[string, string | Uint8Array]>([
  ['Shift_JIS', iconv.encode(CLEAN, 'shift_jis')],
  ['EUC-JP', iconv.encode(CLEAN, 'euc-jp')],
  ['UTF-16 with tabs', iconv.encode(separated('\t'), 'utf-16le', { addBOM: true })],
  ['UTF-16 with no mark', iconv.encode(CLEAN, 'utf-16be')],
  ['a byte-order mark', `\ufeff${CLEAN}`],
  ['gzip', gzipSync(CLEAN)],
  ['semicolons', separated(';')],
  ['a line that names the separator', `sep=;\n${separated(';')}`],
  ['spaces after the commas', separated(', ')],
  ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
  ['CR', CLEAN.replaceAll('\n', '\r')],
  ['a title and empty rows', `Orchard words, spring\n,,,,\n\n${CLEAN.replaceAll('\n', '\n\n,,,,\n')}`],
  ['a repeated header', CLEAN + CLEAN],
  ['separate voicing marks', CLEAN.normalize('NFD')],
  ['readings in katakana', CLEAN.replace('つぎき', 'ﾂｷﾞｷ').replace('だいぎ', 'ダイギ')],
  ['capitals', CLEAN.replace(/headword|pos|noun|verb|plant/g, (name) => name.toUpperCase())],
  [
    'Japanese names',
    CLEAN.replace(/.*/, '見出し語,読み,品詞,訳語,分類').replaceAll('noun', '名詞').replace('verb', '動詞'),
  ],
])('%s reads as the clean file does', async (_, content) => {
  expect(await imported(content)).toEqual(await imported(CLEAN));
});

describe('columns', () => {
  test.each([
    '台木\trootstock\n',
    'rootstock,台木\n',
    'English,日本語\nrootstock,台木\n',
    '台木,,名詞,rootstock\n',
  ])('are found in %j', async (content) => {
    expect((await imported(content)).map(summary)).toEqual(['台木 - noun: rootstock']);
  });

  test('that are unclear are shown with the cause, and can be chosen', async () => {
    const content = 'A,B,C\n台木,rootstock,porte-greffe\n';
    const { layout, problems, canApply } = await (await desk()).preview(content);
    expect([canApply, layout.columns?.length]).toEqual([false, 3]);
    expect(problems[0].message).toMatch(/^Cannot tell which column/);
    const chosen = await imported(content, { header: 1, columns: ['headword', 'ignore', 'translation'] });
    expect(chosen.map(summary)).toEqual(['台木 - noun: porte-greffe']);
  });

  test('under an unknown header are not imported as a word', async () => {
    expect(await problemsOf('Wort,Sinn\n台木,stock\n穂木,scion\n果樹,tree\n')).toEqual([
      expect.stringMatching(/^1: This looks like a header/),
    ]);
  });

  test('that are not imported are named', async () => {
    expect(await problemsOf('headword,translation,price\n台木,stock,3\n')).toEqual([
      '1: Column "price" is not imported.',
    ]);
  });
});

test('problem rows are given by line, and stop the import unless they are skipped', async () => {
  const content =
    'headword,pos,translation,note\r\n台木,noun,stock,"two\r\nlines"\r\n,noun,x\r\n穂木,nuon,x\r\n果樹,noun,\r\n枝,noun,a,b,c\r\n葉,noun,#N/A\r\n';
  const { apply, entries } = await desk();
  expect(
    (await apply(content)).problems.map(({ line, message }) => `${line}: ${message.split('. ')[0]}`),
  ).toEqual([
    '4: This row has no headword.',
    '5: "nuon" is not a part of speech',
    '6: "果樹" has no translation.',
    '7: "c" is past the last column',
    "8: #N/A is a spreadsheet's error, not a word.",
  ]);
  expect(entries()).toEqual([]);
  await apply(content, { skipErrors: true });
  expect(entries()).toMatchObject([{ headword: '台木', note: 'two\nlines' }]);
});

test.each<[string | Uint8Array, RegExp]>([
  ['headword,translation\n台木,stock\n穂木,"scion\n枝,branch\n', /^3: A quotation mark opens/],
  [Buffer.concat([Buffer.from(CLEAN), Buffer.from([0xff, 0x2c, 0x61])]), /^6: Some bytes here are not text/],
  [`headword,translation\n${','.repeat(5_000_000)}`, /^2: .* past the limit/],
  [gzipSync(CLEAN).subarray(0, 60), /^1: This gzip file is damaged/],
  ['\n', /^1: This file is empty/],
  [Buffer.from('d0cf11e0a1b11ae1', 'hex'), /^1: This is an old .xls/],
])('an unreadable file is refused at its line (%#)', async (content, problem) => {
  const { apply, entries } = await desk();
  const { problems } = await apply(content, { skipErrors: true });
  expect([problems.map(({ line, message }) => `${line}: ${message}`), entries()]).toEqual([
    [expect.stringMatching(problem)],
    [],
  ]);
});

test('a table that may be in GBK is not taken for EUC-JP', async () => {
  const { problems } = await (await desk({ target: 'zh' })).preview(iconv.encode('接ぐ,嫁接\n', 'gbk'));
  expect(problems).toMatchObject([{ severity: 'error', message: expect.stringContaining('GBK') }]);
});

test('a Chinese table in GBK or Big5 is read as such', async () => {
  for (const [encoding, table] of [
    ['gbk', '果樹園,果园\n苗木,树苗\n'],
    ['big5', '果樹園,果園\n苗木,樹苗\n'],
  ]) {
    const { changes, layout } = await (await desk({ target: 'zh' })).preview(
      iconv.encode(`headword,translation\n${table}`, encoding),
    );
    expect([layout.encoding, changes[0].after?.headword]).toEqual([encoding, '果樹園']);
  }
});

test('a translation is stored with its accents composed', async () => {
  expect((await imported(`台木,${'gốc ghép'.normalize('NFD')}`))[0].senses).toEqual([
    { translation: 'gốc ghép' },
  ]);
});

test('a title is passed over though no header follows, unless it may be a word', async () => {
  expect((await imported('# Orchard words\n,\n台木,stock\n')).map(summary)).toEqual(['台木 - noun: stock']);
  expect(await problemsOf('穂木,\n台木,stock\n')).toEqual(['1: "穂木" has no translation.']);
});

test('a semicolon in a cell parts senses, but not in brackets or in a table that Tsugiki wrote', async () => {
  const senses = [{ translation: 'stock (old; rare)' }, { translation: 'rootstock' }];
  expect((await imported('台木\tstock (old; rare); rootstock\n'))[0].senses).toEqual(senses);
  const own = [{ headword: '台木', pos: 'noun' as const, senses: [{ translation: 'a; b' }] }];
  expect(await imported((await (await desk({ own })).exported('csv')).bytes)).toEqual(own);
});

test('a second column of remarks is left out with a warning', async () => {
  const { canApply, problems } = await (await desk()).preview(
    'word,gloss,note,Remarks\n台木,stock,old,seen\n',
  );
  expect([canApply, problems]).toMatchObject([true, [{ message: expect.stringContaining('Remarks') }]]);
});

test('a headword with a control character is refused', async () => {
  expect(await problemsOf('headword,translation\n台\t木,stock\n')).toEqual([
    expect.stringMatching(/^2: .* control character/),
  ]);
});

test('a cell that starts with = stays text', async () => {
  const { exported } = await desk({
    own: [{ headword: '@式', pos: 'noun', senses: [{ translation: '=1+1' }] }],
  });
  expect((await exported('csv')).bytes.toString()).toContain("\n'@式,,noun,'=1+1,");
  const sheet = strFromU8(unzipSync((await exported('xlsx')).bytes)['xl/worksheets/sheet1.xml']);
  expect(sheet).toContain('t="inlineStr"><is><t>=1+1</t>');
});

describe('a workbook', () => {
  const link = (id: string, type: string, target: string) =>
    `<Relationship Id="${id}" Type="x/${type}" Target="${target}"/>`;
  const text = (cell: string, value: string) => `<c r="${cell}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const members = {
    'xl/workbook.xml':
      '<workbook><sheet name="Old" state="hidden" r:id="a"/><sheet name="New" r:id="b"/></workbook>',
    'xl/_rels/workbook.xml.rels': `<Relationships>${link('a', 'worksheet', 'a.xml')}${link('b', 'worksheet', '/xl/b.xml')}${link('s', 'sharedStrings', 's.xml')}</Relationships>`,
    'xl/s.xml': '<sst><si><r><t>台</t></r><r><t>木</t></r><rPh><t>ダイギ</t></rPh></si></sst>',
    'xl/a.xml': `<worksheet><row>${text('A1', '穂木')}${text('B1', 'scion')}</row></worksheet>`,
    'xl/b.xml': `<worksheet><row r="3">${text('B3', '見出し語')}${text('D3', '訳語')}</row>
      <row r="7"><c r="B7" t="s"><v>0</v></c><c r="D7" t="str"><f>X1</f><v>stock</v></c></row></worksheet>`,
  };
  const workbook = (others = {}) =>
    Buffer.from(
      zipSync(
        Object.fromEntries(
          Object.entries({ ...members, ...others }).map(([name, xml]) => [name, strToU8(xml)]),
        ),
        {
          level: 0,
        },
      ),
    );

  test('gives its first visible sheet, without furigana, or the sheet asked for', async () => {
    const { changes, layout } = await (await desk()).preview(workbook());
    expect(changes).toMatchObject([
      { line: 7, after: { headword: '台木', senses: [{ translation: 'stock' }] } },
    ]);
    expect(layout).toMatchObject({ format: 'xlsx', sheets: ['Old', 'New'], sheet: 'New', header: 3 });
    expect((await imported(workbook(), { sheet: 'Old' })).map(summary)).toEqual(['穂木 - noun: scion']);
  });

  test('is read past a cover sheet, and an empty sheet is not worth a warning', async () => {
    const { preview } = await desk();
    const withFirst = (rows: string) =>
      preview(
        workbook({
          'xl/workbook.xml': members['xl/workbook.xml'].replace('state="hidden"', ''),
          'xl/a.xml': `<worksheet>${rows}</worksheet>`,
        }),
      );
    expect(await withFirst(`<row>${text('A1', 'Orchard words')}</row>`)).toMatchObject({
      layout: { sheet: 'New' },
      problems: [{ severity: 'warning', message: 'Only the sheet "New" is read, not "Old".' }],
    });
    expect(await withFirst('<row/>')).toMatchObject({ layout: { sheet: 'New' }, problems: [] });
  });

  test('with one changed letter fails its checksum', async () => {
    const bytes = workbook();
    bytes.write('stick', bytes.indexOf('stock'));
    expect(await problemsOf(bytes)).toEqual([expect.stringContaining('fails its checksum')]);
  });

  test('that would unpack past the limit is refused unread', async () => {
    const bytes = Buffer.from(zipSync({ 'xl/workbook.xml': strToU8(' '.repeat(1000)) }));
    bytes.writeUInt32LE(600 * 1024 * 1024, bytes.indexOf('PK\x01\x02') + 24);
    expect(await problemsOf(bytes)).toEqual(['1: This file unpacks to more than the limit of 512 MB.']);
    bytes.writeUInt32LE(10, bytes.indexOf('PK\x01\x02') + 24);
    expect(await problemsOf(bytes)).toEqual([expect.stringContaining('damaged')]);
  });
});

test('a gzip file that unpacks past the limit is refused', async () => {
  const part = gzipSync(Buffer.alloc(16 * 1024 * 1024, '\n'));
  expect(await problemsOf(Buffer.concat(Array(33).fill(part)))).toEqual([
    '1: This file unpacks to more than the limit of 512 MB.',
  ]);
});
