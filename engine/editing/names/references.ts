import type { Use } from '../../ruleset/checks/checker';
import type { Ruleset } from '../../ruleset/compile';
import type { Declaration } from '../../syntax/tree';
import { inFileOrder, type Place } from '../../text/span';
import { contains, type Position } from '../text-edit';
import { type Mention, writtenMentions } from './mentions';

/** Which names stand for which things: what the syntax says, and what the checker resolved by type. */

interface Index {
  /** The fields, parts and actions, by the very Place that the checker gives as their definition. */
  readonly members: ReadonlyMap<Place, Mention>;
  readonly mentions: WeakMap<Declaration, readonly Mention[]>;
}

const indices = new WeakMap<object, Index>();

export function declarationsOf({ files }: Ruleset): Declaration[] {
  return [...files.values()].flatMap(({ declarations }) => declarations);
}

function indexOf(ruleset: Ruleset): Index {
  let index = indices.get(ruleset.derived.schema);
  if (!index) {
    const members = declarationsOf(ruleset)
      .filter(({ kind }) => kind === 'class' || kind === 'extend' || kind === 'action')
      .flatMap((declaration) => writtenMentions(declaration, () => false))
      .filter(({ declares, owner }) => declares && owner !== undefined);
    index = {
      members: new Map(members.map((member) => [member.name.place, member])),
      mentions: new WeakMap(),
    };
    indices.set(ruleset.derived.schema, index);
  }
  return index;
}

function checkedUses({ derived }: Ruleset, declaration: Declaration): readonly Use[] {
  const { uses, rules, tables } = derived.schema.value;
  if (declaration.kind === 'rule') return rules.get(declaration)?.uses ?? [];
  const isInside = ({ name }: Use): boolean => contains(declaration.place, name.place);
  if (declaration.kind === 'class' || declaration.kind === 'extend') return uses.filter(isInside);
  if (declaration.kind === 'reading' || declaration.kind === 'functions')
    return derived.languages.value.uses.filter(isInside);
  return 'className' in declaration ? (tables.get(declaration)?.uses ?? []) : [];
}

/** A name that suits several classes, such as `Head.degree`, has a mention for each. */
export function mentionsIn(ruleset: Ruleset, declaration: Declaration): readonly Mention[] {
  const { members, mentions } = indexOf(ruleset);
  const known = mentions.get(declaration);
  if (known) return known;
  const all = writtenMentions(declaration, (name) => ruleset.rewriting.symbols.has(name));
  for (const { name, definition } of checkedUses(ruleset, declaration)) {
    const member = members.get(definition);
    if (member && !all.some((other) => other.name === name && other.key === member.key))
      all.push({ ...member, name, declares: false });
  }
  mentions.set(declaration, all);
  return all;
}

export function allMentions(ruleset: Ruleset): Mention[] {
  return declarationsOf(ruleset).flatMap((declaration) => mentionsIn(ruleset, declaration));
}

export function declarationAt(
  { files }: Ruleset,
  { file, line }: Omit<Position, 'column'>,
): Declaration | undefined {
  return files.get(file)?.declarations.find(({ place }) => place.line <= line && line <= place.endLine);
}

/** The mentions of the one name under a cursor. Between two names, the later one. */
export function mentionsAt(ruleset: Ruleset, at: Position): Mention[] {
  const declaration = declarationAt(ruleset, at);
  const near = (declaration ? mentionsIn(ruleset, declaration) : [])
    .filter(({ name }) => contains(name.place, at))
    .sort((a, b) => inFileOrder(b.name.place, a.name.place));
  return near.filter(({ name }) => name === near[0]?.name);
}

export function placesOf(mentions: readonly Mention[]): Place[] {
  return [...new Set(mentions.map(({ name }) => name.place))].sort(inFileOrder);
}

/** Every mention of what the name under a cursor stands for, its declarations among them. */
export function usesOf(ruleset: Ruleset, at: Position): Mention[] {
  const keys = new Set(mentionsAt(ruleset, at).map(({ key }) => key));
  return keys.size > 0 ? allMentions(ruleset).filter(({ key }) => keys.has(key)) : [];
}

/** Where a mention's thing is declared: in the nearest ruleset that does so, and a part at its first line. */
export function definitionOf(ruleset: Ruleset, mention: Mention): Place | undefined {
  const { kind, name, key } = mention;
  if (kind === 'function word') return ruleset.schema.functionWords.get(name.text)?.place;
  if (kind === 'rule') return name.place;
  const own = declarationAt(ruleset, name.place);
  const others = declarationsOf(ruleset).filter((declaration) => declaration.kind !== 'rule');
  for (const declaration of kind === 'variable' && own ? [own] : others.reverse()) {
    const found = mentionsIn(ruleset, declaration).find((other) => other.declares && other.key === key);
    if (found) return found.name.place;
  }
  return undefined;
}

export function definitionsAt(ruleset: Ruleset, at: Position): Place[] {
  return mentionsAt(ruleset, at).flatMap((mention) => definitionOf(ruleset, mention) ?? []);
}
