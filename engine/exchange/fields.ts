import * as z from 'zod';
import { namesFor, parseConjugation, parseLabel } from '../dictionary/guessing/labels';
import type { Entry, Sense } from '../lexicon/entry';
import { fold } from '../text/fold';
import { compact, type Draft, isSame } from './draft';
import { wordMessages } from './messages';
import { COLUMNS, type Column } from './preview';

/** Each field of an entry as one piece of text, for a cell or an attribute. */
export type Fields = Partial<Record<Column, string>>;

/** A value that its field cannot hold. It spoils one row. */
export class FieldError extends Error {}

/** A notation that people can type. A value that it would garble is written as JSON. */
class Notation<T> {
  constructor(
    readonly example: () => string,
    readonly schema: z.ZodType<T>,
    readonly show: (value: T) => string,
    readonly take: (text: string) => unknown,
  ) {}

  format(value: T | undefined): string | undefined {
    if (value === undefined || Object.keys(value ?? {}).length === 0) return undefined;
    const text = this.show(value);
    return /^[[{]|^\s|\s$|\r/.test(text) || !isSame(this.take(text), value) ? JSON.stringify(value) : text;
  }

  parse(text: string | undefined): T | undefined {
    if (!text) return undefined;
    const value = parseJson(text) ?? this.take(text);
    // The value itself is kept, as the schema's copy would lose a key named __proto__.
    if (this.schema.safeParse(value).success) return value as T;
    throw new FieldError(wordMessages.wrongNotation(text, this.example()));
  }
}

function parseJson(text: string): unknown {
  try {
    return /^[[{]/.test(text) ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

function parts(text: string, separator: RegExp): string[] {
  return text.split(separator).flatMap((part) => part.trim() || []);
}

function takePairs<T>(text: string, take: (value: string) => T): Record<string, T | undefined> {
  return Object.fromEntries(
    parts(text, /[;；\n]/).map((pair) => {
      const at = pair.search(/[=＝]/);
      return at < 1 ? [pair, undefined] : [pair.slice(0, at).trim(), take(pair.slice(at + 1).trim())];
    }),
  );
}

function showPairs<T>(record: Readonly<Record<string, T>>, show: (value: T) => string): string {
  return Object.entries(record)
    .map(([key, value]) => `${key}=${show(value)}`)
    .join('; ');
}

const SPELLINGS = new Notation<readonly string[]>(
  () => 'ねこ; ネコ',
  z.array(z.string().regex(/\S/)),
  (spellings) => spellings.join('; '),
  (text) => parts(text, /[;；,、\n]/),
);
const PAIRS = new Notation<Readonly<Record<string, string>>>(
  () => wordMessages.pairsExample,
  z.record(z.string(), z.string()),
  (record) => showPairs(record, String),
  (text) => takePairs(text, String),
);
const COLLOCATES = new Notation<NonNullable<Sense['collocates']>>(
  () => 'を=ピアノ, ギター; に=学校',
  z.record(z.string(), z.array(z.string())),
  (record) => showPairs(record, (words) => words.join(', ')),
  (text) => takePairs(text, (words) => parts(words, /[,、]/)),
);
const EXAMPLES = new Notation<NonNullable<Entry['examples']>>(
  () => wordMessages.examplesExample,
  z.array(z.strictObject({ source: z.string(), translation: z.string() })),
  (examples) => examples.map(({ source, translation }) => `${source} => ${translation}`).join('\n'),
  (text) =>
    parts(text, /\n/).map((line) => {
      const [source = '', ...rest] = line.split('=>');
      return { source: source.trim(), translation: rest.join('=>').trim() };
    }),
);

/** Stands for a translation that is empty on purpose, where a blank would be one that is missing. */
const ZERO = '∅';

const parseYes = namesFor([
  [true, 'yes y true 1 x はい ○'],
  [false, 'no n false 0 いいえ ×'],
]);

function parsed<T>(
  text: string | undefined,
  parse: (text: string) => T | undefined,
  refusal: (text: string) => string,
): T | undefined {
  const value = text ? parse(text) : undefined;
  if (text && value === undefined) throw new FieldError(refusal(text));
  return value;
}

function parseRank(text: string): number | undefined {
  const rank = Number(fold(text).replace('−', '-'));
  return Number.isFinite(rank) ? rank : undefined;
}

export function entryFields(entry: Entry): Fields {
  return {
    headword: entry.headword,
    reading: entry.reading,
    pos: entry.pos,
    conjugation: entry.conjugation,
    spellings: SPELLINGS.format(entry.spellings),
    note: entry.note,
    examples: EXAMPLES.format(entry.examples),
    rank: entry.rank?.toString(),
    hidden: entry.hidden === undefined ? undefined : entry.hidden ? 'yes' : 'no',
    extra: PAIRS.format(entry.extra),
  };
}

export function senseFields(sense: Sense): Fields {
  return {
    translation: sense.translation || ZERO,
    category: sense.category,
    frame: sense.frame,
    features: PAIRS.format(sense.features),
    collocates: COLLOCATES.format(sense.collocates),
    'sense-extra': PAIRS.format(sense.extra),
  };
}

/** The entry's fields and the sense's, in the order of `COLUMNS`. A later sense's row repeats only the entry's name. */
export function cellsOf(entry: Entry, index: number): string[] {
  const { headword, reading, pos } = entry;
  const ofEntry = index === 0 ? entryFields(entry) : { headword, reading, pos };
  const sense = entry.senses[index];
  const cells = COLUMNS.map(() => '');
  for (const fields of [ofEntry, sense ? senseFields(sense) : {}] as Fields[]) {
    for (const column in fields) {
      const text = fields[column as Column];
      if (text) cells[COLUMNS.indexOf(column as Column)] = text;
    }
  }
  return cells;
}

/** A word with at most one sense. Throws a FieldError. */
export function draftOf(fields: Fields, line: number): Draft {
  const label = parsed(fields.pos, parseLabel, wordMessages.notPos);
  const sense = compact({
    translation: fields.translation === ZERO ? '' : fields.translation || undefined,
    category: fields.category || undefined,
    frame: fields.frame || label?.frame,
    features: PAIRS.parse(fields.features),
    collocates: COLLOCATES.parse(fields.collocates),
    extra: PAIRS.parse(fields['sense-extra']),
  });
  return compact({
    line,
    headword: fields.headword ?? '',
    reading: fields.reading || undefined,
    pos: label?.pos,
    conjugation:
      parsed(fields.conjugation, parseConjugation, wordMessages.notConjugation) ?? label?.conjugation,
    spellings: SPELLINGS.parse(fields.spellings),
    rank: parsed(fields.rank, parseRank, wordMessages.notRank),
    senses: Object.keys(sense).length > 0 ? [sense] : [],
    note: fields.note || undefined,
    examples: EXAMPLES.parse(fields.examples),
    hidden: parsed(fields.hidden, parseYes, wordMessages.notYesOrNo),
    extra: PAIRS.parse(fields.extra),
  });
}
