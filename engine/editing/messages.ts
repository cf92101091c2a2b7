import { defineMessages } from '../locale/catalogue';
import { grouped } from '../locale/phrasing';
import { type Term, term } from '../locale/terms';

export const messages = defineMessages({
  noCategory: (name: string) => ({
    en: `There is no category "${name}".`,
    ja: `意味分類「${name}」はありません。`,
  }),
  categoryExists: (name: string) => ({
    en: `There is already a category "${name}".`,
    ja: `意味分類「${name}」はすでにあります。`,
  }),
  isSymbol: (name: string) => ({
    en: `"${name}" is a symbol of the rewriter. Change it in the text.`,
    ja: `「${name}」は書き換え器の記号です。テキストで変更してください。`,
  }),
  underItself: (name: string) => ({
    en: `"${name}" cannot go under itself.`,
    ja: `「${name}」をそれ自身の下には移せません。`,
  }),
  stillUsed: (name: string, users: readonly string[], more: number) => ({
    en: `"${name}" is still used by ${users.join(', ')}${more > 0 ? ` and ${grouped(more)} more` : ''}. Change that first.`,
    ja: `「${name}」はまだ「${users.join('」「')}」${more > 0 ? `ほか ${grouped(more)} 件` : ''}で使われています。先にそちらを変更してください。`,
  }),
  selectBunsetsu: {
    en: 'Select at least one bunsetsu of the sentence.',
    ja: '文節を一つ以上選んでください。',
  },
  draftReversed: {
    en: 'A rule is drafted from a Japanese sentence. Swap the direction first.',
    ja: '規則の下書きは日本語の文から作ります。先に翻訳の方向を切り替えてください。',
  },
  draftWithoutTree: {
    en: 'A rule is drafted from a sentence that goes through tree transfer.',
    ja: '規則の下書きは、木の変換で訳される文から作ります。',
  },
  noDraft: {
    en: 'No rule over these bunsetsu would fire. Select fewer, or declare a class with a field for a word.',
    ja: 'これらの文節に適用できる規則を作れません。選ぶ文節を減らすか、語のフィールドを持つクラスを宣言してください。',
  },
  commentInField: {
    en: 'A field of the form cannot hold a comment or a line break. Write those in the text.',
    ja: 'フォームの欄にコメントや改行は書けません。テキストに書いてください。',
  },
  staleForm: {
    en: 'The text has changed, and no longer holds what the form showed.',
    ja: 'テキストが変更されたため、フォームに表示していた内容はもうありません。',
  },
  noClass: {
    en: 'This ruleset has no class to build. Declare one in the text first.',
    ja: 'この規則セットにはクラスがありません。先にテキストで宣言してください。',
  },
  notName: (what: Term, typed: string) => ({
    en: `"${typed}" cannot name a ${what}. Use Latin letters, digits and hyphens, with no spaces.`,
    ja: `「${typed}」は${term(what)}の名前にできません。空白を入れず、ラテン文字、数字、ハイフンで書いてください。`,
  }),
  needsCapital: (what: Term) => ({
    en: `The name of a ${what} starts with a capital.`,
    ja: `${term(what)}の名前は大文字で始めてください。`,
  }),
  needsSmallLetter: (what: Term) => ({
    en: `The name of a ${what} starts with a small letter.`,
    ja: `${term(what)}の名前は小文字で始めてください。`,
  }),
  reserved: (name: string) => ({
    en: `"${name}" is a word of the rule language. Choose another name.`,
    ja: `「${name}」は規則言語の予約語です。別の名前にしてください。`,
  }),
  notFunctionWord: (typed: string) => ({
    en: `"${typed}" cannot name a function word. Use Japanese, with no spaces or signs.`,
    ja: `「${typed}」は機能語の名前にできません。空白や記号を入れず、日本語で書いてください。`,
  }),
  knownToAnalysis: (name: string) => ({
    en: `"${name}" cannot be renamed, because the Japanese analysis knows it by its name. Function words that you declare can be.`,
    ja: `「${name}」は日本語の解析がこの名前で使っているため、変更できません。自分で宣言した機能語の名前は変更できます。`,
  }),
  requestable: (name: string) => ({
    en: `"${name}" already names a field or a form. Choose another name.`,
    ja: `「${name}」はすでにフィールドか語形の名前です。別の名前にしてください。`,
  }),
  notRenamable: {
    en: 'Only a declared name can be renamed, in a declaration without mistakes.',
    ja: '名前を変更できるのは、誤りのない宣言の中にある宣言済みの名前だけです。',
  },
  inheritedUse: (what: Term, name: string, entries: number) => ({
    en: `The ${what} "${name}" cannot be renamed: inherited entries use it (${grouped(entries)}), and would lose it. Declare a new ${what} instead.`,
    ja: `${term(what)}「${name}」は継承した項目 ${grouped(entries)} 件が使っているため、名前を変更できません。新しい${term(what)}を宣言してください。`,
  }),
  keptName: {
    en: 'Inherited entries still use this name.',
    ja: '継承した項目がまだこの名前を使っています。',
  },
  wouldBreak: (where: string) => ({
    en: `That would break ${where}.`,
    ja: `この変更を行うと ${where} が誤りになります。`,
  }),
});
