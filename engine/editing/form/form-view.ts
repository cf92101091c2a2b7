import { stagesRun } from '../../rewriting/grammar';
import type { Type } from '../../ruleset/classes';
import { describeType } from '../../ruleset/classes';
import type { Ruleset } from '../../ruleset/compile';
import { ofKind } from '../../ruleset/layering';
import { actionsOf } from '../../ruleset/schema';
import { BUILT_IN_CONDITIONS } from '../../ruleset/word-kinds';
import { DEFAULT_STAGE, type RewriteStage } from '../../syntax/declarations/rewrite';
import { classesBuiltFor } from '../completion/offers';
import { messages } from '../messages';
import { declarationAt } from '../names/references';
import { type OutlineItem, outline } from '../outline';
import { asSourceWord, type FileText, quoted } from '../rule-text';
import { append, type TextEdit } from '../text-edit';
import type { ElementForm, Form, RewriteForm, RuleForm } from './form';
import { formText } from './print-form';
import { formOf } from './read-form';

export interface FieldChoice {
  readonly name: string;
  readonly kind: Type['kind'];
  readonly list: boolean;
  /** The classes or the values that it takes. */
  readonly options: readonly string[];
  readonly description: string;
}

export interface ClassChoice {
  readonly name: string;
  readonly fields: readonly FieldChoice[];
  readonly conditions: readonly string[];
  readonly actions: readonly string[];
}

/** All that the form editor draws for one line of a file. */
export interface FormView {
  readonly outline: readonly OutlineItem[];
  /** The declaration at the line, or else the nearest. */
  readonly shown?: OutlineItem;
  /** None for other kinds of declaration, and for one that a mistake has spoiled. */
  readonly form?: Form;
  /** The classes that its actions may change: an addition's head's, or a table's own. */
  readonly targets: readonly string[];
  readonly classes: readonly ClassChoice[];
  readonly categories: readonly { readonly name: string; readonly parent?: string }[];
  readonly wordKinds: readonly string[];
  readonly frames: readonly string[];
  readonly functionWords: readonly string[];
  /** For a rewrite rule: the symbols, and the stages that this ruleset runs. */
  readonly symbols: readonly string[];
  readonly stages: readonly RewriteStage[];
  /** What can be started here. */
  readonly templates: readonly Template[];
}

export const TEMPLATES = ['base', 'addition', 'table', 'rewrite'] as const;
export type Template = (typeof TEMPLATES)[number];

function classChoices({ schema }: Ruleset): ClassChoice[] {
  return [...schema.classes.values()].map(({ name, fields, conditions }) => ({
    name,
    fields: [...fields.values()].map(({ name, type }) => ({
      name,
      kind: type.kind,
      list: type.kind === 'phrase' && type.list,
      options: type.kind === 'phrase' ? type.classes : type.kind === 'choice' ? type.values : [],
      description: describeType(type),
    })),
    conditions: [...conditions.keys()],
    actions: actionsOf(schema, name),
  }));
}

function targetsOf(ruleset: Ruleset, form: Form | undefined): string[] {
  if (form?.kind === 'rule')
    return classesBuiltFor(ruleset, form.head?.conditions.flatMap(({ text }) => text.split('|')) ?? []);
  if (form?.kind === 'rewrite') return [];
  return form?.className ? [form.className] : [...ruleset.schema.classes.keys()];
}

export function formView(ruleset: Ruleset, source: FileText, line: number): FormView {
  const { categories, frames, functionWords } = ruleset.schema;
  const items = outline(source);
  const shown = items.findLast(({ place }) => place.line <= line) ?? items[0];
  const declaration = shown && declarationAt(ruleset, shown.place);
  const form = declaration && formOf(ruleset, declaration);
  return {
    outline: items,
    shown,
    form,
    targets: targetsOf(ruleset, form),
    classes: classChoices(ruleset),
    categories: [...categories.values()].map(({ name, parent }) => ({ name, parent })),
    wordKinds: BUILT_IN_CONDITIONS,
    frames: [...frames.keys()],
    functionWords: [...functionWords.keys()].map(asSourceWord),
    symbols: form?.kind === 'rewrite' ? [...ruleset.rewriting.symbols.names()] : [],
    stages: stagesRun(ruleset.rewriting.rewriter !== undefined),
    templates: ruleset.rewriting.rewriter ? ['rewrite'] : TEMPLATES,
  };
}

export function unusedRuleName({ declarations, files }: Ruleset, wanted: string): string {
  const rewrites = [...files.values()].flatMap(({ withoutRules }) => ofKind(withoutRules, 'rewrite'));
  const taken = new Set(
    [...declarations, ...rewrites.map((each) => each.declaration)].map(({ name }) => name.text),
  );
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = `${wanted}-${count}`;
  return name;
}

export function plainElement(variable: string, category: string): ElementForm {
  const conditions = [{ kind: 'category', text: category } as const];
  return { variable, conditions, functionWords: [], joined: false, optional: false, dependents: [] };
}

/** It names a word that no sentence has, so that it changes no translation until it is filled in. */
const PLACEHOLDER = '〇〇';

function newRewrite(ruleset: Ruleset): RewriteForm {
  return {
    kind: 'rewrite',
    name: unusedRuleName(ruleset, 'new-rewrite'),
    stage: ruleset.rewriting.rewriter ? DEFAULT_STAGE : 'after-generation',
    before: [],
    target: [quoted(PLACEHOLDER)],
    after: [],
    bracketed: false,
    operation: 'replace',
    result: quoted('…'),
    examples: [],
  };
}

/** A new declaration at the end of a file, for the form to fill in. */
export function newDeclaration(ruleset: Ruleset, source: FileText, template: Template): TextEdit {
  if (template === 'rewrite') return append(source, formText(newRewrite(ruleset)));
  const [className = ''] = classesBuiltFor(ruleset, ['verb']);
  if (!className) throw new Error(messages.noClass);
  const field = ruleset.schema.classes.get(className)?.headField;
  const element = plainElement(template === 'base' && field ? 'Word' : '', 'verb');
  const top: ElementForm = { ...element, conditions: [{ kind: 'word', text: PLACEHOLDER }], keyword: 'word' };
  const rule: RuleForm = {
    kind: 'rule',
    name: unusedRuleName(ruleset, 'new-rule'),
    top,
    attach: [],
    cost: 0,
    examples: [],
  };
  const forms: Record<typeof template, Form> = {
    base: { ...rule, build: { className, from: '', fields: field ? [{ name: field, value: 'Word' }] : [] } },
    addition: { ...rule, head: plainElement('Head', 'verb'), attach: [[]] },
    table: {
      kind: 'ending',
      subject: PLACEHOLDER,
      className,
      inline: false,
      rows: [{ when: '', actions: [] }],
      examples: [],
    },
  };
  return append(source, formText(forms[template]));
}
