import { frameOfTags, parseLabel } from '../dictionary/guessing/labels';
import { isJapanese } from '../dictionary/guessing/word-shape';
import { FormatError } from '../formats/encoding';
import {
  childOf,
  childrenOf,
  type Element,
  element,
  serialise,
  XML_DECLARATION,
} from '../formats/xml/element';
import { readRecords } from '../formats/xml/records';
import type { Entry, PartOfSpeech } from '../lexicon/entry';
import { compact, type Reading, type Source } from './draft';
import { fileMessages, leftOut } from './messages';
import { textOf } from './text';

/** Apertium's bilingual dictionaries. */

const TAGS: Record<PartOfSpeech, string> = {
  noun: 'n',
  pronoun: 'prn',
  name: 'np',
  number: 'num',
  counter: 'cl',
  suffix: 'suf',
  prefix: 'pref',
  verb: 'vblex',
  adjective: 'adj',
  copula: 'vbser',
  adverb: 'adv',
  determiner: 'det',
  conjunction: 'cnjcoo',
  interjection: 'ij',
  symbol: 'sym',
};

interface Side {
  readonly lemma: string;
  readonly tags: readonly string[];
}

interface Pair {
  readonly line: number;
  readonly left: Side;
  readonly right: Side;
  /** `LR` holds only from left to right, and `RL` only the other way. */
  readonly direction?: string;
  readonly note?: string;
}

/** `<b/>` is a space, and `<g>` holds the words that follow an inflected one. */
function lemmaOf(node: Element | string): string {
  if (typeof node === 'string') return node.includes('\n') ? node.trim() : node;
  return node.name === 'b' ? ' ' : node.children.map(lemmaOf).join('');
}

function sideOf(entry: Element, name: 'l' | 'r'): Side {
  const parts = childrenOf(entry, 'p', 'i').flatMap((part) =>
    part.name === 'i' ? part : childrenOf(part, name),
  );
  const tags = parts.flatMap((part) => childrenOf(part, 's')).map(({ attributes }) => attributes.n ?? '');
  return { lemma: parts.map(lemmaOf).join('').trim(), tags };
}

/** A file's name does not say which language is on the left, but the script does. */
function sourceSide(pairs: readonly Pair[], { options }: Reading): 'left' | 'right' {
  if (options.source === 'left' || options.source === 'right') return options.source;
  if (options.source !== undefined) throw new FormatError(1, fileMessages.notLeftOrRight);
  for (const test of [isJapanese, (text: string): boolean => /[ぁ-ヶ]/.test(text)]) {
    const count = (side: 'left' | 'right'): number => pairs.filter((pair) => test(pair[side].lemma)).length;
    if (count('left') > 2 * count('right')) return 'left';
    if (count('right') > 2 * count('left')) return 'right';
  }
  throw new FormatError(1, fileMessages.unknownSide);
}

function addPair(
  { line, direction, note, ...sides }: Pair,
  source: 'left' | 'right',
  reading: Reading,
): void {
  const [from, to] = source === 'left' ? [sides.left, sides.right] : [sides.right, sides.left];
  const tag = from.tags[0] ?? to.tags[0];
  const label = tag === undefined ? undefined : parseLabel(tag);
  const word = from.lemma || to.lemma;
  if (direction === (source === 'left' ? 'RL' : 'LR'))
    reading.warn(line, leftOut.otherDirection(word, direction));
  else if (!from.lemma || !to.lemma) reading.warn(line, leftOut.emptySide(word));
  else if (tag !== undefined && !label) reading.warn(line, leftOut.notContentWord(word, tag));
  else {
    const frame = frameOfTags(from.tags, 'tv', 'iv');
    const senses = [compact({ translation: to.lemma, frame })];
    reading.drafts.push({ line, headword: from.lemma, pos: label?.pos, senses, note, tentative: true });
  }
}

const WRITTEN_BY_US = 'Tsugiki: headwords are on the left';

export async function readDix(source: Source, reading: Reading): Promise<void> {
  const pairs: Pair[] = [];
  let isOurs = false;
  const visit = (entry: Element, ancestors: readonly Element[]): void => {
    const { line, attributes } = entry;
    if (ancestors.at(-1)?.name !== 'section' || attributes.i === 'yes') return;
    isOurs ||= ancestors.at(-1)?.attributes.c === WRITTEN_BY_US;
    if (childOf(entry, 're')) reading.warn(line, leftOut.regularExpression);
    else
      pairs.push({
        line,
        left: sideOf(entry, 'l'),
        right: sideOf(entry, 'r'),
        direction: attributes.r,
        note: attributes.c,
      });
  };
  await readRecords(textOf(source, reading), {
    format: 'Apertium .dix',
    roots: ['dictionary'],
    records: ['e'],
    visit,
  });
  const choices = ['left', 'right'];
  reading.layout.sides = { choices };
  if (pairs.length === 0) return;
  const side = isOurs && reading.options.source === undefined ? 'left' : sourceSide(pairs, reading);
  reading.layout.sides = { choices, source: side, target: side === 'left' ? 'right' : 'left' };
  for (const pair of pairs) addPair(pair, side, reading);
}

function sideXml(name: string, lemma: string, pos: PartOfSpeech): Element {
  const words = lemma.split(/( )/).map((part) => (part === ' ' ? element('b', {}) : part));
  return element(name, {}, words, element('s', { n: TAGS[pos] }));
}

export function* writeDix(entries: readonly Entry[]): Generator<string> {
  const symbols = Object.entries(TAGS).map(([pos, tag]) => `    <sdef n="${tag}" c="${pos}"/>\n`);
  yield `${XML_DECLARATION}<dictionary>\n  <alphabet/>\n  <sdefs>\n${symbols.join('')}  </sdefs>\n`;
  yield `  <section id="main" type="standard" c="${WRITTEN_BY_US}">\n`;
  for (const { headword, pos, senses, note } of entries) {
    for (const [index, { translation }] of senses.entries()) {
      const pair = element('p', {}, sideXml('l', headword, pos), sideXml('r', translation, pos));
      yield `    ${serialise(element('e', { c: index === 0 ? note : undefined }, pair))}\n`;
    }
  }
  yield '  </section>\n</dictionary>\n';
}
