import type { Ruleset } from '../../ruleset/compile';
import { NO_PARTICLE } from '../../ruleset/rule';
import type { VariantSyntax } from '../../syntax/declarations/analysis';
import type { LabelSyntax, PieceSyntax, RewriteDeclaration } from '../../syntax/declarations/rewrite';
import { functionWordsIn } from '../../syntax/declarations/writing';
import { TABULAR_KINDS } from '../../syntax/keywords';
import { isCapitalised } from '../../syntax/tokens';
import type {
  ClassDeclaration,
  Declaration,
  ElementSyntax,
  Name,
  RuleDeclaration,
  StepSyntax,
  TableDeclaration,
  WordTestSyntax,
} from '../../syntax/tree';
import { eachNode, isConstruction, isWordTest } from '../../syntax/walk';
import { keyOf, type Mention, type NameKind } from './mentions';
import { valuesUsedIn } from './value-mentions';

type Names = readonly (Name | undefined)[];

/** In the conditions of `dependency` and `share` rules, these take a function word. */
const LINK_FEATURES = ['link', 'has', 'under'];

class Mentions {
  readonly all: Mention[] = [];

  constructor(
    readonly ruleset: Ruleset,
    private readonly declaration: Declaration,
  ) {}

  uses(kind: NameKind, names: Names, owner?: string): void {
    this.#add(kind, names, false, owner);
  }

  declares(kind: NameKind, names: Names, owner?: string): void {
    this.#add(kind, names, true, owner);
  }

  /** For a place where a word may also be a content word, or the name of a form. */
  usesIfFunctionWord(name: Name): void {
    if (this.ruleset.schema.functionWords.has(name.text)) this.uses('function word', [name]);
  }

  #add(kind: NameKind, names: Names, declares: boolean, owner?: string): void {
    const { file, line } = this.declaration.place;
    const scope = kind === 'variable' ? `${file}:${line}` : kind === 'rule' ? this.declaration.kind : owner;
    for (const name of names)
      if (name) this.all.push({ kind, name, key: keyOf(kind, name.text, scope), owner, declares });
  }
}

function inTest(found: Mentions, test: WordTestSyntax, declaration: Declaration): void {
  if (test.kind === 'name') found.uses('category', [test.name]);
  else if (test.kind === 'function-word') found.uses('function word', [test.name]);
  else if (test.kind !== 'feature') {
    if (seesFunctionWords(declaration)) found.usesIfFunctionWord(test.name);
  } else if (test.name.text === 'frame' && test.value.text !== '*') found.uses('frame', [test.value]);
  else if (['same', 'gap'].includes(test.name.text)) found.uses('variable', [test.value]);
  else if (LINK_FEATURES.includes(test.name.text) && 'weight' in declaration)
    found.usesIfFunctionWord(test.value);
}

function seesFunctionWords(declaration: Declaration): boolean {
  return declaration.kind === 'rewrite' && (declaration.stage === 'words' || declaration.stage === 'style');
}

/** Conditions on words, constructions and `is`, at any depth. */
function inNested(found: Mentions, declaration: Declaration): void {
  eachNode(declaration, (node) => {
    if (isWordTest(node)) inTest(found, node, declaration);
    else if ('className' in node) found.uses('class', [node.className as Name | undefined]);
    if (!isConstruction(node)) return;
    found.uses('variable', [node.from]);
    for (const { field } of node.fields) found.uses('field', [field], node.className.text);
  });
  found.uses('value', valuesUsedIn(found.ruleset.schema, declaration));
}

function inElement(found: Mentions, { variable, functionWords, dependents }: ElementSyntax): void {
  found.declares('variable', [variable]);
  for (const { alternatives } of functionWords) found.uses('function word', alternatives);
  for (const dependent of dependents) inElement(found, dependent);
}

function inRule(found: Mentions, { name, pattern, build, attach }: RuleDeclaration): void {
  found.declares('rule', [name]);
  inElement(found, pattern.top);
  if (pattern.head) inElement(found, pattern.head);
  eachNode([build, attach], (node) => {
    const path = 'path' in node ? node.path : 'target' in node ? node.target : [];
    const first = (path as readonly StepSyntax[])[0]?.name;
    if (first && isCapitalised(first.text)) found.uses('variable', [first]);
  });
}

function inClass(found: Mentions, { kind, name, fields, conditions, lines }: ClassDeclaration): void {
  if (kind === 'class') found.declares('class', [name]);
  else found.uses('class', [name]);
  for (const { names, alternatives, initial } of fields) {
    found.declares('field', names, name.text);
    if (alternatives.some(({ text }) => isCapitalised(text))) found.uses('class', alternatives);
    else if (alternatives.length === 1) found.uses('word class', alternatives);
    else found.declares('value', alternatives);
    found.uses('value', [initial]);
  }
  for (const condition of conditions) found.declares('field', [condition.name], name.text);
  for (const { part } of lines) found.declares('part', [part], name.text);
}

/** A name in a sequence is a symbol if one is declared, else a variable. */
function inRewrite(found: Mentions, declaration: RewriteDeclaration): void {
  const { pattern, operation } = declaration;
  const kindOf = (name: Name | undefined): NameKind =>
    name && found.ruleset.rewriting.symbols.has(name.text) ? 'category' : 'variable';
  const inLabel = (label: LabelSyntax | undefined): void => {
    for (const name of [label?.name, label?.like]) found.uses(kindOf(name), [name]);
  };
  const inPiece = (piece: PieceSyntax): void => {
    if (piece.kind === 'variable') found.uses(kindOf(piece.variable), [piece.variable]);
    else if (piece.kind === 'phrase') {
      inLabel(piece.label);
      piece.pieces.forEach(inPiece);
    } else if (seesFunctionWords(declaration)) found.usesIfFunctionWord(piece.text);
  };
  found.declares('rule', [declaration.name]);
  for (const { name } of [...pattern.before, ...pattern.target, ...pattern.after]) {
    if (kindOf(name) === 'category') found.uses('category', [name]);
    else found.declares('variable', [name]);
  }
  inLabel(operation.label);
  operation.pieces.forEach(inPiece);
}

function inTable(found: Mentions, { words, partner }: TableDeclaration): void {
  found.uses('function word', [...words.flat(), partner]);
}

function meantBy(variants: readonly VariantSyntax[]): Name[] {
  return variants.flatMap(({ means = [] }) => means);
}

/** What each kind of declaration names, apart from what `inNested` finds in all of them. */
const NAMES: {
  [Kind in Declaration['kind']]?: (found: Mentions, declaration: Declaration & { kind: Kind }) => void;
} = {
  rule: inRule,
  rewrite: inRewrite,
  class: inClass,
  extend: inClass,
  ending: inTable,
  focus: inTable,
  adjust: (found, { name }) => found.declares('rule', [name]),
  action: (found, { name, className }) => found.declares('action', [name], className?.text),
  dependency: (found, { name }) => found.declares('rule', [name]),
  frame: (found, { names }) => found.declares('frame', names),
  letters: (found, { name }) => found.declares('letter set', [name]),
  words: (found, { wordClass }) => found.uses('word class', [wordClass]),
  prefer: (found, { name }) => found.uses('word class', [name]),
  rewriter: (found, { goals }) => found.uses('category', goals),
  reading: (found, { name }) => found.uses('class', [name]),
  functions: (found, { name }) => found.uses('class', [name]),
  written: (found, { name, variants }) => found.uses('function word', [name, ...meantBy(variants)]),
  writing: (found, { lines }) => found.uses('function word', lines.flatMap(functionWordsIn)),
  style: (found, { changes }) => found.uses('function word', changes.flatMap(functionWordsIn)),
  conjugation: (found, { endings }) =>
    found.uses(
      'function word',
      endings.flatMap(({ holds }) => holds),
    ),
  category(found, { names, parent }) {
    found.declares('category', names);
    found.uses('category', [parent]);
  },
  symbol(found, { names, parents, members, features }) {
    found.declares('category', names);
    const before = features.filter(({ name }) => name.text === 'after').map(({ value }) => value);
    found.uses('category', [...parents, ...members, ...before]);
  },
  word(found, { name, forms }) {
    found.declares('word class', [name]);
    for (const { after } of forms.flatMap(({ changes }) => changes)) found.uses('letter set', after);
  },
  function(found, { names, variants }) {
    found.declares('function word', names);
    found.uses('function word', meantBy(variants));
  },
  share(found, { name, endings, particles }) {
    found.declares('rule', [name]);
    found.uses('function word', [...endings, ...particles]);
  },
  transformation(found, { name, voice, particles, gap, omit }) {
    const changed = particles.flatMap(({ from, to }) => [
      ...from,
      ...to.filter(({ text }) => text !== NO_PARTICLE),
    ]);
    found.declares('rule', [name]);
    found.uses('function word', [voice?.from, voice?.to, ...changed, ...gap, ...omit]);
  },
  scanning(found, { lines }) {
    for (const line of lines) {
      if ('wordClass' in line) found.uses('word class', [line.wordClass]);
      if ('functionWords' in line) found.uses('function word', line.functionWords);
    }
  },
};

/** What the syntax of one declaration says without its types, so it serves those with mistakes too. */
export function writtenMentions(ruleset: Ruleset, declaration: Declaration): Mention[] {
  const found = new Mentions(ruleset, declaration);
  const find = NAMES[declaration.kind] as ((found: Mentions, declaration: Declaration) => void) | undefined;
  find?.(found, declaration);
  if (!TABULAR_KINDS.includes(declaration.kind)) inNested(found, declaration);
  return found.all;
}
