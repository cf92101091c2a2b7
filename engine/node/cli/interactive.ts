import { newWord, preferring, type WordCode, wordCodes } from '../../lexicon/answers';
import type { Entry } from '../../lexicon/entry';
import { fold } from '../../text/fold';
import type { Choice, Homonym, Translation } from '../../trace/trace';
import { type Engine, translate } from '../../translate';
import { causeOf } from '../failure';
import { createRuleset } from '../storage/create-ruleset';
import { StoredRuleset } from '../storage/stored-ruleset';
import { checkedLines, type Input } from './input';
import { questions } from './messages';
import { complain, say } from './terminal';

export async function* eachLine(input: Input): AsyncGenerator<string> {
  for await (const lines of checkedLines(input)) yield* lines;
}

/**
 * Translates as the NEAC100 did: asks for each unknown word and each homonym, and offers to save the
 * answer. Questions go to standard error. An empty answer, or the end of the input, takes the default.
 */
export class Dialogue {
  readonly #leftUnknown = new Set<string>();
  #saveIn: StoredRuleset;
  /** Answers stand above every stored layer until the command ends. */
  readonly #layer: number;

  constructor(
    stored: StoredRuleset,
    private readonly engine: Engine,
    private readonly answers: AsyncIterator<string>,
  ) {
    this.#saveIn = stored;
    this.#layer = stored.layers.length;
  }

  async translate(line: string): Promise<Translation> {
    const choices: Choice[] = [];
    const settled = new Set<number>();
    const preferred: Entry[] = [];
    for (;;) {
      const result = translate(this.engine, line, { trace: true, choices });
      const unknown = result.unknown.find((word) => !this.#leftUnknown.has(word));
      const homonym = result.sentences
        .flatMap((it) => it.homonyms ?? [])
        .find(({ span }) => !settled.has(span.start));
      if (unknown !== undefined) await this.#askForWord(unknown);
      else if (homonym) {
        const { span, senses } = homonym;
        settled.add(span.start);
        const chosen = await this.#askForSense(line.slice(span.start, span.end), homonym);
        const sense = senses[chosen];
        if (!sense) continue;
        choices.push({ start: span.start, entry: sense.entry, sense: sense.index });
        const entry =
          chosen === homonym.chosen || homonym.preference
            ? undefined
            : preferring(this.engine.lexicon, senses, chosen);
        if (entry && (await this.#confirm(questions.saveSense(sense.translation)))) preferred.push(entry);
      } else {
        // Only now, since a choice names a sense by its place in the entry.
        for (const entry of preferred) await this.#save(entry);
        return result;
      }
    }
  }

  async #ask(question: string): Promise<string> {
    process.stderr.write(`${question} `);
    const { value, done } = await this.answers.next();
    if (done || !process.stdin.isTTY) process.stderr.write('\n');
    return done ? '' : value.trim();
  }

  async #confirm(question: string): Promise<boolean> {
    return /^(?:y|yes|はい)$/i.test(fold(await this.#ask(`${question} [y/N]`)));
  }

  /** The index of the sense, or -1 to leave the choice to the rules. */
  async #askForSense(word: string, { senses, chosen }: Homonym): Promise<number> {
    say(questions.senses(word, senses.length));
    for (const [index, { translation, category }] of senses.entries()) {
      say(`  ${index + 1}  ${translation}${category ? `  (${category})` : ''}`);
    }
    for (;;) {
      const answer = fold(await this.#ask(`${questions.whichSense} [${chosen + 1}]`));
      if (answer === '') return -1;
      if (/^\d+$/.test(answer) && senses[Number(answer) - 1]) return Number(answer) - 1;
      say(questions.typeNumber(senses.length));
    }
  }

  async #askForWord(word: string): Promise<void> {
    // Whatever the answer, a word is asked for once.
    this.#leftUnknown.add(word);
    say(questions.unknownWord(word));
    const translation = await this.#ask(questions.translation);
    if (translation === '') return;
    const [headword, sense] = this.engine.reversed ? [translation, word] : [word, translation];
    const entry = newWord(fold(headword), sense, await this.#askForCode());
    this.engine.lexicon.set(entry, this.#layer);
    if (await this.#confirm(questions.saveWord)) await this.#save(entry);
  }

  async #askForCode(): Promise<WordCode> {
    const codes = wordCodes(this.engine.lexicon, this.engine.ruleset.rewriting.rewriter !== undefined);
    const names = codes.map(({ code }) => code);
    for (;;) {
      const answer = fold(await this.#ask(`${questions.code(names)} [${names[0]}]`)) || (names[0] ?? '');
      const code =
        codes[names.indexOf(answer)] ?? codes.find((it) => it.code.toLowerCase() === answer.toLowerCase());
      if (code) return code;
      say(questions.noCode(answer));
    }
  }

  async #save(entry: Entry): Promise<void> {
    this.engine.lexicon.set(entry, this.#layer);
    try {
      if (this.#saveIn.own.bundled) {
        say(questions.bundled(this.#saveIn.own.name));
        const folder = await this.#ask(questions.folder);
        if (folder === '') return;
        await createRuleset(folder, this.#saveIn.folder);
        this.#saveIn = await StoredRuleset.open(folder);
      }
      await this.#saveIn.changeEntries(() => ({ put: [entry] }));
      say(questions.saved(this.#saveIn.folder));
    } catch (error) {
      complain(questions.notSaved(entry.headword, causeOf(error)));
    }
  }
}
