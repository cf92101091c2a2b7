import { FormatError, lineAt, possibleEncodings } from '../formats/encoding';
import { type Decoder, decoderFor } from '../formats/legacy-encodings';
import { decodeStream } from '../formats/lines';
import { RECORD_CHARACTERS, recordTooLong } from '../formats/record-limit';
import type { Reading, Source } from './draft';
import { fileMessages } from './messages';

const DECLARED_ENCODING = /^\s*<\?xml[^>]*encoding=["']([\w-]+)["']/;
/** These are told from the bytes, as a file that is saved again keeps its old declaration. */
const DETECTED = /^(?:utf|ucs|unicode|shift|sjis|x-sjis|cp932|ms932|windows-31j|euc-jp|us-ascii)/i;

async function* decodeWith(label: string, source: Source): AsyncGenerator<string> {
  let decoder: Decoder;
  try {
    decoder = decoderFor(label);
  } catch {
    throw new FormatError(1, fileMessages.unknownEncoding(label));
  }
  for await (const chunk of source.chunks()) yield decoder.decode(chunk, { stream: true });
  yield decoder.decode();
}

export async function firstChunk(source: Source): Promise<Uint8Array> {
  for await (const chunk of source.chunks()) return chunk;
  return new Uint8Array();
}

async function decode(source: Source, reading: Reading): Promise<AsyncIterable<string>> {
  const head = await firstChunk(source);
  const declared = DECLARED_ENCODING.exec(new TextDecoder('latin1').decode(head.subarray(0, 200)))?.[1];
  const { options, layout, languages } = reading;
  if (!options.encoding && declared !== undefined && !DETECTED.test(declared)) {
    layout.encoding = declared.toLowerCase();
    return decodeWith(declared, source);
  }
  const [language = ''] = (options.target ?? languages.target).split('-');
  const possible = options.encoding ? [options.encoding] : possibleEncodings(head, language);
  if (possible.length > 1)
    throw new FormatError(1, fileMessages.doubtfulEncoding(possible.map((name) => name.toUpperCase())));
  [layout.encoding] = possible;
  return decodeStream(source.chunks(), options.encoding);
}

/** The file's text in pieces, with every line ending as `\n`. Bytes that are not text are refused. */
export async function* textOf(source: Source, reading: Reading): AsyncGenerator<string> {
  let line = 1;
  let afterReturn = false;
  for await (const piece of await decode(source, reading)) {
    if (piece === '') continue;
    const text = (afterReturn && piece.startsWith('\n') ? piece.slice(1) : piece).replace(/\r\n?/g, '\n');
    afterReturn = piece.endsWith('\r');
    const damage = text.includes('\0') ? text.indexOf('\0') : text.indexOf('\ufffd');
    if (damage >= 0) {
      throw new FormatError(line + lineAt(text, damage) - 1, fileMessages.notText);
    }
    line += lineAt(text, text.length) - 1;
    yield text;
  }
}

const HEAD_CHARACTERS = 32_768;

/** Enough of the text to tell its format by. */
export async function headOf(source: Source, reading: Reading): Promise<string> {
  let head = '';
  for await (const text of textOf(source, reading)) {
    head += text;
    if (head.length >= HEAD_CHARACTERS) break;
  }
  return head.slice(0, HEAD_CHARACTERS);
}

export async function eachLine(
  pieces: AsyncIterable<string>,
  visit: (text: string, line: number) => void,
): Promise<void> {
  let unfinished = '';
  let line = 0;
  for await (const piece of pieces) {
    const lines = piece.split('\n');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? '';
    for (const text of lines) visit(text, ++line);
    if (unfinished.length > RECORD_CHARACTERS) throw recordTooLong(line + 1);
  }
  if (unfinished !== '') visit(unfinished, ++line);
}
