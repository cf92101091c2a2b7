import type { Offer } from '../../../engine/editing/completion/offers';
import type { Position, TextEdit } from '../../../engine/editing/text-edit';
import { fileOf, modelOf, rangeOf, uriOf } from '../../editor/monaco/models';
import { monaco } from '../../editor/monaco/monaco';
import { editor } from '../../editor/monaco/rule-editor';
import { RULE_LANGUAGE } from '../../editor/monaco/rule-language';
import { service } from '../../service/client';
import { flushEdits } from '../../state/edits';
import { openPlace } from '../../state/layout';
import { attempt } from '../../state/notices';
import { editRules } from '../edits';
import { keywordHelp } from '../keyword-help';
import { t } from '../messages';
import { rename } from '../rename';
import { findUses } from '../search-panel';
import { failingExamples } from './rule-marks';

/** Joins Monaco to the engine's language services. */

type Model = monaco.editor.ITextModel;

const { languages, KeyCode, KeyMod } = monaco;
const { CompletionItemKind: Icon, SymbolKind } = languages;

const ICONS: Record<Offer['kind'], monaco.languages.CompletionItemKind> = {
  keyword: Icon.Keyword,
  value: Icon.EnumMember,
  category: Icon.Enum,
  frame: Icon.Interface,
  class: Icon.Class,
  field: Icon.Field,
  part: Icon.Method,
  action: Icon.Function,
  variable: Icon.Variable,
  rule: Icon.Function,
  'function word': Icon.Text,
  'word class': Icon.Struct,
  'letter set': Icon.Constant,
};

const SYMBOLS = new Map([
  ['rule', SymbolKind.Function],
  ['rewrite', SymbolKind.Function],
  ['class', SymbolKind.Class],
]);

function positionIn(model: Model, { lineNumber, column }: monaco.IPosition): Position {
  return { file: fileOf(model), line: lineNumber, column };
}

/** Help that nobody asked for stays silent when it fails. Text that the service refuses is reported as it is typed. */
async function ask<Answer>(question: () => Promise<Answer>): Promise<Answer | undefined> {
  try {
    await flushEdits();
    return await question();
  } catch {
    return undefined;
  }
}

/** Comments and rule text are shown as they are, and never read as Markdown. */
function plain(text: string): monaco.IMarkdownString {
  return { value: text.replace(/[!-/:-@[-`{-~]/g, '\\$&') };
}

function listing(code: string): monaco.IMarkdownString {
  return { value: `\`\`\`${RULE_LANGUAGE}\n${code.replaceAll('`', 'ˋ')}\n\`\`\`` };
}

function suggestion(
  offer: Offer,
  rank: number,
  range: monaco.Range,
  rest: string,
): monaco.languages.CompletionItem {
  const { text, kind, detail, romaji, suffix: wanted = '' } = offer;
  const suffix = rest.startsWith(wanted.charAt(0)) ? '' : wanted;
  return {
    label: { label: text, description: detail },
    kind: ICONS[kind],
    documentation: kind === 'keyword' ? keywordHelp(text) : undefined,
    range,
    sortText: String(rank).padStart(5, '0'),
    filterText: romaji ? `${text} ${romaji}` : text,
    // Enter takes a snippet even when it is typed in full, where the user wants a new line.
    ...(/[)>]$/.test(suffix)
      ? {
          insertText: `${text}${suffix.slice(0, -1)}$0${suffix.slice(-1)}`,
          insertTextRules: languages.CompletionItemInsertTextRule.InsertAsSnippet,
        }
      : { insertText: text + suffix }),
    command: suffix ? { id: 'editor.action.triggerSuggest', title: '' } : undefined,
  };
}

languages.registerCompletionItemProvider(RULE_LANGUAGE, {
  triggerCharacters: [...'<(.+=|[!'],
  async provideCompletionItems(model, position) {
    const rest = model.getLineContent(position.lineNumber).slice(position.column - 1);
    const found = await ask(() => service.complete(positionIn(model, position)));
    return {
      suggestions:
        found?.offers.map((offer, rank) => suggestion(offer, rank, rangeOf(found.place), rest)) ?? [],
    };
  },
});

languages.registerHoverProvider(RULE_LANGUAGE, {
  async provideHover(model, position) {
    const hover = await ask(() => service.hover(positionIn(model, position)));
    if (!hover) return undefined;
    const meaning = keywordHelp(hover.keyword ?? '');
    const contents = hover.explanations.flatMap(({ code, help }) => [
      listing(code),
      ...(help ? [plain(help)] : []),
    ]);
    return { range: rangeOf(hover.place), contents: meaning ? [plain(meaning)] : contents };
  },
});

languages.registerDefinitionProvider(RULE_LANGUAGE, {
  provideDefinition: (model, position) =>
    ask(async () => {
      const places = await service.definitions(positionIn(model, position));
      // Monaco shows a glimpse of each, from its model.
      await Promise.all(places.map(({ file }) => modelOf(file)));
      return places.map((place) => ({ uri: uriOf(place.file), range: rangeOf(place) }));
    }),
});

monaco.editor.registerEditorOpener({
  openCodeEditor(_, { path }, target) {
    const start = target && 'startLineNumber' in target ? monaco.Range.getStartPosition(target) : target;
    const { lineNumber: line = 1, column = 1 } = start ?? {};
    openPlace({ file: path.slice(1), line, column, endLine: line, endColumn: column });
    return true;
  },
});

languages.registerDocumentSymbolProvider(RULE_LANGUAGE, {
  async provideDocumentSymbols(model) {
    const items = await ask(() => service.outline(fileOf(model)));
    return items?.map(({ kind, name, place }) => ({
      name: kind === name || kind === 'rule' ? name : `${kind} ${name}`,
      detail: '',
      kind: SYMBOLS.get(kind) ?? SymbolKind.Constant,
      tags: [],
      range: rangeOf(place),
      selectionRange: rangeOf(place).collapseToStart(),
    }));
  },
});

languages.registerCodeActionProvider(RULE_LANGUAGE, {
  async provideCodeActions(model, { startLineNumber: first, endLineNumber: last }) {
    const versionId = model.getVersionId();
    const action = (title: string, edits: readonly TextEdit[]): monaco.languages.CodeAction => ({
      title,
      kind: 'quickfix',
      edit: {
        edits: edits.map(({ place, text }) => ({
          resource: model.uri,
          versionId,
          textEdit: { range: rangeOf(place), text },
        })),
      },
    });
    const fixes = (await ask(() => service.quickFixes(fileOf(model), first, last))) ?? [];
    const accepting = failingExamples(model, first, last).map(({ actual, edit }) =>
      action(t('accept', { actual }), [edit]),
    );
    const actions = [
      ...fixes.map(({ kind, subject, edits }) => action(t(kind, { subject }), edits)),
      ...accepting,
    ];
    return { actions, dispose: () => undefined };
  },
});

function addAction(id: string, label: string, key: number, run: (at: Position) => Promise<unknown>): void {
  editor.addAction({
    id,
    label,
    keybindings: [key],
    precondition: `editorLangId == ${RULE_LANGUAGE}`,
    contextMenuGroupId: id === 'find-uses' ? 'navigation' : '1_modification',
    run() {
      const [model, position] = [editor.getModel(), editor.getPosition()];
      if (model && position) void attempt(() => run(positionIn(model, position)));
    },
  });
}

addAction('find-uses', t('uses'), KeyMod.Shift | KeyCode.F12, findUses);
addAction('rename', t('rename'), KeyCode.F2, rename);
addAction('format', t('format'), KeyMod.Alt | KeyMod.Shift | KeyCode.KeyF, ({ file }) =>
  editRules(() => service.formatFile(file)),
);

// The last key that is bound to a command is the one that the context menu shows.
monaco.editor.addKeybindingRule({
  keybinding: KeyCode.F12,
  command: 'editor.action.revealDefinition',
  when: 'editorHasDefinitionProvider && editorTextFocus',
});

editor.updateOptions({
  acceptSuggestionOnEnter: 'smart',
  gotoLocation: { multipleDefinitions: 'peek' },
  wordBasedSuggestions: 'off',
} as monaco.editor.IEditorOptions & monaco.editor.IGlobalEditorOptions);
