import { defineMessages } from '../../locale/catalogue';

export const messages = defineMessages({
  cannotRead: (path: string, cause: string) => ({
    en: `Cannot read ${path}: ${cause}.`,
    ja: `「${path}」を読み込めません: ${cause}。`,
  }),
  cannotWrite: (folder: string, cause: string) => ({
    en: `The history cannot be written to ${folder}: ${cause}. The change is saved, but cannot be undone once Tsugiki has quit.`,
    ja: `変更履歴を「${folder}」に書き込めません: ${cause}。変更は保存しましたが、Tsugiki を終了すると元に戻せなくなります。`,
  }),
  missingPart: (path: string) => ({
    en: `Cannot read this step of the history from ${path}: it is missing.`,
    ja: `この変更の記録「${path}」が見つかりません。`,
  }),
  damagedPart: (path: string) => ({
    en: `Cannot read this step of the history from ${path}: it is damaged.`,
    ja: `この変更の記録「${path}」は壊れていて、読み込めません。`,
  }),
  noSuchStep: { en: 'That step is not in the history.', ja: 'その変更は履歴にありません。' },
  notInStep: { en: 'That step did not change this entry.', ja: 'その変更に、この項目は含まれていません。' },
});
