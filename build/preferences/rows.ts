import type { Lexicon } from '../../engine/lexicon/lexicon';
import { BESIDE } from '../../engine/reverse/words/equivalents';
import { append, Tally, tallyOf } from '../../engine/suggestion/tally';
import { spellingOf } from './japanese-words';
import type { Link, Pair } from './links';

interface Use extends Link {
  /** The tokens and lemmas near it. */
  readonly context: readonly string[];
  readonly token: string;
}

const DEAREST = 10;
const MOST_ROWS = 5;
/** What a translation needs when the dictionary lacks it. */
const UNLISTED = { count: 2, share: 0.07 };
/** A word of the sentence calls for an equivalent when it has it so many times, and this much of the time. */
const TRIGGER = { count: 3, unlisted: 5, share: 0.5, prior: 2, most: 24 };

function quoted(text: string): string {
  return /^[^\s"#]+$/.test(text) ? text : JSON.stringify(text);
}

/** The function word that goes with most uses: ている for "know", に for an adverb that needs it. */
function brought(uses: readonly Use[]): string {
  const [first] = uses;
  const pos = first?.japanese[2];
  const { wordClass } = first?.english ?? {};
  const wanted =
    wordClass === 'verb'
      ? ['ている']
      : wordClass === 'adverb' && pos !== 'adjective'
        ? ['に', 'と', 'で']
        : [];
  const telling = uses.filter(({ token }) => wordClass !== 'verb' || !token.endsWith('ing'));
  const name = wanted.find(
    (each) =>
      telling.filter(({ japanese }) => japanese[4].split('+').includes(each)).length >
      0.55 * telling.length + 0.5,
  );
  return name ? `+${name}` : '';
}

function triggers(own: readonly Use[], everywhere: Tally, usual: Tally): string[] {
  const found = tallyOf(own.flatMap(({ context }) => context))
    .ranked()
    .filter(
      ([word, count]) =>
        count >= TRIGGER.count &&
        count >= TRIGGER.share * (everywhere.count(word) + TRIGGER.prior) &&
        count > 2 * usual.count(word),
    );
  return found.slice(0, TRIGGER.most).map(([word]) => word);
}

function rowsOf(lemma: string, uses: readonly Use[], occurrences: number, lexicon: Lexicon): string[] {
  const groups = new Map<string, Use[]>();
  for (const use of uses) append(groups, use.japanese[0], use);
  const costOf = (own: readonly Use[]): number =>
    Math.round(-20 * Math.log(own.length / (occurrences + 1))) / 10;
  const ranked = [...groups.values()].sort((a, b) => b.length - a.length);
  const isTrusted = (own: readonly Use[]): boolean =>
    own.some(({ listed }) => listed) ||
    (own.length >= UNLISTED.count && own.length >= UNLISTED.share * occurrences);
  const usual = ranked.find(isTrusted);
  if (!usual) return [];
  const everywhere = tallyOf(uses.flatMap(({ context }) => context));
  const withUsual = tallyOf(usual.flatMap(({ context }) => context));
  return ranked.flatMap((own, rank) => {
    const spelling = tallyOf(own.map(({ japanese }) => spellingOf(lexicon, japanese))).ranked()[0]?.[0] ?? '';
    if (
      spelling.includes('+') ||
      (own[0]?.japanese[3] === 0 && !['noun', 'name'].includes(own[0].japanese[2]))
    )
      return [];
    const start = `  ${quoted(lemma)}  ${quoted(spelling + brought(own))}`;
    const isKept =
      isTrusted(own) && rank < MOST_ROWS && costOf(own) <= DEAREST && (own === usual || own.length > 1);
    const beside =
      own === usual || own.length < (own.some(({ listed }) => listed) ? TRIGGER.count : TRIGGER.unlisted)
        ? []
        : triggers(own, everywhere, withUsual);
    const nearCost = Math.round(10 * (costOf(usual) - 2 + 3 / own.length)) / 10;
    return [
      ...(isKept ? [`${start}  ${costOf(own)}`] : []),
      ...(beside.length > 0 ? [`${start}  ${nearCost}  beside ${beside.map(quoted).join(' ')}`] : []),
    ];
  });
}

/** By word class, the rows of its `prefer` table. A cost is twice the negative logarithm of a share of the word's uses. */
export function preferenceRows(
  pairs: readonly Pair[],
  links: readonly (readonly Link[])[],
  lexicon: Lexicon,
): Map<string, string[]> {
  const occurrences = new Tally();
  const uses = new Map<string, Use[]>();
  for (const [at, { english }] of pairs.entries()) {
    const own = links[at] ?? [];
    const inLonger = ({ start, end }: Link['english']): boolean =>
      own.some(
        ({ english: other }) =>
          other.start <= start && end <= other.end && other.end - other.start > end - start,
      );
    for (const key of new Set(
      english.candidates.filter((each) => !inLonger(each)).map(({ start, lemma }) => `${start}\t${lemma}`),
    ))
      occurrences.add(key.slice(key.indexOf('\t') + 1));
    const words = english.tokens.map(
      (token, index) =>
        own
          .find(({ english: { start, end } }) => start === index && end === index + 1)
          ?.english.lemma.toLowerCase() ?? token,
    );
    for (const link of own) {
      const { wordClass, lemma, start, end } = link.english;
      const context = [
        ...new Set(
          words.filter((_, index) => (index < start || index >= end) && Math.abs(index - start) <= BESIDE),
        ),
      ];
      append(uses, `${wordClass}\t${lemma}`, { ...link, context, token: english.tokens[start] ?? '' });
    }
  }
  const tables = new Map<string, string[]>();
  for (const key of [...uses.keys()].sort()) {
    const [wordClass = '', lemma = ''] = key.split('\t');
    for (const row of rowsOf(lemma, uses.get(key) ?? [], occurrences.count(lemma), lexicon))
      append(tables, wordClass, row);
  }
  return tables;
}
