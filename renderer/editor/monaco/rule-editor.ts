import { useLayout } from '../../state/layout';
import { summaryOf, useWorkspace } from '../../state/workspace';
import { useFontLoads } from '../../styles/font-loads';
import { token } from '../../styles/tokens';
import { t } from '../messages';
import { beginComposition, endComposition, fileOf, modelOf } from './models';
import { monaco } from './monaco';
import { followSystemTheme } from './theme';

// The context menu stands beside the editor, and takes the theme's colours from this class.
const element = Object.assign(document.createElement('div'), { className: 'monaco-component' });
const views = new WeakMap<monaco.editor.ITextModel, monaco.editor.ICodeEditorViewState | null>();
let asked: string | undefined;

followSystemTheme();
useFontLoads.subscribe(() => monaco.editor.remeasureFonts());

/** The one editor. It outlives its place in the page, and React never sets its text. */
export const editor: monaco.editor.IStandaloneCodeEditor = monaco.editor.create(element, {
  model: null,
  ariaLabel: t('ruleText'),
  automaticLayout: true,
  fontFamily: token('font-code'),
  fontSize: 13,
  lineHeight: 21,
  lineNumbersMinChars: 4,
  lineDecorationsWidth: 8,
  padding: { top: 4 },
  hideCursorInOverviewRuler: true,
  wordWrap: 'on',
  wrappingIndent: 'deepIndent',
  minimap: { enabled: false },
  stickyScroll: { enabled: false },
  guides: { indentation: false },
  bracketPairColorization: { enabled: false },
  scrollbar: { verticalScrollbarSize: 10, useShadows: false },
  overviewRulerBorder: false,
  fixedOverflowWidgets: true,
  detectIndentation: false,
  links: false,
  // Full-width signs and every script are at home in a rule.
  unicodeHighlight: { ambiguousCharacters: false, invisibleCharacters: false, nonBasicASCII: false },
  unusualLineTerminators: 'off',
  // A text area, which every input method knows.
  editContext: false,
});

editor.onDidCompositionStart(() => beginComposition(editor.getModel()));
editor.onDidCompositionEnd(endComposition);

// Monaco applies the rules for Enter only to a line that it has coloured, which fast typing can outrun.
editor.onKeyDown(({ keyCode }) => {
  if (keyCode !== monaco.KeyCode.Enter) return;
  const model = editor.getModel() as { tokenization?: { forceTokenization(line: number): void } } | null;
  model?.tokenization?.forceTokenization(editor.getPosition()?.lineNumber ?? 1);
});

export function shownFile(): string | undefined {
  const model = editor.getModel();
  return model ? fileOf(model) : undefined;
}

export function shownRuleFile(): string | undefined {
  return summaryOf(shownFile() ?? '')?.isSuite ? undefined : shownFile();
}

function revealWanted(): void {
  const { wanted } = useLayout.getState();
  if (!wanted || wanted.place.file !== shownFile() || !element.isConnected) return;
  const { line, column } = wanted.place;
  useLayout.setState({ wanted: undefined });
  editor.layout();
  editor.setPosition({ lineNumber: line, column });
  editor.revealLineNearTop(line, monaco.editor.ScrollType.Immediate);
  if (wanted.focus) editor.focus();
}

export async function showFile(file: string, container: HTMLElement): Promise<void> {
  asked = file;
  if (element.parentElement !== container) container.append(element);
  const model = await modelOf(file);
  if (asked !== file) return;
  const before = editor.getModel();
  if (before !== model) {
    if (before) views.set(before, editor.saveViewState());
    const { isSuite, origin } = summaryOf(file) ?? {};
    editor.updateOptions({
      readOnly: isSuite === true && origin !== 'own',
      readOnlyMessage: { value: t('inheritedSuite') },
    });
    editor.setModel(model);
    editor.restoreViewState(views.get(model) ?? null);
  }
  revealWanted();
}

useLayout.subscribe(revealWanted);

// A file that has become unreadable keeps its last text here; the Problems panel says why.
useWorkspace.subscribe(() => {
  const file = shownFile();
  if (file && summaryOf(file)) modelOf(file).catch(() => undefined);
});
