import type { Tokenizer } from '../../analysis/tokenizer';
import type { Entry, PartOfSpeech } from '../../lexicon/entry';
import type { Lexicon } from '../../lexicon/lexicon';
import type { Schema } from '../../ruleset/schema';
import type { Engine } from '../../translate';
import { parseConjugation, parseLabel } from './labels';
import { classByShape, conjugationByShape, isJapanese, type WordClass } from './word-shape';

/** The ruleset that a new word is for. */
export interface Destination {
  readonly lexicon: Lexicon;
  /** The ruleset's own layer in the lexicon. */
  readonly layer: number;
  readonly schema: Schema;
  readonly tokenize: Tokenizer;
}

export function destinationOf({ lexicon, ruleset, tokenize }: Engine, layer: number): Destination {
  return { lexicon, layer, schema: ruleset.schema, tokenize };
}

/** What the analyser makes of the headword's last word, if it knows that word as it stands. */
function classByAnalyser(headword: string, tokenize: Tokenizer): WordClass | undefined {
  const tokens = isJapanese(headword) ? tokenize(headword) : [];
  const last = tokens.at(-1);
  if (!last || last.lemma !== headword.slice(last.start)) return undefined;
  const label = parseLabel(last.tag);
  if (/^名詞-(?:接尾-)?形容動詞語幹/.test(last.tag)) return { pos: 'adjective', conjugation: 'na' };
  if (label?.pos === 'adjective') return { pos: 'adjective', conjugation: 'i' };
  // A known verb at the end of an unknown one may be chance, so a lone kana does not count.
  if (label?.pos === 'verb' && last.lemma.length > 1) {
    return { pos: 'verb', conjugation: parseConjugation(last.conjugation.slice(0, 2)) };
  }
  if (label?.pos === 'noun' && (tokens.length === 1 || /\p{Script=Han}/u.test(last.lemma)))
    return { pos: 'noun' };
  return tokens.length === 1 && label?.pos !== 'symbol' ? label : undefined;
}

export function guessPos(headword: string, { tokenize }: Destination): PartOfSpeech {
  return (classByAnalyser(headword, tokenize) ?? classByShape(headword)).pos;
}

/** A verb's phrase that holds its own object takes no other. */
function defaultFrame(headword: string, { schema }: Destination): string | undefined {
  const frame = /.を./.test(headword) ? 'intransitive' : 'transitive';
  return schema.frames.has(frame) ? frame : undefined;
}

/** Fills in what a word needs before it can be translated: its conjugation, and a verb's frames. */
export function complete(entry: Entry, destination: Destination): Entry {
  const { headword, reading, pos, senses, hidden } = entry;
  if (hidden || (pos !== 'verb' && pos !== 'adjective')) return entry;
  const found = entry.conjugation ? undefined : classByAnalyser(headword, destination.tokenize);
  const guessed = found?.pos === pos ? found.conjugation : undefined;
  const conjugation = entry.conjugation ?? guessed ?? conjugationByShape(headword, reading, pos);
  const frame = pos === 'verb' ? defaultFrame(headword, destination) : undefined;
  return {
    ...entry,
    ...(conjugation && { conjugation }),
    senses: senses.map((sense) => (sense.frame || !frame ? sense : { ...sense, frame })),
  };
}
