import { allBindings, type Cover, isCover } from '../../transfer/cover';
import { has, type Node } from '../../transfer/nodes';
import type { Inquiry } from '../inquiry';

function consumes(cover: Cover, node: Node, position: number): boolean {
  const { request, rest, bindings, head, rule } = cover;
  const name = node.bunsetsu.functionWords[position]?.name ?? '';
  if (head?.reading.node === node && rule?.head?.element.functionWords.flat().includes(name)) return true;
  if (
    allBindings(bindings).some(({ reading, consumed }) => reading?.node === node && has(consumed, position))
  )
    return true;
  const left = isCover(rest) ? rest.request.consumed : rest.consumed;
  const isNamed = rule?.top.functionWords.flat().includes(name) === true;
  return request.reading.node === node && isNamed && has(left & ~request.consumed, position);
}

/** The winning pattern that consumed a function word, if one did. */
export function consumerOf({ sites }: Inquiry, node: Node, position: number): Cover['rule'] {
  return sites.find(({ cover }) => consumes(cover, node, position))?.cover.rule;
}
