import { listed } from '../locale/phrasing';
import type { Rule } from '../ruleset/rule';
import { allBindings, isCover } from '../transfer/cover';
import { has, type Node } from '../transfer/nodes';
import { defeat, force } from './defeat';
import type { Ranked } from './explanation';
import type { Case, Inquiry } from './inquiry';
import { hasKeyword, matchesAt, mismatchAt } from './mismatch';
import { describeTests, furthest, textOf, withArticle } from './wording';

/** A long sentence is searched again for this many places at most. */
export const MOST_FORCED = 8;

/** Why the cover that won has no room for an addition, whatever it costs. */
function obstacleToAddition({ sites }: Inquiry, { head }: Rule, node: Node): string {
  const host = sites.find((site) => site.node === node.head && !isCover(site.cover.rest))?.cover;
  if (!head || !node.head || !host || isCover(host.rest)) return '';
  const { rule } = host;
  const name = textOf(node.head);
  if (!rule) return `No rule matches ${name}, so there is no phrase to attach to.`;
  if (!head.classes.includes(rule.made ?? '')) {
    const made = rule.made ? withArticle(rule.made) : 'no phrase';
    return `It attaches to ${withArticle(listed(head.classes))}, and ${rule.reference.name} makes ${made} of ${name}.`;
  }
  const others = host.rest.additions.filter(({ request }) => request.reading.node !== node);
  const fillers = [
    { name: rule.reference.name, fills: rule.fills },
    ...others.map((other) => ({ name: other.rule?.reference.name, fills: other.rule?.head?.fills ?? [] })),
  ];
  for (const field of head.fills) {
    const filler = fillers.find(({ fills }) => fills.includes(field));
    if (filler) return `The ${field} of ${name} holds one phrase, and ${filler.name} has filled it.`;
  }
  return '';
}

/** Where the rule could have been used, what its parent would ask of it is no obstacle. */
function obstacleToBase({ sites }: Inquiry, rule: Rule, node: Node, isUsable: boolean): string {
  const own = sites.filter((site) => site.node === node && !site.cover.head);
  const site = own.at(-1);
  if (!site) {
    const taker = sites.find(
      (other) =>
        other.node === node ||
        allBindings(other.cover.bindings).some(({ reading }) => reading?.node === node),
    );
    return `${taker?.cover.rule?.reference.name} takes the word ${textOf(node)} itself, and asks for no phrase.`;
  }
  const { classes, consumed, filler } = site.cover.request;
  const asker = site.parent?.rule?.reference.name;
  if (own.every(({ cover }) => cover.request.classes?.includes(rule.made ?? '') === false)) {
    return `It builds ${withArticle(rule.made ?? 'word')}, and ${asker} needs ${withArticle(listed(classes ?? []))} there.`;
  }
  if (isUsable) return '';
  const taken = node.bunsetsu.functionWords.find(
    ({ name }, at) => has(consumed, at) && rule.top.functionWords.flat().includes(name),
  );
  if (taken) return `${asker} has already taken its ${taken.name}.`;
  return filler
    ? `${asker} needs a clause with a missing argument that ${textOf(filler.node)} can fill.`
    : '';
}

function lossAt(sentence: Case, won: Inquiry, rule: Rule, node: Node): Ranked {
  const forcing = { bunsetsu: node.index, rule };
  const forced = force(sentence, forcing);
  const obstacle = rule.head
    ? obstacleToAddition(won, rule, node)
    : obstacleToBase(won, rule, node, forced !== undefined);
  if (forced) {
    const { margin, ...finding } = defeat(sentence, won, forced, forcing, textOf(node), obstacle);
    return { ...finding, progress: -margin };
  }
  const message = `It matches ${textOf(node)}, but cannot be used there. ${obstacle || 'It fits with no rule for the rest of the sentence.'}`;
  return { standing: 'lost', message, bunsetsu: node.index, progress: Number.NEGATIVE_INFINITY };
}

function absentKeyword({ keyword, top }: Rule): Ranked {
  const word =
    top.conditions.find((tests) => tests.every(({ kind }) => kind === 'lemma')) ?? top.conditions[0] ?? [];
  const wanted = keyword ? `the function word ${listed(keyword)}` : describeTests(word);
  return {
    standing: 'unmatched',
    message: `The rule needs ${wanted}, and the sentence has none.`,
    place: top.place,
    progress: -1,
  };
}

export function explainPattern(sentence: Case, won: Inquiry, rule: Rule): Ranked[] {
  const { search, nodes, sites } = won;
  let forced = 0;
  const findings = nodes.flatMap((node): Ranked[] => {
    const bunsetsu = node.index;
    if (sites.some((site) => site.node === node && site.cover.rule === rule)) {
      return [{ standing: 'fired', message: `It fired on ${textOf(node)}.`, bunsetsu, progress: 0 }];
    }
    const readings = node.readings.filter((reading) => hasKeyword(rule, reading));
    if (readings.some((reading) => matchesAt(search, rule, reading))) {
      return forced++ < MOST_FORCED ? [lossAt(sentence, won, rule, node)] : [];
    }
    const nearest = furthest(
      readings.map((reading) => mismatchAt(search, rule, reading)),
      ({ met }) => met,
    );
    if (!nearest || (nearest.met === 0 && rule.top.conditions.length > 1 && !rule.keyword)) return [];
    const { message, place, entry, met } = nearest;
    return [{ standing: 'unmatched', message, bunsetsu, place, entry, progress: met }];
  });
  return findings.length > 0 ? findings : [absentKeyword(rule)];
}
