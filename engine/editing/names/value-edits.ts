import type { Ruleset } from '../../ruleset/compile';
import { cellsOf, placeIn } from '../../syntax/tokens';
import type { WordsDeclaration } from '../../syntax/tree';
import type { Place } from '../../text/span';
import { blockAt, linesOf } from '../rule-text';
import type { TextEdit } from '../text-edit';
import { declarationsOf } from './references';
import { holdersIn } from './value-mentions';

/** The cells that hold a value: under a field's name, or as the words of the word class of that name. */
function cellsWith(
  ruleset: Ruleset,
  { place, wordClass, columns }: WordsDeclaration,
  value: string,
): Place[] {
  const fields = holdersIn(ruleset.schema).get(value);
  const holds = [wordClass, ...columns].map(({ text }) => fields?.has(text));
  const file = holds.includes(true) && ruleset.files.get(place.file);
  const rows = (file && blockAt(linesOf(file), place.line)?.slice(1)) || [];
  return rows.flatMap((row) =>
    cellsOf(row).flatMap(({ text, start, end }, at) =>
      holds[at] && text === value ? placeIn(row, start, end) : [],
    ),
  );
}

/**
 * Renames a value at its `mentions`, and in the tables of words. A form that is named after the value
 * keeps its name, by which entries and tables give irregular forms, and gets a `when` for the new one.
 */
export function valueEdits(
  ruleset: Ruleset,
  mentions: readonly Place[],
  from: string,
  to: string,
): TextEdit[] {
  const declarations = declarationsOf(ruleset);
  const forms = declarations.flatMap((it) =>
    it.kind === 'word' ? it.forms.map(({ name }) => name.place) : [],
  );
  const cells = declarations.flatMap((it) => (it.kind === 'words' ? cellsWith(ruleset, it, from) : []));
  return [...mentions, ...cells].map((place) => ({
    place,
    text: forms.includes(place) ? `${from} when ${to}` : to,
  }));
}
