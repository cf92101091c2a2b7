import { defineMessages } from '../language';

export const t = defineMessages('commands', {
  en: {
    file: 'File',
    edit: 'Edit',
    view: 'View',
    translate: 'Translate',
    help: 'Help',
    menus: 'Menus',
  },
  ja: {
    file: 'ファイル',
    edit: '編集',
    view: '表示',
    translate: '翻訳',
    help: 'ヘルプ',
    menus: 'メニュー',
  },
});
