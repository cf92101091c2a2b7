import type { Lexicon } from '../lexicon/lexicon';
import { lossMessages } from '../trace/losses';
import type { Choice, Homonym, Loss, RuleReference, SentenceTranslation, Translation } from '../trace/trace';
import { type Dictionary, dictionaryPass, type SourceSentence, type SourceWord } from './dictionary-pass';
import type { Rewriter, RewritingGrammar } from './grammar';
import { expand, type Item, type Reading, readingOf, spanOf, wordItem } from './item';
import { Recording } from './recording';
import { rewrite } from './rewrite';

/** A whole translator, after Nishimura: the dictionary pass, the grammar pass, and expansion. */

export interface RewritingEngine {
  readonly ruleset: { readonly rewriting: RewritingGrammar };
  readonly lexicon: Lexicon;
}

export interface RewritingOptions {
  readonly trace?: boolean;
  readonly choices?: readonly Choice[];
}

export interface RewrittenSentence extends SourceSentence {
  /** What the grammar pass left. An item's `origin` is an index in `words`. */
  readonly items: readonly Item[];
  readonly fired: readonly RuleReference[];
  readonly recording?: Recording;
}

export function rewriteLine(
  { ruleset: { rewriting }, lexicon }: RewritingEngine,
  rewriter: Rewriter,
  line: string,
  options: RewritingOptions = {},
): RewrittenSentence[] {
  const dictionary = { lexicon, symbols: rewriting.symbols, rewriter };
  return dictionaryPass(dictionary, line, options.choices).map((sentence) => {
    const input = sentence.words.flatMap(({ readings, span }, origin) =>
      readings.length > 0 ? [wordItem(readings, span, origin)] : [],
    );
    const recording = options.trace ? new Recording('grammar', input) : undefined;
    return { ...sentence, ...rewrite(rewriting.stages.grammar, input, recording), recording };
  });
}

/** An unknown word has a space before it even where other words have none. */
function concatenate({ symbols, rewriter }: Dictionary, readings: readonly Reading[]): string {
  let text = '';
  let glued = true;
  for (const reading of readings) {
    if (reading.text === '') continue;
    const glue = symbols.feature(reading, 'glue');
    const space = rewriter.space || (reading.symbols[0] === 'unknown' ? ' ' : '');
    text +=
      glued || glue === 'left' || symbols.is(reading, 'sentence-end') ? reading.text : space + reading.text;
    glued = glue === 'right';
  }
  return text;
}

function unknownWord({ readings: [reading], span }: SourceWord): Loss[] {
  if (reading?.symbols[0] !== 'unknown') return [];
  return [
    { kind: 'unknown-word', word: reading.text, span, message: lossMessages.unknownWord(reading.text) },
  ];
}

function shortOfGoal(
  { symbols, rewriter: { goals } }: Dictionary,
  line: string,
  items: readonly Item[],
): Loss[] {
  const is = (item: Item, symbol: string): boolean => item.readings.some((it) => symbols.is(it, symbol));
  const left = items.filter((item) => !is(item, 'sentence-end'));
  const strays = left.filter((item) => !goals.some((goal) => is(item, goal)));
  if (goals.length === 0 || strays.length === 0) return [];
  const span = spanOf(strays, { start: 0, end: 0 });
  const names = left.map((item) => readingOf(item).symbols[0] ?? `"${readingOf(item).text}"`);
  const string = names.length > 20 ? `${names.slice(0, 20).join(' ')} …` : names.join(' ');
  const message = lossMessages.shortOfGoal(string, goals);
  return [{ kind: 'no-rule', word: line.slice(span.start, span.end), span, message }];
}

function homonymsOf(words: readonly SourceWord[], output: readonly Item[]): Homonym[] {
  const used = new Map(output.map((word) => [word.origin, readingOf(word)]));
  return words.flatMap(({ span, senses, preferred }, origin) => {
    if (senses.length < 2) return [];
    const reading = used.get(origin) ?? preferred;
    return {
      span,
      senses: senses.map(({ sense, text, symbols }) => ({
        ...sense,
        translation: text,
        category: symbols[0],
      })),
      chosen: senses.findIndex(({ sense }) => sense === reading?.sense),
    };
  });
}

function written(dictionary: Dictionary, line: string, sentence: RewrittenSentence): SentenceTranslation {
  const { span, words, items, recording } = sentence;
  const output = expand(items);
  return {
    span,
    translation: concatenate(dictionary, output.map(readingOf)),
    losses: [...words.flatMap(unknownWord), ...shortOfGoal(dictionary, line, items)],
    ...(recording && { rewriting: [recording.trace], homonyms: homonymsOf(words, output) }),
  };
}

/** Throws a LimitError. */
export function translateByRewriting(
  engine: RewritingEngine,
  rewriter: Rewriter,
  line: string,
  options: RewritingOptions,
): Translation {
  const dictionary = { lexicon: engine.lexicon, symbols: engine.ruleset.rewriting.symbols, rewriter };
  const rewritten = rewriteLine(engine, rewriter, line, options);
  const sentences = rewritten.map((sentence) => written(dictionary, line, sentence));
  const losses = sentences.flatMap((sentence) => sentence.losses);
  return {
    source: line,
    translation: sentences
      .map(({ translation }) => translation)
      .filter((translation) => translation !== '')
      .join(rewriter.space),
    complete: losses.length === 0,
    unknown: [...new Set(losses.filter(({ kind }) => kind === 'unknown-word').map(({ word }) => word))],
    rules: [...new Set(rewritten.flatMap(({ fired }) => fired.map(({ name }) => name)))],
    sentences,
  };
}
