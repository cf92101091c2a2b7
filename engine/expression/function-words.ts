import type { FunctionWord } from '../analysis/input-tree';
import type { Table } from '../ruleset/rule';
import { lossMessages } from '../trace/losses';
import { has, isLink, type Node } from '../transfer/nodes';
import type { Residue } from './build';
import { runTable } from './evaluate';
import type { Phrase } from './phrase';
import type { Run } from './run';

/** The function words that no pattern consumed, under the names that their voices gave them. */
function leftOn(node: Node, residue: Residue | undefined): FunctionWord[] {
  const left: FunctionWord[] = [];
  node.bunsetsu.functionWords.forEach((word, at) => {
    if (!residue || has(residue.consumed, at)) return;
    const renamed = residue.voices.find((voice) => voice.at === at)?.transformation.voice?.to;
    left.push(renamed ? { ...word, name: renamed } : word);
  });
  return left;
}

/** Punctuation, and a link that only the grammar shows, say nothing that could be lost. */
function carriesMeaning(word: FunctionWord): boolean {
  return word.slot !== 'punctuation' && !(isLink(word) && word.span.start === word.span.end);
}

/** Takes from the front of `words`, and from the head's words for a partner. False if the table does not apply. */
function applyTable(
  run: Run,
  table: Table,
  node: Node,
  phrases: readonly Phrase[],
  words: FunctionWord[],
  headWords: FunctionWord[],
): boolean {
  if (!table.words.every((names, at) => names.includes(words[at]?.name ?? ''))) return false;
  const partner = headWords.findIndex(({ name }) => name === table.partner);
  if (table.partner && partner < 0) return false;
  const phrase = phrases.find(({ phraseClass }) => table.classes?.includes(phraseClass?.name ?? ''));
  const row = (phrase || !table.classes) && runTable(run, table, phrase);
  if (!row) return false;
  const used = [
    ...words.splice(0, table.words.length),
    ...(table.partner ? headWords.splice(partner, 1) : []),
  ];
  if (run.steps) {
    run.record(
      'function-words',
      { ...table.reference, place: row.place },
      node.index,
      used.map(({ span }) => span),
    );
  }
  return true;
}

/** Sends what transfer left through the tables: dependents before their heads, and each in the order of the text. */
export function translateFunctionWords(
  run: Run,
  node: Node,
  residues: ReadonlyMap<Node, Residue>,
  headWords: FunctionWord[] = [],
): void {
  const residue = residues.get(node);
  const words = leftOn(node, residue);
  for (const dependent of node.dependents) translateFunctionWords(run, dependent, residues, words);
  for (let word = words[0]; word; word = words[0]) {
    const { name, span } = word;
    const tables = run.ruleset.tables.byFirstWord.get(name) ?? [];
    if (tables.some((table) => applyTable(run, table, node, residue?.phrases ?? [], words, headWords)))
      continue;
    words.shift();
    if (carriesMeaning(word)) run.lose('function-word', name, span, lossMessages.functionWord(name));
  }
}
