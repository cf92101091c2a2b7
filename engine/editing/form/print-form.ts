import { DEFAULT_STAGE } from '../../syntax/declarations/rewrite';
import { is, tokensOf, written } from '../rule-text';
import type { ActionForm, ElementForm, Form, RewriteForm, RuleForm, TableForm, ValueForm } from './form';

/** The kinds of line in a form, in their usual order. */
export const LINE_KINDS = [
  'heading',
  'stage',
  'match',
  'build',
  'attach',
  'operation',
  'cost',
  'row',
  'example',
] as const;
export type LineKind = (typeof LINE_KINDS)[number];

/** Each line without its indentation, and with one space after its keyword. */
export type PrintedForm = Readonly<Partial<Record<LineKind, readonly string[]>>>;

/** Where a rule's values start, counted from its keywords. */
export const VALUE_COLUMN = 'example  '.length;

function printBunsetsu({ variable, conditions, functionWords, joined, keyword }: ElementForm): string {
  const literal = variable ? undefined : conditions.find(({ kind }) => kind === 'word');
  const others = conditions.filter((condition) => condition !== literal).map(({ text }) => text);
  const bracketed = others.length > 0 || !(variable || literal) ? `<${others.join(' ')}>` : '';
  const words = functionWords.map((text, at) => {
    const isStarred = keyword === at;
    const runsOn = literal && !bracketed && !isStarred;
    return ((at === 0 ? joined || runsOn : !isStarred) ? '+' : '') + (isStarred ? '*' : '') + text;
  });
  return (keyword === 'word' ? '*' : '') + (literal?.text ?? variable) + bracketed + words.join('');
}

function printElements(element: ElementForm): string {
  const dependents = element.dependents.map((dependent) => {
    const text = printElements(dependent);
    return (dependent.dependents.length > 0 ? `[${text}]` : text) + (dependent.optional ? '?' : '');
  });
  return [...dependents, printBunsetsu(element)].join('  ');
}

export function printValue(value: ValueForm): string {
  if (typeof value === 'string') return value;
  const fields = value.fields.map((field) => `${field.name}: ${printValue(field.value)}`);
  return `${value.className}(${[...(value.from ? [value.from] : []), ...fields].join(', ')})`;
}

function printActions(actions: readonly ActionForm[]): string {
  const texts = actions.map(({ target, sign, value }) => `${target} ${sign} ${printValue(value)}`.trim());
  return texts.join(', ') || 'nothing';
}

function marked(direction: RuleForm['direction']): string {
  return direction ? ` ${direction}` : '';
}

function printRule({ name, direction, top, head, build, attach, cost }: RuleForm): PrintedForm {
  return {
    heading: [`rule ${name}${marked(direction)}`],
    match: [`match ${printElements(top)}${head ? ` -> ${printElements(head)}` : ''}`],
    build: build && [`build ${printValue(build)}`],
    attach: attach.map((actions) => `attach ${printActions(actions)}`),
    cost: cost === 0 ? [] : [`cost ${cost}`],
  };
}

function printTable({ kind, subject, className, first, direction, inline, rows }: TableForm): PrintedForm {
  const heading = `${kind} ${subject}${className && ` for ${className}`}${first ? ' first' : ''}${marked(direction)}`;
  const inHeading = inline && rows[0]?.when === '' ? rows[0] : undefined;
  return {
    heading: [inHeading ? `${heading} => ${printActions(inHeading.actions)}` : heading],
    row: rows
      .slice(inHeading ? 1 : 0)
      .map(({ when, actions }) => `${when ? `when ${when}` : 'else'} => ${printActions(actions)}`),
  };
}

function printRewrite({
  name,
  stage,
  before,
  target,
  after,
  bracketed,
  operation,
  result,
}: RewriteForm): PrintedForm {
  const isBare = !bracketed && target.length > 0 && before.length + after.length === 0;
  const symbols = isBare ? target : [...before, `[${target.join(' ')}]`, ...after];
  return {
    heading: [`rewrite ${name}`],
    stage: stage === DEFAULT_STAGE ? [] : [`stage ${stage}`],
    match: [`match ${symbols.join(' ')}`],
    operation: [`${operation} ${result}`.trimEnd()],
  };
}

export function printForm(form: Form): PrintedForm {
  const example = form.examples.map(({ source, expected }) => `example ${source} => ${expected}`.trimEnd());
  if (form.kind === 'rewrite') return { ...printRewrite(form), example };
  return { ...(form.kind === 'rule' ? printRule(form) : printTable(form)), example };
}

/** A printed line as it stands in a file, with its value at a column. */
export function indented(kind: LineKind, line: string, column: number): string {
  if (kind === 'heading') return line;
  return `  ${kind === 'row' ? line : line.replace(/^\S+ /, (keyword) => keyword.padEnd(column))}`;
}

export function formText(form: Form): string {
  const printed = printForm(form);
  return LINE_KINDS.flatMap((kind) =>
    (printed[kind] ?? []).map((line) => indented(kind, line, VALUE_COLUMN)),
  ).join('\n');
}

/** Renames variables in a piece of rule text. A name before `(` is a class. */
function withVariables(text: string, names: ReadonlyMap<string, string>): string {
  const tokens = tokensOf(text);
  const renamed = tokens.map((token, at) => {
    const name = token.kind === 'name' && !is(tokens[at + 1], '(') && names.get(token.text);
    return name ? { ...token, text: name } : token;
  });
  return renamed.some((token, at) => token !== tokens[at]) ? written(renamed) : text;
}

function valueWith(value: ValueForm, names: ReadonlyMap<string, string>): ValueForm {
  if (typeof value === 'string') return withVariables(value, names);
  const fields = value.fields.map((field) => ({ ...field, value: valueWith(field.value, names) }));
  return { ...value, from: names.get(value.from) ?? value.from, fields };
}

export function flattened({ top, head }: Pick<RuleForm, 'top' | 'head'>): ElementForm[] {
  return [
    ...top.dependents.flatMap((dependent) => flattened({ top: dependent })),
    top,
    ...(head ? [head] : []),
  ];
}

/** The rule with its variables renamed, in the pattern and wherever they are used. */
export function renameVariables(form: RuleForm, names: ReadonlyMap<string, string>): RuleForm {
  const element = (before: ElementForm): ElementForm => ({
    ...before,
    variable: names.get(before.variable) ?? before.variable,
    conditions: before.conditions.map(({ kind, text }) => ({ kind, text: withVariables(text, names) })),
    dependents: before.dependents.map(element),
  });
  const build = form.build && valueWith(form.build, names);
  return {
    ...form,
    top: element(form.top),
    head: form.head && element(form.head),
    build: typeof build === 'object' ? build : undefined,
    attach: form.attach.map((actions) =>
      actions.map(({ target, sign, value }) => ({
        target: withVariables(target, names),
        sign,
        value: valueWith(value, names),
      })),
    ),
  };
}
