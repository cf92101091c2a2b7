import type { PartOfSpeech } from '../../lexicon/entry';
import type { Span } from '../../text/span';
import { boundariesOf } from '../corrections';
import type { Bunsetsu, InputTree, Slot } from '../input-tree';
import type { TreebankLine } from './treebank';

/** Trees in the CoNLL-U format of Universal Dependencies. A function word depends on its content word. */

interface Row {
  readonly span: Span;
  readonly lemma: string;
  readonly upos: string;
  readonly xpos: string;
  /** A bunsetsu. The root's content word has -1. */
  readonly head: number;
  readonly relation: string;
  /** The bunsetsu that it is the content word of. */
  readonly heads?: number;
  readonly endings?: readonly string[];
}

const PARTS: Partial<Record<PartOfSpeech, string>> = {
  name: 'PROPN',
  pronoun: 'PRON',
  number: 'NUM',
  verb: 'VERB',
  adjective: 'ADJ',
  adverb: 'ADV',
  copula: 'AUX',
  determiner: 'DET',
  conjunction: 'CCONJ',
  interjection: 'INTJ',
  symbol: 'SYM',
};
const SLOT_TAGS: Record<Slot, readonly [upos: string, relation: string]> = {
  prefix: ['NOUN', 'compound'],
  suffix: ['NOUN', 'compound'],
  focus: ['ADP', 'case'],
  case: ['ADP', 'case'],
  auxiliary: ['AUX', 'aux'],
  connective: ['SCONJ', 'mark'],
  final: ['PART', 'mark'],
  punctuation: ['PUNCT', 'punct'],
};
const LINKS = new Map(
  Object.entries({
    nsubj: 'が',
    obj: 'を',
    nmod: 'の のような や と並列 か並列',
    compound: '複合',
    acl: '連体 という',
    ccomp: 'と引用 か疑問 かどうか',
    advmod: '副詞',
  }).flatMap(([relation, names]) => names.split(' ').map((name) => [name, relation] as const)),
);
const UNLINKED: Partial<Record<PartOfSpeech, string>> = {
  adverb: 'advmod',
  determiner: 'det',
  conjunction: 'cc',
  interjection: 'discourse',
  symbol: 'dep',
};

function relationOf({ word, functionWords, head }: Bunsetsu): string {
  if (head < 0) return 'root';
  const link = functionWords.findLast(({ slot }) => slot === 'case' || slot === 'connective');
  if (!link) return UNLINKED[word.pos] ?? (functionWords.some(({ name }) => name === 'は') ? 'nsubj' : 'obl');
  if (link.name === '複合' && word.pos === 'number') return 'nummod';
  return LINKS.get(link.name) ?? (link.slot === 'case' ? 'obl' : 'advcl');
}

/** The stretches of a bunsetsu between the edges of its words, without white space. */
function stretchesOf(line: string, { span, word, functionWords }: Bunsetsu): Span[] {
  const edges = [span, word.span, ...functionWords.map((one) => one.span)]
    .flatMap(({ start, end }) => [start, end])
    .filter((at) => at >= span.start && at <= span.end && (at <= word.span.start || at >= word.span.end));
  const cuts = [...new Set(edges)].sort((a, b) => a - b);
  return cuts.slice(1).flatMap((end, index) => {
    const text = line.slice(cuts[index], end);
    const start = end - text.trimStart().length;
    return text.trim() === '' ? [] : { start, end: start + text.trim().length };
  });
}

function rowsOf(line: string, { bunsetsu }: InputTree): Row[] {
  // A copula, or a word without text, gives its place in the tree to the word before it.
  const yields = (index: number): boolean => {
    const word = bunsetsu[index]?.word;
    const isWeak = word?.pos === 'copula' || word?.span.start === word?.span.end;
    return isWeak && index > 0 && bunsetsu[index - 1]?.head === index;
  };
  const standIn = (index: number): number => (yields(index) ? standIn(index - 1) : index);
  return bunsetsu.flatMap((own, index) => {
    const { word, functionWords } = own;
    let top = index;
    while (yields(top + 1)) top++;
    const linked = bunsetsu[top] ?? own;
    const stretches = stretchesOf(line, own);
    const content = stretches.find(({ start }) => start >= word.span.start && start < word.span.end);
    return stretches.map((span): Row => {
      const words = functionWords.filter(({ span: at }) => at.start < span.end && at.end > span.start);
      if (span !== (content ?? (yields(index) ? undefined : stretches[0]))) {
        const slot = words.at(-1)?.slot ?? 'auxiliary';
        const [upos, relation] = SLOT_TAGS[slot];
        return {
          span,
          lemma: words.map(({ name }) => name).join('+'),
          upos,
          xpos: slot,
          head: standIn(index),
          relation,
        };
      }
      const own = { span, lemma: word.lemma, upos: PARTS[word.pos] ?? 'NOUN', xpos: word.pos };
      if (yields(index)) return { ...own, head: standIn(index), relation: 'cop' };
      const endings = functionWords.filter((one) => one.span.start === one.span.end || words.includes(one));
      const head = standIn(linked.head);
      return {
        ...own,
        head,
        relation: relationOf(linked),
        heads: index,
        endings: endings.map(({ name }) => name),
      };
    });
  });
}

function field(text: string): string {
  return text.trim().replace(/\s+/g, ' ') || '_';
}

function written(id: string, line: string, rows: readonly Row[], starts: ReadonlySet<number>): string[] {
  const [first, last] = [rows[0], rows.at(-1)];
  if (!first || !last) return [];
  const ids = new Map(rows.map(({ heads }, index) => [heads, index + 1]));
  const tokens = rows.map(({ span, lemma, upos, xpos, head, relation, endings = [] }, index) => {
    const from = rows[index - 1]?.span.end ?? 0;
    const opens = index === 0 || [...starts].some((start) => start >= from && start <= span.start);
    const misc = [
      `BunsetuBILabel=${opens ? 'B' : 'I'}`,
      ...(endings.length > 0 ? [`Endings=${endings.join(',')}`] : []),
      ...(/\s/.test(line.charAt(span.end)) ? [] : ['SpaceAfter=No']),
    ];
    const form = field(line.slice(span.start, span.end));
    return [
      index + 1,
      form,
      field(lemma),
      upos,
      xpos,
      '_',
      ids.get(head) ?? 0,
      relation,
      '_',
      misc.join('|'),
    ].join('\t');
  });
  return [
    `# sent_id = ${id}`,
    `# text = ${field(line.slice(first.span.start, last.span.end))}`,
    ...tokens,
    '',
  ];
}

/** A block of lines for each sentence, named `id-1`, `id-2` and so on. */
export function toConllu(id: string, line: string, trees: readonly InputTree[]): string[] {
  return trees.flatMap((tree, index) =>
    written(`${id}-${index + 1}`, line, rowsOf(line, tree), boundariesOf(tree)),
  );
}

/** For a line that has only units and heads: one token for each unit. */
export function unitsToConllu(id: string, { bunsetsu }: TreebankLine): string[] {
  const line = bunsetsu.map(({ text }) => text).join('');
  const sentences: Row[][] = [];
  const rootOf = (index: number): number =>
    (bunsetsu[index]?.head ?? -1) < 0 ? index : rootOf(bunsetsu[index]?.head ?? -1);
  let end = 0;
  bunsetsu.forEach(({ text, head }, heads) => {
    end += text.length;
    const span = { start: end - text.trimStart().length, end: end - text.length + text.trimEnd().length };
    const row = { span, lemma: '', upos: 'X', xpos: '_', head, heads, relation: head < 0 ? 'root' : 'dep' };
    if (text.trim() !== '') sentences[rootOf(heads)] = [...(sentences[rootOf(heads)] ?? []), row];
  });
  return sentences
    .filter(Boolean)
    .flatMap((rows, index) =>
      written(`${id}-${index + 1}`, line, rows, new Set(rows.map(({ span }) => span.start))),
    );
}
