import { complete, type Destination } from '../dictionary/guessing/guess';
import { isKana } from '../dictionary/guessing/word-shape';
import { entryKey, type Sense } from '../lexicon/entry';
import type { Span } from '../text/span';
import type { AlignedPair, Neighbour } from './aligned-corpus';
import type { Proposal } from './proposal';
import { type Occurrence, type Sighting, sight } from './sightings';
import { append, type Tally, tallyOf } from './tally';
import type { TargetLanguage } from './target-language';

export interface Quotation {
  readonly line: number;
  readonly source: string;
  readonly reference: string;
  /** The word in `source`, and its translation in `reference`. */
  readonly word: Span;
  readonly translation: Span;
}

export interface Evidence {
  /** How often the corpus has the word, or the two words of a collocation. */
  readonly occurrences: number;
  /** How many of those the references translate as proposed. */
  readonly support: number;
  /** The other translations that they have, the commonest first. */
  readonly rivals: readonly { readonly translation: string; readonly count: number }[];
  readonly quotations: readonly Quotation[];
}

export interface Candidate {
  readonly proposal: Proposal;
  readonly evidence: Evidence;
  /** How many sentences it may mend, less those that it may spoil. */
  readonly promise: number;
}

export interface Proposer {
  readonly language: TargetLanguage;
  readonly destination: Destination;
  /** How often the references have each stem. */
  readonly uses: Tally;
  /** The fewest sentences, with different references, that must call for a change. A new sense takes one more. */
  readonly minimum: number;
}

const MOST_QUOTED = 3;
const MOST_RIVALS = 4;
/** The least share of the occurrences that must have the translation. To overrule an entry takes more. */
const LEAST_SHARE = { word: 0.3, order: 0.25, sense: 0.45, collocation: 0.5 };
/** How much larger that share must be beside a collocate than elsewhere. */
const CONTRAST = 0.25;

function grouped<Item>(items: readonly Item[], keysOf: (item: Item) => readonly string[]): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) for (const key of new Set(keysOf(item))) append(groups, key, item);
  return [...groups.values()];
}

/** An unknown loanword is often read as known ones: ウォン and バット. Its translation is neither's. */
function isPieceOfLoanword({ pair: { source }, word: { span } }: Occurrence): boolean {
  const isJoined = (at: number): boolean => at > 0 && /^[ァ-ヶー]{2}$/.test(source.slice(at - 1, at + 1));
  return isJoined(span.start) || isJoined(span.end);
}

/** The occurrences of each word that has an entry or needs one. */
export function occurrencesByWord(pairs: readonly AlignedPair[]): Occurrence[][] {
  const all = pairs.flatMap((pair) => pair.words.map((word, index) => ({ pair, index, word })));
  const whole = all.filter((one) => one.word.entries.length === 0 || !isPieceOfLoanword(one));
  return grouped(whole, ({ word: { verbatim, entries, lemma, pos } }) =>
    verbatim || pos === 'copula' ? [] : [entries[0]?.key ?? `${lemma} ${pos}`],
  );
}

function newSense({ word, translation }: Sighting, { language }: Proposer): Sense {
  const usual = word.entries[0]?.entry.senses.find(({ collocates }) => !collocates);
  const borrowed = language.senseFor(translation, word.pos);
  const category = usual?.category ?? word.category ?? borrowed.category;
  const frame = usual?.frame ?? borrowed.frame;
  const fits = borrowed.frame === undefined || borrowed.frame === frame;
  return { translation, category, frame, features: fits ? borrowed.features : undefined };
}

function proposalFor(sighting: Sighting, proposer: Proposer, neighbour?: Neighbour): Proposal {
  const { word, known, translation } = sighting;
  const { lemma: headword, pos } = word;
  const { collocates: _, extra: __, ...sense } = known?.sense ?? newSense(sighting, proposer);
  // A collocation goes to the likeliest entry, where it is sure to be preferred.
  const holder = (neighbour ? undefined : known?.entry) ?? word.entries[0];
  if (!holder) {
    const reading = isKana(headword) ? undefined : word.reading || undefined;
    const { senses, ...entry } = complete({ headword, reading, pos, senses: [sense] }, proposer.destination);
    return { kind: 'word', key: entryKey(entry), translation, word: entry, sense: senses[0] ?? sense };
  }
  const { senses, ...entry } = holder.entry;
  const isListed = senses.some((one) => one.translation === translation && !one.collocates);
  const kind = neighbour ? 'collocation' : isListed ? 'order' : 'sense';
  return { kind, key: holder.key, translation, word: entry, sense, ...neighbour };
}

function quotationOf({ pair: { line, source, reference }, word, span }: Sighting): Quotation {
  return { line, source, reference, word: word.span, translation: span };
}

/** The translation that these sightings have most often, if the ruleset gives it too seldom. */
function candidateFrom(
  sightings: readonly Sighting[],
  occurrences: number,
  proposer: Proposer,
  neighbour?: Neighbour,
): Candidate[] {
  const [leader, ...rivals] = tallyOf(sightings.map(({ translation }) => translation)).ranked();
  const supporting = sightings.filter(({ translation }) => translation === leader?.[0]);
  const [first] = supporting;
  if (!first || supporting.length < proposer.minimum) return [];
  const proposal = proposalFor(first, proposer, neighbour);
  if (supporting.length < LEAST_SHARE[proposal.kind] * occurrences) return [];
  const isGiven = ({ pair, word, known, translation }: Sighting): boolean => {
    const pos = known?.entry.entry.pos ?? word.pos;
    return proposer.language.find(pair.output, pos, known?.sense ?? { translation }).length > 0;
  };
  const missed = new Map(supporting.filter((one) => !isGiven(one)).map((one) => [one.pair.reference, one]));
  const promise =
    missed.size - sightings.filter((one) => one.translation !== first.translation && isGiven(one)).length;
  if (missed.size < proposer.minimum + Number(proposal.kind === 'sense') || promise <= 0) return [];
  const shortest = [...missed.values()].sort((a, b) => a.pair.source.length - b.pair.source.length);
  const evidence = {
    occurrences,
    support: supporting.length,
    rivals: rivals.slice(0, MOST_RIVALS).map(([translation, count]) => ({ translation, count })),
    quotations: shortest.slice(0, MOST_QUOTED).map(quotationOf),
  };
  return [{ proposal, evidence, promise }];
}

/** What the corpus says should change in one word's entry. */
export function proposeFor(occurrences: readonly Occurrence[], proposer: Proposer): Candidate[] {
  if (occurrences.length < proposer.minimum) return [];
  const sightings = sight(occurrences, proposer.language, proposer.uses);
  const general = candidateFrom(sightings, occurrences.length, proposer);
  if (occurrences[0]?.word.entries.length === 0) return general;

  const nameOf = ({ particle, collocate }: Neighbour): string => `${particle} ${collocate}`;
  const counts = tallyOf(occurrences.flatMap(({ word }) => word.neighbours.map(nameOf)));
  const beside = sightings.flatMap((sighting) =>
    sighting.word.neighbours.map((neighbour) => ({ sighting, neighbour })),
  );
  const overall = tallyOf(sightings.map(({ translation }) => translation));
  const collocations = grouped(beside, ({ neighbour }) => [nameOf(neighbour)]).flatMap((group) => {
    const neighbour = group[0]?.neighbour;
    const found = group.map(({ sighting }) => sighting);
    return neighbour ? candidateFrom(found, counts.count(nameOf(neighbour)), proposer, neighbour) : [];
  });
  const elsewhere = ({ proposal, evidence }: Candidate): number =>
    (overall.count(proposal.translation) - evidence.support) / (occurrences.length - evidence.occurrences);
  const marked = collocations.filter(
    (one) => one.evidence.support / one.evidence.occurrences - elsewhere(one) >= CONTRAST,
  );
  // A translation that is seldom found away from its collocate should not become the word's first.
  const isConfined = (one: Candidate): boolean =>
    one.proposal.translation === general[0]?.proposal.translation && elsewhere(one) < LEAST_SHARE.order;
  if (marked.some(isConfined)) return marked;
  return [
    ...general,
    ...marked.filter(({ proposal }) => proposal.translation !== general[0]?.proposal.translation),
  ];
}
