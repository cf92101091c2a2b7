import type { InputTree } from '../input-tree';

export interface TreebankBunsetsu {
  readonly text: string;
  /** Counted from 0 over the whole line; -1 for the root. */
  readonly head: number;
}

export interface TreebankLine {
  readonly text: string;
  readonly bunsetsu: readonly TreebankBunsetsu[];
}

function addTree(line: string, { bunsetsu, span }: InputTree, units: { text: string; head: number }[]): void {
  /** For each bunsetsu, the unit that holds its content word and the one that holds its end. */
  const places: { word: number; end: number }[] = [];
  let start = span.start;
  const close = (end: number): void => {
    if (end > start) units.push({ text: line.slice(start, end), head: units.length + 1 });
    start = end;
  };
  for (const { span: own, word: content, breaks = [], joinsNext } of bunsetsu) {
    for (const offset of breaks) if (offset < content.span.end) close(offset);
    const word = units.length;
    for (const offset of breaks) if (offset >= content.span.end) close(offset);
    if (!joinsNext) close(own.end);
    places.push({ word, end: units.length - 1 });
  }
  bunsetsu.forEach(({ head, joinsNext, functionWords }, index) => {
    const unit = units[places[index]?.end ?? -1];
    if (!unit || joinsNext) return;
    unit.head = places[head]?.word ?? -1;
    // In 犬|および|猫 the noun and the conjunction both depend on the second noun.
    const own = units[places[index]?.word ?? -1];
    if (own && head >= 0 && functionWords.some(({ name }) => name.endsWith('並列'))) own.head = unit.head;
  });
}

/**
 * The trees of a line in the units of bunsetsu treebanks: compounds and copulas are joined, and some
 * function words stand apart. Each sentence keeps its own root.
 */
export function toTreebank(line: string, trees: readonly InputTree[]): TreebankLine {
  const bunsetsu: { text: string; head: number }[] = [];
  for (const tree of trees) addTree(line, tree, bunsetsu);
  return { text: line, bunsetsu: trees.length === 0 && line ? [{ text: line, head: -1 }] : bunsetsu };
}
