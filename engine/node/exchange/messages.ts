import { defineMessages } from '../../locale/catalogue';
import { grouped } from '../../locale/phrasing';

/** A `fault` is a library's English for how an archive is damaged, which Japanese does without. */
export const messages = defineMessages({
  cancelled: {
    en: 'The import was cancelled. Nothing was changed.',
    ja: '取り込みを中止しました。何も変更していません。',
  },
  noFile: { en: 'Choose a file to import first.', ja: '先に、取り込むファイルを選んでください。' },
  underWay: {
    en: 'An import is under way. Wait for it, or cancel it.',
    ja: '取り込みの途中です。終わるまで待つか、中止してください。',
  },
  incomplete: (name: string) => ({
    en: `${name} has not arrived in full.`,
    ja: `「${name}」をまだ最後まで受け取っていません。`,
  }),
  longerThanStated: (name: string) => ({
    en: `${name} is longer than its stated size.`,
    ja: `「${name}」は、伝えられたサイズより大きいファイルです。`,
  }),
  cannotRead: (path: string, cause: string) => ({
    en: `Cannot read ${path}: ${cause}.`,
    ja: `「${path}」を読み込めません: ${cause}。`,
  }),
  tooLarge: (name: string, megabytes: number) => ({
    en: `${name} is past the limit of ${megabytes} MB for an imported file.`,
    ja: `「${name}」は、取り込めるファイルの上限 ${megabytes} MB を超えています。`,
  }),
  unpacksTooLarge: (megabytes: number) => ({
    en: `This file unpacks to more than the limit of ${megabytes} MB.`,
    ja: `このファイルは、展開すると上限の ${megabytes} MB を超えます。`,
  }),
  outOfMemory: (name: string) => ({
    en: `${name} has more words than fit in memory. Nothing was imported; split the file.`,
    ja: `「${name}」は語が多すぎてメモリに収まりません。何も取り込んでいません。ファイルを分割してください。`,
  }),
  damagedGzip: (fault: string) => ({
    en: `This gzip file is damaged or cut short: ${fault}.`,
    ja: 'この gzip ファイルは壊れているか、途中で切れています。',
  }),
  damagedWorkbook: (fault: string) => ({
    en: `This workbook is damaged or cut short: ${fault}.`,
    ja: 'このブックは壊れているか、途中で切れています。',
  }),
  wrongChecksum: (member: string) => ({
    en: `This workbook is damaged: ${member} fails its checksum.`,
    ja: `このブックは壊れています。${member} のチェックサムが合いません。`,
  }),
  tooManyMembers: (most: number) => ({
    en: `This archive has more than ${grouped(most)} members, which no workbook has.`,
    ja: `このアーカイブには ${grouped(most)} 個を超えるファイルがあり、ブックとしては読めません。`,
  }),
  notExported: (problem: string) => ({
    en: `Nothing was exported, as entries would be missing. ${problem}`,
    ja: `項目が欠けてしまうため、書き出しませんでした。${problem}`,
  }),
});
