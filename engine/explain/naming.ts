import { widerKind } from '../ruleset/word-kinds';
import type { Node } from '../transfer/nodes';

/** How an answer names the parts of a sentence. */

export function unpunctuated(text: string): string {
  return text.trim().replace(/[。、，．,.!?！？]+$/, '');
}

/** A word that conjugates goes by its dictionary form, and any other as it is written. */
export function wordOf({ bunsetsu: { word } }: Node): string {
  return widerKind(word.pos) === 'predicate' ? word.lemma : word.surface || word.lemma;
}

export function textOf(node: Node): string {
  return unpunctuated(node.bunsetsu.text) || wordOf(node);
}
