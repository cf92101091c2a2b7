import { fold } from '../../text/fold';
import { toHiragana } from '../../text/kana';

/** Searches ignore width, case, and the difference between hiragana and katakana. */
export function searchable(text: string): string {
  return toHiragana(fold(text).toLowerCase());
}

/** Kana by their character codes. `to` repeats as often as needed. */
function pairs(from: string, to: string): [number, number][] {
  return [...from].map((kana, at) => [kana.charCodeAt(0), to.charCodeAt(at % to.length)]);
}

const PLAIN = new Map(
  pairs(
    'がぎぐげござじずぜぞだぢづでどばびぶべぼぱぴぷぺぽゔぁぃぅぇぉっゃゅょゎゕゖ',
    'かきくけこさしすせそたちつてとはひふへほはひふへほうあいうえおつやゆよわかけ',
  ),
);
const VOWEL = new Map([
  ...pairs('あいうえおかきくけこさしすせそたちつてとなにぬねのはひふへほまみむめもらりるれろ', 'あいうえお'),
  ...pairs('やゆよわゐゑをん', 'あうおあいえおん'),
]);
const [FIRST_KANA, FIRST_KATAKANA, LAST_KATAKANA, DOT, LONG_VOWEL] = [0x3041, 0x30a1, 0x30f6, 0x30fb, 0x30fc];
/** Sorts after every kana, and before the kanji. */
const NOT_KANA = 0x3100;
/** Words that agree for longer than this are in the order of their keys. */
const LONGEST_COMPARED = 100;

/**
 * A text by which keys sort as in a Japanese dictionary: by reading, voiced and small kana with their
 * plain ones, and ー as the vowel that it lengthens. Words that start with no kana come last.
 */
export function orderOf(key: string): string {
  const bar = key.indexOf('|');
  const word = (key.slice(bar + 1, key.indexOf('|', bar + 1)) || key.slice(0, bar)).toLowerCase();
  const kana: number[] = [];
  const plain = word.charCodeAt(0) < FIRST_KANA ? [NOT_KANA] : [];
  for (let at = 0; at < Math.min(word.length, LONGEST_COMPARED); at++) {
    let code = word.charCodeAt(at);
    if (code >= FIRST_KATAKANA && code <= LAST_KATAKANA) code -= FIRST_KATAKANA - FIRST_KANA;
    kana.push(code);
    if (code === LONG_VOWEL) plain.push(VOWEL.get(plain.at(-1) ?? 0) ?? code);
    else if (code !== DOT) plain.push(PLAIN.get(code) ?? code);
  }
  return String.fromCharCode(...plain, 0, ...kana, 0) + key;
}
