import type { Entry } from '../../lexicon/entry';
import { undeclared } from '../../mistakes';
import type { Ruleset } from '../compile';

const NOWHERE = { file: '', line: 1, column: 1, endLine: 1, endColumn: 1 };

/** The categories and frames in an entry that the ruleset does not declare. */
export function checkEntry({ schema }: Ruleset, entry: Entry): { code: string; message: string }[] {
  const problems: { code: string; message: string }[] = [];
  const check = (
    what: 'category' | 'frame',
    text: string | undefined,
    known: ReadonlyMap<string, unknown>,
  ): void => {
    if (!text || known.has(text)) return;
    const { code, message } = undeclared({ text, place: NOWHERE }, what, known.keys()).problem;
    problems.push({ code, message: `${entry.headword}: ${message}` });
  };
  for (const { category, frame } of entry.senses) {
    check('category', category, schema.categories);
    check('frame', frame, schema.frames);
  }
  return problems;
}
