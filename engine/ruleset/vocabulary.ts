import { fold } from '../text/fold';
import { describeType } from './classes';
import type { Schema } from './schema';

/**
 * By name, all that the checks of a rule, a table or a transformation can learn of it from a schema.
 * It holds no places, so most edits to a class or a category leave it as it was.
 */
export type Vocabulary = ReadonlyMap<string, string>;

/** An addition that changes nothing suits every class without naming one, so the list of classes bears on every file. */
const EVERY_FILE = '';
const MOST_NAMES = 200;

export function vocabularyOf(schema: Schema): Vocabulary {
  const meanings = new Map<string, string>();
  const add = (name: string, meaning: string): void => {
    meanings.set(name, `${meanings.get(name) ?? ''}${meaning}\n`);
  };
  for (const name of schema.categories.keys()) add(name, 'category');
  for (const name of schema.frames.keys()) add(name, 'frame');
  for (const name of schema.wordClasses.keys()) add(name, 'word class');
  for (const [name, { slot }] of schema.functionWords) add(name, slot);
  for (const { name, className } of schema.actions) add(name, `action for ${className}`);
  for (const { name: owner, fields, conditions } of schema.classes.values()) {
    add(EVERY_FILE, owner);
    for (const { name, type } of fields.values()) add(name, `field of ${owner}: ${describeType(type)}`);
    for (const name of conditions.keys()) add(name, `condition of ${owner}`);
  }
  return meanings;
}

/** Returns a test of whether a file's text may hold a name whose meaning differs. It errs only towards yes. */
export function affectedBy(before: Vocabulary, after: Vocabulary): (text: string) => boolean {
  const names = before === after ? [] : [...new Set([...before.keys(), ...after.keys()])];
  const changed = names.filter((name) => before.get(name) !== after.get(name));
  if (changed.length === 0) return () => false;
  // A name with a sign in it is quoted, and may be written with escapes.
  const isPlain = (name: string): boolean => /^[\p{L}\p{M}\p{N}_-]+$/u.test(name);
  if (changed.length > MOST_NAMES || !changed.every(isPlain)) return () => true;
  const mention = new RegExp(
    changed.map((name) => (/^[a-z]/i.test(name) ? `(?<![A-Za-z])${name}(?![A-Za-z])` : name)).join('|'),
  );
  return (text) => mention.test(fold(text));
}
