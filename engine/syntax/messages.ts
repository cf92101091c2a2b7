import { defineMessages } from '../locale/catalogue';
import { counted, listed } from '../locale/phrasing';

export const messages = defineMessages({
  expected: (what: string, found: string) => ({
    en: `Expected ${what}, but found "${found}".`,
    ja: `ここには${what}が必要ですが、「${found}」があります。`,
  }),
  expectedMore: (what: string) => ({
    en: `Expected ${what}, but found the end of the line.`,
    ja: `ここには${what}が必要ですが、行が終わっています。`,
  }),
  expectedEnd: (found: string) => ({
    en: `Expected the end of the line, but found "${found}".`,
    ja: `行はここで終わるはずですが、「${found}」が続いています。`,
  }),
  lookAlike: (typed: string, meant: string) => ({
    en: `The rule language has no ${typed} here. Write ${meant.startsWith('"') ? meant : `"${meant}"`} instead.`,
    ja: `ここは ${typed} ではなく半角で「${meant}」と書いてください。`,
  }),
  example: {
    en: 'An example is a sentence, "=>" and its translation.',
    ja: '例文は「原文 => 訳文」の形で書いてください。',
  },
  weightRow: (values: number) => ({
    en: `A row of this table is a weight and ${counted(values, 'value')}.`,
    ja: `この表の行には、重みと ${values} 個の値を書いてください。`,
  }),
  wordRow: (most: number, found: number) => ({
    en: `Expected a word and at most ${counted(most, 'cell')}, but found ${counted(found, 'cell')}.`,
    ja: `この表の行には語と ${most} 個までの欄を書けますが、全部で ${found} 個あります。`,
  }),
  preferenceRow: {
    en: 'A row of this table is a word, its equivalent and a cost, and then perhaps "beside" and some words.',
    ja: 'この表の行には、語、対応する語、コストの順に書いてください。その後に「beside」と語を続けられます。',
  },
  smallVariable: {
    en: 'A variable starts with a capital. A Latin word goes in quotation marks.',
    ja: '変数は大文字で始めてください。ラテン文字の語は引用符で囲みます。',
  },
  oneStretch: {
    en: 'A rule rewrites one stretch, so it has one pair of brackets.',
    ja: '規則が書き換える範囲は一つなので、角括弧は一組だけです。',
  },
  oneOperation: (first: string) => ({
    en: `A rewrite rule does one thing, and this one has ${first} already.`,
    ja: `書き換え規則の操作は一つだけで、この規則にはすでに「${first}」があります。`,
  }),
});

/** What to write instead of each slip. */
export const slips = defineMessages({
  comment: { en: 'A comment starts with "#".', ja: 'コメントは「#」で始めてください。' },
  lineEnd: { en: 'No sign is needed at the end of this line.', ja: 'この行の終わりに記号は要りません。' },
  keywordColon: {
    en: 'A space follows this keyword, and no colon.',
    ja: 'このキーワードの後はコロンではなく空白です。',
  },
  condition: { en: 'A condition starts with "when".', ja: '条件は「when」で始めてください。' },
  spacedName: {
    en: 'A name has no spaces. Join its words with hyphens.',
    ja: '名前に空白は入れられません。ハイフンでつないでください。',
  },
  angleBrackets: {
    en: 'Conditions go between "<" and ">", as in Thing<noun>.',
    ja: '条件は「Thing<noun>」のように「<」と「>」で囲んでください。',
  },
  unclosedConditions: {
    en: 'This condition has no closing ">".',
    ja: 'この条件には閉じる「>」がありません。',
  },
  alternatives: {
    en: 'Join conditions with "|" for either, or with a space for both.',
    ja: '条件は、どちらかでよければ「|」で、両方なら空白でつないでください。',
  },
  romaji: { en: 'A function word is written in Japanese.', ja: '機能語は日本語の文字で書いてください。' },
  bunsetsuComma: {
    en: 'The parts of a pattern are set apart by spaces, without commas.',
    ja: 'パターンの要素はコンマではなく空白で区切ってください。',
  },
  patternArrow: {
    en: 'In a pattern, "->" comes before the head.',
    ja: 'パターンでは、係り先の前に「->」を書いてください。',
  },
  rowArrow: { en: 'The arrow here is "=>".', ja: 'ここの矢印は「=>」です。' },
  comparison: {
    en: 'A condition compares with "==". A single "=" sets a field.',
    ja: '条件での比較は「==」です。「=」はフィールドの設定に使います。',
  },
  assignment: {
    en: 'An action sets a field with "=", as in tense = past.',
    ja: '動作では「tense = past」のように「=」でフィールドを設定してください。',
  },
  fieldColon: {
    en: 'Inside the brackets of a class, ":" comes between a field and its value.',
    ja: 'クラスの括弧の中では、フィールドと値の間に「:」を書いてください。',
  },
  unquoted: {
    en: 'Words of the translation go in quotation marks.',
    ja: '訳語は引用符で囲んでください。',
  },
  fieldComma: { en: 'A comma comes between two fields.', ja: 'フィールドの間にはコンマを書いてください。' },
});

/** What the parser may be waiting for, as noun phrases. */
export const wanted = defineMessages({
  exactly: (text: string) => ({ en: `"${text}"`, ja: `「${text}」` }),
  either: (one: string, other: string) => ({
    en: `"${one}" or "${other}"`,
    ja: `「${one}」または「${other}」`,
  }),
  among: (what: string, values: readonly string[]) => ({
    en: `${what} (${listed(values)})`,
    ja: `${what}（${listed(values)}）`,
  }),
  name: { en: 'a name', ja: '名前' },
  latinName: { en: 'a name in Latin letters', ja: 'ラテン文字の名前' },
  keyword: { en: 'a keyword', ja: 'キーワード' },
  number: { en: 'a whole number', ja: '整数' },
  quotedText: { en: 'a text in quotation marks', ja: '引用符で囲んだ文字列' },
  text: { en: 'a text', ja: '文字列' },
  word: { en: 'a word', ja: '語' },
  value: { en: 'a value', ja: '値' },
  variable: { en: 'a variable', ja: '変数' },
  direction: { en: 'a direction', ja: '方向' },
  category: { en: 'a category in Latin letters', ja: 'ラテン文字の意味分類名' },
  parent: { en: 'the category above', ja: '上位の意味分類' },
  frame: { en: 'a frame in Latin letters', ja: 'ラテン文字の格フレーム名' },
  functionWord: { en: 'a function word', ja: '機能語' },
  partner: { en: "a function word of the head's bunsetsu", ja: '係り先の文節の機能語' },
  particle: { en: 'a particle or none', ja: '助詞または「none」' },
  voiceName: { en: 'the name that the tables will see', ja: '機能語表に渡す名前' },
  condition: { en: 'a condition', ja: '条件' },
  wordConditions: { en: 'conditions between "<" and ">"', ja: '「<」と「>」で囲んだ条件' },
  wordTest: { en: 'a part of speech, a category, a word or ">"', ja: '品詞、意味分類、語、または「>」' },
  element: { en: 'a word, or a variable such as Thing<noun>', ja: '語、または「Thing<noun>」のような変数' },
  className: { en: 'a class', ja: 'クラス' },
  newClass: { en: 'the name of the class', ja: 'クラスの名前' },
  forClass: { en: '"for" and a class', ja: '「for」とクラス' },
  field: { en: 'a field', ja: 'フィールド' },
  fields: { en: '"(" and the fields of the class', ja: '「(」とクラスのフィールド' },
  fieldOrClose: { en: 'a field or ")"', ja: 'フィールドまたは「)」' },
  operand: {
    en: 'a value, a variable or a text in quotation marks',
    ja: '値、変数、または引用符で囲んだ文字列',
  },
  action: { en: 'the name of an action', ja: 'アクションの名前' },
  classLine: {
    en: 'a field, or an order, part or condition line',
    ja: 'フィールド、または order、part、condition の行',
  },
  fieldType: { en: '":" and what the field holds', ja: '「:」とフィールドの型' },
  type: { en: 'a class, a word class, text, flag or a value', ja: 'クラス、語類、text、flag、または値' },
  initial: { en: 'one of the values', ja: '並べた値の一つ' },
  item: {
    en: 'a field, a part or a text in quotation marks',
    ja: 'フィールド、部分、または引用符で囲んだ文字列',
  },
  part: { en: 'the name of a part', ja: '部分の名前' },
  letters: { en: 'a name for the letters', ja: '文字集合の名前' },
  wordClass: { en: 'a word class', ja: '語類' },
  newWordClass: { en: 'the name of the word class', ja: '語類の名前' },
  asWordClass: { en: '"as" and a word class', ja: '「as」と語類' },
  wordClassOrFeature: { en: 'a word class or a feature', ja: '語類または素性' },
  form: { en: 'a form', ja: '活用形' },
  newForm: { en: 'the name of the form', ja: '語形の名前' },
  earlierForm: { en: 'an earlier form', ja: '宣言済みの語形' },
  formOrFeature: { en: 'a form or a feature', ja: '語形または素性' },
  oldEnding: { en: 'an ending in quotation marks', ja: '引用符で囲んだ語尾' },
  newEnding: { en: 'the new ending in quotation marks', ja: '引用符で囲んだ新しい語尾' },
  feature: { en: 'a feature', ja: '素性' },
  featureValue: { en: 'a feature, such as number=plural', ja: '「number=plural」のような素性' },
  label: { en: 'a label', ja: 'ラベル' },
  slot: { en: 'a slot', ja: 'スロット' },
  spelling: { en: 'a spelling', ja: '表記' },
  neighbour: { en: 'a neighbour', ja: '後続要素' },
  textOrNeighbour: {
    en: 'a text, or end, pause, noun or predicate',
    ja: '文字列、または end、pause、noun、predicate のいずれか',
  },
  trait: { en: 'a trait', ja: '特徴' },
  conjugation: { en: 'a conjugation', ja: '活用型' },
  conjugationLine: { en: 'an ending, "ends" or "is"', ja: '語尾、「ends」または「is」' },
  tail: { en: 'the end of the dictionary form', ja: '辞書形の語尾' },
  use: { en: 'a use', ja: '用途' },
  partOfSpeech: { en: 'a part of speech', ja: '品詞' },
  addedText: { en: 'the text to add', ja: '付け加える文字列' },
  stage: { en: 'a stage', ja: '段階' },
  symbol: { en: 'a symbol', ja: '記号' },
  newSymbol: { en: 'a symbol in Latin letters', ja: 'ラテン文字の記号名' },
  symbols: { en: 'the symbols to match', ja: '照合する記号の列' },
  symbolTest: {
    en: 'a symbol, a word, or a variable such as Head<noun>',
    ja: '記号、語、または「Head<noun>」のような変数',
  },
  resultSymbol: { en: 'the symbol of the result', ja: '結果の記号' },
  piece: { en: 'a variable or a text', ja: '変数または文字列' },
  wordPiece: {
    en: 'the text of the word in quotation marks, or a feature such as Verb.past',
    ja: '引用符で囲んだ語、または「Verb.past」のような素性',
  },
});

/** The subject of "… cannot start with". */
export const lineOf = defineMessages({
  heading: { en: 'A line at the left margin', ja: '字下げのない行' },
  rule: { en: 'A line of a rule', ja: '規則の行' },
  transformation: { en: 'A line of a transformation', ja: '変形の行' },
  table: { en: 'A row of a table', ja: '機能語表の行' },
  wordClass: { en: 'A line of a word class', ja: '語類の行' },
  spelling: { en: 'A line of spelling', ja: '正書法の行' },
  variant: { en: 'A condition on a spelling', ja: '表記の条件' },
  dependency: { en: 'A line of a dependency', ja: '係り受け規則の行' },
  share: { en: 'A line of a share rule', ja: '共有規則の行' },
  reading: { en: 'A line of a reading', ja: '読み取り宣言の行' },
  scanning: { en: 'A line of scanning', ja: '字句解析の行' },
  writing: { en: 'A line of writing', ja: '日本語生成の行' },
  style: { en: 'A line of a style', ja: '文体の行' },
  rewrite: { en: 'A line of a rewrite rule', ja: '書き換え規則の行' },
  rewriter: { en: 'A line of a rewriter', ja: '書き換え器の行' },
});

/** The lines that a declaration may lack. */
export const needs = defineMessages({
  match: { en: 'a match line', ja: '「match」の行' },
  result: (keyword: string) => ({ en: `a line that starts with ${keyword}`, ja: `「${keyword}」の行` }),
  attach: {
    en: 'an attach line and no build line, as it has "->"',
    ja: '「build」ではなく「attach」の行（パターンに「->」があるため）',
  },
  build: {
    en: 'a build line and no attach line, as it has no "->"',
    ja: '「attach」ではなく「build」の行（パターンに「->」がないため）',
  },
  change: {
    en: 'a voice, particle, gap or omit line',
    ja: '「voice」「particle」「gap」「omit」のいずれかの行',
  },
  rows: {
    en: '"=>" and its actions, or when and else rows',
    ja: '「=>」とその動作、または「when」と「else」の行',
  },
  weight: { en: 'a weight, never or always line', ja: '「weight」「never」「always」のいずれかの行' },
  shared: { en: 'an ending or particle line', ja: '「ending」または「particle」の行' },
  operation: {
    en: 'a line that says what to do, such as phrase, replace or delete',
    ja: '「phrase」「replace」「delete」などの操作の行',
  },
});
