import { defineMessages } from '../../locale/catalogue';

/** What `--help` says of the program, and of the commands that have no catalogue of their own. */
export const help = defineMessages({
  program: {
    en: 'A desktop workbench for rule-based machine translation. Without a command, opens the window.',
    ja: '規則に基づく機械翻訳のワークベンチです。コマンドを省くとウィンドウを開きます。',
  },
  version: { en: 'output the version number', ja: 'バージョンを表示します' },
  help: { en: 'display help for command', ja: 'コマンドの使い方を表示します' },
  addHelp: { en: 'Add --help to see the usage.', ja: '--help を付けると使い方を表示します。' },
  choices: (choices: readonly string[]) => ({
    en: `choices: ${choices.join(', ')}`,
    ja: `選択肢: ${choices.join('、')}`,
  }),
  fallback: (value: string) => ({ en: `default: ${value}`, ja: `既定: ${value}` }),
  remarked: (description: string, remarks: readonly string[]) => ({
    en: `${description} (${remarks.join('; ')})`,
    ja: `${description}（${remarks.join('。')}）`,
  }),

  ruleset: {
    en: 'a folder, or a bundled name such as ja-en',
    ja: 'フォルダー、または ja-en など同梱の規則セットの名前',
  },
  rulesetToOpen: {
    en: 'the ruleset to open (default: the last one)',
    ja: '開く規則セット（既定: 前回のもの）',
  },
  files: {
    en: 'text files; without any, or for -, standard input',
    ja: 'テキストファイル。省略するか - を指定すると標準入力',
  },
  jobs: {
    en: 'threads for large input (default: one for each core, up to 4)',
    ja: '大きな入力に使うスレッドの数（既定: コアの数、最大 4）',
  },
  encoding: (names: readonly string[]) => ({
    en: `${names.join(', ')} (default: detected)`,
    ja: `${names.join('、')}（既定: 自動判別）`,
  }),

  serve: {
    en: 'serve the workbench to a browser, and print its address',
    ja: 'ワークベンチをブラウザー向けに起動し、アドレスを表示します',
  },
  port: {
    en: 'the port on 127.0.0.1 (default: a free one)',
    ja: '127.0.0.1 のポート（既定: 空いているもの）',
  },

  new: {
    en: 'start a ruleset that extends another, or a new target language',
    ja: 'ほかを継承する規則セットか、新しい目的言語を作ります',
  },
  newFolder: { en: 'a new or empty folder', ja: '新しいフォルダーまたは空のフォルダー' },
  language: {
    en: 'a new target language for Japanese, such as ko',
    ja: '日本語から翻訳する新しい目的言語。ko など',
  },

  translate: {
    en: 'translate text, one line out for each line in',
    ja: 'テキストを翻訳します。入力の 1 行ごとに 1 行を出力します',
  },
  translateJson: {
    en: 'print source, translation, complete, unknown and rules as JSON lines',
    ja: 'source、translation、complete、unknown、rules を 1 行ずつ JSON で出力します',
  },
  interactive: {
    en: 'ask about homonyms and unknown words, and offer to save the answers',
    ja: '多義語と未知語について尋ねます。答えは保存できます',
  },

  parse: {
    en: 'print the bunsetsu and heads of each line, as JSON',
    ja: '各行の文節と係り先を JSON で出力します',
  },
  conllu: {
    en: 'print words and their heads in the CoNLL-U format instead',
    ja: '代わりに、語とその係り先を CoNLL-U 形式で出力します',
  },

  explain: {
    en: 'show how a sentence is translated, or why a rule did not fire',
    ja: '文が翻訳される過程や、規則が適用されなかった理由を示します',
  },
  rule: {
    en: 'a rule, a transformation, a table, or a function word that tables take',
    ja: '規則、変形、機能語表、または機能語表が扱う機能語',
  },

  check: { en: 'list every problem in a ruleset', ja: '規則セットの問題をすべて挙げます' },

  test: { en: 'run the examples of the rules, and the test suites', ja: '規則の例文とテスト集を実行します' },
  accept: {
    en: "record the suites' present translations as accepted",
    ja: 'テスト集の現在の訳文を、承認済みとして記録します',
  },
  own: { en: 'leave out inherited examples and suites', ja: '継承した例文とテスト集を除きます' },
  testJson: { en: 'write every result as one JSON object', ja: 'すべての結果を 1 つの JSON で出力します' },

  eval: { en: 'score translations against references', ja: '訳文を参照訳と比べて採点します' },
  corpus: { en: 'TSV (source, tab, reference) or TMX', ja: 'TSV（原文、タブ、参照訳）または TMX' },
});

/** By the English that commander gives. */
export const headings = defineMessages({
  'Usage:': { en: 'Usage:', ja: '使い方:' },
  'Arguments:': { en: 'Arguments:', ja: '引数:' },
  'Options:': { en: 'Options:', ja: 'オプション:' },
  'Commands:': { en: 'Commands:', ja: 'コマンド:' },
});

const sideOf = (en: string, ja: string): Record<'en' | 'ja', string> => ({
  en: `with --language: the side of its noun that the ${en} takes`,
  ja: `--language と併用: ${ja}が名詞の前後どちらに来るか`,
});

export const wordOrderHelp = defineMessages({
  clause: {
    en: 'with --language: the order of subject, verb and object',
    ja: '--language と併用: 主語、動詞、目的語の語順',
  },
  adposition: sideOf('adposition', '接置詞'),
  adjective: sideOf('adjective', '形容詞'),
  possessor: sideOf('possessor', '所有者'),
  numeral: sideOf('numeral', '数詞'),
  relative: sideOf('relative clause', '関係節'),
});

/** Wrong usage. Each is printed after `error: `. */
export const usage = defineMessages({
  missingArgument: (name: string) => ({
    en: `missing required argument '${name}'`,
    ja: `引数「${name}」を指定してください。`,
  }),
  missingValue: (option: string) => ({
    en: `option '${option}' argument missing`,
    ja: `オプション「${option}」には値が必要です。`,
  }),
  invalidValue: (option: string, value: string, advice: string) => ({
    en: `option '${option}' argument '${value}' is invalid. ${advice}`,
    ja: `オプション「${option}」に「${value}」は指定できません。${advice}`,
  }),
  conflict: (one: string, other: string) => ({
    en: `option '${one}' cannot be used with option '${other}'`,
    ja: `オプション「${one}」と「${other}」は同時に使えません。`,
  }),
  unknownOption: (option: string) => ({
    en: `unknown option '${option}'.`,
    ja: `「${option}」というオプションはありません。`,
  }),
  tooManyArguments: (most: string, given: string) => ({
    en: `too many arguments. Expected ${most} but got ${given}.`,
    ja: `引数が多すぎます。${most} 個のところに ${given} 個あります。`,
  }),
  oneOf: (choices: string) => ({
    en: `Give one of ${choices}.`,
    ja: `${choices} のいずれかを指定してください。`,
  }),
  wholeNumber: (least: number, most: number) => ({
    en: `Give a whole number from ${least} to ${most}.`,
    ja: `${least} から ${most} までの整数を指定してください。`,
  }),
  unknownCommand: (word: string) => ({
    en: `there is no command or ruleset "${word}".`,
    ja: `「${word}」というコマンドや規則セットはありません。`,
  }),
  noCommand: (word: string) => ({
    en: `there is no command "${word}".`,
    ja: `「${word}」というコマンドはありません。`,
  }),
  oneRuleset: {
    en: 'the window opens one ruleset, and a command goes before its ruleset.',
    ja: 'ウィンドウで開ける規則セットは 1 つです。コマンドは規則セットの前に書いてください。',
  },
  fromOrLanguage: {
    en: "give '--from <ruleset>', or '--language <code>' for a new target language",
    ja: '「--from <ruleset>」か、新しい目的言語なら「--language <code>」を指定してください。',
  },
});
