import { defineMessages } from '../../locale/catalogue';
import { grouped } from '../../locale/phrasing';

export const messages = defineMessages({
  stopped: (cause: string | undefined) => ({
    en: `The engine stopped${cause ? ` (${cause})` : ''}. Your edits are kept; try again.`,
    ja: `エンジンが停止しました${cause ? `（${cause}）` : ''}。編集内容は残っています。もう一度お試しください。`,
  }),
  closing: { en: 'The workbench is closing.', ja: 'ワークベンチを終了しています。' },
  malformedCall: {
    en: 'A call needs the name of a method and a list of arguments.',
    ja: '呼び出しには、メソッド名と引数のリストが必要です。',
  },
  noMethod: (name: string) => ({
    en: `The service has no method "${name}".`,
    ja: `サービスに「${name}」というメソッドはありません。`,
  }),
  wrongArgument: (method: string, mistake: string) => ({
    en: `${method} was given a wrong argument. ${mistake}`,
    ja: `${method} の引数に誤りがあります。${mistake}`,
  }),
  notFolderPath: { en: 'Must be the path of a folder.', ja: 'フォルダーのパスを指定してください。' },
  notOpened: (folder: string, cause: string) => ({
    en: `${folder} was not opened. ${cause}`,
    ja: `${folder} を開けませんでした。${cause}`,
  }),
  cannotRefresh: (folder: string, cause: string) => ({
    en: `Cannot read the changes to ${folder}: ${cause}`,
    ja: `${folder} の変更を読み込めません: ${cause}`,
  }),
  cannotRestoreDraft: (path: string, cause: string) => ({
    en: `Cannot restore the unsaved text in ${path}: ${cause}`,
    ja: `${path} にある未保存のテキストを復元できません: ${cause}`,
  }),
  damagedDraft: { en: 'the file is damaged', ja: 'ファイルが壊れています' },
  draftInMemory: (cause: string) => ({
    en: `Unsaved text is only in memory. ${cause}`,
    ja: `未保存のテキストはメモリー上にしかありません。${cause}`,
  }),
  noRuleFile: (file: string) => ({
    en: `This ruleset has no rule file "${file}".`,
    ja: `この規則セットに規則ファイル「${file}」はありません。`,
  }),
  changedOnDisk: (file: string) => ({
    en: `${file} has changed on disk since you began to edit it. Keep your text or take the disk's.`,
    ja: `編集を始めた後に、ディスク上の ${file} が変更されました。編集中のテキストとディスクの内容のどちらを残すか選んでください。`,
  }),
  nothingToRevert: (file: string) => ({
    en: `${file} is this ruleset's own file, so there is nothing to revert to.`,
    ja: `${file} はこの規則セット自身のファイルなので、戻す先がありません。`,
  }),
  cannotRevert: (file: string, cause: string) => ({
    en: `Cannot revert ${file}: ${cause}.`,
    ja: `${file} を継承元の内容に戻せません（${cause}）。`,
  }),
  fileExists: (file: string) => ({ en: `${file} already exists.`, ja: `${file} はすでにあります。` }),
  inheritedSuite: (file: string) => ({
    en: `${file} is inherited. Edit a test in the Tests panel to get your own copy of it.`,
    ja: `${file} は継承したファイルです。「テスト」パネルでテストを編集すると、そのテストの写しが自分の規則セットにできます。`,
  }),
  ruleFileTooLarge: (file: string, megabytes: number) => ({
    en: `${file} would be over the limit of ${megabytes} MB for a rule file.`,
    ja: `${file} が規則ファイルの上限の ${megabytes} MB を超えてしまいます。`,
  }),
  previewTooLong: (most: number) => ({
    en: `The preview is limited to ${grouped(most)} characters. Use tsugiki translate for a whole text.`,
    ja: `プレビューできるのは ${grouped(most)} 文字までです。文章全体には tsugiki translate を使ってください。`,
  }),
  senseGone: { en: 'That sense is no longer in the dictionary.', ja: 'その語義はもう辞書にありません。' },
});
