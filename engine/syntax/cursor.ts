import { LIMITS } from '../limits';
import { type Mistake, malformed, notOneOf, tooDeep, unclosedText, unknownKeyword } from '../mistakes';
import type { Place } from '../text/span';
import { messages, wanted } from './messages';
import { between, type Token } from './tokens';
import type { Name } from './tree';

/** Reads the tokens of one logical line. A method that finds something else throws a Mistake. */
export class Cursor {
  #next = 0;
  #depth = 0;

  constructor(
    readonly tokens: readonly Token[],
    readonly place: Place,
  ) {}

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.#next + ahead];
  }

  get atEnd(): boolean {
    return this.#next >= this.tokens.length;
  }

  /** The place of the next token, or the end of the line. */
  get here(): Place {
    return this.peek()?.place ?? { ...this.place, line: this.place.endLine, column: this.place.endColumn };
  }

  /** From `start` to the last token read. */
  since(start: Place): Place {
    return between(start, this.peek(-1)?.place ?? start);
  }

  /** Whether the next token is this sign or keyword. */
  at(text: string, ahead = 0): boolean {
    const token = this.peek(ahead);
    return token?.text === text && (token.kind === 'sign' || token.kind === 'name');
  }

  atKind(...kinds: Token['kind'][]): boolean {
    const token = this.peek();
    return token !== undefined && kinds.includes(token.kind);
  }

  /** Whether the next token follows the last with no space between them. */
  get touching(): boolean {
    return this.peek()?.spaced === false;
  }

  accept(text: string): boolean {
    if (!this.at(text)) return false;
    this.#next += 1;
    return true;
  }

  expect(text: string, what?: string): void {
    if (!this.accept(text)) throw this.unexpected(what ?? wanted.exactly(text));
  }

  expectEnd(): void {
    if (!this.atEnd) throw this.#refusal(messages.expectedEnd);
  }

  /** The next token, which must be of one of these kinds. `what` describes it for the message. */
  take(what: string, ...kinds: Token['kind'][]): Name {
    const token = this.peek();
    if (!token || !kinds.includes(token.kind)) throw this.unexpected(what);
    this.#next += 1;
    return { text: token.text, place: token.place };
  }

  name(what: string): Name {
    return this.take(what, 'name');
  }

  text(what = wanted.quotedText): string {
    return this.take(what, 'text').text;
  }

  /** One or more, side by side. */
  texts(): string[] {
    const all = [this.text()];
    while (this.atKind('text')) all.push(this.text());
    return all;
  }

  number(): number {
    return Number(this.take(wanted.number, 'number').text);
  }

  /** One of the keywords that may start this line. `where` names the line for the message. */
  keyword<Keyword extends string>(where: string, keywords: readonly Keyword[]): Name & { text: Keyword } {
    const name = this.take(wanted.keyword, 'name', 'word', 'sign', 'number', 'text');
    const text = keywords.find((keyword) => keyword === name.text);
    if (!text) throw unknownKeyword(name, where, keywords);
    return { text, place: name.place };
  }

  /** A name that must be one of these. `what` describes them for the message. */
  oneOf<Value extends string>(what: string, values: readonly Value[]): Value {
    if (!this.atKind('name')) throw this.unexpected(wanted.among(what, values));
    const name = this.name(what);
    const value = values.find((each) => each === name.text);
    if (!value) throw notOneOf(name, what, values);
    return value;
  }

  separated<T>(separator: string, item: () => T): [T, ...T[]] {
    const items: [T, ...T[]] = [item()];
    while (this.accept(separator)) items.push(item());
    return items;
  }

  /** Guards each recursion of the parser. */
  nested<T>(parse: () => T): T {
    if (this.#depth >= LIMITS.nesting) throw tooDeep(this.here);
    this.#depth += 1;
    const result = parse();
    this.#depth -= 1;
    return result;
  }

  unexpected(what: string): Mistake {
    if (this.atEnd) return malformed(this.here, messages.expectedMore(what));
    return this.#refusal((found) => messages.expected(what, found));
  }

  #refusal(message: (found: string) => string): Mistake {
    const { kind, text = '' } = this.peek() ?? {};
    return kind === 'unclosed' ? unclosedText(this.here) : malformed(this.here, message(text));
  }
}
