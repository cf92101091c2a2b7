import { badPattern, mistake, misused, warning } from '../../mistakes';
import { isCapitalised } from '../../syntax/tokens';
import type { ConstructionSyntax, ElementSyntax, Name, RuleDeclaration } from '../../syntax/tree';
import { messages } from '../messages';
import type { Agreement, Element, Rule } from '../rule';
import type { Checker } from './checker';
import { checkAction, checkConstruction, type Variable, variableNamed } from './expression';
import { checkPattern, elementsOf, toElement } from './pattern';

type Variables = ReadonlyMap<string, Variable>;

function mainConstruction({ build, attach }: RuleDeclaration): ConstructionSyntax | undefined {
  const values = attach.flatMap((action) => (action.kind === 'do' ? [] : [action.value]));
  return build ?? values.find((value) => value.kind === 'construction');
}

function singleFields(checker: Checker, classes: readonly string[], names: readonly Name[]): string[] {
  const isSingle = (name: string, className: string): boolean => {
    const type = checker.schema.classes.get(className)?.fields.get(name)?.type;
    return type?.kind === 'word' || (type?.kind === 'phrase' && !type.list);
  };
  return names
    .map(({ text }) => text)
    .filter((name) => classes.some((className) => isSingle(name, className)));
}

/** Returns the classes of head that the actions suit, and the fields of it that they set. */
function checkAttachment(
  checker: Checker,
  { attach }: RuleDeclaration,
  head: ElementSyntax,
  variables: Variables,
): { classes: string[]; fills: string[] } {
  const changes = attach.flatMap((action) => (action.kind === 'do' ? [] : [action]));
  const fields = changes.map(({ target: [owner, field] }) => {
    const { text, place } = owner.name;
    if (head.variable && !isCapitalised(text) && text !== head.variable.text.toLowerCase())
      throw mistake(place, 'misused', messages.attachTarget, `${head.variable.text}.${text}`);
    variableNamed({ variables }, owner.name);
    if (field && text === head.variable?.text) return field.name;
    throw misused(place, messages.attachTarget);
  });
  const call = attach.find((action) => action.kind === 'do');
  if (!fields[0] && call) throw misused(call.action.place, messages.actionFirst);
  if (!fields[0]) return { classes: [...checker.schema.classes.keys()], fills: [] };
  const classes = checker.classesWhere(fields[0], (self) => {
    for (const action of attach) checkAction(checker, { self, variables, head: head.variable?.text }, action);
  });
  const direct = fields.filter((_, index) => changes[index]?.target.length === 2);
  return { classes, fills: singleFields(checker, classes, direct) };
}

/** The `same=` and `gap=` conditions of an element, which name variables. */
function references(
  element: Pick<Element, 'conditions'>,
  feature: string,
): { value: Name; negated: boolean }[] {
  return element.conditions
    .flat()
    .flatMap((test) => (test.kind === 'feature' && test.name.text === feature ? [test] : []));
}

function checkReferences({ pattern }: RuleDeclaration, variables: Variables): void {
  for (const element of elementsOf(pattern)) {
    for (const { value } of references(element, 'same')) {
      variableNamed({ variables }, value);
      if (element.variable) variableNamed({ variables }, element.variable);
    }
    for (const { value, negated } of references(element, 'gap')) {
      variableNamed({ variables }, value);
      if (element === pattern.top && value.text === pattern.head?.variable?.text && !negated) continue;
      throw badPattern(value.place, messages.misplacedGap);
    }
  }
}

function agreementsIn(element: Element): Agreement[] {
  return [
    ...references(element, 'same').map(({ value, negated }) => ({ element, variable: value.text, negated })),
    ...element.dependents.flatMap(agreementsIn),
  ];
}

export function checkRule(checker: Checker, declaration: RuleDeclaration): Rule {
  const { name, pattern, build, place } = declaration;
  const variables = checkPattern(checker, pattern);
  checkReferences(declaration, variables);
  if (build) checkConstruction(checker, { variables }, build);
  const head = pattern.head && {
    gap: references(pattern.top, 'gap').length > 0,
    // A leading spread would give each head a shape of its own, which slows the search.
    ...checkAttachment(checker, declaration, pattern.head, variables),
    element: toElement(checker, pattern.head, variables),
  };
  const top = toElement(checker, pattern.top, variables);
  const keyword = pattern.top.functionWords
    .find((words) => words.keyword)
    ?.alternatives.map(({ text }) => text);
  if (!head && top.classes && !keyword && top.variable)
    throw misused(top.place, messages.keywordAsPhrase(top.variable));
  for (const variable of variables.values()) {
    if (!variable.used && variable.name !== pattern.head?.variable)
      checker.report(
        warning(variable.name.place, 'unused-variable', messages.unusedVariable(variable.name.text)),
      );
  }
  const main = mainConstruction(declaration);
  const made = main?.className.text;
  return {
    reference: { name: name.text, kind: head ? (keyword ? 'addition-fw' : 'addition-cw') : 'base', place },
    declaration,
    top,
    keyword,
    main,
    made,
    fills: singleFields(checker, made ? [made] : [], main?.fields.map(({ field }) => field) ?? []),
    agreements: [...agreementsIn(top), ...(head ? agreementsIn(head.element) : [])],
    head,
  };
}
