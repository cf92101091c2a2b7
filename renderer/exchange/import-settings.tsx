import type { ReactNode } from 'react';
import type { ColumnChoice, ConflictChoice, ImportOptions, Layout } from '../../engine/exchange/preview';
import type { Encoding } from '../../engine/formats/encoding';
import { asOptions } from '../dictionary/vocabulary';
import { type Option, SelectField, TextField } from '../widgets/fields';
import { IMPORTED } from './formats';
import { t } from './messages';

interface SettingsProps {
  readonly layout: Layout;
  readonly options: ImportOptions;
  change(changes: ImportOptions): void;
}

const ENCODINGS: Record<Encoding, string> = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16LE',
  'utf-16be': 'UTF-16BE',
  shift_jis: 'Shift_JIS',
  'euc-jp': 'EUC-JP',
  gbk: 'GBK',
  big5: 'Big5',
  'euc-kr': 'EUC-KR',
};
const CONFLICTS: readonly ConflictChoice[] = ['update', 'keep', 'replace'];
// biome-ignore format: a list of names
const COLUMNS: readonly ColumnChoice[] = [
  'ignore', 'headword', 'reading', 'pos', 'translation', 'category', 'frame', 'conjugation', 'spellings',
  'features', 'collocates', 'note', 'examples', 'rank', 'hidden', 'extra', 'sense-extra',
];

export function Settings({ layout, options, change }: SettingsProps): ReactNode {
  /** The first option leaves the matter to the engine, and says what it found. Columns depend on all of these. */
  function choice(
    name: 'format' | 'encoding' | 'sheet' | 'source' | 'target',
    offered: readonly Option[],
    found?: string,
  ): ReactNode {
    const label = offered.find(({ value }) => value === found)?.label ?? found;
    const detected = label && !options[name] ? t('detected', { name: label }) : t('detect');
    return (
      <SelectField
        label={t(name)}
        value={options[name] ?? ''}
        options={[{ value: '', label: detected }, ...offered]}
        onChange={(value) =>
          change({
            [name]: value || undefined,
            ...(name !== 'encoding' && { columns: undefined, header: undefined }),
          })
        }
      />
    );
  }
  const { format, sheets = [], sides, columns } = layout;
  const encodings = Object.entries(ENCODINGS).map(([value, label]) => ({ value, label }));
  return (
    <div className="row exchange-settings">
      {choice('format', IMPORTED, format)}
      {format !== 'xlsx' && choice('encoding', encodings, layout.encoding)}
      {sheets.length > 1 && choice('sheet', asOptions(sheets), layout.sheet)}
      {(columns || options.header !== undefined) && (
        <TextField
          label={t('header')}
          type="number"
          min={0}
          value={String(options.header ?? '')}
          placeholder={String(layout.header ?? '')}
          onChange={(text) => change({ header: /^\d{1,9}$/.test(text) ? Number(text) : undefined })}
        />
      )}
      {sides && choice('source', asOptions(sides.choices), sides.source)}
      {sides && choice('target', asOptions(sides.choices), sides.target)}
      <SelectField
        label={t('conflicts')}
        value={options.conflicts ?? 'update'}
        options={CONFLICTS.map((value) => ({ value, label: t(`conflicts-${value}`) }))}
        onChange={(value) => change({ conflicts: value as ConflictChoice })}
      />
    </div>
  );
}

export function Columns({ layout: { columns = [] }, options, change }: SettingsProps): ReactNode {
  if (columns.length === 0) return null;
  const chosen = columns.map(({ holds }, at) => options.columns?.[at] ?? holds);

  /** A field has one column, so two columns change places. */
  function assign(at: number, choice: ColumnChoice): void {
    const given = chosen[at] ?? 'ignore';
    change({
      columns: chosen.map((old, index) =>
        index === at ? choice : old === choice && old !== 'ignore' ? given : old,
      ),
    });
  }

  return (
    <ul className="exchange-columns" aria-label={t('columns')}>
      {columns.map(({ heading, samples }, at) => (
        <li key={at} data-ignored={chosen[at] === 'ignore' || undefined}>
          <SelectField
            label={heading || t('column', { number: at + 1 })}
            value={chosen[at] ?? 'ignore'}
            options={COLUMNS.map((value) => ({ value, label: t(value) }))}
            onChange={(value) => assign(at, value as ColumnChoice)}
          />
          <div className="clipped">{samples.join(', ')}</div>
        </li>
      ))}
    </ul>
  );
}
