import type { Lexicon } from '../../lexicon/lexicon';
import { numeralValue } from '../../text/numerals';
import { FORM, FREE, forms } from '../morphology/forms';
import type { Token } from '../tokenizer';
import {
  classOfToken,
  entriesByReading,
  inClass,
  likeliestFirst,
  partOfSpeechOf,
  readingOfLemma,
} from './entries';
import { COST } from './piece';
import { isGrammatical, isNumeral, LATIN, type TokenRow } from './tokens';
import { type Candidate, inflectionOf, UNINFLECTED, type Word, wordOf } from './word-pieces';

const NAME_CATEGORIES = new Map([
  ['名詞-固有名詞-人名', 'human'],
  ['名詞-固有名詞-地域', 'place'],
  ['名詞-固有名詞-組織', 'organisation'],
]);
const COPULA_AFTER = forms('noun', 'focus', 'adverb', 'range', 'quote');
const BORROWED = 5;
const NO_ENTRIES: Word['entries'] = [];

export function copulaWord(lexicon: Lexicon): Word {
  const entries = lexicon.lookup('だ').filter(({ entry }) => entry.pos === 'copula');
  return { lemma: 'だ', reading: 'だ', pos: 'copula', entries, verbatim: false };
}

export function nominaliserWord(lexicon: Lexicon): Word {
  const entries = inClass(lexicon.lookup('の'), 'noun').filter(({ entry }) => entry.headword === 'の');
  return wordOf(entries, 'の', 'の', 'noun');
}

function uninflected(word: Word, stem: string, cost: number, after?: number): Candidate {
  return { word, inflection: { stem, endings: UNINFLECTED.noun }, after, cost: () => cost };
}

function verbatim(lemma: string, pos: Word['pos']): Word {
  return { lemma, reading: '', pos, entries: NO_ENTRIES, verbatim: true };
}

/** The reading of last resort, which keeps every sentence analysable. */
export function strayCandidate(row: TokenRow, token: Token): Candidate {
  const text = row.text.slice(token.start, token.end);
  if (partOfSpeechOf(token) === 'symbol')
    return uninflected(
      verbatim(text, 'symbol'),
      text,
      /[、。,?!]/.test(text) ? COST.stray : COST.unknown,
      ~0,
    );
  return uninflected(wordOf(NO_ENTRIES, text, token.reading, 'noun'), text, COST.stray, ~0);
}

/** The copula, ない as the negative of ある, and the nominalising の, which no entry stands for. */
function grammarCandidate(lexicon: Lexicon, row: TokenRow, token: Token): Candidate[] {
  const first = row.text.charAt(token.start);
  const candidates: Candidate[] = [];
  if ('だでじな'.includes(first)) {
    // Alone, で and な are the copula only if the analyser says so.
    const short = token.tag === '助動詞' ? -1 : COST.otherKind;
    const other = isGrammatical(token) ? 0 : COST.insideToken;
    candidates.push({
      word: copulaWord(lexicon),
      inflection: { stem: '', endings: row.conjugations.endingsOf('copula') },
      after: COPULA_AFTER,
      cost: (_, { text }) => (text === 'で' || text === 'な' ? short : other),
    });
  }
  if (token.lemma === 'ない' || token.lemma === '無い') {
    const word = wordOf(inClass(lexicon.lookup('ある'), 'godan'), 'ある', 'ある', 'verb');
    candidates.push({
      word,
      inflection: { stem: '', endings: row.conjugations.endingsOf('absent') },
      cost: () => 2,
    });
  }
  if (first === 'の' && (isGrammatical(token) || token.lemma === 'の')) {
    const cost = token.tag.startsWith('名詞') ? 1 : COST.insideToken;
    // A determiner leaves no form of its own: そういうのが.
    const after = row.at[token.start - 1]?.tag === '連体詞' ? FREE : FORM.attributive;
    candidates.push(uninflected(nominaliserWord(lexicon), 'の', cost, after));
  }
  return candidates;
}

/** A noun as a verb with する, or as a na-adjective, borrowing the noun's entries if it has no others. */
function derivedCandidates(lexicon: Lexicon, row: TokenRow, token: Token, noun: Word): Candidate[] {
  const candidates: Candidate[] = [];
  const stem = row.text.slice(token.start, token.end);
  const next = row.text.charAt(token.end);
  const cost = noun.entries.length > 0 || noun.verbatim ? BORROWED : COST.unknown;
  if (/サ変|UNK/.test(token.tag) && next && 'さしすせで出'.includes(next)) {
    const inflection = row.conjugations.inflect(`${stem}する`, 'suru');
    const own = inClass(entriesByReading(lexicon, `${stem}する`, `${token.reading}する`), 'suru');
    const borrowed: Word = {
      ...noun,
      lemma: `${noun.lemma}する`,
      reading: `${noun.reading}する`,
      pos: 'verb',
    };
    const word = own.length > 0 ? wordOf(own, stem, '', 'verb') : borrowed;
    const price = own.length > 0 ? 1 : cost;
    if (inflection) candidates.push({ word, inflection, cost: (_, { text }) => (text ? price : Infinity) });
  }
  if (token.tag.includes('形容動詞語幹') || (token.tag === 'UNK' && next === 'な')) {
    const inflection = row.conjugations.inflect(stem, 'na');
    const own = inClass(entriesByReading(lexicon, stem, token.reading), 'na');
    const word: Word = own.length > 0 ? wordOf(own, stem, '', 'adjective') : { ...noun, pos: 'adjective' };
    const price = (text: string): number =>
      text !== 'な' && noun.entries[0]?.entry.pos === 'noun' ? COST.otherKind : own.length > 0 ? 2 : cost;
    if (inflection)
      candidates.push({ word, inflection, cost: (_, { text }) => price(text) + (text ? 0 : 1) });
  }
  return candidates;
}

/** What the analyser's token at this place may be as a content word. */
export function tokenCandidates(lexicon: Lexicon, row: TokenRow, token: Token): Candidate[] {
  const text = row.text.slice(token.start, token.end);
  if (isNumeral(token)) return [uninflected(verbatim(numeralValue(text), 'number'), text, 0)];
  const candidates = grammarCandidate(lexicon, row, token);
  const pos = partOfSpeechOf(token);
  if (isGrammatical(token) || pos === 'symbol' || /^(ない|無い|の)$/.test(token.lemma)) return candidates;

  const wordClass = classOfToken(token);
  const lemma = token.conjugation ? token.lemma.replace(/ずる$/, 'じる') : text;
  const reading = readingOfLemma(token, row.text);
  const spelt = lexicon.lookup(lemma);
  let entries = inClass(spelt, wordClass);
  let cost = 0;
  if (entries.length === 0 && pos !== 'name' && token.tag !== 'UNK') {
    entries = inClass(entriesByReading(lexicon, lemma, reading), wordClass);
    cost = spelt.length > 0 ? COST.otherPart + 2 : 1;
  }
  let word = wordOf(likeliestFirst(entries, pos, reading), lemma, reading, pos);
  if (entries.length === 0) {
    const borrowed =
      wordClass === 'noun' ? [...inClass(spelt, 'na'), ...inClass(spelt, 'adverb')] : NO_ENTRIES;
    if (token.tag === LATIN || /^[\d:]+$/.test(text))
      word = verbatim(text, token.tag === LATIN ? 'name' : 'number');
    else word = { ...word, entries: borrowed, category: NAME_CATEGORIES.get(token.tag) };
    cost = word.verbatim ? 1 : borrowed.length > 0 ? COST.otherPart + 2 : COST.unknown;
  }
  const inflection = inflectionOf(row, lemma, wordClass);
  if (inflection) candidates.push({ word, inflection, cost: () => cost });
  // A classical or clipped form fits no paradigm, and is read as it stands.
  if (token.conjugation) {
    const endings = [{ text: '', forms: forms('conclusive', 'attributive', 'continuative'), holds: [] }];
    candidates.push({ word, inflection: { stem: text, endings }, cost: () => cost + COST.misplaced });
  }
  return wordClass === 'noun' ? [...candidates, ...derivedCandidates(lexicon, row, token, word)] : candidates;
}
