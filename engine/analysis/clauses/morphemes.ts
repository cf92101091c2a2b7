import { PARTS_OF_SPEECH } from '../../lexicon/entry';
import type { Lexicon } from '../../lexicon/lexicon';
import type { Span } from '../../text/span';
import { type Chunk, isPredicate, newChunk } from '../chunks/chunk';
import type { FunctionWord } from '../input-tree';
import { FORM, type Forms } from '../morphology/forms';
import { inClass } from '../words/entries';
import { copulaWord } from '../words/token-candidates';
import { type Word, wordOf } from '../words/word-pieces';

/** A function word, or a chunk that stands for its content word alone. */
export type Morpheme = Chunk | FunctionWord;

export function morphemesOf(chunks: readonly Chunk[]): Morpheme[] {
  const morphemes: Morpheme[] = [];
  for (const chunk of chunks) {
    const { functionWords, wordStart } = chunk;
    for (const word of functionWords) if (word.span.start < wordStart) morphemes.push(word);
    morphemes.push(chunk);
    for (const word of functionWords)
      if (word.span.start >= wordStart && word.name !== '述語') morphemes.push(word);
  }
  return morphemes;
}

/** The verb that a noun makes with する, if it makes one. */
export function verbOf(lexicon: Lexicon, { word, tag }: Chunk): Word | undefined {
  if (word.pos !== 'noun') return undefined;
  const lemma = `${word.lemma}する`;
  const entries = inClass(lexicon.lookup(lemma), 'suru');
  if (entries.length > 0) return wordOf(entries, lemma, '', 'verb');
  return tag.includes('サ変') ? { ...word, lemma, reading: `${word.reading}する`, pos: 'verb' } : undefined;
}

/** A content word that a rule wrote. It has no text of its own, and stands where the rule's target began. */
export function writtenWord(lexicon: Lexicon, lemma: string, symbol: string | undefined, span: Span): Chunk {
  const pos = PARTS_OF_SPEECH.find((one) => one === symbol);
  const entries = lexicon
    .lookup(lemma)
    .filter(({ entry }) => (!pos || entry.pos === pos) && (lemma.length > 1 || entry.headword === lemma));
  const isCopula = pos === 'copula' || (!pos && lemma === 'だ');
  const word = isCopula ? copulaWord(lexicon) : wordOf(entries, lemma, '', pos ?? 'noun');
  return newChunk(word, span.start, span.start, '');
}

function formsOf({ word, functionWords }: Chunk): Forms {
  const slot = functionWords.findLast((one) => one.slot !== 'punctuation')?.slot;
  if (slot === 'case' || slot === 'focus' || slot === 'connective' || slot === 'final') return FORM[slot];
  return isPredicate(word.pos) ? FORM.conclusive | FORM.attributive : FORM.noun;
}

/** Gives each stretch of the text to a chunk, in order, whatever the rules deleted or moved. */
function spread(before: readonly Chunk[], after: readonly Chunk[]): void {
  const breaks = before.flatMap(({ start, breaks: own }, index) =>
    before[index - 1]?.functionWords.length && !before[index - 1]?.joinsNext ? [start, ...own] : own,
  );
  let end = before.at(-1)?.end ?? 0;
  for (const chunk of [...after].reverse()) {
    chunk.end = end;
    chunk.start = end = chunk === after[0] ? 0 : Math.min(chunk.start, end);
    chunk.breaks = breaks.filter((at) => at > chunk.start && at < chunk.end);
  }
  after.forEach((chunk, index) => {
    const next = after[index + 1];
    chunk.joinsNext = next !== undefined && next.tag === '' && !breaks.includes(next.start);
  });
}

/** Groups a rewritten string into chunks again. A verbal noun and a する after it become one verb. */
export function regroup(lexicon: Lexicon, before: Chunk[], morphemes: readonly Morpheme[]): Chunk[] {
  const originals = new Map<Chunk, Chunk>();
  const chunks: Chunk[] = [];
  const leaders = new Set(
    before.flatMap(({ functionWords, wordStart }) =>
      functionWords.filter(({ span }) => span.start < wordStart),
    ),
  );
  let leading: FunctionWord[] = [];
  for (const morpheme of morphemes) {
    const last = chunks.at(-1);
    if ('name' in morpheme) {
      const leads = !last || morpheme.slot === 'prefix' || leaders.has(morpheme);
      (leads ? leading : last.functionWords).push(morpheme);
      continue;
    }
    const isBare = last?.functionWords.every((word) => leaders.has(word));
    const verb = last && isBare && morpheme.word.lemma === 'する' && verbOf(lexicon, last);
    if (verb) last.word = verb;
    else {
      const chunk = { ...morpheme, functionWords: leading };
      originals.set(chunk, morpheme);
      chunks.push(chunk);
      leading = [];
    }
  }
  if (chunks.length === 0) return before;
  for (const [chunk, { functionWords, forms }] of originals) {
    const lastOf = (words: readonly FunctionWord[]): FunctionWord | undefined =>
      words.findLast(({ slot, name }) => slot !== 'punctuation' && name !== '述語');
    if (!forms || lastOf(functionWords) !== lastOf(chunk.functionWords)) chunk.forms = formsOf(chunk);
  }
  spread(before, chunks);
  return chunks;
}
