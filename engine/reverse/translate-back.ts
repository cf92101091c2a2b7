import { adjust } from '../expression/adjust';
import { type Phrase, phrasesIn, type Word } from '../expression/phrase';
import { Run } from '../expression/run';
import { measure } from '../generation/linearise';
import type { Lexicon } from '../lexicon/lexicon';
import { LIMITS, LimitError } from '../limits';
import type { Ruleset } from '../ruleset/compile';
import { snapshot } from '../trace/snapshot';
import type { Choice, Loss, OutputWord } from '../trace/trace';
import type { TranslateOptions, TreeTranslation } from '../translate-tree';
import { functionTree } from './functions';
import { TreeWriter, type WrittenBunsetsu } from './generation/write-tree';
import { TreeReader } from './parsing/expression-tree';
import { type Parse, parse } from './parsing/parse';
import { type Derivation, leaf, withDependent } from './transfer/derivation';
import { recordCover, transferTree } from './transfer/describe';
import { ReverseSearch, type Watch } from './transfer/search';
import { undoTables } from './transfer/undo-tables';
import { BESIDE, type Equivalent } from './words/equivalents';
import type { Token } from './words/scanner';
import { type Vocabulary, vocabularyOf } from './words/vocabulary';

export interface ReverseEngine {
  readonly ruleset: Ruleset;
  readonly lexicon: Lexicon;
  /** Instead of the ruleset's default `style`. */
  readonly style?: string;
}

export interface BackOptions extends TranslateOptions {
  readonly watch?: Watch;
}

export interface BackTranslation extends TreeTranslation {
  readonly parsed: boolean;
}

const WORD = /[\p{L}\p{N}\p{So}]/u;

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

  #lose(kind: Loss['kind'], token: number, message: string): void {
    const { text = '', span = { start: 0, end: 0 } } = this.tokens[token] ?? {};
    this.#run.lose(kind, text, span, message);
  }

  /** Fragments are gathered under the longest, which becomes the body of a sentence. Unread words pass through. */
  #rootOf({ phrases, whole }: Parse): Phrase {
    const run = this.#run;
    const read = phrases.map((each) => ({ ...each, phrase: this.#reader.phrase(each) }));
    if (whole && read[0]) return read[0].phrase;
    const main = read.reduce(
      (a, b) => (b.end - b.start > a.end - a.start ? b : a),
      read[0] ?? { start: 0, end: 0, phrase: undefined },
    );
    const phraseClass = run.ruleset.schema.classes.get(run.ruleset.reverse.reading.sentence ?? '');
    const root = run.newPhrase(phraseClass, main.phrase?.source ?? this.#reader.source(0));
    const fields = [...(phraseClass?.fields.values() ?? [])];
    const body = fields.find(({ type }) => type.kind === 'phrase');
    const stop = fields.find(({ type }) => type.kind === 'word');
    if (body && main.phrase) root.fields.set(body.name, main.phrase);
    for (const [at, { text }] of this.tokens.entries()) {
      const fragment = read.find(({ start, end }) => start <= at && at < end);
      if (fragment?.start === at && fragment.phrase !== main.phrase) root.unplaced.push(fragment.phrase);
      if (fragment) continue;
      const word: Word = { kind: 'word', text, bunsetsu: at };
      if (stop && at === this.tokens.length - 1 && !WORD.test(text)) root.fields.set(stop.name, word);
      else if (WORD.test(text)) this.#lose('not-written', at, `No order line reads "${text}" here.`);
    }
    const message = 'No order line reads the whole sentence, so it is translated in fragments.';
    this.#lose('no-rule', root.source.node.index, message);
    return root;
  }

  #cover(search: ReverseSearch, root: Phrase, { phrases }: Parse): Derivation {
    let cover = search.best(root);
    for (const fragment of root.unplaced) cover = withDependent(cover, search.best(fragment));
    for (const [token, { text, spellings }] of this.tokens.entries()) {
      if (
        !WORD.test(text) ||
        phrases.some(({ start, end }) => start <= token && token < end) ||
        this.#vocabulary.knows(spellings[0])
      )
        continue;
      const word = this.#vocabulary.senses.bare(text, 'noun', 0, 'unknown');
      cover = withDependent(cover, leaf({ word, token, phrase: root, functionWords: [], dependents: [] }));
    }
    return cover;
  }

  translate({ watch, choices = [], onTree }: BackOptions): BackTranslation {
    const [run, reader] = [this.#run, this.#reader];
    const grammar = this.engine.ruleset.reverse;
    const parsed = parse(grammar, this.#vocabulary, this.tokens);
    const root = this.#rootOf(parsed);
    const input = reader.inputTree(root.source.node.index);
    if (parsed.exhausted)
      run.lose(
        'limit',
        '',
        input.span,
        `The parser reached its limit of ${LIMITS.steps} steps, and read only short phrases from there.`,
      );
    const asRead = run.steps && {
      expression: [...phrasesIn(root)].map(snapshot),
      functions: functionTree(run, root),
    };

    adjust(run, root);
    const endings = undoTables(run, grammar, root);
    const words = this.tokens.map(({ spellings }, at) => [
      spellings[0],
      reader.lexemes[at]?.text.toLowerCase() ?? '',
    ]);
    const around = (at: number): string[] =>
      [...words.slice(Math.max(0, at - BESIDE), at), ...words.slice(at + 1, at + 1 + BESIDE)].flat();
    const echoes = ({ bunsetsu, text }: Word): readonly Equivalent[] => {
      const lexeme = reader.lexemes[bunsetsu];
      return lexeme?.text === text && lexeme.echo ? lexeme.equivalents : [];
    };
    const chosen = (token: number): Choice | undefined =>
      choices.find(({ start }) => start === this.tokens[token]?.span.start);
    const cover = this.#cover(
      new ReverseSearch(grammar, this.#vocabulary, run, endings, { around, echoes, chosen, watch }),
      root,
      parsed,
    );
    recordCover(run, cover, ({ kind, token, message }) => this.#lose(kind, token, message));

    const writer = new TreeWriter(run, grammar, this.engine.style);
    writer.write(cover.draft);
    for (const { slips, draft } of writer.written)
      for (const name of slips)
        this.#lose(
          'function-word',
          draft.token,
          `No connection lets ${name} follow here, after ${draft.word.spelling}.`,
        );
    const { text, output } = joined(writer.written);
    const fired = [...run.fired];
    const written = writer.written.map(({ draft, text: own, head }) => ({
      text: own,
      word: draft.word.spelling,
      functionWords: draft.functionWords,
      head,
      token: draft.token,
      node: draft.phrase.id,
    }));
    const trace = run.steps &&
      asRead && {
        ...asRead,
        input,
        transfer: transferTree(cover),
        steps: run.steps,
        output,
        fired,
        reverse: { parsed: parsed.whole, written },
      };
    const losses = run.losses.sort((a, b) => a.span.start - b.span.start);
    const translation = text || this.line.slice(input.span.start, input.span.end);
    const sentence = { span: input.span, translation, losses, ...(trace && { trace }) };
    const result = { sentence, fired, cost: cover.total, parsed: parsed.whole };
    onTree?.(input, result);
    return result;
  }
}

/** Latin words that pass through side by side keep a space between them. */
function joined(written: readonly WrittenBunsetsu[]): { text: string; output: OutputWord[] } {
  let text = '';
  const output = written.map(({ draft, text: own }): OutputWord => {
    if (/[\p{sc=Latin}\d]$/u.test(text) && /^[\p{sc=Latin}\d]/u.test(own)) text += ' ';
    const start = text.length;
    text += own;
    return {
      span: { start, end: text.length },
      node: draft.phrase.id,
      bunsetsu: draft.token,
      mark: draft.word.echo === 'unknown' ? 'unknown' : undefined,
    };
  });
  return { text, output };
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
      throw new LimitError(
        `A sentence has ${length.toLocaleString('en')} characters, past the limit of ${LIMITS.sentenceCharacters.toLocaleString('en')}.`,
      );
    return new BackTranslator(engine, line, tokens, options.trace === true).translate(options);
  });
}
