import { defineMessages } from '../locale/catalogue';
import { type Term, term } from '../locale/terms';

export const messages = defineMessages({
  ruleNeverMatches: (name: string, one: string, other: string) => ({
    en: `"${name}" can never match: no word is both ${one} and ${other}. For either, join them with "|".`,
    ja: `「${name}」は決して一致しません。「${one}」と「${other}」を両方満たす語はありません。どちらかでよければ「|」でつないでください。`,
  }),
  bunsetsuNeverMatches: (one: string, other: string) => ({
    en: `This bunsetsu can never match: no word is both ${one} and ${other}. For either, join them with "|".`,
    ja: `この文節は決して一致しません。「${one}」と「${other}」を両方満たす語はありません。どちらかでよければ「|」でつないでください。`,
  }),
  notOneWord: (typed: string, cut: string) => ({
    en: `The analysis reads ${typed} as ${cut}, so this will not match. Write it so, or add ${typed} to the dictionary as one word.`,
    ja: `「${typed}」は「${cut}」と解析されるので、このままでは一致しません。そのように書くか、「${typed}」を一語として辞書に追加してください。`,
  }),
  strayParticle: (particle: string) => ({
    en: `After a space, ${particle} is read as a content word. Join it to its bunsetsu, as +${particle}.`,
    ja: `空白の後の「${particle}」は内容語として扱われます。「+${particle}」として前の文節に続けてください。`,
  }),
  kindInJapanese: (typed: string, kind: string) => ({
    en: `This matches only the word ${typed} itself. The part of speech is written ${kind}. For the word, write "${typed}" in quotation marks.`,
    ja: `これは「${typed}」という語にしか一致しません。品詞は「${kind}」と書きます。語そのものなら引用符で囲んでください。`,
  }),
  repeats: (name: string, rival: string, where: string) => ({
    en: `"${name}" repeats "${rival}" at ${where}. Delete one of them.`,
    ja: `「${name}」は ${where} の「${rival}」と同じ内容です。どちらかを削除してください。`,
  }),
  dearer: (name: string, rival: string, where: string, by: number) => ({
    en: `"${name}" can never win: "${rival}" at ${where} matches wherever it does, and costs at least ${by} less.`,
    ja: `「${name}」は決して選ばれません。${where} の「${rival}」が同じ箇所に必ず一致し、コストが ${by} 以上低いためです。`,
  }),
  later: (name: string, rival: string, where: string) => ({
    en: `"${name}" can never win: "${rival}" at ${where} matches wherever it does, costs no more, and comes first.`,
    ja: `「${name}」は決して選ばれません。${where} の「${rival}」が同じ箇所に同じかより低いコストで必ず一致し、先に書かれているためです。`,
  }),
  howToWin: (cost: number) => ({
    en: `Narrow its pattern, or give it "cost ${cost}" or less.`,
    ja: `パターンを絞るか、「cost ${cost}」以下を指定してください。`,
  }),
  neverApplies: (name: string, rival: string, where: string) => ({
    en: `"${name}" can never apply: "${rival}" at ${where} is tried first, and always takes the word.`,
    ja: `「${name}」は決して適用されません。${where} の「${rival}」が先に試され、必ずその語を処理するためです。`,
  }),
  behindWiderLine: (where: string) => ({
    en: `This line is never reached: the one at ${where} is tried first, and holds whenever this one does.`,
    ja: `この行には到達しません。${where} の行が先に試され、この行の条件が成り立つときは必ず成り立つためです。`,
  }),
  behindPlainLine: (where: string) => ({
    en: `This line is never reached: the one at ${where} is tried first, and has no condition.`,
    ja: `この行には到達しません。条件のない ${where} の行が先に試されるためです。`,
  }),
  unused: (what: Term, name: string) => ({
    en: `Nothing uses the ${what} "${name}".`,
    ja: `${term(what)}「${name}」はどこでも使われていません。`,
  }),
  unusedByEntries: (what: Term, name: string) => ({
    en: `No rule or entry uses the ${what} "${name}".`,
    ja: `${term(what)}「${name}」を使っている規則や項目はありません。`,
  }),
});
