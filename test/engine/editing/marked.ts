import { applyEdits } from '../../../engine/editing/text-edit';
import { Lexicon } from '../../../engine/lexicon/lexicon';
import { compile } from '../small-grammar';

export const OWN = 'own.rules';

/** Own rules over the small grammar, with the cursor where `‸` stands. */
export function marked(rules: string) {
  const before = rules.slice(0, Math.max(0, rules.indexOf('‸'))).split('\n');
  const text = rules.replace('‸', '');
  const ruleset = compile(text);
  const at = { file: OWN, line: before.length, column: before.at(-1).length + 1 };
  const edited = (edits, file = OWN) =>
    applyEdits(
      ruleset.files.get(file).text,
      edits.filter(({ place }) => place.file === file),
    );
  return {
    ruleset,
    at,
    text,
    edited,
    own: ruleset.files.get(OWN),
    editable: { ruleset, lexicon: new Lexicon(), tokenize: () => [], ownLayer: 1 },
  };
}
