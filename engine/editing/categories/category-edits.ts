import { ancestry } from '../../ruleset/categories';
import type { Ruleset } from '../../ruleset/compile';
import { between } from '../../syntax/tokens';
import type { CategoryDeclaration } from '../../syntax/tree';
import type { Editable } from '../editable';
import { messages } from '../messages';
import { entriesNaming } from '../names/entry-names';
import { declarationAt, declarationsOf } from '../names/references';
import { validName } from '../names/valid-name';
import { removeDeclared } from '../quick-fixes';
import type { FileText } from '../rule-text';
import { append, endOf, pointAt, type TextEdit } from '../text-edit';
import { harmless } from '../trial';
import { rulesOnCategories } from './category-tree';

/** An empty `parent` is the top of the tree. */
export interface CategoryChange {
  readonly kind: 'add' | 'move' | 'delete';
  readonly name: string;
  readonly parent: string;
}

const MOST_USERS = 3;

function declaring(name: string, parent: string): string {
  return `category ${name}${parent && ` < ${parent}`}`;
}

function reparented({ names, parent: old, place }: CategoryDeclaration, parent: string): TextEdit {
  const end = endOf(names.at(-1)?.place ?? place);
  return { place: between(end, old?.place ?? end), text: parent && ` < ${parent}` };
}

function declared(
  ruleset: Ruleset,
  name: string,
): { declaration: CategoryDeclaration; removal: TextEdit[]; layer: number } {
  const place = ruleset.schema.categories.get(name)?.place;
  const declaration = place && declarationAt(ruleset, place);
  const file = place && ruleset.files.get(place.file);
  if (!file || !declaration) throw new Error(messages.noCategory(name));
  if (declaration.kind !== 'category') throw new Error(messages.isSymbol(name));
  return { declaration, removal: removeDeclared(file, place.line, place.column), layer: file.layer };
}

/** An inherited category is declared again in the user's own file, which needs no copy of the ancestor's. */
function move({ ruleset, ownLayer }: Editable, own: FileText, name: string, parent: string): TextEdit[] {
  const { declaration, removal, layer } = declared(ruleset, name);
  if (ancestry(ruleset.schema.categories, parent).includes(name)) throw new Error(messages.underItself(name));
  if ((declaration.parent?.text ?? '') === parent) return [];
  if (layer < ownLayer) return [append(own, declaring(name, parent))];
  if (declaration.names.length === 1) return [reparented(declaration, parent)];
  const below = pointAt({ ...declaration.place, line: declaration.place.endLine, column: 1 });
  const text = ruleset.files.get(below.file)?.text.split('\n')[below.line - 1] ?? '';
  return [
    ...removal,
    { place: pointAt({ ...below, column: text.length + 1 }), text: `\n${declaring(name, parent)}` },
  ];
}

/** Its children move up to its parent. */
function remove(editable: Editable, name: string): TextEdit[] {
  const { ruleset } = editable;
  const { declaration, removal } = declared(ruleset, name);
  const words = entriesNaming(editable, 'category', name);
  const rules = rulesOnCategories(ruleset).flatMap(
    (rule) => rule.find(({ category }) => category === name) ?? [],
  );
  const users = [...words.map(({ entry }) => entry.headword), ...rules.map((rule) => rule.name)];
  if (users.length > 0)
    throw new Error(messages.stillUsed(name, users.slice(0, MOST_USERS), users.length - MOST_USERS));
  const children = declarationsOf(ruleset).flatMap((other) =>
    other.kind === 'category' && other.parent?.text === name
      ? reparented(other, declaration.parent?.text ?? '')
      : [],
  );
  return [...removal, ...children];
}

/** New declarations go in `own`. Throws where the change would break a rule or strand an entry. */
export function categoryEdits(
  editable: Editable,
  own: FileText,
  { kind, name, parent }: CategoryChange,
): readonly TextEdit[] {
  const { ruleset } = editable;
  if (kind === 'move') return harmless(ruleset, move(editable, own, name, parent));
  if (kind === 'delete') return harmless(ruleset, remove(editable, name));
  const fresh = validName('category', name);
  if (ruleset.schema.categories.has(fresh)) throw new Error(messages.categoryExists(fresh));
  return harmless(ruleset, [append(own, declaring(fresh, parent))]);
}
