import type { Use } from '../../ruleset/checks/checker';
import type { Checked } from '../../ruleset/checks/declarations';
import type { Ruleset } from '../../ruleset/compile';
import type { Declaration, Name } from '../../syntax/tree';
import { inFileOrder, type Place } from '../../text/span';
import { blockAt, linesOf, logicalLines } from '../rule-text';
import { contains, type Position } from '../text-edit';
import { keyOf, type Mention } from './mentions';
import { writtenMentions } from './written-mentions';

/** Which names stand for which things: what the syntax says, and what the checker resolved by type. */

/** By the schema that the names were resolved in. */
const mentionsBySchema = new WeakMap<object, WeakMap<Declaration, readonly Mention[]>>();
const usesByFile = new WeakMap<readonly Checked[], ReadonlyMap<Declaration, readonly Use[]>>();

export function declarationsOf({ files }: Ruleset): Declaration[] {
  return [...files.values()].flatMap(({ declarations }) => declarations);
}

function checkedUses({ derived, checked }: Ruleset, declaration: Declaration): readonly Use[] {
  const { kind, place } = declaration;
  const isInside = ({ name }: Use): boolean => contains(place, name.place);
  if (kind === 'class' || kind === 'extend') return derived.schema.value.uses.filter(isInside);
  if (kind === 'reading' || kind === 'functions') return derived.languages.value.uses.filter(isInside);
  const all = checked.get(place.file) ?? [];
  const uses = kept(usesByFile, all, () => new Map(all.map((it) => [it.declaration, it.uses])));
  return uses.get(declaration) ?? [];
}

function kept<Key extends object, Value>(known: WeakMap<Key, Value>, key: Key, make: () => Value): Value {
  const value = known.get(key) ?? make();
  known.set(key, value);
  return value;
}

/** A name that suits several classes, such as `Head.degree`, has a mention for each. */
export function mentionsIn(ruleset: Ruleset, declaration: Declaration): readonly Mention[] {
  return kept(
    kept(mentionsBySchema, ruleset.schema, () => new WeakMap()),
    declaration,
    () => {
      const all = writtenMentions(ruleset, declaration);
      for (const { kind, name, owner } of checkedUses(ruleset, declaration)) {
        const key = keyOf(kind, name.text, owner);
        if (!all.some((other) => other.name === name && other.key === key))
          all.push({ kind, name, key, owner, declares: false });
      }
      return all;
    },
  );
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

/** The tokens of every declaration that has an error. What they stand for is not known. */
export function namesNearErrors({ problems, files }: Ruleset): Name[] {
  const blocks = problems.flatMap(({ severity, place }) => {
    const file = severity === 'error' && files.get(place.file);
    const block = file && blockAt(linesOf(file), place.line);
    return block ? [[block[0], block] as const] : [];
  });
  return [...new Map(blocks).values()].flatMap(logicalLines).flatMap(({ tokens }) => tokens);
}
