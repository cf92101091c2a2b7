import type { PartOfSpeech } from '../../engine/lexicon/entry';
import { Tally } from '../../engine/suggestion/tally';
import { PARTICLES, PREPOSITIONS } from '../dictionary/gloss';
import type { Candidate, EnglishSentence } from './english-words';
import type { Link, Pair, Support } from './links';

/** Finds the runs of English words that one Japanese word translates: "by chance", "turn down", "post office". */

const LONGEST = 5;
/** What a phrase needs: so many uses as one word and such a share of all, unless a dictionary has it. */
const NEEDS = { count: 3, share: 0.25, listedShare: 0.15 };
/** A word that is linked to another in this share of its other uses needs no phrase for that. */
const USUAL_SHARE = 0.1;
/** A run that has the same word after it this often is only the start of a phrase. */
const UNFINISHED = 0.8;
/** How far a phrase that was found here supports a link. */
const MINED = 0.5;

const wordsIn = (text: string): ReadonlySet<string> => new Set(text.split(' '));
/** A phrase that holds one of these is a piece of a sentence, and not a word. */
const CLAUSAL = wordsIn(
  "i me my you your he him his she her we us our they them their it its is are was were am 's not n't will would can could should " +
    'never been must may has had does did that which who what when where why how if because but please two three four five six seven eight nine ten',
);
const OPEN_ENDED = wordsIn('a an the and or as than very so some any no this these those such');
const QUANTIFIERS = wordsIn('many much few several');
const ADVERB_STARTS = wordsIn(
  'as all every no once right each so just over under without before after ever from day one side now sooner more',
);
const PARTS: Record<string, readonly PartOfSpeech[]> = {
  noun: ['noun', 'name'],
  verb: ['verb'],
  adverb: ['adverb', 'noun', 'adjective', 'conjunction', 'pronoun'],
};

function keyOf({ wordClass, lemma }: Candidate): string {
  return `${wordClass}\t${lemma}`;
}

/** The words that some tokens may be together, going by their shape. */
function readingsOf({ tokens, candidates }: EnglishSentence, start: number, end: number): Candidate[] {
  const single = (at: number, wordClass: string): Candidate | undefined =>
    candidates.find((each) => each.start === at && each.end === at + 1 && each.wordClass === wordClass);
  const words = tokens.slice(start, end);
  const [first = '', last = ''] = [words[0], words.at(-1)];
  const [verb, noun] = [single(start, 'verb'), single(end - 1, 'noun')];
  const isNominal = (word: string, at: number): boolean =>
    ![OPEN_ENDED, QUANTIFIERS, PREPOSITIONS, PARTICLES].some((list) => list.has(word)) &&
    (single(start + at, 'noun') ?? single(start + at, 'adjective')) !== undefined;
  const isVerb =
    verb && verb.weight > 1 && verb.lemma !== 'be' && (last === 'to' ? words.length > 2 : words[1] !== 'to');
  // "to drive" and "about eating out" are for the grammar.
  const second = single(start + 1, 'verb');
  const isClause = second && (first === 'to' ? second.lemma === words[1] : words[1]?.endsWith('ing'));
  const isAdverb =
    (PREPOSITIONS.has(first) || ADVERB_STARTS.has(first)) &&
    first !== 'of' &&
    !PREPOSITIONS.has(last) &&
    !isClause;
  const isNoun = noun && noun.lemma === noun.lemma.toLowerCase() && words.every(isNominal);
  const shapes = {
    verb: isVerb && [verb.lemma, ...words.slice(1)],
    adverb: isAdverb && words,
    noun: isNoun && [...words.slice(0, -1), noun.lemma],
  };
  return Object.entries(shapes).flatMap(([wordClass, parts]) =>
    parts ? { wordClass, lemma: parts.join(' '), start, end, weight: 1 } : [],
  );
}

function runsIn(sentence: EnglishSentence): Candidate[] {
  const { tokens } = sentence;
  const runs: Candidate[] = [];
  for (const start of tokens.keys()) {
    for (let end = start + 1; end <= Math.min(tokens.length, start + LONGEST); end++) {
      const last = tokens[end - 1] ?? '';
      if (CLAUSAL.has(last) || !/^[a-z]/.test(last)) break;
      if (end > start + 1 && !OPEN_ENDED.has(last)) runs.push(...readingsOf(sentence, start, end));
    }
  }
  return runs;
}

/** From 0 to 1, how well the dictionaries support a translation. */
type Listed = (japanese: string, english: string) => number;

/** How often each run is used, and how often with each Japanese word that its tokens do not explain. */
class RunCounts {
  readonly uses = new Tally();
  readonly together = new Tally();
  /** By run and the token after it. */
  readonly continued = new Tally();
  readonly #wordUses = new Tally();
  readonly #wordLinks = new Tally();

  constructor(
    pairs: readonly Pair[],
    links: readonly (readonly Link[])[],
    runs: readonly (readonly Candidate[])[],
    private readonly listed: Listed,
  ) {
    for (const run of runs.flat()) this.uses.add(keyOf(run));
    for (const { english, japanese } of links.flat())
      this.#wordLinks.add(`${english.lemma}\t${japanese.lemma}`);
    for (const { english } of pairs)
      for (const lemma of new Set(english.candidates.map((each) => each.lemma))) this.#wordUses.add(lemma);
    for (const [at, pair] of pairs.entries())
      for (const run of runs[at] ?? []) this.#count(run, pair, links[at] ?? []);
  }

  #count(run: Candidate, { english, japanese }: Pair, links: readonly Link[]): void {
    const inside = links.filter((link) => link.english.start < run.end && run.start < link.english.end);
    const isFrequent = this.uses.count(keyOf(run)) >= NEEDS.count;
    if (isFrequent) this.continued.add(`${keyOf(run)}\t${english.tokens[run.end]}`);
    const [only] = inside;
    if (inside.length > 1) return;
    const free = only
      ? [only.japanese]
      : japanese.filter((word) => !links.some((link) => link.japanese === word && link.listed));
    for (const { lemma, pos } of free) {
      const isCounted =
        this.listed(lemma, run.lemma) || (isFrequent && !(only && this.#isLiteral(only, run)));
      if (isCounted && PARTS[run.wordClass]?.includes(pos)) this.together.add(`${keyOf(run)}\t${lemma}`);
    }
  }

  /** The link would do without the rest of the run. */
  #isLiteral({ english, japanese, listed }: Link, run: Candidate): boolean {
    const total = this.uses.count(keyOf(run));
    const elsewhere = this.#wordLinks.count(`${english.lemma}\t${japanese.lemma}`) - total;
    return listed || elsewhere > USUAL_SHARE * Math.max(1, this.#wordUses.count(english.lemma) - total);
  }
}

/** By run, the Japanese words that stand for it. */
function phrasesIn({ uses, together, continued }: RunCounts, listed: Listed): Set<string> {
  const unfinished = new Set(
    continued.ranked().flatMap(([key, count]) => {
      const [wordClass, lemma, next = ''] = key.split('\t');
      const run = `${wordClass}\t${lemma}`;
      return /^[a-z]/.test(next) && !OPEN_ENDED.has(next) && count >= UNFINISHED * uses.count(run) ? run : [];
    }),
  );
  const found = new Set<string>();
  for (const [key, count] of together.ranked()) {
    const [wordClass = '', lemma = '', word = ''] = key.split('\t');
    const run = `${wordClass}\t${lemma}`;
    const words = lemma.split(' ');
    // A longer phrase adds nothing to a shorter one at its start that has the same word.
    const isPadded = words.some((_, end) =>
      found.has(`${wordClass}\t${words.slice(0, end).join(' ')}\t${word}`),
    );
    const isEnough = listed(word, lemma)
      ? count >= NEEDS.listedShare * uses.count(run)
      : count >= NEEDS.count &&
        count >= NEEDS.share * (uses.count(run) + 2) &&
        !isPadded &&
        !unfinished.has(run);
    if (isEnough) found.add(key);
  }
  return found;
}

/** The pairs with the phrases among their candidates, and what is known of links to those and to single words. */
export function withPhrases(
  pairs: readonly Pair[],
  links: readonly (readonly Link[])[],
  listed: Listed,
): { pairs: Pair[]; support: Support } {
  const runs = pairs.map(({ english }) => runsIn(english));
  const found = phrasesIn(new RunCounts(pairs, links, runs, listed), listed);
  const phrases = new Set([...found].map((key) => key.slice(0, key.lastIndexOf('\t'))));
  return {
    pairs: pairs.map(({ english: { tokens, candidates }, japanese }, at) => {
      const isNew = (run: Candidate): boolean =>
        phrases.has(keyOf(run)) &&
        !candidates.some((each) => each.start === run.start && keyOf(each) === keyOf(run));
      return {
        english: { tokens, candidates: [...candidates, ...(runs[at] ?? []).filter(isNew)] },
        japanese,
      };
    }),
    support: ({ lemma }, english) => {
      if (english.isKnown || english.end - english.start === 1)
        return listed(lemma, english.lemma) || (found.has(`${keyOf(english)}\t${lemma}`) ? MINED : 0);
      return found.has(`${keyOf(english)}\t${lemma}`) ? MINED : 0;
    },
  };
}
