import { type Phrase, phrasesIn } from '../expression/phrase';
import type { Run } from '../expression/run';
import { lossMessages } from '../trace/losses';
import type { Node } from '../transfer/nodes';
import type { Written } from './linearise';

/** Reports each bunsetsu that has a word in the expression tree and none in the translation. */
export function reportUnwritten(
  run: Run,
  root: Phrase,
  written: readonly Written[],
  nodes: readonly Node[],
): void {
  const heard = new Set(written.map(({ word }) => word.bunsetsu));
  for (const { phraseClass, fields } of phrasesIn(root)) {
    for (const [name, value] of fields) {
      const item = Array.isArray(value) ? value[0] : value;
      if (typeof item !== 'object' || item.kind !== 'word' || item.text === '' || heard.has(item.bunsetsu))
        continue;
      const word = nodes[item.bunsetsu]?.bunsetsu.word;
      const message = lossMessages.unwritten(item.text, name, phraseClass?.name ?? '');
      if (word) run.lose('not-written', word.lemma, word.span, message);
    }
  }
}
