import type { Ruleset } from '../../ruleset/compile';
import type { RewriteDeclaration, SymbolPatternSyntax } from '../../syntax/declarations/rewrite';
import type { Token } from '../../syntax/tokens';
import { isCapitalised } from '../../syntax/tokens';
import type {
  Declaration,
  ElementSyntax,
  RuleDeclaration,
  TableDeclaration,
  WordTestSyntax,
} from '../../syntax/tree';
import {
  asSourceWord,
  blockAt,
  is,
  type LogicalLine,
  linesOf,
  logicalLines,
  spellTest,
  splitAt,
  written,
} from '../rule-text';
import { contains, endOf } from '../text-edit';
import type {
  ActionForm,
  ConditionForm,
  ConstructionForm,
  ElementForm,
  Form,
  RewriteForm,
  RuleForm,
  TableForm,
  ValueForm,
} from './form';

type Tokens = readonly Token[];

function conditionForm(group: readonly WordTestSyntax[]): ConditionForm {
  const areAll = (kind: WordTestSyntax['kind']): boolean =>
    group.every((test) => test.kind === kind && !test.negated);
  return {
    kind: areAll('lemma') ? 'word' : areAll('name') ? 'category' : 'other',
    text: group.map(spellTest).join('|'),
  };
}

function elementForm(syntax: ElementSyntax, tokens: Tokens): ElementForm {
  const { variable, conditions, functionWords, keyword, optional, dependents } = syntax;
  const first = functionWords[0]?.alternatives[0]?.place;
  const at = tokens.findIndex(({ place }) => place.line === first?.line && place.column === first.column);
  const starred = functionWords.findIndex((words) => words.keyword);
  return {
    variable: variable?.text ?? '',
    conditions: conditions.map(conditionForm),
    functionWords: functionWords.map(({ alternatives }) =>
      alternatives.map(({ text }) => asSourceWord(text)).join('|'),
    ),
    joined: is(tokens[at - (starred === 0 ? 2 : 1)], '+'),
    keyword: keyword ? 'word' : starred < 0 ? undefined : starred,
    optional,
    dependents: dependents.map((dependent) => elementForm(dependent, tokens)),
  };
}

function constructionForm([name, , ...rest]: Tokens): ConstructionForm {
  const parts = splitAt(rest.slice(0, -1), ',');
  return {
    className: name?.text ?? '',
    from: parts[0]?.length === 1 ? written(parts[0]) : '',
    fields: parts.flatMap(([field, colon, ...value]) =>
      field && colon ? { name: field.text, value: valueForm(value) } : [],
    ),
  };
}

function valueForm(tokens: Tokens): ValueForm {
  const isConstruction =
    isCapitalised(tokens[0]?.text ?? '') && is(tokens[1], '(') && splitAt(tokens, 'or').length === 1;
  return isConstruction ? constructionForm(tokens) : written(tokens);
}

function actionForms(tokens: Tokens): ActionForm[] {
  return (is(tokens[0], 'nothing') ? [] : splitAt(tokens, ',')).map((action) => {
    if (is(action[0], 'do')) return { target: '', sign: 'do', value: written(action.slice(1)) };
    const [target = [], value = []] = splitAt(action, '=', '+=');
    return {
      target: written(target),
      sign: is(action[target.length], '+=') ? '+=' : '=',
      value: valueForm(value),
    };
  });
}

export function linesOfDeclaration({ files }: Ruleset, { place }: Declaration): LogicalLine[] {
  const file = files.get(place.file);
  return logicalLines((file && blockAt(linesOf(file), place.line)) ?? []);
}

function examplesOf({
  examples,
}: RuleDeclaration | TableDeclaration | RewriteDeclaration): RuleForm['examples'] {
  return examples.map(({ source, expected }) => ({ source, expected }));
}

export function ruleForm(ruleset: Ruleset, declaration: RuleDeclaration): RuleForm {
  const lines = linesOfDeclaration(ruleset, declaration);
  const after = (keyword: string): Tokens[] =>
    lines.filter(({ tokens }) => is(tokens[0], keyword)).map(({ tokens }) => tokens.slice(1));
  const [pattern = []] = after('match');
  const { top, head } = declaration.pattern;
  return {
    kind: 'rule',
    name: declaration.name.text,
    direction: declaration.direction,
    top: elementForm(top, pattern),
    head: head && elementForm(head, pattern),
    build: after('build').map(constructionForm)[0],
    attach: after('attach').map(actionForms),
    cost: declaration.cost,
    examples: examplesOf(declaration),
  };
}

function tableForm(ruleset: Ruleset, declaration: TableDeclaration): TableForm {
  const [heading = [], ...body] = linesOfDeclaration(ruleset, declaration).map(({ tokens }) => tokens);
  const [subject = [], inline] = splitAt(heading.slice(1), '=>');
  const rows = body
    .filter(([keyword]) => is(keyword, 'when', 'else'))
    .map((tokens) => splitAt(tokens.slice(1), '=>'));
  return {
    kind: declaration.kind,
    subject: written(splitAt(subject.slice(0, declaration.direction && -1), 'for')[0] ?? []),
    className: declaration.className?.text ?? '',
    direction: declaration.direction,
    first: declaration.first,
    inline: inline !== undefined,
    rows: [...(inline ? [[[], inline]] : []), ...rows].map(([when = [], actions = []]) => ({
      when: written(when),
      actions: actionForms(actions),
    })),
    examples: examplesOf(declaration),
  };
}

function rewriteForm(ruleset: Ruleset, declaration: RewriteDeclaration): RewriteForm {
  const { name, stage, pattern, operation } = declaration;
  const lines = linesOfDeclaration(ruleset, declaration).slice(1);
  const after = (keyword: string): Tokens =>
    lines.find(({ tokens }) => is(tokens[0], keyword))?.tokens.slice(1) ?? [];
  const matched = after('match');
  const spell = ({ place }: SymbolPatternSyntax): string =>
    written(matched.filter((token) => contains(place, token.place) && contains(place, endOf(token.place))));
  return {
    kind: 'rewrite',
    name: name.text,
    stage,
    before: pattern.before.map(spell),
    target: pattern.target.map(spell),
    after: pattern.after.map(spell),
    bracketed: is(matched[0], '[') && is(matched.at(-1), ']') && pattern.target.length > 0,
    operation: operation.keyword.text,
    result: written(after(operation.keyword.text)),
    examples: examplesOf(declaration),
  };
}

/** Only rules, tables and rewrite rules have a form. */
export function formOf(ruleset: Ruleset, declaration: Declaration): Form | undefined {
  if (declaration.kind === 'rule') return ruleForm(ruleset, declaration);
  if (declaration.kind === 'rewrite') return rewriteForm(ruleset, declaration);
  return 'className' in declaration ? tableForm(ruleset, declaration) : undefined;
}
