import type { Ruleset } from '../../ruleset/compile';
import { parseFile } from '../../syntax/parse-file';
import { is, quoted, tokensOf } from '../rule-text';
import type { RewriteForm } from './form';
import { formText } from './print-form';

/** The symbol that a target ends in, which is the head of a Japanese phrase. */
function likelyLabel({ rewriting }: Ruleset, { target }: RewriteForm): string {
  const [first, second] = tokensOf(target.at(-1) ?? '');
  const isNamed = first?.kind === 'name' && first.text !== '_' && !is(second, '|');
  return isNamed ? first.text : ([...rewriting.symbols.names()][0] ?? 'noun');
}

/** Each operation takes its own kind of result, so a newly chosen one keeps the old result only if it can read it. */
export function withFittingResult(ruleset: Ruleset, before: RewriteForm, wanted: RewriteForm): RewriteForm {
  if (before.operation === wanted.operation) return wanted;
  const candidates = [wanted.result, '', quoted('…'), likelyLabel(ruleset, wanted)];
  const forms = candidates.map((result) => ({ ...wanted, result }));
  return forms.find((form) => parseFile('', formText(form)).problems.length === 0) ?? wanted;
}
