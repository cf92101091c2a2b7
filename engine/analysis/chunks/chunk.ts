import type { PartOfSpeech } from '../../lexicon/entry';
import { widerKind } from '../../ruleset/word-kinds';
import type { FunctionWord, Slot } from '../input-tree';
import type { Forms } from '../morphology/forms';
import type { Word } from '../words/word-pieces';

/** A bunsetsu while it is being built. Offsets are in the folded sentence. */
export interface Chunk {
  start: number;
  end: number;
  word: Word;
  wordStart: number;
  wordEnd: number;
  /** The analyser's tag for the last token of the word's stem. */
  tag: string;
  functionWords: FunctionWord[];
  /** What the last word before any punctuation leaves. */
  forms: Forms;
  joinsNext: boolean;
  breaks: number[];
}

export function isNoun(pos: PartOfSpeech): boolean {
  return pos === 'noun' || pos === 'prefix' || pos === 'symbol' || widerKind(pos) === 'noun';
}

export function isPredicate(pos: PartOfSpeech): boolean {
  return widerKind(pos) === 'predicate';
}

export function linkOf({ functionWords }: Chunk): FunctionWord | undefined {
  return functionWords.findLast(({ slot }) => slot === 'case' || slot === 'connective');
}

/** Adds a word that only the grammar shows, before the chunk's closing punctuation. */
export function addSilent(chunk: Chunk, name: string, slot: Slot): void {
  const words = chunk.functionWords;
  const index =
    words.findLastIndex((word) => word.slot !== 'punctuation' || word.span.start < chunk.wordEnd) + 1;
  const at = Math.max(chunk.wordEnd, words[index - 1]?.span.end ?? 0);
  words.splice(index, 0, { name, slot, span: { start: at, end: at } });
}

export function newChunk(word: Word, start: number, end: number, tag: string): Chunk {
  const functionWords: FunctionWord[] = [];
  return {
    start,
    end,
    word,
    wordStart: start,
    wordEnd: end,
    tag,
    functionWords,
    forms: 0,
    joinsNext: false,
    breaks: [],
  };
}

/** The copula that the text leaves out after this noun. It takes over the noun's closing punctuation. */
export function restoreCopula(noun: Chunk, copula: Word, punctuation: FunctionWord[] = []): Chunk {
  const at = punctuation[0]?.span.start ?? noun.end;
  const chunk = { ...newChunk(copula, at, at, '助動詞'), end: noun.end, functionWords: punctuation };
  noun.end = at;
  addSilent(noun, '述語', 'case');
  noun.joinsNext = true;
  return chunk;
}
