import { destinationOf } from '../dictionary/guessing/guess';
import type { Segment } from '../formats/segment';
import type { Change } from '../suites/report';
import type { Engine } from '../translate';
import { alignCorpus } from './aligned-corpus';
import type { Measurement, Testbed } from './measure';
import { mapPaced, type Pace } from './pace';
import { claimId, entryFor, type Proposal } from './proposal';
import { type Candidate, type Evidence, occurrencesByWord, proposeFor } from './propose';
import { tallyOf } from './tally';
import { TargetLanguage } from './target-language';

export interface Suggestion extends Measurement {
  readonly id: string;
  readonly proposal: Proposal;
  readonly evidence: Evidence;
}

export interface Mining {
  /** The code of the language that the dictionary's translations are in. */
  readonly language: string;
  /** The ruleset's own layer in the lexicon. */
  readonly layer: number;
  readonly minimum: number;
}

/** The changes that a corpus calls for, the most promising first. */
export async function findCandidates(
  engine: Engine,
  segments: readonly Segment[],
  { language: code, layer, minimum }: Mining,
  pace: Pace,
): Promise<Candidate[]> {
  const { ruleset, lexicon } = engine;
  const language = new TargetLanguage(code, ruleset.schema, lexicon);
  const pairs = await alignCorpus(engine, language, segments, pace);

  const uses = tallyOf(pairs.flatMap(({ targetWords }) => targetWords.map(({ stem }) => stem)));
  const proposer = { uses, language, minimum, destination: destinationOf(engine, layer) };
  const found = await mapPaced(occurrencesByWord(pairs), 'proposing', pace, (word) =>
    proposeFor(word, proposer),
  );
  const ranked = found.flat().sort((a, b) => b.promise - a.promise);
  // Two spellings can lead to one entry, and so to one claim.
  const seen = new Set<string>();
  return ranked.filter(({ proposal }) => !seen.has(claimId(proposal)) && seen.add(claimId(proposal)));
}

/** Whether the reference has some new text beside the same word, or the same character, as the output does. */
function fitsContext({ diff, reference = '' }: Change): boolean {
  const parts = diff.filter(({ kind }) => kind !== 'removed');
  return parts.some(({ kind, text }, at) => {
    const left = parts[at - 1] ? /(?:\S+\s+|\S)$/.exec(parts[at - 1]?.text ?? '')?.[0] : '\n';
    const right = /^(?:\s+\S+|\S)/.exec(parts[at + 1]?.text ?? '')?.[0];
    const phrases = [left && left + text, right && text + right];
    return kind === 'added' && phrases.some((phrase) => phrase && `\n${reference}`.includes(phrase));
  });
}

/** A free translation's word raises chrF wherever it is put, so a new sense must also stand in the right place. */
function isPromising({ kind }: Proposal, sample: readonly Change[]): boolean {
  return kind === 'sense' ? sample.some(fitsContext) : sample.length > 0;
}

function gainOf({ corpus: { before, after } }: Measurement): number {
  return (after?.chrf ?? 0) - (before?.chrf ?? 0);
}

/** At least twice as many sentences of the corpus get better as get worse, and its chrF rises. */
function isWorthwhile(measurement: Measurement): boolean {
  return measurement.corpus.better >= 2 * measurement.corpus.worse && gainOf(measurement) > 0;
}

function byMerit(a: Measurement, b: Measurement): number {
  const net = ({ corpus, tests }: Measurement): number =>
    corpus.better + tests.better - 2 * (corpus.worse + tests.worse);
  return net(b) - net(a) || gainOf(b) - gainOf(a);
}

/**
 * Measures each candidate alone, in order, leaving out any that is in force already. With a `limit`,
 * it keeps only the worthwhile ones, and stops when it has so many.
 */
export async function measureCandidates(
  testbed: Testbed,
  candidates: readonly Omit<Candidate, 'promise'>[],
  { layer, limit }: { layer: number; limit?: number },
  pace: Pace,
): Promise<Suggestion[]> {
  const suggestions: Suggestion[] = [];
  for (const [index, { proposal, evidence }] of candidates.entries()) {
    if (suggestions.length === limit) break;
    const done = Math.max(index / candidates.length, limit ? suggestions.length / limit : 0);
    const progress = { phase: 'measuring', done } as const;
    if (!pace.mayGoOn()) await pace.pause(progress);
    const entry = entryFor(proposal, testbed.engine.lexicon);
    const quoted = evidence.quotations.map(({ line }) => line);
    if (!entry || (limit && !isPromising(proposal, testbed.sample(entry, layer, quoted)))) continue;
    const measurement = await testbed.measure([entry], layer, pace, progress);
    if (!limit || isWorthwhile(measurement))
      suggestions.push({ id: claimId(proposal), proposal, evidence, ...measurement });
  }
  return suggestions.sort(byMerit);
}
