import { childOf, childrenOf, type Element, tidyText } from '../../formats/xml/element';
import { readRecords } from '../../formats/xml/records';
import type { Reading, Source } from '../draft';
import { wordMessages } from '../messages';
import { Sides } from '../sides';
import { textOf } from '../text';
import { addWord, type Form, type Meaning } from './word';

/** The priorities for which EDICT gives its mark of a common word. */
const COMMON = /^(?:news1|ichi1|spec[12]|gai1)$/;

function textsOf(parent: Element, ...names: string[]): string[] {
  return childrenOf(parent, ...names).map(tidyText);
}

function formOf(form: Element): Form {
  const tags = textsOf(form, 'ke_inf', 're_inf', 'ke_pri', 're_pri').map((tag) =>
    COMMON.test(tag) ? 'P' : tag,
  );
  const only = textsOf(form, 're_restr');
  const isRestricted = only.length > 0 || childOf(form, 're_nokanji');
  return { text: tidyText(childOf(form, 'keb', 'reb')), tags, only: isRestricted ? only : undefined };
}

function meaningsOf(entry: Element, sides: Sides): Meaning[] {
  let grammar: string[] = [];
  return childrenOf(entry, 'sense').map((sense) => {
    if (childOf(sense, 'pos')) grammar = textsOf(sense, 'pos');
    const glosses = childrenOf(sense, 'gloss').filter(({ attributes }) =>
      sides.is(attributes['xml:lang'] ?? 'eng', 'target'),
    );
    // An explanation or a literal rendering stands in only where there is no translation.
    const plain = glosses.filter(({ attributes }) => !/^(?:expl|lit)$/.test(attributes.g_type ?? ''));
    return {
      grammar,
      usage: textsOf(sense, 'misc'),
      glosses: (plain.length > 0 ? plain : glosses).map(tidyText),
      only: textsOf(sense, 'stagk', 'stagr'),
    };
  });
}

export async function readJmdict(source: Source, reading: Reading): Promise<void> {
  const sides = new Sides(reading);
  const visit = (entry: Element): void => {
    const formsOf = (name: string): Form[] =>
      childrenOf(entry, name)
        .map(formOf)
        .filter(({ text }) => text);
    const [spellings, readings] = [formsOf('k_ele'), formsOf('r_ele')];
    if (readings.length === 0) reading.refuse(entry.line, wordMessages.noReb);
    else addWord({ line: entry.line, spellings, readings, meanings: meaningsOf(entry, sides) }, reading);
  };
  const format = { format: 'JMdict', roots: ['JMdict'], records: ['entry'], keepEntityNames: true, visit };
  await readRecords(textOf(source, reading), format);
  sides.settle('ja');
}
