import type { Span } from './span';

const CLOSER_OF = new Map([...'「『(“【〔《〈['].map((opener, i) => [opener, '」』)”】〕》〉]'.charAt(i)]));
CLOSER_OF.set('"', '"');

const STOP = /[。.!?]/;
const TRAILING = /[。.!?…」』)”\s]/;
const ASCII_GRAPHIC = /[!-~]/;
const QUOTATIVE = /^(と[、,]?[言思聞尋叫い]|って)/;

/** Where each bracket or quotation mark closes, by where it opens. Unpaired ones are left out. */
function pairBrackets(text: string): Map<number, number> {
  const pairs = new Map<number, number>();
  const waiting = new Map<string, number[]>();
  for (let at = 0; at < text.length; at++) {
    const character = text.charAt(at);
    const opened = waiting.get(character)?.pop();
    const closer = CLOSER_OF.get(character);
    if (opened !== undefined) pairs.set(opened, at);
    else if (closer && !waiting.get(closer)?.push(at)) waiting.set(closer, [at]);
  }
  return pairs;
}

/** A stop in a decimal, an abbreviation, an address or an ellipsis ends nothing. */
function endsSentence(text: string, at: number): boolean {
  const [before, stop, after] = [text.charAt(at - 1), text.charAt(at), text.charAt(at + 1)];
  if (stop === '。') return true;
  if (stop === '.') return before !== '' && !ASCII_GRAPHIC.test(before) && !/[.A-Za-z/]/.test(after);
  if (ASCII_GRAPHIC.test(before) && /[\w=&]/.test(after)) return false;
  return !QUOTATIVE.test(text.slice(at + 1, at + 4));
}

/** 「…。」「…。」 is two sentences, and 「…。」と言った is one. */
function quoteEndsSentence(text: string, close: number): boolean {
  return STOP.test(text.charAt(close - 1)) && /^\s?[「『“]/.test(text.slice(close + 1, close + 3));
}

/** Splits folded text. The spans join up to the text; a blank text has none. */
export function splitSentences(text: string): Span[] {
  const pairs = pairBrackets(text);
  const spans: Span[] = [];
  let start = 0;
  let at = text.search(/\S/);
  if (at < 0) return spans;
  while (at < text.length) {
    const close = pairs.get(at);
    const ends =
      close === undefined
        ? STOP.test(text.charAt(at)) && endsSentence(text, at)
        : quoteEndsSentence(text, close);
    at = (close ?? at) + 1;
    if (!ends) continue;
    while (TRAILING.test(text.charAt(at))) at++;
    spans.push({ start, end: at });
    start = at;
  }
  if (start < text.length) spans.push({ start, end: text.length });
  return spans;
}
