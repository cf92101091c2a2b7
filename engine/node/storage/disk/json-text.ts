import { findNodeAtLocation, type ParseError, parseTree, printParseErrorCode, visit } from 'jsonc-parser';
import { lineAt } from '../../../formats/encoding';
import type { Problem } from '../../../problem';
import { ProblemError, problemAt } from '../../failure';
import { fileMessages, jsonMistakes } from '../messages';
import { findDamage } from './text-file';

/** `JSON.parse` is quick but does not say where a mistake is, so a second parser reads faulty text. */

function firstSyntaxError(text: string): ParseError | undefined {
  let first: ParseError | undefined;
  const onError = (error: ParseError['error'], offset: number, length: number): void => {
    first ??= { error, offset, length };
  };
  try {
    visit(text, { onError }, { disallowComments: true });
  } catch {
    // Nesting too deep for the stack: the mistake has no better place than the first line.
  }
  return first;
}

function syntaxProblem(file: string, text: string): Problem {
  const content = text.trimEnd();
  if (content === '') return problemAt(file, 1, 'truncated-file', fileMessages.empty);
  const error = firstSyntaxError(content);
  if (
    error &&
    error.offset + error.length >= content.length &&
    !/^[\]}]$/.test(content.slice(error.offset))
  ) {
    return problemAt(file, lineAt(content, content.length), 'truncated-file', fileMessages.stopsShort);
  }
  const cause = jsonMistakes[error ? printParseErrorCode(error.error) : '<unknown ParseErrorCode>'];
  return problemAt(
    file,
    lineAt(content, error?.offset ?? 0),
    'invalid-json',
    fileMessages.invalidJson(cause),
  );
}

/** Throws a `ProblemError` that names the line. */
export function parseJson(file: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new ProblemError(findDamage(file, text) ?? syntaxProblem(file, text));
  }
}

/** The line of the value at a path in well-formed JSON. */
export function lineOfValue(text: string, path: readonly PropertyKey[]): number {
  const steps = path.map((step) => (typeof step === 'number' ? step : String(step)));
  try {
    const root = parseTree(text);
    return lineAt(text, (root && findNodeAtLocation(root, steps))?.offset ?? 0);
  } catch {
    // Nesting too deep for the stack.
    return 1;
  }
}

/** The line on which each element starts, in well-formed JSON that is an object holding one array. */
export function linesOfElements(text: string): number[] {
  const lines: number[] = [];
  let depth = 0;
  let line = 1;
  let expectsElement = false;
  for (const [token] of text.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|[^ \t\r]/g)) {
    if (token === '\n') {
      line++;
      continue;
    }
    if (expectsElement && token !== ']') lines.push(line);
    if (token === '[' || token === '{') depth++;
    if (token === ']' || token === '}') depth--;
    expectsElement = depth === 2 && (token === '[' || token === ',');
  }
  return lines;
}
