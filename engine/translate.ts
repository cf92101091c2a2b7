import { sentencesOf } from './analysis/analyse';
import type { Tokenizer } from './analysis/tokenizer';
import { spellingOf } from './generation/spell';
import type { Lexicon } from './lexicon/lexicon';
import { LimitError } from './limits';
import { translateBack } from './reverse/translate-back';
import { withRewriting } from './rewriting/pipeline';
import type { Ruleset } from './ruleset/compile';
import type { RuleReference, SentenceTranslation, Translation } from './trace/trace';
import { translateSentence } from './translate-sentence';
import type { TranslateOptions } from './translate-tree';

export type { TranslateOptions };

export interface Engine {
  readonly ruleset: Ruleset;
  readonly lexicon: Lexicon;
  readonly tokenize: Tokenizer;
  /** Translates from the rules' target language into their source language. */
  readonly reversed?: boolean;
  /** For reverse translation, instead of the ruleset's default `style`. */
  readonly style?: string;
}

function refused(source: string, refusal: string): Translation {
  const span = { start: 0, end: source.length };
  const sentence = {
    span,
    translation: source,
    losses: [{ kind: 'limit', word: '', span, message: refusal } as const],
  };
  return {
    source,
    translation: source,
    complete: false,
    unknown: [],
    rules: [],
    sentences: [sentence],
    refusal,
  };
}

function translateSentences(engine: Engine, source: string, options: TranslateOptions): Translation {
  const results = sentencesOf(engine, source, options).map((sentence) =>
    translateSentence(engine.ruleset, sentence, options),
  );
  return gathered(source, results, spellingOf(engine.ruleset.schema.spelling).space);
}

function gathered(
  source: string,
  results: readonly { sentence: SentenceTranslation; fired: readonly RuleReference[] }[],
  space: string,
): Translation {
  const sentences = results.map(({ sentence }) => sentence);
  const losses = sentences.flatMap((sentence) => sentence.losses);
  const texts = sentences.map(({ translation }) => translation).filter((text) => text !== '');
  return {
    source,
    translation: texts.join(space),
    complete: losses.length === 0,
    unknown: [...new Set(losses.filter(({ kind }) => kind === 'unknown-word').map(({ word }) => word))],
    rules: [...new Set(results.flatMap(({ fired }) => fired.map(({ name }) => name)))],
    sentences,
  };
}

/** Translates one line, which may hold several sentences. A line past a limit comes back unchanged, with a refusal. */
export function translate(engine: Engine, line: string, options: TranslateOptions = {}): Translation {
  try {
    if (engine.reversed) return gathered(line, translateBack(engine, line, options), '');
    return withRewriting(engine, (text, chosen) => translateSentences(engine, text, chosen))(line, options);
  } catch (thrown) {
    if (thrown instanceof LimitError) return refused(line, thrown.message);
    throw thrown;
  }
}
