import { partsOfSpeech } from '../../dictionary/messages';
import { fieldNames } from '../../exchange/messages';
import { type Change, COLUMNS, type ImportPreview, type Loss } from '../../exchange/preview';
import type { Entry } from '../../lexicon/entry';
import { defineMessages } from '../../locale/catalogue';
import { counted, grouped } from '../../locale/phrasing';

/** What `tsugiki import` and `tsugiki export` say. */

export const help = defineMessages({
  import: {
    en: 'add the words of a dictionary file to a ruleset, all or none',
    ja: '辞書ファイルの語を規則セットに取り込みます。途中で止まった場合は何も変更しません',
  },
  importedFile: {
    en: 'CSV, TSV, xlsx, LIFT, TBX, .dix, EDICT or JMdict, gzipped or not; - is standard input',
    ja: 'CSV、TSV、xlsx、LIFT、TBX、.dix、EDICT、JMdict（gzip も可）。- は標準入力',
  },
  dryRun: {
    en: 'show what would change, and change nothing',
    ja: '何も変更せず、変更される内容を表示します',
  },
  importFormat: (formats: readonly string[]) => ({
    en: `${formats.join(', ')} (default: by content)`,
    ja: `${formats.join('、')}（既定: 内容から判定）`,
  }),
  columns: {
    en: 'what each column holds, such as headword,ignore,translation',
    ja: '各列の内容。例: headword,ignore,translation',
  },
  header: { en: "the line of a table's header, or 0 for none", ja: '表の見出し行の行番号。なければ 0' },
  sheet: { en: 'the sheet of a workbook (default: the first)', ja: 'ブックのシート（既定: 最初のシート）' },
  source: {
    en: "the headwords' language code in the file; left or right for .dix",
    ja: 'ファイルでの見出し語の言語コード。.dix では left か right',
  },
  target: { en: "the translations' language code in the file", ja: 'ファイルでの訳語の言語コード' },
  conflicts: { en: 'where the file and an entry differ', ja: 'ファイルと既存の項目が異なるときの扱い' },
  skipErrors: {
    en: 'import the sound rows even if others have errors',
    ja: 'エラーのある行を飛ばして、残りを取り込みます',
  },
  export: {
    en: "write a ruleset's own entries to a dictionary file",
    ja: '規則セット自身の項目を辞書ファイルに書き出します',
  },
  exportedFile: { en: 'the file to write; - is standard output', ja: '書き出すファイル。- は標準出力' },
  exportFormat: (formats: readonly string[]) => ({
    en: `${formats.join(', ')} (default: by extension)`,
    ja: `${formats.join('、')}（既定: 拡張子から判定）`,
  }),
});

export const stages = defineMessages({
  reading: { en: 'reading', ja: '読み込み中' },
  comparing: { en: 'comparing', ja: '比較中' },
  saving: { en: 'saving', ja: '保存中' },
});

const outcomes = defineMessages({
  new: { en: 'new', ja: '新規' },
  override: { en: 'override', ja: '上書き' },
  changed: { en: 'changed', ja: '変更' },
  conflict: { en: 'conflict', ja: '競合' },
  deleted: { en: 'deleted', ja: '削除' },
  unchanged: { en: 'unchanged', ja: '変更なし' },
});

export const messages = defineMessages({
  notColumn: (name: string) => ({
    en: `"${name}" is not one of ${COLUMNS.join(', ')} or ignore.`,
    ja: `「${name}」という列はありません。${COLUMNS.join('、')}、ignore のいずれかを指定してください。`,
  }),

  format: (format: string, encoding?: string, sheet?: string) => ({
    en: `Format: ${[format, encoding, sheet && `sheet ${sheet}`].filter(Boolean).join(', ')}`,
    ja: `形式: ${[format, encoding, sheet && `シート「${sheet}」`].filter(Boolean).join('、')}`,
  }),
  columns: (mapping: readonly string[]) => ({
    en: `Columns: ${mapping.join(', ')}`,
    ja: `列の対応: ${mapping.join('、')}`,
  }),
  ignored: { en: 'ignore', ja: '（取り込まない）' },
  sides: (source: string, target?: string) => ({
    en: `Sides: headwords from ${source}, translations from ${target}`,
    ja: `見出し語の側: ${source}、訳語の側: ${target}`,
  }),
  change: ({ line, outcome }: Change, { headword, reading, pos }: Entry, senses: string) => {
    const word = `${headword}${reading ? ` [${reading}]` : ''} ${partsOfSpeech[pos]}: ${senses}`;
    return { en: `line ${line}: ${outcome}: ${word}`, ja: `${line} 行目: ${outcomes[outcome]}: ${word}` };
  },
  hidden: { en: '(hidden)', ja: '（非表示）' },
  was: (senses: string) => ({ en: ` (was ${senses})`, ja: `（変更前: ${senses}）` }),
  differs: (fields: NonNullable<Change['clashes']>) => ({
    en: ` [differs in ${fields.join(', ')}]`,
    ja: `［相違: ${fields.map((field) => fieldNames[field]).join('、')}］`,
  }),
  counts: (counts: ImportPreview['counts']) => {
    const [added, override, changed, deleted, conflict, unchanged] = [
      counts.new,
      counts.override,
      counts.changed,
      counts.deleted,
      counts.conflict,
      counts.unchanged,
    ].map(grouped);
    return {
      en: `${added} new, ${override} overriding inherited, ${changed} changed, ${counts.deleted > 0 ? `${deleted} deleted, ` : ''}${conflict} in conflict, ${unchanged} unchanged`,
      ja: `新規 ${added}、継承した項目の上書き ${override}、変更 ${changed}、${counts.deleted > 0 ? `削除 ${deleted}、` : ''}競合 ${conflict}、変更なし ${unchanged}`,
    };
  },
  inAll: (count: number, severity: 'error' | 'warning') => ({
    en: `${counted(count, severity)} in all.`,
    ja: `${severity === 'error' ? 'エラー' : '警告'}は全部で ${grouped(count)} 件です。`,
  }),
  nothingImported: { en: 'Nothing was imported.', ja: '何も取り込んでいません。' },
  mendOrSkip: {
    en: 'Mend the rows above, or add --skip-errors to import the rest.',
    ja: '上の行を直すか、--skip-errors を付けて残りの行を取り込んでください。',
  },
  wouldImport: (counts: string) => ({
    en: `Would import: ${counts}. Nothing was changed.`,
    ja: `取り込んだ場合: ${counts}。何も変更していません。`,
  }),
  imported: (counts: string) => ({ en: `Imported: ${counts}.`, ja: `取り込みました: ${counts}。` }),

  unknownExtension: (path: string, formats: readonly string[]) => ({
    en: `error: cannot tell the format of ${path}. Add --format with one of ${formats.join(', ')}.`,
    ja: `error: 「${path}」の形式を判定できません。--format で ${formats.join('、')} のいずれかを指定してください。`,
  }),
  partOfRuleset: (path: string) => ({
    en: `${path} is one of the ruleset's files, and the export would replace it. Choose another name.`,
    ja: `${path} は規則セットのファイルです。書き出すと上書きされるため、別の名前を指定してください。`,
  }),
  losses: (format: string, losses: readonly Loss[]) => ({
    en: `warning: ${format} cannot hold ${losses.map(({ field, entries }) => `${field} (${counted(entries, 'entry', 'entries')})`).join(', ')}. LIFT and the tables hold every field.`,
    ja: `warning: ${format} では、${losses.map(({ field, entries }) => `${fieldNames[field]}（${grouped(entries)} 項目）`).join('、')}を保持できません。LIFT と表形式なら、すべての欄を保持できます。`,
  }),
  exported: (entries: number, path?: string) => ({
    en: `Exported ${counted(entries, 'entry', 'entries')}${path ? ` to ${path}` : ''}.`,
    ja: `${grouped(entries)} 項目を${path ? `「${path}」に` : ''}書き出しました。`,
  }),
});
