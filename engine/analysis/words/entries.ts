import type { Conjugation, Entry, PartOfSpeech } from '../../lexicon/entry';
import { byNearness, type LayeredEntry, type Lexicon } from '../../lexicon/lexicon';
import { toHiragana } from '../../text/kana';
import type { Token } from '../tokenizer';
import { LATIN, SPACE, SYMBOL } from './tokens';

/** Parts of speech that connect alike. The analyser chooses among classes, and the entries within one. */
export type WordClass = 'noun' | 'adverb' | 'determiner' | 'conjunction' | 'interjection' | Conjugation;

/** Entries of this rank and above are too rare to be preferred to a grammatical reading. */
export const RARE = 90;

const CONJUGATED = new Set<WordClass>(['godan', 'ichidan', 'suru', 'kuru', 'i']);

/** Whether the dictionary form has an ending of its own, which a na-adjective lacks. */
export function isConjugated(wordClass: WordClass): boolean {
  return CONJUGATED.has(wordClass);
}

/** The first prefix of a tag that fits gives its part of speech. */
const TAGS: readonly (readonly [string, PartOfSpeech])[] = [
  ['名詞-代名詞', 'pronoun'],
  ['名詞-固有名詞', 'name'],
  ['名詞-接尾-助数詞', 'counter'],
  ['名詞-接尾', 'suffix'],
  [LATIN, 'name'],
  ['接頭詞', 'prefix'],
  ['動詞', 'verb'],
  ['形容詞', 'adjective'],
  ['副詞', 'adverb'],
  ['連体詞', 'determiner'],
  ['接続詞', 'conjunction'],
  ['感動詞', 'interjection'],
  ['フィラー', 'interjection'],
  [SYMBOL, 'symbol'],
  [SPACE, 'symbol'],
];
const partsByTag = new Map<string, PartOfSpeech>();

export function partOfSpeechOf({ tag }: Token): PartOfSpeech {
  let pos = partsByTag.get(tag);
  if (!pos) {
    pos = TAGS.find(([prefix]) => tag.startsWith(prefix))?.[1] ?? 'noun';
    partsByTag.set(tag, pos);
  }
  return pos;
}

function uninflectedClass(pos: PartOfSpeech): WordClass {
  return pos === 'adverb' || pos === 'determiner' || pos === 'conjunction' || pos === 'interjection'
    ? pos
    : 'noun';
}

export function classOfToken(token: Token): WordClass {
  const pos = partOfSpeechOf(token);
  if (pos === 'adjective') return 'i';
  if (pos !== 'verb') return uninflectedClass(pos);
  if (token.conjugation.startsWith('カ変')) return 'kuru';
  if (token.lemma.endsWith('する') && token.conjugation.startsWith('サ変')) return 'suru';
  return token.conjugation.startsWith('五段') ? 'godan' : 'ichidan';
}

/** An entry that names no conjugation gets the one that its headword suggests. */
export function classOfEntry({ pos, conjugation, headword, reading }: Entry): WordClass {
  if (pos !== 'verb' && pos !== 'adjective') return uninflectedClass(pos);
  if (conjugation) return conjugation;
  if (pos === 'adjective') return headword.endsWith('い') ? 'i' : 'na';
  if (headword.endsWith('する')) return 'suru';
  if (/(来|[てで]く)る$/.test(headword) && !headword.endsWith('出来る')) return 'kuru';
  return /[いきぎしじちにひびみりえけげせぜてでねへべめれ]る$/.test(reading ?? headword)
    ? 'ichidan'
    : 'godan';
}

/** The reading of a token's dictionary form: たべ and 食べる give たべる. */
export function readingOfLemma(token: Token, text: string): string {
  if (!token.conjugation || !token.reading) return token.reading;
  if (token.lemma === '来る') return 'くる';
  let shared = 0;
  while (token.start + shared < token.end && text[token.start + shared] === token.lemma[shared]) shared++;
  const ending = token.end - token.start - shared;
  return token.reading.slice(0, token.reading.length - ending) + token.lemma.slice(shared);
}

/** A counter, a suffix or a prefix is that only where the analyser saw one, and then it comes first. */
function misfit(entry: Entry, pos: PartOfSpeech): number {
  if (pos === 'counter' || pos === 'suffix' || pos === 'prefix') {
    if (entry.pos === pos) return 0;
    return entry.pos === 'counter' || entry.pos === 'suffix' ? 1 : 2;
  }
  return entry.pos === 'counter' || entry.pos === 'suffix' || entry.pos === 'prefix' ? 1 : 0;
}

/** The nearer ruleset decides before the analyser's reading does, and the lexicon's order last. */
export function likeliestFirst(
  entries: readonly LayeredEntry[],
  pos: PartOfSpeech,
  reading: string,
): readonly LayeredEntry[] {
  if (entries.length < 2) return entries;
  const doubt = ({ entry }: LayeredEntry): number =>
    (entry.reading && entry.reading !== reading ? 1 : 0) +
    ((entry.pos === 'name') === (pos === 'name') ? 0 : 2);
  return [...entries].sort(
    (a, b) => misfit(a.entry, pos) - misfit(b.entry, pos) || byNearness(a, b) || doubt(a) - doubt(b),
  );
}

export function inClass(entries: readonly LayeredEntry[], wordClass: WordClass): readonly LayeredEntry[] {
  return entries.length === 0 ? entries : entries.filter(({ entry }) => classOfEntry(entry) === wordClass);
}

const KANA = /^[ぁ-ヿ]{2,}$/;

/** Entries for a word in a spelling that none lists: たべる, ネコ, or 引越す for 引っ越す. */
export function entriesByReading(lexicon: Lexicon, lemma: string, reading: string): readonly LayeredEntry[] {
  if (KANA.test(lemma)) {
    const hiragana = toHiragana(lemma);
    return [...lexicon.lookup(hiragana), ...lexicon.lookupReading(hiragana)];
  }
  if (!reading) return [];
  const sharesKanji = ({ entry }: LayeredEntry): boolean =>
    [...lemma].every((character) => character < '\u3100' || entry.headword.includes(character));
  return lemma.length < 2 ? [] : lexicon.lookupReading(reading).filter(sharesKanji);
}
