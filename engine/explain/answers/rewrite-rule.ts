import { type Readable, readingOf } from '../../rewriting/item';
import { END, type Match, Matcher } from '../../rewriting/match';
import type { Element, RewriteRule, Test } from '../../rewriting/rule';
import type { Symbols } from '../../rewriting/symbols';
import type { RewriteStep, RewritingTrace } from '../../trace/rewriting-trace';
import { type Ranked, unmatched } from '../explanation';
import { messages } from '../messages/rewriting';
import { describeItems, stringsOf } from '../rewritten-strings';

/** Why a rewrite rule fired, or did not. */

/** The search for a reason tries every place after every step, so it has a limit of its own. */
const MOST_COMPARISONS = 2_000_000;
class GaveUp extends Error {}

function writtenTest(test: Test): string {
  const not = test.negated ? '!' : '';
  if (test.kind === 'feature') return `${not}${test.name}=${test.value}`;
  if (test.kind === 'agrees') return `${not}${test.name}=${test.variable}`;
  return not + (test.kind === 'word' ? `"${test.name}"` : test.name);
}

/** In the notation of a rule. */
function writtenElement(element: Element | undefined): string {
  const groups = element?.conditions.map((group) => group.map(writtenTest).join('|')) ?? [];
  return groups.length > 1 ? `<${groups.join(' ')}>` : (groups[0] ?? '_');
}

/** How the next step, which another rule made, shut out a match at a position of the string with its edges. */
function whyItLost({ length }: Match, position: number, seen: string, step: RewriteStep): string | undefined {
  const { matched, target, operation } = step;
  const winner = step.rule.name;
  if (matched.start + 1 > position) return undefined;
  if (matched.start + 1 === position) {
    const theirs = matched.end - matched.start;
    return theirs > length ? messages.shorter(seen, winner, theirs, length) : messages.later(seen, winner);
  }
  if (operation === 'skip') return position <= target.start ? messages.skipped(seen, winner) : undefined;
  const overlaps = target.start + 1 < position + length && position <= target.end;
  return overlaps ? messages.overlapped(seen, winner) : undefined;
}

/** For a rule that matched the items before `offset`, and stuck at an element or had nothing to change. */
function nearMiss(rule: RewriteRule, items: readonly Readable[], { stuckAt, stuckOffset }: Matcher): Ranked {
  const seen = describeItems(items.slice(0, stuckOffset));
  const element = rule.elements[stuckAt];
  if (!element) return unmatched(messages.idle(seen), stuckAt);
  const next = items[stuckOffset];
  const found = next && readingOf(next) !== END ? describeItems([next]) : undefined;
  return unmatched(messages.nearest(seen, writtenElement(element), found), stuckAt);
}

function whyIdle(symbols: Symbols, rule: RewriteRule, traces: readonly RewritingTrace[]): Ranked {
  let string: Readable[] = [];
  let position = 0;
  let comparisons = 0;
  const matcher = new Matcher(
    symbols,
    (offset) => string[position + offset],
    () => {
      if (++comparisons > MOST_COMPARISONS) throw new GaveUp();
    },
  );
  let nearest = unmatched(messages.nothing(writtenElement(rule.elements.find(({ least }) => least > 0))), 0);
  try {
    for (const [current, step] of traces.flatMap((trace) => [...stringsOf(trace)])) {
      string = current;
      for (position = 0; position < string.length; position += 1) {
        const match = matcher.longest(rule);
        if (match) {
          const seen = describeItems(string.slice(position, position + match.length));
          const message = step && whyItLost(match, position, seen, step);
          if (message) return { standing: 'lost', message, place: step.rule.place, progress: 0 };
          nearest = {
            standing: 'lost',
            message: messages.forestalled(seen),
            progress: Number.POSITIVE_INFINITY,
          };
        } else if (matcher.stuckOffset > 0 && matcher.stuckAt >= nearest.progress)
          nearest = nearMiss(rule, string.slice(position, position + matcher.stuckOffset + 1), matcher);
      }
    }
  } catch (thrown) {
    if (!(thrown instanceof GaveUp)) throw thrown;
  }
  return nearest;
}

/** `traces` are all those of a line. */
export function explainRewriteRule(
  symbols: Symbols,
  rule: RewriteRule,
  traces: readonly RewritingTrace[],
): Ranked {
  const { stage, reference } = rule;
  const own = traces.filter((trace) => trace.stage === stage);
  if (own.length === 0) {
    const isAnalysed = stage === 'style' && !traces.some((trace) => trace.stage === 'grammar');
    return unmatched(isAnalysed ? messages.oneSegment : messages.stageIdle(stage), 0);
  }
  const places = own.flatMap((trace) =>
    [...stringsOf(trace)].flatMap(([string, step]) =>
      step?.rule.name === reference.name
        ? describeItems(string.slice(step.matched.start + 1, step.matched.end + 1))
        : [],
    ),
  );
  if (places.length === 0) return whyIdle(symbols, rule, own);
  return { standing: 'fired', message: messages.fired(places), progress: 0 };
}
