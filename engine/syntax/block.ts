import { attempt, malformed, type Report, strayLine } from '../mistakes';
import { Cursor } from './cursor';
import { messages } from './messages';
import { indentOf, type Paragraph, placeOfLine } from './paragraphs';
import { between, narrow, type SourceLine, type Token, tokenise } from './tokens';
import type { Declared, Example } from './tree';

function opensMore(tokens: readonly Token[]): boolean {
  const signs = tokens.filter((token) => token.kind === 'sign').map((token) => token.text);
  const count = (brackets: string): number => signs.filter((sign) => brackets.includes(sign)).length;
  return count('([') > count(')]');
}

/** Reads the lines of one declaration. Lines are found before they are parsed, so a mistake cannot spread past its own. */
export class Block {
  readonly declared: Declared;
  /** Some line held a mistake. */
  spoiled = false;
  readonly #lines: Paragraph['lines'];
  #next = 0;

  constructor(
    { lines, help }: Paragraph,
    private readonly report: Report,
  ) {
    this.#lines = lines;
    this.declared = { place: between(placeOfLine(lines[0]), placeOfLine(lines.at(-1) ?? lines[0])), help };
  }

  heading(): Cursor {
    return this.#logicalLine(this.#lines[this.#next++] ?? this.#lines[0]);
  }

  /** Parses each remaining line, to its end. With `examples`, the `example` lines are put there. */
  eachLine(parse: (cursor: Cursor) => void, examples?: Example[]): void {
    this.eachRawLine((line) => {
      const example = examples && exampleOn(line);
      if (example) {
        examples.push(example);
        return;
      }
      const cursor = this.#logicalLine(line);
      parse(cursor);
      cursor.expectEnd();
    });
  }

  eachRawLine(parse: (line: SourceLine) => void): void {
    const report: Report = (problem) => {
      this.spoiled = true;
      this.report(problem);
    };
    while (this.#next < this.#lines.length) {
      const line = this.#lines[this.#next++];
      if (line) attempt(report, () => parse(line));
    }
  }

  /** For a declaration of one line. */
  expectNoLines(): void {
    this.eachRawLine((line) => {
      throw strayLine(placeOfLine(line));
    });
  }

  #logicalLine(first: SourceLine): Cursor {
    let tokens = tokenise(first);
    for (let line = this.#lines[this.#next]; line; line = this.#lines[++this.#next]) {
      if (!continues(first, tokens, line)) break;
      tokens = tokens.concat(tokenise(line));
    }
    const start = placeOfLine(first);
    return new Cursor(tokens, between(start, tokens.at(-1)?.place ?? start));
  }
}

/** Inside brackets, the next field or the closing bracket needs no deeper indentation. */
function goesOnInBrackets(tokens: readonly Token[], next: SourceLine): boolean {
  const isField = indentOf(next) > 0 && /^\s*[\w-]+\s*[:：]/.test(next.text);
  const wantsField = [',', '('].includes(tokens.at(-1)?.text ?? '');
  return (/^\s*[)\]）］]/.test(next.text) || (isField && wantsField)) && opensMore(tokens);
}

/** Deeper indentation alone does not join two lines: the first must be visibly unfinished. */
export function continues(first: SourceLine, tokens: readonly Token[], next: SourceLine): boolean {
  if (indentOf(next) <= indentOf(first)) return goesOnInBrackets(tokens, next);
  const last = tokens.at(-1);
  const unfinished = last?.kind !== 'text' && [',', '=>', ':', 'and', 'or', '|'].includes(last?.text ?? '');
  return unfinished || opensMore(tokens) || /^\s*(?:=>|[|｜]|and\s|or\s)/.test(next.text);
}

function exampleOn(line: SourceLine): Example | undefined {
  const narrowed = narrow(line.text);
  const start = /^\s*example(?:\s+|$)/.exec(narrowed)?.[0].length;
  if (start === undefined) return undefined;
  const arrow = narrowed.indexOf('=>', start);
  const comment = narrowed.indexOf('  # ', arrow);
  const source = line.text.slice(start, arrow).trim();
  const translation = line.text.slice(arrow + 2, comment < 0 ? undefined : comment).trim();
  if (arrow < 0 || !source) throw malformed(placeOfLine(line), messages.example);
  return { place: placeOfLine(line), source, expected: translation };
}
