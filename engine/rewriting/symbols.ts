import { PARTS_OF_SPEECH } from '../lexicon/entry';
import { cycle, type Report, undeclared } from '../mistakes';
import type { Categories } from '../ruleset/categories';
import { inForce, type Layered, ofKind } from '../ruleset/layering';
import type { SymbolDeclaration } from '../syntax/declarations/rewrite';
import type { Declaration, Name } from '../syntax/tree';
import type { Reading } from './item';
import { symbolHelp } from './messages';

/** As a sense's category, or above it, these tell the dictionary pass what to do with the word. */
const DICTIONARY_SYMBOLS = ['empty', 'respelling', 'sentence-end'] as const;
const TEXT_SYMBOLS = ['word', 'space', 'punctuation', 'hiragana', 'katakana', 'kanji', 'letter'];
const BUILT_IN = ['start', 'end', 'unknown', ...DICTIONARY_SYMBOLS, ...TEXT_SYMBOLS, ...PARTS_OF_SPEECH];
const KINDS_OF_NOUN = ['pronoun', 'name', 'number', 'counter'];

/** The `symbol` declarations in force, one for each name. */
function declaredSymbols(
  all: readonly Layered<Declaration>[],
  report: Report,
): (SymbolDeclaration & { name: Name })[] {
  const singly = ofKind(all, 'symbol').flatMap(({ declaration, layer }) =>
    declaration.names.map((name) => ({ declaration: { ...declaration, name }, layer })),
  );
  return inForce(singly, ({ name }) => ({ what: 'symbol', name }), report).map(
    ({ declaration }) => declaration,
  );
}

/** In a rewriter a sense's category is its symbol, so the dictionary is offered the symbols and checked against them. */
export function withSymbols(categories: Categories, all: readonly Layered<Declaration>[]): Categories {
  const rewriter = ofKind(all, 'rewriter').at(-1)?.declaration;
  if (!rewriter) return categories;
  const builtIn = DICTIONARY_SYMBOLS.map((name) => ({ name, place: rewriter.place, help: symbolHelp[name] }));
  const declared = declaredSymbols(all, () => undefined).map(({ name, help }) => ({
    name: name.text,
    place: name.place,
    help,
  }));
  return new Map([
    ...[...declared, ...builtIn].map((symbol) => [symbol.name, symbol] as const),
    ...categories,
  ]);
}

/**
 * The symbols that patterns may name. A subclass and a member of a set are one relation, so a symbol
 * may have many parents. Categories and parts of speech are symbols too.
 */
export class Symbols {
  readonly #parents = new Map<string, string[]>(BUILT_IN.map((name) => [name, []]));
  readonly #features = new Map<string, Map<string, string>>();
  readonly #above = new Map<string, ReadonlySet<string>>();

  constructor(all: readonly Layered<Declaration>[], report: Report) {
    for (const kind of KINDS_OF_NOUN) this.#parents.set(kind, ['noun']);
    for (const { names, parent } of ofKind(all, 'category').map(({ declaration }) => declaration)) {
      for (const { text } of names) this.#parents.set(text, parent ? [parent.text] : []);
    }
    const declared = declaredSymbols(all, report);
    for (const { name } of declared) if (!this.has(name.text)) this.#parents.set(name.text, []);
    for (const { name, ...declaration } of declared) {
      for (const parent of declaration.parents) this.#link(name, parent, report);
      for (const member of declaration.members) this.#link(member, name, report);
      this.#features.set(name.text, new Map(declaration.features.map((it) => [it.name.text, it.value.text])));
    }
  }

  has(symbol: string): boolean {
    return this.#parents.has(symbol);
  }

  names(): Iterable<string> {
    return this.#parents.keys();
  }

  /** The symbol and all above it, the nearest first. */
  above(symbol: string): ReadonlySet<string> {
    let all = this.#above.get(symbol);
    if (!all) {
      all = new Set(this.#climb(symbol).keys());
      this.#above.set(symbol, all);
    }
    return all;
  }

  is(reading: Reading, symbol: string): boolean {
    for (const own of reading.symbols) if (this.above(own).has(symbol)) return true;
    return false;
  }

  /** The reading's own value, else that of its nearest symbol that has one. */
  feature(reading: Reading, name: string): string | undefined {
    if (reading.features && Object.hasOwn(reading.features, name)) return reading.features[name];
    for (const own of reading.symbols) {
      for (const symbol of this.above(own)) {
        const value = this.#features.get(symbol)?.get(name);
        if (value !== undefined) return value;
      }
    }
    return undefined;
  }

  /** Each symbol reached, with the one that it was reached from. */
  #climb(symbol: string): Map<string, string | undefined> {
    const reached = new Map<string, string | undefined>([[symbol, undefined]]);
    for (const below of reached.keys()) {
      for (const parent of this.#parents.get(below) ?? [])
        if (!reached.has(parent)) reached.set(parent, below);
    }
    return reached;
  }

  #link(child: Name, parent: Name, report: Report): void {
    const missing = [child, parent].find(({ text }) => !this.has(text));
    if (missing) {
      report(undeclared(missing, 'symbol', this.names()).problem);
      return;
    }
    const reached = this.#climb(parent.text);
    if (!reached.has(child.text)) {
      this.#parents.get(child.text)?.push(parent.text);
      return;
    }
    const chain: string[] = [];
    for (let at: string | undefined = child.text; at !== undefined; at = reached.get(at)) chain.unshift(at);
    report(cycle(child, 'symbol', [child.text, ...chain]).problem);
  }
}
