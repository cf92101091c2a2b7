import { toHiragana } from 'wanakana';
import { nearest } from '../text/nearest';
import { DIRECTIONS } from './declarations/direction';
import { slips } from './messages';
import { narrow, type SourceLine } from './tokens';

/**
 * What a newcomer writes by the habits of other notations. The parser could only say which token it
 * expected. These are guesses, so one is reported only if its mending makes the line parse.
 */

interface Slip {
  readonly kind: keyof typeof slips;
  /** The lines that can have it. */
  readonly line: RegExp;
  readonly typed: RegExp;
  readonly meant: (typed: string) => string;
}

const ANY = /^/;
const MATCH = /^\s+match\s/;
const NAMED = /^(?:rule|rewrite|transformation)\s/;
const isDirection = (word: string): boolean => nearest(word, DIRECTIONS) !== undefined;

/** These particles are not written as they sound. */
const PARTICLES = new Map([
  ['wa', 'は'],
  ['e', 'へ'],
  ['o', 'を'],
]);
const inKana = (romaji: string): string => PARTICLES.get(romaji) ?? toHiragana(romaji);

const SLIPS: readonly Slip[] = [
  { kind: 'comment', line: ANY, typed: /(?<=^|\s)(?:\/\/|%|--|;+)/, meant: () => '#' },
  { kind: 'lineEnd', line: ANY, typed: /\s*[:;.](?=\s*$)/, meant: () => '' },
  { kind: 'keywordColon', line: ANY, typed: /(?<=^\s*[a-z-]+)\s*:\s*/, meant: () => ' ' },
  { kind: 'condition', line: ANY, typed: /(?<=^\s+)if(?=\s)/, meant: () => 'when' },
  {
    kind: 'spacedName',
    line: NAMED,
    typed: /(?<=^\S+\s+)\S+(?: [\w-]+)+/,
    meant: (typed) => typed.replace(/ (\S+)/g, (all, word) => (isDirection(word) ? all : `-${word}`)),
  },
  {
    kind: 'angleBrackets',
    line: MATCH,
    typed: /(?<=[A-Za-z\d])[([{][^()[\]{}<>]*[)\]}]/g,
    meant: (typed) => `<${typed.slice(1, -1)}>`,
  },
  {
    kind: 'unclosedConditions',
    line: MATCH,
    typed: /<[a-z|-]+(?=[^<>]*(?:<|$))/,
    meant: (typed) => `${typed}>`,
  },
  { kind: 'alternatives', line: ANY, typed: /\s*[,/]\s*(?=[^<>]*>)(?<=<[^<>]*)/g, meant: () => '|' },
  { kind: 'romaji', line: MATCH, typed: /(?<=[^-=]>|\+)[a-z]+\b/g, meant: inKana },
  { kind: 'bunsetsuComma', line: MATCH, typed: /,\s*/g, meant: () => '  ' },
  { kind: 'patternArrow', line: MATCH, typed: /=>/, meant: () => '->' },
  { kind: 'rowArrow', line: ANY, typed: /->|\bthen\b/, meant: () => '=>' },
  {
    kind: 'comparison',
    line: /^\s+when\s/,
    typed: /(?<![=!+])=(?![=>])(?<!=>.*|<[^>]*)/g,
    meant: () => '==',
  },
  { kind: 'assignment', line: ANY, typed: /(?:\s*:|\s*==)(?<=(?:=>|attach\s)[^(]*)/g, meant: () => ' =' },
  {
    kind: 'fieldColon',
    line: ANY,
    typed: /\s*=\s*(?<=[(,]\s*[\w-]+\s*=\s*)(?<=\([^)]*)/g,
    meant: () => ': ',
  },
  {
    kind: 'unquoted',
    line: ANY,
    typed: /(?<=[:=]\s*)[a-z][\w'-]*(?: [\w'-]+)+(?=\s*(?:[,)]|$))/,
    meant: (typed) => `"${typed}"`,
  },
  { kind: 'fieldComma', line: ANY, typed: /(?<=:\s*[^\s,]+)\s+(?=[\w-]+:)/g, meant: () => ', ' },
];

/** The patterns look back and ahead, which would take long on a line that no hand has typed. */
const LONGEST_LINE = 500;

export interface Mending {
  readonly message: string;
  /** The offsets of what changes. */
  readonly start: number;
  readonly end: number;
  readonly replacement: string;
}

/** As long as the line, with quoted texts blanked out, and without its comment. */
function codeOf(text: string): string {
  const blanked = narrow(text).replace(/"(?:[^"\\]|\\.)*"/g, (quoted) => '"'.repeat(quoted.length));
  return blanked.replace(/#.*/, '');
}

/** The ways in which a line may be a slip, the likeliest first. */
export function mendingsOf({ text }: SourceLine): Mending[] {
  if (text.length > LONGEST_LINE) return [];
  const code = codeOf(text);
  return SLIPS.flatMap(({ kind, line, typed, meant }) => {
    const found = line.test(code) ? [...code.matchAll(new RegExp(typed, 'g'))] : [];
    const start = found[0]?.index;
    if (start === undefined) return [];
    let [end, replacement] = [start, ''];
    for (const { 0: slip, index } of typed.global ? found : found.slice(0, 1)) {
      replacement += text.slice(end, index) + meant(slip);
      end = index + slip.length;
    }
    return [{ message: slips[kind], start, end, replacement }];
  });
}
