import type { Lexicon } from '../../engine/lexicon/lexicon';
import { neighboursOf } from '../../engine/reverse/words/equivalents';
import { preferenceLine } from '../../engine/reverse/words/preference-text';
import { append, Tally, tallyOf } from '../../engine/suggestion/tally';
import { spellingOf } from './japanese-words';
import type { Link, Pair } from './links';
import { type Instance, triggersOf, UNLINKED } from './triggers';

interface Use extends Link, Instance {
  readonly token: string;
  /** The Japanese word is negated, and no other English word says so: "fail" as 受かる with ない. */
  readonly isOpposite: boolean;
}

const DEAREST = 10;
const MOST_ROWS = 5;
/** What a translation needs when the dictionaries lack it. A single use will do for a rare word with no entry, if its link is strong. */
const UNLISTED = { count: 2, share: 0.04, rare: 4, strength: 0.4 };
/** What a negated translation needs, since a wrong one reverses the sentence. */
const OPPOSITE = { count: 3, share: 0.1 };
/** By the least confidence of a trigger, how much cheaper than the usual equivalent it makes its own. */
const TIERS = [
  { confidence: 0.75, saving: 5 },
  { confidence: 0.6, saving: 4 },
  { confidence: 0.45, saving: 3 },
  { confidence: 0, saving: 2 },
];
const NEGATIVE =
  /^(?:not|n't|no|never|nothing|nobody|none|neither|nor|hardly|seldom|scarcely|rarely|without|unless|little|few|only|before|too)$/;
/** These line up with whatever is left over. en-ja's own rows have those that are also words. */
const GRAMMATICAL = /^(?:a|an|as|at|by|for|from|in|of|on|to|with|is|are|was|may|might|must|shall)$/i;
const ADVERB_PARTICLES = ['に', 'と', 'で', 'は', 'も', 'から', 'まで', 'でも'];

/** The function words that go with most uses: ている for "know", に for an adverb that needs it. */
function brought(uses: readonly Use[]): string {
  const telling = uses.filter(({ english, token }) => english.wordClass !== 'verb' || !token.endsWith('ing'));
  const endings = telling.map(({ english: { wordClass }, japanese: { pos, functionWords } }) => {
    if (wordClass === 'verb') return functionWords.includes('ている') ? '+ている' : '';
    const particles = functionWords.filter((name) => ADVERB_PARTICLES.includes(name));
    return wordClass === 'adverb' && pos !== 'adjective' ? particles.map((name) => `+${name}`).join('') : '';
  });
  return tallyOf(endings).leader(endings[0] === '+ている' ? 2 : 1, 0.55) ?? '';
}

/** None where the word could not be written: it has no entry to say how it conjugates. */
function equivalentOf(uses: readonly Use[], lexicon: Lexicon): string | undefined {
  const spelling = tallyOf(uses.map(({ japanese }) => spellingOf(lexicon, japanese))).ranked()[0]?.[0] ?? '';
  const { hasEntry, pos } = uses[0]?.japanese ?? {};
  const wordClass = uses[0]?.english.wordClass;
  const isPlain = pos === 'noun' || pos === 'name' || (pos === 'adverb' && wordClass === pos);
  const isWritable = hasEntry || isPlain || (pos === 'verb' && wordClass === pos && /..する$/.test(spelling));
  return isWritable && /^[\p{L}\p{N}・]+$/u.test(spelling)
    ? spelling + brought(uses) + (uses[0]?.isOpposite ? '+ない' : '')
    : undefined;
}

function isTrusted(own: readonly Use[], occurrences: number): boolean {
  if (own.some(({ listed }) => listed)) return true;
  if (own[0]?.isOpposite) return own.length >= Math.max(OPPOSITE.count, OPPOSITE.share * occurrences);
  if (own.length >= UNLISTED.count) return own.length >= UNLISTED.share * occurrences;
  return (
    occurrences <= UNLISTED.rare &&
    own.some(({ strength, english }) => strength >= UNLISTED.strength && !english.isKnown)
  );
}

function rowsOf(
  word: string,
  all: readonly Use[],
  idle: readonly Instance[],
  occurrences: number,
  lexicon: Lexicon,
): string[] {
  const byOutcome = new Map<string, Use[]>();
  for (const use of all) append(byOutcome, use.outcome, use);
  const evidence = (own: readonly Use[]): number =>
    own.length + (own[0]?.listed ? 0.5 : (own[0]?.strength ?? 0) / 2);
  const groups = [...byOutcome]
    .sort(([, a], [, b]) => evidence(b) - evidence(a))
    .flatMap(([outcome, uses]) => {
      const equivalent = equivalentOf(uses, lexicon);
      const cost = Math.round(-20 * Math.log(evidence(uses) / (occurrences + 1.5))) / 10;
      return equivalent ? { outcome, uses, equivalent, cost } : [];
    });
  const trusted = groups.filter(({ uses }) => isTrusted(uses, occurrences));
  const [usual] = trusted;
  if (!usual) return [];
  const plain = trusted
    .filter(({ uses, cost }, rank) => rank === 0 || (rank < MOST_ROWS && cost <= DEAREST && uses.length > 1))
    .map(({ equivalent, cost }) => ({ word, equivalent, cost, beside: [] }));
  const triggers = triggersOf([...all, ...idle], usual.outcome);
  const safe = groups.filter((group) => !group.uses[0]?.isOpposite || trusted.includes(group));
  const conditional = safe.flatMap(({ outcome, equivalent }) =>
    TIERS.flatMap((tier) => {
      const beside = triggers
        .filter(
          (each) =>
            each.outcome === outcome &&
            TIERS.find(({ confidence }) => each.confidence >= confidence) === tier,
        )
        .map((each) => each.word);
      const cost = Math.round(10 * (usual.cost - tier.saving)) / 10;
      return beside.length > 0 ? { word, equivalent, cost, beside } : [];
    }),
  );
  return [...plain, ...conditional].map(preferenceLine);
}

/** Where a dictionary lists the pair, the negation belongs to something else in the sentence. */
function isOppositeIn(
  tokens: readonly string[],
  { english, japanese: { functionWords }, listed }: Link,
): boolean {
  if (
    listed ||
    !functionWords.includes('ない') ||
    functionWords.includes('か') ||
    english.wordClass === 'noun'
  )
    return false;
  return !tokens.some((token, at) => (at < english.start || at >= english.end) && NEGATIVE.test(token));
}

/** The lemmas that a sentence may hold, each once for a place, but for those inside a longer word that was linked. */
function lemmasIn({ english }: Pair, links: readonly Link[]): string[] {
  const isInLonger = ({ start, end }: Link['english']): boolean =>
    links.some(
      ({ english: other }) =>
        other.start <= start && end <= other.end && other.end - other.start > end - start,
    );
  const places = english.candidates.filter((each) => !isInLonger(each));
  return [...new Map(places.map(({ start, lemma }) => [`${start} ${lemma}`, lemma])).values()];
}

/** By word class, the rows of its `prefer` table. A cost is twice the negative logarithm of a share of the word's uses. */
export function preferenceRows(
  pairs: readonly Pair[],
  links: readonly (readonly Link[])[],
  lexicon: Lexicon,
): Map<string, string[]> {
  const occurrences = new Tally();
  const uses = new Map<string, Use[]>();
  const idle = new Map<string, Instance[]>();
  for (const [at, pair] of pairs.entries()) {
    const own = links[at] ?? [];
    const { tokens } = pair.english;
    for (const lemma of lemmasIn(pair, own)) occurrences.add(lemma);
    const lemmas = tokens.map(
      (_, index) => own.find(({ english }) => english.start === index)?.english.lemma,
    );
    for (const { wordClass, lemma, start } of pair.english.candidates) {
      if (own.some(({ english }) => english.start <= start && start < english.end)) continue;
      append(idle, `${wordClass}\t${lemma}`, {
        outcome: UNLINKED,
        context: [...new Set(neighboursOf(tokens, lemmas, start))],
      });
    }
    for (const link of own) {
      const { wordClass, lemma, start } = link.english;
      const context = [...new Set(neighboursOf(tokens, lemmas, start))];
      const isOpposite = isOppositeIn(tokens, link);
      const outcome = link.japanese.lemma + (isOpposite ? '+ない' : '');
      const use = { ...link, outcome, context, token: tokens[start] ?? '', isOpposite };
      append(uses, `${wordClass}\t${lemma}`, use);
    }
  }
  const tables = new Map<string, string[]>();
  for (const key of [...uses.keys()].sort()) {
    const [wordClass = '', lemma = ''] = key.split('\t');
    if (GRAMMATICAL.test(lemma)) continue;
    for (const row of rowsOf(
      lemma,
      uses.get(key) ?? [],
      idle.get(key) ?? [],
      occurrences.count(lemma),
      lexicon,
    ))
      append(tables, wordClass, row);
  }
  return tables;
}
