import type { PartOfSpeech } from '../../lexicon/entry';
import type { LayeredEntry, Lexicon } from '../../lexicon/lexicon';
import { isHiraganaAt } from '../../text/kana';
import type { Span } from '../../text/span';
import { forms } from '../morphology/forms';
import { classOfEntry, inClass, isConjugated, likeliestFirst, RARE } from './entries';
import { COST, type Piece } from './piece';
import type { TokenRow } from './tokens';
import { addWordPieces, type Candidate, inflectionOf, wordOf } from './word-pieces';

/**
 * The analyser knows most words only in their kanji, and is lost in text that a child or a learner writes:
 * がく|せい, べ|ん|きょう. There, and only there, entries are looked for by their readings.
 */

/** Where readings are tried: everywhere in a doubtful sentence without kanji, or else over the words that were unknown. */
export type Doubt = 'everywhere' | readonly Span[];

const KANJI = /\p{Script=Han}/u;
/** Short words of the other classes are spelt like particles, and the analyser knows them in kana anyway. */
const CLASSES = new Set<PartOfSpeech>(['noun', 'pronoun', 'verb', 'adjective', 'adverb']);
const LOOSE = forms('noun', 'continuative', 'adverb');
const FOLLOWS_BARE = new Set(['だ', 'する', 'なる']);
const SHORTEST = 2;
const LONGEST = 12;
/** Dearer than a word that the analyser saw, and cheaper than two. */
const BY_READING = 4;
const RANKS_PER_UNIT = 20;

function isUnknownKana(text: string, { word, start }: Piece): boolean {
  return word?.entries.length === 0 && word.pos !== 'copula' && isHiraganaAt(text, start);
}

/** A noun or a verb with no ending straight before another word, both in hiragana: がく|せい. */
function hasLooseWord(text: string, pieces: readonly Piece[]): boolean {
  const isWord = (piece?: Piece): boolean =>
    piece?.word !== undefined && !FOLLOWS_BARE.has(piece.word.lemma) && isHiraganaAt(text, piece.start);
  return pieces.some(
    (piece, index) => isWord(piece) && isWord(pieces[index + 1]) && (piece.leaves & LOOSE) !== 0,
  );
}

function hasMisplacedWord(pieces: readonly Piece[]): boolean {
  return pieces.some(({ after }, index) => {
    const before = pieces[index - 1]?.leaves ?? 0;
    return before !== 0 && (before & after) === 0;
  });
}

/** Undefined where the first reading of a sentence can stand. */
export function doubtAbout(text: string, pieces: readonly Piece[]): Doubt | undefined {
  const unknown = pieces.filter((piece) => isUnknownKana(text, piece));
  if (!KANJI.test(text) && (unknown.length > 0 || hasLooseWord(text, pieces) || hasMisplacedWord(pieces)))
    return 'everywhere';
  return unknown.length > 0 ? unknown : undefined;
}

/** Without kanji, a long unknown word is rather several that the analyser ran together. */
export function priceInKana(text: string, piece: Piece): Piece {
  const extra = isUnknownKana(text, piece) ? COST.insideToken * (piece.end - piece.start - SHORTEST) : 0;
  return extra > 0 ? { ...piece, cost: piece.cost + extra } : piece;
}

function candidatesFor(
  row: TokenRow,
  found: readonly LayeredEntry[],
  reading: string,
  tail: string,
): Candidate[] {
  const entries = found.filter(({ entry }) => (entry.rank ?? 0) < RARE && CLASSES.has(entry.pos));
  return [...new Set(entries.map(({ entry }) => classOfEntry(entry)))].flatMap((wordClass) => {
    const inflection = isConjugated(wordClass) === (tail !== '') && inflectionOf(row, reading, wordClass);
    if (!inflection) return [];
    const word = wordOf(
      likeliestFirst(inClass(entries, wordClass), 'noun', reading),
      reading,
      reading,
      'noun',
    );
    const price = BY_READING + (word.entries[0]?.entry.rank ?? 0) / RANKS_PER_UNIT;
    return { word, inflection, cost: (_, { holds }) => price + holds.length };
  });
}

/** The common entries whose reading stands at this offset, in any of their forms. */
export function kanaPieces(lexicon: Lexicon, row: TokenRow, start: number, doubt: Doubt): Piece[] {
  const { text, conjugations } = row;
  const covered = doubt === 'everywhere' ? { end: start } : doubt.find((span) => span.start >= start);
  if (!covered || covered.end > start + LONGEST) return [];
  const pieces: Piece[] = [];
  for (let end = start + 1; end <= start + LONGEST && isHiraganaAt(text, end - 1); end++) {
    for (const tail of ['', ...conjugations.tailsBefore(text.charAt(end))]) {
      const reading = text.slice(start, end) + tail;
      const found = [...new Set([...lexicon.lookup(reading), ...lexicon.lookupReading(reading)])];
      for (const candidate of candidatesFor(row, found, reading, tail))
        addWordPieces(row, start, candidate, pieces);
    }
  }
  return pieces.filter(({ end }) => end >= Math.max(start + SHORTEST, covered.end));
}
