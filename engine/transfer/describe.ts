import type { Element } from '../ruleset/rule';
import type { Candidate, CostPart, TransferNode } from '../trace/trace';
import { COSTS } from './costs';
import { allBindings, type Cover, isCover, requestFor, transformationsAt } from './cover';
import { reasons } from './messages';
import { costOfLeftWord, has } from './nodes';
import type { Reading } from './readings';
import type { Search } from './search';

/** Turns the cover that won into the transfer tree of the trace, with its costs in parts and its runners-up. */

const MOST_RUNNERS_UP = 12;

function wordOf({ node }: Reading): string {
  return node.bunsetsu.word.surface || node.bunsetsu.word.lemma;
}

function distancePart(element: Element, word: string | undefined, amount: number): CostPart {
  return {
    criterion: 'distance',
    amount,
    reason: reasons.distance(word, element.variable),
  };
}

/** What a bunsetsu costs where it is not handed on as a phrase: its sense, and the function words left on it. */
function wordParts(reading: Reading, consumed: number): CostPart[] {
  const { node, sense, cost } = reading;
  const left = node.bunsetsu.functionWords.flatMap(({ name }, at): CostPart[] =>
    has(consumed, at)
      ? []
      : [
          {
            criterion: 'function-word',
            amount: costOfLeftWord(node, at),
            reason: reasons.leftWord(name),
          },
        ],
  );
  return [
    {
      criterion: 'sense',
      amount: cost,
      reason: reasons[cost < 0 ? 'collocation' : 'laterSense'](wordOf(reading), sense.translation),
    },
    ...left,
  ];
}

function costsOf(cover: Cover): CostPart[] {
  const { rule, request, rest, head } = cover;
  const parts: CostPart[] = [];
  if (rule) {
    const [amount, reason] = head ? [COSTS.addition, reasons.addition] : [COSTS.base, reasons.base];
    parts.push({ criterion: 'pattern', amount, reason });
    parts.push({ criterion: 'rule', amount: rule.declaration.cost, reason: reasons.costLine });
    parts.push(distancePart(rule.top, wordOf(request.reading), cover.distance));
  } else parts.push({ criterion: 'gloss', amount: COSTS.gloss, reason: reasons.gloss });
  if (head && rule?.head) parts.push(distancePart(rule.head.element, wordOf(head.reading), head.distance));
  for (const { reference, cost } of transformationsAt(cover)) {
    parts.push({ criterion: 'transformation', amount: cost, reason: reference.name });
  }
  for (const { element, reading, distance, consumed, cover: phrase } of allBindings(cover.bindings)) {
    parts.push(distancePart(element, reading && wordOf(reading), distance));
    if (reading && !phrase) parts.push(...wordParts(reading, consumed));
  }
  if (!isCover(rest)) {
    parts.push(...wordParts(request.reading, rest.consumed));
    for (const { request: loose } of rest.unplaced) {
      parts.push({
        criterion: 'gloss',
        amount: COSTS.unplaced,
        reason: reasons.unplaced(wordOf(loose.reading)),
      });
    }
  }
  return parts.filter(({ amount }) => amount !== 0);
}

export function toCandidate(cover: Cover): Candidate {
  const { entry, senseIndex, sense } = cover.request.reading;
  return {
    rule: cover.rule?.reference,
    sense: entry && {
      entry: entry.key,
      index: senseIndex,
      translation: sense.translation,
      category: sense.category,
    },
    costs: costsOf(cover),
    total: cover.total,
  };
}

/** The other rules and senses that match where `cover` stands, the cheapest first. */
export function rivalsOf(search: Search, cover: Cover, headClass: string | undefined): Cover[] {
  const { request, head } = cover;
  const { node } = request.reading;
  if (search.exhausted) return [];
  const all = head
    ? search
        .attachments(node, head.reading)
        .filter(({ rule }) => rule?.head?.classes.includes(headClass ?? ''))
    : node.readings.flatMap((reading) => {
        const other = requestFor(reading, request.consumed, request.taken, request.filler, request.classes);
        return search.basesOf(reading).flatMap((rule) => search.apply(rule, other) ?? []);
      });
  return all
    .filter((other) => other.rule !== cover.rule || other.request.reading !== request.reading)
    .filter((other) => other.total >= cover.total)
    .sort((a, b) => a.total - b.total);
}

export function describe(search: Search, cover: Cover, variable?: string, headClass?: string): TransferNode {
  const { rule, rest, request } = cover;
  const bindings = allBindings(cover.bindings);
  const children = [
    ...bindings.flatMap(({ cover: phrase, element }) =>
      phrase ? [describe(search, phrase, element.variable)] : [],
    ),
    ...(isCover(rest)
      ? [describe(search, rest, rule?.top.variable)]
      : [...rest.additions, ...rest.unplaced].map((below) => describe(search, below, undefined, rule?.made))),
  ];
  const bunsetsu = request.reading.node.index;
  return {
    ...toCandidate(cover),
    bunsetsu,
    variable,
    matched: [...bindings.flatMap(({ reading }) => reading?.node.index ?? []), bunsetsu].sort(
      (a, b) => a - b,
    ),
    transformations: transformationsAt(cover).map(({ reference }) => reference),
    runnersUp: rivalsOf(search, cover, headClass).slice(0, MOST_RUNNERS_UP).map(toCandidate),
    children: children.sort((a, b) => a.bunsetsu - b.bunsetsu),
  };
}
