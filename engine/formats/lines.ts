import { detectEncoding, type Encoding } from './encoding';
import { decoderFor } from './legacy-encodings';

const LINE_BREAK = /\r\n|\n|\r/;
/** Enough of a line to tell the encoding by. */
const EVIDENCE_BYTES = 4096;

function concatenate(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

/** How many bytes at the start are whole lines of ASCII, which read alike in every encoding but UTF-16. */
function plainLines(bytes: Uint8Array): number {
  if (bytes.includes(0)) return 0;
  const other = bytes.findIndex((byte) => byte > 0x7f);
  return bytes.lastIndexOf(0x0a, other < 0 ? bytes.length : other) + 1;
}

/** Decodes as the bytes arrive. The choice of encoding waits for the first line that is not ASCII. */
export async function* decodeStream(
  chunks: AsyncIterable<Uint8Array>,
  encoding?: Encoding,
): AsyncGenerator<string> {
  let decoder = encoding && decoderFor(encoding);
  let held: Uint8Array = new Uint8Array();
  for await (const chunk of chunks) {
    held = concatenate(held, chunk);
    if (!decoder) {
      const plain = plainLines(held);
      const rest = held.subarray(plain);
      const hasEvidence = rest.includes(0x0a) || rest.length >= EVIDENCE_BYTES;
      const detected = hasEvidence ? detectEncoding(held) : undefined;
      if (!detected) {
        const ready = hasEvidence ? held.length : plain;
        yield decoderFor().decode(held.subarray(0, ready));
        held = held.subarray(ready);
        continue;
      }
      decoder = decoderFor(detected);
    }
    yield decoder.decode(held, { stream: true });
    held = new Uint8Array();
  }
  yield (decoder ?? decoderFor(detectEncoding(held))).decode(held);
}

/**
 * The lines of a stream, without their endings, in groups as they arrive. A damaged byte becomes
 * U+FFFD, so that it costs one character and not the rest of the stream.
 */
export async function* readLines(
  chunks: AsyncIterable<Uint8Array>,
  encoding?: Encoding,
): AsyncGenerator<string[]> {
  let unfinished = '';
  let afterReturn = false;
  for await (const text of decodeStream(chunks, encoding)) {
    if (text === '') continue;
    const lines = (afterReturn && text.startsWith('\n') ? text.slice(1) : text).split(LINE_BREAK);
    afterReturn = text.endsWith('\r');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? '';
    if (lines.length > 0) yield lines;
  }
  if (unfinished !== '') yield [unfinished];
}
