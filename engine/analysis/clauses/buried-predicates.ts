import type { Lexicon } from '../../lexicon/lexicon';
import type { RewritingGrammar } from '../../rewriting/grammar';
import type { Reading } from '../../rewriting/item';
import { type Alphabet, type RewrittenSequence, rewriteSequence } from '../../rewriting/sequence';
import type { Chunk } from '../chunks/chunk';
import type { Chunked } from '../dependencies/tree-builder';
import type { AnalysisGrammar } from '../grammar';
import { SLOTS } from '../input-tree';
import { mayMatch } from './may-match';
import { type Morpheme, morphemesOf, regroup, verbOf, writtenWord } from './morphemes';

/** The `words` stage: rewrite rules over content and function words, before any depends on another. */

export interface WordsStage {
  readonly analysis: AnalysisGrammar;
  readonly rewriting: RewritingGrammar;
  readonly lexicon: Lexicon;
}

function readingOfMorpheme(lexicon: Lexicon, text: string, morpheme: Morpheme): Reading {
  if ('name' in morpheme) return { symbols: [morpheme.slot], word: morpheme.name, text: morpheme.name };
  const { lemma, pos, entries, category } = morpheme.word;
  const sense = entries[0]?.entry.senses[0];
  const verb = verbOf(lexicon, morpheme);
  const frame = (verb ? verb.entries[0]?.entry.senses[0] : sense)?.frame;
  return {
    symbols: [pos, sense?.category ?? category ?? [], verb ? 'verbal-noun' : []].flat(),
    word: lemma,
    text: lemma,
    features: {
      ...sense?.features,
      ...(frame && { frame }),
      written: text.slice(morpheme.wordStart, morpheme.wordEnd),
    },
  };
}

/** Throws a LimitError. */
export function rewriteWords(
  { analysis, rewriting, lexicon }: WordsStage,
  { text, chunks, spanOf }: Chunked & { readonly chunks: Chunk[] },
  traced: boolean,
): Omit<RewrittenSequence<Chunk>, 'tokens'> & { chunks: Chunk[] } {
  const { rules } = rewriting.stages.words;
  const morphemes = morphemesOf(chunks);
  if (!traced && !mayMatch(rules, morphemes)) return { chunks, fired: [] };
  const alphabet: Alphabet<Morpheme> = {
    read: (morpheme) => ({
      readings: [readingOfMorpheme(lexicon, text, morpheme)],
      span: 'name' in morpheme ? morpheme.span : { start: morpheme.wordStart, end: morpheme.wordEnd },
    }),
    make({ word: name, symbols: [symbol] }, span) {
      const slot = analysis.functionWords.get(name)?.slot;
      const isFunctionWord = symbol === undefined || SLOTS.some((one) => one === symbol);
      if (slot && isFunctionWord) return { name, slot, span };
      const made = writtenWord(lexicon, name, symbol, span);
      // A content word in the place of one content word is another reading of the same text.
      const replaced = chunks.find(
        ({ wordStart, wordEnd }) => wordStart === span.start && wordEnd === span.end,
      );
      return replaced && span.end > span.start ? { ...replaced, word: made.word } : made;
    },
  };
  const { tokens, fired, trace } = rewriteSequence(rewriting, 'words', morphemes, alphabet, traced);
  return {
    chunks: fired.length > 0 ? regroup(lexicon, chunks, tokens) : chunks,
    fired,
    trace: trace && { ...trace, items: trace.items.map((item) => ({ ...item, span: spanOf(item.span) })) },
  };
}
