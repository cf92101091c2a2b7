import type { Tokenizer } from '../../analysis/tokenizer';
import type { Draft } from '../../exchange/draft';
import type { Entry, PartOfSpeech } from '../../lexicon/entry';
import type { Lexicon } from '../../lexicon/lexicon';
import { fold } from '../../text/fold';
import { toHiragana } from '../../text/kana';
import { parseConjugation, parseLabel } from './labels';
import {
  classByShape,
  conjugationByShape,
  endsLikeVerb,
  isJapanese,
  isKana,
  type WordClass,
} from './word-shape';

/** The ruleset that a file is imported into. */
export interface Destination {
  readonly lexicon: Lexicon;
  /** The ruleset's own layer in the lexicon. */
  readonly layer: number;
  readonly categories: ReadonlySet<string>;
  readonly frames: ReadonlySet<string>;
  readonly tokenize: Tokenizer;
}

/** Dictionaries cite a verb with the mark of the infinitive, which is no part of the lemma. */
const CITATION_MARK = /^(?:to\s+|\(to\)\s*)+(?=\S)/i;

function tidy(text: string): string {
  return fold(text)
    .replace(/[\u200b\ufeff]/g, '')
    .trim();
}

/** The draft's word as entries spell it: 勉強 as a verb is 勉強する, and 静かな is 静か. */
export function normalise(draft: Draft, { lexicon }: Destination): Draft {
  let { headword, reading, pos, spellings } = draft;
  if (!draft.whole) {
    headword = tidy(headword);
    reading =
      reading && !isKana(headword) && tidy(reading) !== headword ? toHiragana(tidy(reading)) : undefined;
    spellings = spellings?.map(tidy).filter(Boolean);
  }
  const isCited = CITATION_MARK.test(draft.senses[0]?.translation ?? '');
  if (isCited && (endsLikeVerb(headword) || /[ァ-ー\p{Script=Han}]$/u.test(headword))) pos ??= 'verb';
  const isKnown = (): boolean =>
    lexicon.lookup(headword).some(({ entry }) => entry.pos === pos && entry.headword === headword);
  let respell: ((text: string) => string) | undefined;
  if (pos === 'verb' && isJapanese(headword) && !endsLikeVerb(headword)) respell = (text) => `${text}する`;
  if (pos === 'adjective' && !draft.whole && /..な$/.test(headword))
    respell = (text) => text.replace(/(?<=.)な$/, '');
  if (respell && !isKnown())
    [headword, reading, spellings] = [
      respell(headword),
      reading && respell(reading),
      spellings?.map(respell),
    ];
  return { ...draft, headword, reading, pos, spellings };
}

export function lemmaOf(translation: string, pos: PartOfSpeech): string {
  return pos === 'verb' ? translation.replace(CITATION_MARK, '') : translation;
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
function defaultFrame(headword: string, { frames }: Destination): string | undefined {
  const frame = /.を./.test(headword) ? 'intransitive' : 'transitive';
  return frames.has(frame) ? frame : undefined;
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
