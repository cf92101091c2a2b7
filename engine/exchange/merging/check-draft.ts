import type { Destination } from '../../dictionary/guessing/guess';
import { isJapanese, isKana } from '../../dictionary/guessing/word-shape';
import type { Sense } from '../../lexicon/entry';
import { LIMITS } from '../../limits';
import { sentences, shared } from '../../locale/phrasing';
import { fold } from '../../text/fold';
import { nearest } from '../../text/nearest';
import { compact, type Draft, type Reading } from '../draft';
import { wordMessages } from '../messages';
import { normalise } from './normalise';

/** Gives a name as the ruleset spells it. One that it lacks is reported once. */
function nameChecker(
  field: 'category' | 'frame',
  known: ReadonlySet<string>,
  reading: Reading,
): (name: string | undefined, draft: Draft) => string | undefined {
  const reported = new Set<string>();
  return (name, { line, tentative }) => {
    if (name === undefined || known.has(name)) return name;
    if (known.has(fold(name).toLowerCase())) return fold(name).toLowerCase();
    if (tentative) return undefined;
    if (reported.size < reported.add(name).size) {
      const suggestion = name.length < 100 ? nearest(name, known) : undefined;
      const advice = suggestion ? shared.didYouMean(suggestion) : wordMessages.declareIt;
      reading.warn(line, sentences(wordMessages.undeclared(field, name), advice));
    }
    return name;
  };
}

function errorIn({ headword, whole }: Draft): string | undefined {
  if (!headword.trim() || headword.length > LIMITS.sentenceCharacters)
    return wordMessages.headwordLength(LIMITS.sentenceCharacters);
  return !whole && /\p{Cc}/u.test(headword) ? wordMessages.controlCharacter(headword) : undefined;
}

function warningFor({ headword, reading, senses, whole }: Draft): string | undefined {
  if (isJapanese(headword))
    return reading && !isKana(reading.replaceAll(' ', '')) ? wordMessages.readingNotKana(reading) : undefined;
  return !whole && /[ぁ-ヶ]/.test(senses[0]?.translation ?? '')
    ? wordMessages.wrongWayRound(headword)
    : undefined;
}

/** Gives a draft as the ruleset would spell it, or nothing for one with an error. Problems go to the reading. */
export function draftChecker(
  reading: Reading,
  destination: Destination,
): (draft: Draft) => Draft | undefined {
  const { categories, frames } = destination.schema;
  const categoryNamed = nameChecker('category', new Set(categories.keys()), reading);
  const frameNamed = nameChecker('frame', new Set(frames.keys()), reading);
  return (given) => {
    const draft = normalise(given, destination);
    const error = errorIn(draft);
    if (error) {
      reading.refuse(draft.line, error);
      return undefined;
    }
    const warning = warningFor(draft);
    if (warning) reading.warn(draft.line, warning);
    const senses = draft.senses.map((sense): Partial<Sense> => {
      const [category, frame] = [categoryNamed(sense.category, draft), frameNamed(sense.frame, draft)];
      return category === sense.category && frame === sense.frame
        ? sense
        : compact({ ...sense, category, frame });
    });
    return senses.every((sense, at) => sense === draft.senses[at]) ? draft : { ...draft, senses };
  };
}
