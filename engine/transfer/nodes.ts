import type { Bunsetsu, FunctionWord, InputTree } from '../analysis/input-tree';
import { LIMITS } from '../limits';
import { COSTS } from './costs';
import type { Reading } from './readings';

/**
 * A bunsetsu as the search sees it. A set of its function words is a bit mask over their positions,
 * so patterns reach only the first `MASKED` of them; the tables see them all.
 */
export interface Node {
  readonly index: number;
  readonly bunsetsu: Bunsetsu;
  readonly functionWords: ReadonlySet<string>;
  /** The function words that tie it to its head, or mark it as the root. */
  readonly links: number;
  head?: Node;
  /** In the order of the text. */
  readonly dependents: Node[];
  /** Too deep to follow, and so hung on the root, where no rule may take it. */
  detached: boolean;
  /** The cheapest first; never empty. */
  readings: readonly Reading[];
}

const MASKED = 30;
/** What `consume` gives when a word is missing. */
export const MISSING = -1;

export function isLink({ slot, span }: FunctionWord): boolean {
  return slot === 'case' || slot === 'connective' || (slot === 'final' && span.start === span.end);
}

export function has(mask: number, position: number): boolean {
  return position < MASKED && (mask & (1 << position)) !== 0;
}

export function overlap(some: readonly string[], others: readonly string[]): boolean {
  for (const one of some) if (others.includes(one)) return true;
  return false;
}

/** Adds to `consumed` the first free function word that has one of the names. */
export function consumeOne(node: Node, consumed: number, names: readonly string[]): number {
  const words = node.bunsetsu.functionWords;
  for (let at = 0; at < words.length && at < MASKED; at++) {
    if (!has(consumed, at) && names.includes(words[at]?.name ?? '')) return consumed | (1 << at);
  }
  return MISSING;
}

export function consume(node: Node, consumed: number, groups: readonly (readonly string[])[]): number {
  let mask = consumed;
  for (const names of groups) if (mask !== MISSING) mask = consumeOne(node, mask, names);
  return mask;
}

export function costOfLeftWord(node: Node, position: number): number {
  return has(node.links, position) ? COSTS.leftLink : COSTS.leftWord;
}

export function costOfLeftWords(node: Node, consumed: number): number {
  let cost = 0;
  for (let at = 0; at < node.bunsetsu.functionWords.length; at++) {
    if (!has(consumed, at)) cost += costOfLeftWord(node, at);
  }
  return cost;
}

function toNode(bunsetsu: Bunsetsu, index: number): Node {
  const words = bunsetsu.functionWords;
  return {
    index,
    bunsetsu,
    functionWords: new Set(words.map(({ name }) => name)),
    links: words.slice(0, MASKED).reduce((mask, word, at) => (isLink(word) ? mask | (1 << at) : mask), 0),
    head: undefined,
    dependents: [],
    detached: false,
    readings: [],
  };
}

/** The nodes of a sentence, without their readings, and the root among them. */
export function toNodes(tree: InputTree): { nodes: Node[]; root: Node } {
  const nodes = tree.bunsetsu.map(toNode);
  const root = nodes.find(({ bunsetsu }) => bunsetsu.head < 0);
  if (!root) throw new Error('An input tree has no root.');
  for (const node of nodes) nodes[node.bunsetsu.head]?.dependents.push(node);
  const queue: [Node, number][] = [[root, 0]];
  const detached: Node[] = [];
  for (const [node, depth] of queue) {
    const isTooDeep = depth + 1 >= LIMITS.nesting;
    for (const dependent of isTooDeep ? node.dependents.splice(0) : node.dependents) {
      dependent.head = isTooDeep ? root : node;
      dependent.detached = isTooDeep;
      if (isTooDeep) detached.push(dependent);
      queue.push([dependent, isTooDeep ? 1 : depth + 1]);
    }
  }
  if (detached.length > 0) root.dependents.push(...detached);
  root.dependents.sort((a, b) => a.index - b.index);
  return { nodes, root };
}
