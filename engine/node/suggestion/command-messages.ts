import { defineMessages } from '../../locale/catalogue';
import { counted, grouped } from '../../locale/phrasing';
import type { Evidence, Quotation } from '../../suggestion/propose';

/** What `tsugiki suggest` says. */

export const help = defineMessages({
  suggest: {
    en: 'propose words, sense orders and collocations from parallel text',
    ja: '対訳から、新しい語、語義の順序、連語を提案します',
  },
  corpus: { en: 'TSV (source, tab, reference) or TMX', ja: 'TSV（原文、タブ、参照訳）または TMX' },
  limit: { en: 'the most suggestions to find', ja: '提案の上限' },
  minCount: { en: 'the fewest sentences that must call for one', ja: '提案の根拠として必要な最少の文数' },
  apply: {
    en: 'save these in the dictionary; "all" takes those that spoil no test',
    ja: '指定した提案を辞書に保存します。all は、テストを損なわない提案すべて',
  },
  reject: { en: 'never suggest these again', ja: '指定した提案を却下し、今後は提案しません' },
  json: { en: 'write everything as one JSON object', ja: '結果を 1 つの JSON オブジェクトとして出力します' },
});

export const kinds = defineMessages({
  word: { en: 'new word', ja: '新しい語' },
  sense: { en: 'new sense', ja: '新しい語義' },
  order: { en: 'sense order', ja: '語義の順序' },
  collocation: { en: 'collocation', ja: '連語' },
});

export const phases = defineMessages({
  reading: { en: 'reading', ja: '解析中' },
  aligning: { en: 'aligning', ja: '対応づけ中' },
  proposing: { en: 'proposing', ja: '根拠を収集中' },
  translating: { en: 'translating', ja: '翻訳中' },
  measuring: { en: 'measuring', ja: '測定中' },
});

/** Each label is ten columns wide in a terminal. */
export const labels = defineMessages({
  evidence: { en: 'evidence  ', ja: '根拠      ' },
  corpus: { en: 'corpus    ', ja: 'コーパス  ' },
  tests: { en: 'tests     ', ja: 'テスト    ' },
  spoils: { en: 'spoils    ', ja: '悪化      ' },
});

export const messages = defineMessages({
  unchanged: { en: 'unchanged', ja: '変化なし' },
  effect: (better: number, worse: number, gain: string) => ({
    en: `${better} better, ${worse} worse, chrF ${gain}`,
    ja: `改善 ${better}、悪化 ${worse}、chrF ${gain}`,
  }),
  evidence: ({ support, occurrences, rivals }: Evidence) => {
    const others = rivals.map(({ translation, count }) => `${translation} ${count}`).join(', ');
    return {
      en: `${support} of ${counted(occurrences, 'use')}${others && `; ${others}`}`,
      ja: `用例 ${grouped(occurrences)} 件中 ${support} 件${others && `。ほかの訳: ${others}`}`,
    };
  },
  quotation: ({ line, source, reference }: Quotation) => ({
    en: `line ${line}: ${source}  ${reference}`,
    ja: `${line} 行目: ${source}  ${reference}`,
  }),
  unknownId: (id: string) => ({
    en: `No suggestion has the id "${id}". It may be applied or rejected already. Nothing was changed.`,
    ja: `ID が「${id}」の提案はありません。すでに採用か却下をしたのかもしれません。何も変更していません。`,
  }),
  rulesetHasErrors: {
    en: 'Nothing was changed, because the ruleset has errors.',
    ja: '規則セットにエラーがあるため、何も変更していません。',
  },
  onlyFirst: (most: number, all: number) => ({
    en: `Only the first ${grouped(most)} of ${grouped(all)} pairs are studied.`,
    ja: `${grouped(all)} 対のうち、最初の ${grouped(most)} 対だけを調べます。`,
  }),
  applied: (count: number) => ({
    en: `Applied ${counted(count, 'suggestion')}.`,
    ja: `${grouped(count)} 件の提案を採用しました。`,
  }),
  rejected: (count: number) => ({
    en: `Rejected ${counted(count, 'suggestion')}.`,
    ja: `${grouped(count)} 件の提案を却下しました。`,
  }),
  found: (suggestions: number, pairs: number) => ({
    en: `${counted(suggestions, 'suggestion')} from ${counted(pairs, 'pair')}.`,
    ja: `${grouped(pairs)} 対からの提案は ${grouped(suggestions)} 件です。`,
  }),
  choose: {
    en: 'Choose with --apply ID,ID or --reject ID,ID.',
    ja: '--apply ID,ID で採用、--reject ID,ID で却下できます。',
  },
  tryMore: {
    en: 'More text, or a lower --min-count, may give some.',
    ja: '対訳を増やすか --min-count を下げると、見つかるかもしれません。',
  },
});
