import type { Sense } from '../../lexicon/entry';
import { type Chunk, isNoun, isPredicate, linkOf } from '../chunks/chunk';
import { FORM } from '../morphology/forms';

/** Chunks that treebanks write as one bunsetsu. Dependencies are decided between units. */
export interface Unit {
  readonly chunks: readonly Chunk[];
  /** The chunk whose function words link the unit to its head. */
  readonly last: Chunk;
  /** The chunk that takes the modifiers of a noun: the end of the first compound. */
  readonly noun?: Chunk;
  /** The chunk that takes arguments and adverbials. */
  readonly predicate?: Chunk;
  /** The name of the last linking word or focus particle, or else the form that the unit ends in. */
  readonly link: string;
  /** Whether it modifies a noun, a predicate, or either. */
  readonly modifies: 'noun' | 'predicate' | 'either';
  /** The brackets that are open at its content word, and after its end. */
  readonly depth: number;
  readonly depthAfter: number;
  /** For the predicate of a segment: the unit that the style tree puts it under, and its symbol there. */
  style?: { readonly head: number; readonly symbol: string };
}

/** The chunk that carries the meaning: the noun, where the predicate is only a copula. */
export function mainChunk(unit: Unit): Chunk {
  return unit.predicate && unit.predicate.word.pos !== 'copula' ? unit.predicate : (unit.noun ?? unit.last);
}

export function senseOf(unit: Unit): Sense | undefined {
  return mainChunk(unit).word.entries[0]?.entry.senses[0];
}

const ADNOMINAL = new Set([
  'の',
  'のような',
  'や',
  'か並列',
  'と並列',
  'という',
  'determiner',
  'attributive',
]);
const EITHER = new Set(['と', 'noun', 'adverb', 'など', 'から', 'まで', 'conjunction']);

function linkName(chunk: Chunk): string {
  const word = chunk.functionWords.findLast(({ slot }) => slot !== 'punctuation');
  if (word && (word.slot === 'case' || word.slot === 'connective' || word.slot === 'focus')) return word.name;
  const link = linkOf(chunk);
  if (link) return link.name;
  const { pos } = chunk.word;
  if (!isPredicate(pos)) return isNoun(pos) ? 'noun' : pos;
  if (chunk.forms & FORM.noun) return 'noun';
  if (chunk.forms & FORM.adverbial) return 'adverbial';
  if (chunk.forms & FORM.continuative) return 'continuative';
  const stops = chunk.functionWords.some(({ name }) => name === '。' || name === '?' || name === '!');
  return chunk.forms & FORM.attributive && !stops ? 'attributive' : 'conclusive';
}

function count(chunks: readonly Chunk[], names: string): number {
  let found = 0;
  for (const { functionWords } of chunks)
    for (const { name, slot } of functionWords) if (slot === 'punctuation' && names.includes(name)) found++;
  return found;
}

export function unitsOf(chunks: readonly Chunk[]): Unit[] {
  const units: Unit[] = [];
  let first = 0;
  chunks.forEach((last, index) => {
    if (last.joinsNext) return;
    const own = chunks.slice(first, index + 1);
    first = index + 1;
    const link = linkName(last);
    const before = units.at(-1)?.depthAfter ?? 0;
    const depthAfter = Math.max(0, before + count(own, '「(') - count(own, '」)'));
    units.push({
      chunks: own,
      last,
      noun: own.find((chunk, at) => {
        const next = own[at + 1];
        return (isNoun(chunk.word.pos) || chunk.forms & FORM.noun) && !(next && isNoun(next.word.pos));
      }),
      predicate: own.find(({ word }) => isPredicate(word.pos)),
      link,
      modifies: ADNOMINAL.has(link) ? 'noun' : EITHER.has(link) ? 'either' : 'predicate',
      depth: Math.max(before, depthAfter),
      depthAfter,
    });
  });
  return units;
}
