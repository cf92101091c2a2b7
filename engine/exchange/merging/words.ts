import { type Destination, guessPos } from '../../dictionary/guessing/guess';
import { isKana } from '../../dictionary/guessing/word-shape';
import { lemmaOf } from '../../dictionary/target-forms';
import { type Entry, entryKey } from '../../lexicon/entry';
import type { LayeredEntry } from '../../lexicon/lexicon';
import { fold } from '../../text/fold';
import { toHiragana } from '../../text/kana';
import type { Draft } from '../draft';

type Identity = Pick<Entry, 'headword' | 'reading' | 'pos'>;

/** All that a file says about one entry. Its drafts' translations are lemmas. */
export interface Word extends Identity {
  readonly drafts: Draft[];
}

function soundOf({ headword, reading }: Pick<Draft, 'headword' | 'reading'>): string {
  return reading ?? toHiragana(fold(headword));
}

/** Gathers drafts into words. A draft that lacks a reading or a part of speech joins the word that it fits. */
export class Words {
  readonly byKey = new Map<string, Word>();
  readonly #byHeadword = new Map<string, Word[]>();

  constructor(
    readonly destination: Destination,
    /** The ruleset's hidden entries by headword, which a look-up passes over. */
    readonly hidden: ReadonlyMap<string, Entry>,
  ) {}

  /** Drafts that name their word in full must be added before those that do not. */
  static isFullyNamed({ pos, reading, headword, whole }: Draft): boolean {
    return pos !== undefined && (whole || reading !== undefined || isKana(headword));
  }

  add(given: Draft): void {
    const { headword, reading, pos } = this.#identify(given);
    const draft = this.#withLemmas(given, pos);
    const key = entryKey({ headword, reading, pos });
    const known = this.byKey.get(key);
    if (known) {
      known.drafts.push(draft);
      return;
    }
    const word = { headword, reading, pos, drafts: [draft] };
    this.byKey.set(key, word);
    const alike = this.#byHeadword.get(headword);
    if (alike) alike.push(word);
    else this.#byHeadword.set(headword, [word]);
  }

  /** An entry of which the draft's headword is a spelling. A new word takes after it. */
  modelFor({ headword, reading, pos }: Pick<Draft, 'headword' | 'reading' | 'pos'>): Entry | undefined {
    const fits = (entry: Entry): boolean =>
      (!pos || entry.pos === pos) && (!reading || soundOf(entry) === reading);
    return this.destination.lexicon.lookup(fold(headword)).find(({ entry }) => fits(entry))?.entry;
  }

  #withLemmas(draft: Draft, pos: Identity['pos']): Draft {
    const senses = draft.senses.map((sense) => {
      const translation = sense.translation && lemmaOf(sense.translation, pos, this.destination.schema);
      return translation === sense.translation ? sense : { ...sense, translation };
    });
    return senses.every((sense, at) => sense === draft.senses[at]) ? draft : { ...draft, senses };
  }

  #identify(draft: Draft): Identity {
    const { headword, reading, pos } = draft;
    if (pos && Words.isFullyNamed(draft)) {
      const named = { headword, reading, pos };
      return (draft.general && this.#underOtherSpelling(draft, named)) || named;
    }
    const fits = (other: Identity): boolean =>
      fold(other.headword) === headword &&
      (!pos || other.pos === pos) &&
      (!reading || other.reading === reading);
    const entries = [
      ...this.destination.lexicon.lookup(headword).map(({ entry }) => entry),
      this.hidden.get(headword) ?? [],
    ]
      .flat()
      .filter(fits);
    const given = draft.senses[0]?.translation ?? '';
    return (
      entries.find((entry) =>
        entry.senses.some(
          ({ translation }) => translation === lemmaOf(given, entry.pos, this.destination.schema),
        ),
      ) ??
      this.#byHeadword.get(headword)?.find(fits) ??
      entries[0] ?? {
        headword,
        reading,
        pos: pos ?? this.modelFor(draft)?.pos ?? guessPos(headword, this.destination),
      }
    );
  }

  /** A general dictionary may head a word with another spelling than the ruleset does: 為る for する. */
  #underOtherSpelling(draft: Draft, named: Identity): Identity | undefined {
    const { lexicon, layer } = this.destination;
    // Only inherited entries count, as they stay the same when the import is repeated.
    const inherited = (key: string): LayeredEntry | undefined =>
      lexicon.versions(key).find((version) => version.layer < layer);
    if (inherited(entryKey(named))) return undefined;
    const isSameWord = (entry: Entry): boolean =>
      entry.pos === named.pos && entry.conjugation === draft.conjugation && soundOf(entry) === soundOf(named);
    return [named.headword, ...(draft.spellings ?? [])]
      .flatMap((spelling) => lexicon.lookup(spelling))
      .flatMap(({ key }) => inherited(key) ?? [])
      .sort((a, b) => b.layer - a.layer || (a.key < b.key ? -1 : 1))
      .find(({ entry }) => isSameWord(entry) && sharesSpelling(entry, draft))?.entry;
  }
}

export function sharesSpelling(
  entry: Entry,
  { headword, spellings = [] }: Pick<Draft, 'headword' | 'spellings'>,
): boolean {
  return [entry.headword, ...(entry.spellings ?? [])]
    .map(fold)
    .some((text) => text === headword || spellings.includes(text));
}
