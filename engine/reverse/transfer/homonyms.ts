import type { Homonym, SenseChoice } from '../../trace/trace';
import type { Token } from '../words/scanner';
import { tableOf } from '../words/supplies';
import type { Draft } from './derivation';
import { senseChoiceOf } from './describe';
import type { Offer } from './word-choice';

function draftsIn(draft: Draft): Draft[] {
  return [draft, ...draft.dependents.flatMap(draftsIn)];
}

/** The words that were translated by one of several equivalents. Senses that are spelt alike count as one. */
export function homonymsBackwards(
  tokens: readonly Token[],
  offered: readonly (Offer | undefined)[],
  cover: Draft,
): Homonym[] {
  const drafts = draftsIn(cover);
  return tokens.flatMap(({ span }, at) => {
    const { bound, equivalents: all = [] } = offered[at] ?? {};
    const used = drafts.find(({ token, word }) => token === at && all.includes(word))?.word;
    if (!bound || !used?.entry || span.start === span.end) return [];
    const bySpelling = new Map<string, SenseChoice>();
    for (const word of all) {
      const sense = senseChoiceOf(word);
      if (sense && (word === used || !bySpelling.has(word.spelling))) bySpelling.set(word.spelling, sense);
    }
    const chosen = [...bySpelling.keys()].indexOf(used.spelling);
    const preference = { table: tableOf(bound.shelf), word: bound.word.text };
    return bySpelling.size < 2 ? [] : { span, senses: [...bySpelling.values()], chosen, preference };
  });
}
