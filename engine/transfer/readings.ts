import type { ContentWord } from '../analysis/input-tree';
import { type Entry, HEAD, type PartOfSpeech, type Sense } from '../lexicon/entry';
import type { LayeredEntry } from '../lexicon/lexicon';
import { remembered } from '../remember';
import { ancestry, type Categories } from '../ruleset/categories';
import { fold } from '../text/fold';
import { intern } from '../text/intern';
import type { Choice } from '../trace/trace';
import { COSTS } from './costs';
import type { Node } from './nodes';

/** A bunsetsu taken in one sense of one entry. */
export interface Reading {
  readonly node: Node;
  /** None for a word that is echoed: an unknown one, a number, Latin text or a symbol. */
  readonly entry?: LayeredEntry;
  readonly senseIndex: number;
  readonly sense: Sense;
  readonly pos: PartOfSpeech;
  /** The spellings by which a pattern may name it. */
  readonly lemmas: readonly string[];
  /** Its category and those above it, nearest first. */
  readonly categories: readonly string[];
  readonly cost: number;
}

const MOST_READINGS = 8;
const KANJI = /\p{Script=Han}/u;

/** The folded headword and spellings of an entry: all, and those but the headword only if they have kanji. */
const spellingsOf = remembered(({ headword, spellings = [] }: Entry) => {
  const folded = (others: readonly string[]): string[] =>
    [...new Set([headword, ...others].map(fold))].map(intern);
  return { all: folded(spellings), withKanji: folded(spellings.filter((spelling) => KANJI.test(spelling))) };
});

/** A kana spelling is shared by many words, so it names only the word that the text most likely means by it. */
function lemmasOf(word: ContentWord, entry: Entry, isLikeliest: boolean): readonly string[] {
  const { all, withKanji } = spellingsOf(entry);
  if (!isLikeliest) return withKanji;
  const lemmas = KANJI.test(word.surface) ? withKanji : all;
  return lemmas.includes(word.lemma) ? lemmas : [...lemmas, fold(word.lemma)];
}

/** By particle, the words and categories that a sense wants beside it, folded. */
const collocatesOf = remembered(({ collocates = {} }: Sense) =>
  Object.entries(collocates).map(([particle, names]) => ({ particle, wanted: new Set(names.map(fold)) })),
);

const ANIMATE: ReadonlySet<string> = new Set(['animate']);

function isOneOf(node: Node, wanted: ReadonlySet<string>, categories: Categories): boolean {
  const { lemma, surface, entries, category } = node.bunsetsu.word;
  const likeliest = entries[0]?.entry;
  const isWanted = (name: string): boolean => wanted.has(name);
  return (
    isWanted(lemma) ||
    isWanted(surface) ||
    likeliest?.spellings?.some(isWanted) === true ||
    ancestry(categories, likeliest?.senses.find((sense) => !sense.collocates)?.category ?? category).some(
      isWanted,
    )
  );
}

/**
 * A dependent whose particle is dropped, and the noun that a clause modifies, may stand for a particle
 * that the clause lacks. An animate one stands only for が: 彼は送った has no human object.
 */
function hasCollocate(node: Node, sense: Sense, categories: Categories): boolean {
  const isAdnominal = node.bunsetsu.word.pos !== 'noun' && node.head?.bunsetsu.word.pos === 'noun';
  return collocatesOf(sense).some(({ particle, wanted }) => {
    if (particle === HEAD) return node.head !== undefined && isOneOf(node.head, wanted, categories);
    const marked = node.dependents.filter(({ functionWords }) => functionWords.has(particle));
    const unmarked = node.dependents.filter(({ links }) => links === 0);
    if (isAdnominal && node.head) unmarked.push(node.head);
    const stands = (partner: Node): boolean => particle === 'が' || !isOneOf(partner, ANIMATE, categories);
    const partners = marked.length > 0 ? marked : unmarked.filter(stands);
    return partners.some((partner) => isOneOf(partner, wanted, categories));
  });
}

function echo(node: Node, categories: Categories): Reading {
  const { lemma, surface, pos, category } = node.bunsetsu.word;
  return {
    node,
    entry: undefined,
    senseIndex: 0,
    sense: { translation: lemma, category },
    pos,
    lemmas: lemma === surface ? [lemma] : [lemma, surface],
    categories: ancestry(categories, category),
    cost: 0,
  };
}

export function readingsOf(node: Node, categories: Categories, choices: readonly Choice[]): Reading[] {
  const { word } = node.bunsetsu;
  const choice = choices.find(({ start }) => start === word.span.start);
  const readings: Reading[] = [];
  const reserve: Reading[] = [];
  for (const [entryRank, entry] of word.entries.entries()) {
    const lemmas = lemmasOf(word, entry.entry, entryRank === 0);
    let rank = entryRank;
    for (const [senseIndex, sense] of entry.entry.senses.entries()) {
      const isChosen = choice?.entry === entry.key && choice.sense === senseIndex;
      const fits = !sense.collocates || hasCollocate(node, sense, categories);
      const cost = sense.collocates ? (fits ? COSTS.collocation + entryRank : 0) : COSTS.laterSense * rank++;
      // A verb in する that has no entry borrows its noun's.
      const pos = word.pos === 'verb' ? word.pos : entry.entry.pos;
      const reading = {
        node,
        entry,
        senseIndex,
        sense,
        pos,
        lemmas,
        categories: ancestry(categories, sense.category),
        cost,
      };
      if (isChosen) return [{ ...reading, cost: 0 }];
      (fits ? readings : reserve).push(reading);
    }
  }
  if (readings.length === 0) return [reserve[0] ?? echo(node, categories)];
  return readings.sort((a, b) => a.cost - b.cost).slice(0, MOST_READINGS);
}

/** A verb that has only its noun's entry. */
export function isBorrowed({ entry, pos }: Reading): boolean {
  return entry !== undefined && entry.entry.pos !== pos;
}

/** A feature of the sense, or one of the facts that a pattern tests in the same way. */
export function featureOf({ sense, entry, node }: Reading, name: string): string | undefined {
  if (node.bunsetsu.shared?.some(({ by }) => by === name)) return 'yes';
  if (name === 'frame') return sense.frame;
  if (name === 'conjugation') return entry?.entry.conjugation;
  return sense.features && Object.hasOwn(sense.features, name) ? sense.features[name] : undefined;
}
