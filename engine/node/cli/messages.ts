import { defineMessages } from '../../locale/catalogue';
import { counted, grouped } from '../../locale/phrasing';

export const messages = defineMessages({
  cannotWrite: (cause: string) => ({
    en: `Cannot write the output: ${cause}.`,
    ja: `出力を書き込めません（${cause}）。`,
  }),
  cannotRead: (path: string, cause: string) => ({
    en: `Cannot read ${path}: ${cause}.`,
    ja: `${path} を読み込めません（${cause}）。`,
  }),
  typeSentences: (keys: string) => ({
    en: `Type a sentence on each line, and end with ${keys}.`,
    ja: `1 行に 1 文ずつ入力し、${keys} で終了してください。`,
  }),
  undecodable: {
    en: 'Some bytes are not text. If the file is not damaged, name its encoding with --encoding.',
    ja: '文字として読めないバイトがあります。ファイルが壊れていなければ、--encoding で文字コードを指定してください。',
  },
  errorsInAll: (count: number) => ({
    en: `${counted(count, 'error')} in all; tsugiki check lists them.`,
    ja: `エラーは全部で ${grouped(count)} 件です。tsugiki check で一覧できます。`,
  }),
  /** The names in braces are the progress bar's. */
  linesOfTotal: {
    en: '{value} of {total} lines  {eta_formatted} left',
    ja: '{value} / {total} 行  残り {eta} 秒',
  },
  linesSoFar: { en: '{value} lines', ja: '{value} 行' },
  noProblems: { en: 'No problems.', ja: '問題はありません。' },
  problemCounts: (errors: number, warnings: number) => ({
    en: `${counted(errors, 'error')}, ${counted(warnings, 'warning')}.`,
    ja: `エラー ${grouped(errors)} 件、警告 ${grouped(warnings)} 件です。`,
  }),
  noSentence: { en: 'Give a sentence to explain.', ja: '説明する文を指定してください。' },
  madeRuleset: (folder: string, parent: string, command: string) => ({
    en: `Made ${folder}, which extends ${parent}. Open it with: ${command}`,
    ja: `${parent} を継承する ${folder} を作りました。開くには: ${command}`,
  }),
  madeLanguage: (folder: string, language: string, command: string) => ({
    en: `Made ${folder}, which translates ja into ${language}. Open it with: ${command}`,
    ja: `ja から ${language} に翻訳する ${folder} を作りました。開くには: ${command}`,
  }),
});

/** About opening the window, or serving a browser. */
export const launchMessages = defineMessages({
  downloading: {
    en: 'Downloading Electron, which is needed once. To do without it, run tsugiki serve.',
    ja: 'Electron をダウンロードしています（初回のみ）。Electron なしで使うには tsugiki serve を実行してください。',
  },
  noDisplay: {
    en: 'There is no display, so the workbench is served to a browser instead.',
    ja: 'ディスプレイがないため、代わりにブラウザー向けにワークベンチを起動します。',
  },
  noElectron: {
    en: "Electron's binary is missing and could not be downloaded, so the workbench is served to a browser instead.",
    ja: 'Electron の本体がなく、ダウンロードもできないため、代わりにブラウザー向けにワークベンチを起動します。',
  },
  electronFailed: (cause: string) => ({
    en: `Electron could not start (${cause}), so the workbench is served to a browser instead.`,
    ja: `Electron を起動できないため（${cause}）、代わりにブラウザー向けにワークベンチを起動します。`,
  }),
  exitCode: (code: number | null) => ({ en: `exit code ${code}`, ja: `終了コード ${code}` }),
  noSandbox: {
    en: "Chromium's sandbox cannot run as root, so the window opens without it.",
    ja: 'root では Chromium のサンドボックスを使えないため、サンドボックスなしでウィンドウを開きます。',
  },
  windowStopped: (cause: string) => ({
    en: `The window stopped (${cause}). Unsaved text comes back when you open it again.`,
    ja: `ウィンドウが停止しました（${cause}）。未保存のテキストは、次に開いたときに復元されます。`,
  }),
  cannotServe: (port: number, cause: string) => ({
    en: `Cannot serve on port ${port}: ${cause}.`,
    ja: `ポート ${port} で待ち受けられません（${cause}）。`,
  }),
  serving: {
    en: 'The workbench is at that address. Press Ctrl+C to stop.',
    ja: 'このアドレスでワークベンチを開けます。Ctrl+C で終了します。',
  },
});

/** For `translate --interactive`. */
export const questions = defineMessages({
  senses: (word: string, count: number) => ({
    en: `${word} has ${count} senses:`,
    ja: `「${word}」には ${count} 個の語義があります:`,
  }),
  whichSense: { en: 'Which one?', ja: 'どれにしますか？' },
  typeNumber: (most: number) => ({
    en: `Type a number from 1 to ${most}.`,
    ja: `1 から ${most} までの番号を入力してください。`,
  }),
  saveSense: (translation: string) => ({
    en: `Save ${translation} as its first sense?`,
    ja: `「${translation}」を第一の語義として保存しますか？`,
  }),
  unknownWord: (word: string) => ({
    en: `${word} is not in the dictionary.`,
    ja: `「${word}」は辞書にありません。`,
  }),
  translation: { en: 'Its translation, or Enter to leave it:', ja: '訳語（そのままにするなら Enter）:' },
  code: (codes: readonly string[]) => ({
    en: `Its code (${codes.join(', ')})`,
    ja: `コード（${codes.join('、')}）`,
  }),
  noCode: (code: string) => ({
    en: `The dictionary has no code "${code}".`,
    ja: `辞書に「${code}」というコードはありません。`,
  }),
  saveWord: { en: 'Save it in the dictionary?', ja: '辞書に保存しますか？' },
  bundled: (name: string) => ({
    en: `${name} is bundled, so your words go in a new ruleset that extends it.`,
    ja: `${name} は同梱の規則セットなので、語はこれを継承する新しい規則セットに保存します。`,
  }),
  folder: {
    en: 'A new folder for it, or Enter not to save:',
    ja: '新しいフォルダー（保存しないなら Enter）:',
  },
  saved: (folder: string) => ({ en: `Saved in ${folder}.`, ja: `${folder} に保存しました。` }),
  notSaved: (word: string, cause: string) => ({
    en: `${word} was not saved, and holds until this command ends. ${cause}`,
    ja: `「${word}」は保存できませんでした。このコマンドが終わるまでは有効です。${cause}`,
  }),
});
