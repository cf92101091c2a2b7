import type { Ruleset } from '../../ruleset/compile';
import { OPERATIONS } from '../../syntax/keywords';
import { parseFile } from '../../syntax/parse-file';
import { placeIn, type SourceLine, tokenise } from '../../syntax/tokens';
import type { Declaration } from '../../syntax/tree';
import { messages } from '../messages';
import { is, type LogicalLine, lastLine, linesOf, tokensOf } from '../rule-text';
import { endOf, type TextEdit } from '../text-edit';
import type { Form } from './form';
import {
  flattened,
  formText,
  indented,
  LINE_KINDS,
  type LineKind,
  printForm,
  renameVariables,
  VALUE_COLUMN,
} from './print-form';
import { formOf, linesOfDeclaration } from './read-form';
import { commonItems, retype } from './retype';
import { withFittingResult } from './rewrite-result';

function kindOf({ tokens: [keyword] }: LogicalLine, at: number): string | undefined {
  if (at === 0) return 'heading';
  if (is(keyword, ...OPERATIONS)) return 'operation';
  return is(keyword, 'when', 'else') ? 'row' : keyword?.text;
}

function lineEnd(line: SourceLine): TextEdit['place'] {
  return endOf(placeIn(line, 0, line.text.length));
}

/** A comment at the end of a removed line stays. */
function removal(line: SourceLine, above: SourceLine, kind: LineKind): TextEdit {
  const end =
    kind === 'example' ? line.text.indexOf('  # ') : (tokenise(line).at(-1)?.place.endColumn ?? 0) - 1;
  const comment = end < 0 ? '' : line.text.slice(end).trim();
  const place = { ...lineEnd(above), endLine: line.number, endColumn: line.text.length + 1 };
  return { place, text: comment && `\n  ${comment}` };
}

/** A variable that has a new name in the same bunsetsu takes its uses along. */
function withUsesRenamed(before: Form, after: Form): Form {
  if (before.kind !== 'rule' || after.kind !== 'rule') return after;
  const [old = [], fresh = []] = [before, after].map((form) =>
    flattened(form).map(({ variable }) => variable),
  );
  const renamed = old.flatMap((name, at) => {
    const other = old.length === fresh.length && fresh[at];
    return name && other && !fresh.includes(name) && !old.includes(other) ? [[name, other] as const] : [];
  });
  return renameVariables(after, new Map(renamed));
}

/** A form never spoils its declaration, since a spoiled one could no longer be shown as a form. */
function assertReadable(form: Form): void {
  const { example = [], ...printed } = printForm(form);
  const lines = Object.values(printed).flatMap((all) => all ?? []);
  const hasComment = (line: string): boolean =>
    tokensOf(line).at(-1)?.place.endColumn !== line.trimEnd().length + 1;
  if (lines.some(hasComment) || [...lines, ...example].some((line) => /[\r\n]/.test(line)))
    throw new Error(messages.commentInField);
  const [problem] = parseFile('', formText(form)).problems;
  if (problem) throw new Error(problem.message);
}

/** The least edits that turn a declaration into `wanted`. Throws if that would not parse. */
export function formEdits(ruleset: Ruleset, declaration: Declaration, wanted: Form): TextEdit[] {
  const before = formOf(ruleset, declaration);
  const file = ruleset.files.get(declaration.place.file);
  if (!before || !file || before.kind !== wanted.kind) throw new Error(messages.staleForm);
  const after =
    before.kind === 'rewrite' && wanted.kind === 'rewrite'
      ? withFittingResult(ruleset, before, wanted)
      : withUsesRenamed(before, wanted);
  assertReadable(after);
  const source = linesOf(file);
  const lines = linesOfDeclaration(ruleset, declaration);
  const [keyword, value] = lines.find(({ tokens }) => is(tokens[0], 'match'))?.tokens ?? [];
  const column = keyword && value ? value.place.column - keyword.place.column : VALUE_COLUMN;
  const [oldPrint, newPrint] = [printForm(before), printForm(after)];
  const edits: TextEdit[] = [];
  let above: SourceLine | undefined;
  for (const kind of LINE_KINDS) {
    const own = lines.filter((line, at) => kindOf(line, at) === kind);
    // "cost 0" and "stage grammar" are lines of the text that the form does not print.
    const old = own.map((_, at) => oldPrint[kind]?.[at] ?? '');
    const fresh = newPrint[kind] ?? [];
    if (fresh.length === 0 && !oldPrint[kind]?.length) continue;
    if (own[0]) above = source[own[0].lines[0].number - 2];
    let [i, j] = [0, 0];
    for (const [nextI, nextJ] of [...commonItems(old, fresh), [old.length, fresh.length] as const]) {
      for (; i < nextI || j < nextJ; i++, j++) {
        const line = i < nextI ? own[i] : undefined;
        const text = j < nextJ ? fresh[j] : undefined;
        if (line) above = lastLine(line.lines);
        if (line && text) edits.push(...retype(line, text, (number) => source[number - 1]?.text ?? ''));
        else if (line)
          edits.push(...line.lines.map((each) => removal(each, source[each.number - 2] ?? each, kind)));
        else if (text && above)
          edits.push({ place: lineEnd(above), text: `\n${indented(kind, text, column)}` });
      }
      const kept = own[nextI];
      if (kept) above = lastLine(kept.lines);
      [i, j] = [nextI + 1, nextJ + 1];
    }
  }
  return edits;
}
