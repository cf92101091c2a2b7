import { defineMessages } from '../locale/catalogue';

export const messages = defineMessages({
  builtIn: (name: string) => ({
    en: `"${name}" already means something in a pattern. Choose another name.`,
    ja: `「${name}」はパターンの中ですでに意味を持っています。別の名前にしてください。`,
  }),
  orderLine: { en: 'an order line', ja: '「order」の行' },
  noForms: (name: string) => ({
    en: `"${name}" is in no words table, so it has no forms. List it in one.`,
    ja: `「${name}」はどの words 表にもないので、語形がありません。表に加えてください。`,
  }),
  unwritable: (name: string) => ({
    en: `${name} holds a value, which cannot be written. Test it with "when".`,
    ja: `${name} に入るのは値なので、訳文には書き出せません。「when」の条件に使ってください。`,
  }),
  notPhrase: (name: string) => ({
    en: `Only a phrase has fields, so "${name}" cannot follow here.`,
    ja: `フィールドを持つのは句だけなので、ここに「${name}」は続けられません。`,
  }),
  notPickable: { en: 'Only phrases can be picked by a condition.', ja: '条件で選べるのは句だけです。' },
  aWord: { en: 'a word', ja: '語' },
  insideItself: (name: string) => ({
    en: `${name} cannot be put inside its own phrase.`,
    ja: `${name} をそれ自身の句の中に入れることはできません。`,
  }),
  filteredTarget: {
    en: 'The field that is changed takes no condition.',
    ja: '変更するフィールドに条件は付けられません。',
  },
  notList: (name: string) => ({
    en: `${name} is not a list, so it takes "=" and not "+=".`,
    ja: `${name} はリストではないので、「+=」ではなく「=」を使ってください。`,
  }),
  givenTwice: (name: string) => ({
    en: `${name} is given twice, and it is not a list. Remove one, or join the values with "or".`,
    ja: `${name} が二度書かれていますが、リストではありません。一方を消すか、値を「or」でつないでください。`,
  }),
  keywordNotLast: {
    en: 'The keyword (*) belongs in the last bunsetsu.',
    ja: 'キーワードの印（*）は最後の文節に付けてください。',
  },
  keywordNotBeforeArrow: {
    en: 'The keyword (*) belongs in the last bunsetsu before "->".',
    ja: 'キーワードの印（*）は「->」の直前の文節に付けてください。',
  },
  optionalHead: {
    en: 'Only a bunsetsu that depends on another can be optional.',
    ja: '省略可能にできるのは、ほかの文節に係る文節だけです。',
  },
  oneKeyword: {
    en: 'Mark exactly one word of this bunsetsu as the keyword, with *.',
    ja: 'この文節の語を一つだけ選び、キーワードの印（*）を付けてください。',
  },
  bracketedHead: {
    en: 'The head of an addition is one bunsetsu, without brackets.',
    ja: '付加規則の係り先は一つの文節です。角括弧は使えません。',
  },
  attachTarget: {
    en: 'An attach line changes a field of the variable after "->", as in Head.degree.',
    ja: 'attach の行では、Head.degree のように「->」の後の変数のフィールドを変更します。',
  },
  actionFirst: {
    en: 'Set a field of the head before an action runs on it.',
    ja: 'アクションを実行する前に、係り先のフィールドを設定してください。',
  },
  misplacedGap: {
    en: 'gap= goes on the bunsetsu before "->", and names the variable after it.',
    ja: 'gap= は「->」の前の文節に付け、「->」の後の変数を指定します。',
  },
  keywordAsPhrase: (name: string) => ({
    en: `${name} is this rule's keyword, so it gives a word. Put it in a field that takes one.`,
    ja: `${name} はこの規則のキーワードなので、句ではなく語になります。語が入るフィールドに入れてください。`,
  }),
  unusedVariable: (name: string) => ({
    en: `${name} is matched but never used, so its translation is dropped. Use it, or remove the name.`,
    ja: `${name} は照合されますが使われていないので、その訳は捨てられます。使うか、名前を消してください。`,
  }),
  classless: {
    en: 'This table sets no field, so say which class it is for, as in "for Clause".',
    ja: 'この機能語表はフィールドを設定しないので、「for Clause」のように対象のクラスを書いてください。',
  },
  initialWithoutValues: {
    en: 'Only a field with a list of values starts with one.',
    ja: '初期値を持てるのは、値を並べたフィールドだけです。',
  },
  listOfWords: {
    en: 'Only a field of phrases can be a list.',
    ja: 'リストにできるのは句のフィールドだけです。',
  },
});
