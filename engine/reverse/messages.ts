import { defineMessages } from '../locale/catalogue';
import { grouped } from '../locale/phrasing';

/** What a reverse translation could not carry over. */
export const losses = defineMessages({
  unreadWord: (word: string) => ({
    en: `No order line reads "${word}" here.`,
    ja: `この位置の「${word}」を読める語順の行がありません。`,
  }),
  fragments: {
    en: 'No order line reads the whole sentence, so it is translated in fragments.',
    ja: '文全体を読める語順の行がないため、断片ごとに訳しました。',
  },
  parserLimit: (steps: number) => ({
    en: `The parser reached its limit of ${steps} steps, and read only short phrases from there.`,
    ja: `構文解析が上限の ${grouped(steps)} ステップに達したため、その後は短い句だけを読みました。`,
  }),
  tooLong: (limit: number, length: number) => ({
    en: `A sentence has ${grouped(length)} characters, past the limit of ${grouped(limit)}.`,
    ja: `文の長さが ${grouped(length)} 文字あり、上限の ${grouped(limit)} 文字を超えています。`,
  }),
  unknownWord: (word: string) => ({
    en: `${word} is not in the dictionary.`,
    ja: `「${word}」は辞書にありません。`,
  }),
  glossed: (className: string) => ({
    en: `No rule builds this ${className}, so it is glossed.`,
    ja: `この ${className} を作る規則がないため、逐語訳にしました。`,
  }),
  unattached: (field: string, className: string) => ({
    en: `No rule attaches this phrase as the ${field} of a ${className}.`,
    ja: `この句を ${className} の ${field} として付ける規則がありません。`,
  }),
  untranslated: (text: string, field: string, className: string) => ({
    en: `No rule translates "${text}", the ${field} of a ${className}.`,
    ja: `${className} の ${field} にある「${text}」を訳す規則がありません。`,
  }),
  unconnected: (functionWord: string, word: string) => ({
    en: `No connection lets ${functionWord} follow here, after ${word}.`,
    ja: `「${word}」の後のこの位置には、「${functionWord}」を接続できません。`,
  }),
});

/** The parts of a cost. */
export const reasons = defineMessages({
  sense: (word: string, equivalent: string) => ({
    en: `${word} as ${equivalent}`,
    ja: `「${word}」を「${equivalent}」と訳す`,
  }),
  rule: (name: string) => ({ en: `the rule ${name}`, ja: `規則 ${name}` }),
  costLine: { en: 'its cost line', ja: '規則の cost 行' },
  omitted: (particle: string) => ({ en: `no ${particle} phrase`, ja: `「${particle}」の句がない` }),
  wordFit: (word: string) => ({ en: `how ${word} fits`, ja: `「${word}」の適合度` }),
  headFit: { en: 'how the head fits', ja: '係り先の適合度' },
  collocates: { en: 'its collocates', ja: '共起語' },
});

/** Why a declaration cannot run backwards. Each is a clause that `mistakes.irreversible` takes. */
export const obstacles = defineMessages({
  adjustment: {
    en: 'an adjustment has no source words to give back, so its opposite is another one, marked backwards',
    ja: '調整には原文に戻す語がないので、逆の処理は backwards を付けた別の調整として書きます',
  },
  writtenTwice: (variable: string) => ({
    en: `${variable} is written twice, and the two may differ in a sentence`,
    ja: `${variable} が 2 回書かれており、文の中では両者が異なることがあります`,
  }),
  copied: {
    en: 'it copies from another part of the tree, which may have changed since',
    ja: '木の別の部分から値を写していますが、その部分は後で変わることがあります',
  },
  sourceAspect: (variable: string, aspect: string) => ({
    en: `the dictionary cannot find ${variable} by its ${aspect}`,
    ja: `${variable} を ${aspect} から辞書で引くことはできません`,
  }),
  either: {
    en: 'nothing shows which side of its "or" was used',
    ja: '「or」のどちら側が使われたかを示すものがありません',
  },
  action: (name: string) => ({ en: `it runs the action ${name}`, ja: `アクション ${name} を実行しています` }),
  insideHead: { en: "it changes a phrase inside the head's", ja: '係り先の句の内側にある句を変更しています' },
  lostVariable: (variable: string) => ({
    en: `the translation keeps nothing of ${variable}, so nothing says which word to write`,
    ja: `訳文に ${variable} の手がかりが残らないため、どの語を書くかが決まりません`,
  }),
  unnamedWord: {
    en: 'this bunsetsu names no word, so nothing says which word to write',
    ja: 'この文節には語の指定がないため、どの語を書くかが決まりません',
  },
  ruleWithoutSign: {
    en: 'it leaves no sign in the translation, so it would apply to every phrase',
    ja: '訳文に何の手がかりも残さないため、あらゆる句に適用されてしまいます',
  },
  tableWithoutSign: {
    en: 'no row leaves a sign in the translation',
    ja: 'どの行も訳文に手がかりを残しません',
  },
  endlessActions: {
    en: 'its actions call one another for ever',
    ja: 'アクションが互いを際限なく呼び出しています',
  },
  insideField: (field: string) => ({
    en: `it changes the inside of ${field}`,
    ja: `${field} の内側を変更しています`,
  }),
  partOfField: (member: string, field: string) => ({
    en: `it keeps only the ${member} of ${field}`,
    ja: `${field} のうち ${member} しか残していません`,
  }),
});

export const mistakes = defineMessages({
  irreversible: (name: string, obstacle: string) => ({
    en: `"${name}" cannot run backwards: ${obstacle}. Change it, or mark it one-way.`,
    ja: `「${name}」は逆方向に実行できません。${obstacle}。書き直すか、one-way を付けてください。`,
  }),
  notWordField: (field: string) => ({
    en: `${field} does not hold a word.`,
    ja: `${field} は語を入れるフィールドではありません。`,
  }),
  fieldAsPart: (name: string) => ({
    en: `${name} is a field, so it cannot name a part.`,
    ja: `${name} はフィールドなので、part の名前には使えません。`,
  }),
  notTenDigits: {
    en: 'Write the ten digits, from zero to nine, in one text.',
    ja: '0 から 9 までの 10 個の数字を、1 つの文字列に書いてください。',
  },
  notPartOfSpeech: (name: string) => ({
    en: `"${name}" is not a part of speech.`,
    ja: `「${name}」は品詞ではありません。`,
  }),
});
