import { defineMessages } from '../../locale/catalogue';
import { counted } from '../../locale/phrasing';

/** What `tsugiki resolve` says. */

export const help = defineMessages({
  resolve: {
    en: 'resolve the conflicts that a merge has left in dictionary files, word by word',
    ja: 'マージで辞書ファイルに残った競合を、語ごとに解決します',
  },
  keep: {
    en: 'what to keep of a word that both sides changed; both joins their senses',
    ja: '両側で変更された語のどちらを残すか。both は両方の語義を合わせます',
  },
});

export const messages = defineMessages({
  none: {
    en: 'No dictionary file has a merge conflict.',
    ja: 'マージの競合がある辞書ファイルはありません。',
  },
  noEntry: { en: '(no entry)', ja: '（項目なし）' },
  disputed: (path: string, count: number) => ({
    en: `${path} is left as it was, since the two sides disagree on ${counted(count, 'word')}. Choose for each in the window's Dictionary, or for all with --keep ours, theirs or both.`,
    ja: `${count} 語で両側の内容が食い違うため、${path} は変更していません。ウィンドウの「辞書」で語ごとに選ぶか、--keep に ours、theirs、both のいずれかを指定してください。`,
  }),
  keptOneSided: (words: readonly string[]) => ({
    en: `Kept, though on one side only, so the other may have deleted them: ${words.join(', ')}`,
    ja: `片側にしかない次の語は残しました。もう一方で削除された語の可能性があります: ${words.join('、')}`,
  }),
  resolved: (path: string, count: number) => ({
    en: `Resolved ${counted(count, 'word')} in ${path}. Add the file in git to go on.`,
    ja: `${path} の ${count} 語を解決しました。git でこのファイルを追加（add）して続けてください。`,
  }),
});
