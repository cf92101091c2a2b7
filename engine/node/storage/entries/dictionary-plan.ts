import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Entry } from '../../../lexicon/entry';
import { formatProblem } from '../../../problem';
import { digest } from '../disk/text-file';
import { DICTIONARY_FOLDER, FIRST_DICTIONARY } from '../layer-files';
import type { Layer } from '../layers';
import { DictionaryFile } from './dictionary-file';
import { isSameEntry } from './dictionary-text';
import { messages } from './messages';

/** A file that passes twice this many entries is split into files of this many. */
const ENTRIES_PER_FILE = 1000;

/** By key, a word's entry, or none where it has none. */
export type EntryStates = ReadonlyMap<string, Entry | undefined>;
type Keyed = readonly [key: string, entry: Entry];

export interface Plan {
  /** The new content of each file that changes, in order. */
  readonly contents: ReadonlyMap<DictionaryFile, ReadonlyMap<string, Entry>>;
  /** What each entry that changes was before. */
  readonly previous: EntryStates;
}

function byKey([a]: Keyed, [b]: Keyed): number {
  return a < b ? -1 : 1;
}

function firstKey(file: DictionaryFile): string {
  return file.byKey.keys().next().value ?? '';
}

function append<K, V>(groups: Map<K, V[]>, key: K, value: V): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}

/** Named after its first key, so that files made on two branches seldom collide. */
function newFile(layer: Layer, key?: string): DictionaryFile {
  const folder = join(layer.folder, DICTIONARY_FOLDER);
  const after = (text: string): string => `entries-${digest(text).slice(0, 12)}.json`;
  let name = key === undefined ? FIRST_DICTIONARY : after(key);
  while (existsSync(join(folder, name))) name = after(name);
  return new DictionaryFile({ file: `${layer.name}/${DICTIONARY_FOLDER}/${name}`, path: join(folder, name) });
}

/** For a new key, gives the sound file in whose range of keys it falls, or else a new file. */
function homeFinder(layer: Layer, files: readonly DictionaryFile[]): (key: string) => DictionaryFile {
  const ranges = files
    .filter((file) => file.adapter.problems.length === 0 && file.repeats().length === 0)
    .map((file) => ({ file, first: firstKey(file) }))
    .sort((a, b) => (a.first < b.first ? -1 : 1));
  const lowest = ranges[0]?.file ?? newFile(layer);
  return (key) => ranges.findLast(({ first }) => first <= key)?.file ?? lowest;
}

function holdersOf(files: readonly DictionaryFile[], wanted: EntryStates): Map<string, DictionaryFile[]> {
  const holders = new Map<string, DictionaryFile[]>();
  for (const file of files) {
    const [fewer, more] = wanted.size < file.byKey.size ? [wanted, file.byKey] : [file.byKey, wanted];
    for (const key of fewer.keys()) if (more.has(key)) append(holders, key, file);
  }
  return holders;
}

/** Entries keep their places, so that even a file in an order of its own gets the least diff. */
export function interleaved(present: ReadonlyMap<string, Entry>, changes: EntryStates): Keyed[] {
  const added = [...changes].filter(
    (change): change is [string, Entry] => !!change[1] && !present.has(change[0]),
  );
  added.sort(byKey).reverse();
  const revised: Keyed[] = [];
  for (const [key, old] of present) {
    for (let next = added.at(-1); next && next[0] < key; next = added.at(-1)) {
      revised.push(next);
      added.pop();
    }
    const entry = changes.has(key) ? changes.get(key) : old;
    if (entry) revised.push([key, entry]);
  }
  return revised.concat(added.reverse());
}

function revise(file: DictionaryFile, changes: EntryStates): Keyed[] {
  const repeat = file.repeats().find(({ key }) => !changes.has(key));
  if (repeat) throw new Error(messages.mendFirst(formatProblem(repeat.problem)));
  return interleaved(file.byKey, changes);
}

/** Works out which files must change, and how, for the entries to stand as `wanted` says. Writes nothing. */
export function planChanges(layer: Layer, files: readonly DictionaryFile[], wanted: EntryStates): Plan {
  const holders = holdersOf(files, wanted);
  const homeFor = homeFinder(layer, files);
  const previous = new Map<string, Entry | undefined>();
  const changes = new Map<DictionaryFile, [string, Entry | undefined][]>();
  for (const [key, entry] of wanted) {
    const others = holders.get(key) ?? [];
    const holder = others.pop();
    const old = holder?.byKey.get(key);
    const isRepeated = others.length > 0 || holder?.repeats().some((repeat) => repeat.key === key);
    if (isSameEntry(old, entry) && !isRepeated) continue;
    previous.set(key, old);
    append(changes, holder ?? homeFor(key), [key, entry]);
    for (const other of others) append(changes, other, [key, undefined]);
  }
  const contents = new Map<DictionaryFile, Map<string, Entry>>();
  for (const [file, ofFile] of changes) {
    file.adapter.assertReplaceable();
    const revised = revise(file, new Map(ofFile));
    if (revised.length > 2 * ENTRIES_PER_FILE) {
      const rest = revised.sort(byKey).splice(ENTRIES_PER_FILE);
      for (let start = 0; start < rest.length; start += ENTRIES_PER_FILE) {
        contents.set(newFile(layer, rest[start]?.[0]), new Map(rest.slice(start, start + ENTRIES_PER_FILE)));
      }
    }
    contents.set(file, new Map(revised));
  }
  return { contents, previous };
}
