import { defineMessages } from '../../locale/catalogue';
import { JAPANESE_KINDS, type WordKind } from './words';

/** Of a question as a whole. */
export const messages = defineMessages({
  unknownName: (name: string) => ({
    en: `No rule, transformation or table is named "${name}".`,
    ja: `「${name}」という名前の規則、変形、機能語表はありません。`,
  }),
  noTransfer: { en: 'No sentence went through transfer.', ja: '変換された文がありません。' },
  backwardsOnly: {
    en: 'It is marked backwards, and runs only in the other direction.',
    ja: '「backwards」の指定があるため、逆方向の翻訳でだけ使われます。',
  },
  broken: (problem: string) => ({
    en: `It is left out until this is mended: ${problem}`,
    ja: `次の誤りを直すまで使われません: ${problem}`,
  }),
});

/** The decision that leads to an alternative. */
export const decisions = defineMessages({
  sense: (word: string, translation: string, kind: WordKind | undefined) => ({
    en: `${word} as ${kind ? `the ${kind} ` : ''}"${translation}"`,
    ja: `「${word}」を${kind ? `${JAPANESE_KINDS[kind]}の` : ''}「${translation}」と訳す`,
  }),
  rule: (name: string, text: string) => ({ en: `${name} on ${text}`, ja: `「${text}」に「${name}」を適用` }),
});

/** The text of the `explain` command. */
export const report = defineMessages({
  input: { en: 'Input tree', ja: '入力木' },
  style: { en: 'Style tree', ja: '文体木' },
  heads: { en: 'Heads', ja: '係り先' },
  restored: { en: 'Restored', ja: '復元' },
  readings: { en: 'Other readings', ja: 'ほかの解釈' },
  parse: { en: 'Order lines read', ja: '解析に使った語順' },
  transfer: { en: 'Transfer tree', ja: '変換木' },
  tables: { en: 'Tables', ja: '機能語表と調整' },
  expression: { en: 'Expression tree', ja: '表現木' },
  order: { en: 'Word order and spelling', ja: '語順と綴り' },
  rewriting: (stage: string) => ({ en: `Rewriting: ${stage}`, ja: `書き換え: ${stage}` }),
  losses: { en: 'Not translated properly', ja: '正しく訳せなかったもの' },
  alternatives: { en: 'Alternatives', ja: '別訳' },

  byRule: (name: string) => ({ en: `by ${name}`, ja: `「${name}」による` }),
  modelWeight: (weight: string) => ({ en: `model ${weight}`, ja: `モデル ${weight}` }),
  transferWeight: (cost: string) => ({ en: `transfer cost ${cost}`, ja: `変換コスト ${cost}` }),
  noRule: { en: 'no rule', ja: '規則なし' },
  noCosts: { en: 'nothing more', ja: 'なし' },
  cost: (total: number, parts: string) => ({
    en: `cost ${total}, of which here: ${parts}`,
    ja: `コスト ${total}、うちこの規則の分: ${parts}`,
  }),
  lostBy: (margin: number, name: string, parts: string) => ({
    en: `lost by ${margin}: ${name} (${parts})`,
    ja: `${margin} 差で不採用: ${name}（${parts}）`,
  }),
  moreLost: (count: number) => ({ en: `and ${count} more lost`, ja: `ほかに ${count} 件が不採用` }),
  result: (string: string) => ({ en: `result: ${string}`, ja: `結果: ${string}` }),
  ownCosts: (parts: string) => ({ en: `its costs: ${parts}`, ja: `この規則だけのコスト: ${parts}` }),
  winnerCosts: (parts: string) => ({
    en: `the winner's: ${parts}`,
    ja: `採用された側だけのコスト: ${parts}`,
  }),
  instead: (translation: string) => ({
    en: `it would give: ${translation}`,
    ja: `適用した場合: ${translation}`,
  }),
  see: (place: string) => ({ en: `see ${place}`, ja: `参照: ${place}` }),
});

export const standings = defineMessages({
  fired: { en: 'fired', ja: '適用' },
  lost: { en: 'matched, and lost', ja: '一致したが不採用' },
  unmatched: { en: 'did not match', ja: '不一致' },
  broken: { en: 'has a mistake', ja: '誤りあり' },
});

/** What chose a bunsetsu's head. */
export const deciders = defineMessages({
  model: { en: 'by the model', ja: 'モデルによる' },
  rules: { en: 'by the rules', ja: '規則による' },
  transfer: { en: 'by the transfer cost', ja: '変換コストによる' },
  correction: { en: 'by a correction', ja: '修正による' },
});
