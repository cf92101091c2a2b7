import { cycle, misused, type Report, undeclared } from '../mistakes';
import type { CategoryDeclaration } from '../syntax/tree';
import type { Place } from '../text/span';
import { inForce, type Layered } from './layering';
import { messages } from './messages';
import { BUILT_IN_CONDITIONS } from './word-kinds';

export interface Category {
  readonly name: string;
  readonly parent?: string;
  readonly place: Place;
  readonly help: string;
}

export type Categories = ReadonlyMap<string, Category>;

/** The category and those above it, nearest first. */
export function ancestry(categories: Categories, name: string | undefined): string[] {
  const chain: string[] = [];
  for (let at = name; at !== undefined && !chain.includes(at); at = categories.get(at)?.parent)
    chain.push(at);
  return chain;
}

/** A category whose parent is missing, or is below it, stays without one. */
export function buildCategories(
  declarations: readonly Layered<CategoryDeclaration>[],
  report: Report,
): Categories {
  const singly = declarations.flatMap(({ declaration: { names, parent, help }, layer }) =>
    names.map((name) => ({ declaration: { name, parent, help }, layer })),
  );
  const declared = inForce(singly, ({ name }) => ({ what: 'category', name }), report);
  const categories = new Map<string, Category>();
  for (const { name, help } of declared.map((layered) => layered.declaration)) {
    if (!BUILT_IN_CONDITIONS.includes(name.text)) {
      categories.set(name.text, { name: name.text, place: name.place, help });
    } else {
      report(misused(name.place, messages.builtIn(name.text)).problem);
    }
  }
  for (const { name, parent } of declared.map((layered) => layered.declaration)) {
    const category = categories.get(name.text);
    if (!category || !parent) continue;
    const above = ancestry(categories, parent.text);
    if (!categories.has(parent.text)) report(undeclared(parent, 'category', categories.keys()).problem);
    else if (above.includes(name.text)) report(cycle(name, 'category', [name.text, ...above]).problem);
    else categories.set(name.text, { ...category, parent: parent.text });
  }
  return categories;
}
