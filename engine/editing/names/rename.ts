import type { Entry } from '../../lexicon/entry';
import { duplicate } from '../../mistakes';
import { requestableValues } from '../../ruleset/checks/class';
import { layerOf, type Ruleset } from '../../ruleset/compile';
import type { Declaration, Name } from '../../syntax/tree';
import { fileAndLine, type Place } from '../../text/span';
import type { Editable } from '../editable';
import { messages } from '../messages';
import { linesOf } from '../rule-text';
import { type Position, pointAt, type TextEdit } from '../text-edit';
import { harmless } from '../trial';
import { entriesNaming, renamedIn } from './entry-names';
import type { Mention } from './mentions';
import {
  allMentions,
  declarationAt,
  declarationsOf,
  definitionOf,
  mentionsAt,
  namesNearErrors,
  placesOf,
} from './references';
import { validName } from './valid-name';
import { valueEdits } from './value-edits';

export interface Renaming {
  readonly from: string;
  readonly edits: readonly TextEdit[];
  /** How many of the ruleset's own entries `renamedEntries` changes. */
  readonly ownEntries: number;
  /** Inherited entries keep the old name of a category, so it stays declared, right below the new one. */
  readonly inheritedEntries: number;
  /** How many entries and rows of `words` tables have a feature with the old name of a field, and so no longer set it. */
  readonly featureEntries: number;
  /** How often the old name stands in declarations with mistakes, where its meaning is not known. */
  readonly unresolved: number;
}

/** The analyser and its model know the function words of the source language by name, beyond the reach of an edit. */
function isKnownToAnalysis({ ruleset, ownLayer }: Editable, word: string): boolean {
  const all = declarationsOf(ruleset);
  const isInherited = (it: Declaration): boolean =>
    it.kind === 'function' &&
    layerOf(ruleset, it.place) < ownLayer &&
    it.names.some(({ text }) => text === word);
  const isWeighed = (it: Declaration): boolean =>
    it.kind === 'weights' && it.rows.some(({ values }) => values.includes(word));
  return all.some(isInherited) || all.some(isWeighed);
}

/** What a cursor is on. Throws if that cannot be renamed. */
export function renamable(editable: Editable, at: Position): Mention {
  const [mention] = mentionsAt(editable.ruleset, at);
  if (!mention || !definitionOf(editable.ruleset, mention)) throw new Error(messages.notRenamable);
  const { kind, name } = mention;
  if (kind === 'function word' && isKnownToAnalysis(editable, name.text))
    throw new Error(messages.knownToAnalysis(name.text));
  return mention;
}

/** The ruleset's own entries as they must be after a renaming. */
export function renamedEntries(editable: Editable, at: Position, typed: string): Entry[] {
  const { kind, name } = renamable(editable, at);
  const to = validName(kind, typed);
  const own =
    kind === 'field'
      ? []
      : entriesNaming(editable, kind, name.text).filter(({ layer }) => layer === editable.ownLayer);
  return own.map(({ entry }) => renamedIn(editable.ruleset.schema, entry, kind, name.text, to));
}

/** Fields of several classes that one rule reaches by one name must keep one name. */
function linked(alike: readonly Mention[], first: Mention): Mention[] {
  const keys = new Set([first.key]);
  for (const key of keys) {
    const names = new Set<Name>(alike.filter((mention) => mention.key === key).map(({ name }) => name));
    for (const mention of alike) if (names.has(mention.name)) keys.add(mention.key);
  }
  return alike.filter(({ key }) => keys.has(key));
}

function assertFree(
  ruleset: Ruleset,
  renamed: readonly Mention[],
  { kind, name }: Mention,
  to: string,
): void {
  const newKeys = new Set(
    renamed.map(({ key }) => `${kind} ${to}${key.slice(`${kind} ${name.text}`.length)}`),
  );
  const rival = allMentions(ruleset).find(({ key, declares }) => declares && newKeys.has(key))?.name.place;
  const taken = rival ?? (kind === 'function word' ? ruleset.schema.functionWords.get(to)?.place : undefined);
  if (taken) throw new Error(duplicate({ ...name, text: to }, kind, taken).message);
  // In a request, a field of the new name would be read in the value's place, and a form would answer to it.
  const isField = [...ruleset.schema.classes.values()].some(
    ({ fields, conditions }) => fields.has(to) || conditions.has(to),
  );
  if (kind === 'value' && (isField || requestableValues(ruleset.schema).has(to)))
    throw new Error(messages.requestable(to));
}

/** Declares the old name of a category again, right below the new one. */
function keptBelow(ruleset: Ruleset, definition: Place | undefined, from: string, to: string): TextEdit[] {
  const declaration = definition && declarationAt(ruleset, definition);
  const file = declaration && ruleset.files.get(declaration.place.file);
  const last = file && linesOf(file)[declaration.place.endLine - 1];
  if (!last) return [];
  const place = pointAt({ file: last.file, line: last.number, column: last.text.length + 1 });
  return [{ place, text: `\n# ${messages.keptName}\n${declaration.kind} ${from} < ${to}` }];
}

function listedWith({ schema }: Ruleset, feature: string): number {
  const rows = [...schema.wordClasses.values()].flatMap(({ listed }) => [...listed.values()]);
  return rows.filter((features) => features.has(feature)).length;
}

function countUnresolved(ruleset: Ruleset, alike: readonly Mention[], name: string): number {
  const spot = ({ place }: Name): string => `${fileAndLine(place)}:${place.column}`;
  const resolved = new Set(alike.map((mention) => spot(mention.name)));
  return namesNearErrors(ruleset).filter((token) => token.text === name && !resolved.has(spot(token))).length;
}

/** Throws where the new name is taken, or where anything would break. */
export function planRename(editable: Editable, at: Position, typed: string): Renaming {
  const { ruleset, ownLayer } = editable;
  const target = renamable(editable, at);
  const { kind } = target;
  const [from, to] = [target.name.text, validName(kind, typed)];
  if (to === from)
    return { from, edits: [], ownEntries: 0, inheritedEntries: 0, featureEntries: 0, unresolved: 0 };
  const alike = allMentions(ruleset).filter(({ name }) => name.text === from);
  const renamed = linked(alike, target);
  assertFree(ruleset, renamed, target, to);

  const entries = entriesNaming(editable, kind, from);
  const inherited = kind === 'field' ? 0 : entries.filter(({ layer }) => layer < ownLayer).length;
  if (inherited > 0 && kind !== 'category') throw new Error(messages.inheritedUse(kind, from, inherited));
  const places = placesOf(renamed);
  const edits =
    kind === 'value' ? valueEdits(ruleset, places, from, to) : places.map((place) => ({ place, text: to }));
  if (inherited > 0) edits.push(...keptBelow(ruleset, definitionOf(ruleset, target), from, to));
  return {
    from,
    edits: harmless(ruleset, edits),
    ownEntries: kind === 'field' ? 0 : entries.length - inherited,
    inheritedEntries: inherited,
    featureEntries: kind === 'field' ? entries.length + listedWith(ruleset, from) : 0,
    unresolved: kind === 'variable' ? 0 : countUnresolved(ruleset, alike, from),
  };
}
