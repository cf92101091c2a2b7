import { LIMITS } from '../limits';
import { badPattern, misused, undeclared } from '../mistakes';
import type {
  LabelSyntax,
  PieceSyntax,
  RewriteDeclaration,
  SymbolPatternSyntax,
} from '../syntax/declarations/rewrite';
import type { Name, WordTestSyntax } from '../syntax/tree';
import { mistakes } from './messages';
import type { Element, Label, Piece, RewriteRule, Test } from './rule';
import type { Symbols } from './symbols';
import { isTextStage, textSymbols } from './text-symbols';

const REPEATS = { '?': [0, 1], '*': [0, Infinity], '+': [1, Infinity], once: [1, 1] } as const;
const MOST_ELEMENTS = LIMITS.nesting * 4;

/** Resolves the names of one rule. Throws a Mistake at the first that is wrong. */
class RuleCompiler {
  readonly elements: Element[] = [];
  /** Variables, and symbols that stand alone. A symbol that stands twice names nothing. */
  readonly #named = new Map<string, number | 'twice'>();

  constructor(
    private readonly declaration: RewriteDeclaration,
    private readonly symbols: Symbols,
  ) {}

  add(patterns: readonly SymbolPatternSyntax[], context: boolean): number {
    for (const pattern of patterns) {
      for (const conditions of this.#conditions(pattern)) {
        const edge = conditions.flat().find((test) => isEdge(test) && !test.negated);
        if (edge && !context) {
          throw badPattern(pattern.place, mistakes.edgeRewritten(edge.name));
        }
        const [least, most] = REPEATS[pattern.repeat ?? 'once'];
        this.elements.push({ conditions, least, most, seesEdges: context && conditions.length > 0 });
      }
      if (this.elements.length > MOST_ELEMENTS) {
        throw badPattern(pattern.place, mistakes.longPattern(MOST_ELEMENTS));
      }
      if (pattern.name) this.#name(pattern.name);
    }
    return this.elements.length;
  }

  label({ name, features, like }: LabelSyntax): Label {
    const isSymbol = this.symbols.has(name.text);
    if (!isSymbol && !this.#named.has(name.text)) throw undeclared(name, 'symbol', this.symbols.names());
    if (name.text === 'start' || name.text === 'end') {
      throw misused(name.place, mistakes.edgeMade(name.text));
    }
    const model = like ?? (isSymbol ? undefined : name);
    return {
      symbol: isSymbol ? name.text : undefined,
      like: model && this.#variable(model),
      features: features.map(({ name, value }) => [
        name.text,
        this.#namesElement(value) ? this.#variable(value) : value.text,
      ]),
    };
  }

  piece(piece: PieceSyntax): Piece {
    if (piece.kind === 'text') return { kind: 'text', text: piece.text.text };
    if (piece.kind === 'phrase') {
      const pieces = piece.pieces.map((inner) => this.piece(inner));
      return { kind: 'phrase', label: this.label(piece.label), pieces };
    }
    const element = this.#variable(piece.variable);
    return piece.feature ? { kind: 'feature', element, name: piece.feature.text } : { kind: 'copy', element };
  }

  /** For each element that the pattern stands for: a text of several symbols stands for several. */
  #conditions({ name, conditions, repeat }: SymbolPatternSyntax): Test[][][] {
    const [only, ...others] = conditions?.flat() ?? [];
    if (only?.kind === 'lemma' && !only.negated && others.length === 0 && !name && !repeat) {
      return this.#words(only.name).map((word) => [[{ kind: 'word', negated: false, name: word }]]);
    }
    const groups = (conditions ?? []).map((group) => group.map((test) => this.#test(test)));
    if (name && (!conditions || this.symbols.has(name.text) || !/^\p{Lu}/u.test(name.text))) {
      groups.unshift([this.#test({ kind: 'name', negated: false, name })]);
    }
    return [groups];
  }

  #words({ text, place }: Name): string[] {
    const { stage } = this.declaration;
    if (text === '') throw badPattern(place, mistakes.emptyText);
    if (isTextStage(stage)) return textSymbols(text).map(({ word }) => word);
    return [stage === 'grammar' ? text.toLowerCase() : text];
  }

  #test(test: WordTestSyntax): Test {
    const { name, negated } = test;
    if (test.kind === 'feature') {
      const agrees = name.text === 'same' || name.text === 'symbol' || this.#namesElement(test.value);
      return agrees
        ? {
            kind: 'agrees',
            negated,
            name: name.text,
            element: this.#variable(test.value),
            variable: test.value.text,
          }
        : { kind: 'feature', negated, name: name.text, value: test.value.text };
    }
    if (test.kind === 'function-word') {
      throw badPattern(name.place, mistakes.plus);
    }
    if (test.kind === 'name') {
      if (!this.symbols.has(name.text)) throw undeclared(name, 'symbol', this.symbols.names());
      return { kind: 'symbol', negated, name: name.text };
    }
    const [word = '', ...more] = this.#words(name);
    if (more.length > 0) {
      throw badPattern(name.place, mistakes.severalSymbols(name.text, more.length + 1));
    }
    return { kind: 'word', negated, name: word };
  }

  #name({ text, place }: Name): void {
    const again = this.#named.has(text);
    if (again && !this.symbols.has(text)) {
      throw badPattern(place, mistakes.variableAgain(text));
    }
    this.#named.set(text, again ? 'twice' : this.elements.length - 1);
  }

  /** A value that starts with a capital and names an earlier element is that element's value. */
  #namesElement({ text }: Name): boolean {
    return /^\p{Lu}/u.test(text) && this.#named.has(text);
  }

  #variable(name: Name): number {
    const element = this.#named.get(name.text);
    if (element === undefined) throw undeclared(name, 'variable', this.#named.keys());
    if (element !== 'twice') return element;
    throw misused(name.place, mistakes.matchedTwice(name.text));
  }
}

function isEdge(test: Test): boolean {
  return test.kind === 'symbol' && (test.name === 'start' || test.name === 'end');
}

/** Why the operation cannot work on this pattern. */
function misfit({ operation, elements, target: [from, to] }: RewriteRule): string | undefined {
  const needed = (part: readonly Element[]): boolean => part.some((element) => element.least > 0);
  const target = elements.slice(from, to);
  if (!needed(elements)) return mistakes.allOptional;
  if (operation === 'skip') {
    return needed(elements.slice(0, from)) ? undefined : mistakes.skipNeedsContext;
  }
  if (operation === 'insert') {
    return from === to ? undefined : mistakes.insertNeedsGap;
  }
  if (operation === 'reverse' || operation === 'transpose') {
    const most = target.reduce((sum, element) => sum + element.most, 0);
    if (most < 2) return mistakes.nothingToTurn(operation);
  }
  return operation === 'replace' || from < to ? undefined : mistakes.emptyTarget(operation);
}

export function compileRewriteRule(
  declaration: RewriteDeclaration,
  symbols: Symbols,
  rank: number,
): RewriteRule {
  const { name, place, stage, pattern, operation, examples } = declaration;
  const compiler = new RuleCompiler(declaration, symbols);
  const target = [compiler.add(pattern.before, true), compiler.add(pattern.target, false)] as const;
  compiler.add(pattern.after, true);
  const rule: RewriteRule = {
    reference: { name: name.text, kind: 'rewrite', place },
    stage,
    elements: compiler.elements,
    target,
    operation: operation.keyword.text,
    label: operation.label && compiler.label(operation.label),
    pieces: operation.pieces.map((piece) => compiler.piece(piece)),
    rank,
    examples,
  };
  const message = misfit(rule);
  if (message) throw badPattern(pattern.place, message);
  return rule;
}
