import { mistake } from '../../mistakes';
import type { Rule } from '../../ruleset/rule';
import type { ConstructionSyntax, ElementSyntax, ExpressionSyntax, Name } from '../../syntax/tree';
import type { Place } from '../../text/span';
import { mistakes, obstacles } from '../messages';

/** What a rule builds or attaches, read as a pattern over the expression tree. */
export interface Template {
  /** None for the head of an addition, which may have any of several classes. */
  readonly className?: string;
  /** The variable that stands for the rest of the same phrase. */
  readonly from?: string;
  readonly fields: readonly { readonly name: string; readonly wanted: Wanted }[];
}

export type Wanted =
  /** Any one of some words, or of a field's listed values. */
  | { readonly kind: 'literal'; readonly texts: readonly string[] }
  | { readonly kind: 'variable'; readonly name: string }
  /** A feature of a variable's sense, or else one of `texts`. */
  | {
      readonly kind: 'feature';
      readonly variable: string;
      readonly feature: string;
      readonly texts: readonly string[];
    }
  | { readonly kind: 'phrase'; readonly template: Template };

export interface ReversedRule {
  readonly rule: Rule;
  readonly template: Template;
  /** The variables that the template holds whole. Any other is found by a feature. */
  readonly whole: ReadonlySet<string>;
}

const SOURCE_ASPECTS = ['source', 'reading', 'romaji'];

export function irreversible(place: Place, name: string, obstacle: string): Error {
  return mistake(place, 'irreversible', mistakes.irreversible(name, obstacle));
}

export function elementsIn(element: ElementSyntax): ElementSyntax[] {
  return [...element.dependents.flatMap(elementsIn), element];
}

/** The word that an element without a variable names. */
export function literalOf({ conditions }: ElementSyntax): string | undefined {
  return conditions.flat().find((test) => test.kind === 'lemma' && !test.negated)?.name.text;
}

function isCopula({ conditions }: ElementSyntax): boolean {
  return conditions
    .flat()
    .some(({ kind, name, negated }) => kind === 'name' && name.text === 'copula' && !negated);
}

class Reverser {
  readonly whole = new Set<string>();
  readonly featured = new Set<string>();
  readonly #variables: ReadonlySet<string>;

  constructor(private readonly rule: Rule) {
    this.#variables = new Set(
      elementsIn(rule.declaration.pattern.top).flatMap(({ variable }) => variable?.text ?? []),
    );
  }

  refuse(place: Place, obstacle: string): Error {
    return irreversible(place, this.rule.reference.name, obstacle);
  }

  #take({ text, place }: Name): string {
    if (this.whole.has(text)) throw this.refuse(place, obstacles.writtenTwice(text));
    this.whole.add(text);
    return text;
  }

  template({ className, from, fields }: ConstructionSyntax): Template {
    return {
      className: className.text,
      from: from && this.#take(from),
      fields: fields.map(({ field, value }) => ({ name: field.text, wanted: this.wanted(value) })),
    };
  }

  wanted(value: ExpressionSyntax): Wanted {
    if (value.kind === 'text') return { kind: 'literal', texts: [value.text.text] };
    if (value.kind === 'construction') return { kind: 'phrase', template: this.template(value) };
    if (value.kind === 'or')
      return value.alternatives.map((each) => this.wanted(each)).reduce((a, b) => this.#either(a, b));
    const [{ name }, feature, further] = value.path;
    const isHead = name.text === this.rule.head?.element.variable;
    if (isHead || further) throw this.refuse(name.place, obstacles.copied);
    if (!this.#variables.has(name.text)) return { kind: 'literal', texts: [name.text] };
    if (!feature) return { kind: 'variable', name: this.#take(name) };
    if (SOURCE_ASPECTS.includes(feature.name.text))
      throw this.refuse(feature.name.place, obstacles.sourceAspect(name.text, feature.name.text));
    this.featured.add(name.text);
    return { kind: 'feature', variable: name.text, feature: feature.name.text, texts: [] };
  }

  #either(first: Wanted, second: Wanted): Wanted {
    if (second.kind !== 'literal') throw this.refuse(this.rule.declaration.name.place, obstacles.either);
    return 'texts' in first ? { ...first, texts: [...first.texts, ...second.texts] } : first;
  }

  attachment(): Template {
    const fields = this.rule.declaration.attach.map((action) => {
      if (action.kind === 'do') throw this.refuse(action.action.place, obstacles.action(action.action.text));
      const [, field, further] = action.target;
      if (!field || further) throw this.refuse(action.target[0].name.place, obstacles.insideHead);
      return { name: field.name.text, wanted: this.wanted(action.value) };
    });
    return { fields };
  }
}

/** Throws a Mistake that says why, if the rule loses something that its pattern needs. */
export function reverseRule(rule: Rule): ReversedRule {
  const { build, pattern, name } = rule.declaration;
  const reverser = new Reverser(rule);
  const template = build ? reverser.template(build) : reverser.attachment();
  for (const element of elementsIn(pattern.top)) {
    const variable = element.variable?.text;
    const isFound =
      variable !== undefined && (reverser.whole.has(variable) || reverser.featured.has(variable));
    if (isFound || literalOf(element) !== undefined || isCopula(element)) continue;
    throw reverser.refuse(element.place, variable ? obstacles.lostVariable(variable) : obstacles.unnamedWord);
  }
  if (template.fields.length === 0) throw reverser.refuse(name.place, obstacles.ruleWithoutSign);
  return { rule, template, whole: reverser.whole };
}
