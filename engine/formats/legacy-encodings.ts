/**
 * Tells the older encodings of East Asia apart. The same bytes are often well-formed in several, so each
 * reading is priced by how usual its characters are, in about the bits that it would take to guess them.
 */

/** The rows of two-byte codes that hold a standard's everyday characters: its first level. */
interface Rows {
  readonly encoding: string;
  readonly first: number;
  readonly last: number;
}

const JAPANESE: Rows = { encoding: 'euc-jp', first: 0xb0, last: 0xcf };
const LEGACY = {
  shift_jis: { language: 'ja', everyday: JAPANESE },
  'euc-jp': { language: 'ja', everyday: JAPANESE },
  gbk: { language: 'zh', everyday: { encoding: 'gbk', first: 0xb0, last: 0xd7 } },
  big5: { language: 'zh', everyday: { encoding: 'big5', first: 0xa4, last: 0xc5 } },
  'euc-kr': { language: 'ko', everyday: { encoding: 'euc-kr', first: 0xb0, last: 0xc8 } },
} as const;
export type LegacyEncoding = keyof typeof LEGACY;

const PRICES = {
  ascii: 6,
  kana: 8.5,
  halfWidthKana: 9,
  punctuation: 11,
  /** In every encoding, since every file here has Japanese on one side. */
  everydayKanji: 12.5,
  everydayAbroad: 13.5,
  rare: 17,
  rareAbroad: 20,
  garbled: 40,
  /** Once for a file: most are Japanese. */
  foreignEncoding: 10,
};
/** A reading that costs less than this more than the best may still be the right one. */
const DOUBT = 20;

export const GARBLED = /[\ufffd\ue000-\uf8ff\u0080-\u009f]/;
/** Big5's kana come from an extension, which some decoders leave in the private use area. */
const BIG5_KANA = /[\uf6f7-\uf79f]/g;

function big5Kana(character: string): string {
  const index = character.charCodeAt(0) - 0xf6f7;
  return String.fromCharCode(index < 83 ? 0x3041 + index : 0x30a1 + index - 83);
}

export interface Decoder {
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string;
}

/** Throws for a name that is not known. */
export function decoderFor(encoding = 'utf-8', fatal = false): Decoder {
  // GB 18030 takes in GBK, and has codes for all that GBK lacks.
  const decoder = new TextDecoder(encoding === 'gbk' ? 'gb18030' : encoding, { fatal });
  if (decoder.encoding !== 'big5') return decoder;
  return { decode: (bytes, options) => decoder.decode(bytes, options).replace(BIG5_KANA, big5Kana) };
}

const charactersByRows = new Map<Rows, Set<string>>();

function charactersIn(rows: Rows): ReadonlySet<string> {
  const known = charactersByRows.get(rows);
  if (known) return known;
  const bytes: number[] = [];
  for (let row = rows.first; row <= rows.last; row++) {
    for (let cell = 0xa1; cell < 0xff; cell++) bytes.push(row, cell);
    if (rows.encoding === 'big5') for (let cell = 0x40; cell < 0x7f; cell++) bytes.push(row, cell);
  }
  const characters = new Set(decoderFor(rows.encoding).decode(Uint8Array.from(bytes)));
  charactersByRows.set(rows, characters);
  return characters;
}

function priceOf(character: string, encoding: LegacyEncoding): number {
  const { language, everyday } = LEGACY[encoding];
  if (character < '\x80') return PRICES.ascii;
  if (GARBLED.test(character)) return PRICES.garbled;
  if (/[\u3001\u3002\u3041-\u30fc]/.test(character)) return PRICES.kana;
  if (/[\uff61-\uff9f]/.test(character)) return PRICES.halfWidthKana;
  if (/[\u3000-\u3011\uff01-\uff5e]/.test(character)) return PRICES.punctuation;
  if (charactersIn(JAPANESE).has(character)) return PRICES.everydayKanji;
  if (language === 'ja') return PRICES.rare;
  return charactersIn(everyday).has(character) ? PRICES.everydayAbroad : PRICES.rareAbroad;
}

interface LegacyReading {
  readonly encoding: LegacyEncoding;
  readonly text: string;
  readonly price: number;
}

/** The likeliest first. The sample may end in the middle of a character. */
export function legacyReadings(sample: Uint8Array): LegacyReading[] {
  return (Object.keys(LEGACY) as LegacyEncoding[])
    .map((encoding) => {
      const text = decoderFor(encoding).decode(sample, { stream: true });
      let price = LEGACY[encoding].language === 'ja' ? 0 : PRICES.foreignEncoding;
      for (const character of text) price += priceOf(character, encoding);
      return { encoding, text, price };
    })
    .sort((a, b) => a.price - b.price);
}

/** For a file that holds this language too: the likeliest encoding, and that language's own that are about as likely. */
export function rivalEncodings(sample: Uint8Array, language: string): LegacyEncoding[] {
  const [best, ...others] = legacyReadings(sample);
  if (!best) return [];
  const rivals = others.filter(
    ({ encoding, text, price }) =>
      LEGACY[encoding].language === language && text !== best.text && price < best.price + DOUBT,
  );
  return [best, ...rivals].map(({ encoding }) => encoding);
}
