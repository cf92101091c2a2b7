import { complete, type Destination, normalise } from '../../dictionary/guessing/guess';
import { isJapanese, isKana } from '../../dictionary/guessing/word-shape';
import { type Entry, entryKey, type Sense } from '../../lexicon/entry';
import { LIMITS } from '../../limits';
import { sentences, shared } from '../../locale/phrasing';
import { fold } from '../../text/fold';
import { nearest } from '../../text/nearest';
import { compact, type Draft, isSame, type Reading } from '../draft';
import { wordMessages } from '../messages';
import type { Change, Outcome } from '../preview';
import { Merge } from './merge';
import { sharesSpelling, type Word, Words } from './words';

/** What an import would do to a ruleset's own entries. */
export interface Plan {
  /** By line. */
  readonly changes: readonly Change[];
  readonly put: readonly Entry[];
  readonly remove: readonly string[];
}

const WORDS_BETWEEN_PAUSES = 2_000;

/** Gives a name as the ruleset spells it. One that it lacks is reported once. */
function nameChecker(
  field: 'category' | 'frame',
  known: ReadonlySet<string>,
  reading: Reading,
): (name: string | undefined, draft: Draft) => string | undefined {
  const reported = new Set<string>();
  return (name, { line, tentative }) => {
    if (name === undefined || known.has(name)) return name;
    if (known.has(fold(name).toLowerCase())) return fold(name).toLowerCase();
    if (tentative) return undefined;
    if (reported.size < reported.add(name).size) {
      const suggestion = name.length < 100 ? nearest(name, known) : undefined;
      const advice = suggestion ? shared.didYouMean(suggestion) : wordMessages.declareIt;
      reading.warn(line, sentences(wordMessages.undeclared(field, name), advice));
    }
    return name;
  };
}

class Planner {
  readonly changes: Change[] = [];
  readonly put: Entry[] = [];
  readonly remove = new Set<string>();
  readonly #words: Words;
  readonly #keysById = new Map<string, string[]>();
  readonly #category: ReturnType<typeof nameChecker>;
  readonly #frame: ReturnType<typeof nameChecker>;

  constructor(
    readonly reading: Reading,
    readonly destination: Destination,
  ) {
    const hidden = new Map<string, Entry>();
    for (const { key, entry, layer } of destination.lexicon.entries()) {
      const id = layer === destination.layer ? entry.extra?.['lift:id'] : undefined;
      if (id) this.#keysById.set(id, [...(this.#keysById.get(id) ?? []), key]);
      if (entry.hidden) hidden.set(fold(entry.headword), entry);
    }
    this.#words = new Words(destination, hidden);
    this.#category = nameChecker('category', destination.categories, reading);
    this.#frame = nameChecker('frame', destination.frames, reading);
  }

  async run(): Promise<void> {
    const { drafts } = this.reading;
    const partial: Draft[] = [];
    for (const [index, given] of drafts.entries()) {
      const draft = given.deleted ? undefined : this.#checked(given);
      if (draft && Words.isFullyNamed(draft)) this.#words.add(draft);
      else if (draft) partial.push(draft);
      if (index % WORDS_BETWEEN_PAUSES === 0) await this.reading.pause((0.4 * index) / drafts.length);
    }
    const vagueness = ({ pos, reading }: Draft): number => Number(!pos) + Number(!reading);
    for (const [index, draft] of partial.sort((a, b) => vagueness(a) - vagueness(b)).entries()) {
      this.#words.add(draft);
      if (index % WORDS_BETWEEN_PAUSES === 0) await this.reading.pause(0.4 + (0.1 * index) / partial.length);
    }
    let done = 0;
    for (const [key, word] of this.#words.byKey) {
      this.#compare(key, word);
      if (++done % WORDS_BETWEEN_PAUSES === 0)
        await this.reading.pause(0.5 + (0.5 * done) / this.#words.byKey.size);
    }
    for (const draft of drafts) if (draft.deleted) this.#delete(draft);
  }

  #checked(given: Draft): Draft | undefined {
    const draft = normalise(given, this.destination);
    const { line, headword, reading, senses } = draft;
    if (!headword.trim() || headword.length > LIMITS.sentenceCharacters) {
      this.reading.refuse(line, wordMessages.headwordLength(LIMITS.sentenceCharacters));
      return undefined;
    }
    if (!draft.whole && /\p{Cc}/u.test(headword)) {
      this.reading.refuse(line, wordMessages.controlCharacter(headword));
      return undefined;
    }
    if (!draft.whole && !isJapanese(headword) && /[ぁ-ヶ]/.test(senses[0]?.translation ?? '')) {
      this.reading.warn(line, wordMessages.wrongWayRound(headword));
    } else if (reading && isJapanese(headword) && !isKana(reading.replaceAll(' ', ''))) {
      this.reading.warn(line, wordMessages.readingNotKana(reading));
    }
    const check = (sense: Partial<Sense>): Partial<Sense> => {
      const [category, frame] = [this.#category(sense.category, draft), this.#frame(sense.frame, draft)];
      return category === sense.category && frame === sense.frame
        ? sense
        : compact({ ...sense, category, frame });
    };
    return { ...draft, senses: senses.map(check) };
  }

  #own(key: string): Entry | undefined {
    const [nearestVersion] = this.destination.lexicon.versions(key);
    return nearestVersion?.layer === this.destination.layer ? nearestVersion.entry : undefined;
  }

  /** The key of the ruleset's own entry for a word. An entry with no reading takes the one that the file gives. */
  #ownKey(key: string, word: Word): string {
    if (!word.reading || this.#own(key)) return key;
    const bare = entryKey({ headword: word.headword, pos: word.pos });
    const isFree = !this.#words.byKey.has(bare) && !this.remove.has(bare) && !word.drafts[0]?.whole;
    return isFree && this.#own(bare) ? bare : key;
  }

  #compare(key: string, word: Word): void {
    const { lexicon, layer } = this.destination;
    const line = word.drafts.sort((a, b) => a.line - b.line)[0]?.line ?? 1;
    const ownKey = this.#ownKey(key, word);
    const own = this.#own(ownKey);
    const inherited = lexicon.versions(key).find((version) => version.layer < layer)?.entry;
    const known = own ?? inherited;
    if (known && word.drafts.every(({ general }) => general === 'derived')) {
      this.changes.push({ key, line, outcome: 'unchanged', before: known, after: known });
      return;
    }
    const isWhole = word.drafts.every(({ whole }) => whole);
    const choice = this.reading.options.conflicts ?? 'update';
    const base = own ?? (isWhole && choice !== 'keep' ? undefined : inherited);
    const model = isWhole ? undefined : (base ?? this.#words.modelFor(word));
    let merge = new Merge(word, base, model, choice);
    let merged = merge.entry();
    if (own?.hidden && own.senses.length === 0 && inherited && !isWhole) {
      // An entry that only hides another stays as it is, or gives way to the one that it hid.
      merge = new Merge(word, { ...inherited, hidden: true }, inherited, choice);
      merged = merged.hidden ? own : merge.entry();
    }
    if (inherited && base && word.drafts.every(({ general }) => general))
      merged = this.#withoutTakenSpellings(merged, base);
    if (merged.senses.length === 0 && !merged.hidden && !isWhole && !own) {
      this.reading.refuse(line, wordMessages.unknownWord(word.headword));
      return;
    }
    const isUnchanged = own !== undefined && isSame(merged, compact(own));
    const after = isUnchanged ? own : complete(merged, this.destination);
    if (!isUnchanged) this.put.push(after);
    if (ownKey !== key) this.remove.add(ownKey);
    let outcome: Outcome = inherited ? 'override' : 'new';
    if (own) outcome = merge.clashes.size > 0 ? 'conflict' : isUnchanged ? 'unchanged' : 'changed';
    const clashes = merge.clashes.size > 0 ? [...merge.clashes] : undefined;
    this.changes.push({ key, line, outcome, before: known, after, clashes });
  }

  /** A general dictionary knows 彼 as a spelling of あれ, but the ruleset has given it to another word. */
  #withoutTakenSpellings(merged: Entry, base: Entry): Entry {
    const { lexicon, layer } = this.destination;
    const isTaken = (spelling: string): boolean =>
      lexicon
        .lookup(spelling)
        .some(({ key }) =>
          lexicon
            .versions(key)
            .some(
              (version) => version.layer < layer && sharesSpelling(version.entry, { headword: spelling }),
            ),
        );
    const spellings = merged.spellings?.filter(
      (spelling) => base.spellings?.includes(spelling) || !isTaken(spelling),
    );
    return compact({ ...merged, spellings });
  }

  /** By its id alone: a deleted homograph must not take the word that remains with it. */
  #delete({ line, extra }: Draft): void {
    for (const key of this.#keysById.get(extra?.['lift:id'] ?? '') ?? []) {
      if (this.#words.byKey.has(key) || this.remove.has(key)) continue;
      const isKept = this.reading.options.conflicts === 'keep';
      const before = this.#own(key);
      if (!isKept) this.remove.add(key);
      this.changes.push({
        key,
        line,
        before,
        ...(isKept ? { outcome: 'conflict', after: before, clashes: ['deletion'] } : { outcome: 'deleted' }),
      });
    }
  }
}

/** Compares what was read with the ruleset. Changes nothing; problems are added to the reading. */
export async function planImport(reading: Reading, destination: Destination): Promise<Plan> {
  const planner = new Planner(reading, destination);
  await planner.run();
  return {
    changes: planner.changes.sort((a, b) => a.line - b.line),
    put: planner.put,
    remove: [...planner.remove],
  };
}
