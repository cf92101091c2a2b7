import type { Lexicon } from '../lexicon/lexicon';
import { LIMITS, LimitError } from '../limits';
import { fold } from '../text/fold';
import type { Span } from '../text/span';
import type { Choice } from '../trace/trace';
import { loopMessage } from './budget';
import type { Rewriter } from './grammar';
import { type DictionaryReading, type Headword, headwordsAt } from './headwords';
import { type Reading, spanOf } from './item';
import { limits } from './messages';
import { SourceText } from './source-text';
import type { Symbols } from './symbols';

const MOST_AFFIXES = 6;
const MOST_RESPELLINGS = 200;
const NUMBER = /^\d[\d.,]*$/;

export interface SourceWord {
  readonly span: Span;
  /** What the grammar pass sees. None for an empty word, and for one that was respelt. */
  readonly readings: readonly Reading[];
  /** Every sense that the dictionary offers. None for a number or an unknown word. */
  readonly senses: readonly DictionaryReading[];
  /** The sense that the user chose, or else the first. */
  readonly preferred?: DictionaryReading;
}

export interface SourceSentence {
  readonly span: Span;
  readonly words: readonly SourceWord[];
}

export interface Dictionary {
  readonly lexicon: Lexicon;
  readonly symbols: Symbols;
  readonly rewriter: Rewriter;
}

function tooLong(): LimitError {
  return new LimitError(limits.sentence(LIMITS.sentenceCharacters));
}

class WordReader {
  readonly #text: SourceText;
  /** The headwords respelt since the scan last moved on in the line, and where they reach. */
  #respelt: { names: string[]; end: number } = { names: [], end: 0 };

  constructor(
    private readonly dictionary: Dictionary,
    line: string,
    private readonly choices: readonly Choice[],
  ) {
    this.#text = new SourceText(line);
  }

  *words(): Generator<SourceWord> {
    for (let first = this.#text.at(0); first; first = this.#text.at(0)) {
      const headwords = first.key === ' ' ? undefined : this.#wordAt(0);
      if (first.key === ' ') this.#text.take(1);
      else if (!headwords) yield this.#unknown();
      for (const headword of headwords ?? []) {
        const word = this.#known(headword);
        yield word;
        if (this.#respell(word)) break;
      }
    }
  }

  /** The longest entry here; where entries may not cut a word, the entries that cover all of it. */
  #wordAt(offset: number): readonly Headword[] | undefined {
    for (const headword of headwordsAt(this.dictionary.lexicon, this.#text, offset)) {
      if (!this.dictionary.rewriter.wholeWords || this.#text.breaksAt(offset + headword.length))
        return [headword];
      const readings = headword.readings.filter(({ affix }) => affix !== 'suffix');
      const covered = this.#withRest({ ...headword, readings }, offset, MOST_AFFIXES);
      if (covered) return covered;
    }
    return undefined;
  }

  /** `stem` stands at `offset`. It keeps the readings that what follows it can follow. */
  #withRest(stem: Headword, offset: number, affixes: number): readonly Headword[] | undefined {
    const end = offset + stem.length;
    if (this.#text.breaksAt(end)) return [stem];
    if (affixes === 0) return undefined;
    for (const next of headwordsAt(this.dictionary.lexicon, this.#text, end)) {
      const readings = next.readings.filter((right) =>
        stem.readings.some((left) => this.#joins(left, right)),
      );
      const rest = readings.length > 0 && this.#withRest({ ...next, readings }, end, affixes - 1);
      if (!rest) continue;
      const kept = stem.readings.filter((left) => readings.some((right) => this.#joins(left, right)));
      return [{ ...stem, readings: kept }, ...rest];
    }
    return undefined;
  }

  #joins(left: DictionaryReading, right: DictionaryReading): boolean {
    if (right.affix !== 'suffix') return left.affix === 'prefix';
    const after = this.dictionary.symbols.feature(right, 'after');
    return after === undefined || this.dictionary.symbols.is(left, after);
  }

  #known({ length, readings: senses }: Headword): SourceWord {
    const span = spanOf(this.#text.take(length), { start: 0, end: 0 });
    const chosen = senses.find(({ sense }) =>
      this.choices.some(
        (it) => it.start === span.start && it.entry === sense.entry && it.sense === sense.index,
      ),
    );
    const preferred = chosen ?? senses[0];
    const { symbols } = this.dictionary;
    const isWord = (reading?: Reading): boolean =>
      reading !== undefined && !symbols.is(reading, 'empty') && !symbols.is(reading, 'respelling');
    return {
      span,
      senses,
      preferred,
      readings: !isWord(preferred) ? [] : chosen ? [chosen] : senses.filter(isWord),
    };
  }

  /** The scan marks time: the new spelling is read next, together with the text after it. */
  #respell({ preferred, span }: SourceWord): boolean {
    if (!preferred || !this.dictionary.symbols.is(preferred, 'respelling')) return false;
    if (span.end > this.#respelt.end) this.#respelt = { names: [], end: span.end };
    if (this.#respelt.names.push(preferred.word) > MOST_RESPELLINGS) {
      throw new LimitError(loopMessage('respellings', this.#respelt.names));
    }
    this.#text.putBack(preferred.text, span);
    return true;
  }

  /** Up to the next word, or where entries may cut words, up to the next entry. */
  #unknown(): SourceWord {
    const { wholeWords } = this.dictionary.rewriter;
    let length = 1;
    for (; (this.#text.at(length)?.key ?? ' ') !== ' '; length += 1) {
      if (wholeWords ? this.#text.breaksAt(length) : this.#wordAt(length)) break;
      if (length > LIMITS.sentenceCharacters) throw tooLong();
    }
    const characters = this.#text.take(length);
    const text = characters.map(({ typed }) => typed).join('');
    const word = fold(text).toLowerCase();
    const readings = [{ symbols: [NUMBER.test(word) ? 'number' : 'unknown'], word, text }];
    return { span: spanOf(characters, { start: 0, end: 0 }), readings, senses: [] };
  }
}

/** Reads a line into words, left to right by longest match, and cuts it after each sentence end. */
export function dictionaryPass(
  dictionary: Dictionary,
  line: string,
  choices: readonly Choice[] = [],
): SourceSentence[] {
  const sentences: { span: Span; words: SourceWord[] }[] = [];
  let ended = true;
  for (const word of new WordReader(dictionary, line, choices).words()) {
    const [reading] = word.readings;
    const ends = reading !== undefined && dictionary.symbols.is(reading, 'sentence-end');
    let sentence = sentences.at(-1);
    if (!sentence || (ended && !ends)) {
      sentence = { span: word.span, words: [] };
      sentences.push(sentence);
    }
    sentence.words.push(word);
    sentence.span = spanOf([sentence, word], word.span);
    if (sentence.span.end - sentence.span.start > LIMITS.sentenceCharacters) throw tooLong();
    ended = ends;
  }
  return sentences;
}
