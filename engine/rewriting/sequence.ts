import type { RewriteStage } from '../syntax/declarations/rewrite';
import type { Span } from '../text/span';
import type { RewritingTrace } from '../trace/rewriting-trace';
import type { RuleReference } from '../trace/trace';
import type { RewritingGrammar } from './grammar';
import { expand, type Reading, readingOf, wordItem } from './item';
import { Recording } from './recording';
import { rewrite } from './rewrite';

/** How tokens of any kind are shown to rewrite rules, and made by them. */
export interface Alphabet<Token> {
  read(token: Token): { readonly readings: readonly Reading[]; readonly span: Span };
  /** A word that a rule wrote. Its span is that of the rule's target: empty, for an insertion. */
  make(reading: Reading, span: Span): Token;
  /** A token that had several readings and keeps these. Without it, the token is kept as it was. */
  narrow?(token: Token, readings: readonly Reading[]): Token;
}

export interface RewrittenSequence<Token> {
  readonly tokens: readonly Token[];
  readonly fired: readonly RuleReference[];
  /** Only when asked for, and the stage has rules. */
  readonly trace?: RewritingTrace;
}

/** Runs one stage's rules over tokens, and expands the phrases that they made. Throws a LimitError. */
export function rewriteSequence<Token>(
  grammar: RewritingGrammar,
  stage: RewriteStage,
  tokens: readonly Token[],
  alphabet: Alphabet<Token>,
  trace = false,
): RewrittenSequence<Token> {
  const index = grammar.stages[stage];
  if (index.rules.length === 0) return { tokens, fired: [] };
  const input = tokens.map((token, origin) => {
    const { readings, span } = alphabet.read(token);
    return wordItem(readings, span, origin);
  });
  const recording = trace ? new Recording(stage, input) : undefined;
  const { items, fired } = rewrite(index, input, recording);
  if (fired.length === 0) return { tokens, fired, trace: recording?.trace };
  const output = expand(items)
    .filter((word) => word.origin !== undefined || readingOf(word).text !== '')
    .map((word) => {
      const token = tokens[word.origin ?? -1];
      if (token === undefined) return alphabet.make(readingOf(word), word.span);
      return word === input[word.origin ?? -1] ? token : (alphabet.narrow?.(token, word.readings) ?? token);
    });
  return { tokens: output, fired, trace: recording?.trace };
}
