import type { Rule } from '../../ruleset/rule';
import { allBindings, isCover } from '../../transfer/cover';
import { has, type Node } from '../../transfer/nodes';
import type { Inquiry } from '../inquiry';
import { obstacles } from '../messages/patterns';
import { textOf } from '../naming';

/** Why the cover that won has no room for a rule that matches, whatever it costs. */

export function obstacleToAddition({ sites }: Inquiry, { head }: Rule, node: Node): string | undefined {
  const host = sites.find((site) => site.node === node.head && !isCover(site.cover.rest))?.cover;
  if (!head || !node.head || !host || isCover(host.rest)) return undefined;
  const { rule } = host;
  const text = textOf(node.head);
  if (!rule) return obstacles.glossedHead(text);
  if (!head.classes.includes(rule.made ?? ''))
    return obstacles.otherHeadClass(head.classes, rule.reference.name, rule.made, text);
  const others = host.rest.additions.flatMap((other) =>
    other.request.reading.node === node ? [] : (other.rule ?? []),
  );
  for (const field of head.fills) {
    const filler = rule.fills.includes(field)
      ? rule
      : others.find((other) => other.head?.fills.includes(field));
    if (filler) return obstacles.filled(field, text, filler.reference.name);
  }
  return undefined;
}

/** Where the rule could have been used, what its parent would ask of it is no obstacle. */
export function obstacleToBase(
  { sites }: Inquiry,
  rule: Rule,
  node: Node,
  isUsable: boolean,
): string | undefined {
  const own = sites.filter((site) => site.node === node && !site.cover.head);
  const site = own.at(-1);
  if (!site) {
    const taker = sites.find(
      (other) =>
        other.node === node ||
        allBindings(other.cover.bindings).some(({ reading }) => reading?.node === node),
    )?.cover.rule;
    return taker && obstacles.wordTaken(taker.reference.name, textOf(node));
  }
  const asker = site.parent?.rule?.reference.name;
  if (!asker) return undefined;
  const { classes = [], consumed, filler } = site.cover.request;
  if (own.every(({ cover }) => cover.request.classes?.includes(rule.made ?? '') === false))
    return obstacles.otherClass(rule.made, asker, classes);
  if (isUsable) return undefined;
  const taken = node.bunsetsu.functionWords.find(
    ({ name }, at) => has(consumed, at) && rule.top.functionWords.flat().includes(name),
  );
  if (taken) return obstacles.functionWordTaken(asker, taken.name);
  return filler && obstacles.needsGap(asker, textOf(filler.node));
}
