import type { Alternative } from '../../explain/explanation';
import type { Choice } from '../../trace/trace';
import { rounded } from '../transfer/describe';
import { type ReverseEngine, translateBack } from '../translate-back';
import { messages } from './messages';

const MOST_ALTERNATIVES = 12;
/** So many equivalents of each word are tried, and so many in all. */
const MOST_PER_WORD = 6;
const MOST_TRIED = 40;

/** The translation that won, then those that another equivalent of one word leads to, the cheapest first. */
export function alternativesBackwards(
  engine: ReverseEngine,
  line: string,
  sentence: number,
  choices: readonly Choice[] = [],
): Alternative[] {
  const won = translateBack(engine, line, { trace: true, choices })[sentence];
  if (!won) return [];
  const { span, translation, losses, homonyms = [], trace } = won.sentence;
  // The sentence alone, at its own offsets.
  const text = ' '.repeat(span.start) + line.slice(span.start, span.end);
  const others = homonyms
    .filter((word) => !choices.some(({ start }) => start === word.span.start))
    .flatMap((word) => word.senses.slice(0, MOST_PER_WORD).map((sense, rank) => ({ word, sense, rank })))
    .filter(({ word, rank }) => rank !== word.chosen)
    .sort((a, b) => a.rank - b.rank)
    .slice(0, MOST_TRIED)
    .flatMap(({ word: { span: own }, sense: { entry, index, translation: equivalent } }): Alternative[] => {
      const [forced] = translateBack(engine, text, {
        choices: [...choices, { start: own.start, entry, sense: index }],
      });
      if (!forced || forced.sentence.losses.length > losses.length) return [];
      const because = {
        bunsetsu: trace?.input.bunsetsu.findIndex((each) => each.word.span === own) ?? 0,
        description: messages.otherSense(line.slice(own.start, own.end), equivalent),
        sense: { entry, index },
      };
      const margin = Math.max(0, rounded(forced.cost - won.cost));
      return [{ translation: forced.sentence.translation, margin, because }];
    });
  const ranked = [{ translation, margin: 0 }, ...others.sort((a, b) => a.margin - b.margin)];
  return ranked
    .filter((one, at) => ranked.findIndex((other) => other.translation === one.translation) === at)
    .slice(0, MOST_ALTERNATIVES);
}
