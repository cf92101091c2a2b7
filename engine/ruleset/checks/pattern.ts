import { badPattern, duplicate } from '../../mistakes';
import type { ElementSyntax, PatternSyntax } from '../../syntax/tree';
import { messages } from '../messages';
import type { Element } from '../rule';
import type { Checker } from './checker';
import type { Variable } from './expression';

function withDependents(element: ElementSyntax): ElementSyntax[] {
  return [...element.dependents.flatMap(withDependents), element];
}

export function elementsOf({ top, head }: PatternSyntax): ElementSyntax[] {
  return [...withDependents(top), ...(head ? withDependents(head) : [])];
}

function starsOn({ keyword, functionWords }: ElementSyntax): number {
  return Number(keyword) + functionWords.filter((words) => words.keyword).length;
}

/** Checks the shape and the names of a pattern, and returns its variables. */
export function checkPattern(checker: Checker, pattern: PatternSyntax): Map<string, Variable> {
  const { top, head } = pattern;
  const variables = new Map<string, Variable>();
  for (const element of elementsOf(pattern)) {
    const { variable: name, place } = element;
    if (element !== top && starsOn(element) > 0) {
      throw badPattern(place, head ? messages.keywordNotBeforeArrow : messages.keywordNotLast);
    }
    if (element.optional && (element === top || element === head)) {
      throw badPattern(place, messages.optionalHead);
    }
    checker.wordConditions(element.conditions);
    for (const { alternatives } of element.functionWords) checker.functionWords(alternatives);
    const first = name && variables.get(name.text);
    if (first) throw duplicate(name, 'variable', first.name.place);
    if (name) variables.set(name.text, { name, used: false });
  }
  if (starsOn(top) !== 1) throw badPattern(top.place, messages.oneKeyword);
  if (head?.dependents.length) throw badPattern(head.place, messages.bracketedHead);
  return variables;
}

/** Once the rule's actions have been checked, so that the use of each variable is known. */
export function toElement(
  checker: Checker,
  syntax: ElementSyntax,
  variables: ReadonlyMap<string, Variable>,
  isDependent = false,
): Element {
  const groups = syntax.functionWords.map(({ alternatives }) => alternatives.map(({ text }) => text));
  const isLink = (name: string): boolean =>
    ['case', 'connective'].includes(checker.schema.functionWords.get(name)?.slot ?? '');
  const particles = isDependent ? groups.find((names) => names.some(isLink)) : undefined;
  return {
    place: syntax.place,
    variable: syntax.variable?.text,
    conditions: syntax.conditions,
    particles: particles ?? [],
    functionWords: groups.filter((names) => names !== particles),
    optional: syntax.optional,
    dependents: syntax.dependents.map((dependent) => toElement(checker, dependent, variables, true)),
    classes: syntax.variable && variables.get(syntax.variable.text)?.classes,
  };
}
