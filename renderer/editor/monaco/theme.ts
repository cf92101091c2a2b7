import { token } from '../../styles/tokens';
import { monaco } from './monaco';

const THEME = 'tsugiki';
const SYNTAX = ['keyword', 'class', 'variable', 'condition', 'text', 'source', 'comment'];
const darkness = matchMedia('(prefers-color-scheme: dark)');

/** Monaco takes no short form such as the minifier's `#fff`. */
function colour(name: string): string {
  return token(name).replace(/^#(\w)(\w)(\w)$/, '#$1$1$2$2$3$3');
}

function applyTheme(): void {
  monaco.editor.defineTheme(THEME, {
    base: darkness.matches ? 'vs-dark' : 'vs',
    inherit: true,
    rules: [
      { token: '', foreground: colour('ink') },
      { token: 'sign', foreground: colour('muted') },
      { token: 'heading', foreground: colour('ink'), fontStyle: 'bold' },
      // Under this name, Monaco neither suggests nor closes a quotation mark inside a text.
      { token: 'string', foreground: colour('syntax-text') },
      ...SYNTAX.map((name) => ({ token: name, foreground: colour(`syntax-${name}`) })),
    ],
    colors: {
      'editor.background': colour('paper'),
      'editor.foreground': colour('ink'),
      'editor.lineHighlightBackground': `${colour('hover')}80`,
      'editor.lineHighlightBorder': '#00000000',
      'editor.selectionBackground': `${colour('accent')}40`,
      'editorLineNumber.foreground': colour('syntax-comment'),
      'editorLineNumber.dimmedForeground': colour('syntax-comment'),
      'editorLineNumber.activeForeground': colour('ink'),
      'editorWidget.background': colour('panel'),
      'list.activeSelectionBackground': colour('accent-soft'),
      'list.activeSelectionForeground': colour('ink'),
      'list.activeSelectionIconForeground': colour('ink'),
      'list.highlightForeground': colour('accent'),
      'list.focusHighlightForeground': colour('accent'),
      'editorError.foreground': colour('error'),
      'editorWarning.foreground': colour('lit-line'),
      focusBorder: colour('accent'),
    },
  });
  monaco.editor.setTheme(THEME);
}

export function followSystemTheme(): void {
  applyTheme();
  darkness.addEventListener('change', applyTheme);
}
