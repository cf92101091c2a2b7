import * as z from 'zod';
import { CONJUGATIONS, type Entry, PARTS_OF_SPEECH } from '../../lexicon/entry';
import { invalid } from '../invalid';

/** The version of the stored formats that this release reads and writes. */
export const FORMAT = 1;

const word = z.string().regex(/\S/, { error: () => invalid.blank });

export const manifestSchema = z.strictObject({
  format: z.literal(FORMAT),
  source: word.optional(),
  target: word.optional(),
  description: z.string().optional(),
  sample: z.string().optional(),
  extends: z.array(word).optional(),
  /** It words things otherwise than its ancestors, so their examples and suites are no test of it. */
  restyles: z.boolean().optional(),
  /** It runs the rules that it extends backwards. */
  reversed: z.boolean().optional(),
  /** The ruleset that does so for this one. Whatever extends this one gets it too, to swap direction. */
  reverse: word.optional(),
});
export type Manifest = z.infer<typeof manifestSchema>;

/** Values by name. A record passes over `__proto__` unchecked, so that one is checked beforehand. */
function named<Value>(value: z.ZodType<Value>): z.ZodType<Record<string, Value>> {
  const isSound = (record: unknown): boolean => {
    const own = Object.getOwnPropertyDescriptor(Object(record), '__proto__');
    return !own || value.safeParse(own.value).success;
  };
  return z.custom(isSound, { path: ['__proto__'] }).pipe(z.record(z.string(), value));
}

const senseSchema = z.strictObject({
  translation: z.string(),
  category: z.string().optional(),
  frame: z.string().optional(),
  features: named(z.string()).optional(),
  collocates: named(z.array(z.string())).optional(),
  extra: named(z.string()).optional(),
});

/** For checking only: parsing drops a feature named `__proto__`, so callers keep the value they had. */
export const entrySchema = z.strictObject({
  headword: word,
  reading: z.string().optional(),
  pos: z.enum(PARTS_OF_SPEECH),
  conjugation: z.enum(CONJUGATIONS).optional(),
  spellings: z.array(word).optional(),
  rank: z.number().optional(),
  senses: z.array(senseSchema),
  note: z.string().optional(),
  examples: z.array(z.strictObject({ source: z.string(), translation: z.string() })).optional(),
  hidden: z.boolean().optional(),
  extra: named(z.string()).optional(),
}) satisfies z.ZodType<Entry>;

const compiledEntrySchema = z.compile(entrySchema);

/** Makes no copy of a sound entry, for every entry is checked at every opening. */
export function entryError(value: unknown): z.ZodError | undefined {
  return z.validate(compiledEntrySchema, value) ? undefined : entrySchema.safeParse(value).error;
}

/** Each entry is checked apart, so that a wrong one spoils only itself. */
export const dictionarySchema = z.strictObject({ entries: z.array(z.unknown()) });

/** The order in which fields are written. */
export const ENTRY_FIELDS = entrySchema.keyof().options;
export const SENSE_FIELDS = senseSchema.keyof().options;
