import { append, Tally, tallyOf } from '../../engine/suggestion/tally';

/** One use of an English word: what it became, and the words near it. */
export interface Instance {
  readonly outcome: string;
  readonly context: readonly string[];
}

export interface Trigger {
  readonly word: string;
  readonly outcome: string;
  /** The smoothed share of the uses near the word that had this outcome. */
  readonly confidence: number;
}

/** The outcome of a use that became no Japanese word. It makes a trigger less sure, by this much of a use. */
export const UNLINKED = '';
const UNLINKED_WEIGHT = 0.3;
/** In uses: how much the outcome's overall share weighs against those near a word. */
const PRIOR = 2.5;
const LEAST_CONFIDENCE = 0.27;
const LEAST_GAIN = 2;

/**
 * A decision list, after Yarowsky: the surest triggers first. One is kept if it mends enough uses that
 * no surer one decides; one for the usual outcome, if it overrules enough of those below it.
 */
export function triggersOf(instances: readonly Instance[], usual: string): Trigger[] {
  const linked = (some: readonly Instance[]): Tally =>
    tallyOf(some.map(({ outcome }) => outcome).filter((outcome) => outcome !== UNLINKED));
  const overall = linked(instances);
  const near = new Map<string, Instance[]>();
  for (const instance of instances) for (const word of instance.context) append(near, word, instance);
  const ranked = [...near]
    .flatMap(([word, own]) => {
      const outcomes = linked(own);
      const [outcome = '', count = 0] = outcomes.ranked()[0] ?? [];
      const size = outcomes.total + UNLINKED_WEIGHT * (own.length - outcomes.total);
      const confidence = (count + PRIOR * overall.share(outcome)) / (size + PRIOR);
      return count >= LEAST_GAIN && confidence >= LEAST_CONFIDENCE ? { word, outcome, confidence } : [];
    })
    .sort((a, b) => b.confidence - a.confidence);
  const deciding = new Map<Instance, Trigger>();
  const overruled = new Tally();
  const kept = ranked.filter((trigger) => {
    const own = near.get(trigger.word) ?? [];
    const open = own.filter((instance) => !deciding.has(instance));
    const gain = tallyOf(open.map(({ outcome }) => outcome));
    const isUsual = trigger.outcome === usual;
    if (!isUsual && gain.count(trigger.outcome) - gain.count(usual) < LEAST_GAIN) return false;
    for (const instance of isUsual ? [] : own)
      if (instance.outcome === usual) overruled.add(deciding.get(instance)?.word ?? '');
    for (const instance of open) deciding.set(instance, trigger);
    return true;
  });
  return kept.filter(({ word, outcome }) => outcome !== usual || overruled.count(word) >= LEAST_GAIN);
}
