import type { Entry } from '../../lexicon/entry';
import type { LayeredEntry, Lexicon } from '../../lexicon/lexicon';
import { duplicate } from '../../mistakes';
import type { Ruleset } from '../../ruleset/compile';
import { isCapitalised } from '../../syntax/tokens';
import type { Name } from '../../syntax/tree';
import type { Editable } from '../editable';
import { messages } from '../messages';
import { blockAt, linesOf, logicalLines, tokensOf } from '../rule-text';
import { endOf, type Position, type TextEdit } from '../text-edit';
import { harmless } from '../trial';
import { keysOfEntry, renamedIn } from './entry-names';
import { keyOf, type Mention, type NameKind } from './mentions';
import { allMentions, declarationAt, definitionOf, mentionsAt, placesOf } from './references';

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

const RESERVED = `none nothing do not and or is when else for like order part condition source length
  gap omitted flag text example`.split(/\s+/);

/** The name as rule files spell it. Throws if it is not one. */
export function validName(kind: NameKind, typed: string): string {
  const [token, ...more] = tokensOf(typed);
  const mayBeWord = kind === 'rule' || kind === 'action';
  if (
    !token ||
    more.length > 0 ||
    /[#＃]/.test(typed) ||
    !(token.kind === 'name' || (mayBeWord && token.kind === 'word'))
  )
    throw new Error(messages.notName(kind, typed));
  const needsCapital = kind === 'class' || kind === 'variable';
  if (kind !== 'category' && !mayBeWord && isCapitalised(token.text) !== needsCapital)
    throw new Error(needsCapital ? messages.needsCapital(kind) : messages.needsSmallLetter(kind));
  if (kind !== 'rule' && RESERVED.includes(token.text)) throw new Error(messages.reserved(token.text));
  return token.text;
}

/** What a cursor is on. Throws if that cannot be renamed. */
export function renamable(ruleset: Ruleset, at: Position): Mention {
  const [mention] = mentionsAt(ruleset, at);
  if (mention?.kind === 'function word') throw new Error(messages.functionWordName);
  if (mention && definitionOf(ruleset, mention)) return mention;
  throw new Error(messages.notRenamable);
}

export function entriesNaming(lexicon: Lexicon, kind: NameKind, name: string): LayeredEntry[] {
  if (kind !== 'category' && kind !== 'frame' && kind !== 'field') return [];
  const key = keyOf(kind, name);
  return [...lexicon.entries()].filter(({ entry }) => keysOfEntry(entry).includes(key));
}

/** The ruleset's own entries as they must be after a renaming. */
export function renamedEntries(
  { ruleset, lexicon, ownLayer }: Editable,
  at: Position,
  typed: string,
): Entry[] {
  const { kind, name } = renamable(ruleset, at);
  const to = validName(kind, typed);
  const own =
    kind === 'field' ? [] : entriesNaming(lexicon, kind, name.text).filter(({ layer }) => layer === ownLayer);
  return own.map(({ entry }) => renamedIn(entry, kind, name.text, to));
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

function listedWith({ schema }: Ruleset, feature: string): number {
  const rows = [...schema.wordClasses.values()].flatMap(({ listed }) => [...listed.values()]);
  return rows.filter((features) => features.has(feature)).length;
}

/** The tokens of every declaration that has an error. */
export function namesNearErrors({ problems, files }: Ruleset): Name[] {
  const blocks = problems.flatMap(({ severity, place }) => {
    const file = severity === 'error' && files.get(place.file);
    const block = file && blockAt(linesOf(file), place.line);
    return block ? [[block[0], block] as const] : [];
  });
  return [...new Map(blocks).values()].flatMap(logicalLines).flatMap(({ tokens }) => tokens);
}

/** Throws where the new name is taken, or where anything would break. */
export function planRename({ ruleset, lexicon, ownLayer }: Editable, at: Position, typed: string): Renaming {
  const target = renamable(ruleset, at);
  const { kind, name } = target;
  const from = name.text;
  const to = validName(kind, typed);
  const plan = { from, edits: [], ownEntries: 0, inheritedEntries: 0, featureEntries: 0, unresolved: 0 };
  if (to === from) return plan;
  const all = allMentions(ruleset);
  const alike = all.filter((mention) => mention.name.text === from);
  const renamed = linked(alike, target);
  const newKeys = new Set(renamed.map(({ key }) => `${kind} ${to}${key.slice(`${kind} ${from}`.length)}`));
  const taken = all.find(({ key, declares }) => declares && newKeys.has(key))?.name.place;
  if (taken) throw new Error(duplicate({ ...name, text: to }, kind, taken).message);

  const entries = entriesNaming(lexicon, kind, from);
  const inherited = kind === 'field' ? 0 : entries.filter(({ layer }) => layer < ownLayer).length;
  const edits = placesOf(renamed).map((place) => ({ place, text: to }));
  const declaration = declarationAt(ruleset, definitionOf(ruleset, target) ?? at);
  if (inherited > 0 && (kind === 'frame' || !declaration)) {
    throw new Error(messages.inheritedFrame(from, inherited));
  }
  if (inherited > 0 && declaration) {
    const text = `\n# ${messages.keptName}\n${declaration.kind} ${from} < ${to}`;
    const file = ruleset.files.get(declaration.place.file);
    const endColumn = (file ? (linesOf(file)[declaration.place.endLine - 1]?.text.length ?? 0) : 0) + 1;
    edits.push({ place: endOf({ ...declaration.place, endColumn }), text });
  }
  const spot = ({ place }: Name): string => `${place.file}:${place.line}:${place.column}`;
  const resolved = new Set(alike.map((mention) => spot(mention.name)));
  const doubtful = kind === 'variable' ? [] : namesNearErrors(ruleset);
  return {
    from,
    edits: harmless(ruleset, edits),
    ownEntries: kind === 'field' ? 0 : entries.length - inherited,
    inheritedEntries: inherited,
    featureEntries: kind === 'field' ? entries.length + listedWith(ruleset, from) : 0,
    unresolved: doubtful.filter((token) => token.text === from && !resolved.has(spot(token))).length,
  };
}
