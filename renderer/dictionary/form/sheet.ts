import type { Conjugation, Entry, Example, PartOfSpeech, Sense } from '../../../engine/lexicon/entry';

/** An entry as the form holds it, where a field may be blank and a name may be there twice. */
export interface Sheet {
  readonly headword: string;
  readonly reading: string;
  readonly pos: PartOfSpeech;
  readonly conjugation: Conjugation | '';
  readonly spellings: readonly string[];
  readonly rank: string;
  readonly senses: readonly SenseSheet[];
  readonly note: string;
  readonly examples: readonly Example[];
  readonly extra?: Entry['extra'];
}

export interface SenseSheet {
  readonly translation: string;
  readonly category: string;
  readonly frame: string;
  readonly features: readonly (readonly [name: string, value: string])[];
  readonly collocates: readonly (readonly [particle: string, words: readonly string[]])[];
  readonly extra?: Sense['extra'];
}

export const BLANK_SENSE: SenseSheet = {
  translation: '',
  category: '',
  frame: '',
  features: [],
  collocates: [],
};

export function toSheet(entry: Entry): Sheet {
  return {
    headword: entry.headword,
    reading: entry.reading ?? '',
    pos: entry.pos,
    conjugation: entry.conjugation ?? '',
    spellings: entry.spellings ?? [],
    rank: String(entry.rank ?? ''),
    senses: entry.senses.map(
      ({ translation, category = '', frame = '', features = {}, collocates = {}, extra }) => ({
        translation,
        category,
        frame,
        features: Object.entries(features),
        collocates: Object.entries(collocates),
        extra,
      }),
    ),
    note: entry.note ?? '',
    examples: entry.examples ?? [],
    extra: entry.extra,
  };
}

function filled<Item>(list: readonly Item[]): readonly Item[] | undefined {
  return list.length > 0 ? list : undefined;
}

function words(list: readonly string[]): string[] {
  return [...new Set(list.map((word) => word.trim()).filter(Boolean))];
}

/** A particle that is given twice has the words of both. A feature with no name or no value is left out. */
function toSense({ translation, category, frame, features, collocates, extra }: SenseSheet): Sense {
  const named = features
    .map(([name, value]) => [name.trim(), value.trim()])
    .filter(([name, value]) => name && value);
  const byParticle = new Map<string, string[]>();
  for (const [particle, list] of collocates) {
    const all = words([...(byParticle.get(particle) ?? []), ...list]);
    if (all.length > 0) byParticle.set(particle, all);
  }
  return {
    translation: translation.trim(),
    category: category || undefined,
    frame: frame || undefined,
    features: filled(named) && Object.fromEntries(named),
    collocates: byParticle.size > 0 ? Object.fromEntries(byParticle) : undefined,
    extra,
  };
}

/** Keeps every sense in its place, blank or not. */
export function toEntry(sheet: Sheet): Entry {
  const headword = sheet.headword.trim();
  const reading = sheet.reading.trim();
  return {
    headword,
    reading: reading && reading !== headword ? reading : undefined,
    pos: sheet.pos,
    conjugation: sheet.conjugation || undefined,
    spellings: filled(words(sheet.spellings)),
    rank: Number(sheet.rank) || undefined,
    senses: sheet.senses.map(toSense),
    note: sheet.note.trim() || undefined,
    examples: filled(sheet.examples.filter(({ source, translation }) => (source + translation).trim())),
    extra: sheet.extra,
  };
}

/** Drops the senses in which nothing was typed, unless no other is left. */
export function withoutBlankSenses(entry: Entry): Entry {
  const senses = entry.senses.filter((sense) => Object.values(sense).some(Boolean));
  return senses.length > 0 ? { ...entry, senses } : entry;
}

export function replaced<Item>(list: readonly Item[], at: number, ...items: Item[]): Item[] {
  return [...list.slice(0, at), ...items, ...list.slice(at + 1)];
}

export function isJapanese(text: string): boolean {
  return /[\u3041-\u30ff\uff66-\uff9f\p{Script=Han}]/u.test(text);
}

export function isAlike(a: Sheet | undefined, b: Sheet | undefined): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
