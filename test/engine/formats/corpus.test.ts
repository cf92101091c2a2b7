import { expect, test } from 'vitest';
import { readCorpus } from '../../../engine/formats/corpus';

const read = (text: string) => readCorpus(text, { source: 'ja', target: 'en' });
const pairs = (text: string) => read(text).map(({ source, reference }) => [source, reference]);
const tmx = (units: string) =>
  `<?xml version="1.0"?>\n<!DOCTYPE tmx SYSTEM "tmx14.dtd">\n<tmx><body>\n${units}</body></tmx>`;

test.each([
  ['plain', '猫だ\tA "cat".\n'],
  ['CRLF, empty rows and a further column', '\r\n猫だ\tA "cat".\tnote\r\n\t\r\n'],
  ['a title and a header', 'My corpus\nSource\tTarget\n猫だ\tA "cat".'],
  ['columns named by language, the other way round', 'English\t日本語\nA "cat".\t猫だ'],
  ["a spreadsheet's quoting", '猫だ\t"A ""cat""."'],
  ['a line break in a cell', '猫だ\t"A\r\n""cat""."\r\n'],
  ['commas', '猫だ,"A ""cat""."\n'],
  ['semicolons under a header', 'note;ja;en\nold, rare;猫だ;"A ""cat""."\n'],
])('TSV: %s', (_, text) => {
  expect(pairs(text)).toEqual([['猫だ', 'A "cat".']]);
});

test('quoted speech in plain TSV keeps its marks', () => {
  expect(pairs('「猫だ」\t"A cat."')).toEqual([['「猫だ」', '"A cat."']]);
});

test('TMX takes either language attribute, any case and region, and leaves out native codes', () => {
  const text = tmx(`<tu><tuv xml:lang="EN-us"><seg>A <bpt>&lt;b&gt;</bpt><hi>cat</hi> &amp;
    I</seg></tuv><tuv lang="JA"><note>no</note><seg>猫と私</seg></tuv></tu><tu><tuv lang="ja"><seg>犬</seg></tuv></tu>`);
  expect(read(text)).toEqual([{ source: '猫と私', reference: 'A cat & I', line: 4 }]);
});

test.each([
  ['猫\tcat\n\n犬,dog', 3, 'no tab'],
  ['猫だ,Yes, a cat.', 1, 'no tab'],
  ['My corpus\t\n猫\tcat', 1, 'If it is a title'],
  ['cat\t猫\ndog\t犬', 1, 'Swap the columns'],
  [tmx('<tu>\n</tuv>'), 5, 'not well-formed XML'],
  [tmx('<tu><tuv lang="fr"><seg>chat</seg></tuv></tu>'), 1, 'The file has fr.'],
  ['<!DOCTYPE tmx [<!ENTITY e SYSTEM "other.tmx">]>\n<tmx>&e;</tmx>', 2, 'is external'],
  ['<?xml version="1.0"?><lift/>', 1, 'not TMX'],
  [tmx('<hi>'.repeat(70)), 4, 'limit of 64 levels'],
])('%j is refused by line', (text, line, message) => {
  expect(() => read(text)).toThrow(
    expect.objectContaining({ line, message: expect.stringContaining(message) }),
  );
});
