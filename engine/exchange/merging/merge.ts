import type { Entry, Sense } from '../../lexicon/entry';
import { compact, type Draft, isSame } from '../draft';
import { CONCEPT_ID } from '../ids';
import type { Column, ConflictChoice } from '../preview';
import type { Word } from './words';

function distinct<T>(items: readonly T[], keyOf: (item: T) => string): T[] {
  const seen = new Set<string>();
  return items.filter((item) => seen.size < seen.add(keyOf(item)).size);
}

/** The senses of the file's rows in their order. A sense that is given twice counts once. */
function givenSenses({ drafts }: Word): readonly Partial<Sense>[] {
  const senses = drafts.length === 1 ? (drafts[0]?.senses ?? []) : drafts.flatMap((draft) => draft.senses);
  if (senses.length < 2) return senses;
  if (drafts[0]?.tentative) return distinct(senses, ({ translation }) => translation ?? '');
  return distinct(senses, (sense) =>
    JSON.stringify(sense.extra?.[CONCEPT_ID] && !drafts[0]?.whole ? { ...sense, extra: undefined } : sense),
  );
}

/** Merges what a file says of a word into the entry that there is. No field that the file lacks is erased. */
export class Merge {
  /** The fields that both give, with different values. */
  readonly clashes = new Set<Column>();
  readonly #isTentative: boolean;

  constructor(
    readonly word: Word,
    readonly base: Entry | undefined,
    /** Lends its category and frame to a new translation. */
    readonly model: Entry | undefined,
    readonly choice: ConflictChoice,
  ) {
    this.#isTentative = word.drafts.every(({ tentative }) => tentative);
  }

  entry(): Entry {
    const { word, base, model } = this;
    const { drafts } = word;
    const given = <Field extends keyof Draft>(field: Field): Draft[Field] | undefined =>
      drafts.find((draft) => draft[field] !== undefined)?.[field];
    const headword = base?.headword ?? word.headword;
    const spellings = drafts.flatMap((draft) => [draft.headword, ...(draft.spellings ?? [])]);
    const isNewSpelling = (spelling: string): boolean => spelling !== headword && spelling !== word.headword;
    const notes = [...new Set(drafts.flatMap(({ note }) => note ?? []))].join('\n') || undefined;
    const examples = [...(base?.examples ?? []), ...drafts.flatMap((draft) => draft.examples ?? [])];
    // A row for a hidden word brings it back.
    const hidden = given('hidden') ?? (base?.hidden && !this.#isTentative ? false : undefined);
    return compact({
      headword,
      reading: base?.reading ?? (headword === word.headword || !base ? word.reading : undefined),
      pos: base?.pos ?? word.pos,
      conjugation:
        this.#inferred('conjugation', base?.conjugation, given('conjugation')) ?? model?.conjugation,
      spellings: [...new Set([...(base?.spellings ?? []), ...spellings.filter(isNewSpelling)])],
      rank: base && this.#isTentative ? base.rank : this.#pick('rank', base?.rank, given('rank')),
      senses: this.#senses(),
      note: this.#pick('note', base?.note, notes),
      examples: distinct(examples, ({ source, translation }) => `${source}\0${translation}`),
      hidden: this.#pick('hidden', base?.hidden, hidden) || undefined,
      extra: this.#record(undefined, base?.extra, given('extra')),
    });
  }

  #senses(): Sense[] {
    const old = this.base?.senses ?? [];
    if (old.length === 0) return this.#newSenses();
    const unmatched = new Map<string | undefined, number[]>();
    for (const [index, { translation }] of old.entries()) {
      unmatched.set(translation, [...(unmatched.get(translation) ?? []), index]);
    }
    const kept = [...old];
    const matched = new Set<number>();
    const added: Sense[] = [];
    const merged: Sense[] = [];
    for (const given of givenSenses(this.word)) {
      // A table with no translations speaks of the first sense.
      const candidates = unmatched.get(given.translation ?? old[0]?.translation) ?? [];
      const fits = (index: number): boolean => isSame({ ...old[index], ...given }, old[index]);
      const [index = -1] = candidates.splice(
        candidates.length > 1 ? Math.max(0, candidates.findIndex(fits)) : 0,
        1,
      );
      const before = old[index];
      const sense = before ? this.#mergeSense(before, given) : this.#newSense(given, merged.length === 0);
      if (!sense) continue;
      merged.push(sense);
      if (before) kept[index] = sense;
      else added.push(sense);
      matched.add(index);
    }
    const agrees = this.word.drafts.every(({ general }) => general) && added.length < merged.length;
    if (agrees && this.choice !== 'replace') return [...kept, ...added];
    if (old[0] && merged[0] && old[0].translation !== merged[0].translation) this.clashes.add('translation');
    const namesTranslations = this.word.drafts.some(({ senses }) => senses[0]?.translation !== undefined);
    if (this.choice === 'keep' || !namesTranslations) return [...kept, ...added];
    return this.choice === 'replace' ? merged : [...merged, ...old.filter((_, index) => !matched.has(index))];
  }

  #newSenses(): Sense[] {
    return givenSenses(this.word)
      .filter(({ translation }) => translation !== undefined)
      .map((given, index) => this.#newSense(given, index === 0))
      .filter((sense) => sense !== undefined);
  }

  #mergeSense(old: Sense, given: Partial<Sense>): Sense {
    return compact({
      translation: old.translation,
      category: this.#inferred('category', old.category, given.category),
      frame: this.#inferred('frame', old.frame, given.frame),
      features: this.#record('features', old.features, given.features),
      collocates: this.#record('collocates', old.collocates, given.collocates),
      extra: this.#record(undefined, old.extra, given.extra),
    });
  }

  /** Features describe a translation, so a new one inherits none. */
  #newSense(given: Partial<Sense>, isFirst: boolean): Sense | undefined {
    const { translation } = given;
    if (translation === undefined) return undefined;
    // A general dictionary's later senses are often other things altogether.
    const like =
      isFirst || !this.#isTentative ? this.model?.senses.find(({ collocates }) => !collocates) : undefined;
    if (!like) return compact({ ...given, translation });
    const frame = this.#isTentative ? (like.frame ?? given.frame) : (given.frame ?? like.frame);
    return compact({ ...given, translation, category: given.category ?? like.category, frame });
  }

  #pick<T>(field: Column | undefined, old: T | undefined, given: T | undefined): T | undefined {
    if (old === undefined || given === undefined || isSame(old, given)) return old ?? given;
    if (field) this.clashes.add(field);
    return this.choice === 'keep' ? old : given;
  }

  #inferred<T>(field: Column, old: T | undefined, given: T | undefined): T | undefined {
    return this.#isTentative ? (old ?? given) : this.#pick(field, old, given);
  }

  #record<T>(
    field: Column | undefined,
    old: Readonly<Record<string, T>> | undefined,
    given: Readonly<Record<string, T>> | undefined,
  ): Readonly<Record<string, T>> | undefined {
    if (!old || !given) return old ?? given;
    const merged = new Map(Object.entries(old));
    for (const [key, value] of Object.entries(given))
      merged.set(key, this.#pick(field, merged.get(key), value) ?? value);
    return Object.fromEntries(merged);
  }
}
