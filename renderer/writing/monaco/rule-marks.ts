import type { TextEdit } from '../../../engine/editing/text-edit';
import type { ExampleResult } from '../../../engine/examples';
import type { DeclarationExamples } from '../../../engine/node/editing/editing-service';
import { fileOf } from '../../editor/monaco/models';
import { monaco } from '../../editor/monaco/monaco';
import { editor } from '../../editor/monaco/rule-editor';
import { firedRules } from '../../preview/trace-reading';
import { service } from '../../service/client';
import { latestOnly } from '../../service/latest-only';
import { flushEdits } from '../../state/edits';
import { usePainted } from '../../state/preview';
import { useWorkspace } from '../../state/workspace';
import { t } from '../messages';

/** Writes beside each rule whether it fired on the sentence, and whether its examples pass. */

type Model = monaco.editor.ITextModel;
type Mark = monaco.editor.IModelDeltaDecoration;

/** Only the examples in sight are run, once typing and scrolling pause, so that the preview comes first. */
const QUIET_MILLISECONDS = 250;
const MARGIN_LINES = 10;
const SHORT_MARK = 30;

const marks = editor.createDecorationsCollection();
const run = latestOnly();
let known: { model: Model; version: number; declarations: readonly DeclarationExamples[] } | undefined;
let timer: number | undefined;

function resultsFor(model: Model): readonly DeclarationExamples[] | undefined {
  return known?.model === model && known.version === model.getVersionId() ? known.declarations : undefined;
}

function mark(model: Model, line: number, tone: string, text: string): Mark {
  const column = model.getLineMaxColumn(line);
  const after = {
    // A short mark goes to the next line whole.
    content: `\u2003${text.length > SHORT_MARK ? text : text.replaceAll(' ', '\u00a0')}`,
    inlineClassName: `rule-mark is-${tone}`,
    inlineClassNameAffectsLetterSpacing: true,
    cursorStops: monaco.editor.InjectedTextCursorStops.None,
  };
  return { range: new monaco.Range(line, column, line, column), options: { after, showIfCollapsed: true } };
}

function exampleMark(model: Model, { place, passed, fired, actual }: ExampleResult): Mark {
  if (passed) return mark(model, place.line, 'passed', '✓');
  return mark(model, place.line, 'failed', fired ? t('gives', { actual }) : t('didNotFire'));
}

/** While the results are out of date, the old marks stay and move with their lines. */
function draw(): void {
  const model = editor.getModel();
  const declarations = model && resultsFor(model);
  if (!model || !declarations) return;
  const fired = firedRules(usePainted.getState().translation).filter(
    ({ rule }) => rule.place.file === fileOf(model),
  );
  const all = declarations.flatMap(({ line, results }) => {
    const counts = { passed: results.filter(({ passed }) => passed).length, total: results.length };
    const tone = counts.passed === counts.total ? 'passed' : 'failed';
    return [
      ...(fired.some(({ rule }) => rule.place.line === line) ? [mark(model, line, 'fired', t('fired'))] : []),
      ...(counts.total > 0 ? [mark(model, line, tone, t(tone, counts))] : []),
      ...results.map((result) => exampleMark(model, result)),
    ];
  });
  marks.set(all);
}

async function runExamples(): Promise<void> {
  await flushEdits();
  const model = editor.getModel();
  const ranges = editor.getVisibleRanges();
  if (!model) return;
  const version = model.getVersionId();
  const first = Math.max(1, (ranges[0]?.startLineNumber ?? 1) - MARGIN_LINES);
  const last = (ranges.at(-1)?.endLineNumber ?? 1) + MARGIN_LINES;
  known = { model, version, declarations: await service.examplesBetween(fileOf(model), first, last) };
  draw();
}

function schedule(): void {
  clearTimeout(timer);
  timer = window.setTimeout(() => run(runExamples).catch(() => marks.clear()), QUIET_MILLISECONDS);
}

/** The examples on these lines whose rule fires with another translation, and the edit that would expect it. */
export function failingExamples(
  model: Model,
  first: number,
  last: number,
): { actual: string; edit: TextEdit }[] {
  return (resultsFor(model) ?? [])
    .flatMap(({ results }) => results)
    .filter(({ place, fired, passed }) => fired && !passed && first <= place.line && place.line <= last)
    .map(({ place, expected, actual }) => {
      const arrow = /[=＝][>＞]/.exec(model.getLineContent(place.line))?.index ?? 0;
      const end = model.getLineContent(place.line).indexOf(expected, arrow + 2) + expected.length;
      return {
        actual,
        edit: { place: { ...place, column: arrow + 3, endColumn: end + 1 }, text: ` ${actual}` },
      };
    });
}

editor.onDidChangeModel(schedule);
editor.onDidChangeModelContent(schedule);
editor.onDidLayoutChange(schedule);
editor.onDidScrollChange(({ scrollTopChanged }) => scrollTopChanged && schedule());
useWorkspace.subscribe(schedule);
usePainted.subscribe(({ translation }, before) => translation !== before.translation && draw());
