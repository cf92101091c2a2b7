import { defineMessages, type Wording } from '../../locale/catalogue';

/** `phrase` is the result of `messages.phrase`, and `signs` a list of `field = value`. */
export const messages = defineMessages({
  phrase: (className: string, word: string) => ({
    en: `the ${className} of "${word}"`,
    ja: `「${word}」の ${className}`,
  }),
  word: (text: string) => ({ en: `"${text}"`, ja: `「${text}」` }),
  matching: (className: string) => ({ en: `a matching ${className}`, ja: `条件に合う ${className}` }),
  hasOtherWord: (wanted: string, field: string, phrase: string, held: string) => ({
    en: `It needs ${wanted} as ${field}, and ${phrase} has "${held}".`,
    ja: `${field} には ${wanted} が必要ですが、${phrase} では「${held}」です。`,
  }),
  hasOtherPhrase: (wanted: string, field: string, phrase: string) => ({
    en: `It needs ${wanted} as ${field}, and ${phrase} has another phrase.`,
    ja: `${field} には ${wanted} が必要ですが、${phrase} では別の句です。`,
  }),
  hasNothing: (wanted: string, field: string, phrase: string) => ({
    en: `It needs ${wanted} as ${field}, and ${phrase} has nothing.`,
    ja: `${field} には ${wanted} が必要ですが、${phrase} では空です。`,
  }),
  unfilled: (phrase: string, variable: string | undefined) => ({
    en: `Nothing in ${phrase} fills ${variable ?? 'its word'}.`,
    ja: `${phrase} には、${variable ? `${variable} ` : 'この規則の語'}に当たるものがありません。`,
  }),
  wrongWord: (variable: string | undefined, word: string, tests: string | undefined) => ({
    en: `${variable ?? 'Its word'} would be ${word}, which ${failing(tests).en}.`,
    ja: `${variable ? `${variable} ` : 'この規則の語'}は「${word}」になりますが、${failing(tests).ja}。`,
  }),
  wrongHead: (word: string, tests: string | undefined) => ({
    en: `It would depend on ${word}, which ${failing(tests).en}.`,
    ja: `係り先は「${word}」になりますが、${failing(tests).ja}。`,
  }),
  dearer: (phrase: string, winner: string, margin: number) => ({
    en: `It matched ${phrase}, and ${winner} cost ${margin} less.`,
    ja: `${phrase} に一致しましたが、${winner} のほうがコストが ${margin} 低くなりました。`,
  }),
  later: (phrase: string, winner: string) => ({
    en: `It matched ${phrase}, and ${winner} came first at the same cost.`,
    ja: `${phrase} に一致しましたが、同じコストの ${winner} が先に選ばれました。`,
  }),
  noSigns: (className: string, signs: string) => ({
    en: `When its turn came, there was no ${className} with ${signs}.`,
    ja: `この行の番が来たとき、${signs} である ${className} はありませんでした。`,
  }),
  noSignsOrCondition: (className: string, signs: string) => ({
    en: `When its turn came, there was no ${className} with ${signs}, for which the row's condition held.`,
    ja: `この行の番が来たとき、${signs} であり、かつ行の条件を満たす ${className} はありませんでした。`,
  }),
  uncalled: {
    en: 'No adjustment that ran backwards called it.',
    ja: '逆方向に実行された調整のどれからも呼び出されませんでした。',
  },
  oneWayAdjustment: {
    en: 'It is one-way. Only one that is marked backwards runs in this direction.',
    ja: '一方向の調整です。この方向では、backwards を付けた調整だけが実行されます。',
  },
  oneWay: {
    en: 'It is one-way. Write both-ways after its name to use it in this direction.',
    ja: '一方向の宣言です。この方向でも使うには、名前の後に both-ways と書いてください。',
  },
  noRowHeld: { en: 'The condition of none of its rows held.', ja: 'どの行の条件も成り立ちませんでした。' },
  noVoice: {
    en: 'No bunsetsu that was written has its voice, or meets its conditions.',
    ja: '生成された文節の中に、この態を持つものも、条件を満たすものもありません。',
  },
  noPhrase: (className: string) => ({
    en: `The sentence was read with no ${className} for it to account for.`,
    ja: `解析した文には、この規則が扱う ${className} がありませんでした。`,
  }),
  nothingLeft: (field: string) => ({
    en: `No phrase had anything left in its ${field}.`,
    ja: `${field} に何かが残っている句はありませんでした。`,
  }),
  ran: { en: 'It ran backwards.', ja: '逆方向に適用されました。' },
  ranOn: (word: string) => ({
    en: `It ran backwards on "${word}".`,
    ja: `「${word}」に逆方向で適用されました。`,
  }),
  otherSense: (word: string, equivalent: string) => ({
    en: `"${word}" as ${equivalent}`,
    ja: `「${word}」を「${equivalent}」と訳す`,
  }),
});

/** Without tests, every condition held and a feature differed. */
function failing(tests: string | undefined): Wording {
  return tests
    ? { en: `is not <${tests}>`, ja: `<${tests}> を満たしません` }
    : {
        en: 'has another value for a feature that the rule writes',
        ja: '規則が書き出す素性の値が異なります',
      };
}
