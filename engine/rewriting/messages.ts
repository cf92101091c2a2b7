import { defineMessages } from '../locale/catalogue';
import { grouped } from '../locale/phrasing';

export const mistakes = defineMessages({
  edgeRewritten: (edge: string) => ({
    en: `"${edge}" cannot be rewritten. Put [ ] around the rest.`,
    ja: `「${edge}」は書き換えられません。残りの部分を [ ] で囲んでください。`,
  }),
  edgeMade: (edge: string) => ({
    en: `"${edge}" is an edge of the sentence, which no rule can make.`,
    ja: `「${edge}」は文の端を表すため、規則では作れません。`,
  }),
  longPattern: (limit: number) => ({
    en: `A pattern may hold at most ${limit} symbols.`,
    ja: `パターンに書ける記号は ${limit} 個までです。`,
  }),
  emptyText: {
    en: 'An empty text matches nothing. Remove it.',
    ja: '空の文字列は何にも一致しません。削除してください。',
  },
  plus: {
    en: 'In a rewrite rule each word is a symbol of its own. Leave out the "+".',
    ja: '書き換え規則では、どの語も 1 つの記号です。「+」を取ってください。',
  },
  severalSymbols: (text: string, count: number) => ({
    en: `"${text}" is ${count} symbols of plain text, so it cannot be named, repeated, negated or one of a choice. Write it alone.`,
    ja: `「${text}」はテキストの記号 ${count} 個にあたるため、名前付け、繰り返し、否定、選択には使えません。単独で書いてください。`,
  }),
  variableAgain: (name: string) => ({
    en: `${name} is already a variable here. For the same word, write <same=${name}>.`,
    ja: `変数「${name}」はすでに使われています。同じ語を表すには <same=${name}> と書きます。`,
  }),
  matchedTwice: (name: string) => ({
    en: `${name} is matched twice. Name the one you mean: First<${name}>.`,
    ja: `「${name}」はパターンに 2 回現れます。指したいほうに First<${name}> のように名前を付けてください。`,
  }),
  allOptional: {
    en: 'Everything in this pattern is optional, so it would match everywhere.',
    ja: 'このパターンはすべて省略可能なため、どこにでも一致してしまいます。',
  },
  skipNeedsContext: {
    en: 'skip goes on from the "[", so it needs a symbol before it: noun [preposition].',
    ja: 'skip は「[」の位置から先へ進むため、その前に記号が必要です。例: noun [preposition]',
  },
  insertNeedsGap: {
    en: 'insert needs empty brackets where the word goes: noun [] verb.',
    ja: 'insert には、語を入れる位置に空の角括弧が必要です。例: noun [] verb',
  },
  nothingToTurn: (operation: string) => ({
    en: `${operation} needs two or more symbols to turn round.`,
    ja: `${operation} には、順序を入れ替える記号が 2 つ以上必要です。`,
  }),
  emptyTarget: (operation: string) => ({
    en: `${operation} needs a symbol between the brackets.`,
    ja: `${operation} には、角括弧の中に記号が必要です。`,
  }),
  noAnalyser: (rule: string, stage: string) => ({
    en: `"${rule}" never runs: a rewriter has no analyser, and so no ${stage} stage.`,
    ja: `「${rule}」は実行されません。書き換えだけの規則セットには解析器がなく、段階「${stage}」もありません。`,
  }),
  noGrammarStage: (rule: string) => ({
    en: `"${rule}" never runs: only a rewriter has a grammar stage. Add a stage line: before-analysis, words or after-generation.`,
    ja: `「${rule}」は実行されません。段階「grammar」があるのは、書き換えだけの規則セットです。stage 行に before-analysis、words、after-generation のどれかを書いてください。`,
  }),
});

export type Looping = 'rules' | 'respellings';

const LOOPING = {
  rules: { en: 'The rewrite rules', ja: '書き換え規則' },
  respellings: { en: 'The respellings in the dictionary', ja: '辞書の綴り直し' },
};

export const limits = defineMessages({
  loop: (what: Looping, cycle: string) => ({
    en: `${LOOPING[what].en} loop: ${cycle}.`,
    ja: `${LOOPING[what].ja}が循環しています（${cycle}）。`,
  }),
  endless: (what: Looping, names: readonly string[]) => ({
    en: `${LOOPING[what].en} do not come to an end: ${names.join(', ')}.`,
    ja: `${LOOPING[what].ja}が終わりません（${names.join('、')}）。`,
  }),
  steps: (limit: number) => ({
    en: `Rewriting stopped at the limit of ${grouped(limit)} steps.`,
    ja: `上限の ${grouped(limit)} ステップで書き換えを打ち切りました。`,
  }),
  stepsIn: (limit: number, rule: string) => ({
    en: `Rewriting stopped at the limit of ${grouped(limit)} steps, while matching "${rule}". Repeats such as _* try many ways: narrow them.`,
    ja: `「${rule}」の照合中に、上限の ${grouped(limit)} ステップで書き換えを打ち切りました。「_*」のような繰り返しは何通りも試すため、条件を絞ってください。`,
  }),
  symbols: (limit: number) => ({
    en: `Rewriting stopped at the limit of ${grouped(limit)} symbols.`,
    ja: `記号が上限の ${grouped(limit)} 個に達したため、書き換えを打ち切りました。`,
  }),
  rewrites: (limit: number) => ({
    en: `Rewriting stopped at the limit of ${grouped(limit)} rewrites.`,
    ja: `上限の ${grouped(limit)} 回で書き換えを打ち切りました。`,
  }),
  sentence: (limit: number) => ({
    en: `A sentence may hold at most ${grouped(limit)} characters.`,
    ja: `1 文の長さは ${grouped(limit)} 文字までです。`,
  }),
});

/** Of the symbols that tell the dictionary pass what to do with a word. */
export const symbolHelp = defineMessages({
  empty: {
    en: 'The word is dropped before the rules see it.',
    ja: 'この語は、規則に渡る前に取り除かれます。',
  },
  respelling: {
    en: 'The translation is source text, which is read in place of the word.',
    ja: '訳語を原文とみなし、この語の代わりに読み直します。',
  },
  'sentence-end': { en: 'The sentence ends after this word.', ja: 'この語で文が終わります。' },
});
