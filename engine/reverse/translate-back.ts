import { adjust } from '../expression/adjust';
import { type Phrase, phrasesIn } from '../expression/phrase';
import { Run } from '../expression/run';
import { measure } from '../generation/linearise';
import type { Lexicon } from '../lexicon/lexicon';
import { LIMITS, LimitError } from '../limits';
import type { Ruleset } from '../ruleset/compile';
import { snapshot } from '../trace/snapshot';
import type { TranslateOptions, TreeTranslation } from '../translate-tree';
import { functionTree } from './functions';
import { joined, outputBunsetsu } from './generation/output';
import { TreeWriter, type WrittenBunsetsu } from './generation/write-tree';
import { losses } from './messages';
import { TreeReader } from './parsing/expression-tree';
import { gatherFragments, unreadTokens } from './parsing/fragments';
import { type Parse, parse } from './parsing/parse';
import { bareDraft, type Derivation, leaf, type TokenLoss, withDependent } from './transfer/derivation';
import { recordCover, transferTree } from './transfer/describe';
import { homonymsBackwards } from './transfer/homonyms';
import { ReverseSearch, type Watch } from './transfer/search';
import { undoTables } from './transfer/undo-tables';
import { WordChoice } from './transfer/word-choice';
import { isWord, type Token } from './words/scanner';
import { type Vocabulary, vocabularyOf } from './words/vocabulary';

export interface ReverseEngine {
  readonly ruleset: Ruleset;
  readonly lexicon: Lexicon;
  /** Instead of the ruleset's default `style`. */
  readonly style?: string;
}

interface BackOptions extends TranslateOptions {
  readonly watch?: Watch;
}

interface BackTranslation extends TreeTranslation {
  readonly parsed: boolean;
}

/** One sentence, from its tokens to its text. */
class BackTranslator {
  readonly #run: Run;
  readonly #vocabulary: Vocabulary;
  readonly #reader: TreeReader;

  constructor(
    private readonly engine: ReverseEngine,
    private readonly line: string,
    private readonly tokens: readonly Token[],
    tracing: boolean,
  ) {
    const { ruleset, lexicon } = engine;
    this.#run = new Run({ ...ruleset, tables: ruleset.reverse.tables }, tracing, measure);
    this.#vocabulary = vocabularyOf(ruleset.reverse, lexicon);
    this.#reader = new TreeReader(this.#run, line, tokens);
  }

  readonly #lose = ({ kind, token, message }: TokenLoss): void => {
    const { text = '', span = { start: 0, end: 0 } } = this.tokens[token] ?? {};
    this.#run.lose(kind, text, span, message);
  };

  #rootOf(parsed: Parse): Phrase {
    const [only] = parsed.phrases;
    if (parsed.whole && only) return this.#reader.phrase(only);
    return gatherFragments(this.#run, this.#reader, parsed, this.#lose);
  }

  /** Fragments, and unknown words that no phrase took, depend on the root. */
  #transfer(root: Phrase, parsed: Parse, words: WordChoice, watch?: Watch): Derivation {
    const grammar = this.engine.ruleset.reverse;
    adjust(this.#run, root);
    const endings = undoTables(this.#run, grammar, root);
    const search = new ReverseSearch(grammar, this.#vocabulary, this.#run, endings, words, watch);
    let cover = search.best(root);
    for (const fragment of root.unplaced) cover = withDependent(cover, search.best(fragment));
    for (const at of unreadTokens(parsed)) {
      const token = this.tokens[at];
      if (!token || !isWord(token.text) || this.#vocabulary.knows(token.spellings[0])) continue;
      const word = this.#vocabulary.senses.bare(token.text, 'noun', 0, 'unknown');
      cover = withDependent(cover, leaf(bareDraft(word, at, root)));
    }
    recordCover(this.#run, cover, this.#lose);
    return cover;
  }

  #write(cover: Derivation): readonly WrittenBunsetsu[] {
    const writer = new TreeWriter(this.#run, this.engine.ruleset.reverse, this.engine.style);
    writer.write(cover.draft);
    for (const { slips, draft } of writer.written) {
      const { token, word } = draft;
      for (const name of slips)
        this.#lose({ kind: 'function-word', token, message: losses.unconnected(name, word.spelling) });
    }
    return writer.written;
  }

  translate({ watch, choices = [], onTree }: BackOptions): BackTranslation {
    const run = this.#run;
    const parsed = parse(this.engine.ruleset.reverse, this.#vocabulary, this.tokens);
    const root = this.#rootOf(parsed);
    const input = this.#reader.inputTree(root.source.node.index);
    if (parsed.exhausted) run.lose('limit', '', input.span, losses.parserLimit(LIMITS.steps));
    // Transfer takes the tree apart, so a trace keeps it as it was read.
    const asRead = run.steps && {
      steps: run.steps,
      expression: [...phrasesIn(root)].map(snapshot),
      functions: functionTree(run, root),
    };
    const words = new WordChoice(this.#vocabulary, this.tokens, this.#reader.lexemes, choices);
    const cover = this.#transfer(root, parsed, words, watch);
    const written = this.#write(cover);
    const { text, output } = joined(written);
    const fired = [...run.fired];
    const traced = asRead && {
      trace: {
        ...asRead,
        input,
        transfer: transferTree(cover),
        output,
        fired,
        reverse: { parsed: parsed.whole, written: written.map(outputBunsetsu) },
      },
      homonyms: homonymsBackwards(this.tokens, words.offered, cover.draft),
    };
    const sentence = {
      span: input.span,
      translation: text || this.line.slice(input.span.start, input.span.end),
      losses: run.losses.sort((a, b) => a.span.start - b.span.start),
      ...traced,
    };
    const result = { sentence, fired, cost: cover.total, parsed: parsed.whole };
    onTree?.(input, result);
    return result;
  }
}

/** Translates a line of the target language into the source language. Throws a LimitError. */
export function translateBack(
  engine: ReverseEngine,
  line: string,
  options: BackOptions = {},
): BackTranslation[] {
  const { scanner } = engine.ruleset.reverse;
  return scanner.sentences(scanner.tokens(line)).map((tokens) => {
    const length = (tokens.at(-1)?.span.end ?? 0) - (tokens[0]?.span.start ?? 0);
    if (length > LIMITS.sentenceCharacters)
      throw new LimitError(losses.tooLong(LIMITS.sentenceCharacters, length));
    return new BackTranslator(engine, line, tokens, options.trace === true).translate(options);
  });
}
