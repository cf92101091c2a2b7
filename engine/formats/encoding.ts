import { decoderFor, GARBLED, legacyReadings, rivalEncodings } from './legacy-encodings';
import { messages } from './messages';

/** Users' text files come in any of these. Every reader decodes through this module. */
export const ENCODINGS = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  'shift_jis',
  'euc-jp',
  'gbk',
  'big5',
  'euc-kr',
] as const;
export type Encoding = (typeof ENCODINGS)[number];

const ALIASES = new Map([
  ['cp932', 'shift_jis'],
  ['cp936', 'gbk'],
  ['gb18030', 'gbk'],
  ['cp950', 'big5'],
]);

/** Takes any usual name, such as `sjis` or `UTF8`. */
export function encodingNamed(name: string): Encoding | undefined {
  try {
    const { encoding } = new TextDecoder(ALIASES.get(name.toLowerCase()) ?? name);
    return ENCODINGS.find((known) => known === encoding);
  } catch {
    return undefined;
  }
}

/** A mistake in a file's content. Lines count from 1. */
export class FormatError extends Error {
  constructor(
    readonly line: number,
    message: string,
  ) {
    super(message);
  }
}

const SAMPLE_BYTES = 16_384;

const EVERYDAY = /[\t\n\r -~\u3001\u3002\u3041-\u30fc]/g;

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

/** A sample may end in the middle of a character, which `stream` leaves out. */
function preview(sample: Uint8Array, encoding: Encoding): string {
  return new TextDecoder(encoding).decode(sample, { stream: true });
}

function markedEncoding(bytes: Uint8Array): Encoding | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8';
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  return undefined;
}

function unmarkedUtf16(sample: Uint8Array): Encoding | undefined {
  if (!sample.includes(0) && !preview(sample, 'utf-8').includes('\ufffd')) return undefined;
  const share = (encoding: Encoding): number => {
    const everyday = count(preview(sample, encoding), EVERYDAY);
    return everyday < 2 ? 0 : everyday / (sample.length / 2);
  };
  const encoding = share('utf-16le') >= share('utf-16be') ? 'utf-16le' : 'utf-16be';
  return share(encoding) > 0.35 ? encoding : undefined;
}

/** From the first byte that is not ASCII. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const start = bytes.findIndex((byte) => byte > 0x7f);
  return start < 0 ? new Uint8Array() : bytes.subarray(start, start + SAMPLE_BYTES);
}

/** A Western code page read as an East Asian one gives lone characters among Latin letters. */
function isEastAsian(text: string): boolean {
  const hasWords =
    /[\u3001-\u30fc]|[\u4e00-\ud7a3\uff61-\uff9f]{2}|[\u4e00-\u9fff][\t\r\n"]|\n[\u4e00-\u9fff][,;]/.test(
      text,
    );
  return hasWords && count(text, new RegExp(GARBLED, 'g')) * 8 < text.length;
}

/** The encoding that the bytes show, or none while they are plain ASCII. */
export function detectEncoding(bytes: Uint8Array): Encoding | undefined {
  const unicode = markedEncoding(bytes) ?? unmarkedUtf16(bytes.subarray(0, SAMPLE_BYTES));
  if (unicode) return unicode;
  const sample = sampleOf(bytes);
  if (sample.length === 0) return undefined;
  const asUtf8 = preview(sample, 'utf-8');
  if (!asUtf8.includes('\ufffd')) return 'utf-8';
  // Well-formed characters beyond ASCII seldom arise by chance, so damaged UTF-8 stays UTF-8.
  if (count(asUtf8, /[\u0800-\ufffc]/g) > count(asUtf8, /\ufffd/g)) return 'utf-8';
  const [likeliest] = legacyReadings(sample);
  return likeliest && isEastAsian(likeliest.text) ? likeliest.encoding : 'utf-8';
}

/** A few words of Chinese or Korean may be too few to tell their encoding from a Japanese one. Several mean doubt. */
export function possibleEncodings(bytes: Uint8Array, language: string): Encoding[] {
  const detected = detectEncoding(bytes);
  if (!detected || detected.startsWith('utf')) return detected ? [detected] : [];
  return rivalEncodings(sampleOf(bytes), language);
}

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

/** A whole file's text, without a byte-order mark. Bytes that fit no encoding are refused. */
export function decodeText(bytes: Uint8Array, encoding: Encoding = detectEncoding(bytes) ?? 'utf-8'): string {
  try {
    return decoderFor(encoding, true).decode(bytes);
  } catch {
    const damaged = decoderFor(encoding).decode(bytes);
    throw new FormatError(
      lineAt(damaged, damaged.indexOf('\ufffd')),
      messages.notInEncoding(encoding.toUpperCase()),
    );
  }
}
