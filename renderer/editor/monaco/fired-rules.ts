import { firedRules } from '../../preview/trace-reading';
import { areCounterparts, pointAt, type Referent, usePointed } from '../../state/pointing';
import { usePainted } from '../../state/preview';
import { t } from '../messages';
import { monaco } from './monaco';
import { editor, shownFile } from './rule-editor';

/** Marks the declarations that fired, and makes them counterparts of what they translated. */

interface FiredBlock {
  readonly range: monaco.Range;
  readonly referent: Referent;
}

const marks = editor.createDecorationsCollection();
const lights = editor.createDecorationsCollection();
let blocks: readonly FiredBlock[] = [];
let hovered: FiredBlock | undefined;

/** From the declaration's heading to its last indented line. */
function declarationAt(model: monaco.editor.ITextModel, line: number): monaco.Range {
  const isIndented = (number: number): boolean => /^\s+\S/.test(model.getLineContent(number));
  let first = Math.min(line, model.getLineCount());
  let last = first;
  while (first > 1 && isIndented(first)) first--;
  while (last < model.getLineCount() && isIndented(last + 1)) last++;
  return new monaco.Range(first, 1, last, 1);
}

function light(): void {
  const pointed = usePointed.getState();
  const lit = hovered ? [] : blocks.filter(({ referent }) => areCounterparts(pointed, referent));
  lights.set(lit.map(({ range }) => ({ range, options: { isWholeLine: true, className: 'lit-rule' } })));
}

function mark(): void {
  const model = editor.getModel();
  if (!model) return;
  blocks = firedRules(usePainted.getState().translation)
    .filter(({ rule }) => rule.place.file === shownFile())
    .map(({ rule, referent }) => ({ range: declarationAt(model, rule.place.line), referent }));
  const options = {
    linesDecorationsClassName: 'fired-rule',
    linesDecorationsTooltip: t('fired'),
    isWholeLine: true,
  };
  marks.set(blocks.map(({ range }) => ({ range, options })));
  light();
}

function hover(line = 0): void {
  const block = blocks.find(({ range }) => range.startLineNumber <= line && line <= range.endLineNumber);
  if (block === hovered) return;
  hovered = block;
  pointAt(block?.referent);
}

editor.onDidChangeModel(mark);
editor.onMouseMove(({ target }) => hover(target.position?.lineNumber));
editor.onMouseLeave(() => hover());
usePointed.subscribe(light);
usePainted.subscribe(({ translation }, before) => translation !== before.translation && mark());
