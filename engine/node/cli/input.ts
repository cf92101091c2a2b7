import { accessSync, constants, createReadStream, statSync } from 'node:fs';
import type { Encoding } from '../../formats/encoding';
import { readLines } from '../../formats/lines';
import { formatProblem } from '../../problem';
import { causeOf, problemAt, warningAt } from '../failure';
import { messages } from './messages';
import { complain, say } from './terminal';

/** A file to read, or standard input. */
export interface Input {
  /** For messages. */
  readonly name: string;
  /** None for a pipe, which can be read only once. */
  readonly bytes?: number;
  lines(): AsyncIterable<string[]>;
}

export function standardInput(encoding?: Encoding): Input {
  return { name: '<stdin>', lines: () => readLines(process.stdin, encoding) };
}

export function typedInput(encoding?: Encoding): Input {
  if (process.stdin.isTTY) say(messages.typeSentences(process.platform === 'win32' ? 'Ctrl+Z' : 'Ctrl+D'));
  return standardInput(encoding);
}

function fileInput(path: string, encoding?: Encoding): Input {
  try {
    accessSync(path, constants.R_OK);
    const status = statSync(path);
    if (status.isDirectory()) throw Object.assign(new Error(), { code: 'EISDIR' });
    const bytes = status.isFile() ? status.size : undefined;
    return { name: path, bytes, lines: () => readLines(createReadStream(path), encoding) };
  } catch (error) {
    throw new Error(messages.cannotRead(path, causeOf(error)), { cause: error });
  }
}

/** Every file is checked first, so that a misspelt name does not cut a long run short. */
export function openInputs(files: readonly string[], encoding?: Encoding): Input[] {
  return (files.length > 0 ? files : ['-']).map((file) =>
    file === '-' ? typedInput(encoding) : fileInput(file, encoding),
  );
}

/** The input's lines, with a message at the first that holds bytes which could not be decoded. */
export async function* checkedLines(input: Input): AsyncGenerator<string[]> {
  let before = 0;
  let isReported = false;
  for await (const lines of input.lines()) {
    const damaged = isReported ? -1 : lines.findIndex((line) => line.includes('\ufffd'));
    if (damaged >= 0) {
      say(formatProblem(warningAt(input.name, before + damaged + 1, 'bad-encoding', messages.undecodable)));
      isReported = true;
    }
    before += lines.length;
    yield lines;
  }
}

export async function countLines(inputs: readonly Input[]): Promise<number | undefined> {
  if (inputs.some(({ bytes }) => bytes === undefined)) return undefined;
  let count = 0;
  for (const input of inputs) for await (const lines of input.lines()) count += lines.length;
  return count;
}

export function reportRefusal(name: string, line: number, refusal: string): void {
  complain(formatProblem(problemAt(name, line, 'refused', refusal)));
}
