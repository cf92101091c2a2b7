import { defineMessages } from '../language';

export const t = defineMessages('palette', {
  en: {
    palette: 'Command Palette',
    search: 'Type a command or a file name',
    commands: 'Commands',
    noMatch: 'Nothing matches. Try fewer words.',
    file: 'Open',
    shortcuts: 'Keyboard Shortcuts',
    general: 'Getting about',
    close: 'Close',
    leaveEditor: 'Let Tab leave the rule text',
    moveInTree: 'Move in a tree; fold and unfold',
    zoomTree: 'Zoom a tree; fit it',
    resize: 'Move a divider',
  },
  ja: {
    palette: 'コマンドパレット',
    search: 'コマンド名かファイル名を入力',
    commands: 'コマンド',
    noMatch: '一致するものがありません。語を減らしてみてください。',
    file: '開く',
    shortcuts: 'キーボードショートカット',
    general: '移動',
    close: '閉じる',
    leaveEditor: 'Tab で規則テキストから出る',
    moveInTree: '木の中の移動、開閉',
    zoomTree: '木の拡大、縮小、全体表示',
    resize: '仕切りを動かす',
  },
});
