import { defineMessages } from '../../../locale/catalogue';

export const messages = defineMessages({
  wrongShape: {
    en: 'A dictionary file must hold {"entries": [ … ]} and nothing else.',
    ja: '辞書ファイルの中身は {"entries": [ … ]} だけにしてください。',
  },
  repeatedBelow: (headword: string, pos: string) => ({
    en: `${headword} (${pos}) is also further down this file, and that entry is in force. Keep one of the two.`,
    ja: `「${headword}」（${pos}）はこのファイルの後の方にもあり、そちらの項目が使われています。どちらか一方だけを残してください。`,
  }),
  repeatedIn: (headword: string, pos: string, file: string) => ({
    en: `${headword} (${pos}) is also in ${file}, and that entry is in force. Keep one of the two.`,
    ja: `「${headword}」（${pos}）は ${file} にもあり、そちらの項目が使われています。どちらか一方だけを残してください。`,
  }),
  mendFirst: (problem: string) => ({
    en: `Nothing was saved, as this file needs mending first. ${problem}`,
    ja: `何も保存していません。先にこのファイルを直してください。${problem}`,
  }),
  justChanged: (file: string) => ({
    en: `Nothing was saved, as ${file} has just changed. Try again.`,
    ja: `${file} がたった今変更されたため、何も保存していません。もう一度お試しください。`,
  }),
  wrongEntry: (headword: string, mistake: string) => ({
    en: `Nothing was saved, as the entry "${headword}" is wrong. ${mistake}`,
    ja: `項目「${headword}」に誤りがあるため、何も保存していません。${mistake}`,
  }),
  mergeConflict: {
    en: 'A merge conflict starts here. Choose Resolve above the dictionary, or run tsugiki resolve.',
    ja: 'ここからマージの競合が始まっています。辞書の上の「解決」を選ぶか、tsugiki resolve を実行してください。',
  },
  noConflict: (file: string) => ({
    en: `${file} has no merge conflict now.`,
    ja: `${file} には、もうマージの競合がありません。`,
  }),
  unreadableSides: (file: string) => ({
    en: `${file} has a marker out of place, or a line that is not an entry. Resolve it in a text editor.`,
    ja: `${file} には、位置の誤った目印か、項目として読めない行があります。テキストエディターで解決してください。`,
  }),
  undecided: (headword: string) => ({
    en: `Nothing was saved. Choose what to keep of ${headword}.`,
    ja: `何も保存していません。「${headword}」の残し方を選んでください。`,
  }),
  foreignPending: (folder: string) => ({
    en: `${folder} holds links or folders, so Tsugiki did not make it. Delete it.`,
    ja: `${folder} にはリンクかフォルダーがあり、Tsugiki が作ったものではありません。削除してください。`,
  }),
  damagedRecord: { en: 'its record is damaged', ja: '変更の記録が壊れています' },
  cannotFinish: (folder: string, cause: string) => ({
    en: `Cannot save the change that waits in ${folder}: ${cause}.`,
    ja: `${folder} で保留中の変更を保存できません（${cause}）。`,
  }),
  cutShort: (cause: string) => ({
    en: `A change to the dictionary was cut short, and cannot be finished. ${cause}`,
    ja: `辞書の変更が途中で止まっており、完了できません。${cause}`,
  }),
});
