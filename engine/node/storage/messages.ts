import { defineMessages } from '../../locale/catalogue';

/** About finding, making and layering rulesets. */
export const rulesetMessages = defineMessages({
  notRuleset: (folder: string) => ({
    en: `${folder} is not a ruleset: it has no ruleset.json.`,
    ja: `${folder} には ruleset.json がないため、規則セットではありません。`,
  }),
  noRuleset: (name: string, bundled: readonly string[]) => ({
    en: `There is no ruleset "${name}". Give a folder, or a bundled name: ${bundled.join(', ')}.`,
    ja: `規則セット「${name}」はありません。フォルダーか、同梱の規則セットの名前（${bundled.join('、')}）を指定してください。`,
  }),
  manifestLeadsOut: {
    en: 'This link leads out of the ruleset.',
    ja: 'このリンクは規則セットの外を指しています。',
  },
  newerFormat: (found: number, known: number) => ({
    en: `This ruleset has format ${found}, and this Tsugiki reads format ${known}. Update Tsugiki to open it.`,
    ja: `この規則セットは形式 ${found} ですが、この Tsugiki が読めるのは形式 ${known} です。Tsugiki を更新してください。`,
  }),
  missingFolder: (folder: string) => ({
    en: `The folder "${folder}" is missing, or has no ruleset.json.`,
    ja: `フォルダー「${folder}」が見つからないか、その中に ruleset.json がありません。`,
  }),
  missingBundled: (name: string, bundled: readonly string[]) => ({
    en: `No bundled ruleset is named "${name}"; there are ${bundled.join(', ')}. A folder starts with ./ or ../.`,
    ja: `「${name}」という同梱の規則セットはありません。同梱されているのは ${bundled.join('、')} です。フォルダーは ./ か ../ で書き始めてください。`,
  }),
  extendsItself: (cycle: readonly string[]) => ({
    en: `A ruleset cannot extend itself: ${cycle.join(' extends ')}.`,
    ja: `規則セットは自分自身を継承できません（${cycle.join(' → ')}）。`,
  }),
  extendsTooDeep: (most: number) => ({
    en: `Rulesets extend one another past the limit of ${most} levels.`,
    ja: `規則セットの継承が上限の ${most} 段を超えています。`,
  }),
  insideBundled: {
    en: 'Choose a folder outside the bundled rulesets.',
    ja: '同梱の規則セットの外にあるフォルダーを選んでください。',
  },
  alreadyRuleset: (folder: string) => ({
    en: `${folder} is already a ruleset. Choose a new or empty folder.`,
    ja: `${folder} はすでに規則セットです。新しいフォルダーか空のフォルダーを選んでください。`,
  }),
  notEmpty: (folder: string) => ({
    en: `${folder} is not empty. Choose a new or empty folder.`,
    ja: `${folder} は空ではありません。新しいフォルダーか空のフォルダーを選んでください。`,
  }),
  cannotMake: (folder: string, cause: string) => ({
    en: `Cannot make a ruleset in ${folder}: ${cause}.`,
    ja: `${folder} に規則セットを作れません（${cause}）。`,
  }),
  otherDrive: (parent: string) => ({
    en: `A ruleset must be on the same drive as ${parent}, which it extends.`,
    ja: `規則セットは、継承元の ${parent} と同じドライブに置いてください。`,
  }),
  firstComment: {
    en: 'Your own rules, tried together with the inherited ones.',
    ja: 'ここに自分の規則を書きます。継承した規則と合わせて試されます。',
  },
  bundled: (name: string) => ({
    en: `${name} is bundled, and is never changed. Start a new ruleset from it to save edits.`,
    ja: `${name} は同梱の規則セットなので変更できません。編集を保存するには、これを継承する規則セットを作ってください。`,
  }),
  mendManifest: (problem: string) => ({
    en: `Nothing can be saved until this is mended. ${problem}`,
    ja: `次の問題を直すまで、何も保存できません。${problem}`,
  }),
  linkNotFollowed: {
    en: 'This link is not followed: only links to files inside the ruleset are.',
    ja: 'このリンクはたどりません。たどるのは、規則セット内のファイルへのリンクだけです。',
  },
  unusedShadow: (file: string) => ({
    en: `This shadows ${file}, which is not inherited. Move it to rules/ to use it.`,
    ja: `このファイルは ${file} の写しですが、そのファイルは継承されていません。使うには rules/ に移してください。`,
  }),
});

/** About reading and writing any file. */
export const fileMessages = defineMessages({
  unreadableFile: (cause: string) => ({
    en: `Cannot read this file: ${cause}.`,
    ja: `このファイルを読み込めません（${cause}）。`,
  }),
  unreadableFolder: (cause: string) => ({
    en: `Cannot read this folder: ${cause}.`,
    ja: `このフォルダーを読み込めません（${cause}）。`,
  }),
  tooLarge: (megabytes: number) => ({
    en: `This file is over the limit of ${megabytes} MB.`,
    ja: `このファイルは上限の ${megabytes} MB を超えています。`,
  }),
  mergeConflict: {
    en: 'A merge conflict starts here. Keep one side, and remove the marker lines.',
    ja: 'ここからマージの競合が始まっています。どちらか一方を残し、目印の行を削除してください。',
  },
  nulBytes: {
    en: 'This file holds NUL bytes, as a crash can leave. Restore it from a backup or from git.',
    ja: 'このファイルには NUL バイトがあります。異常終了で壊れたのかもしれません。バックアップか git から復元してください。',
  },
  empty: {
    en: 'This file is empty. Restore it, or delete it.',
    ja: 'このファイルは空です。復元するか、削除してください。',
  },
  stopsShort: {
    en: 'This file stops short. Restore it from a backup or from git, or complete it.',
    ja: 'このファイルは途中で切れています。バックアップか git から復元するか、続きを補ってください。',
  },
  invalidJson: (cause: string) => ({
    en: `This is not valid JSON: ${cause}.`,
    ja: `JSON として正しくありません（${cause}）。`,
  }),
  cannotSave: (path: string, cause: string) => ({
    en: `Cannot save ${path}: ${cause}.`,
    ja: `${path} を保存できません（${cause}）。`,
  }),
  cannotSaveTo: (folder: string, cause: string) => ({
    en: `Cannot save to ${folder}: ${cause}.`,
    ja: `${folder} に保存できません（${cause}）。`,
  }),
  locked: { en: 'another process is writing to it', ja: 'ほかのプロセスが書き込み中です' },
  leadsOut: { en: "it leads out of the ruleset's folder", ja: '規則セットのフォルダーの外を指しています' },
  unfitName: (name: string, most: number) => ({
    en: `"${name}" cannot name a file. Use up to ${most} letters, digits, spaces and hyphens.`,
    ja: `「${name}」はファイル名に使えません。文字、数字、空白、ハイフンを使い、${most} 文字以内にしてください。`,
  }),
});

/** The mistakes that jsonc-parser tells apart, by its names for them. */
export const jsonMistakes = defineMessages({
  InvalidSymbol: { en: 'invalid symbol', ja: '使えない記号があります' },
  InvalidNumberFormat: { en: 'invalid number format', ja: '数の書き方が違います' },
  PropertyNameExpected: { en: 'property name expected', ja: 'フィールド名が必要です' },
  ValueExpected: { en: 'value expected', ja: '値が必要です' },
  ColonExpected: { en: 'colon expected', ja: 'コロンが必要です' },
  CommaExpected: { en: 'comma expected', ja: 'コンマが必要です' },
  CloseBraceExpected: { en: 'close brace expected', ja: '「}」が必要です' },
  CloseBracketExpected: { en: 'close bracket expected', ja: '「]」が必要です' },
  EndOfFileExpected: { en: 'end of file expected', ja: '末尾に余分なものがあります' },
  InvalidCommentToken: { en: 'JSON has no comments', ja: 'JSON にコメントは書けません' },
  UnexpectedEndOfComment: { en: 'JSON has no comments', ja: 'JSON にコメントは書けません' },
  UnexpectedEndOfString: { en: 'unexpected end of string', ja: '引用符が閉じていません' },
  UnexpectedEndOfNumber: { en: 'unexpected end of number', ja: '数が途中で切れています' },
  InvalidUnicode: { en: 'invalid Unicode escape', ja: '\\u の後には 16 進数 4 桁が必要です' },
  InvalidEscapeCharacter: { en: 'invalid escape character', ja: '\\ の後に使えない文字があります' },
  InvalidCharacter: { en: 'invalid character', ja: '使えない文字があります' },
  '<unknown ParseErrorCode>': { en: 'unreadable', ja: '読み取れません' },
});

export const suiteMessages = defineMessages({
  unfitName: (name: string, most: number) => ({
    en: `"${name}" cannot name a suite. Use up to ${most} letters, digits, spaces and hyphens.`,
    ja: `「${name}」はテスト集の名前に使えません。文字、数字、空白、ハイフンを使い、${most} 文字以内にしてください。`,
  }),
  mendFirst: (problem: string) => ({
    en: `This suite cannot be saved until it is mended. ${problem}`,
    ja: `次の問題を直すまで、このテスト集は保存できません。${problem}`,
  }),
  tooLarge: (file: string, megabytes: number) => ({
    en: `${file} would pass the limit of ${megabytes} MB. Split it up.`,
    ja: `${file} が上限の ${megabytes} MB を超えてしまいます。ファイルを分けてください。`,
  }),
  inheritedTest: (file: string) => ({
    en: `This test is inherited from ${file}, and cannot be removed here.`,
    ja: `このテストは ${file} から継承したものなので、ここでは削除できません。`,
  }),
});
