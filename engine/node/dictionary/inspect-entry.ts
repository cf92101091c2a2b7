import { analyse } from '../../analysis/analyse';
import { citedTranslations, flawsOf } from '../../dictionary/flaws';
import { destinationOf } from '../../dictionary/guessing/guess';
import { type Guessable, withGuesses } from '../../dictionary/guessing/guess-entry';
import { sourceForms } from '../../dictionary/source-forms';
import { targetForms } from '../../dictionary/target-forms';
import { type Entry, entryKey } from '../../lexicon/entry';
import { Lexicon } from '../../lexicon/lexicon';
import { fold } from '../../text/fold';
import type { Workspace } from '../service/workspace';
import type { Inspection } from './dictionary-service';
import { rowsOf } from './entry-rows';

const LONGEST_PHRASE = 200;

/** A kana spelling of a word is as much a duplicate as a kanji one. */
function keysAlike(lexicon: Lexicon, entry: Entry): Set<string> {
  const spelt = [entry.headword, ...(entry.spellings ?? [])].flatMap((spelling) =>
    lexicon.lookup(fold(spelling)),
  );
  const read = lexicon
    .lookup(fold(entry.reading ?? ''))
    .filter((other) => other.entry.pos === entry.pos && !other.entry.reading);
  return new Set([...spelt, ...read].map(({ key }) => key));
}

const NO_WORDS = new Lexicon();

/** Only a phrase with a particle counts: the analyser alone would split many a plain compound. */
function partsOf({ engine }: Workspace, { headword }: Entry): string[] {
  const [tree] = analyse({ ...engine, lexicon: NO_WORDS }, headword.slice(0, LONGEST_PHRASE));
  const chunks = tree?.bunsetsu ?? [];
  const isPhrase = chunks
    .slice(0, -1)
    .some(({ functionWords }) =>
      functionWords.some(({ slot, span }) => slot === 'case' && span.end > span.start),
    );
  return isPhrase ? chunks.map(({ word }) => word.lemma) : [];
}

/** `editing` is the key of the stored entry, which is no duplicate of itself. */
export function inspect(
  workspace: Workspace,
  typed: Entry,
  guessing: readonly Guessable[],
  editing?: string,
): Inspection {
  const {
    lexicon,
    ruleset: { schema },
  } = workspace.engine;
  const entry = withGuesses(
    typed,
    guessing,
    destinationOf(workspace.engine, workspace.stored.layers.length - 1),
  );
  const alike = keysAlike(lexicon, entry);
  alike.delete(editing ?? '');
  return {
    entry,
    key: entryKey(entry),
    sourceForms: sourceForms(schema.conjugations, entry),
    targetForms: entry.senses.map((sense) => targetForms(schema, entry.pos, sense)),
    flaws: [...flawsOf(schema, entry), ...citedTranslations(schema, entry)],
    alike: rowsOf(workspace, alike),
    parts: partsOf(workspace, entry),
  };
}
