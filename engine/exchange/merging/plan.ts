import { complete, type Destination } from '../../dictionary/guessing/guess';
import { inheritedEntry, ownEntry } from '../../dictionary/standing';
import { type Entry, entryKey } from '../../lexicon/entry';
import { append } from '../../suggestion/tally';
import { fold } from '../../text/fold';
import { compact, type Draft, isSame, type Reading } from '../draft';
import { ENTRY_ID, marksOf } from '../ids';
import { wordMessages } from '../messages';
import type { Column, Outcome } from '../preview';
import { ChangeList, type ChangeSummary } from './change-list';
import { draftChecker } from './check-draft';
import { Merge } from './merge';
import { sharesSpelling, type Word, Words } from './words';

/** What an import would do to a ruleset's own entries. */
export interface Plan extends ChangeSummary {
  readonly put: readonly Entry[];
  readonly remove: readonly string[];
}

const WORDS_BETWEEN_PAUSES = 2_000;

interface Counterpart {
  readonly key: string;
  readonly own: Entry;
  /** Under the name that it is to have. */
  readonly named: Entry;
  /** The parts of its name in which the file differs. */
  readonly clashes?: readonly Column[];
}

class Planner {
  readonly changes = new ChangeList();
  readonly put: Entry[] = [];
  readonly remove = new Set<string>();
  readonly #words: Words;
  #hasOwnEntries = false;
  /** The keys of entries that were found under another name. */
  readonly #claimed = new Set<string>();
  /** The ruleset's own entries that came with ids. */
  readonly #keysById = new Map<string, string[]>();
  readonly #keysByMark = new Map<string, string[]>();

  constructor(
    readonly reading: Reading,
    readonly destination: Destination,
  ) {
    const hidden = new Map<string, Entry>();
    for (const { key, entry, layer } of destination.lexicon.entries()) {
      if (entry.hidden) hidden.set(fold(entry.headword), entry);
      if (layer !== destination.layer) continue;
      this.#hasOwnEntries = true;
      const id = entry.extra?.[ENTRY_ID];
      if (id) append(this.#keysById, id, key);
      for (const mark of marksOf(entry)) append(this.#keysByMark, mark, key);
    }
    this.#words = new Words(destination, hidden);
  }

  async run(): Promise<void> {
    const { drafts } = this.reading;
    const checked = draftChecker(this.reading, this.destination);
    const deleted = drafts.filter((draft) => draft.deleted);
    const partial: Draft[] = [];
    for (const [index, given] of drafts.entries()) {
      const draft = given.deleted ? undefined : checked(given);
      if (draft && Words.isFullyNamed(draft)) this.#words.add(draft);
      else if (draft) partial.push(draft);
      if (index % WORDS_BETWEEN_PAUSES === 0) await this.reading.pause((0.4 * index) / drafts.length);
    }
    // From here on the drafts are let go of as they are used, for a large file has little room to spare.
    drafts.length = 0;
    const vagueness = ({ pos, reading }: Draft): number => Number(!pos) + Number(!reading);
    for (const [index, draft] of partial.sort((a, b) => vagueness(a) - vagueness(b)).entries()) {
      this.#words.add(draft);
      if (index % WORDS_BETWEEN_PAUSES === 0) await this.reading.pause(0.4 + (0.1 * index) / partial.length);
    }
    let done = 0;
    for (const [key, word] of this.#words.byKey) {
      this.#compare(key, word);
      word.drafts.length = 0;
      if (++done % WORDS_BETWEEN_PAUSES === 0)
        await this.reading.pause(0.5 + (0.5 * done) / this.#words.byKey.size);
    }
    for (const draft of deleted) this.#delete(draft);
  }

  #own(key: string): Entry | undefined {
    return ownEntry(this.destination.lexicon, this.destination.layer, key);
  }

  /** Whether the ruleset has this entry, and nothing else in the file stands for it. */
  #isUnclaimed(key: string): boolean {
    return !this.#words.byKey.has(key) && !this.#claimed.has(key) && this.#own(key) !== undefined;
  }

  /**
   * The ruleset's own entry for a word, as the file now names it. That may be one with no reading, which
   * takes the file's, or one with the same id and translation, which has been renamed on either side.
   */
  #counterpart(key: string, word: Word): Counterpart | undefined {
    if (!this.#hasOwnEntries) return undefined;
    const same = this.#own(key);
    if (same) return { key, own: same, named: same };
    const marks = this.#keysByMark.size > 0 ? word.drafts.flatMap(marksOf) : [];
    const bare = word.reading && !word.drafts[0]?.whole ? [entryKey({ ...word, reading: undefined })] : [];
    const found = [...bare, ...marks.flatMap((mark) => this.#keysByMark.get(mark) ?? [])].find((other) =>
      this.#isUnclaimed(other),
    );
    const own = found && this.#own(found);
    if (!own) return undefined;
    this.#claimed.add(found);
    if (bare.includes(found)) return { key: found, own, named: own };
    const clashes = (['headword', 'reading', 'pos'] as const).filter(
      (field) => word[field] !== undefined && word[field] !== own[field],
    );
    if (this.reading.options.conflicts === 'keep') return { key: found, own, named: own, clashes };
    const { headword, pos, reading = headword === own.headword ? own.reading : undefined } = word;
    const conjugation = headword === own.headword && pos === own.pos ? own.conjugation : undefined;
    return { key: found, own, named: { ...own, headword, reading, pos, conjugation }, clashes };
  }

  #compare(key: string, word: Word): void {
    const { lexicon, layer } = this.destination;
    const line = word.drafts.sort((a, b) => a.line - b.line)[0]?.line ?? 1;
    const counterpart = this.#counterpart(key, word);
    const own = counterpart?.own;
    const inherited = inheritedEntry(lexicon, layer, key);
    const known = own ?? inherited;
    if (known && word.drafts.every(({ general }) => general === 'derived')) {
      this.changes.add({ key, line, outcome: 'unchanged', before: known, after: known });
      return;
    }
    const { merged, clashes } = this.#merge(word, counterpart?.named, inherited);
    if (merged.senses.length === 0 && !merged.hidden && !own && !word.drafts.every(({ whole }) => whole)) {
      this.reading.refuse(line, wordMessages.unknownWord(word.headword));
      return;
    }
    const isUnchanged = own !== undefined && isSame(merged, compact(own));
    const after = isUnchanged ? own : complete(merged, this.destination);
    if (!isUnchanged) this.put.push(after);
    if (counterpart && counterpart.key !== key && counterpart.key !== entryKey(after))
      this.remove.add(counterpart.key);
    clashes.unshift(...(counterpart?.clashes ?? []));
    let outcome: Outcome = inherited ? 'override' : 'new';
    if (own) outcome = clashes.length > 0 ? 'conflict' : isUnchanged ? 'unchanged' : 'changed';
    this.changes.add({
      key,
      line,
      outcome,
      before: known,
      after,
      clashes: clashes.length > 0 ? clashes : undefined,
    });
  }

  #merge(
    word: Word,
    own: Entry | undefined,
    inherited: Entry | undefined,
  ): { merged: Entry; clashes: Column[] } {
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
    return { merged, clashes: [...merge.clashes] };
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
    for (const key of this.#keysById.get(extra?.[ENTRY_ID] ?? '') ?? []) {
      if (!this.#isUnclaimed(key)) continue;
      this.#claimed.add(key);
      const isKept = this.reading.options.conflicts === 'keep';
      const before = this.#own(key);
      if (!isKept) this.remove.add(key);
      this.changes.add({
        key,
        line,
        before,
        ...(isKept ? { outcome: 'conflict', after: before, clashes: ['deletion'] } : { outcome: 'deleted' }),
      });
    }
  }
}

/** Compares what was read with the ruleset. Problems are added to the reading, and its drafts are used up. */
export async function planImport(reading: Reading, destination: Destination): Promise<Plan> {
  const planner = new Planner(reading, destination);
  await planner.run();
  return {
    ...planner.changes.summary(),
    put: planner.put,
    remove: [...planner.remove],
  };
}
