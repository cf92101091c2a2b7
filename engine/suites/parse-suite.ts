import { CORRECTION_FORMS, isCorrection, readCorrection } from '../analysis/corrections';
import { sentences, shared } from '../locale/phrasing';
import type { Problem } from '../problem';
import { nearest } from '../text/nearest';
import type { Place } from '../text/span';
import { messages } from './messages';
import { asLine, type Suite, type Test } from './suite';

export const FIELDS = ['right', 'accepted', 'note', 'fails', 'analysis'] as const;
export type Field = (typeof FIELDS)[number];

export const ARROW = /[=＝][>＞]|⇒/;
const COMMENT = /^\s*[#＃]/;
const FIELD_LINE = /^(\s+)([^\s:：]+)[:：]?(.*)$/s;

type Draft = { -readonly [Key in keyof Test]: Test[Key] };

/** The name on an indented line that is not a comment, folded, and the rest of the line. */
export function fieldOf(line: string): { name: string; column: number; value: string } | undefined {
  const [, indent = '', name, value = ''] = (!COMMENT.test(line) && FIELD_LINE.exec(line)) || [];
  if (name === undefined) return undefined;
  return { name: name.normalize('NFKC'), column: indent.length + 1, value: asLine(value) };
}

/** A line at the margin: `source`, `source => right`, or `\source`, in which nothing is a sign. */
function splitSource(line: string): { source: string; right?: string } {
  if (line.startsWith('\\')) return { source: asLine(line.slice(1)) };
  const arrow = ARROW.exec(line);
  if (!arrow) return { source: asLine(line) };
  return {
    source: asLine(line.slice(0, arrow.index)),
    right: asLine(line.slice(arrow.index + arrow[0].length)),
  };
}

class SuiteReader {
  readonly tests: Draft[] = [];
  readonly problems: Problem[] = [];
  readonly #firstLines = new Map<string, number[]>();
  #test: Draft | undefined;

  constructor(readonly file: string) {}

  read(text: string, line: number): void {
    if (text.trim() === '' || COMMENT.test(text)) return;
    const place = { file: this.file, line, column: 1, endLine: line, endColumn: text.length + 1 };
    if (/^\s/.test(text)) this.#readField(text, place);
    else this.#readSource(text, place);
  }

  #report(place: Place, code: string, message: string, more?: Partial<Problem>): void {
    this.problems.push({ place, severity: 'error', code, message, ...more });
  }

  #readSource(text: string, place: Place): void {
    const { source, right } = splitSource(text);
    const earlier = this.#firstLines.get(source) ?? [];
    const id = [this.file, earlier.length, source].join('\n');
    this.#test = { id, place, source, right: right ? [right] : [], analysis: [] };
    const word = /^([a-z]+)( {2}|\t|:)/.exec(text)?.[1];
    const field = FIELDS.find((known) => known === word);
    if (source === '') this.#report(place, 'missing-source', messages.noSourceBeforeArrow);
    else if (field) {
      this.#report(place, 'unindented-field', messages.unindented(field));
    } else if (right === undefined && source.includes('\t') && !text.startsWith('\\')) {
      this.#report(place, 'missing-arrow', messages.tab);
    } else {
      if (right === '') this.#report(place, 'missing-text', messages.nothingAfterArrow);
      if (earlier[0]) {
        const message = messages.duplicateTest(earlier[0]);
        this.#report(place, 'duplicate-test', message, { severity: 'warning' });
      }
      earlier.push(place.line);
      this.#firstLines.set(source, earlier);
      this.tests.push(this.#test);
    }
  }

  #readField(text: string, line: Place): void {
    const { name = text.trim(), column = 1, value = '' } = fieldOf(text) ?? {};
    const place = { ...line, column, endColumn: column + name.length };
    const test = this.#test;
    if (!test) {
      this.#report(place, 'missing-source', messages.noSource);
      return;
    }
    test.place = { ...test.place, endLine: line.line, endColumn: line.endColumn };
    const field = FIELDS.find((known) => known === name);
    if (!field) {
      const replacement = nearest(name, FIELDS);
      const help = replacement ? shared.didYouMean(replacement) : messages.fields(FIELDS);
      this.#report(place, 'unknown-field', sentences(messages.unknownField(name), help), { replacement });
    } else if (field === 'right' || field === 'analysis') {
      if (value === '') this.#report(place, 'missing-text', messages.emptyField(field));
      else if (field === 'analysis' && !isCorrection(value))
        this.#report(place, 'bad-correction', messages.badCorrection(CORRECTION_FORMS));
      else {
        if (field === 'analysis' && !readCorrection(test.source, value)) {
          const message = messages.staleCorrection;
          this.#report(place, 'stale-correction', message, { severity: 'warning' });
        }
        test[field] = [...test[field], value];
      }
    } else if (field === 'note') test.note = test.note === undefined ? value : `${test.note}\n${value}`;
    else if (test[field] === undefined) test[field] = value;
    else this.#report(place, 'duplicate-field', messages.duplicateField(field));
  }
}

/** Reads a `.tests` file with line feeds. A mistake spoils only its own line. */
export function parseSuite(file: string, text: string): Suite {
  const reader = new SuiteReader(file);
  for (const [index, line] of text.split('\n').entries()) reader.read(line, index + 1);
  return { file, tests: reader.tests, problems: reader.problems };
}
