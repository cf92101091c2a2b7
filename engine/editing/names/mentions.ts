import type { Use } from '../../ruleset/checks/checker';
import { actionKey } from '../../ruleset/schema';
import type { LabelSyntax, PieceSyntax, RewriteDeclaration } from '../../syntax/declarations/rewrite';
import { functionWordsIn } from '../../syntax/declarations/writing';
import type {
  ClassDeclaration,
  Declaration,
  ElementSyntax,
  Name,
  RuleDeclaration,
  StepSyntax,
  WordTestSyntax,
} from '../../syntax/tree';
import { eachNode, isConstruction, isWordTest } from '../../syntax/walk';

/** A rewriter's symbols count as categories, and a class's named conditions as fields. */
export type NameKind = Use['kind'] | 'word class' | 'letter set' | 'rule';

/** A name in a rule file. All the mentions of one thing have one key. */
export interface Mention {
  readonly kind: NameKind;
  readonly name: Name;
  readonly key: string;
  /** The class of a field, a part or an action. */
  readonly owner?: string;
  readonly declares: boolean;
}

export function keyOf(kind: NameKind, name: string, owner?: string): string {
  return `${kind} ${owner === undefined ? name : actionKey(name, owner)}`;
}

export function isCapitalised(text: string): boolean {
  return /^\p{Lu}/u.test(text);
}

/** Collects what the syntax alone says of one declaration, so it serves those with mistakes too. */
class Mentions {
  readonly all: Mention[] = [];

  constructor(private readonly declaration: Declaration) {}

  add(kind: NameKind, names: readonly (Name | undefined)[], declares = false, owner?: string): void {
    const { file, line } = this.declaration.place;
    const scope = kind === 'variable' ? `${file}:${line}` : kind === 'rule' ? this.declaration.kind : owner;
    for (const name of names)
      if (name) this.all.push({ kind, name, key: keyOf(kind, name.text, scope), owner, declares });
  }

  test(test: WordTestSyntax): void {
    if (test.kind === 'name') this.add('category', [test.name]);
    else if (test.kind === 'function-word') this.add('function word', [test.name]);
    else if (test.kind === 'feature' && test.value.text !== '*') {
      if (test.name.text === 'frame') this.add('frame', [test.value]);
      else if (['same', 'gap'].includes(test.name.text)) this.add('variable', [test.value]);
    }
  }

  /** Conditions on words, constructions and `is`, at any depth. */
  nested(): void {
    eachNode(this.declaration, (node) => {
      if (isWordTest(node)) this.test(node);
      else if ('className' in node) this.add('class', [node.className as Name | undefined]);
      if (!isConstruction(node)) return;
      this.add('variable', [node.from]);
      for (const { field } of node.fields) this.add('field', [field], false, node.className.text);
    });
  }

  element({ variable, functionWords, dependents }: ElementSyntax): void {
    this.add('variable', [variable], true);
    for (const { alternatives } of functionWords) this.add('function word', alternatives);
    for (const dependent of dependents) this.element(dependent);
  }

  rule({ pattern, build, attach }: RuleDeclaration): void {
    this.element(pattern.top);
    if (pattern.head) this.element(pattern.head);
    eachNode([build, attach], (node) => {
      const path = 'path' in node ? node.path : 'target' in node ? node.target : [];
      const name = (path as readonly StepSyntax[])[0]?.name;
      if (name && isCapitalised(name.text)) this.add('variable', [name]);
    });
  }

  phraseClass({ kind, name, fields, conditions, lines }: ClassDeclaration): void {
    this.add('class', [name], kind === 'class');
    for (const { names, alternatives } of fields) {
      this.add('field', names, true, name.text);
      if (alternatives.some(({ text }) => isCapitalised(text))) this.add('class', alternatives);
      else if (alternatives.length === 1) this.add('word class', alternatives);
    }
    for (const condition of conditions) this.add('field', [condition.name], true, name.text);
    for (const { part } of lines) this.add('part', [part], true, name.text);
  }

  /** A name in a sequence is a symbol if one is declared, else a variable. */
  rewrite({ pattern, operation }: RewriteDeclaration, isSymbol: (name: string) => boolean): void {
    const named = (name: Name | undefined, declares: boolean): void => {
      if (name && isSymbol(name.text)) this.add('category', [name]);
      else this.add('variable', [name], declares);
    };
    const label = (syntax: LabelSyntax | undefined): void => {
      named(syntax?.name, false);
      named(syntax?.like, false);
    };
    const piece = (syntax: PieceSyntax): void => {
      if (syntax.kind === 'variable') named(syntax.variable, false);
      if (syntax.kind !== 'phrase') return;
      label(syntax.label);
      syntax.pieces.forEach(piece);
    };
    for (const { name } of [...pattern.before, ...pattern.target, ...pattern.after]) named(name, true);
    label(operation.label);
    operation.pieces.forEach(piece);
  }
}

export function writtenMentions(declaration: Declaration, isSymbol: (name: string) => boolean): Mention[] {
  const found = new Mentions(declaration);
  switch (declaration.kind) {
    case 'weights':
    case 'spelling':
      return [];
    case 'words':
      found.add('word class', [declaration.wordClass]);
      return found.all;
    case 'category':
      found.add('category', declaration.names, true);
      found.add('category', [declaration.parent]);
      break;
    case 'symbol':
      found.add('category', declaration.names, true);
      found.add('category', [...declaration.parents, ...declaration.members]);
      for (const { name, value } of declaration.features)
        if (name.text === 'after') found.add('category', [value]);
      break;
    case 'rewriter':
      found.add('category', declaration.goals);
      break;
    case 'frame':
      found.add('frame', declaration.names, true);
      break;
    case 'letters':
      found.add('letter set', [declaration.name], true);
      break;
    case 'word':
      found.add('word class', [declaration.name], true);
      for (const { after } of declaration.forms.flatMap(({ changes }) => changes))
        found.add('letter set', after);
      break;
    case 'function':
      found.add('function word', declaration.names, true);
      for (const { means = [] } of declaration.variants) found.add('function word', means);
      break;
    case 'class':
    case 'extend':
      found.phraseClass(declaration);
      break;
    case 'ending':
    case 'focus':
      found.add('function word', [...declaration.words.flat(), declaration.partner]);
      break;
    case 'action':
      found.add('action', [declaration.name], true, declaration.className?.text);
      break;
    case 'reading':
    case 'functions':
      found.add('class', [declaration.name]);
      break;
    case 'written':
      found.add('function word', [
        declaration.name,
        ...declaration.variants.flatMap(({ means = [] }) => means),
      ]);
      break;
    case 'writing':
    case 'style':
      for (const line of declaration.kind === 'style' ? declaration.changes : declaration.lines)
        found.add('function word', functionWordsIn(line));
      break;
    case 'scanning':
      for (const line of declaration.lines) {
        if ('wordClass' in line) found.add('word class', [line.wordClass]);
        if ('functionWords' in line) found.add('function word', line.functionWords);
      }
      break;
    case 'prefer':
      found.add('word class', [declaration.name]);
      return found.all;
    case 'conjugation':
      break;
    default:
      found.add('rule', [declaration.name], true);
  }
  if (declaration.kind === 'rule') found.rule(declaration);
  else if (declaration.kind === 'rewrite') found.rewrite(declaration, isSymbol);
  else if (declaration.kind === 'share')
    found.add('function word', [...declaration.endings, ...declaration.particles]);
  else if (declaration.kind === 'transformation') {
    const { voice, particles, gap, omit } = declaration;
    const changed = particles.flatMap(({ from, to }) => [
      ...from,
      ...to.filter(({ text }) => text !== 'none'),
    ]);
    found.add('function word', [voice?.from, voice?.to, ...changed, ...gap, ...omit]);
  }
  found.nested();
  return found.all;
}
