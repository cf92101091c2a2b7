const KANJI_DIGITS = '〇一二三四五六七八九';
const SMALL_UNITS = new Map([
  ['十', 1],
  ['百', 2],
  ['千', 3],
]);
const LARGE_UNITS = new Map([
  ['万', 4],
  ['億', 8],
  ['兆', 12],
]);

/** Stands between the denominator and the numerator of a fraction. */
export const OVER = '分の';

/** The value of a numeral in ASCII digits: 二十五, 3万, 1.5億 and 三分の一 give 25, 30000, 150000000 and 1/3. */
export function numeralValue(numeral: string): string {
  if (numeral.includes(OVER)) return numeral.split(OVER).reverse().map(numeralValue).join('/');
  const text = numeral
    .replaceAll(',', '')
    .replaceAll('零', '0')
    .replace(/[〇一二三四五六七八九]/g, (digit) => String(KANJI_DIGITS.indexOf(digit)));
  if (/^[\d.]+$/.test(text)) return text;
  // Sums are kept in whole numbers, scaled by the longest fraction, so that no digit is rounded away.
  const places = Math.max(0, ...[...text.matchAll(/\.(\d+)/g)].map((match) => match[1]?.length ?? 0));
  const one = 10n ** BigInt(places);
  let [total, group, digits] = [0n, 0n, 0n];
  for (const [part] of text.matchAll(/\d+(?:\.\d+)?|[^\d.]/g)) {
    const [small, large] = [SMALL_UNITS.get(part), LARGE_UNITS.get(part)];
    if (small) {
      group += (digits || one) * 10n ** BigInt(small);
      digits = 0n;
    } else if (large) {
      total += (group + digits || one) * 10n ** BigInt(large);
      [group, digits] = [0n, 0n];
    } else {
      const [whole = '', fraction = ''] = part.split('.');
      digits = BigInt(whole + fraction.padEnd(places, '0'));
    }
  }
  const value = total + group + digits;
  const fraction = (value % one).toString().padStart(places, '0').replace(/0+$/, '');
  return fraction ? `${value / one}.${fraction}` : String(value / one);
}
