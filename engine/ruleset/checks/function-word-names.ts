import type { Forms } from '../../analysis/morphology/forms';
import type { VariantTrie } from '../../analysis/morphology/variants';

/** No run of function words is longer, and the search below tries every way of cutting one. */
const LONGEST = 10;
const MOST_RUNS = 1000;

/** Every run of function words that can be written as `text`, after a word that leaves the forms `before`. */
function* runsWrittenAs(trie: VariantTrie, text: string, before?: Forms): Generator<string[]> {
  if (text === '') yield [];
  for (let at = 1, node = trie.next.get(text.charAt(0)); node; node = node.next.get(text.charAt(at++))) {
    for (const { names, after, endings } of node.variants) {
      for (const ending of before === undefined || before & after ? endings : []) {
        if (!text.startsWith(ending.text, at)) continue;
        for (const rest of runsWrittenAs(trie, text.slice(at + ending.text.length), ending.forms))
          yield [...names, ...ending.holds, ...rest];
      }
    }
  }
}

/** The function words that are written as `text`: に and は for には, ない and た for なかった. */
export function namesWrittenAs(trie: VariantTrie, text: string): string[] | undefined {
  let best: { names: string[]; cost: number } | undefined;
  let tried = 0;
  for (const names of text.length > LONGEST ? [] : runsWrittenAs(trie, text)) {
    // には is also a rare spelling of ため.
    const cost = names.length + (names.join('') === text ? 0 : 1.5);
    if (!best || cost < best.cost) best = { names, cost };
    if (++tried > MOST_RUNS) break;
  }
  return best?.names;
}
