import type { Lexicon } from '../lexicon/lexicon';
import { LIMITS, LimitError } from '../limits';
import type { RewritingGrammar } from '../rewriting/grammar';
import { fold } from '../text/fold';
import { foldWithOffsets } from '../text/fold-with-offsets';
import { splitSentences } from '../text/sentences';
import type { Span } from '../text/span';
import { type Chunk, isNoun, restoreCopula } from './chunks/chunk';
import { joinChunks } from './chunks/compounds';
import { chunksOf } from './chunks/group-pieces';
import { rewriteWords } from './clauses/buried-predicates';
import { type Correction, readCorrection } from './corrections';
import type { AnalysisGrammar } from './grammar';
import type { InputTree } from './input-tree';
import { messages } from './messages';
import { FORM } from './morphology/forms';
import { type ChunkedSentence, Sentence } from './sentence';
import type { Tokenizer } from './tokenizer';
import { type Boundaries, priceWithin, tokenizeWithin } from './words/boundaries';
import { cheapestPath } from './words/lattice';
import { withoutMiscuts } from './words/miscuts';
import type { Piece } from './words/piece';
import { copulaWord, nominaliserWord } from './words/token-candidates';
import { readTokens } from './words/tokens';
import type { Word } from './words/word-pieces';

export interface Analyser {
  readonly ruleset: { readonly analysis: AnalysisGrammar; readonly rewriting: RewritingGrammar };
  readonly lexicon: Lexicon;
  readonly tokenize: Tokenizer;
}

export interface AnalysisOptions {
  readonly trace?: boolean;
  /** A later one overrules an earlier one. Those that say nothing about this line are passed over. */
  readonly corrections?: readonly string[];
}

/** 彼は学生。 has a copula, and 赤い花。 has none. */
function restoreFinalCopula(chunks: Chunk[], copula: Word): void {
  const last = chunks.at(-1);
  if (!last || !isNoun(last.word.pos) || !(last.forms & FORM.noun)) return;
  const predicate = chunks.findLastIndex(({ word }) => word.pos === 'verb' || word.pos === 'adjective');
  const hasSubject = chunks.some(({ functionWords }, index) =>
    functionWords.some(
      ({ name }) => name === 'は' || (index > predicate && (name === 'が' || name === 'も')),
    ),
  );
  if (!hasSubject) return;
  const stops = last.functionWords.findLastIndex(({ name }) => !'。?!…'.includes(name)) + 1;
  chunks.push(restoreCopula(last, copula, last.functionWords.splice(stops)));
}

/** The chunks of one folded sentence, before any depends on another. */
export function chunkSentence(
  { ruleset, lexicon, tokenize }: Analyser,
  text: string,
  spanOf = (span: Span): Span => span,
  traced = false,
  boundaries?: Boundaries,
): ChunkedSentence {
  const { analysis: grammar, rewriting } = ruleset;
  const mended = withoutMiscuts(tokenize, lexicon);
  const row = readTokens(
    boundaries ? tokenizeWithin(boundaries, mended) : mended,
    text,
    grammar.conjugations,
  );
  const copula = copulaWord(lexicon);
  const reprice = boundaries && ((piece: Piece): Piece => priceWithin(boundaries, piece));
  const path = cheapestPath({ trie: grammar.variants, lexicon, row, reprice });
  const written = chunksOf({ grammar, row, copula, nominaliser: nominaliserWord(lexicon) }, path);
  const { chunks, fired, trace } = rewriteWords(
    { analysis: grammar, rewriting, lexicon },
    { text, chunks: written, spanOf },
    traced,
  );
  joinChunks(chunks, row, boundaries);
  restoreFinalCopula(chunks, copula);
  return { text, spanOf, chunks, fired, trace };
}

function boundariesIn(
  line: string,
  start: number,
  corrections: readonly Correction[],
): Boundaries | undefined {
  const pairs = corrections.flatMap((one) =>
    one.kind === 'boundary' && one.at > start
      ? [[fold(line.slice(start, one.at)).length, one.present] as const]
      : [],
  );
  return pairs.length > 0 ? new Map(pairs) : undefined;
}

/** The sentences of a line, each with its likeliest parse. A blank line has none. Throws a LimitError. */
export function sentencesOf(analyser: Analyser, line: string, options: AnalysisOptions = {}): Sentence[] {
  const { text, original } = foldWithOffsets(line);
  const sentences = splitSentences(text);
  for (const { start, end } of sentences) {
    if (end - start <= LIMITS.sentenceCharacters) continue;
    const length = [...text.slice(start, end)].length;
    if (length <= LIMITS.sentenceCharacters) continue;
    throw new LimitError(messages.longSentence(LIMITS.sentenceCharacters, length));
  }
  const corrections = (options.corrections ?? []).flatMap((one) => readCorrection(line, one) ?? []);
  const traced = options.trace === true;
  return sentences.map(({ start, end }) => {
    const spanOf = (span: Span): Span => ({
      start: original(start + span.start),
      end: original(start + span.end),
    });
    const own = corrections.filter(({ at }) => at >= original(start) && at < original(end));
    const boundaries = boundariesIn(line, original(start), own);
    const chunked = chunkSentence(analyser, text.slice(start, end), spanOf, traced, boundaries);
    return new Sentence(analyser.ruleset, line, chunked, own, traced);
  });
}

/** The trees that the rules and the model choose, before the cost of transfer has a say. */
export function analyse(analyser: Analyser, line: string, options?: AnalysisOptions): InputTree[] {
  return sentencesOf(analyser, line, options).map(({ first }) => first.tree);
}
